import { TabInputText, window, type TabGroup, type Uri } from 'vscode';

/** The groups in which a text document has a tab. A document may stay loaded long after its last one has closed. */
export function groupsWith(uri: Uri): TabGroup[] {
  return window.tabGroups.all.filter(({ tabs }) =>
    tabs.some(({ input }) => input instanceof TabInputText && input.uri.toString() === uri.toString()),
  );
}

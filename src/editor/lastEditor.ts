import { TabInputText, window, type Disposable, type TextEditor } from 'vscode';

/** The text editor last used. VS Code has no active one while the panel has the focus. */
export class LastEditor implements Disposable {
  private last?: TextEditor;
  private readonly listener: Disposable;

  constructor() {
    const remember = (editor: TextEditor | undefined): void => {
      // The Output view is a text editor too, but one in no column.
      if (editor?.viewColumn !== undefined) this.last = editor;
    };
    remember(window.activeTextEditor);
    this.listener = window.onDidChangeActiveTextEditor(remember);
  }

  /** Brings it to the front, at its old selection. Undefined if it has been closed. */
  async reveal(): Promise<TextEditor | undefined> {
    const { last } = this;
    // After a window reload the panel may have had the focus all along.
    if (!last) return window.visibleTextEditors.find(({ viewColumn }) => viewColumn !== undefined);
    const holds = ({ input }: { input: unknown }): boolean =>
      input instanceof TabInputText && input.uri.toString() === last.document.uri.toString();
    const groups = window.tabGroups.all.filter(({ tabs }) => tabs.some(holds));
    const group = groups.find(({ viewColumn }) => viewColumn === last.viewColumn) ?? groups.at(0);
    return group && window.showTextDocument(last.document, { viewColumn: group.viewColumn, selection: last.selection });
  }

  dispose(): void {
    this.listener.dispose();
  }
}

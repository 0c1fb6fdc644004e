import { window, type Disposable, type TextEditor } from 'vscode';
import { groupsWith } from './tabs';

/** The Output view counts as a text editor too. */
function isWritable(editor: TextEditor | undefined): editor is TextEditor {
  return editor !== undefined && editor.document.uri.scheme !== 'output';
}

/** The text editor last used. VS Code has no active one while the panel has the focus. */
export class LastEditor implements Disposable {
  private last = [window.activeTextEditor].find(isWritable);
  private readonly listener = window.onDidChangeActiveTextEditor((editor) => {
    if (isWritable(editor)) this.last = editor;
  });

  /** Brings it to the front, at its old selection. Undefined if it has been closed. */
  async reveal(): Promise<TextEditor | undefined> {
    // After a window reload the panel may have had the focus all along.
    const last = this.last ?? window.visibleTextEditors.find(isWritable);
    if (!last) return undefined;
    const groups = groupsWith(last.document.uri);
    const group = groups.find(({ viewColumn }) => viewColumn === last.viewColumn) ?? groups.at(0);
    return group && window.showTextDocument(last.document, { viewColumn: group.viewColumn, selection: last.selection });
  }

  dispose(): void {
    this.listener.dispose();
  }
}

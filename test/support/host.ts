// For tests that run inside the extension host.
import * as vscode from 'vscode';
import { eventually } from './project';

let files = 0;

export async function openFile(content: string | Buffer, extension = 'sgrp') {
  const uri = vscode.Uri.joinPath(
    vscode.workspace.workspaceFolders![0].uri,
    `file-${Date.now()}-${files++}.${extension}`,
  );
  await vscode.workspace.fs.writeFile(uri, Buffer.from(content));
  const editor = await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.One, preview: false });
  await vscode.extensions.getExtension('hilbert-zeta.hilbert-zeta')!.activate();
  return editor;
}

export function setText({ document }: vscode.TextEditor, text: string) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  return vscode.workspace.applyEdit(edit);
}

export function command(name: string, ...args: unknown[]) {
  return vscode.commands.executeCommand(`hilbertZeta.${name}`, ...args);
}

export async function copiedLatex(...args: unknown[]) {
  await vscode.env.clipboard.writeText('');
  await command('copyLatex', ...args);
  return vscode.env.clipboard.readText();
}

export function panelTab() {
  return vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .find(({ input }) => input instanceof vscode.TabInputWebview);
}

const changedSettings = new Set<string>();

export function configure(key: string, value: unknown) {
  changedSettings.add(key);
  return vscode.workspace.getConfiguration('hilbertZeta').update(key, value, vscode.ConfigurationTarget.Global);
}

/** Closes everything, and restores the settings. */
export async function reset() {
  await command('cancel').then(undefined, () => undefined);
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await vscode.commands.executeCommand('workbench.action.closeAllEditors');
  for (const key of changedSettings) await configure(key, undefined);
  changedSettings.clear();
  await eventually(() => !panelTab(), 'the panel to close');
}

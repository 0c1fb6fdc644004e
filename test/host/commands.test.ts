import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { toLatex } from '../../src/index';
import { resultOf } from '../support/curves';
import { command, configure, copiedLatex, openFile, panelTab, reset, setText } from '../support/host';
import { eventually, pause } from '../support/project';

const latexOf = (text: string, style = {}) => toLatex(resultOf(text, { refined: true }), style);

describe('commands', () => {
  afterEach(reset);

  it('computes the curve at the cursor, beside the editor, which keeps the focus', async () => {
    const editor = await openFile('E6\ntorus: y^3 = x^7\n module (9)');
    editor.selection = new vscode.Selection(2, 3, 2, 3);
    await command('compute');
    assert.equal((await eventually(panelTab, 'the panel')).group.viewColumn, vscode.ViewColumn.Two);
    assert.equal(vscode.window.activeTextEditor?.document, editor.document);
    assert.equal(await copiedLatex(), latexOf('torus: <3,7>'));
  });

  it('prefers the selection, in any editor and over several lines', async () => {
    const paper = await openFile('Let $\\langle 4, % the multiplicity\n 5,6\\rangle$ be', 'tex');
    paper.selection = new vscode.Selection(0, 4, 1, 12);
    await command('compute');
    assert.equal(await copiedLatex(), latexOf('<4,5,6>'));
    const curves = await openFile('<3,4,5>');
    curves.selection = new vscode.Selection(0, 1, 0, 4);
    await command('compute');
    assert.equal(await copiedLatex(), latexOf('<3,4>'));
  });

  it('copies the curve of a lens, as it is now', async () => {
    const editor = await openFile('E6\nE8');
    assert.equal(await copiedLatex(editor.document.uri, 1), latexOf('E8'));
    await setText(editor, 'E6\nW8');
    assert.equal(await copiedLatex(editor.document.uri, 1), latexOf('W8'));
  });

  it('inserts into the editor last used while the panel has the focus, as one undo step', async () => {
    await openFile('<4,6,13>');
    await command('compute');
    const paper = await openFile('before\nOLD\nafter', 'tex');
    paper.selection = new vscode.Selection(1, 0, 2, 0);
    await vscode.commands.executeCommand('workbench.action.focusSecondEditorGroup');
    await eventually(() => !vscode.window.activeTextEditor, 'the panel to take the focus');
    await command('insertLatex');
    assert.equal(paper.document.getText(), `before\nOLD\n${latexOf('<4,6,13>')}after`);
    await vscode.commands.executeCommand('undo');
    await eventually(() => paper.document.getText() === 'before\nOLD\nafter', 'the undo');
  });

  it('does not fall back on an earlier curve once the panel is closed', async () => {
    await openFile('A2');
    await command('compute');
    await vscode.window.tabGroups.close(await eventually(panelTab, 'the panel'));
    const paper = await openFile('y^3=x^7', 'tex');
    paper.selection = new vscode.Selection(0, 0, 0, 7);
    await command('insertLatex');
    assert.equal(paper.document.getText(), `y^3=x^7${latexOf('<3,7>')}`);
  });

  it('inserts nothing if the document changes, or the user cancels, while the result is computed', async () => {
    for (const interrupt of [(paper) => setText(paper, 'changed'), () => command('cancel')]) {
      const paper = await openFile('<16,17>', 'tex');
      await configure('budget', 1e10 + (Date.now() % 1e6));
      paper.selection = new vscode.Selection(0, 0, 0, 7);
      const inserting = command('insertLatex');
      await pause(400);
      await interrupt(paper);
      await inserting;
      assert.doesNotMatch(paper.document.getText(), /Hilb/);
    }
  });

  it('follows the settings for LaTeX and for the method', async () => {
    await openFile('<3,4>');
    await configure('latex.seriesVariable', 'z');
    await configure('latex.generatorVariable', '\\alpha');
    await configure('latex.lefschetzSymbol', '\\mathbf{L}');
    await configure('latex.termOrder', 'descending');
    assert.equal(
      await copiedLatex(),
      latexOf('<3,4>', { q: 'z', a: '\\alpha', lefschetz: '\\mathbf{L}', order: 'descending' }),
    );
    await configure('method', 'elimination');
    assert.match(await copiedLatex(), /Z by elimination/);
    await configure('latex.seriesVariable', '\\input{x}');
    assert.equal(await copiedLatex(), '');
  });

  it('opens the panel on saving without taking the focus, unless that is turned off', async () => {
    await configure('computeOnSave', false);
    const editor = await openFile('E6');
    await setText(editor, 'E8');
    await editor.document.save();
    await pause(1000);
    assert.equal(panelTab(), undefined);
    await configure('computeOnSave', true);
    await setText(editor, 'W8');
    await editor.document.save();
    await eventually(panelTab, 'the panel');
    assert.equal(vscode.window.activeTextEditor?.document, editor.document);
  });

  it('makes a new file, which works while untitled', async () => {
    await openFile('');
    await command('newFile');
    const editor = vscode.window.activeTextEditor!;
    assert.deepEqual([editor.document.isUntitled, editor.document.languageId], [true, 'sgrp']);
    editor.selection = new vscode.Selection(1, 0, 1, 0);
    await command('compute');
    assert.equal(await copiedLatex(), latexOf('torus: <3,7>'));
  });
});

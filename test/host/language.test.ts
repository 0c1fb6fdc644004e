import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { command, openFile, panelTab, reset, setText } from '../support/host';
import { eventually } from '../support/project';

const execute = (name: string, ...args: unknown[]) =>
  vscode.commands.executeCommand<any>(`vscode.execute${name}`, ...args);

function diagnostics({ document }: vscode.TextEditor, count: number) {
  return eventually(
    () =>
      vscode.languages.getDiagnostics(document.uri).length === count && vscode.languages.getDiagnostics(document.uri),
    `${count} diagnostics`,
  ) as Promise<vscode.Diagnostic[]>;
}

async function hoverNow({ document }: vscode.TextEditor, line: number, character: number): Promise<string> {
  const hovers = await execute('HoverProvider', document.uri, new vscode.Position(line, character));
  return hovers
    .flatMap(({ contents }) => contents.map(({ value }) => value))
    .join('\n')
    .replaceAll('\\', '');
}

/** Hovers until nothing is left out for being slow. */
function hover(editor: vscode.TextEditor, line: number, character: number, expected: RegExp) {
  return eventually(async () => expected.test(await hoverNow(editor, line, character)), `a hover like ${expected}`);
}

describe('language features', () => {
  afterEach(reset);

  it('marks mistakes as you type, and clears them', async () => {
    const editor = await openFile('E6\n');
    await setText(editor, 'E6\nS: <4, 6>\n');
    const [{ range, message, severity }] = await diagnostics(editor, 1);
    assert.deepEqual([editor.document.getText(range), severity], ['4, 6', vscode.DiagnosticSeverity.Error]);
    assert.match(message, /gcd is 2/);
    await setText(editor, 'E6\nS: <4, 7>\n');
    await diagnostics(editor, 0);
  });

  it('divides by the gcd and drops redundant generators', async () => {
    const editor = await openFile('<4, 6, 10>');
    for (const [title, fixed] of [
      ['Divide by the gcd 2', '<2, 3, 5>'],
      ['Drop redundant generators', '<2, 3>'],
    ]) {
      const actions = await execute('CodeActionProvider', editor.document.uri, new vscode.Range(0, 1, 0, 1));
      await vscode.workspace.applyEdit(actions.find((action) => action.title === title).edit);
      assert.equal(editor.document.getText(), fixed);
    }
  });

  it('hovers on generators and modules, with no panel open', async () => {
    const editor = await openFile('W8: <4, 5, 6, 14>\n  module (6, 9)\n(t^4, t^6+t^7)\n  module (4, 6)');
    await hover(
      editor,
      0,
      8,
      /\*\*5\*\* is a minimal generator.*Δ₁ ∖ \{5\} = \(4, 6\).*stratum: 𝕃\n.*c = 8, δ = 4, symmetric.*gaps: 1, 2, 3, 7/s,
    );
    await hover(editor, 0, 15, /\*\*14\*\* is redundant: 14 = 2·4 \+ 6/);
    await hover(
      editor,
      1,
      4,
      /Δ = \(6, 9\)\*\* at level 4.*class: 𝕃\n.*holes: 0, 4, 5, 8.*syzygies: 14, 15, 17.*Frobenius element: 8/s,
    );
    await hover(editor, 2, 3, /\*\*4\*\* is a minimal generator.*Γ = ⟨4, 6, 13⟩/s);
    await hover(editor, 3, 4, /class: 0 \(empty\)/);
    assert.equal(panelTab(), undefined);
  });

  it('hovers while a long computation runs, and does not wait for a slow stratum', async () => {
    const editor = await openFile('<18,19>\n<11,12,13,14,15,18>\n module (11,12,28)');
    let finished = false;
    void command('compute').then(() => (finished = true));
    await hover(editor, 0, 2, /Δ₁ ∖ \{18\} = \(19, 36\)/);
    assert.match(await hoverNow(editor, 2, 3), /still being computed/);
    assert.equal(finished, false);
  });

  it('has lenses and an outline', async () => {
    const { document } = await openFile('# curves\nW8: <4,5,6>\n module (6,9)\n<1000,1001>');
    const lenses = await execute('CodeLensProvider', document.uri, 10);
    const titles = (line: number) =>
      lenses
        .filter(({ range }) => range.start.line === line)
        .map(({ command: { title } }) => title)
        .sort();
    assert.deepEqual(titles(1), ['Compute', 'Copy LaTeX', 'c = 8, δ = 4, 45 strata']);
    assert.equal(titles(3)[2], 'c = 999000, δ = 499500, too many strata');
    const symbols = await execute('DocumentSymbolProvider', document.uri);
    assert.deepEqual(
      [symbols.map(({ name }) => name), symbols[0].children[0].name],
      [['W8: ⟨4, 5, 6⟩', '⟨1000, 1001⟩'], 'module (6, 9)'],
    );
  });

  it('completes each kind of curve to a line without mistakes', async () => {
    const editor = await openFile('name: \n<4, ');
    const { items } = await execute('CompletionItemProvider', editor.document.uri, new vscode.Position(0, 6));
    const texts = items.map(({ insertText }) => (insertText.value ?? insertText).replace(/\$\{\d:([^}]*)\}/g, '$1'));
    assert.equal(texts.length, 19);
    assert.deepEqual(
      (await execute('CompletionItemProvider', editor.document.uri, new vscode.Position(1, 4))).items,
      [],
    );
    await setText(editor, ['E6', ...texts, 'last mistake'].join('\n'));
    assert.equal((await diagnostics(editor, 1))[0].range.start.line, 20);
  });

  it('toggles comments', async () => {
    const { document } = await openFile('E6');
    await eventually(async () => {
      await vscode.commands.executeCommand('editor.action.commentLine');
      return document.getText() === '# E6';
    }, 'a comment');
  });

  it('reads UTF-16, a byte-order mark and legacy accents', async () => {
    for (const bytes of [
      Buffer.from('\ufeff⟨3,7⟩\r\n', 'utf16le'),
      Buffer.from('\ufeff⟨3,7⟩'),
      Buffer.from('<3,7> # Möbius', 'latin1'),
    ]) {
      const { document } = await openFile(bytes);
      assert.deepEqual(
        (await execute('DocumentSymbolProvider', document.uri)).map(({ name }) => name),
        ['⟨3, 7⟩'],
      );
    }
  });

  it('keeps up with edits in a file of 5,000 curves, and refuses one of 10 MB', async () => {
    const editor = await openFile(
      Array.from({ length: 5000 }, (_, i) => `c${i}: ${i % 2 ? `<3, ${3 * i + 1}>` : `(t^4, t^6 + ${i + 1}t^7)`}`).join(
        '\n',
      ),
    );
    for (const letter of 'wrong')
      await editor.edit((edit) => edit.insert(editor.document.lineAt(2500).range.end, letter));
    assert.equal((await diagnostics(editor, 1))[0].range.start.line, 2500);
    await hover(editor, 4999, 8, /c4999/);
    assert.match((await diagnostics(await openFile('<2,3>\n'.repeat(1_700_000)), 1))[0].message, /limit of 1 MB/);
  });
});

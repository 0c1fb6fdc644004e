import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { command, configure, copiedLatex, endlessCurve, openFile, panelTab, setText } from '../support/host';
import { eventually } from '../support/project';
import { shown, threads, watchEditor } from '../support/watch';

async function startLongRun() {
  const curve = await endlessCurve();
  const editor = await openFile(curve);
  let running = true;
  const finished = command('compute').then(() => (running = false));
  await eventually(() => threads.busy.size > 0 && panelTab(), 'the computation to start');
  return { curve, editor, finished, isRunning: () => running };
}

/** A curve that is not in the cache. */
let unseen = 5;

/** No thread is at work, and the extension still computes. */
async function assertRecovered() {
  await eventually(() => threads.busy.size === 0, 'every thread to stop');
  assert.ok(threads.all.size <= 6, `${threads.all.size} threads`);
  unseen += 2;
  await openFile(`<2, ${unseen}>`);
  await command('compute');
  assert.ok((await copiedLatex()).includes(`<2, ${unseen}>`));
}

describe('faults', () => {
  watchEditor();

  it('Cancel stops every thread', async () => {
    const { finished } = await startLongRun();
    await command('cancel');
    await finished;
    await assertRecovered();
  });

  it('a worker that dies ends the computation', async () => {
    const { finished } = await startLongRun();
    await Promise.all([...threads.all].map((worker) => worker.terminate()));
    await finished;
    await assertRecovered();
  });

  it('a worker that runs out of memory gives no result, and a later one does', async () => {
    await configure('memoryLimit', 32);
    const editor = await openFile('<3, 1000>');
    assert.equal(await copiedLatex(editor.document.uri, 0), '');
    assert.deepEqual(shown.messages, ['The computation ran out of memory.']);
    await configure('memoryLimit', undefined);
    await assertRecovered();
  });

  it('closing the panel stops the computation', async () => {
    const { finished } = await startLongRun();
    await vscode.window.tabGroups.close(panelTab()!);
    await finished;
    await assertRecovered();
  });

  it('closing the file stops the computation', async () => {
    const { finished } = await startLongRun();
    await vscode.window.tabGroups.close(vscode.window.tabGroups.all[0].activeTab!);
    await finished;
    await assertRecovered();
  });

  it('a save ends a long run only if its curve is gone', async () => {
    const { curve, editor, finished, isRunning } = await startLongRun();
    await setText(editor, `${curve}\n<2, 5>`);
    await editor.document.save();
    await eventually(() => threads.reports.some(({ result }) => result?.invariants.delta === 2), 'the new curve');
    assert.ok(isRunning());
    await setText(editor, 'E6');
    await editor.document.save();
    await finished;
    await assertRecovered();
  });

  it('twenty quick saves end on the last one', async () => {
    const editor = await openFile('E6');
    for (let i = 0; i < 20; i++) {
      await setText(editor, i < 19 ? `<7, ${7 * (i % 2) + 50 + (i % 6)}>` : 'last: <5, 9>');
      await editor.document.save();
    }
    await eventually(panelTab, 'the panel');
    assert.match(await copiedLatex(), /^% .*last: <5, 9>/);
    await assertRecovered();
  });

  it('a save does not start long work', async () => {
    const editor = await openFile('E6');
    await setText(editor, await endlessCurve());
    await editor.document.save();
    const { result, more } = await eventually(
      () => threads.reports.find(({ result }) => result),
      'the quick work to end',
      200_000,
    );
    assert.deepEqual([more, result.omissions[0].cause.code], [true, 'notQuick']);
    await assertRecovered();
  });

  it('inserting with no editor open changes nothing', async () => {
    const { document } = await openFile('E6');
    await command('compute');
    await eventually(panelTab, 'the panel');
    await vscode.window.tabGroups.close(vscode.window.tabGroups.all[0].activeTab!);
    await command('insertLatex');
    assert.equal(document.getText(), 'E6');
    assert.match(shown.messages.join(), /no text editor/);
    await assertRecovered();
  });
});

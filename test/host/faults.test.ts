import assert from 'node:assert/strict';
import type { Worker } from 'node:worker_threads';
import * as vscode from 'vscode';
import { command, configure, copiedLatex, openFile, panelTab, reset, setText } from '../support/host';
import { eventually, pause } from '../support/project';

/** Minutes of work. */
const LONG = '<20,21>';

const workers = new Set<Worker>();
process.on('worker', (worker) => workers.add(worker.on('exit', () => workers.delete(worker))));

/** How much of one core the whole process, with every thread, uses over a moment. */
async function load() {
  const [before, start] = [process.cpuUsage(), Date.now()];
  await pause(500);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / (Date.now() - start);
}

async function startLongRun(text = LONG) {
  await configure('budget', 1e12);
  const editor = await openFile(text);
  let running = true;
  const finished = command('compute').then(() => (running = false));
  await eventually(async () => (await load()) > 0.4 && (await load()) > 0.4 && panelTab(), 'the computation to start');
  assert.ok(running);
  return { editor, finished, isRunning: () => running };
}

/** A curve that is not in the cache. */
let unseen = 5;

/** No thread is at work, and the extension still computes. */
async function assertRecovered() {
  await eventually(async () => (await load()) < 0.1, 'every thread to stop');
  assert.ok(workers.size <= 4, `${workers.size} workers`);
  unseen += 2;
  await openFile(`<2, ${unseen}>`);
  await command('compute');
  assert.ok((await copiedLatex()).startsWith(`% Curve <2, ${unseen}>`));
}

describe('faults', () => {
  afterEach(reset);

  it('Cancel stops every thread', async () => {
    const { finished } = await startLongRun();
    await command('cancel');
    await finished;
    await assertRecovered();
  });

  it('a worker that dies ends the computation', async () => {
    const { finished } = await startLongRun();
    await Promise.all([...workers].map((worker) => worker.terminate()));
    await finished;
    await assertRecovered();
  });

  it('a worker that runs out of memory gives no result, and a later one does', async () => {
    await configure('memoryLimit', 32);
    const editor = await openFile('<2, 1999>');
    assert.equal(await copiedLatex(editor.document.uri, 0), '');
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
    const { editor, finished, isRunning } = await startLongRun();
    await setText(editor, `${LONG}\nE6`);
    await editor.document.save();
    await pause(1000);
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
    assert.match(await copiedLatex(), /^% Curve last: <5, 9>/);
    await assertRecovered();
  });

  it('a save does not start long work', async () => {
    const editor = await openFile('E6');
    await setText(editor, '<18,19>');
    await editor.document.save();
    await eventually(panelTab, 'the panel');
    await pause(1500);
    assert.ok((await load()) < 0.4);
  });

  it('inserting with no editor open changes nothing', async () => {
    const { document } = await openFile('E6');
    await command('compute');
    await eventually(panelTab, 'the panel');
    await vscode.window.tabGroups.close(vscode.window.tabGroups.all[0].activeTab!);
    await command('insertLatex');
    assert.deepEqual([document.getText(), vscode.window.visibleTextEditors], ['E6', []]);
    await assertRecovered();
  });
});

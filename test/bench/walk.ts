import assert from 'node:assert/strict';
import { CLI } from '../support/project';
import { plainWalk } from '../support/plainWalk';
import { median, peakMemory, printTable, ratio, seconds, timeCli, timeNode } from './measure';

const TWO = ['--threads', '2'];

function againstPlainWalk(p: number, q: number) {
  const ours = timeCli([`<${p},${q}>`, ...TWO], 9);
  const times = [1, 2, 3].map(() => {
    const start = performance.now();
    const classes = plainWalk(p, q);
    const elapsed = (performance.now() - start) / 1000;
    assert.deepEqual(ours.curves[0].classes.slice(0, classes.length), classes);
    return elapsed;
  });
  return [
    `Z of ⟨${p},${q}⟩`,
    `plain walk, ${seconds(median(times))}`,
    seconds(ours.seconds),
    `${ratio(median(times) / ours.seconds)} as fast`,
  ];
}

function againstZ(curve: string) {
  const [z, zm] = [[], ['--refined']].map((flags) => timeCli([`<${curve}>`, ...TWO, ...flags], 9).seconds);
  return [`Zm of ⟨${curve}⟩`, `our Z, ${seconds(z)}`, seconds(zm), `${ratio(zm / z)} as long`];
}

function againstOneThread(curve: string) {
  const [one, two] = ['1', '2'].map((threads) => timeCli([`<${curve}>`, '--threads', threads], 3));
  assert.deepEqual(one.curves, two.curves);
  return [
    `Z of ⟨${curve}⟩, two threads`,
    `one thread, ${seconds(one.seconds)}`,
    seconds(two.seconds),
    `${ratio(one.seconds / two.seconds)} as fast`,
  ];
}

export function speed() {
  const idle = median([1, 2, 3, 4, 5].map(() => timeNode(['-e', '0']).seconds));
  printTable(
    'Speed',
    ['Work', 'Against', 'Ours', 'Ratio'],
    [
      againstPlainWalk(15, 16),
      againstPlainWalk(7, 50),
      againstPlainWalk(11, 19),
      againstPlainWalk(6, 91),
      againstZ('13,14'),
      againstZ('15,16'),
      againstOneThread('15,16'),
      againstOneThread('17,18'),
      [
        'Z and Zm of ⟨7,8⟩',
        `Node doing nothing, ${seconds(idle)}`,
        seconds(timeCli(['<7,8>', '--refined']).seconds),
        '',
      ],
      ['Z of ⟨20,21,…,39⟩', '', seconds(timeCli(['<20..39>', ...TWO]).seconds), ''],
      ['Z of ⟨2,2001⟩', '', seconds(timeCli(['<2,2001>', ...TWO]).seconds), ''],
    ],
  );
}

export function memory() {
  const rows = ['7,8', '13,14', '15,16', '17,18', '18,19'].map((curve) => [
    `⟨${curve}⟩`,
    ...[[], ['--refined']].map((flags) => `${peakMemory([`<${curve}>`, ...TWO, ...flags])} MB`),
  ]);
  printTable('Peak memory', ['Curve', 'Z', 'Z and Zm'], rows);
}

export function reach() {
  const rows: string[][] = [];
  for (let n = 17, finished = true; finished; n++) {
    const run = timeNode([CLI, `<${n},${n + 1}>`, ...TWO, '--budget', '1e15', '--format', 'json'], 60_000);
    finished = run.status === 0;
    rows.push([`⟨${n},${n + 1}⟩`, finished ? seconds(run.seconds) : 'over a minute']);
  }
  printTable('Z within a minute', ['Curve', 'Time'], rows);
}

import assert from 'node:assert/strict';
import { CLI } from '../support/project';
import { plainWalk } from '../support/plainWalk';
import { median, peakMemory, printTable, ratio, seconds, timeCli, timeNode } from './measure';

const TWO = ['--threads', '2'];

/** The two take turns, so that a change in the machine's speed meets both. Each gives a time and its classes. */
function compare(rounds: number, first: () => Timed, second: () => Timed) {
  const times = Array.from({ length: rounds }, () => {
    const [a, b] = [first(), second()];
    assert.deepEqual(b.classes.slice(0, a.classes.length), a.classes);
    return [a.seconds, b.seconds];
  });
  const [a, b] = [0, 1].map((i) => median(times.map((pair) => pair[i])));
  return { first: seconds(a), second: seconds(b), speedUp: a / b };
}

type Timed = { seconds: number; classes: number[][] };

function ours(curve: string, ...flags: string[]) {
  return (): Timed => {
    const run = timeCli([`<${curve}>`, ...flags], 1);
    return { seconds: run.seconds, classes: run.curves[0].classes };
  };
}

function againstPlainWalk(p: number, q: number) {
  const plain = () => {
    const start = performance.now();
    const classes = plainWalk(p, q);
    return { classes, seconds: (performance.now() - start) / 1000 };
  };
  const { first, second, speedUp } = compare(5, plain, ours(`${p},${q}`, ...TWO));
  return [`Z of ⟨${p},${q}⟩`, `plain walk, ${first}`, second, `${ratio(speedUp)} as fast`];
}

function againstZ(curve: string) {
  const { first, second, speedUp } = compare(9, ours(curve, ...TWO), ours(curve, ...TWO, '--refined'));
  return [`Zm of ⟨${curve}⟩`, `our Z, ${first}`, second, `${ratio(1 / speedUp)} as long`];
}

function againstOneThread(curve: string) {
  const { first, second, speedUp } = compare(5, ours(curve, '--threads', '1'), ours(curve, ...TWO));
  return [`Z of ⟨${curve}⟩, two threads`, `one thread, ${first}`, second, `${ratio(speedUp)} as fast`];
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

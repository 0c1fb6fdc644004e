import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../support/project';
import { allSemigroups } from '../support/semigroups';
import { peakMemory, printTable, seconds, timeCli } from './measure';

const BRANCHES = [
  '(t^4, t^6 + t^7)',
  '(t^4, t^10 + t^11)',
  '(t^6, t^8 + t^9)',
  '(t^6, t^9 + t^10)',
  '(t^6, t^9 + t^11)',
];

/** Everything by elimination, even where the tree method would do. */
export function sweep() {
  const semigroups = allSemigroups(12);
  const file = join(scratch(), 'sweep.sgrp');
  const rows = [
    [1, 9],
    [10, 10],
    [11, 11],
    [12, 12],
  ].map(([from, to]) => {
    const chosen = semigroups.filter(({ delta }) => delta >= from && delta <= to);
    writeFileSync(file, chosen.map(({ generators }) => `<${generators}>\n`).join(''));
    const { seconds: time, curves } = timeCli([file, '--method', 'elimination', '--refined', '--threads', '2'], 1);
    for (const curve of curves) if (!curve.complete) console.log(`incomplete: <${curve.generators}>`);
    return [
      from === to ? to : `${from} to ${to}`,
      chosen.length,
      curves.filter((curve) => curve.complete).length,
      seconds(time),
    ];
  });
  printTable('Every semigroup', ['δ', 'Semigroups', 'Z and Zm complete', 'Time for all'], rows);

  printTable(
    'Plane branches',
    ['Branch', 'δ', 'Complete', 'Z', 'Z and Zm', 'Peak memory'],
    BRANCHES.map((branch) => {
      const [z, zm] = [[], ['--refined']].map((flags) => timeCli([branch, '--threads', '2', ...flags], 3));
      return [
        `\`${branch}\``,
        z.curves[0].delta,
        zm.curves[0].complete ? 'yes' : 'no',
        seconds(z.seconds),
        seconds(zm.seconds),
        `${peakMemory([branch, '--refined'])} MB`,
      ];
    }),
  );
}

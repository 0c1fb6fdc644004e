import assert from 'node:assert/strict';
import { gcd, range } from '../../src/algebra/integers';
import { CLI } from '../support/project';
import { code, command, fileOf, inTurn, memory, printTable, ratio, time, timeNode, type Timed } from './measure';

const WORK = [
  ['(t^6, t^15 + t^17)', '--refined'],
  ['<9,11,13>'],
  ['(t^9, t^13 + t^14)', '--refined'],
  ['<16,17>'],
  ['<15,16>', '--refined'],
  ['<20..39>'],
  ['(t^6, t^9 + t^10)', '--refined'],
  ['<2,2001>'],
  ['<6,91>'],
  ['<8,9>', '--refined', '--strata'],
  ['<11,19>', '--refined'],
  ['<3,200>', '--refined'],
  ['<7,8>', '--refined'],
  ['<4,5,6>'],
  ['(t^4, t^6 + t^7)', '--refined'],
];

const SMALL_CURVES = range(2, 10).flatMap((p) =>
  range(p + 1, 16).flatMap((q) => (gcd(p, q) === 1 ? `<${p},${q}>` : [])),
);

function rowOf(work: string, runs: Timed[], remark = '') {
  return [work, ...runs.flatMap((run) => [time(run), memory(run)]), `${ratio(runs[1], runs[0])} as fast${remark}`];
}

/** Where both are complete, their classes must be equal. */
function compared(args: string[], cli: string, name = code(args[0])) {
  const runs = inTurn(command(args), command(args, cli));
  const [ours, theirs] = runs.map(({ curves }) => curves!);
  for (const [i, { complete, classes, refined, strata }] of ours.entries()) {
    assert.ok(complete, name);
    if (theirs[i].complete)
      assert.deepEqual([classes, refined, strata], [theirs[i].classes, theirs[i].refined, theirs[i].strata], name);
  }
  const work = `${ours[0].refined ? 'Z and Zm' : 'Z'} of ${name}${ours[0].strata ? ', with strata' : ''}`;
  return rowOf(work, runs, theirs.every(({ complete }) => complete) ? '' : ' (the other is incomplete)');
}

/** Side by side with the command line of another build. */
export function baseline(cli: string) {
  printTable(
    'Proofs against another build',
    ['Work', 'This build', 'Memory', 'The other', 'Memory', 'Ratio'],
    [
      ...WORK.map((args) => compared(args, cli)),
      compared([fileOf(SMALL_CURVES), '--refined'], cli, `${SMALL_CURVES.length} small curves in a file`),
      rowOf('Start-up alone', inTurn(...[CLI, cli].map((program) => () => timeNode([program, '--version'])))),
    ],
  );
}

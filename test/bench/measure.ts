import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, scratch } from '../support/project';

/** Variables such as NODE_EXTRA_CA_CERTS add a delay of their own to every start of Node. */
const ENVIRONMENT = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));
const MAX_ROUNDS = 9;
/** No new round begins after so long. */
const ROUNDS_SECONDS = 10;

const FOLDER = scratch();
const [HOOK, OUTPUT] = [join(FOLDER, 'peak.js'), join(FOLDER, 'output')];
// It loads no module that a run might do without. The main thread is the last to write.
writeFileSync(
  HOOK,
  `process.on('exit', () => require('node:fs').writeSync(2, 'peak ' + process.resourceUsage().maxRSS));`,
);

export interface Timed {
  seconds: number;
  /** The peak resident size, all threads included. */
  megabytes?: number;
  /** As in JSON. */
  curves?: any[];
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** One run of Node, from spawning it to its exit. It writes to a file, so that no reader holds it up. */
export function timeNode(args: string[]): Timed {
  const output = openSync(OUTPUT, 'w');
  const start = performance.now();
  const { stderr, status } = spawnSync(process.execPath, ['-r', HOOK, ...args], {
    env: ENVIRONMENT,
    encoding: 'utf8',
    stdio: ['ignore', output, 'pipe'],
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  // An incomplete result has the status 1.
  if (status !== 0 && readFileSync(OUTPUT).length === 0) throw new Error(`${args.join(' ')}: ${stderr}`);
  return { seconds, megabytes: Math.round(Number(/peak (\d+)$/.exec(stderr)![1]) / 1024) };
}

/** A run of the command line on two threads with JSON for output, unless the arguments say otherwise. */
export function command(args: string[], cli = CLI): () => Timed {
  const unless = (flag: string, value: string) => (args.includes(flag) ? [] : [flag, value]);
  return () => {
    const timed = timeNode([cli, ...args, ...unless('--threads', '2'), ...unless('--format', 'json')]);
    return args.includes('--format') ? timed : { ...timed, curves: JSON.parse(readFileSync(OUTPUT, 'utf8')).curves };
  };
}

/** The runs take turns, so that a change in the machine's speed meets them all. Median times, and the most memory. */
export function inTurn(...runs: (() => Timed)[]): Timed[] {
  const start = performance.now();
  const first = runs.map((run) => run());
  const rounds = [first];
  while (rounds.length < MAX_ROUNDS && performance.now() - start < 1000 * ROUNDS_SECONDS)
    rounds.push(runs.map((run) => ({ ...run(), curves: undefined })));
  return first.map(({ curves }, i) => ({
    curves,
    seconds: median(rounds.map((round) => round[i].seconds)),
    megabytes: Math.max(...rounds.map((round) => round[i].megabytes ?? 0)),
  }));
}

/** A file with these curves. */
export function fileOf(curves: string[]): string {
  const file = join(scratch(), 'curves.sgrp');
  writeFileSync(file, curves.join('\n'));
  return file;
}

export function printTable(title: string, head: string[], rows: (string | number)[][]) {
  console.log(`\n## ${title}\n`);
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
}

export const code = (curve: string) => `\`${curve}\``;
export const time = ({ seconds }: Timed) => `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
export const memory = ({ megabytes }: Timed) => `${megabytes} MB`;
/** How many times as long the first takes. */
export const ratio = (a: Timed, b: Timed) => `${Number((a.seconds / b.seconds).toPrecision(3))}×`;

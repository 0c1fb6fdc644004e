import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, scratch } from '../support/project';

/** Variables such as NODE_EXTRA_CA_CERTS add a delay of their own to every start of Node. */
const ENVIRONMENT = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** One run of Node, from spawning it to its exit. */
export function timeNode(args: string[], timeout?: number) {
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    env: ENVIRONMENT,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    timeout,
  });
  return { seconds: (performance.now() - start) / 1000, stdout, stderr, status };
}

/** The median time of the whole command line, and its results. */
export function timeCli(args: string[], runs = 5) {
  const all = Array.from({ length: runs }, () => timeNode([CLI, ...args, '--format', 'json']));
  return { seconds: median(all.map(({ seconds }) => seconds)), curves: JSON.parse(all[0].stdout).curves };
}

/** The peak resident memory of the whole process, all threads included, in megabytes. */
export function peakMemory(args: string[]): number {
  const hook = join(scratch(), 'peak.js');
  writeFileSync(
    hook,
    `if (require('node:worker_threads').isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));`,
  );
  return Math.round(
    Number(/peak (\d+)/.exec(timeNode(['-r', hook, CLI, ...args, '--format', 'json']).stderr)![1]) / 1024,
  );
}

export function printTable(title: string, head: string[], rows: (string | number)[][]) {
  console.log(`\n## ${title}\n`);
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
}

export const seconds = (value: number) => `${value.toFixed(value < 10 ? 2 : 1)} s`;
export const ratio = (value: number) => `${value.toFixed(value < 5 ? 2 : 1)}×`;

// The process as the operating system sees it: its signals, its address space and its end.
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { sum } from '../algebra/integers';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** With this, WebAssembly checks its accesses and need not reserve 10 GB for each instance. */
const SMALL_RESERVATIONS = '--disable-wasm-trap-handler';
/** What Node itself and each further thread reserve, with room to compute. */
const [PROCESS_BYTES, THREAD_BYTES] = [1.5e9, 0.4e9];
/** The least room for old objects and the memory that they hold: V8 adds 8 MB to what lives, and Node keeps 2 alive. */
const NEVER_FULL_BYTES = 10 * 2 ** 20;

export type Signal = (typeof SIGNALS)[number];

/** From now on these signals no longer end the process. */
export function onSignal(handle: (signal: Signal) => void): void {
  for (const signal of SIGNALS) process.on(signal, () => handle(signal));
}

/** The status that a shell gives a process that this signal has ended. */
export function statusAfter(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/** In bytes, as `ulimit -v` sets it. Only Linux enforces it. */
function addressLimit(): number {
  try {
    return Number(/^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'utf8'))?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

/** Node aborts if a thread finds no addresses. */
export function threadsWithinLimit(): number {
  return Math.max(1, Math.floor((addressLimit() - PROCESS_BYTES) / THREAD_BYTES));
}

export function needsRestart(): boolean {
  return (
    addressLimit() < Infinity &&
    !process.execArgv.includes(SMALL_RESERVATIONS) &&
    process.allowedNodeEnvironmentFlags.has(SMALL_RESERVATIONS)
  );
}

/** Runs this command again with the flag, and gives its exit status. */
export async function restart(): Promise<number> {
  const { spawn } = await import('node:child_process');
  const args = [SMALL_RESERVATIONS, ...process.execArgv, ...process.argv.slice(1)];
  const child = spawn(process.execPath, args, { stdio: 'inherit' });
  onSignal((signal) => child.kill(signal));
  return new Promise((resolve, reject) =>
    child.on('error', reject).on('exit', (status, signal) => resolve(signal ? statusAfter(signal) : (status ?? 1))),
  );
}

/** It spares loading `node:v8`, but fails on a Linux without /proc. */
function bytesInUse(): number {
  try {
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  } catch {
    return Infinity;
  }
}

/**
 * At exit Node waits for the optimising compiler, which for a full heap waits for Node to collect garbage: the
 * process then hangs with its work done. After a collection the heap is not full.
 */
export async function prepareExit(): Promise<void> {
  const used = bytesInUse();
  if (used < NEVER_FULL_BYTES) return;
  const [v8, vm] = await Promise.all([import('node:v8'), import('node:vm')]);
  const young = v8.getHeapSpaceStatistics().filter(({ space_name: name }) => name.startsWith('new_'));
  if (used - sum(young.map((space) => space.space_used_size)) < NEVER_FULL_BYTES) return;
  v8.setFlagsFromString('--expose-gc');
  (vm.runInNewContext('gc') as () => void)();
}

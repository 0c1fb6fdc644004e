// Where the command line computes. A signal is seen only between two steps of the main thread, so a run that has
// finished curves to hand over does only brief work there.
import { setImmediate } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import { sum } from '../algebra/integers';
import { runTask, type Task } from '../jobs/compute';
import { errorOf, failureOf, type Failure } from '../jobs/failure';
import { Pool, THREAD_LIMITS, type OnProgress } from '../jobs/pool';
import { methodWithId } from '../zeta/methods';
import { planJob, type Plan } from '../zeta/plan';
import type { Result } from '../zeta/result';

/** In tree nodes: about a second. */
const BRIEF_COST = 200_000_000;
/** Each level has at most 2^δ strata. */
const FEW_STRATA_DELTA = 8;

/** The argument of the other thread. No user can give it. */
const SERVE = '\0';

export interface Computer {
  /** One task at a time. */
  run(task: Task, onProgress: OnProgress): Promise<Result>;
  close(): void;
}

type Reply = { readonly progress: number } | { readonly result: Result } | { readonly failure: Failure };

export function onThisThread(threads: number): Computer {
  const pool = new Pool(threads);
  return { run: (task, onProgress) => runTask(task, pool, onProgress), close: () => pool.close() };
}

/** Starting a thread takes longer than many small curves, so it waits for the first task that may be long. */
export function interruptible(threads: number): Computer {
  const pool = new Pool(threads);
  let [other, closed]: [Computer | undefined, boolean] = [undefined, false];
  return {
    async run(task, onProgress) {
      const plan = other ? undefined : briefPlan(task);
      if (!plan) {
        pool.close();
        return (other ??= await onAnotherThread(threads)).run(task, onProgress);
      }
      try {
        return await runTask(task, pool, onProgress, plan);
      } finally {
        // A pass that began after the signal has started helpers again.
        if (closed) pool.close();
        await setImmediate();
      }
    },
    close() {
      closed = true;
      pool.close();
      other?.close();
    },
  };
}

/** What follows the series has no estimate, but a small branch has few strata. */
function briefPlan(task: Task): Plan | undefined {
  const { modules, options } = task.job;
  if (modules.length > 0 || typeof options.verify === 'number') return undefined;
  const plan = planJob(task.job, task);
  const { branches, delta, conductor } = plan.invariants;
  const hasFewStrata = branches.length === 1 && delta <= FEW_STRATA_DELTA && (options.maxLevel ?? 0) <= conductor;
  if ((task.listing || options.strata) && !hasFewStrata) return undefined;
  if (plan.passes.some((pass) => methodWithId(pass.method).isErratic?.(pass))) return undefined;
  return sum(plan.passes.map(({ cost }) => cost)) <= BRIEF_COST ? plan : undefined;
}

/** The thread runs this program's own file, which then calls `serve`. */
async function onAnotherThread(threads: number): Promise<Computer> {
  const { Worker } = await import('node:worker_threads');
  let receive: (reply: Reply) => void = () => undefined;
  let worker: Worker | undefined;
  const start = (): Worker =>
    new Worker(__filename, { argv: [SERVE], workerData: threads, resourceLimits: THREAD_LIMITS })
      .on('message', (reply: Reply) => receive(reply))
      .on('error', (error) => {
        worker = undefined;
        receive({ failure: failureOf(error) });
      });
  return {
    run: (task, onProgress) =>
      new Promise((resolve, reject) => {
        receive = (reply) => {
          if ('progress' in reply) onProgress(reply.progress);
          else if ('result' in reply) resolve(reply.result);
          else reject(errorOf(reply.failure));
        };
        (worker ??= start()).postMessage(task);
      }),
    close() {
      receive = () => undefined;
      void worker?.terminate();
    },
  };
}

export function isServing(): boolean {
  return process.argv[2] === SERVE;
}

export async function serve(): Promise<void> {
  const thread = await import('node:worker_threads');
  const computer = onThisThread(thread.workerData as number);
  const reply = (message: Reply): void => thread.parentPort?.postMessage(message);
  thread.parentPort?.on('message', (task: Task) => {
    computer
      .run(task, (progress) => reply({ progress }))
      .then(
        (result) => reply({ result }),
        (error: unknown) => reply({ failure: failureOf(error) }),
      );
  });
}

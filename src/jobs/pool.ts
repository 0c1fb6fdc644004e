import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { sum } from '../algebra/integers';
import type { Pass } from '../methods/method';
import { Refusal } from '../refusals/refusal';
import { addTallies, WHOLE, type Shard } from '../zeta/passes';
import { errorOf, failureOf, THREAD_DIED } from './failure';
import type { HelperReply, HelperRequest } from './helper';
import { sharePass, sizeCounted, takeSeat, workOn } from './sharedPass';

/** Tree nodes that take as long as starting a thread. */
const THREAD_COST = 8_000_000;
const PROGRESS_INTERVAL_MS = 100;

/** A thread's room for compiled code is reserved in advance, and counts against `ulimit -v`. */
export const THREAD_LIMITS = { codeRangeSizeMb: 32 };

export type OnProgress = (fraction: number) => void;

/** Runs passes on the calling thread, joined by helper threads when a pass is long enough to pay for them. */
export class Pool {
  private readonly helpers: Worker[] = [];
  private readonly threads: number;

  /** 0 threads means one for each core. */
  constructor(threads: number) {
    this.threads = threads || availableParallelism();
  }

  /** One tally for each pass, or its refusal. Progress is the share of the work that has been counted. */
  async run(passes: readonly Pass[], onProgress: OnProgress, shard: Shard = WHOLE): Promise<unknown[]> {
    const total = sum(passes.map(({ cost }) => cost));
    const tallies: unknown[] = [];
    let done = 0;
    for (const pass of passes) {
      // The size may be an estimate.
      const report = (fraction: number): void => onProgress((done + Math.min(0.99, fraction) * pass.cost) / total);
      const refusal = (error: unknown): Refusal => {
        if (error instanceof Refusal) return error;
        throw error;
      };
      tallies.push(await this.runPass(pass, shard, report).catch(refusal));
      done += pass.cost;
    }
    return tallies;
  }

  close(): void {
    for (const helper of this.helpers.splice(0)) void helper.terminate();
  }

  private async runPass(pass: Pass, shard: Shard, onProgress: OnProgress): Promise<unknown> {
    const wanted = Math.min(this.threads - 1, Math.floor(pass.cost / shard.count / THREAD_COST));
    if (this.helpers.length < wanted) await this.startHelpers(wanted);
    const shared = sharePass(pass, shard, wanted);
    const helpers = this.helpers.slice(0, wanted);
    for (const [seat, helper] of helpers.entries()) helper.postMessage({ shared, seat } satisfies HelperRequest);

    let reported = Date.now();
    const report = (): void => {
      if (Date.now() - reported < PROGRESS_INTERVAL_MS) return;
      reported = Date.now();
      onProgress((sizeCounted(shared) * shard.count) / pass.size);
    };
    const timer = setInterval(report, PROGRESS_INTERVAL_MS);
    try {
      const own = workOn(shared, report);
      const others = await Promise.all(helpers.filter((_, seat) => !takeSeat(shared, seat)).map(replyOf));
      return addTallies(pass.method, [own, ...others]);
    } catch (error) {
      this.close();
      throw error;
    } finally {
      clearInterval(timer);
    }
  }

  /** Node's threads are loaded late, since that takes longer than a short pass. */
  private async startHelpers(count: number): Promise<void> {
    const { resourceLimits: own, Worker } = await import('node:worker_threads');
    const resourceLimits = { ...THREAD_LIMITS, maxOldGenerationSizeMb: own.maxOldGenerationSizeMb };
    while (this.helpers.length < count) {
      const helper = new Worker(join(__dirname, 'helper.js'), { resourceLimits });
      // One that dies before it takes its seat has counted nothing; the others do its share.
      this.helpers.push(helper.on('error', () => undefined));
    }
  }
}

function replyOf(helper: Worker): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const onError = (error: unknown): void => reject(errorOf(failureOf(error)));
    const onExit = (): void => reject(new Error(THREAD_DIED));
    helper.once('error', onError).once('exit', onExit);
    helper.once('message', (reply: HelperReply) => {
      helper.off('error', onError).off('exit', onExit);
      if ('tally' in reply) resolve(reply.tally);
      else reject(errorOf(reply.failure));
    });
  });
}

import { Refusal } from '../algebra/refusal';
import { needsOf, write, type Output } from '../format/formats';
import { PART_NAMES } from '../format/seriesBlocks';
import { Pool } from '../jobs/pool';
import { writeShard, type Counted } from '../jobs/shards';
import { withKnot, withStrata, withVerification } from '../zeta/additions';
import { assemble } from '../zeta/assemble';
import { DEFAULT_BUDGET, type Job } from '../zeta/job';
import { WHOLE, type Shard } from '../zeta/pass';
import { planJob } from '../zeta/plan';
import type { Omission, Result } from '../zeta/result';
import type { Arguments } from './arguments';
import type { Item } from './sources';
import type { Terminal } from './terminal';

/** Takes curves through to standard output. */
export class Run {
  private readonly pool: Pool;

  constructor(
    private readonly args: Arguments,
    private readonly terminal: Terminal,
  ) {
    this.pool = new Pool(args.threads);
  }

  async printResults(items: readonly Item[]): Promise<void> {
    const { output } = this.args;
    const results = new Map<Result, string>();
    for (const [i, item] of items.entries()) {
      await this.unlessRefused(item.place, async () => {
        const result = this.withNeeds('job' in item ? await this.compute(item.job) : this.withRequests(item.result));
        this.reportGaps(item.place, result);
        // Text is printed curve by curve, so that an interrupted run keeps what it found.
        if (output.format === 'text') process.stdout.write((i > 0 ? '\n' : '') + write([result], output));
        else results.set(result, item.place);
      });
    }
    if (results.size > 0) process.stdout.write(this.written(results, output));
  }

  /** A shard of anything less than the whole input would be merged into a result with curves missing. */
  async printShard(items: readonly Item[], shard: Shard): Promise<void> {
    const plans = items.map((item) => {
      if (!('job' in item)) throw new Refusal(`${item.place} holds results already, so there is nothing to shard.`);
      const budget = Math.min(1e15, (item.job.options.budget ?? DEFAULT_BUDGET) * shard.count);
      const plan = planJob({ ...item.job, options: { ...item.job.options, budget } });
      this.reportOmissions(item.place, plan.omissions);
      return plan;
    });
    if (this.terminal.failed) return;
    const curves: Counted[] = [];
    for (const plan of plans) curves.push({ plan, tallies: await this.count(plan, shard) });
    process.stdout.write(writeShard(shard, curves));
  }

  close(): void {
    this.pool.close();
  }

  private async count(plan: Counted['plan'], shard: Shard): Promise<Counted['tallies']> {
    const tallies = await this.pool.run(plan.passes, (fraction) => this.terminal.progress(fraction), shard);
    this.terminal.clearBar();
    return tallies;
  }

  private async compute(job: Job): Promise<Result> {
    const plan = planJob(job);
    return assemble(plan, await this.count(plan, WHOLE));
  }

  /** A stored result gains what can be had without walking the tree again. */
  private withRequests(result: Result): Result {
    const { options } = this.args;
    if (options.refined && !result.refined)
      throw new Refusal('This stored result has no Zm. Compute it again with --refined.');
    if (options.maxLevel !== undefined && !options.strata && needsOf(this.args.output).strata === undefined) {
      throw new Refusal('The levels of a stored result are fixed, so --max-level applies only to its strata.');
    }
    if (options.strata && !result.strata) result = withStrata(result, options);
    if (options.knot && !result.knot) result = withKnot(result);
    return options.verify === undefined ? result : withVerification(result, options.verify);
  }

  private withNeeds(result: Result): Result {
    const { strata } = needsOf(this.args.output);
    return strata === undefined ? result : withStrata({ ...result, strata: undefined }, this.args.options, strata);
  }

  /** Leaves out the curves that lack what the output shows. */
  private written(results: ReadonlyMap<Result, string>, output: Output): string {
    const attempt = (some: readonly Result[]): string | Refusal => {
      try {
        return write(some, output);
      } catch (error) {
        if (error instanceof Refusal) return error;
        throw error;
      }
    };
    const whole = attempt([...results.keys()]);
    if (typeof whole === 'string') return whole;
    const writable = [...results].flatMap(([result, place]) => {
      const one = attempt([result]);
      if (typeof one === 'string') return [result];
      if (!result.omissions) this.terminal.problem(place, one.message);
      return [];
    });
    return writable.length > 0 ? write(writable, output) : '';
  }

  private async unlessRefused(place: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.terminal.problem(place, error.message);
    }
  }

  private reportGaps(place: string, { omissions = [], unknowns, verification }: Result): void {
    this.reportOmissions(place, omissions);
    if (unknowns)
      this.terminal.problem(
        place,
        `The result is incomplete: it holds the unknown classes ${Object.keys(unknowns).slice(0, 20).join(', ')}.`,
      );
    if (verification?.outcome === 'agrees') {
      if (!['text', 'json'].includes(this.args.output.format)) this.terminal.note(place, verification.message);
    } else if (verification) this.terminal.problem(place, verification.message);
  }

  private reportOmissions(place: string, omissions: readonly Omission[]): void {
    for (const { part, message, maxLevel } of omissions) {
      const more = message.includes('budget') ? ', or raise --budget' : '';
      const offer = maxLevel === undefined ? '' : ` For the first levels use --max-level ${maxLevel} or less${more}.`;
      this.terminal.problem(place, `${PART_NAMES[part]}. ${message}${offer}`);
    }
  }
}

import { Pool } from '../jobs/pool';
import { Refusal } from '../refusals/refusal';
import { writeShard, type Counted } from '../storage/shards';
import { DEFAULT_BUDGET, MAX_BUDGET } from '../zeta/job';
import { noComparison } from '../zeta/linkCheck';
import type { Shard } from '../zeta/passes';
import { planJob } from '../zeta/plan';
import { reportOmissions } from './gaps';
import type { Item } from './sources';
import type { Terminal } from './terminal';

/** A shard of anything less than the whole input would be merged into a result with curves missing. */
export async function printShard(
  items: readonly Item[],
  shard: Shard,
  threads: number,
  terminal: Terminal,
): Promise<void> {
  const plans = items.map(({ place, job, known }) => {
    if (known) throw new Refusal('shardOfResult', place);
    const budget = Math.min(MAX_BUDGET, (job.options.budget ?? DEFAULT_BUDGET) * shard.count);
    const plan = planJob({ ...job, options: { ...job.options, budget } });
    reportOmissions(terminal, place, plan.omissions, plan.lastLevel);
    if (plan.noLinkCheck) terminal.problem(place, noComparison(plan.noLinkCheck).message);
    return plan;
  });
  if (terminal.failed) return;
  const pool = new Pool(threads);
  const curves: Counted[] = [];
  try {
    for (const plan of plans) {
      const tallies = await pool.run(plan.passes, (fraction) => terminal.progress(fraction), shard);
      for (const tally of tallies) if (tally instanceof Refusal) throw tally;
      curves.push({ plan, tallies });
    }
  } finally {
    pool.close();
    terminal.clearBar();
  }
  terminal.output.writeLast(await writeShard(shard, curves));
}

import { assemble } from '../zeta/assemble';
import { followUp, type Listing } from '../zeta/followUp';
import type { Job } from '../zeta/job';
import { planJob, type Circumstances, type Plan } from '../zeta/plan';
import type { Result } from '../zeta/result';
import type { OnProgress, Pool } from './pool';

export interface Task extends Circumstances {
  readonly job: Job;
  readonly listing?: Listing;
}

/** A whole job, with its passes shared between the pool's threads. */
export async function runTask(task: Task, pool: Pool, onProgress: OnProgress, planned?: Plan): Promise<Result> {
  const plan = planned ?? planJob(task.job, task);
  return followUp(assemble(plan, await pool.run(plan.passes, onProgress)), task.job, task.listing);
}

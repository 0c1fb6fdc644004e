// Writes one machine's part of a run, and adds the parts up.
import * as v from 'valibot';
import { range } from '../algebra/integers';
import { invariantsOf } from '../curve/invariants';
import { Refusal } from '../refusals/refusal';
import { methodWithId } from '../zeta/methods';
import { addTallies, type Shard } from '../zeta/passes';
import type { Plan } from '../zeta/plan';
import { restoreCurve, storeCurve } from './curves';
import { contentSchema, type ShardContent } from './shardShape';

const FORMAT = 2;

/** A plan with one tally for each of its passes. */
export interface Counted {
  readonly plan: Plan;
  readonly tallies: readonly unknown[];
}

export interface ShardFile {
  readonly name: string;
  readonly text: string;
}

async function digest(value: unknown): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(value)));
  return Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** The plans may omit nothing. */
export async function writeShard(shard: Shard, counted: readonly Counted[]): Promise<string> {
  const division = counted.map(({ plan }) => [
    plan,
    plan.passes.map((pass) => methodWithId(pass.method).parts(pass, shard.count)),
  ]);
  const curves = counted.map(({ plan: { job, invariants, lastLevel, passes }, tallies }) => ({
    ...job,
    curve: storeCurve(job.curve, invariants),
    lastLevel,
    passes: passes.map(({ method, goal, lastLevel, uses, reasons }, i) => ({
      method,
      goal,
      lastLevel,
      uses,
      reasons,
      tally: tallies[i],
    })),
  }));
  const content: ShardContent = { shard, run: await digest([shard.count, division]), curves };
  return `${JSON.stringify({ shardFormat: FORMAT, content, sha256: await digest(content) })}\n`;
}

function checked<T>(schema: v.GenericSchema<unknown, T>, value: unknown, name: string): T {
  const parsed = v.safeParse(schema, value, { abortEarly: true });
  if (!parsed.success) throw new Refusal('shardField', name, v.getDotPath(parsed.issues[0]) ?? 'content');
  return parsed.output;
}

async function readShard({ name, text }: ShardFile): Promise<ShardContent> {
  let file: { shardFormat?: unknown; content?: unknown; sha256?: unknown } | null;
  try {
    file = JSON.parse(text) as typeof file;
  } catch {
    throw new Refusal('shardCutOff', name);
  }
  if (file?.shardFormat === undefined) throw new Refusal('notAShard', name);
  const schema = contentSchema(file.shardFormat);
  if (!schema) throw new Refusal('laterShard', name);
  if (!file.content || (await digest(file.content)) !== file.sha256) throw new Refusal('shardChecksum', name);
  return checked(schema, file.content, name);
}

function checkWholeSet(shards: readonly ShardContent[], files: readonly ShardFile[]): void {
  const seen = new Map<number, string>();
  for (const [i, { shard, run }] of shards.entries()) {
    const { name } = files[i];
    if (run !== shards[0].run) throw new Refusal('shardsDiffer', name, files[0].name);
    const earlier = seen.get(shard.index);
    if (earlier !== undefined) throw new Refusal('shardRepeated', shard.index, shard.count, earlier, name);
    seen.set(shard.index, name);
  }
  const { count } = shards[0].shard;
  const missing = range(1, count + 1).filter((index) => !seen.has(index));
  if (missing.length > 0) throw new Refusal('shardsMissing', missing, count);
}

/** Adds up a whole set of shards, and refuses anything else. */
export async function mergeShards(files: readonly ShardFile[]): Promise<Counted[]> {
  const shards: ShardContent[] = [];
  for (const file of files) shards.push(await readShard(file));
  checkWholeSet(shards, files);
  return shards[0].curves.map(({ curve: stored, modules, options, lastLevel, passes }, c) => {
    const curve = restoreCurve(stored);
    const invariants = invariantsOf(curve);
    // No work is left in these passes.
    const done = { curve, invariants, size: 0, cost: 0 };
    return {
      plan: {
        job: { curve, modules, options },
        invariants,
        lastLevel,
        passes: passes.map((pass) => ({ ...pass, ...done })),
        omissions: [],
      },
      tallies: passes.map(({ method }, p) => {
        const schema = methodWithId(method).tallySchema();
        const tallies = shards.map(({ curves }, i) => checked(schema, curves[c].passes[p].tally, files[i].name));
        return addTallies(method, tallies);
      }),
    };
  });
}

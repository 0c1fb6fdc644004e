// Takes curves through to standard output.
import { invariantsOf } from '../curve/invariants';
import { needsOf, write, type Output } from '../format/formats';
import type { Task } from '../jobs/compute';
import { failureOf } from '../jobs/failure';
import { orRefusal, Refusal } from '../refusals/refusal';
import type { Job, Options } from '../zeta/job';
import type { Result } from '../zeta/result';
import type { Arguments } from './arguments';
import { interruptible, onThisThread } from './computer';
import { reportGaps } from './gaps';
import { onSignal, type Signal } from './process';
import type { Input, Item } from './sources';
import type { Terminal } from './terminal';

interface Finished extends Item {
  readonly result: Result;
}

/** A signal ends the work, but what is finished is still written whole. Returns that signal. */
export async function printResults(
  { items, count }: Input,
  args: Arguments,
  terminal: Terminal,
): Promise<Signal | undefined> {
  const { output, threads } = args;
  const computer = items.length > 1 ? interruptible(threads) : onThisThread(threads);
  const interruption = new Promise<Signal>((resolve) => items.length > 1 && onSignal(resolve));
  const listed = needsOf(output).strata !== undefined;
  // Text comes curve by curve, so that a long run has something to read.
  const streams = output.format === 'text' && !output.forms.includes('comparison');
  const finished: Finished[] = [];
  let [signal, started]: [Signal | undefined, boolean] = [undefined, false];
  for (const item of items) {
    try {
      const work = computer.run(taskOf(item, args), (fraction) => terminal.progress(fraction, hintFor(item.job)));
      const result = await Promise.race([interruption, work]);
      terminal.clearBar();
      if (typeof result === 'string') {
        signal = result;
        terminal.problem(item.place, 'Interrupted. The output holds the curves before this one.');
        break;
      }
      const asked = { ...item.asked, strata: listed || item.asked.strata };
      reportGaps(terminal, item.place, result, asked, streams || output.format === 'json');
      if (streams) {
        const text = (started ? '\n' : '') + write([result], output);
        if (item === items.at(-1)) terminal.output.writeLast(text);
        else terminal.output.write(text);
      } else finished.push({ ...item, result });
      started = true;
    } catch (error) {
      // A fault on one curve must not cost the others.
      terminal.problem(item.place, `${error instanceof Refusal ? '' : 'Failed: '}${failureOf(error).message}`);
    }
  }
  computer.close();
  if (finished.length > 0) terminal.output.writeLast(written(finished, count > 1, output, terminal));
  return signal;
}

function hintFor({ curve, options }: Job): string {
  const isProof = options.method !== 'link' && !options.invariants;
  return isProof && invariantsOf(curve).plane ? '--method link predicts it sooner' : '';
}

function taskOf({ job, known }: Item, { output }: Arguments): Task {
  const { strata: limit, noSeries } = needsOf(output);
  const { refined, verify, strata } = job.options;
  if (noSeries && !known && !refined && !strata && verify === undefined)
    return { job: { ...job, options: { ...job.options, invariants: true } } };
  if (known) checkStored(known, job.options, limit !== undefined);
  return { job, known, listing: limit === undefined ? undefined : { limit } };
}

/** A stored result can gain only what can be had without walking the tree again. */
function checkStored(result: Result, options: Options, listed: boolean): void {
  if (options.invariants) throw new Refusal('storedIsWhole');
  const { z, zm } = result.z ? result : (result.conjectural ?? {});
  if (options.method !== 'auto' && (z?.method !== options.method || (zm?.method ?? options.method) !== options.method))
    throw new Refusal('storedLacks', 'came from another method');
  if (options.refined && !result.zm && !result.conjectural?.zm) throw new Refusal('storedLacks', 'has no Zm');
  if (options.maxLevel !== undefined && !options.strata && !listed)
    throw new Refusal('storedLacks', 'has its levels fixed, so --max-level applies only to strata');
}

/** Leaves out the curves that lack what the output shows. The others keep their numbers. */
function written(finished: readonly Finished[], numbered: boolean, output: Output, terminal: Terminal): string {
  const text = (some: readonly Finished[]): string =>
    write(
      some.map(({ result }) => result),
      output,
      numbered ? some.map(({ number }) => number) : undefined,
    );
  const whole = orRefusal(() => text(finished));
  if (typeof whole === 'string') return whole;
  const writable = finished.filter((item) => {
    const one = orRefusal(() => text([item]));
    // An omission has been reported already.
    if (one instanceof Refusal && one.cause.code !== 'omitted') terminal.problem(item.place, one.message);
    return typeof one === 'string';
  });
  return writable.length > 0 ? text(writable) : '';
}

import type { MotivicClass, RefinedClass } from '../algebra/motivicClass';
import { mapSeries, staysNarrow, through, type Coefficient, type Series } from '../algebra/series';
import type { Findings, Method } from '../methods/method';
import { mergeSplitting } from '../methods/stratum';
import { because, orRefusal, Refusal } from '../refusals/refusal';
import { followUp } from './followUp';
import type { Job } from './job';
import { knotObstacle, knotOf, knotWithHomfly } from './knot';
import { compareWithLink, noComparison } from './linkCheck';
import { methodWithId } from './methods';
import { runPass } from './passes';
import { PARTS, planJob, type Plan, type PlannedPass, type Use } from './plan';
import type { Answer, Result } from './result';
import { UnknownNames } from './unknowns';

interface Found {
  readonly pass: PlannedPass;
  readonly method: Method;
  readonly findings: Findings | Refusal;
}

/** What a job's passes give, from one tally for each. A refusal may stand in place of a tally. */
export function assemble(plan: Plan, tallies: readonly unknown[]): Result {
  const found = plan.passes.map((pass, i): Found => {
    const [method, tally] = [methodWithId(pass.method), tallies[i]];
    return { pass, method, findings: tally instanceof Refusal ? tally : orRefusal(() => method.findings(pass, tally)) };
  });
  const result = plan.known ?? withSeries(plan, found);
  return withKnot(withLinkCheck(result, plan, sourceOf(found, 'linkCheck')), plan, sourceOf(found, 'knot'));
}

/** The whole job on the calling thread. */
export function computeJob(job: Job): Result {
  const plan = planJob(job);
  const tallies = plan.passes.map((pass) => orRefusal(() => runPass(pass)));
  return followUp(assemble(plan, tallies), job);
}

function sourceOf(found: readonly Found[], use: Use): Found | undefined {
  return found.find(({ pass }) => pass.uses.includes(use));
}

function withSeries(plan: Plan, found: readonly Found[]): Result {
  const { job, invariants, lastLevel } = plan;
  const omissions = plan.omissions.filter(({ part }) => part !== 'knot');
  const all = found.flatMap(({ findings }) => (findings instanceof Refusal ? [] : [findings]));
  const names = new UnknownNames(Object.fromEntries(all.flatMap(({ pieces = {} }) => Object.entries(pieces))));

  function answer<C extends Coefficient>(goal: 'z' | 'zm', named: (value: C) => C): Answer<C> | undefined {
    const source = sourceOf(found, goal);
    if (!source) return undefined;
    const { pass, method, findings } = source;
    if (findings instanceof Refusal) return void omissions.push({ part: PARTS[goal], cause: findings.cause });
    const series = through(findings[goal] as Series<C>, lastLevel);
    // JSON promises plain numbers for proved classes.
    if (method.proved && !staysNarrow(series, lastLevel))
      return void omissions.push({ part: PARTS[goal], cause: because('coefficientLimit') });
    const reason = pass.reasons[goal] ?? '';
    return { series: mapSeries(series, named), method: method.name, title: method.title, reason };
  }

  const z = answer<MotivicClass>('z', (value) => names.inClass(value));
  const zm = answer<RefinedClass>('zm', (value) => names.inRefined(value));
  const proved = (['z', 'zm'] as const).every((goal) => sourceOf(found, goal)?.method.proved ?? true);
  const splitting = mergeSplitting(all.flatMap((findings) => findings.splitting ?? []));
  const cells = z && (sourceOf(found, 'z')?.findings as Findings).cellsThrough;
  return {
    curve: job.curve,
    invariants,
    lastLevel,
    ...(proved ? { z, zm } : { conjectural: (z ?? zm) && { z, zm } }),
    cellsThrough: cells === undefined ? undefined : Math.min(cells, lastLevel),
    unknowns: names.table(),
    splitting: splitting.length > 0 ? splitting : undefined,
    omissions,
  };
}

function withLinkCheck(result: Result, { noLinkCheck }: Plan, source?: Found): Result {
  if (!source) return noLinkCheck ? { ...result, linkCheck: noComparison(noLinkCheck) } : result;
  const { findings } = source;
  const linkCheck = findings instanceof Refusal ? noComparison(findings.cause) : compareWithLink(result, findings);
  return { ...result, linkCheck };
}

/** From the result's own Zm if that is whole, and else from the pass for the knot. */
function withKnot(result: Result, plan: Plan, source?: Found): Result {
  if (!plan.job.options.knot || result.knot) return result;
  const { invariants, zm } = result;
  const findings = source?.findings instanceof Refusal ? undefined : source?.findings;
  const knot =
    (invariants.plane ? zm && knotOf(zm.series, invariants) : undefined) ??
    (findings?.zm && knotOf(findings.zm, invariants)) ??
    (findings?.homfly && knotWithHomfly(findings.homfly, invariants.branches.length));
  const omissions = result.omissions.filter(({ part }) => part !== 'knot');
  if (knot) return { ...result, knot, omissions };
  const failure =
    source?.findings instanceof Refusal ? source.findings : plan.omissions.find(({ part }) => part === 'knot');
  return { ...result, omissions: [...omissions, { part: 'knot', cause: failure?.cause ?? knotObstacle(invariants) }] };
}

import { invariantsOf, type Invariants } from '../curve/invariants';
import { link, linkHomfly } from '../methods/link/link';
import type { Method, Pass, Question } from '../methods/method';
import { because, type Cause } from '../refusals/refusal';
import { MAX_LEVEL } from '../semigroup/treeSize';
import { checkOptions, DEFAULT_BUDGET, type Job } from './job';
import { chooseMethod } from './methods';
import type { Omission, Result } from './result';

/** What a pass's findings are for: a series of the result, the knot, or the comparison with the link formula. */
export type Use = 'z' | 'zm' | 'knot' | 'linkCheck';

export interface PlannedPass extends Pass {
  readonly uses: readonly Use[];
  /** For each series that it gives, why its method holds. */
  readonly reasons: Readonly<Partial<Record<'z' | 'zm', string>>>;
}

/** The passes that a job needs, decided before any of them starts. */
export interface Plan {
  readonly job: Job;
  readonly known?: Result;
  readonly invariants: Invariants;
  /** The last level of the result. */
  readonly lastLevel: number;
  readonly passes: readonly PlannedPass[];
  readonly omissions: readonly Omission[];
  /** Why the comparison with the link formula has no pass, though it was asked for. */
  readonly noLinkCheck?: Cause;
}

export interface Circumstances {
  /** A result that has its series already. The job only adds to it. */
  readonly known?: Result;
  /** Leaves out, for now, passes that are within the budget but cost more than this. */
  readonly quickBudget?: number;
}

/** What an omission calls each series. */
export const PARTS = { z: 'classes', zm: 'refined' } as const;

/** A proof of Zm may end with unknowns, so the formula is run beside one that takes this many times as long. */
const NEGLIGIBLE = 10;

type Offer = Pass | Omit<Omission, 'part'>;

export function planJob(job: Job, circumstances: Circumstances = {}): Plan {
  checkOptions(job.options);
  return new Planner(job, circumstances).plan();
}

class Planner {
  private readonly about: Omit<Question, 'goal'>;
  private readonly passes: PlannedPass[] = [];
  private readonly omissions: Omission[] = [];

  constructor(
    private readonly job: Job,
    private readonly circumstances: Circumstances,
  ) {
    const { known } = circumstances;
    const invariants = known?.invariants ?? invariantsOf(job.curve);
    const lastLevel = known?.lastLevel ?? job.options.maxLevel ?? invariants.conductor;
    this.about = { curve: job.curve, invariants, lastLevel };
  }

  plan(): Plan {
    const { job, passes, omissions } = this;
    const { known } = this.circumstances;
    const { invariants, lastLevel } = this.about;
    const wantsKnot = job.options.knot === true && invariants.plane;
    if (!job.options.invariants && !known) {
      if (job.options.refined === true || wantsKnot) this.planSeries('zm');
      this.planSeries('z');
    }
    const noLinkCheck = job.options.verify === 'link' ? this.planLinkCheck() : undefined;
    if (wantsKnot && !known?.knot) this.planKnot();
    return { job, known, invariants, lastLevel, passes, omissions, noLinkCheck };
  }

  private planSeries(goal: 'z' | 'zm'): void {
    const choice = chooseMethod({ ...this.about, goal }, this.job.options.method);
    if ('obstacle' in choice) return void this.omissions.unshift({ part: PARTS[goal], cause: choice.obstacle });
    const offer = this.offer(choice.method, goal);
    if ('cause' in offer) this.omissions.unshift({ part: PARTS[goal], ...offer });
    else this.take(offer, goal, { [goal]: choice.reason });
  }

  private planLinkCheck(): Cause | undefined {
    const { known } = this.circumstances;
    const proved = (goal: 'z' | 'zm'): boolean => known?.[goal] !== undefined || this.passFor(goal) !== undefined;
    if (!proved('z')) return because('nothingProved');
    const offer = this.offerIfHolds(link, proved('zm') ? 'zm' : 'z');
    if ('cause' in offer) return offer.cause;
    this.take(offer, 'linkCheck');
    return undefined;
  }

  /** From the result's own Zm if that will be whole; else from the cheapest Zm; else HOMFLY-PT alone. */
  private planKnot(): void {
    const { known } = this.circumstances;
    if (known?.zm?.series.kind === 'rational' && !known.unknowns) return;
    const whole = this.about.invariants.conductor;
    const own = this.about.lastLevel >= whole ? this.passFor('zm') : undefined;
    const formula = this.offerIfHolds(link, 'zm', whole);
    if (own) {
      if (!('cause' in formula) && (own.method === link.id || NEGLIGIBLE * formula.cost < own.cost))
        this.take(formula, 'knot');
      return;
    }
    const choice = chooseMethod({ ...this.about, goal: 'zm', lastLevel: whole }, this.job.options.method);
    // A proof that is not shown is worth making only if it leaves no unknown, as one by a formula never does.
    const proof = 'method' in choice && choice.method.name === 'tree' ? [this.offer(choice.method, 'zm', whole)] : [];
    const [cheapest] = [formula, ...proof]
      .flatMap((offer) => ('cause' in offer ? [] : [offer]))
      .sort((a, b) => a.cost - b.cost);
    const offer = (cheapest as Pass | undefined) ?? this.offerIfHolds(linkHomfly, 'zm', 0);
    if ('cause' in offer) this.omissions.push({ part: 'knot', cause: offer.cause });
    else this.take(offer, 'knot');
  }

  private passFor(use: Use): PlannedPass | undefined {
    return this.passes.find(({ uses }) => uses.includes(use));
  }

  private offerIfHolds(method: Method, goal: Question['goal'], lastLevel = this.about.lastLevel): Offer {
    const verdict = method.holds({ ...this.about, goal, lastLevel });
    return 'obstacle' in verdict ? { cause: verdict.obstacle } : this.offer(method, goal, lastLevel);
  }

  /** A pass that answers the question, which may be planned already; or why that is too much. */
  private offer(method: Method, goal: Question['goal'], lastLevel = this.about.lastLevel): Offer {
    const shared = this.passes.find(
      (pass) =>
        pass.method === method.id &&
        pass.lastLevel >= lastLevel &&
        (pass.goal === goal || (goal === 'z' && method.zmGivesZ)),
    );
    if (shared) return shared;
    const question = { ...this.about, goal, lastLevel };
    const { amount, reach } = method.estimate(question);
    const cost = amount.count * amount.weight;
    const budget = this.job.options.budget ?? DEFAULT_BUDGET;
    const cause =
      lastLevel > MAX_LEVEL
        ? because('levelLimit', lastLevel, amount)
        : cost > budget
          ? because('budget', amount, budget, method.name !== link.name && 'reason' in link.holds(question))
          : cost > (this.circumstances.quickBudget ?? Infinity) && because('notQuick', amount);
    return cause ? { cause, maxLevel: reach?.(budget) } : { ...question, method: method.id, size: amount.count, cost };
  }

  private take(pass: Pass, use: Use, reasons: PlannedPass['reasons'] = {}): void {
    const index = this.passes.findIndex((planned) => planned === pass);
    const earlier = index < 0 ? { uses: [], reasons: {} } : this.passes[index];
    const planned = { ...pass, uses: [...earlier.uses, use], reasons: { ...earlier.reasons, ...reasons } };
    this.passes[index < 0 ? this.passes.length : index] = planned;
  }
}

// What a method of finding Z or Zm has to say about itself. `zeta/methods.ts` lists them.
import type { GenericSchema } from 'valibot';
import type { Integer } from '../algebra/integers';
import type { MotivicClass, RefinedClass } from '../algebra/motivicClass';
import type { Series } from '../algebra/series';
import type { Curve } from '../curve/curve';
import type { Invariants } from '../curve/invariants';
import type { Cause } from '../refusals/refusal';
import type { Amount } from '../refusals/work';
import type { Pieces, Splitting, StratumSolver } from './stratum';

/** One series of one curve. Like a pass and a tally it is plain data, so that threads and machines can share it. */
export interface Question {
  readonly curve: Curve;
  readonly invariants: Invariants;
  readonly goal: 'z' | 'zm';
  readonly lastLevel: number;
}

/** Why the method's hypotheses hold, in a sentence for the user; or why they do not. */
export type Verdict = { readonly reason: string } | { readonly obstacle: Cause };

export interface Estimate {
  /** What has to be counted. Its cost in tree nodes, the unit of the budget, is `count · weight`. */
  readonly amount: Amount;
  /** The last level that this many tree nodes reach, if fewer levels are less work. */
  readonly reach?: (budget: number) => number;
}

/** A question that a method has taken on. */
export interface Pass extends Question {
  /** The method's `id`. */
  readonly method: string;
  /** What the counters' returns add up to, at least roughly. */
  readonly size: number;
  /** In tree nodes. */
  readonly cost: number;
}

/** One thread's share of a pass. */
export interface Counter<Part, Tally> {
  /** Returns how much of the pass's `size` the part was. */
  count(part: Part): number;
  /** The last call. */
  tally(): Tally;
}

/** What a whole pass has found. A series may go past the last level. */
export interface Findings {
  readonly z?: Series<MotivicClass>;
  readonly zm?: Series<RefinedClass>;
  /** The unresolved sets, by the keys under which they stand in the classes. */
  readonly pieces?: Pieces;
  readonly splitting?: readonly Splitting[];
  /** Through this level every stratum is known to be empty or an affine space. */
  readonly cellsThrough?: number;
  /** The terms of (1 − q²)^(r−1) times the link's HOMFLY-PT polynomial, by increasing exponents. */
  readonly homfly?: readonly (readonly [coefficient: Integer, a: number, q: number])[];
}

export interface Method<Part = unknown, Tally = unknown> {
  /** Its folder. Shard files store it. */
  readonly id: string;
  /** What `--method` and JSON call it. Methods that rest on the same formula share one. */
  readonly name: string;
  /** As in "Z by …". */
  readonly title: string;
  /** False if it is a conjecture that the method's series are Z and Zm. */
  readonly proved: boolean;
  /** Whether a pass for Zm finds Z as well, and no less of it than a pass for Z would. */
  readonly zmGivesZ: boolean;

  holds(question: Question): Verdict;
  /** Takes no more than a moment, however large the curve. */
  estimate(question: Question): Estimate;
  /** Whether the work may take minutes however small its estimate. */
  isErratic?(question: Question): boolean;
  /** Independent parts, enough for the threads of this many machines. Every machine must list the same. */
  parts(pass: Pass, machines: number): readonly Part[];
  counter(pass: Pass): Counter<Part, Tally>;
  /** Tallies of different parts add up in any order. */
  add(a: Tally, b: Tally): Tally;
  findings(question: Question, tally: Tally): Findings;
  /** Checks a tally that a shard file brings. */
  tallySchema(): GenericSchema<unknown, Tally>;
  /** The classes of single strata, if the method knows strata. */
  strata?(curve: Curve): StratumSolver;
}

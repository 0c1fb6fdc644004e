import { range, type Integer } from '../../algebra/integers';
import {
  addClass,
  addRefined,
  isResolved,
  isZero,
  partsOf,
  sumOverM,
  type MotivicClass,
  type RefinedClass,
} from '../../algebra/motivicClass';
import { monomial, multiplyAdd, trimmed } from '../../algebra/polynomial';
import { subtreeRoot, walkSubtree, type Subtree } from '../../semigroup/subtrees';
import type { Tuple } from '../../semigroup/tuple';
import { mergeSplitting, type Piece, type Splitting } from '../stratum';
import { ANY_M, type WalkCounter, type WalkTally } from '../walk';
import type { Eliminator, Solution } from './eliminator';
import type { Shift } from './shifts';

/** Adds up the strata of subtrees. It skips what lies below an empty stratum, and takes shifts along with their origin. */
export class EliminationCounter implements WalkCounter {
  /** By level and m, the coefficients of the known part. */
  private readonly known: Record<string, Integer[] | undefined>[];
  private readonly unknown: RefinedClass[];
  private readonly pieces: Record<string, Piece> = {};
  private splitting: Splitting[] = [];
  private firstNonCell?: number;

  constructor(
    private readonly eliminator: Eliminator,
    private readonly maxLevel: number,
    private readonly refined: boolean,
  ) {
    this.known = range(0, maxLevel + 1).map(() => ({}));
    this.unknown = range(0, maxLevel + 1).map(() => ({}));
  }

  count(subtree: Subtree): number {
    const { eliminator, refined } = this;
    const top = subtreeRoot(eliminator.ring.values, subtree);
    let strata = 0;
    walkSubtree(top, subtree, this.maxLevel, (tuple) => {
      if (eliminator.shifts.aboveOrigin(tuple) > 0) return false;
      const solution = tuple === top ? eliminator.solveAnywhere(top, refined) : eliminator.solve(tuple, refined);
      const shifts = eliminator.shifts.of(tuple, this.maxLevel);
      strata += shifts.length;
      if (isZero(solution.class)) return false;
      this.record(tuple, solution, shifts);
      return true;
    });
    return strata;
  }

  tally(): WalkTally {
    const levels = this.known.map((byM, level) => {
      const known = Object.entries(byM).map(([m, sums = []]) => [m, trimmed(sums)] as const);
      return addRefined(this.unknown[level], Object.fromEntries(known));
    });
    const { pieces, firstNonCell, splitting } = this;
    return { levels, pieces, firstNonCell, ...(splitting.length > 0 && { splitting }) };
  }

  private record({ level }: Tuple, solution: Solution, shifts: readonly Shift[]): void {
    const { refined, cell, splitting, pieces } = solution;
    for (const m in refined) this.add(level, m, refined[m], shifts);
    this.add(level, ANY_M, refined ? addClass(solution.class, sumOverM(refined), [-1]) : solution.class, shifts);
    if (!cell) this.firstNonCell = Math.min(this.firstNonCell ?? Infinity, level);
    if (splitting.length > 0) {
      this.splitting = mergeSplitting([
        ...this.splitting,
        ...splitting.map((coefficients) => ({ coefficients, level })),
      ]);
    }
    Object.assign(this.pieces, pieces);
  }

  private add(level: number, m: string, value: MotivicClass, shifts: readonly Shift[]): void {
    const { known, unknowns } = partsOf(value);
    for (const { by, exponent } of shifts) {
      const sums = (this.known[level + by][m] ??= []);
      while (sums.length < known.length + exponent) sums.push(0);
      for (let k = 0; k < known.length; k++) sums[k + exponent] = multiplyAdd(sums[k + exponent], 1, known[k]);
      if (isResolved(value)) continue;
      this.unknown[level + by] = addRefined(
        this.unknown[level + by],
        { [m]: { known: [], unknowns } },
        monomial(exponent),
      );
    }
  }
}

/** Counts one subtree in each of several ways in turn, until one leaves no unknown. Failing that, it keeps the last. */
export function firstResolved(ways: readonly (() => WalkCounter)[]): WalkCounter {
  let kept: WalkTally | undefined;
  return {
    count(subtree) {
      let strata = 0;
      for (const way of ways) {
        const counter = way();
        strata = counter.count(subtree);
        kept = counter.tally();
        if (kept.levels.every((byM) => Object.values(byM).every(isResolved))) break;
      }
      return strata;
    },
    // A shard may not get the subtree.
    tally: () => kept ?? ways[0]().tally(),
  };
}

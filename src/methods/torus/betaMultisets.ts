import { exact, range } from '../../algebra/integers';
import { NO_COLUMNS, withColumn, type RankShares } from '../ranks';

/** The exports of the kernel that read its counters. See `assembly/totals.ts`. */
export interface Totals {
  hasStrata(multiset: number): number;
  gather(multiset: number): number;
  addGathered(m: number, k: number, coefficient: number): void;
}

/**
 * A stratum's classes by m depend only on N and the multiset of its β(γ). The kernel counts strata by those, and
 * this turns the counts into classes, so the walk does no polynomial arithmetic.
 */
export class BetaMultisets {
  /** The largest m that has been added to. */
  mostGenerators = 0;
  /** By number, each multiset as a sorted string of character codes. The kernel keeps 0 for "not yet known". */
  private readonly multisets = ['', ''];
  private readonly numbers = new Map<string, number>();
  /** No partial sum exceeds this. */
  private bound = 0;

  extend(multiset: number, beta: number): number {
    const betas = this.multisets[multiset];
    let place = 0;
    while (place < betas.length && betas.charCodeAt(place) < beta) place++;
    const extended = betas.slice(0, place) + String.fromCharCode(beta) + betas.slice(place);
    let number = this.numbers.get(extended);
    if (number === undefined) this.numbers.set(extended, (number = this.multisets.push(extended) - 1));
    return number;
  }

  /** Adds the kernel's counters to its totals. */
  drain(totals: Totals): void {
    // In alphabetical order each multiset shares most of its columns with the one before.
    const present = range(1, this.multisets.length).filter((number) => totals.hasStrata(number));
    present.sort((a, b) => (this.multisets[a] < this.multisets[b] ? -1 : 1));
    const shares = [NO_COLUMNS];
    let previous = '';
    for (const number of present) {
      const betas = this.multisets[number];
      let i = 0;
      while (i < previous.length && betas[i] === previous[i]) i++;
      for (; i < betas.length; i++) shares[i + 1] = withColumn(shares[i], i - betas.charCodeAt(i));
      previous = betas;
      this.add(totals, number, shares[betas.length]);
    }
  }

  private add(totals: Totals, multiset: number, shares: RankShares): void {
    const generators = this.multisets[multiset].length;
    const strata = totals.gather(multiset);
    let largest = 0;
    for (let rank = 0; rank < shares.length; rank++) {
      const share = shares[rank];
      for (let k = 0; k < share.length; k++) {
        const coefficient = Number(share[k]);
        if (coefficient === 0) continue;
        largest = Math.max(largest, Math.abs(coefficient));
        totals.addGathered(generators - rank, k, coefficient);
      }
    }
    this.mostGenerators = Math.max(this.mostGenerators, generators);
    this.bound = exact(this.bound + largest * strata);
  }
}

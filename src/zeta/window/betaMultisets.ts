import { exact, range } from '../../algebra/integers';
import { addRefined, type RefinedClass } from '../../algebra/motivicClass';
import { trimmed } from '../../algebra/polynomial';
import { NO_COLUMNS, withColumn, type RankShares } from '../ranks';

/**
 * A stratum's classes by m depend only on N and the multiset of its β(γ). The kernel counts strata by those, and
 * this turns the counts into classes, so the walk does no polynomial arithmetic.
 */
export class BetaMultisets {
  /** By number, each multiset as a sorted string of character codes. The kernel keeps 0 for "not yet known". */
  private readonly multisets = ['', ''];
  private readonly numbers = new Map<string, number>();
  /** For each m, the coefficient of 𝕃^k at each level, in the cell level · levels + k. */
  private readonly totals: Float64Array[] = [];
  /** No partial sum exceeds this. */
  private bound = 0;

  constructor(private readonly levels: number) {}

  extend(multiset: number, beta: number): number {
    const extended = [...this.multisets[multiset], String.fromCharCode(beta)].sort().join('');
    let number = this.numbers.get(extended);
    if (number === undefined) this.numbers.set(extended, (number = this.multisets.push(extended) - 1));
    return number;
  }

  /** Reads and clears the kernel's table, whose slots are four words: cell, multiset, and the count's two halves. */
  drain(table: Uint32Array): void {
    const ends = new Uint32Array(this.multisets.length + 1);
    for (let slot = 0; slot < table.length; slot += 4) if (table[slot + 1] !== 0) ends[table[slot + 1] + 1]++;
    for (let i = 1; i < ends.length; i++) ends[i] += ends[i - 1];
    const cells = new Uint32Array(ends[ends.length - 1]);
    const counts = new Float64Array(cells.length);
    for (let slot = 0; slot < table.length; slot += 4) {
      if (table[slot + 1] === 0) continue;
      const at = ends[table[slot + 1]]++;
      cells[at] = table[slot];
      counts[at] = table[slot + 2] + 2 ** 32 * table[slot + 3];
    }
    table.fill(0);

    // In alphabetical order each multiset shares most of its columns with the one before.
    const present = range(1, this.multisets.length).filter((number) => ends[number] > ends[number - 1]);
    present.sort((a, b) => (this.multisets[a] < this.multisets[b] ? -1 : 1));
    const shares = [NO_COLUMNS];
    let previous = '';
    for (const number of present) {
      const betas = this.multisets[number];
      let i = 0;
      while (i < previous.length && betas[i] === previous[i]) i++;
      for (; i < betas.length; i++) shares[i + 1] = withColumn(shares[i], i - betas.charCodeAt(i));
      previous = betas;
      const [from, to] = [ends[number - 1], ends[number]];
      this.add(betas.length, shares[betas.length], cells.subarray(from, to), counts.subarray(from, to));
    }
  }

  classes(): RefinedClass[] {
    const { levels } = this;
    return range(0, levels).map((level) => {
      const byM = this.totals.flatMap((total, m) => [
        [m, trimmed(total.subarray(level * levels, (level + 1) * levels))] as const,
      ]);
      return addRefined({}, Object.fromEntries(byM));
    });
  }

  private add(generators: number, shares: RankShares, cells: Uint32Array, counts: Float64Array): void {
    let [strata, largest] = [0, 0];
    for (let i = 0; i < counts.length; i++) strata += counts[i];
    for (let rank = 0; rank < shares.length; rank++) {
      const total = (this.totals[generators - rank] ??= new Float64Array(this.levels * this.levels));
      const share = shares[rank];
      for (let k = 0; k < share.length; k++) {
        const coefficient = share[k];
        if (coefficient === 0) continue;
        largest = Math.max(largest, Math.abs(coefficient));
        for (let i = 0; i < cells.length; i++) total[cells[i] - k] += coefficient * counts[i];
      }
    }
    this.bound = exact(this.bound + largest * strata);
  }
}

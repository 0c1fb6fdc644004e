import { exact, range } from '../../algebra/integers';
import { addRefined, type RefinedClass } from '../../algebra/motivicClass';
import { trimmed } from '../../algebra/polynomial';
import { NO_COLUMNS, withColumn, type RankShares } from '../ranks';

const WORDS_PER_MULTISET = 32;
const TILE = 8;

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

  private readonly cells: Int32Array;
  private readonly counts: Float64Array;

  constructor(
    private readonly levels: number,
    private readonly stride: number,
  ) {
    this.cells = new Int32Array(levels * levels);
    this.counts = new Float64Array(levels * levels);
  }

  extend(multiset: number, beta: number): number {
    const betas = this.multisets[multiset];
    let place = 0;
    while (place < betas.length && betas.charCodeAt(place) < beta) place++;
    const extended = betas.slice(0, place) + String.fromCharCode(beta) + betas.slice(place);
    let number = this.numbers.get(extended);
    if (number === undefined) this.numbers.set(extended, (number = this.multisets.push(extended) - 1));
    return number;
  }

  /** Reads the kernel's counters, as `assembly/tally.ts` lays them out. `address` is that of its list of multisets. */
  drain(words: Uint32Array, address: number): void {
    const directoryOf = (number: number): number => words[address / 4 + WORDS_PER_MULTISET * number] / 4;
    // In alphabetical order each multiset shares most of its columns with the one before.
    const present = range(1, this.multisets.length).filter((number) => directoryOf(number) !== 0);
    present.sort((a, b) => (this.multisets[a] < this.multisets[b] ? -1 : 1));
    const shares = [NO_COLUMNS];
    let previous = '';
    for (const number of present) {
      const betas = this.multisets[number];
      let i = 0;
      while (i < previous.length && betas[i] === previous[i]) i++;
      for (; i < betas.length; i++) shares[i + 1] = withColumn(shares[i], i - betas.charCodeAt(i));
      previous = betas;
      this.add(betas.length, shares[betas.length], this.gather(words, directoryOf(number)));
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

  /** Lists one multiset's nonzero counters in `cells` and `counts`, and returns how many there are. */
  private gather(words: Uint32Array, directory: number): number {
    const { levels, cells, counts } = this;
    const [tiles, tilesPerRow] = [Math.ceil(levels / TILE), this.stride / TILE];
    let found = 0;
    for (let row = 0; row < tiles; row++) {
      for (let column = 0; column <= row; column++) {
        const tile = words[directory + row * tilesPerRow + column] / 4;
        for (let i = 0; tile !== 0 && i < TILE * TILE; i++) {
          if (words[tile + i] === 0) continue;
          cells[found] = (TILE * row + (i >> 3)) * levels + TILE * column + (i & 7);
          counts[found++] = words[tile + i];
        }
      }
    }
    return found;
  }

  private add(generators: number, shares: RankShares, found: number): void {
    const { cells, counts } = this;
    let [strata, largest] = [0, 0];
    for (let i = 0; i < found; i++) strata += counts[i];
    for (let rank = 0; rank < shares.length; rank++) {
      const total = (this.totals[generators - rank] ??= new Float64Array(this.levels * this.levels));
      const share = shares[rank];
      for (let k = 0; k < share.length; k++) {
        const coefficient = Number(share[k]);
        if (coefficient === 0) continue;
        largest = Math.max(largest, Math.abs(coefficient));
        for (let i = 0; i < found; i++) total[cells[i] - k] += coefficient * counts[i];
      }
    }
    this.bound = exact(this.bound + largest * strata);
  }
}

import kernelBytes from 'torus-kernel';
import { gcd, range } from '../../algebra/integers';
import type { RefinedClass } from '../../algebra/motivicClass';
import { trimmed, type Polynomial } from '../../algebra/polynomial';
import type { Subtree } from '../../semigroup/subtrees';
import { borrowMemory, instantiate, returnMemory } from '../kernel';
import { ANY_M, type WalkCounter, type WalkTally } from '../walk';
import { BetaMultisets, type Totals } from './betaMultisets';

/** The exports of `assembly/kernel.ts`. */
interface Kernel extends Totals {
  configure(p: number, q: number, levels: number, arenaBytes: number): number;
  begin(): void;
  fixGenerator(generator: number): void;
  run(): number;
  flush(): void;
}

/**
 * The room for Zm's counters, which as a rule take less than 750 √strata bytes. Any size but 0 is right, though a
 * full arena has to be read and emptied, and an idle one makes V8 collect garbage.
 */
export function arenaFor(strata: number): number {
  return Math.min(2 ** 24, 2 ** 16 + 800 * Math.ceil(Math.sqrt(strata)));
}

/**
 * The least ⟨p,q⟩ with the same classes through `maxLevel`. An ideal of colength ℓ has mI ⊃ m^(ℓ+1), so a term of
 * y^p − x^q of higher degree plays no part.
 */
export function smallestEquivalent([p, q = 2]: readonly number[], maxLevel: number): [number, number] {
  const rows = Math.min(p, maxLevel + 1);
  let width = Math.max(rows + 1, Math.min(q, maxLevel + 1));
  while (gcd(rows, width) > 1) width++;
  return [rows, width];
}

/** Z or Zm of y^p = x^q, by the walk in `assembly/`. */
export class TorusCounter implements WalkCounter {
  private readonly memory = borrowMemory();
  /** Gone after the tally, when its memory may be another counter's. */
  private kernel: Kernel | undefined;
  private readonly address: number;
  /** A stratum of a plane curve has dimension at most its level, so cells form a square. */
  private readonly levels: number;
  private readonly multisets?: BetaMultisets;

  constructor([p, q]: readonly number[], maxLevel: number, refined: boolean, arenaBytes: number) {
    this.levels = maxLevel + 1;
    if (refined) this.multisets = new BetaMultisets();
    const tally = {
      extendMultiset: (multiset: number, beta: number) => this.multisets?.extend(multiset, beta),
      drain: () => this.multisets?.drain(this.liveKernel()),
    };
    this.kernel = instantiate(kernelBytes, this.memory, { tally }) as Kernel;
    this.address = this.kernel.configure(p, q, this.levels, refined ? arenaBytes : 0);
  }

  count({ prefix, alone }: Subtree): number {
    const kernel = this.liveKernel();
    kernel.begin();
    for (const generator of prefix) kernel.fixGenerator(generator);
    if (alone) kernel.fixGenerator(-1);
    return kernel.run();
  }

  tally(): WalkTally {
    const kernel = this.liveKernel();
    if (this.multisets) kernel.flush();
    const levels = this.multisets ? this.classesOfZm(this.multisets.mostGenerators) : this.classesOfZ();
    this.kernel = undefined;
    returnMemory(this.memory);
    return { levels, pieces: {} };
  }

  private liveKernel(): Kernel {
    if (!this.kernel) throw new Error('A counter was used after its tally.');
    return this.kernel;
  }

  private classesOfZ(): RefinedClass[] {
    const { levels } = this;
    const words = new Uint32Array(this.memory.buffer, this.address);
    const row = new Float64Array(levels);
    return range(0, levels).map((level) => {
      for (let n = 0, at = 2 * level * levels; n < levels; n++, at += 2) row[n] = words[at] + 2 ** 32 * words[at + 1];
      return { [ANY_M]: trimmed(row) };
    });
  }

  private classesOfZm(mostGenerators: number): RefinedClass[] {
    const { levels } = this;
    const totals = new Float64Array(this.memory.buffer, this.address);
    return range(0, levels).map((level) => {
      const byM: Record<number, Polynomial> = {};
      for (let m = 1, at = level * levels; m <= mostGenerators; m++, at += levels * levels) {
        const value = trimmed(totals.subarray(at, at + level + 1));
        if (value.length > 0) byM[m] = value;
      }
      return byM;
    });
  }
}

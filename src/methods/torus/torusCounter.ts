import kernelBytes from 'torus-kernel';
import { gcd, range } from '../../algebra/integers';
import { trimmed } from '../../algebra/polynomial';
import type { Subtree } from '../../semigroup/subtrees';
import { instantiate } from '../kernel';
import { ANY_M, type WalkCounter, type WalkTally } from '../walk';
import { BetaMultisets } from './betaMultisets';

/** The exports of `assembly/kernel.ts`. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  configure(p: number, q: number, levels: number, stride: number, arenaBytes: number): number;
  begin(): void;
  fixGenerator(generator: number): void;
  run(): number;
  flush(): void;
}

/** The room for Zm's counters. Any size but 0 is right, though a full arena has to be read and emptied. */
export function arenaFor(strata: number): number {
  return Math.min(2 ** 24, 2 ** 16 + 64 * Math.ceil(strata));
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
  private readonly kernel: Kernel;
  private readonly address: number;
  /** A stratum of a plane curve has dimension at most its level, so cells form a square. */
  private readonly levels: number;
  private readonly multisets?: BetaMultisets;

  constructor([p, q]: readonly number[], maxLevel: number, refined: boolean, arenaBytes: number) {
    this.levels = maxLevel + 1;
    const stride = refined ? Math.max(8, 2 ** Math.ceil(Math.log2(this.levels))) : this.levels;
    if (refined) this.multisets = new BetaMultisets(this.levels, stride);
    const tally = {
      extendMultiset: (multiset: number, beta: number) => this.multisets?.extend(multiset, beta),
      drain: (address: number) => this.multisets?.drain(this.words(0), address),
    };
    this.kernel = instantiate(kernelBytes, { tally }) as Kernel;
    this.address = this.kernel.configure(p, q, this.levels, stride, refined ? arenaBytes : 0);
  }

  count({ prefix, alone }: Subtree): number {
    this.kernel.begin();
    for (const generator of prefix) this.kernel.fixGenerator(generator);
    if (alone) this.kernel.fixGenerator(-1);
    return this.kernel.run();
  }

  tally(): WalkTally {
    const { levels, multisets } = this;
    if (multisets) {
      this.kernel.flush();
      return { levels: multisets.classes(), pieces: {} };
    }
    const words = this.words(this.address);
    const row = new Float64Array(levels);
    const classes = range(0, levels).map((level) => {
      for (let n = 0, at = 2 * level * levels; n < levels; n++, at += 2) row[n] = words[at] + 2 ** 32 * words[at + 1];
      return { [ANY_M]: trimmed(row) };
    });
    return { levels: classes, pieces: {} };
  }

  /** A fresh view each time, since the memory grows. */
  private words(address: number): Uint32Array {
    return new Uint32Array(this.kernel.memory.buffer, address);
  }
}

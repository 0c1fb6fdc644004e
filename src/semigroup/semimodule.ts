import { ascending, mod } from '../algebra/integers';
import { Refusal } from '../refusals/refusal';
import { contains, difference, differenceSize, type AperyVector } from './apery';
import type { Semigroup } from './semigroup';

/** A Γ-subsemimodule Δ ⊂ Γ, held as its Apéry vector, so that nothing is truncated. */
export class Semimodule {
  private knownGenerators?: readonly number[];

  private constructor(
    readonly semigroup: Semigroup,
    readonly apery: readonly number[],
    /** The number of holes ℓ. */
    readonly level: number,
    /** The largest hole γ_Δ; −1 for Γ itself. */
    readonly frobenius: number,
  ) {}

  static whole(semigroup: Semigroup): Semimodule {
    return new Semimodule(semigroup, Array.from(semigroup.apery), 0, -1);
  }

  static generatedBy(semigroup: Semigroup, generators: readonly number[]): Semimodule {
    if (generators.length === 0) throw new Refusal('emptyModule');
    const outside = generators.find((x) => !semigroup.has(x));
    if (outside !== undefined) throw new Refusal('notInSemigroup', outside);
    const m = semigroup.multiplicity;
    const apery = new Array<number>(m).fill(Infinity);
    for (const generator of [...generators].sort(ascending)) {
      if (contains(apery, generator)) continue;
      for (const w of semigroup.apery) apery[(generator + w) % m] = Math.min(apery[(generator + w) % m], generator + w);
    }
    const frobenius = apery.reduce((hole, w, r) => (w > semigroup.apery[r] ? Math.max(hole, w - m) : hole), -1);
    return new Semimodule(semigroup, apery, differenceSize(semigroup.apery, apery), frobenius);
  }

  has(x: number): boolean {
    return contains(this.apery, x);
  }

  holes(): number[] {
    return difference(this.semigroup.apery, this.apery);
  }

  holesAbove(x: number): number {
    return differenceSize(this.semigroup.apery, this.apery, x);
  }

  /** The minimal generators γ₁ < … < γ_n (Algorithm 2). */
  generators(): readonly number[] {
    return (this.knownGenerators ??= minimalGenerators(this.semigroup, this.apery));
  }

  generatorsAbove(x: number): number[] {
    return minimalGenerators(this.semigroup, this.apery, x);
  }

  /** The minimal generators of Syz(Δ), the elements that lie over two generators (Algorithm 3). */
  syzygies(): number[] {
    return minimalGenerators(this.semigroup, overlaps(this.generators(), this.semigroup.apery));
  }

  /** The deletion map Δ ↦ Δ ∖ {γ}, for a minimal generator γ. */
  without(generator: number): Semimodule {
    const apery = this.apery.slice();
    apery[generator % apery.length] += apery.length;
    return new Semimodule(this.semigroup, apery, this.level + 1, Math.max(this.frobenius, generator));
  }
}

/** The Apéry vector of the numbers that lie in two of the translates of a set by these `shifts`. */
export function overlaps(shifts: readonly number[], apery: AperyVector): number[] {
  const secondLeast: number[] = [];
  for (let r = 0; r < apery.length; r++) {
    let [least, second] = [Infinity, Infinity];
    for (const shift of shifts) {
      const x = shift + apery[mod(r - shift, apery.length)];
      second = Math.min(second, Math.max(least, x));
      least = Math.min(least, x);
    }
    secondLeast.push(second);
  }
  return secondLeast;
}

/** The minimal generators of {x : c − 1 − x ∉ Γ}, the values of the canonical module. */
export function canonicalGenerators(semigroup: Semigroup): number[] {
  const { apery, conductor, multiplicity } = semigroup;
  const top = conductor - 1 + multiplicity;
  return minimalGenerators(
    semigroup,
    Array.from(apery, (_, r) => top - apery[mod(top - r, multiplicity)]),
  );
}

/** The x in the module with no x − α_i in it. Only an Apéry element passes the test for α₁. */
function minimalGenerators(semigroup: Semigroup, apery: AperyVector, above = -Infinity): number[] {
  const alphas = semigroup.generators;
  const generators: number[] = [];
  for (let r = 0; r < apery.length; r++) {
    const x = apery[r];
    if (x === Infinity || x <= above) continue;
    let i = 1;
    while (i < alphas.length && !contains(apery, x - alphas[i])) i++;
    if (i === alphas.length) generators.push(x);
  }
  return generators.sort(ascending);
}

import type { Effort } from './effort';
import * as Q from './rational';

/** One character: the variable's number is its code. */
export type Variable = string;
/** The sorted string of a monomial's variables, each repeated as often as it occurs. Strings make fast keys. */
export type Monomial = string;

/** Codes from here on are halves of surrogate pairs. */
export const MAX_VARIABLES = 0xd800;

export function variableNumber(index: number): Variable {
  return String.fromCharCode(index);
}

function monomialProduct(a: Monomial, b: Monomial): Monomial {
  let [i, j, merged] = [0, 0, ''];
  while (i < a.length && j < b.length) merged += a.charCodeAt(i) <= b.charCodeAt(j) ? a[i++] : b[j++];
  return merged + a.slice(i) + b.slice(j);
}

/** a / b, if b divides a. */
export function monomialQuotient(a: Monomial, b: Monomial): Monomial | undefined {
  let [j, rest] = [0, ''];
  for (let i = 0; i < a.length; i++) {
    if (a[i] === b[j]) j++;
    else rest += a[i];
  }
  return j === b.length ? rest : undefined;
}

export function exponentOf(monomial: Monomial, x: Variable): number {
  const first = monomial.indexOf(x);
  return first < 0 ? 0 : monomial.lastIndexOf(x) - first + 1;
}

/** The graded lexicographic order, greatest first. */
function byOrder(a: Monomial, b: Monomial): number {
  return b.length - a.length || (a < b ? -1 : a > b ? 1 : 0);
}

/** An immutable polynomial over ℚ in any number of variables. */
export class Multivariate {
  static readonly ZERO = new Multivariate(new Map());
  static readonly ONE = Multivariate.term('');

  private knownVariables?: readonly Variable[];
  private knownKey?: string;

  /** No coefficient may be zero. */
  constructor(readonly terms: ReadonlyMap<Monomial, Q.Rational>) {}

  static term(monomial: Monomial, coefficient: Q.Rational = 1): Multivariate {
    return new Multivariate(new Map([[monomial, coefficient]]));
  }

  get size(): number {
    return this.terms.size;
  }

  isZero(): boolean {
    return this.size === 0;
  }

  isNonzeroConstant(): boolean {
    return this.size === 1 && this.terms.has('');
  }

  variables(): readonly Variable[] {
    return (this.knownVariables ??= [...new Set([...this.terms.keys()].join(''))].sort());
  }

  degreeIn(x: Variable): number {
    let degree = 0;
    for (const monomial of this.terms.keys()) degree = Math.max(degree, exponentOf(monomial, x));
    return degree;
  }

  sortedTerms(): [Monomial, Q.Rational][] {
    return [...this.terms].sort(([a], [b]) => byOrder(a, b));
  }

  leadingTerm(): [Monomial, Q.Rational] {
    return [...this.terms].reduce((a, b) => (byOrder(a[0], b[0]) <= 0 ? a : b));
  }

  /** Equal exactly for equal polynomials. */
  key(): string {
    return (this.knownKey ??= this.sortedTerms()
      .map(([monomial, c]) => `${typeof c === 'number' ? c : Q.printRational(c)}:${monomial.length}:${monomial}`)
      .join(''));
  }

  /** The coefficients of x⁰, x¹, …. */
  coefficientsIn(x: Variable): Multivariate[] {
    const parts = Array.from({ length: this.degreeIn(x) + 1 }, () => new Map<Monomial, Q.Rational>());
    for (const [monomial, c] of this.terms) parts[exponentOf(monomial, x)].set(monomial.replaceAll(x, ''), c);
    return parts.map((terms) => new Multivariate(terms));
  }

  /** The greatest monomial that divides every term. */
  content(): Monomial {
    const monomials = [...this.terms.keys()];
    return [...new Set(monomials[0])]
      .map((x) => x.repeat(monomials.reduce((least, m) => Math.min(least, exponentOf(m, x)), Infinity)))
      .join('');
  }

  /** `rename` must be injective on the monomials, and give sorted strings. */
  mapMonomials(rename: (monomial: Monomial) => Monomial): Multivariate {
    const terms = new Map<Monomial, Q.Rational>();
    for (const [monomial, c] of this.terms) terms.set(rename(monomial), c);
    return new Multivariate(terms);
  }

  scaled(factor: Q.Rational): Multivariate {
    if (factor === 1) return this;
    const terms = new Map<Monomial, Q.Rational>();
    for (const [monomial, c] of this.terms) terms.set(monomial, Q.multiply(c, factor));
    return new Multivariate(terms);
  }

  monic(): Multivariate {
    return this.isZero() ? this : this.scaled(Q.invert(this.leadingTerm()[1]));
  }

  times(other: Multivariate, effort: Effort): Multivariate {
    return new Sum(effort).add(this, 1, other).total();
  }

  /** Puts x = numerator / denominator, and multiplies by denominator^degree, for a degree at least that of x. */
  substitute(
    x: Variable,
    numerator: Multivariate,
    denominator: Multivariate,
    degree: number,
    effort: Effort,
  ): Multivariate {
    const parts = this.coefficientsIn(x);
    let [value, scale] = [Multivariate.ZERO, Multivariate.ONE];
    for (let k = degree; k >= 0; k--) {
      value = new Sum(effort)
        .add(value, 1, numerator)
        .add(parts[k] ?? Multivariate.ZERO, 1, scale)
        .total();
      if (k > 0) scale = scale.times(denominator, effort);
    }
    return value;
  }

  /** As `x1^2*x2 - 3/2*x3`, which every computer algebra system reads. */
  print(nameOf: (x: Variable) => string): string {
    const terms = this.sortedTerms().map(([monomial, c]) => {
      const powers = [...new Set(monomial)].map(
        (x) => nameOf(x) + (exponentOf(monomial, x) > 1 ? `^${exponentOf(monomial, x)}` : ''),
      );
      return [Q.printRational(c), ...powers].join('*').replace(/^(-?)1\*/, '$1');
    });
    return terms.join(' + ').replaceAll('+ -', '- ') || '0';
  }
}

/** Adds up products in place. All growth of expressions passes through here, and is charged to the effort. */
export class Sum {
  private readonly terms = new Map<Monomial, Q.Rational>();

  constructor(private readonly effort: Effort) {}

  /** Adds factor · a · b. */
  add(a: Multivariate, factor: Q.Rational = 1, b: Multivariate = Multivariate.ONE): this {
    for (const [right, d] of b.terms) {
      this.effort.spend(a.size);
      const scale = Q.multiply(d, factor);
      for (const [left, c] of a.terms) {
        const monomial = right === '' ? left : monomialProduct(left, right);
        const value = Q.add(this.terms.get(monomial) ?? 0, Q.multiply(c, scale));
        if (typeof value !== 'number') this.effort.spend(Q.cost(value) / 8);
        if (value === 0) this.terms.delete(monomial);
        else this.terms.set(monomial, value);
      }
    }
    return this;
  }

  /** Ends the sum. */
  total(): Multivariate {
    return this.terms.size === 0 ? Multivariate.ZERO : new Multivariate(this.terms);
  }
}

import { addClass, addRefined, isNarrow, isWithin, type MotivicClass, type RefinedClass } from './motivicClass';
import { monomial, type Polynomial } from './polynomial';

/** Z has a class at each level, and Zm one for each number of generators. */
export type Coefficient = MotivicClass | RefinedClass;

/** A power series in q: all of it as P(q)/(1 − q)^poles, or its first levels. Neither list is empty. */
export type Series<C extends Coefficient> =
  | { readonly kind: 'rational'; readonly numerator: readonly C[]; readonly poles: number }
  | { readonly kind: 'truncated'; readonly levels: readonly C[] };

/** What is known beforehand of a curve's series: one pole for each branch, and deg P ≤ c. */
export interface Shape {
  readonly poles: number;
  readonly degree: number;
}

function isClass(value: Coefficient): value is MotivicClass {
  return Array.isArray(value) || 'known' in value;
}

function zeroLike<C extends Coefficient>(value: C): C {
  return (isClass(value) ? [] : {}) as C;
}

/** a + factor · b */
function add<C extends Coefficient>(a: C, b: C, factor: Polynomial): C {
  return (isClass(a) ? addClass(a, b as MotivicClass, factor) : addRefined(a, b as RefinedClass, factor)) as C;
}

/** The first coefficients of (1 − q)^poles times a series that starts with `levels`. */
export function timesDenominator<C extends Coefficient>(levels: readonly C[], poles: number): readonly C[] {
  if (poles === 0) return levels;
  const differences = levels.map((value, i) => (i === 0 ? value : add(value, levels[i - 1], [-1])));
  return timesDenominator(differences, poles - 1);
}

/** The series that starts with these levels. They determine all of it once they reach the degree of P. */
export function fromLevels<C extends Coefficient>(levels: readonly C[], { poles, degree }: Shape): Series<C> {
  if (levels.length <= degree) return { kind: 'truncated', levels };
  return { kind: 'rational', numerator: timesDenominator(levels.slice(0, degree + 1), poles), poles };
}

/** The whole series from levels 0…δ, by the functional equation P_{2δ−i} = 𝕃^(δ−i) P_i. */
export function byFunctionalEquation<C extends Coefficient>(levels: readonly C[], poles: number): Series<C> {
  const numerator = [...timesDenominator(levels, poles)];
  for (let delta = levels.length - 1, i = delta - 1; i >= 0; i--)
    numerator.push(add(zeroLike(levels[0]), numerator[i], monomial(delta - i)));
  return { kind: 'rational', numerator, poles };
}

/** Levels 0…lastLevel, as far as they are known. Without `lastLevel`, through the degree of P. */
export function levelsOf<C extends Coefficient>(series: Series<C>, lastLevel?: number): readonly C[] {
  if (series.kind === 'truncated') return series.levels.slice(0, (lastLevel ?? Infinity) + 1);
  const { numerator, poles } = series;
  const length = (lastLevel ?? numerator.length - 1) + 1;
  const levels = Array.from({ length }, (_, i) => numerator.at(i) ?? zeroLike(numerator[0]));
  for (let pole = 0; pole < poles; pole++)
    for (let i = 1; i < length; i++) levels[i] = add(levels[i - 1], levels[i], [1]);
  return levels;
}

/** Whether levels 0…lastLevel hold plain numbers alone. Each pole sums lastLevel + 1 terms at most. */
export function staysNarrow(series: Series<Coefficient>, lastLevel: number): boolean {
  if (series.kind === 'rational') {
    const bound = 2 ** 52 / (lastLevel + 1) ** series.poles;
    if (series.numerator.every((value) => isWithin(value, bound))) return true;
  }
  return levelsOf(series, lastLevel).every(isNarrow);
}

/** Whether the last of `levelsOf(series)` is also every later level. */
export function hasConstantTail(series: Series<Coefficient>): boolean {
  return series.kind === 'rational' && series.poles === 1;
}

/** The series as it would be known from levels 0…lastLevel alone. */
export function through<C extends Coefficient>(series: Series<C>, lastLevel: number): Series<C> {
  const whole = series.kind === 'rational' && lastLevel >= series.numerator.length - 1;
  return whole ? series : { kind: 'truncated', levels: levelsOf(series, lastLevel) };
}

/** `change` must be linear over ℤ[𝕃]. */
export function mapSeries<C extends Coefficient, D extends Coefficient>(
  series: Series<C>,
  change: (value: C) => D,
): Series<D> {
  return series.kind === 'rational'
    ? { ...series, numerator: series.numerator.map(change) }
    : { ...series, levels: series.levels.map(change) };
}

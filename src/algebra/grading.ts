import type { Effort } from './effort';
import { exponentOf, type Multivariate, type Variable } from './multivariate';

/**
 * Whether the variables have integer weights, that of x being 1, for which every polynomial is homogeneous.
 * Column operations over ℤ cut the lattice of all gradings down, one condition at a time.
 */
export function hasGradingWithWeightOne(polynomials: readonly Multivariate[], x: Variable, effort: Effort): boolean {
  const variables = [...new Set(polynomials.flatMap((f) => f.variables()))];
  let basis = variables.map((_, i) => variables.map((__, j) => (i === j ? 1n : 0n) as bigint));
  /** Leaves one basis vector with the gcd of the values of `form`, returned, and the others with value 0. */
  const split = (form: readonly bigint[]): bigint => {
    effort.spend(variables.length * basis.length);
    let [pivot, pivotValue]: [bigint[], bigint] = [[], 0n];
    basis = basis.flatMap((vector) => {
      let value = vector.reduce((total, weight, i) => total + weight * form[i], 0n);
      while (value !== 0n) {
        const [quotient, divisor] = [pivotValue / value, vector];
        vector = pivot.map((weight, i) => weight - quotient * divisor[i]);
        [pivot, pivotValue, value] = [divisor, value, pivotValue % value];
      }
      return vector.length > 0 ? [vector] : [];
    });
    return pivotValue;
  };
  for (const f of polynomials) {
    const [first, ...others] = f.terms.keys();
    for (const other of others) split(variables.map((y) => BigInt(exponentOf(other, y) - exponentOf(first, y))));
  }
  return split(variables.map((y) => (y === x ? 1n : 0n))) ** 2n === 1n;
}

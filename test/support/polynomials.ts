import fc from 'fast-check';
import { Effort } from '../../src/algebra/effort';
import { Multivariate, Sum, variableNumber } from '../../src/algebra/multivariate';

function sumOf(terms: [number, number[]][]): Multivariate {
  const sum = new Sum(new Effort(Infinity));
  for (const [coefficient, variables] of terms)
    sum.add(Multivariate.term(variables.toSorted().map(variableNumber).join('')), coefficient);
  return sum.total();
}

/** From text like `aab - 2c + 1`, where a is variable 0. */
export function polynomial(text: string): Multivariate {
  const terms = [...text.replaceAll(' ', '').matchAll(/([+-]?)(?=\w)(\d*)([a-z]*)/g)];
  return sumOf(
    terms.map(([, sign, digits, letters]) => [
      Number(sign + (digits || 1)),
      [...letters].map((letter) => letter.charCodeAt(0) - 97),
    ]),
  );
}

/** Small nonzero polynomials. */
export function polynomials(variables: number, coefficients = [1, -1, 2, -3]) {
  const term = fc.tuple(fc.constantFrom(...coefficients), fc.array(fc.nat(variables - 1), { maxLength: 3 }));
  return fc
    .array(term, { minLength: 1, maxLength: 3 })
    .map(sumOf)
    .filter((f) => !f.isZero());
}

import { exact, integerOf, type Integer } from './integers';

/** A polynomial in 𝕃 over ℤ: its coefficients from 𝕃⁰ up, with no trailing zeros. Zero is `[]`. */
export type Polynomial = readonly Integer[];

const ZEROS: Integer[] = [];

/** A copy is much quicker than an array that grows, and has no holes to slow down those who read it. */
function zeros(length: number): Integer[] {
  while (ZEROS.length < length) ZEROS.push(0);
  return ZEROS.slice(0, length);
}

/** From counts in floating point, which must not have been rounded. */
export function trimmed(coefficients: ArrayLike<Integer>): Polynomial {
  let length = coefficients.length;
  while (length > 0 && coefficients[length - 1] === 0) length--;
  const result = zeros(length);
  for (let i = 0; i < length; i++) {
    const coefficient = coefficients[i];
    if (coefficient !== 0) result[i] = typeof coefficient === 'number' ? exact(coefficient) : coefficient;
  }
  return result;
}

/** coefficient · 𝕃^exponent */
export function monomial(exponent: number, coefficient = 1): Polynomial {
  if (exponent < 0) throw new RangeError(`A class has no power ${exponent} of 𝕃.`);
  const power = zeros(exponent + 1);
  power[exponent] = coefficient;
  return power;
}

/** a + b · c */
export function multiplyAdd(a: Integer, b: Integer, c: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number' && typeof c === 'number') {
    const product = b * c;
    if (Math.abs(a) + Math.abs(product) <= Number.MAX_SAFE_INTEGER) return a + product;
  }
  return integerOf(BigInt(a) + BigInt(b) * BigInt(c));
}

/** a + factor · 𝕃^shift · b */
export function addMultiple(a: Polynomial, b: Polynomial, factor: Integer = 1, shift = 0): Polynomial {
  if (b.length === 0) return a;
  if (a.length === 0 && factor === 1 && shift === 0 && b[b.length - 1] !== 0) return b;
  const missing = b.length + shift - a.length;
  const total = missing > 0 ? a.concat(zeros(missing)) : a.slice();
  for (let i = 0; i < b.length; i++) if (b[i] !== 0) total[i + shift] = multiplyAdd(total[i + shift], factor, b[i]);
  while (total.length > 0 && total[total.length - 1] === 0) total.pop();
  return total;
}

/** total + a · b */
export function addProduct(total: Polynomial, a: Polynomial, b: Polynomial): Polynomial {
  for (let i = 0; i < b.length; i++) if (b[i] !== 0) total = addMultiple(total, a, b[i], i);
  return total;
}

export function evaluate(polynomial: Polynomial, at: number): bigint {
  return polynomial.reduceRight<bigint>((value, coefficient) => value * BigInt(at) + BigInt(coefficient), 0n);
}

// Curves given by numbers or by name. Each stands for the monomial curve C[[Γ]].
import { gcd, range } from '../algebra/integers';
import { familyGenerators } from '../semigroup/families';
import { Semigroup } from '../semigroup/semigroup';
import { Mistake, spanOf, type Span } from './mistake';
import type { WrittenNumber } from './numbers';
import { at, type Spelling } from './spelling';

/** The irreducible singularities that go by a name, besides A_2k. */
export const NAMED_CURVES: Readonly<Record<string, readonly number[]>> = {
  E6: [3, 4],
  E8: [3, 5],
  E12: [3, 7],
  E14: [3, 8],
  W12: [4, 5],
  W18: [4, 7],
  W8: [4, 5, 6],
  Z10: [4, 6, 7],
};

export function fromGenerators(written: readonly WrittenNumber[], span: Span): Spelling {
  if (written.length === 0) throw new Mistake('There is no generator.', span);
  const list = spanOf(written);
  const values = written.map(({ value }) => value);
  const divisor = values.reduce(gcd);
  const fix =
    divisor > 1
      ? { ...list, title: `Divide by the gcd ${divisor}`, text: values.map((value) => value / divisor).join(', ') }
      : undefined;
  const semigroup = at(list, () => Semigroup.generatedBy(values), fix);
  const minimal = new Set(semigroup.generators);
  const redundant = written.filter(({ value }) => !minimal.delete(value));
  if (redundant.length === 0) return { semigroup, written };
  const listed =
    redundant
      .slice(0, 8)
      .map(({ value }) => value)
      .join(', ') + (redundant.length > 8 ? ', …' : '');
  // Nobody means the smooth curve by 1, 2, 3, 7, but somebody may mean gaps.
  const smooth = semigroup.conductor === 0 && redundant.length > 1;
  const hint: Spelling['hint'] = {
    severity: smooth ? 'warning' : 'hint',
    message: smooth
      ? 'With the generator 1 the curve is smooth, and the others are redundant. For a list of gaps, write gaps before it.'
      : `${listed} ${redundant.length === 1 ? 'is' : 'are'} redundant: the other generators give the same semigroup.`,
    span: spanOf(redundant),
    fix: { ...list, title: 'Drop redundant generators', text: semigroup.generators.join(', ') },
  };
  return { semigroup, written, hint };
}

export function fromGaps(gaps: readonly number[], span: Span): Spelling {
  const isGap = new Set(gaps);
  if (isGap.size === 0) throw new Mistake('List the gaps, as in gaps 1, 2, 3, 7.', span);
  if (isGap.has(0)) throw new Mistake('0 is in every semigroup, so it is no gap.', span);
  let multiplicity = 1;
  while (isGap.has(multiplicity)) multiplicity++;
  const leastInClass = range(multiplicity, 2 * multiplicity).map((x) => {
    while (isGap.has(x)) x += multiplicity;
    return x;
  });
  const semigroup = at(span, () => Semigroup.generatedBy(leastInClass));
  const sum = gaps.reduce((least, gap) => (semigroup.has(gap) ? Math.min(least, gap) : least), Infinity);
  if (sum === Infinity) return { semigroup, written: [] };
  const part = semigroup.generators.find((generator) => semigroup.has(sum - generator)) ?? 0;
  throw new Mistake(
    `The other numbers are not closed under addition: ${part} + ${sum - part} = ${sum} is a gap.`,
    span,
  );
}

/** `0, 4, 5, 6, 8, →`: the elements, and every number past the last. */
export function fromElements(elements: readonly WrittenNumber[], span: Span): Spelling {
  const values = new Set(elements.map(({ value }) => value));
  const gaps = range(
    1,
    elements.reduce((most, { value }) => Math.max(most, value), 0),
  ).filter((x) => !values.has(x));
  return gaps.length === 0 && values.has(1)
    ? { semigroup: Semigroup.generatedBy([1]), written: [] }
    : fromGaps(gaps, span);
}

export function fromFamily(parameters: readonly WrittenNumber[], span: Span): Spelling {
  if (parameters.length < 1 || parameters.length > 3)
    throw new Mistake('The families are Gamma(m,s,b), Gamma(m,r) and Gamma(m).', span);
  const [m, second, b] = parameters.map(({ value }) => value);
  const family = parameters.length === 3 ? { m, s: second, b } : { m, r: second };
  return { semigroup: at(span, () => Semigroup.generatedBy(familyGenerators(family))), written: [] };
}

/** y^p = x^q, whose link is the torus knot T(p,q). */
export function fromTorus(p: number, q: number, written: readonly WrittenNumber[], span: Span): Spelling {
  if (p === 0 || q === 0) throw new Mistake('Both numbers must be positive.', span);
  if (gcd(p, q) > 1)
    throw new Mistake(
      `This curve has several branches, since the gcd is ${gcd(p, q)}. Only a single branch is supported.`,
      span,
    );
  return { semigroup: Semigroup.generatedBy([p, q]), written };
}

export function fromName(letter: string, index: number, span: Span): Spelling {
  const name = `${letter.toUpperCase()}${index}`;
  if (/^(A\d*[13579]|D([4-9]|\d\d+)|E7|E13|W13|W17|Z11|Z12|Z13)$/.test(name)) {
    throw new Mistake(`${name} has several branches. Only a single branch is supported.`, span);
  }
  const generators = name.startsWith('A') ? [2, index + 1] : name in NAMED_CURVES ? NAMED_CURVES[name] : undefined;
  if (!generators)
    throw new Mistake(
      `${name} is not a known name. These are: A2, A4, …, ${Object.keys(NAMED_CURVES).join(', ')}.`,
      span,
    );
  return { semigroup: at(span, () => Semigroup.generatedBy(generators)), written: [] };
}

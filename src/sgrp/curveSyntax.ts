import { checkBrackets, isOpening, splitAt, unwrapped } from './brackets';
import { Mistake, spanOf, type Span } from './mistake';
import { numberList, wholeNumber } from './numbers';
import { fromEquation, fromParametrisation } from './polynomialSpellings';
import { fromElements, fromFamily, fromGaps, fromGenerators, fromName, fromTorus } from './semigroupSpellings';
import type { Spelling } from './spelling';
import type { Token } from './tokens';

const NOT_A_CURVE =
  'This is not a curve. Write one like <4,5,6>, y^3 = x^7, E6 or (t^4, t^6 + t^7), or start the line with # to make it a comment.';

/** Without what a sentence or a PDF puts around a curve. Checks the brackets. */
export function bare(all: readonly Token[]): readonly Token[] {
  const ambient = all.findIndex(({ text }) => text === '⊂');
  let end = ambient < 0 ? all.length : ambient;
  while (end > 0 && /^[.,;]$/.test(all[end - 1].text)) end--;
  let tokens = all.slice(0, end);
  // In many PDFs ⟨ and ⟩ copy as h and i.
  if (tokens[0]?.text === 'h' && tokens[1]?.kind === 'number' && tokens[end - 1].text === 'i')
    tokens = tokens.slice(1, -1);
  checkBrackets(tokens);
  return tokens;
}

/** What follows a keyword: `(3,7)`, `_{3,7}`, `: 1, 2` or just numbers. */
export function argumentsOf(tokens: readonly Token[]): readonly Token[] {
  const start = tokens.findIndex(({ text }, i) => i > 0 && !/^[_:=]$/.test(text));
  return start < 0 ? [] : unwrapped(tokens.slice(start));
}

/** Decides by its look which kind of curve the tokens spell, and returns the reader for that kind. */
export function recognise(
  wrapped: readonly Token[],
  span: Span,
): { readonly polynomial: boolean; readonly read: () => Spelling } {
  const tokens = unwrapped(wrapped);
  const numeric = (read: () => Spelling): ReturnType<typeof recognise> => ({ polynomial: false, read });
  if (tokens.every(({ kind }) => kind !== 'word')) {
    if (tokens.at(-1)?.text === '→') return numeric(() => fromElements(numberList(tokens.slice(0, -1)), span));
    if (tokens.length === 0 || tokens.some(({ kind }) => kind === 'number'))
      return numeric(() => fromGenerators(numberList(tokens), span));
  }
  const keyword = tokens[0].kind === 'word' ? tokens[0].text : '';
  const rest = argumentsOf(tokens);
  const onlyNumbers = rest.every(({ kind }) => kind !== 'word') && tokens[1]?.text !== '^' && tokens[1]?.text !== '=';

  if (/^NumericalSemigroup(ByGenerators|ByMinimalGenerators)?$/i.test(keyword)) {
    const labelled = /^(minimal)?generators$/.test(rest[1]?.text ?? '') && rest[3]?.text === ',';
    return numeric(() => fromGenerators(numberList(labelled ? rest.slice(4) : rest), span));
  }
  if (/^(gaps|NumericalSemigroupByGaps)$/i.test(keyword))
    return numeric(() =>
      fromGaps(
        numberList(rest).map(({ value }) => value),
        span,
      ),
    );
  if (/^(gamma|Γ)$/i.test(keyword) && onlyNumbers) return numeric(() => fromFamily(numberList(rest), span));
  if (/^t$/i.test(keyword) && onlyNumbers && (isOpening(tokens[1]) || tokens[1]?.text === '_'))
    return numeric(() => torusKnot(rest, span));
  if (/^[adewz]$/i.test(keyword) && onlyNumbers && rest.length === 1)
    return numeric(() => fromName(keyword, wholeNumber(rest[0]).value, span));

  const isRing = /^([CKkFQR]|CC|QQ)$/.test(keyword) && /^[[{]$/.test(tokens[1]?.text ?? '') && rest.length > 0;
  if (isRing) return numeric(() => fromParametrisation(rest));
  if (
    tokens.some(({ kind, text }) => kind === 'word' && text.length > 2 && text !== 'frac') ||
    !tokens.some(({ kind }) => kind === 'number')
  ) {
    if (!tokens.some(({ text }) => /^[=^]$/.test(text))) return numeric(() => refuse(span));
  }
  if (splitAt(tokens, ',;').length === 1) return { polynomial: true, read: () => fromEquation(tokens) };
  // A list with a stray letter in it is a mistyped list of generators, not a parametrisation.
  if (splitAt(tokens, ',;').some((part) => part.length === 1 && part[0].kind === 'number' && part[0].text !== '0')) {
    return numeric(() => fromGenerators(numberList(tokens), span));
  }
  return { polynomial: tokens.some(({ text }) => text === '='), read: () => fromParametrisation(tokens) };
}

function torusKnot(tokens: readonly Token[], span: Span): Spelling {
  const written = numberList(tokens);
  if (written.length !== 2) throw new Mistake('A torus knot has two numbers, as in T(3,7).', span);
  return fromTorus(written[0].value, written[1].value, written, spanOf(written));
}

function refuse(span: Span): never {
  throw new Mistake(NOT_A_CURVE, span);
}

// A bracket at the start of a line, which may be the number of an equation or a factor of it.
import type { Edit } from '../mistake';

export interface Item {
  /** The bracket and the spaces after it. */
  readonly text: string;
  /** Whether it is taken off as a number. Otherwise it stays as a factor. */
  readonly isNumber: boolean;
  /** The character that follows. */
  readonly next: string;
}

export type ItemDoubt = 'numberMayMultiply' | 'factorMayNumber';

const NUMBER = /^\((?:[1-9]\d{0,2}(\.\d+)*[a-i]?|[a-h]|i+|i?[vx]i+|iv)\)\s+(?=[\p{L}\\$<⟨]|\d+\p{L}|\(.*\p{L})/u;
/** Roman numerals that are also variables, or √−1. */
const FACTOR = /^\((?:i?x|[ivIVX]|IX|XI)\)\s+(?=[^\s*^/=+-])/;
/** A number that would change a formula if it were a coefficient. */
const COEFFICIENT = /^\((?!1\))([\d.]+i?|i)\)/;
/** One that would if its letter stood for something. */
const LETTERED = /^\((?:[\d.]*([a-h])|i?([vx])i?)\)/;

export function itemAt(line: string): Item | undefined {
  // In a family, a letter in brackets may be a coefficient.
  const number = /^\(\p{L}\).*\b(for|where|with)\b/u.test(line) ? null : NUMBER.exec(line);
  const text = (number ?? FACTOR.exec(line))?.[0];
  return text === undefined ? undefined : { text, isNumber: number !== null, next: line[text.length] };
}

/** The letters that may be variables, numbers or names of polynomials: those outside words and commands. */
function lettersIn(texts: readonly string[]): Set<string> {
  return new Set(texts.map((text) => text.replace(/\\[a-z]+|[a-z]{4,}|\b(at|and|for)\b/gi, '')).join(''));
}

/** Judges an item among all those of a document, whose statements have these texts. */
export function itemJudge(items: readonly Item[], texts: readonly string[]): (item: Item) => ItemDoubt | undefined {
  // Most documents have no item, and an editor reads them at each keystroke.
  const letters = lettersIn(items.length > 0 ? texts : []);
  const hasNumerals = items.some(({ text, isNumber }) => isNumber && /^\([ivx]/.test(text));
  return ({ text, isNumber, next }) => {
    // Variables in brackets are usual among other factors, as in (x) (y^2 - x^3).
    if (!isNumber) return next !== '(' || hasNumerals || /^\(i\)/i.test(text) ? 'factorMayNumber' : undefined;
    const letter = LETTERED.exec(text)?.slice(1).join('') ?? '';
    return !/[<⟨]/.test(next) && (COEFFICIENT.test(text) || letters.has(letter)) ? 'numberMayMultiply' : undefined;
  };
}

/** The two ways to end the doubt, in the offsets of the item's statement. */
export function itemEdits({ text, isNumber }: Item): Edit[] {
  const span = isNumber ? { start: -text.length, end: 0 } : { start: 0, end: text.length };
  const bracket = text.trimEnd();
  // As one word, xi is no product.
  const factor = bracket.replace(/(?<=[a-z])(?=[a-z])/gi, '*');
  return [
    { ...span, title: `Remove the number ${bracket}`, text: '' },
    { ...span, title: `Multiply by ${factor}`, text: `${factor}*` },
  ];
}

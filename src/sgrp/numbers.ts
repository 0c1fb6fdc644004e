import { MAX_GENERATOR } from '../semigroup/semigroup';
import { unwrapped } from './brackets';
import { Mistake, spanOf, type Span } from './mistake';
import type { Token } from './tokens';

export interface WrittenNumber extends Span {
  readonly value: number;
}

const MAX_LIST_LENGTH = 200_000;

export function wholeNumber(token: Token): WrittenNumber {
  if (token.kind !== 'number') throw new Mistake(`Expected a number, but found "${token.text.slice(0, 30)}".`, token);
  if (token.text.includes('.')) throw new Mistake(`${token.text.slice(0, 30)} is not a whole number.`, token);
  if (Number(token.text) > MAX_GENERATOR) throw new Mistake('This number is past the limit of 1,000,000.', token);
  if (/^0\d/.test(token.text))
    throw new Mistake('This number starts with a zero. Write numbers without thousands separators.', token);
  return { value: Number(token.text), start: token.start, end: token.end };
}

/** Whole numbers separated by commas, semicolons or spaces. `20, 21, …, 39` and GAP's `20..39` are progressions. */
export function numberList(wrapped: readonly Token[]): WrittenNumber[] {
  const tokens = unwrapped(wrapped);
  const isSeparator = (token?: Token): boolean => token?.text === ',' || token?.text === ';';
  const numbers: WrittenNumber[] = [];
  let ellipsis: Token | undefined;
  for (const [i, token] of tokens.entries()) {
    const next = tokens.at(i + 1);
    if (isSeparator(token)) {
      if (i === 0 || isSeparator(next)) throw new Mistake('A number is missing beside this separator.', token);
    } else if (
      token.text === '-' &&
      next?.kind === 'number' &&
      (i === 0 || tokens[i - 1].end < token.start || isSeparator(tokens[i - 1]))
    ) {
      throw new Mistake(`-${next.text.slice(0, 30)} is a negative number.`, spanOf([token, next]));
    } else if (next?.text === '/' && tokens[i + 2]?.kind === 'number') {
      throw new Mistake('A fraction is not a whole number.', spanOf([token, tokens[i + 2]]));
    } else if (token.text === '…') ellipsis = token;
    else {
      const number = wholeNumber(token);
      if (ellipsis) fillProgression(numbers, number, ellipsis);
      ellipsis = undefined;
      numbers.push(number);
    }
  }
  if (ellipsis) throw new Mistake('The dots need a last number after them, as in 20, 21, …, 39.', ellipsis);
  checkThousands(tokens);
  return numbers;
}

function fillProgression(numbers: WrittenNumber[], end: WrittenNumber, dots: Token): void {
  const from = numbers.at(-1)?.value ?? NaN;
  const step = from - (numbers.at(-2)?.value ?? from - 1);
  // 5, 7, …, 9 may or may not hold 8, so a longer step has to be shown twice.
  const shown = step === 1 || (step > 1 && numbers.at(-3)?.value === from - 2 * step);
  if (!(shown && end.value > from && (end.value - from) % step === 0)) {
    throw new Mistake('It is not clear what the dots stand for. Write 7, 8, …, 12 or 5, 7, 9, …, 15.', dots);
  }
  if (numbers.length + (end.value - from) / step > MAX_LIST_LENGTH)
    throw new Mistake('This list is past the limit of 200,000 numbers.', dots);
  for (let value = from + step; value < end.value; value += step)
    numbers.push({ value, start: dots.start, end: dots.end });
}

/** `<1,234, 1,235>` and `<1 234, 1 235>` would otherwise be read as four generators. */
function checkThousands(tokens: readonly Token[]): void {
  const joints = tokens.flatMap((token, i) => {
    const previous = tokens[i - 1]?.kind === 'number' ? tokens[i - 1] : tokens[Math.max(0, i - 2)];
    if (token.kind !== 'number' || i === 0 || previous.kind !== 'number') return [];
    const separator = previous === tokens[i - 1] ? '' : tokens[i - 1].text;
    const tight = separator === '' || (separator === ',' && token.start === tokens[i - 1].end);
    return [
      { span: spanOf([previous, token]), tight, grouped: tight && previous.text.length < 3 && token.text.length === 3 },
    ];
  });
  const grouped = joints.find((joint) => joint.grouped);
  const inPairs =
    joints.length >= 3 && joints.length % 2 === 1 && joints.every((joint, i) => i % 2 === 1 || joint.grouped);
  if (grouped && (inPairs || joints.some((joint) => !joint.tight))) {
    throw new Mistake(
      'This could be one number or two. Leave out thousands separators, and separate all numbers alike.',
      grouped.span,
    );
  }
}

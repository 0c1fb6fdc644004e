import { commandMeaning, DECORATION, plainForm } from './characters';
import { Mistake, type Span } from './mistake';

export interface Token extends Span {
  readonly kind: 'number' | 'word' | 'symbol';
  /** In plain form: `⟨`, `\langle` and `＜` are all `<`. */
  readonly text: string;
}

const LEXEME = new RegExp(
  [
    String.raw`(?<space>[\s\p{Cf}$~&\x60]+|\\(?=\n|$)|\\\\\[[\d.]+[a-z]{2}\]|(?:\\left\s*\\\{\s*)?\\begin\{(?:array\}\{[lcr]*|aligned)\}|\\(?:begin|end|label|tag)\{[^{}]*\})`,
    String.raw`(?<dots>h\.o\.t\b\.?|higher(?:[ -]order)? terms)`,
    String.raw`\\(?<command>[A-Za-z]+|.)`,
    '(?<superscript>[⁻⁰¹²³⁴-⁹]+)',
    '(?<subscript>[₀-₉]+)',
    '(?<number>\\p{Nd}+(?:[.．٫]\\p{Nd}+)?)',
    '(?<word>(?:(?![ˆー])\\p{L})+)',
    String.raw`(?<symbol>\*\*|//|\.{2,}|\|?->|=>|==|<=|[^])`,
  ].join('|'),
  'uy',
);

/** Letters as the algebra systems spell them. Others, like `gamma` and `xi`, have a second meaning. */
const SPELLED_GREEK = /^(alpha|beta|epsilon|zeta|eta|theta|lambda|mu|nu|rho|sigma|phi|psi|omega)$/;

const LONG_SYMBOLS: Record<string, string> = {
  '**': '^',
  '//': '/',
  '->': '→',
  '|->': '→',
  '=>': '→',
  '==': '=',
  '<=': '≤',
};

/** The tokens of `text` from offset `start` on. */
export function tokenise(text: string, start: number): Token[] {
  const tokens: Token[] = [];
  LEXEME.lastIndex = start;
  for (let match = LEXEME.exec(text); match; match = LEXEME.exec(text)) {
    const span = { start: match.index, end: LEXEME.lastIndex };
    const push = (kind: Token['kind'], form: string): void => void tokens.push({ kind, text: form, ...span });
    const { space, dots, command, superscript, subscript, number, word } = match.groups as Record<
      string,
      string | undefined
    >;
    if (space !== undefined) continue;
    const plain = Array.from(match[0], plainForm).join('');
    if (dots !== undefined) push('symbol', '…');
    else if (command !== undefined) {
      if (DECORATION.test(command)) continue;
      const meaning = commandMeaning(command);
      if (!meaning) throw new Mistake(span, 'unknownCommand', command);
      push(/\p{L}/u.test(meaning) ? 'word' : 'symbol', meaning);
    } else if (superscript !== undefined || subscript !== undefined) {
      push('symbol', superscript === undefined ? '_' : '^');
      if (plain.includes('-')) throw new Mistake(span, 'negativeExponent');
      push('number', plain);
    } else if (number !== undefined) push('number', plain);
    else if (/^[Uu]nion$/.test(plain)) push('symbol', '∪');
    else if (SPELLED_GREEK.test(plain)) push('word', commandMeaning(plain) ?? plain);
    else if (word !== undefined || plain === 'sqrt') push('word', plain);
    else if (/^[�\0]$/.test(plain)) {
      throw new Mistake(span, 'lostCharacter');
    } else if (/^\d+⁄\d+$/.test(plain)) {
      const [numerator, denominator] = plain.split('⁄');
      push('number', numerator);
      push('symbol', '/');
      push('number', denominator);
    } else push('symbol', plain.startsWith('..') ? '…' : plain in LONG_SYMBOLS ? LONG_SYMBOLS[plain] : plain);
  }
  return withoutBracedWords(tokens).filter((token, i, all) => i === 0 || !isRepeatedSign(all[i - 1], token, text));
}

/** Some typesetters end a line with a sign, and start the next with it again. */
function isRepeatedSign(before: Token, sign: Token, text: string): boolean {
  return sign.text === before.text && /^[-=*]$/.test(sign.text) && /\n|\\\\/.test(text.slice(before.end, sign.start));
}

/** `\mathbb{C}` leaves `{C}`, which is just C. But in `\frac{xy}{2}` the braces hold a product together. */
function withoutBracedWords(tokens: readonly Token[]): Token[] {
  const isArgument = (i: number): boolean =>
    /^(?!at|in)..$/.test(tokens[i + 1].text) && /^(frac|sqrt|[\^_}\]])$/.test(tokens[i - 1]?.text ?? '');
  const braced = (i: number): boolean =>
    tokens[i]?.text === '{' && tokens[i + 1]?.kind === 'word' && tokens[i + 2]?.text === '}' && !isArgument(i);
  return tokens.flatMap((token, i) => {
    if (braced(i) || braced(i - 2)) return [];
    return braced(i - 1) ? [{ ...token, start: tokens[i - 1].start, end: tokens[i + 1].end }] : [token];
  });
}

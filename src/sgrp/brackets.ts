import { Mistake } from './mistake';
import type { Token } from './tokens';

const CLOSING = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
]);
const CLOSERS = new Set(CLOSING.values());
const MAX_DEPTH = 50;

export function isOpening(token: Token | undefined): boolean {
  return token !== undefined && CLOSING.has(token.text);
}

function depthChange(token: Token): number {
  return isOpening(token) ? 1 : CLOSERS.has(token.text) ? -1 : 0;
}

/** Everything else may then assume balanced brackets, and may recurse into them. */
export function checkBrackets(tokens: readonly Token[]): void {
  const open: Token[] = [];
  for (const token of tokens) {
    if (isOpening(token) && open.push(token) > MAX_DEPTH)
      throw new Mistake('Brackets are nested past the limit of 50 deep.', token);
    if (!CLOSERS.has(token.text)) continue;
    const opener = open.pop();
    if (!opener) throw new Mistake(`There is a missing bracket: nothing opens this ${token.text}.`, token);
    if (CLOSING.get(opener.text) !== token.text) {
      throw new Mistake(`There is a missing bracket: ${opener.text} is closed by ${token.text}.`, token);
    }
  }
  const unclosed = open.pop();
  if (unclosed) throw new Mistake(`There is a missing bracket: nothing closes this ${unclosed.text}.`, unclosed);
}

/** The index of the bracket that closes the one at `index`. */
export function closerOf(tokens: readonly Token[], index: number): number {
  for (let depth = 0; ; index++) if ((depth += depthChange(tokens[index])) === 0) return index;
}

/** Without any brackets that enclose all of it. */
export function unwrapped(tokens: readonly Token[]): readonly Token[] {
  while (isOpening(tokens[0]) && closerOf(tokens, 0) === tokens.length - 1) tokens = tokens.slice(1, -1);
  return tokens;
}

/** The parts between separators that lie outside all brackets. */
export function splitAt(tokens: readonly Token[], separators: string): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += depthChange(token);
    if (depth === 0 && token.kind === 'symbol' && separators.includes(token.text)) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

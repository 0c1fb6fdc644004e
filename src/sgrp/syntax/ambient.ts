// Where a paper says that its curve lives: `⊂ C^2`, `∈ C{x,y}` or `, t ∈ C`.
import { aheadOf, clauseAt } from './clauses';
import type { Token } from './tokens';

const SPACE = '(in|∈) ((?:[CKQRAP]|CC|QQ|RR)( [a-z])?( [\\^[{]| ,|$)|k [[{])';
const ELEMENT = new RegExp(`^${SPACE}`);
const PARAMETER = new RegExp(`^(,|for) \\p{L} ${SPACE}`, 'u');
const VARIABLE = String.raw`\p{L}(?:_?\d+)?`;
const LIST = new RegExp(`^${VARIABLE}(,${VARIABLE})+$`, 'u');

/** The names in `x, y` or `z_{1}, z_{2}`, if there are several. */
export function coordinatesListed(text: string): string[] | undefined {
  const list = text.replace(/[\s{}]/g, '');
  return LIST.test(list) ? list.replaceAll('_', '').split(',') : undefined;
}

function startOf(tokens: readonly Token[]): number {
  let depth = 0;
  return tokens.findIndex(({ text }, i) => {
    depth += Number('([{'.includes(text)) - Number(')]}'.includes(text));
    if (text === '⊂') return true;
    const mayStart = depth === 0 && i > 0 && /^(in|∈|,|for)$/.test(text);
    return mayStart && [ELEMENT, PARAMETER].some((pattern) => pattern.test(aheadOf(tokens, i - 1)));
  });
}

/** The other tokens, and the coordinates of that space if it names them. */
export function withoutAmbient(all: readonly Token[]): { tokens: Token[]; coordinates?: string[] } {
  const start = startOf(all);
  if (start < 0) return { tokens: [...all] };
  const clause = all.findIndex((_, i) => i > start && clauseAt(all, i));
  const end = clause < 0 ? all.length : clause;
  const space = all
    .slice(start + 1, Math.min(end, start + 50))
    .map(({ text }) => text)
    .join('');
  const listed = coordinatesListed(/^\w+[[{]+([^\]]*)[\]}]/.exec(space)?.[1] ?? '');
  const coordinates = listed ?? (/^[CKA]\^\{?3/.test(space) ? ['x', 'y', 'z'] : undefined);
  return { tokens: [...all.slice(0, start), ...all.slice(end)], coordinates };
}

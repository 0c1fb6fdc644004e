// Takes prompts and comments off the lines of a document.
import { declarationOf } from './declarations';
import { itemAt, type Item, type ItemDoubt } from './items';
import { QUOTED_NAME } from '../names';

/** Text, and where it starts in the document. Lines and columns count from 0. */
export interface Source {
  readonly line: number;
  readonly column: number;
  readonly text: string;
  /** Set if it is unclear where the formula starts or ends. */
  readonly doubt?: 'commentMayCount' | ItemDoubt;
  readonly item?: Item;
}

/** White space, and the prompt that comes along from a session. */
const LEAD = /^[\s\p{Cf}]*(?:(?:gap>|julia>|sage:|\.{4}:|>>>|>(?= +[^\s.,;#%])|i\d+ :(?= .*[=(])|In\[\d+\]:=)\s*)?/u;
/** What would go on with a formula, if `--` were a dash and `//` a division. */
const FORMULA_END = /^(--[-+\s\d^*()]*([u-z]{1,2}(?!\p{L})[-+\s\d^*()]*)+|\/\/\s*\d+\s*([-+*)].*)?)[;\s]*$/u;
/** In `1//2`, as Julia writes a fraction, the slashes start no comment. */
const COMMENT = /[#%＃％]|(?<![\w)])\/\/|\/\/(?!\d)|\/\*/;
/** Where a second statement starts on the same line. */
const NEXT_STATEMENT = /^\s*((poly|ideal|ring) |minpoly\b|\w+ *:=|\w+ *= *[A-Za-z]{4}|(?!sqrt)[A-Za-z]{4,}\()/;
const MAX_STATEMENTS = 20;

/** Macaulay2's comment starts with `--`. But `y^2 -- x^3` is a formula, as y^2 alone is no curve. */
function dashedComment(text: string): number {
  const start = text.search(/(?<=^|[\s;])--/);
  if (start < 0) return -1;
  const [before, after] = [text.slice(0, start).trimEnd(), text.slice(start + 2)];
  if (before === '') return /^(\s|-|$|\p{L}{3})/u.test(after) ? start : -1;
  // It may stand in a name.
  if (/^[\p{L} ]+$/u.test(before) && /^[\p{L} -]+[:=]/u.test(after)) return -1;
  const closed = /[;>⟩]$/.test(before) || !/[\p{L}]\s*[\^\p{N}*]/u.test(before);
  const hasBothLetters = new Set(before.replace(/^.*:|\p{L}{3,}/gu, '').match(/[u-z]/g)).size > 1;
  return closed || hasBothLetters || /(?<![\\\p{L}])(?!sqrt)\p{L}{3}/u.test(after) ? start : -1;
}

function withoutComment(text: string): string {
  const afterQuotes = QUOTED_NAME.exec(text)?.[0].length ?? 0;
  const cut = (whole: string, index: number): string => (index < 0 ? whole : whole.slice(0, index));
  // A comment between /* and */ may have more of the curve after it.
  const blanked = text.slice(afterQuotes).replace(/\/\*[^*]{0,1000}\*\//g, (comment) => ' '.repeat(comment.length));
  const rest = cut(blanked, blanked.search(COMMENT));
  return (text.slice(0, afterQuotes) + cut(rest, dashedComment(rest))).trimEnd();
}

/** What a line holds: as a rule one piece, but `ring r = 0,(x,y),ds; poly f = x2-y3;` has two. */
export function piecesOf(whole: string, line: number): Source[] {
  let column = LEAD.exec(whole)?.[0].length ?? 0;
  const item = itemAt(whole.slice(column));
  if (item?.isNumber) column += item.text.length;
  let text = withoutComment(whole.slice(column));
  const comment = whole.slice(column + text.length).trim();
  const mayCount =
    /\p{L}[\d^*]/u.test(text) && /[\p{L}\d)]$/u.test(text) && comment.length < 200 && FORMULA_END.test(comment);
  const doubt = mayCount ? 'commentMayCount' : undefined;
  const pieces: Source[] = [];
  while (text !== '') {
    const semicolon = text.indexOf(';') + 1;
    const mayEnd = semicolon > 0 && pieces.length < MAX_STATEMENTS && !QUOTED_NAME.test(text);
    const ends = mayEnd && (NEXT_STATEMENT.test(text.slice(semicolon)) || declarationOf(text.slice(0, semicolon)));
    const piece = ends ? text.slice(0, semicolon) : text;
    const content = piece.trimStart();
    pieces.push({
      line,
      column: column + piece.length - content.length,
      text: content,
      doubt: ends ? undefined : doubt,
      item: pieces.length === 0 ? item : undefined,
    });
    [column, text] = [column + piece.length, text.slice(piece.length)];
  }
  return pieces;
}

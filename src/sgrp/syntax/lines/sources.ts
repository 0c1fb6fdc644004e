// Cuts a document into the texts of its statements, which may span lines.
import { continues, outlineOf, type Outline, type Verdict } from './continuation';
import { framesAfter } from './frames';
import { itemEdits, itemJudge } from './items';
import { piecesOf, type Source } from './pieces';
import type { Edit, Span } from '../mistake';
import { MAX_DEPTH } from '../tree';

/** Lines and columns count from 0. `end` is excluded, and is a column of `endLine` if there is one. */
export interface Place {
  readonly line: number;
  readonly start: number;
  readonly endLine?: number;
  readonly end: number;
}

export interface StatementSource extends Omit<Source, 'doubt' | 'item'> {
  /** Set where the text around it may change what it means. */
  readonly doubt?: Source['doubt'] | Exclude<Verdict, boolean> | 'raisedExponents';
  /** Those that would end the doubt. */
  readonly edits?: readonly Edit[];
}

/** Comments and prompts inside a statement become spaces, so that columns stay as they are. */
function joined([first, ...rest]: readonly Source[]): Source {
  const later = rest.map(
    ({ line, column, text }, i) => '\n'.repeat(line - (rest[i - 1] ?? first).line) + ' '.repeat(column) + text,
  );
  return { line: first.line, column: first.column, text: first.text + later.join('') };
}

/** No statement runs over a blank line. */
function paragraphsOf(document: string): Outline[][] {
  const paragraphs: Source[][] = [[]];
  for (const [line, text] of document.split(/\r\n|\r|\n/).entries()) {
    if (text.trim() === '') paragraphs.push([]);
    else paragraphs[paragraphs.length - 1].push(...piecesOf(text, line));
  }
  const all = paragraphs.flat();
  const judge = itemJudge(
    all.flatMap(({ item }) => item ?? []),
    all.map(({ text }) => text),
  );
  const weighed = (piece: Source): Source =>
    piece.item ? { ...piece, doubt: piece.doubt ?? judge(piece.item) } : piece;
  return paragraphs.map((pieces) => {
    const frames = framesAfter(pieces.map(({ text }) => text));
    return pieces.map((piece, i) => outlineOf(weighed(piece), frames[i]));
  });
}

function editsFor(doubt: StatementSource['doubt'], first: Source): Edit[] {
  if (doubt === 'signMayContinue') return [{ start: 0, end: 0, title: 'Continue the line above', text: '+ ' }];
  return first.item && doubt === first.doubt && doubt !== 'commentMayCount' ? itemEdits(first.item) : [];
}

function statementsIn(pieces: readonly Outline[]): StatementSource[] {
  const statements: StatementSource[] = [];
  for (let i = 0, doubt: StatementSource['doubt']; i < pieces.length;) {
    // Macaulay2 prints the exponents of its output on a line of their own.
    if (
      /^[\d ]+$/.test(pieces[i].text) &&
      pieces[i].column > 0 &&
      /^o\d+ = .*[a-z]/.test(pieces.at(i + 1)?.text ?? '')
    ) {
      statements.push({ ...joined(pieces.slice(i, (i += 2))), doubt: 'raisedExponents' });
      continue;
    }
    const lines = [pieces[i]];
    let [depth, closed] = [pieces[i].opens, 1];
    let verdict: Verdict = false;
    for (let k = i + 1; k < pieces.length && depth <= MAX_DEPTH && pieces[k].line > pieces[k - 1].line; k++) {
      if ((verdict = continues(lines, depth, pieces[k])) !== true) break;
      lines.push(pieces[k]);
      if ((depth += pieces[k].opens) === 0) closed = lines.length;
    }
    // A bracket that never closes spoils only its own line.
    const own = lines.slice(0, closed);
    doubt ??= own.find((line) => line.doubt)?.doubt;
    statements.push({ ...joined(own), doubt, edits: editsFor(doubt, own[0]) });
    doubt = typeof verdict === 'string' ? verdict : undefined;
    i += closed;
  }
  return statements;
}

export function sourcesOf(document: string): StatementSource[] {
  return paragraphsOf(document).flatMap(statementsIn);
}

/** Turns spans in the text of a statement into places in the document. */
export function placer({ line, column, text }: StatementSource): (span: Span) => Place {
  const starts = [-column, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const position = (offset: number): [line: number, column: number] => {
    let [low, high] = [0, starts.length];
    for (let middle = high >> 1; middle > low; middle = (low + high) >> 1) {
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return [line + low, offset - starts[low]];
  };
  return (span) => {
    const [[first, start], [last, end]] = [position(span.start), position(span.end)];
    return { line: first, start, end, ...(last > first && { endLine: last }) };
  };
}

import { FORMAT_NAMES } from '../format/formats';
import { breakLines } from '../format/formula/lines';
import { listOf } from '../format/formula/terms';
import { FORM_NAMES } from '../format/latex/forms';
import { PROVED_NAMES } from '../zeta/methods';

const [INDENT, ROOM] = [20, 64];

function listed(names: readonly string[]): string {
  return breakLines(listOf(names), ROOM, ({ length }) => length + 1).join(`\n${' '.repeat(INDENT)}`);
}

export const usage = (): string => `Usage: hilbert-zeta [options] <curve | file.sgrp | results.json | ->...
       hilbert-zeta merge [options] <shard>...

Motivic Hilbert zeta functions of curve singularities.
Curves look like "x*y*(x+y)", "y^3 = x^7", E7, "(t^4, t^6 + t^7)" or "<4,5,6>",
and a family like "y^2 = x^k for k in 2..6".

What to compute:
  --refined         Zm too
  --strata          the class of every stratum
  --knot            HOMFLY-PT, Alexander and the conjectural superpolynomial
  --invariants      the curve's invariants and no series
  --max-level N     levels 0 to N, in place of 0 to the conductor
  --verify P        check the result by counting ideals over F_P
  --verify link     compare the proof with the link formula
How:
  --method M        auto, ${PROVED_NAMES.join(' or ')}, which prove; or link, a conjecture
                    that is far faster for plane curves
  --threads N       default: one for each core
  --budget N        the most tree nodes for one series; default 1e10
  --shard I/N       do part I of N, and print a partial result for merge
Output:
  --format F        ${listed(FORMAT_NAMES)}
  --form F          for LaTeX, once or more:
                    ${listed(FORM_NAMES)}
                    bare goes inside mathematics; comparison is a table of all the
                    curves, which text and csv have too
  --width W         for LaTeX: amsart, twocolumn, beamer, none, or a length like 8cm
  --symbols Q,A,L   for LaTeX; default "q,a,\\mathbb{L}"
  --order O         ascending or descending powers of L
  --help, --version

Exit status: 0 if every answer is complete, 1 if not, 2 for wrong usage.
`;

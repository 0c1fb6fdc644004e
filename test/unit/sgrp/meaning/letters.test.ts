import assert from 'node:assert/strict';
import { parseDocument } from '../../../../src/sgrp/document';
import { printSpelling } from '../../../../src/sgrp/print';
import { curveOf } from '../../../support/curves';

/** For a plain equation, other texts whose last curve it is. */
const PASTES: Record<string, string[]> = {
  'x^2*y + y^4': [
    'x2y+y4',
    'F(z_1, z_2) = z_1^2 z_2 + z_2^4',
    'f(a,b) = a^2 b + b^4',
    'x^2y + y^4 \\in \\mathbb{C}\\{x,y\\}',
    'x^2y + y^4 = 0 in C^2',
    '\\begin{equation}\\label{eq:1}\nf(x,y) = x^2y + y^4.\n\\end{equation}',
    '\\widehat{\\mathcal{O}} \\cong k[[x,y]]/(x^2y + y^4)',
    'ring r=0,(i,j),ds;\npoly f=i2j+j4;\nkill r;',
    'ring r=0,x(1..2),ds;\npoly f=x(1)^2*x(2)+x(2)^4;',
    'ring r=0,(x,y),ds;\npoly f=x2y+y2^2;',
    'hnexpansion(x2y+y4);',
    'sage: A.<x,y> = AffineSpace(QQ, 2)\nsage: C = Curve([x^2*y + y^4], A); C',
    'Affine Plane Curve over Rational Field defined by y^4 + x^2*y',
    'Ideal (y^4 + x^2*y) of Multivariate Polynomial Ring in x, y over Rational Field',
    'K.<a> = QuadraticField(2)\nR.<a,b> = QQ[]\na^2*b + b^4',
    'R = QQ[x_1..x_2]\nx_1^2*x_2 + x_2^4',
    'P<x,y> := PolynomialRing(Rationals(), 2);\nI := ideal<P | x^2*y + y^4>;',
    'quo(R, ideal(R, [x^2*y + y^4]))',
    'gap> f := x^2*y \\\n+ y^4;',
    'f = x^2 + y^3\nf(x,y)*y',
    'x^2*y - y^4*-1',
    'x^2*y + y^k where k = 4',
    'x^2*y + a*y^k, a = 1, k = 4',
    'x^2*y*z + y^4 where z = 1',
    '(1) x^2y + y^4',
    '(2a) x^2y + y^4',
    '(a) x^2y + y^4 at (0, 0) # a cusp and a line',
    '(2y) (x^2/2 + y^3/2)',
    '\\[\n(x^2 + y^3)\n(y) = 0\n\\]',
    '\\begin{equation}\nf = 2y^4 + x^2y\n-y^4.\n\\end{equation}',
    'f = x^2y + 2y^4 - \\\\\n- y^4',
    '(x + y2)2 + x2y − x2 − 2xy2',
    'ring r=0,(x,y),ds; poly f=x2y+y4; milnor(f);',
    'f := x^2*y + y^4:',
    'ring r=0,(x,y),ds;\nint n=1;\nqring q=std(x2y+y4);',
    'f[1] =x2y+y4;',
    'def L=hnexpansion(x2y+y4,"ess");',
    'S.<a,b> = R.quotient(x^2*y + y^4)',
    'Q, _ = quo(R, ideal(R, [x^2*y + y^4]))',
    'X = spec(R, ideal(R, x^2*y + y^4));',
    'f = x^2y + y^4 \\in \\mathbb{C}\\{x\\}[y]',
    'C \\equiv x^2y + y^4 = 0',
    '`x^2y + y^4`',
  ],
  X9: ['\\tilde{E}_7', 'Ẽ7'],
  J10: ['\\widetilde{E}_8'],
  'T(2,5,6)': ['Y^1_{1,2}'],
  D5: ['D_5^+'],
  'y^2 - i*x^2': [
    'y^2 - ii*x^2',
    'y^2 - \\imath x^2',
    'K<w> := CyclotomicField(4);\ny^2 - w*x^2',
    'K = toField(QQ[a]/(a^2+1))\ny^2 - a*x^2',
    'R.<a> = QQ[]\nK.<alpha> = NumberField(a^2 + 1)\ny^2 - alpha*x^2',
    'ring r=(0,a),(x,y),ds;\nminpoly=a2+1;\npoly f=y2-ax2+axy-axy;',
    'a = y - x^2\ny^2 - a*x^2 where a^2 = -1',
  ],
  'y^2 - x^3 at (4, 8)': [
    'y^2 = x^3 at the point P = (4, 8)',
    'y^2 = x^3 at (y, x) = (8, 4)',
    'f(y, x) = y^2 - x^3 at (8, 4)',
    '\\{(y, x) : y^2 = x^3\\} at (8, 4)',
    'R = QQ[y,x]\ny^2 - x^3 at (8, 4)',
  ],
  '2*x*y - x^3 - y^3': ['2st = s^3 + t^3', '2ab = a^3 + b^3', '2*y1*y2 - y1^3 - y2^3'],
  '(t^2, t^3) ∪ (t, 0)': [
    '\\{(t^2,t^3) \\mid t \\in \\mathbb{C}\\} \\bigcup \\{(t,0)\\}',
    '(t^2, t^3) Union (t, 0), t \\in \\mathbb{C}',
  ],
};

/** Texts whose last curve could be another, by the code of their warning. */
const DOUBTFUL = {
  moreCoordinates: ['ring r=0,(x,y,z),ds;\npoly f=x2-y3;', 'f(x,y,z) = xy', '\\{xy = 0\\} \\subset C^3'],
  undeclared: ['ring r=(0,t),(x,y),ds;\npoly f=x2+t*x;', 'k[[x,y]]/(x^2 - z^3)'],
  namedAbove: ['t = x^2 - y^3\nt^2 + x^7', 'a = y^2 - x^3\na^2 = b^5'],
  generatorOne: ['P = (1, 0)'],
  commentMayCount: ['f = y^2 - x^5 -- + x^3', 'f = y^2 - x^2*y + x^4 // 4'],
  numberMayMultiply: [
    '(1.1) y2 − 2x2y + x4 − x5 = 0',
    '(i) y^2 = x^3',
    '(2) x^2y + y^4',
    '(4) x^2 - 4xy + y^2 - x^5',
    '(2i) xy + x^2 - y^2 + x^3',
    '(a) (b^2 - a^3)',
    '(2a) (b^2 - a^3)',
    'minpoly = a2+1;\n(2a) xy + x^2 - y^2 + x^3',
    'f = x^2 - y^3\n\n(f) (x + y)',
    '(xi) y + x^2 + y^3',
    '(iv) u + u^2 + v^3',
  ],
  factorMayNumber: [
    '(x) y^2 = x^3',
    '(ix) y^2 = x^3',
    '(v) u^2 = v^3',
    '(viii) E6\n(x) (y^2 - x^3)',
    '(i) x^2 + 2xy + y^2 + x^k for k in 3..4',
    '(I) (x + y)^2 - y^2 + x^3',
  ],
  roundedDecimal: ['y^2 = 0.333x^2', '(t^2, 1.41421t^3)'],
  secondReading: ['(t - 1)^2 = x^3 at (0, 1)', 'f = (y - x)(y + x) = y^2 + x^2 + x*y'],
};

/** Texts whose last line would be misread if it gave a curve. */
const REFUSED = {
  unknownLetter: [
    'y^2 = x^2(x + \\lambda)',
    'y^2 - t*x^3',
    'y^2 = 1e-3*x^3',
    'y - ax = x^2 + y^3',
    'f = x^2 - y^3\nf += x\nf*x',
    'f = x^2 - y^3\nf = y^2 - x^k for k in {0}\nf*x',
  ],
  unknownWord: ['xi^2 + y^3', 'yy^2 - xx^3', 'ring r=0,(x,y),ds;\npoly f=var(2)^2-var(1)^3;'],
  surface: ['xyz = x^3 + y^3', 'y^2z = x^3 at (0:0:1)'],
  notReduced: ['ring r=0,(d,e),ds;\npoly f=e6;'],
  unclearArguments: ['f = x^2 - y^3\nf(x + y)', 'f = x^2 - y^3\nf(y, x)*x'],
  unreadField: ['K.<a> = QuadraticField(2)\nK.<a> = NumberField(f)\ny^2 - a*x^2'],
  unclearExponent: ['y2 = x2k for k in 1..2'],
  severalEquations: ['xy = xz = yz = 0'],
  severalPlaneEquations: ['k[[x,y]]/(x^2, xy)'],
  missingSign: ['(y^2 - x^3)2 - x^7'],
  knotNumber: ['3_1', '8_{19}'],
  unionSign: ['(t, 0) and (0, t)', '(t, 0) U (0, t)'],
};

const said = (text: string) =>
  parseDocument(text)
    .diagnostics.filter(({ severity }) => severity !== 'hint')
    .map(({ severity, code }) => `${severity} ${code}`);

describe('the letters of an equation', () => {
  it('are understood in what papers and systems print', () => {
    for (const [plain, texts] of Object.entries(PASTES)) {
      for (const text of texts) {
        assert.deepEqual(said(text), [], text);
        assert.equal(printSpelling(parseDocument(text).curves.at(-1)!.curve), printSpelling(curveOf(plain)), text);
      }
    }
  });

  it('get a warning where they could mean something else', () => {
    for (const [code, texts] of Object.entries(DOUBTFUL)) {
      for (const text of texts) assert.deepEqual(said(text), [`warning ${code}`], text);
    }
  });

  it('can have a doubtful first bracket removed, or made a factor', () => {
    const fixed = (text: string) =>
      parseDocument(text).diagnostics[0].fixes.map((fix) => text.slice(0, fix.start) + fix.text + text.slice(fix.end));
    assert.deepEqual(fixed('  (2i)  xy + x^3 - y^2'), ['  xy + x^3 - y^2', '  (2i)*xy + x^3 - y^2']);
    assert.deepEqual(fixed('> (x) y^2 = x^3'), ['> y^2 = x^3', '> (x)*y^2 = x^3']);
    for (const text of [...fixed('(xi) y + x^2'), ...fixed('(ix) y^2 = x^3'), '(x) (y^2 - x^3)', '(iv) y^2 = x^3'])
      assert.deepEqual(said(text), [], text);
  });

  it('are never guessed', () => {
    for (const [code, texts] of Object.entries(REFUSED)) {
      for (const text of texts) {
        const last = text.split('\n').length - 1;
        assert.equal(said(text).at(-1), `error ${code}`, text);
        assert.ok(!parseDocument(text).curves.some(({ line }) => line === last), text);
      }
    }
  });

  it('leave names and bare exponents as they are', () => {
    const text = 'E6\nunion = A2\nfamily for k = 3, 4\nxyz = u^2 - v^3\nst = s^2 = t^3\nC[[x^2, x1 + x3]]';
    const names = parseDocument(text).curves.map(({ curve }) => curve.name);
    assert.deepEqual([names, said(text)], [[null, 'union', 'family for k', 'xyz', 'st', null], []]);
  });

  it('lead from a projective curve to its charts', () => {
    const fixes = (text: string) => parseDocument(text).diagnostics[0].fixes.map((fix) => fix.text);
    assert.deepEqual(fixes('y^2*z = x^3'), ['y^2*z = x^3 where z = 1', 'y^2*z = x^3 where y = 1']);
    assert.deepEqual(fixes('z = x*y'), []);
  });
});

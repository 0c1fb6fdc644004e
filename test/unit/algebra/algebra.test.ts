import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Effort, withinEffort } from '../../../src/algebra/effort';
import { divide, properFactor, repeatedFactor, squareRoot } from '../../../src/algebra/factor';
import { hasGradingWithWeightOne } from '../../../src/algebra/grading';
import { addClass } from '../../../src/algebra/motivicClass';
import { addMultiple, addProduct } from '../../../src/algebra/polynomial';
import * as Q from '../../../src/algebra/rational';
import { staysNarrow } from '../../../src/algebra/series';
import { checkProperty } from '../../support/curves';
import { polynomial, polynomials } from '../../support/polynomials';

const effort = new Effort(Infinity);

describe('algebra', () => {
  it('sees a level pass 2^53 where the numerator does not', () => {
    // Level ℓ of c/(1 − q)³ is c(ℓ + 1)(ℓ + 2)/2, and that is 120c at 14 and 136c at 15.
    for (const value of [[0, 2 ** 46], { 2: [-(2 ** 46)] }]) {
      const series = { kind: 'rational', numerator: [value], poles: 3 } as const;
      assert.deepEqual(
        [0, 14, 15].map((level) => staysNarrow(series, level)),
        [true, true, false],
      );
    }
  });

  it('keeps rationals exact past 2^53', () => {
    assert.equal(Q.printRational(Q.add(Number.MAX_SAFE_INTEGER, 2)), '9007199254740993');
    assert.equal(Q.printRational(Q.multiply(2 ** 40 + 1, 2 ** 40 + 1)), `${(2n ** 40n + 1n) ** 2n}`);
    const rationals = fc
      .tuple(fc.bigInt(-(2n ** 70n), 2n ** 70n), fc.bigInt(1n, 2n ** 60n))
      .map(([n, d]) => Q.fraction(n, d));
    checkProperty(fc.tuple(rationals, rationals, rationals), 200, ([a, b, c]) => {
      assert.deepEqual(Q.multiply(a, Q.add(b, c)), Q.add(Q.add(Q.multiply(a, b), Q.multiply(a, c)), 0));
      assert.ok(Q.add(a, Q.negate(a)) === 0);
      assert.ok(a === 0 || Q.multiply(a, Q.invert(a)) === 1);
    });
  });

  it('keeps coefficients past 2^53 exact', () => {
    const wide = addProduct([1], [2 ** 40], [2 ** 40, -3]);
    assert.deepEqual(wide, [`${2n ** 80n + 1n}`, -3 * 2 ** 40]);
    assert.deepEqual(addMultiple(wide, [2 ** 40], -(2 ** 40)), [1, -3 * 2 ** 40]);
  });

  it('carries unknowns linearly, and drops those that cancel', () => {
    const x = { known: [1], unknowns: { X1: [0, 1] } };
    assert.deepEqual(addClass([2], x, [-1, 1]), { known: [1, 1], unknowns: { X1: [0, -1, 1] } });
    assert.deepEqual(addClass(x, { known: [], unknowns: { X1: [0, 1] } }, [-1]), [1]);
  });

  it('undoes products and squares', () => {
    checkProperty(fc.tuple(polynomials(3), polynomials(3)), 150, ([f, g]) => {
      assert.equal(divide(f.times(g, effort), g, effort)!.key(), f.key());
      assert.equal(squareRoot(f.times(f, effort), effort)!.monic().key(), f.monic().key());
      if (f.isNonzeroConstant()) return;
      const multiple = f.times(f, effort).times(g, effort);
      const h = repeatedFactor(multiple, effort)!;
      assert.ok(!h.isNonzeroConstant() && divide(multiple, h.times(h, effort), effort));
    });
  });

  it('splits a quadratic only if its discriminant is a square over ℚ', () => {
    assert.ok(divide(polynomial('aa - 4bb'), properFactor(polynomial('aa - 4bb'), effort)!, effort));
    assert.equal(properFactor(polynomial('aa - 2bb'), effort), undefined);
    assert.equal(properFactor(polynomial('aa + bb'), effort), undefined);
  });

  it('finds gradings', () => {
    assert.ok(!hasGradingWithWeightOne([polynomial('aa - bbb')], '\0', effort));
    assert.ok(hasGradingWithWeightOne([polynomial('aa - b')], '\0', effort));
    assert.ok(!hasGradingWithWeightOne([polynomial('aa - b')], '\x01', effort));
    assert.ok(!hasGradingWithWeightOne([polynomial('aa - b'), polynomial('a - b')], '\0', effort));
  });

  it('stops expressions that grow without bound', () => {
    const grow = (bounded: Effort) => {
      for (let f = polynomial('a + b + c + 1'); ;) f = f.times(f, bounded);
    };
    assert.equal(withinEffort(100_000, grow), undefined);
  });
});

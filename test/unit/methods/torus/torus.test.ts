import assert from 'node:assert/strict';
import fc from 'fast-check';
import { gcd, range } from '../../../../src/algebra/integers';
import { TorusCounter } from '../../../../src/methods/torus/torusCounter';
import { at, byDefinition, checkProperty, coprimePairs, resultOf, walkedLevels } from '../../../support/curves';
import { plainWalk } from '../../../support/plainWalk';

function partitions(n: number, largest = n): number[][] {
  return n === 0
    ? [[]]
    : range(1, Math.min(n, largest) + 1).flatMap((part) => partitions(n - part, part).map((rest) => [part, ...rest]));
}

function binomial(n: number, k: number): number {
  return k === 0 ? 1 : Math.round((binomial(n - 1, k - 1) * n) / k);
}

describe('the torus walk (slow)', () => {
  it('equals the general walk over all levels, on random curves', () => {
    checkProperty(coprimePairs(6, 13), 15, ([p, q]) => {
      const [text, c] = [`<${p},${q}>`, (p - 1) * (q - 1)];
      const result = resultOf(text, { refined: true, maxLevel: c + 2 });
      const [classes, refined] = [false, true].map((byM) => byDefinition(text, c + 2, byM));
      assert.deepEqual(
        [result.classes, result.refined, resultOf(text).classes],
        [classes, refined, classes.slice(0, c + 1)],
      );
      assert.deepEqual(walkedLevels(text, 'torus', true, c + 2), refined);
    });
  });

  it('equals the general walk wherever p, q or p + q crosses a word boundary', () => {
    for (const boundary of [32, 64, 128]) {
      for (const q of range(boundary - 5, boundary + 3)) {
        const shapes = [
          [2, q + 1],
          [3, boundary === 128 ? 70 : 2 * q],
          [4, 36],
          [q - 1, 12],
        ];
        for (const [p, maxLevel] of shapes.filter(([rows]) => gcd(rows, q) === 1)) {
          const text = `<${p},${q}>`;
          assert.deepEqual(walkedLevels(text, 'torus', true, maxLevel), byDefinition(text, maxLevel, true), text);
          assert.deepEqual(walkedLevels(text, 'torus', false, maxLevel), byDefinition(text, maxLevel, false), text);
        }
      }
    }
  });

  it('equals the plain walk on larger curves', () => {
    for (const [p, q] of [
      [11, 12],
      [5, 63],
      [4, 65],
      [3, 131],
      [4, 129],
    ]) {
      const classes = plainWalk(p, q);
      assert.deepEqual(resultOf(`<${p},${q}>`).classes.slice(0, classes.length), classes);
      assert.deepEqual(resultOf(`<${p},${q}>`, { refined: true }).classes.slice(0, classes.length), classes);
    }
  });

  it('gives the same Zm however often its counters are drained', () => {
    for (const generators of [
      [7, 9],
      [3, 67],
    ]) {
      const counter = new TorusCounter(generators, 24, true, 2048);
      counter.count({ prefix: [], alone: false });
      assert.deepEqual(counter.tally().levels, byDefinition(`<${generators}>`, 24, true));
    }
  });

  it('counts a curve alike whatever had its memory before, or is counted beside it', () => {
    const walks = fc.record({
      generators: fc.oneof(coprimePairs(6, 13), fc.constantFrom([3, 67], [2, 71])),
      level: fc.integer({ min: 0, max: 20 }),
      refined: fc.boolean(),
    });
    checkProperty(fc.array(walks, { minLength: 2, maxLength: 3 }), 25, (group) => {
      const counters = group.map(
        ({ generators, level, refined }) => new TorusCounter(generators, level, refined, 4096),
      );
      for (const counter of counters) counter.count({ prefix: [], alone: false });
      for (const [i, { generators, level, refined }] of group.entries()) {
        const levels = counters[i].tally().levels.map((byM) => (refined ? byM : byM.any));
        assert.deepEqual(levels, byDefinition(`<${generators}>`, level, refined));
        assert.throws(() => counters[i].count({ prefix: [], alone: false }), /after its tally/);
      }
    });
  });

  it('has a rational Catalan number of strata in the stable class, even 2,000 levels deep', () => {
    for (const [p, q] of [
      [2, 2001],
      [12, 13],
      [3, 200],
    ])
      assert.equal(at(resultOf(`<${p},${q}>`).classes.at(-1), 1), binomial(p + q, p) / (p + q));
  });

  it('counts partitions in the first levels of ⟨1000,1001⟩', () => {
    const expected = range(0, 26).map((level) =>
      range(0, Math.max(1, level)).map((k) => partitions(level).filter(({ length }) => level - length === k).length),
    );
    assert.deepEqual(resultOf('<1000,1001>', { maxLevel: 25 }).classes, expected);
  });

  it('loses nothing by walking a smaller curve for the first levels', () => {
    checkProperty(fc.tuple(coprimePairs(14, 30), fc.nat(13)), 60, ([[p, q], maxLevel]) => {
      assert.deepEqual(
        resultOf(`<${p},${q}>`, { maxLevel, refined: true }).refined,
        byDefinition(`<${p},${q}>`, maxLevel, true),
      );
    });
  });

  it('gives 1/(1 − q) for a smooth curve', () => {
    const { classes, refined, knot } = resultOf('y = x^2', { knot: true, maxLevel: 2 });
    assert.deepEqual(
      [classes, refined, knot.homfly],
      [[[1], [1], [1]], [{ 1: [1] }, { 1: [1] }, { 1: [1] }], [[1, 0, 0]]],
    );
  });
});

describe('a plane branch with two generators and higher terms', () => {
  it('has the strata that elimination finds, class by class and for each m (slow)', () => {
    const terms = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 4, maxLength: 4 });
    checkProperty(fc.tuple(coprimePairs(5, 9), terms), 15, ([[p, q], higher]) => {
      const text = `(t^${p}, t^${q} ${higher.map((c, k) => `+ (${c})t^${q + k + 1}`).join(' ')})`;
      const [tree, elimination] = (['auto', 'elimination'] as const).map((method) =>
        resultOf(text, { method, refined: true, strata: true }),
      );
      assert.deepEqual([tree.method, tree.refinedMethod, elimination.method], ['tree', 'tree', 'elimination']);
      for (const field of ['classes', 'refined', 'strata']) assert.deepEqual(tree[field], elimination[field], text);
    });
  });

  it('takes the tree when it is given by an equation', () => {
    const { method, refined } = resultOf('(y - x)^3 = x^7 + x^5*(y - x)', { refined: true });
    assert.deepEqual([method, refined], ['tree', resultOf('<3,7>', { refined: true }).refined]);
  });
});

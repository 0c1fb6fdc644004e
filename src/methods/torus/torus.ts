// Assumes: one branch with Γ = ⟨p,q⟩, or a smooth one. Its strata have the linear parts of those of y^p = x^q. These
// close no cycle, so they solve every equation, whatever the higher terms.
// Source: Algorithms 1 and 5 to 7 of Chen, Mourtada and Zhu. Each stratum is an affine space, cut by a matrix's rank.
// Example: the cusp ⟨2,3⟩ has one point at each of levels 0 and 1, and so P = 1 + 𝕃q².
import type { RefinedClass } from '../../algebra/motivicClass';
import { monomial, type Polynomial } from '../../algebra/polynomial';
import { isSemigroupRing } from '../../curve/branch';
import { orRefusal, Refusal } from '../../refusals/refusal';
import { Semigroup } from '../../semigroup/semigroup';
import type { Semimodule } from '../../semigroup/semimodule';
import { Tuple } from '../../semigroup/tuple';
import type { Pass } from '../method';
import { classesByRank } from '../ranks';
import { exponent, syzygiesBelow, TREE, treeObstacle } from '../treeFormula';
import { ANY_M, estimateWalk, subtreesOf, WALK, walkedLevel, type WalkCounter, type WalkMethod } from '../walk';
import { plainCounter } from './plainCounter';
import { generatingSubsets } from './subsets';
import { arenaFor, smallestEquivalent, TorusCounter } from './torusCounter';

function exponentsOf(pass: Pass): [number, number] {
  return smallestEquivalent(pass.invariants.branches[0].generators, walkedLevel(pass));
}

function classOf(module: Semimodule): Polynomial {
  return monomial(exponent(module));
}

function refinedOf(module: Semimodule): RefinedClass {
  return classesByRank(exponent(module), syzygiesBelow(module));
}

function counter(pass: Pass): WalkCounter {
  const [exponents, maxLevel, refined] = [exponentsOf(pass), walkedLevel(pass), pass.goal === 'zm'];
  const tuned = orRefusal(() => new TorusCounter(exponents, maxLevel, refined, arenaFor(pass.size)));
  if (!(tuned instanceof Refusal)) return tuned;
  const classesOf = refined ? refinedOf : (module: Semimodule) => ({ [ANY_M]: classOf(module) });
  return plainCounter(Semigroup.generatedBy(exponents), maxLevel, classesOf);
}

export const torus = {
  ...WALK,
  ...TREE,
  id: 'torus',
  zmGivesZ: true,

  holds({ curve, invariants, goal }) {
    const { branches, conductor } = invariants;
    if (branches.length > 1 || branches[0].generators.length > 2) return treeObstacle(goal);
    const singular = isSemigroupRing(curve)
      ? 'y^n = x^k with n and k coprime'
      : 'a branch whose semigroup has two generators';
    const shape = conductor === 0 ? 'smooth' : singular;
    const consequence =
      goal === 'zm'
        ? 'the rank formula gives the number of generators on each stratum'
        : 'every stratum is an affine space';
    return { reason: `The curve is ${shape}, so ${consequence}.` };
  },

  estimate: (question) => estimateWalk(question, 1),
  parts: (pass, machines) => subtreesOf(pass, machines, Tuple.whole(Semigroup.generatedBy(exponentsOf(pass)))),
  counter,
  strata: () => ({
    classOf: ({ parts }) => classOf(parts[0]),
    refinedOf: ({ parts }) => refinedOf(parts[0]),
    subsetsOf: ({ parts }) => generatingSubsets(parts[0]),
  }),
} as const satisfies WalkMethod;

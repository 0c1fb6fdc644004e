// The readable definition of the tree method. The tuned walks are tested against it.
import { sum } from '../algebra/integers';
import { because } from '../refusals/refusal';
import type { Semimodule } from '../semigroup/semimodule';
import type { Question, Verdict } from './method';

export const TREE = { name: 'tree', title: 'the tree method' } as const;

export function treeObstacle(goal: Question['goal']): Verdict {
  return { obstacle: goal === 'zm' ? because('noRankFormula') : because('noTreeFormula') };
}

function countBelow(numbers: readonly number[], x: number): number {
  return numbers.filter((n) => n < x).length;
}

/** The N of [C^[Δ]] = 𝕃^N: over the holes h, the sum of β(h) = #{γ_i < h} − #{σ_j < h} (Algorithm 1). */
export function exponent(module: Semimodule): number {
  const pairsWithHoles = (numbers: readonly number[]): number => sum(numbers.map((x) => module.holesAbove(x)));
  return pairsWithHoles(module.generators()) - pairsWithHoles(module.syzygies());
}

/** For each generator γ_i, the number s_i of syzygies below it. */
export function syzygiesBelow(module: Semimodule): number[] {
  const syzygies = module.syzygies();
  return module.generators().map((generator) => countBelow(syzygies, generator));
}

import { last } from '../algebra/integers';
import type { Semigroup } from './semigroup';
import { Semimodule } from './semimodule';
import { children } from './tree';

/** The sizes of the sets D_ℓ from ℓ = 0. */
export interface TreeSize {
  readonly byLevel: readonly number[];
  /** False if the sizes are estimates. */
  readonly exact: boolean;
}

const SAMPLE_SIZE = 600;
const SAMPLING_STEPS = 40_000_000;

export function treeSize(semigroup: Semigroup, maxLevel: number): TreeSize {
  if (semigroup.generators.length !== 2) return sampledSize(semigroup, maxLevel);
  const byLevel = staircaseCounts(semigroup.generators[0], semigroup.generators[1], maxLevel);
  return { byLevel, exact: byLevel.every(Number.isSafeInteger) };
}

/** The last level through which the tree has at most `strata` nodes. */
export function levelsWithin({ byLevel }: TreeSize, strata: number): number {
  let total = 0;
  const first = byLevel.findIndex((count) => (total += count) > strata);
  return Math.max(0, (first < 0 ? byLevel.length : first) - 1);
}

/** Σ |D_ℓ| x^ℓ = ∏_{i<p} (1 − x^{q+i}) / ∏_{i≤p} (1 − x^i): partitions with p rows, at most q apart in length. */
function staircaseCounts(p: number, q: number, maxLevel: number): number[] {
  const counts = new Array<bigint>(maxLevel + 1).fill(0n);
  counts[0] = 1n;
  for (let i = 1; i <= Math.min(p, maxLevel); i++) {
    for (let l = i; l <= maxLevel; l++) counts[l] += counts[l - i];
    if (i < p) for (let l = maxLevel; l >= q + i; l--) counts[l] -= counts[l - q - i];
  }
  return counts.map(Number);
}

/**
 * Goes down level by level with a weighted sample. A node is kept with probability proportional to its weight
 * times a guess at its offspring, since a few nodes with many children carry most of the tree.
 */
function sampledSize(semigroup: Semigroup, maxLevel: number): TreeSize {
  const stepsPerNode = semigroup.multiplicity * (semigroup.generators.length + 8);
  const byLevel = [1];
  let sample = [{ module: Semimodule.whole(semigroup), weight: 1 }];
  let [steps, exact] = [0, true];
  while (byLevel.length <= maxLevel) {
    const next: typeof sample = [];
    for (const { module, weight } of sample) {
      steps += stepsPerNode + semigroup.multiplicity * module.generators().length;
      if (steps > SAMPLING_STEPS) return { byLevel: extrapolated(byLevel, maxLevel), exact: false };
      for (const child of children(module)) next.push({ module: child, weight });
    }
    byLevel.push(Math.round(next.reduce((total, { weight }) => total + weight, 0)));
    if (byLevel.length > maxLevel) break;
    const affordable = Math.max(40, Math.min(SAMPLE_SIZE, SAMPLING_STEPS / (4 * stepsPerNode * maxLevel)));
    const thin = next.length > affordable;
    exact &&= !thin;
    sample = thin ? resample(next, affordable) : next;
  }
  return { byLevel, exact };
}

/** Where even sampling is too slow, the tree is taken to go on growing as it last did, and at least to double. */
function extrapolated(byLevel: number[], maxLevel: number): number[] {
  const growth = Math.max(2, last(byLevel) / (byLevel.at(-2) ?? 1));
  while (byLevel.length <= maxLevel) byLevel.push(last(byLevel) * growth);
  return byLevel;
}

/** Systematic resampling: no randomness, so that an estimate is the same on every run. */
function resample<T extends { module: Semimodule; weight: number }>(nodes: T[], size: number): T[] {
  const importance = nodes.map(({ module, weight }) => {
    // Holes below the least generator cost nothing: the fewer generators are settled, the larger the subtree.
    const open = module.apery.filter((w) => w > module.frobenius).length;
    return weight * 2 ** Math.min(500, open / 2);
  });
  const spacing = importance.reduce((a, b) => a + b) / size;
  let position = spacing / 2;
  return nodes.flatMap((node, i) => {
    if (importance[i] >= spacing) return [node];
    position += importance[i];
    if (position < spacing) return [];
    position -= spacing;
    return [{ ...node, weight: (node.weight * spacing) / importance[i] }];
  });
}

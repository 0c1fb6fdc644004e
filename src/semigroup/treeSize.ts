import { last, range, sum } from '../algebra/integers';
import type { Semimodule } from './semimodule';
import type { Tuple } from './tuple';

/** The sizes of the sets D_ℓ from ℓ = 0. */
export interface TreeSize {
  readonly byLevel: readonly number[];
  /** False if the sizes are estimates. */
  readonly exact: boolean;
}

/** The deepest level that is ever walked, and so the largest conductor of a full series. */
export const MAX_LEVEL = 2_000;
const SAMPLE_SIZE = 600;
const SAMPLING_STEPS = 40_000_000;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** The parts of a tuple are chosen independently, so the sizes are those of the branches, multiplied as series. */
export function treeSize(root: Tuple, maxLevel: number): TreeSize {
  return root.parts
    .map((values) => sizeOnBranch(values, maxLevel))
    .reduce((a, b) => {
      const byLevel = a.byLevel.map((_, l) => sum(range(0, l + 1).map((k) => a.byLevel[k] * b.byLevel[l - k])));
      return { byLevel, exact: a.exact && b.exact && byLevel.every(Number.isSafeInteger) };
    });
}

function sizeOnBranch(values: Semimodule, maxLevel: number): TreeSize {
  const { generators } = values.semigroup;
  if (generators.length > 2 || values.generators().length > 1) return sampledSize(values, maxLevel);
  const byLevel = staircaseCounts(generators[0], generators.at(1) ?? 2, maxLevel);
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

/** A node that stands for `weight` nodes of its level. */
interface Sampled {
  readonly node: Semimodule;
  /** The last one made, or −1. The node's children delete the generators above it. */
  readonly hole: number;
  readonly weight: number;
}

/** The children of a sample, as lists of numbers. Most are thinned out, so a node is made only if it stays. */
interface Offspring {
  /** Places in the sample. */
  readonly parents: number[];
  readonly holes: number[];
  /** Its later siblings, whose generators are still its own to delete, and its residue classes past the hole. */
  readonly open: number[];
}

/** Goes down level by level with a weighted sample, which is the whole level for as long as that is small. */
function sampledSize(root: Semimodule, maxLevel: number): TreeSize {
  const { multiplicity, generators } = root.semigroup;
  const stepsPerNode = multiplicity * (generators.length + 8);
  const affordable = Math.max(40, Math.min(SAMPLE_SIZE, SAMPLING_STEPS / (4 * stepsPerNode * maxLevel)));
  const byLevel = [1];
  let sample: Sampled[] = [{ node: root, hole: -1, weight: 1 }];
  let [steps, exact] = [0, true];
  while (byLevel.length <= maxLevel) {
    const offspring: Offspring = { parents: [], holes: [], open: [] };
    for (let parent = 0; parent < sample.length; parent++) {
      const count = addChildren(offspring, sample[parent], parent);
      steps += stepsPerNode + 8 * multiplicity * count;
      if (steps > SAMPLING_STEPS) return { byLevel: extrapolated(byLevel, maxLevel, generators.length), exact: false };
    }
    let total = 0;
    for (let i = 0; i < offspring.parents.length; i++) total += sample[offspring.parents[i]].weight;
    if (byLevel.push(Math.round(total)) > maxLevel) break;
    exact &&= offspring.holes.length <= affordable;
    sample = thinned(sample, offspring, affordable, byLevel.length);
  }
  return { byLevel, exact };
}

function addChildren({ parents, holes, open }: Offspring, { node, hole }: Sampled, parent: number): number {
  const [edges, { apery }] = [node.generatorsAbove(hole), node];
  for (let i = 0; i < edges.length; i++) {
    let classes = 0;
    for (let r = 0; r < apery.length; r++) if (apery[r] >= edges[i]) classes++;
    parents.push(parent);
    holes.push(edges[i]);
    open.push(edges.length - 1 - i + classes);
  }
  return edges.length;
}

/** Where even sampling is too slow, the tree is taken to go on growing as it last did. Level 2 has e nodes. */
function extrapolated(byLevel: number[], maxLevel: number, e: number): number[] {
  if (byLevel.length === 1) byLevel.push(1);
  const growth = byLevel.length === 2 ? e : Math.max(1, last(byLevel) / byLevel[byLevel.length - 2]);
  while (byLevel.length <= maxLevel) byLevel.push(last(byLevel) * growth);
  return byLevel.slice(0, maxLevel + 1);
}

/**
 * Stratified sampling. The few nodes with many generators and residue classes still open carry most of the tree, so nodes are
 * grouped by that number, and each group keeps its total weight. The offsets depend on the level alone, so an
 * estimate is the same on every run.
 */
function thinned(
  sample: readonly Sampled[],
  { parents, holes, open }: Offspring,
  size: number,
  level: number,
): Sampled[] {
  const weightOf = (i: number): number => sample[parents[i]].weight;
  const child = (i: number, weight = weightOf(i)): Sampled => ({
    node: sample[parents[i]].node.without(holes[i]),
    hole: holes[i],
    weight,
  });
  if (holes.length <= size) return holes.map((_, i) => child(i));
  const groups = new Map<number, number[]>();
  for (let i = 0; i < open.length; i++) if (!groups.get(open[i])?.push(i)) groups.set(open[i], [i]);
  const share = Math.ceil(size / groups.size);
  return [...groups.values()].flatMap((group) => {
    if (group.length <= share) return group.map((i) => child(i));
    const spacing = sum(group.map(weightOf)) / share;
    const kept: Sampled[] = [];
    let position = (level * GOLDEN_RATIO) % 1;
    for (const i of group) {
      const hits = Math.floor((position += weightOf(i) / spacing));
      position -= hits;
      if (hits > 0) kept.push(child(i, hits * spacing));
    }
    return kept;
  });
}

import type { Semigroup } from './semigroup';
import { Semimodule } from './semimodule';
import { walk } from './tree';

/** The semimodules whose least generators are `prefix`. If `alone`, only the one with no further generator. */
export interface Subtree {
  readonly prefix: readonly number[];
  readonly alone: boolean;
}

/**
 * Partitions levels 0…maxLevel into about `count` subtrees or more, the same way on every machine.
 * Cutting at a level would leave most of the tree under one node; fixing generators does not.
 */
export function splitTree(semigroup: Semigroup, maxLevel: number, count: number): Subtree[] {
  const done: Subtree[] = [];
  let open: (readonly number[])[] = [[]];
  while (open.length > 0 && open.length < count) {
    open = open.flatMap((prefix) => {
      const next = nextGenerators(semigroup, prefix, maxLevel);
      if (next.complete) done.push({ prefix, alone: true });
      return next.candidates.map((generator) => [...prefix, generator]);
    });
  }
  return [...open.map((prefix) => ({ prefix, alone: false })), ...done];
}

/** The possible next generators, and whether the prefix alone generates a semimodule of a level in range. */
function nextGenerators(
  semigroup: Semigroup,
  prefix: readonly number[],
  maxLevel: number,
): { candidates: number[]; complete: boolean } {
  const end = prefix.length > 0 ? prefix[0] + semigroup.conductor : Infinity;
  const settled = prefix.at(-1) ?? -1;
  const candidates: number[] = [];
  let holes = 0;
  for (let x = 0; x < end && holes <= maxLevel; x++) {
    if (!semigroup.has(x) || prefix.some((generator) => semigroup.has(x - generator))) continue;
    if (x > settled) candidates.push(x);
    holes++;
  }
  return { candidates, complete: holes <= maxLevel };
}

/** The highest node of a subtree: every element of Γ past the prefix is still in it. */
export function subtreeRoot(semigroup: Semigroup, prefix: readonly number[]): Semimodule {
  let root = Semimodule.whole(semigroup);
  for (const [i, generator] of prefix.entries()) {
    while (root.generators()[i] < generator) root = root.without(root.generators()[i]);
  }
  return root;
}

export function* walkSubtree(semigroup: Semigroup, subtree: Subtree, maxLevel: number): Generator<Semimodule> {
  if (subtree.alone) {
    yield Semimodule.generatedBy(semigroup, subtree.prefix);
    return;
  }
  const root = subtreeRoot(semigroup, subtree.prefix);
  yield root;
  for (const generator of root.generators().slice(subtree.prefix.length)) {
    yield* walk(root.without(generator), maxLevel);
  }
}

import type { Semimodule } from './semimodule';

/** The parent of Δ is Δ ∪ {largest hole}, so its children delete the generators above that hole (Algorithm 4). */
export function edgesFrom(module: Semimodule): number[] {
  return module.generators().filter((generator) => generator > module.frobenius);
}

export function children(module: Semimodule): Semimodule[] {
  return edgesFrom(module).map((generator) => module.without(generator));
}

/** The i of the label d_i on an edge: the child lacks its parent's i-th generator. */
export function edgeLabel(parent: Semimodule, child: Semimodule): number {
  return parent.generators().indexOf(child.frobenius) + 1;
}

/** The subtree of G_Γ at `root`, depth first. The stack is explicit, since the tree may be 2,000 levels deep. */
export function* walk(root: Semimodule, maxLevel: number): Generator<Semimodule> {
  const stack = root.level <= maxLevel ? [root] : [];
  for (let module = stack.pop(); module; module = stack.pop()) {
    yield module;
    if (module.level < maxLevel) stack.push(...children(module).reverse());
  }
}

/** Whether the subtree at `root` has at most this many nodes through `maxLevel`. */
export function hasAtMost(root: Semimodule, maxLevel: number, nodes: number): boolean {
  const subtree = walk(root, maxLevel);
  for (let seen = 0; seen <= nodes; seen++) if (subtree.next().done) return true;
  return false;
}

import type { MotivicClass } from '../algebra/motivicClass';
import type { Semimodule } from '../semigroup/semimodule';
import { children, edgeLabel, edgesFrom } from '../semigroup/tree';

/** A node of G_Γ for drawing. Lists of them name each node's parent before the node. */
export interface TreeNode {
  /** The generators, joined by commas. */
  readonly id: string;
  readonly parent?: string;
  readonly level: number;
  readonly generators: readonly number[];
  /** The i of the edge d_i from the parent. */
  readonly edge?: number;
  /** Whether the tree goes on below it, through level c. */
  readonly hasChildren: boolean;
  readonly class?: MotivicClass;
}

export type ClassOf = (module: Semimodule) => MotivicClass | undefined;

export function treeNode(module: Semimodule, classOf: ClassOf, parent?: Semimodule): TreeNode {
  const generators = module.generators();
  return {
    id: generators.join(),
    parent: parent?.generators().join(),
    level: module.level,
    generators,
    edge: parent && edgeLabel(parent, module),
    hasChildren: module.level < module.semigroup.conductor && edgesFrom(module).length > 0,
    class: classOf(module),
  };
}

/** The nodes below `root`, a whole level at a time, for as long as `goOn` agrees to that level and node count. */
export function descendants(
  root: Semimodule,
  classOf: ClassOf,
  goOn: (level: number, nodes: number) => boolean,
): TreeNode[] {
  const nodes: TreeNode[] = [];
  for (let parents = [root]; parents.length > 0;) {
    const count = parents.flatMap(edgesFrom).length;
    if (!goOn(parents[0].level + 1, nodes.length + count)) break;
    parents = parents.flatMap((parent) =>
      children(parent).map((child) => {
        nodes.push(treeNode(child, classOf, parent));
        return child;
      }),
    );
  }
  return nodes;
}

/** The children of every ancestor of `target`, from `root` down. */
export function pathTo(root: Semimodule, target: Semimodule, classOf: ClassOf): TreeNode[] {
  let parent = root;
  return target.holes().flatMap((hole) => {
    const nodes = children(parent).map((child) => treeNode(child, classOf, parent));
    parent = parent.without(hole);
    return nodes;
  });
}

import { isResolved, type MotivicClass, type RefinedClass } from '../algebra/motivicClass';
import { levelsOf } from '../algebra/series';
import type { Piece, Pieces } from '../methods/stratum';
import type { Result, Stratum, StratumDetail } from './result';

/** The names that stand in any class of the result. */
export function unknownsIn({ z, zm, strata = [], modules = [] }: Result): Set<string> {
  const classes = [
    ...(z ? levelsOf(z.series) : []),
    ...(zm ? levelsOf(zm.series) : []).flatMap((byM) => Object.values(byM)),
    ...[...strata, ...modules].flatMap((stratum) => [stratum.class ?? [], ...Object.values(stratum.refined ?? {})]),
  ];
  return new Set(classes.flatMap((value) => (isResolved(value) ? [] : Object.keys(value.unknowns))));
}

/** Gives unresolved pieces the names X1, X2, … in the order in which they are shown. Those that cancelled get none. */
export class UnknownNames {
  private readonly named: Record<string, Piece>;
  private readonly names: Map<string, string>;

  /** `pieces` are under the keys that classes hold now; `named` already have their names. */
  constructor(
    private readonly pieces: Pieces,
    named: Pieces = {},
  ) {
    this.named = { ...named };
    this.names = new Map(Object.entries(named).map(([name, piece]) => [JSON.stringify(piece), name]));
  }

  inClass(value: MotivicClass): MotivicClass {
    if (isResolved(value)) return value;
    const renamed = Object.entries(value.unknowns).map(
      ([key, coefficient]) => [this.nameOf(this.pieces[key]), coefficient] as const,
    );
    return { known: value.known, unknowns: Object.fromEntries(renamed) };
  }

  inRefined(refined: RefinedClass): RefinedClass {
    if (Object.values(refined).every(isResolved)) return refined;
    return Object.fromEntries(Object.entries(refined).map(([m, value]) => [m, this.inClass(value)]));
  }

  inStratum<T extends Stratum>(stratum: T): T {
    return {
      ...stratum,
      class: stratum.class && this.inClass(stratum.class),
      refined: stratum.refined && this.inRefined(stratum.refined),
    };
  }

  inDetail(detail: StratumDetail): StratumDetail {
    return { ...this.inStratum(detail), atMost: detail.atMost && this.inRefined(detail.atMost) };
  }

  /** The pieces named so far, if any. */
  table(): Pieces | undefined {
    return this.names.size === 0 ? undefined : this.named;
  }

  private unusedName(): string {
    let number = this.names.size + 1;
    while (`X${number}` in this.named) number++;
    return `X${number}`;
  }

  private nameOf(piece: Piece): string {
    const name = this.names.get(JSON.stringify(piece)) ?? this.unusedName();
    this.names.set(JSON.stringify(piece), name);
    this.named[name] = piece;
    return name;
  }
}

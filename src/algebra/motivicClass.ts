import { addProduct, type Polynomial } from './polynomial';

/** known + Σ coefficient · [piece], over named pieces whose class was not found. */
export interface IncompleteClass {
  readonly known: Polynomial;
  readonly unknowns: Readonly<Record<string, Polynomial>>;
}

/** A class in the Grothendieck ring. An incomplete one has another shape, so no reader takes it for an answer. */
export type MotivicClass = Polynomial | IncompleteClass;

/** For each number of generators m, the class of the ideals with m generators. Zero classes are left out. */
export type RefinedClass = Readonly<Record<string, MotivicClass>>;

export function isResolved(value: MotivicClass): value is Polynomial {
  return Array.isArray(value);
}

export function isZero(value: MotivicClass): boolean {
  return isResolved(value) && value.length === 0;
}

/** N, if the class is 𝕃^N. */
export function affineDimension(value: MotivicClass): number | undefined {
  return isResolved(value) && value.at(-1) === 1 && value.findIndex((c) => c !== 0) === value.length - 1
    ? value.length - 1
    : undefined;
}

/** Whether every coefficient is below 2^53. */
export function isNarrow(value: MotivicClass | RefinedClass): boolean {
  return isWithin(value, Number.MAX_SAFE_INTEGER);
}

/** Whether every coefficient is a plain number of at most this size. */
export function isWithin(value: MotivicClass | RefinedClass, bound: number): boolean {
  if (!Array.isArray(value)) return Object.values(value).every((part: MotivicClass) => isWithin(part, bound));
  for (let i = 0; i < value.length; i++) {
    const coefficient: unknown = value[i];
    if (typeof coefficient !== 'number' || Math.abs(coefficient) > bound) return false;
  }
  return true;
}

export function unknownClass(name: string): IncompleteClass {
  return { known: [], unknowns: { [name]: [1] } };
}

export function partsOf(value: MotivicClass): IncompleteClass {
  return isResolved(value) ? { known: value, unknowns: {} } : value;
}

/** a + factor · b */
export function addClass(a: MotivicClass, b: MotivicClass, factor: Polynomial = [1]): MotivicClass {
  if (isResolved(a) && isResolved(b)) return addProduct(a, b, factor);
  const [x, y] = [partsOf(a), partsOf(b)];
  const known = addProduct(x.known, y.known, factor);
  const unknowns = Object.keys({ ...x.unknowns, ...y.unknowns })
    .sort()
    .map((name) => [name, addProduct(x.unknowns[name] ?? [], y.unknowns[name] ?? [], factor)] as const)
    .filter(([, coefficient]) => coefficient.length > 0);
  return unknowns.length === 0 ? known : { known, unknowns: Object.fromEntries(unknowns) };
}

/** a + factor · b, for each m. */
export function addRefined(a: RefinedClass, b: RefinedClass, factor: Polynomial = [1]): RefinedClass {
  const total: Record<string, MotivicClass> = {};
  for (const m of Object.keys(a)) if (!(m in b) && !isZero(a[m])) total[m] = a[m];
  for (const m of Object.keys(b)) {
    const value = addClass(a[m] ?? [], b[m], factor);
    if (!isZero(value)) total[m] = value;
  }
  return total;
}

export function sumOverM(refined: RefinedClass): MotivicClass {
  return Object.values(refined).reduce<MotivicClass>((total, value) => addClass(total, value), []);
}

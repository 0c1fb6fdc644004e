// Lists the ideals of a small ring over F_p as subspaces of F_p[t]/t^n. It shares no code with the product, and
// not the approach of its own counter either: it works with the ideals themselves, and removes repeats by a set.

type Row = number[];

export interface ListedIdeal {
  level: number;
  /** The minimal generators of its values. */
  generators: number[];
  m: number;
  /** The sets of values γ whose normal-form generators f_γ generate it. */
  generatingSets: () => string[];
}

/** `coordinates` are dense lists of coefficients. `n` must exceed every value at which mI is not yet everything. */
export function listIdeals(coordinates: Row[], p: number, maxLevel: number, n: number): ListedIdeal[] {
  const order = (row: Row) => row.findIndex((entry) => entry !== 0);
  const combine = (row: Row, factor: number, other: Row) => row.map((entry, i) => (entry + factor * other[i]) % p);
  function times(row: Row, x: Row): Row {
    const product = row.map(() => 0);
    for (let i = 0; i < x.length; i++)
      for (let k = i; x[i] !== 0 && k < n; k++) product[k] = (product[k] + x[i] * row[k - i]) % p;
    return product;
  }

  /** The reduced echelon basis. */
  function span(rows: Row[]): Row[] {
    const basis: Row[] = [];
    const clear = (row: Row, j: number) => {
      for (let k = j, factor = p - row[j]; k < n; k++) row[k] = (row[k] + factor * basis[j][k]) % p;
    };
    for (const row of rows.map((given) => given.slice())) {
      let j = 0;
      for (; j < n && (row[j] === 0 || basis[j]); j++) if (row[j] !== 0) clear(row, j);
      if (j < n) basis[j] = row[j] === 1 ? row : row.map((entry) => (entry * row[j] ** (p - 2)) % p);
    }
    basis.forEach((row, i) => basis.forEach((_, j) => j > i && row[j] !== 0 && clear(row, j)));
    return basis.filter(Boolean);
  }
  const timesMaximal = (ideal: Row[]) => span(ideal.flatMap((row) => coordinates.map((x) => times(row, x))));

  let ring = [Array.from({ length: n }, (_, i) => (i === 0 ? 1 : 0))] as Row[];
  for (let size = 0; size < ring.length; ring = span([...ring, ...timesMaximal(ring)])) size = ring.length;
  const values = new Set(ring.map(order));

  const listed: ListedIdeal[] = [];
  let ideals = [ring];
  for (let level = 0; level <= maxLevel; level++) {
    const next = new Map<string, Row[]>();
    for (const ideal of ideals) {
      const product = timesMaximal(ideal);
      const [orders, productOrders] = [ideal.map(order), product.map(order)];
      const top = ideal.filter((_, i) => !productOrders.includes(orders[i]));
      const normalForms = ideal.filter(
        (_, i) => !orders.some((other) => other < orders[i] && values.has(orders[i] - other)),
      );
      const generatingSets = () =>
        normalForms
          .reduce<Row[][]>((sets, row) => [...sets, ...sets.map((set) => [...set, row])], [[]])
          .filter((set) => span([...product, ...set]).length === ideal.length)
          .map((set) => set.map(order).join());
      listed.push({ level, generators: normalForms.map(order), m: top.length, generatingSets });
      // A hyperplane of I/mI is the kernel of a form whose last nonzero coefficient is 1.
      for (let k = 0; level < maxLevel && k < top.length; k++) {
        for (let code = 0; code < p ** k; code++) {
          const kernel = top.flatMap((row, i) =>
            i === k ? [] : [i < k ? combine(row, Math.floor(code / p ** i) % p, top[k]) : row],
          );
          const smaller = span([...product, ...kernel]);
          next.set(String.fromCharCode(...smaller.flat()), smaller);
        }
      }
    }
    ideals = [...next.values()];
  }
  return listed;
}

/** t^a + t^b + … */
export function sumOfPowers(...exponents: number[]): Row {
  return Array.from({ length: Math.max(...exponents) + 1 }, (_, i) => (exponents.includes(i) ? 1 : 0));
}

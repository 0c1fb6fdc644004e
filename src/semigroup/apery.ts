/**
 * A subset of ℕ that is closed under adding the multiplicity α₁, given by its least element in each residue
 * class mod α₁. Entries reach 10¹², which a double holds exactly; an empty class is Infinity.
 */
export type AperyVector = ArrayLike<number>;

export function contains(apery: AperyVector, x: number): boolean {
  return x >= 0 && x >= apery[x % apery.length];
}

/** The elements of `outer` outside `inner`, in increasing order. */
export function difference(outer: AperyVector, inner: AperyVector): number[] {
  const elements: number[] = [];
  for (let r = 0; r < outer.length; r++) {
    for (let x = outer[r]; x < inner[r]; x += outer.length) elements.push(x);
  }
  return elements.sort((a, b) => a - b);
}

/** The number of elements of `outer` outside `inner` and above `bound`. */
export function differenceSize(outer: AperyVector, inner: AperyVector, bound = -1): number {
  let size = 0;
  for (let r = 0; r < outer.length; r++)
    size += Math.max(0, Math.floor((inner[r] - Math.max(outer[r], bound + 1)) / outer.length));
  return size;
}

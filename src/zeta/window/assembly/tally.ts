// Where strata are counted. A stratum's cell is level · stride + N. For Z there is one counter in each cell.
// For Zm a hash table counts (multiset of the β(γ), cell); multisets are numbered, the empty one being 1.
import { allocate, reserve } from './memory';

/** The number of `multiset` with β added. The host numbers multisets as they turn up. */
declare function extendMultiset(multiset: u32, beta: u32): u32;
/** Asks the host to read and clear the hash table. */
declare function drainTable(): void;

/** Room for β < 64. A β of 64 needs 64 generators, which takes more than 2,000 holes. */
const TRANSITION_BYTES: u32 = 256;

export let counts: u32 = 0;
let tableMask: u32 = 0;
let tableLoad: u32 = 0;
let transitions: u32 = 0;

/** The last allocation, since the table of transitions grows. */
export function allocateTally(cells: u32, tableSize: u32): void {
  tableMask = tableSize - 1;
  counts = allocate(tableSize > 0 ? 16 * tableSize : 8 * cells);
  transitions = allocate(2 * TRANSITION_BYTES);
}

function learnTransition(multiset: u32, beta: u32): u32 {
  const extended = extendMultiset(multiset, beta);
  reserve(transitions + (extended + 1) * TRANSITION_BYTES);
  store<u32>(transitions + multiset * TRANSITION_BYTES + 4 * beta, extended);
  return extended;
}

export function withBeta(multiset: u32, beta: u32): u32 {
  const known = load<u32>(transitions + multiset * TRANSITION_BYTES + 4 * beta);
  return known !== 0 ? known : learnTransition(multiset, beta);
}

export function increment(counter: u32): void {
  store<u64>(counter, load<u64>(counter) + 1);
}

/** A slot holds the key (the cell, then the multiset) and the count, 64 bits each. */
export function record(key: u64): void {
  for (let index = <u32>((key * 0x9e3779b97f4a7c15) >> 40); ; index++) {
    const slot = counts + 16 * (index & tableMask);
    const found = load<u64>(slot);
    if (found !== key && found !== 0) continue;
    increment(slot + 8);
    if (found === key) return;
    store<u64>(slot, key);
    if (++tableLoad > tableMask / 2) flush();
    return;
  }
}

export function keyOf(multiset: u32, cell: u32): u64 {
  return ((<u64>multiset) << 32) | cell;
}

export function flush(): void {
  drainTable();
  tableLoad = 0;
}

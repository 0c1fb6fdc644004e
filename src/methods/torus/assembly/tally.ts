// Where strata are counted. A stratum's cell is level · stride + N. For Z there is a 64-bit counter in each cell.
//
// For Zm each multiset of β(γ) has its own counters. Most stay zero, so they come in tiles of 8 × 8 cells, taken
// from an arena when first hit, and found through the multiset's directory. When the arena is full, the host
// reads it and it starts afresh, so memory does not grow with the tree.
import { allocate, reserve } from './memory';

/** The number of `multiset` with β added. The host numbers multisets as they turn up, the empty one being 1. */
declare function extendMultiset(multiset: u32, beta: u32): u32;
/** Asks the host to read the counters. */
declare function drain(): void;

/** A multiset's directory, then its number with each β < 31 added. β = 31 would take 496 levels and 10²¹ strata. */
const MULTISET_BYTES: u32 = 128;
export const TILE: u32 = 8;
const TILE_BYTES: u32 = 4 * TILE * TILE;
/** For Zm the stride is 2^16, so that a tile is found by constant shifts. */
export const STRIDE_BITS: u32 = 16;

/** For Z the counters, for Zm the arena. */
export let counts: u32 = 0;
let multisets: u32 = 0;
let lastMultiset: u32 = 1;
let tilesPerRow: u32 = 0;
let directoryBytes: u32 = 0;
let arenaTop: u32 = 0;
let arenaEnd: u32 = 0;

/** The last allocation, since the list of multisets grows. */
export function allocateTally(levels: u32, stride: u32, arenaBytes: u32): void {
  tilesPerRow = (levels + 7) >> 3;
  directoryBytes = 4 * tilesPerRow * tilesPerRow;
  const bytes = arenaBytes > 0 ? arenaBytes + directoryBytes + TILE_BYTES : 8 * levels * stride;
  counts = arenaTop = allocate(bytes);
  arenaEnd = counts + arenaBytes;
  multisets = allocate(2 * MULTISET_BYTES);
}

export function increment(counter: u32): void {
  store<u64>(counter, load<u64>(counter) + 1);
}

/** The number of `multiset` with β added, or 0 if it has to be learnt. */
export function knownWithBeta(multiset: u32, beta: u32): u32 {
  return load<u32>(multisets + multiset * MULTISET_BYTES + 4 * beta, 4);
}

export function withBeta(multiset: u32, beta: u32): u32 {
  const known = knownWithBeta(multiset, beta);
  if (known !== 0) return known;
  if (beta > MULTISET_BYTES / 4 - 2) unreachable();
  const extended = extendMultiset(multiset, beta);
  lastMultiset = max(lastMultiset, extended);
  reserve(multisets + (lastMultiset + 1) * MULTISET_BYTES);
  store<u32>(multisets + multiset * MULTISET_BYTES + 4 * beta, extended, 4);
  return extended;
}

function tileIndex(cell: u32, perRow: u32): u32 {
  return (cell >> (STRIDE_BITS + 3)) * perRow + ((<u16>cell) >> 3);
}

function placeInTile(cell: u32): u32 {
  return ((cell >> (STRIDE_BITS - 5)) & (7 << 5)) + 4 * (cell & 7);
}

/** What `pointer` points to, taken from the arena if it is null. */
function claim(pointer: u32, bytes: u32): u32 {
  if (load<u32>(pointer) === 0) {
    store<u32>(pointer, arenaTop);
    arenaTop += bytes;
  }
  return load<u32>(pointer);
}

export function record(multiset: u32, cell: u32): void {
  const directory = claim(multisets + multiset * MULTISET_BYTES, directoryBytes);
  const counter = claim(directory + 4 * tileIndex(cell, tilesPerRow), TILE_BYTES) + placeInTile(cell);
  store<u32>(counter, load<u32>(counter) + 1);
  if (arenaTop >= arenaEnd || load<i32>(counter) < 0) flush();
}

/** Records pairs (cell, multiset) from `pair` on, and stops at the first that needs more than an increment. */
export function recordKnown(pair: u32, end: u32): u32 {
  const perRow = tilesPerRow;
  const list = multisets;
  for (; pair < end; pair += 8) {
    const cell = load<u32>(pair);
    const directory = load<u32>(list + load<u32>(pair, 4) * MULTISET_BYTES);
    if (directory === 0) break;
    const tile = load<u32>(directory + 4 * tileIndex(cell, perRow));
    if (tile === 0) break;
    const counter = tile + placeInTile(cell);
    const count = load<i32>(counter) + 1;
    if (count < 0) break;
    store<i32>(counter, count);
  }
  return pair;
}

export function hasStrata(multiset: u32): bool {
  return load<u32>(multisets + multiset * MULTISET_BYTES) !== 0;
}

/** For a multiset that has strata, the address of the tile with this level and N, or 0 if it has none. */
export function tileAt(multiset: u32, level: u32, n: u32): u32 {
  const directory = load<u32>(multisets + multiset * MULTISET_BYTES);
  return load<u32>(directory + 4 * tileIndex((level << STRIDE_BITS) + n, tilesPerRow));
}

export function flush(): void {
  drain();
  memory.fill(counts, 0, arenaTop - counts);
  arenaTop = counts;
  for (let multiset: u32 = 1; multiset <= lastMultiset; multiset++)
    store<u32>(multisets + multiset * MULTISET_BYTES, 0);
}

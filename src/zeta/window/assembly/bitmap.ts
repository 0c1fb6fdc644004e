// The walk for any q. All row starts are bits of one map, and the windows are read from it 64 bits at a time.
// β is kept up to date as the windows slide, so a step costs the same however wide they are.
import { allocate } from './memory';
import { counts, increment, keyOf, record, withBeta } from './tally';

const FRAME_BYTES: u32 = 32;

let p: i32 = 0;
let q: i32 = 0;
let stride: u32 = 0;
let starts: u32 = 0;
let startsBytes: u32 = 0;
let frames: u32 = 0;

/** Everything up to this position is decided. */
export let position: i32 = 0;
export let cell: u32 = 0;
export let multiset: u32 = 0;
/** The number of row starts in (position − q, position]. */
let behind: u32 = 0;
/** The start of the first row with no hole, or 0 once every row has one. */
let newRow: i32 = 0;
/** No generator lies past this position. */
let reach: i32 = 0;

export function configureBitmap(rows: i32, width: i32, levels: u32, levelStride: u32): void {
  p = rows;
  q = width;
  stride = levelStride;
  // Holes through level ℓ lie below ℓ + pq. Bit 0 of the map is position −q.
  startsBytes = (p * q + 3 * q + levels) / 8 + 32;
  starts = allocate(startsBytes);
  frames = allocate((levels + 1) * FRAME_BYTES);
}

function toggle(x: i32): void {
  const byte = starts + ((x + q) >> 3);
  store<u8>(byte, (<i32>load<u8>(byte)) ^ (1 << ((x + q) & 7)));
}

/** The row starts at x, x + 1, …, x + 63. */
export function startsFrom(x: i32): u64 {
  const word = starts + 8 * ((x + q) >> 6);
  const shift = <u64>((x + q) & 63);
  return (load<u64>(word) >> shift) | ((load<u64>(word, 8) << 1) << (63 - shift));
}

/** Stands at the root Γ, whose rows start at 0, q, 2q, …. */
export function begin(): void {
  memory.fill(starts, 0, startsBytes);
  for (let row = 0; row < p; row++) toggle(row * q);
  position = -1;
  cell = behind = newRow = reach = 0;
  multiset = 1;
}

/** Moves to the next generator, if there is one. Its β is then `behind − 1`. */
function advance(): bool {
  while (position < reach) {
    const ahead = startsFrom(position + 1);
    const below = startsFrom(position + 1 - q);
    const generators = ahead & ~below;
    const passed = generators ^ (generators - 1);
    behind += <u32>(popcnt(ahead & passed) - popcnt(below & passed));
    position += <i32>popcnt(passed);
    if (generators !== 0) return true;
  }
  return false;
}

function makeHole(): void {
  toggle(position);
  toggle(position + p);
  cell += stride + --behind;
  if (position === newRow) newRow = newRow < (p - 1) * q ? newRow + q : 0;
  reach = max(position + p, newRow);
}

/** Makes holes of the generators below `generator`, and keeps that one. With −1, makes holes of them all. */
export function keep(generator: i32, refined: bool): void {
  while (advance()) {
    if (position === generator) {
      if (refined) multiset = withBeta(multiset, behind - 1);
      return;
    }
    makeHole();
  }
}

/** Counts the subtree at the current position, depth first. Returns its number of strata. */
export function walkBitmap(cellLimit: u32, refined: bool): u64 {
  let frame = frames;
  let strata: u64 = 0;
  while (true) {
    if (advance()) {
      const keptMultiset = refined ? withBeta(multiset, behind - 1) : 0;
      if (cell + stride >= cellLimit) {
        multiset = keptMultiset;
        continue;
      }
      store<i32>(frame, position);
      store<u32>(frame, cell, 4);
      store<u32>(frame, keptMultiset, 8);
      store<u32>(frame, behind, 12);
      store<i32>(frame, newRow, 16);
      store<i32>(frame, reach, 20);
      frame += FRAME_BYTES;
      makeHole();
      continue;
    }
    strata++;
    if (refined) record(keyOf(multiset, cell));
    else increment(counts + 8 * cell);
    if (frame === frames) break;
    frame -= FRAME_BYTES;
    position = load<i32>(frame);
    cell = load<u32>(frame, 4);
    multiset = load<u32>(frame, 8);
    behind = load<u32>(frame, 12);
    newRow = load<i32>(frame, 16);
    reach = load<i32>(frame, 20);
    toggle(position);
    toggle(position + p);
  }
  return strata;
}

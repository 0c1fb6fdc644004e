// The walk for q < 64, where each window is one word and a state is self-contained. States come off the stack in
// batches, so steps do not wait for each other; both successors are always written and the stack pointer moves
// by 0 or 1, so no branch depends on the data. The last levels are not memoised by window: windows seldom recur,
// so the table would have about as many entries as it saves nodes.
import { cell, multiset, position, startsFrom } from './bitmap';
import { allocate } from './memory';
import { counts, increment, knownWithBeta, record, recordKnown, withBeta } from './tally';

// A state: the cell and the position (32 bits each), the multiset, and the two windows.
const STATE_BYTES: u32 = 32;
const MULTISET = 8;
const BEHIND = 16;
const AHEAD = 24;
const BATCH_BYTES: u32 = 192 * STATE_BYTES;
/** A batch that has grown too large or too small is brought back to this size. */
const USUAL_BYTES: u32 = BATCH_BYTES / 2;
const LEAST_BYTES: u32 = BATCH_BYTES / 6;

let p: u64 = 0;
let q: u64 = 0;
let stride: u64 = 0;
let stack: u32 = 0;
/** Batches write their successors to these two places in turn, with room below for states from the stack. */
let front: u32 = 0;
let back: u32 = 0;
/** The end of the successors. */
let written: u32 = 0;
let newRows: u32 = 0;
let finished: u32 = 0;
let finishedEnd: u32 = 0;
let newBeta: u32 = 0;

export function configureWord(rows: u32, width: u32, levels: u32, levelStride: u32): void {
  p = rows;
  q = width;
  stride = levelStride;
  front = allocate(3 * BATCH_BYTES) + USUAL_BYTES;
  back = allocate(3 * BATCH_BYTES) + USUAL_BYTES;
  finished = allocate(BATCH_BYTES);
  // A path has at most levels + p steps, and each leaves at most two batches on the stack.
  stack = allocate(2 * (levels + rows + 2) * BATCH_BYTES);
  // A row with no hole starts at iq: for each position, that start's bit in the window ahead.
  newRows = allocate(8 * (rows * width + levels + 2 * width));
  for (let x: u32 = 0; x < (rows - 1) * width; x++) store<u64>(newRows + 8 * x, (<u64>1) << (q - 1 - (x % width)));
}

/** One step on each state of the batch, for Z. A stratum is counted when its largest hole is made. */
function step(start: u32, end: u32, cellLimit: u32): u32 {
  const own = (<u64>1) << (q - 1);
  const moved = (<u64>1) << (p - 1);
  const lastLevel = cellLimit - <u32>stride;
  const width = q;
  const level = stride;
  const rows = newRows;
  const cells = counts;
  let next = written;
  for (let state = start; state < end; state += STATE_BYTES) {
    const behind = load<u64>(state, BEHIND);
    const ahead = load<u64>(state, AHEAD);
    const distance = ctz(ahead & ~behind) + 1;
    const kept = load<u64>(state) + (distance << 32);
    const passed = ((behind >> distance) | (ahead << (width - distance))) & (own - 1);
    const coming = (ahead >> distance) | load<u64>(rows + 8 * <u32>(kept >> 32));
    const child = kept + level + popcnt(passed);
    next += write(next, kept, passed | own, coming) * STATE_BYTES;
    next += (write(next, child, passed, coming | moved) & (<u32>(<u32>child < lastLevel))) * STATE_BYTES;
    increment(cells + 8 * <u32>child);
  }
  written = next;
  return (end - start) / STATE_BYTES;
}

/**
 * The same for Zm, where a stratum is counted when its last generator is kept. Its cell and multiset go to the
 * list of finished strata. Stops at a state whose multiset is new: a call in this loop would cost it its registers.
 */
function stepRefined(state: u32, end: u32, cellLimit: u32): u32 {
  const own = (<u64>1) << (q - 1);
  const moved = (<u64>1) << (p - 1);
  const width = q;
  const level = stride;
  const rows = newRows;
  let next = written;
  let pair = finishedEnd;
  for (; state < end; state += STATE_BYTES) {
    const behind = load<u64>(state, BEHIND);
    const ahead = load<u64>(state, AHEAD);
    const betas = load<u32>(state, MULTISET);
    const distance = ctz(ahead & ~behind) + 1;
    const passed = ((behind >> distance) | (ahead << (width - distance))) & (own - 1);
    const beta = popcnt(passed);
    const keptBetas = knownWithBeta(betas, <u32>beta);
    if (keptBetas === 0) {
      newBeta = <u32>beta;
      break;
    }
    const kept = load<u64>(state) + (distance << 32);
    const coming = (ahead >> distance) | load<u64>(rows + 8 * <u32>(kept >> 32));
    const keptOpen = write(next, kept, passed | own, coming);
    store<u32>(next, keptBetas, MULTISET);
    next += keptOpen * STATE_BYTES;
    store<u32>(pair, <u32>kept);
    store<u32>(pair, keptBetas, 4);
    pair += 8 * (keptOpen ^ 1);

    const child = kept + level + beta;
    const inRange = <u32>(<u32>child < cellLimit);
    const childOpen = write(next, child, passed, coming | moved);
    store<u32>(next, betas, MULTISET);
    next += (inRange & childOpen) * STATE_BYTES;
    store<u32>(pair, <u32>child);
    store<u32>(pair, betas, 4);
    pair += 8 * (inRange & (childOpen ^ 1));
  }
  written = next;
  finishedEnd = pair;
  return state;
}

function runRefined(start: u32, end: u32, cellLimit: u32): u32 {
  finishedEnd = finished;
  for (let state = start; (state = stepRefined(state, end, cellLimit)) < end;)
    withBeta(load<u32>(state, MULTISET), newBeta);
  for (let pair = finished; (pair = recordKnown(pair, finishedEnd)) < finishedEnd; pair += 8)
    record(load<u32>(pair, 4), load<u32>(pair));
  return (finishedEnd - finished) / 8;
}

/** Writes a state, and returns 1 if a generator lies ahead of it, else 0. */
function write(state: u32, header: u64, behind: u64, ahead: u64): u32 {
  store<u64>(state, header);
  store<u64>(state, behind, BEHIND);
  store<u64>(state, ahead, AHEAD);
  return <u32>((ahead & ~behind) !== 0);
}

/** Counts the subtree at the bitmap's position. Returns its number of strata. */
export function walkWord(cellLimit: u32, refined: bool): u64 {
  const mask = ((<u64>1) << q) - 1;
  const behind = startsFrom(position + 1 - <i32>q) & mask;
  const open = write(front, ((<u64>position) << 32) | cell, behind, startsFrom(position + 1) & mask) !== 0;
  store<u32>(front, multiset, MULTISET);
  if (!refined) increment(counts + 8 * cell);
  else if (!open) record(multiset, cell);
  let strata: u64 = refined && open ? 0 : 1;
  written = open && (refined || cell + stride < cellLimit) ? front + STATE_BYTES : front;
  // Called indirectly so that it is not inlined: V8 optimises a function only between its calls.
  const runBatch = refined ? runRefined : step;
  // The successors are the top of the stack, and as a rule they are the next batch just where they lie.
  for (let top = stack; written > front || top > stack;) {
    const end = written;
    let start = front;
    if (end - start > BATCH_BYTES) {
      start = end - USUAL_BYTES;
      memory.copy(top, front, start - front);
      top += start - front;
    } else if (end - start < LEAST_BYTES) {
      start -= min(top - stack, USUAL_BYTES - (end - start));
      top -= front - start;
      memory.copy(start, top, front - start);
    }
    written = back;
    back = front;
    front = written;
    strata += runBatch(start, end, cellLimit);
  }
  return strata;
}

// Zm as it is summed: for each number m of generators, the coefficient of 𝕃^N at each level, as a float at
// level · levels + N. The host gathers one multiset's counters, and adds a multiple of them for each term of a class.
import { allocate } from './memory';
import { TILE, tileAt } from './tally';

/** A gathered counter: its offset in a table, then its count as a float. */
const ENTRY_BYTES: u32 = 16;
const COUNT = 8;

let levels: u32 = 0;
let tables: u32 = 0;
let tableCount: u32 = 0;
let gathered: u32 = 0;
let gatheredEnd: u32 = 0;

/** Returns the address of the table for m = 1. The others follow it. */
export function allocateTotals(p: u32, levelCount: u32): u32 {
  levels = levelCount;
  // A staircase with m corners has at least m rows, and m(m − 1)/2 holes.
  tableCount = min(p, <u32>sqrt<f64>(2 * levels) + 1);
  tables = allocate(8 * tableCount * levels * levels);
  gathered = allocate((ENTRY_BYTES * levels * (levels + 1)) / 2);
  return tables;
}

/** Lists the nonzero counters of a multiset, and returns their sum. */
export function gather(multiset: u32): f64 {
  let entry = gathered;
  let strata: f64 = 0;
  for (let level: u32 = 0; level < levels; level += TILE) {
    for (let n: u32 = 0; n <= level; n += TILE) {
      const tile = tileAt(multiset, level, n);
      for (let i: u32 = 0; tile !== 0 && i < TILE * TILE; i++) {
        const count = load<u32>(tile + 4 * i);
        if (count === 0) continue;
        store<u32>(entry, 8 * ((level + i / TILE) * levels + n + (i % TILE)));
        store<f64>(entry, <f64>count, COUNT);
        entry += ENTRY_BYTES;
        strata += <f64>count;
      }
    }
  }
  gatheredEnd = entry;
  return strata;
}

/** Adds coefficient · 𝕃^−k times the gathered strata to the table for m. */
export function addGathered(m: u32, k: u32, coefficient: f64): void {
  if (m - 1 >= tableCount) unreachable();
  const table = tables + 8 * ((m - 1) * levels * levels - k);
  const end = gatheredEnd;
  for (let entry = gathered; entry < end; entry += ENTRY_BYTES) {
    const total = table + load<u32>(entry);
    store<f64>(total, load<f64>(total) + coefficient * load<f64>(entry, COUNT));
  }
}

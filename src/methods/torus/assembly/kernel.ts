// The tuned walk for ⟨p,q⟩, p < q. It is AssemblyScript, since WebAssembly has 64-bit words and a population count.
//
// Δ is a staircase whose p rows start at e_i ≡ iq (mod p). At a position x, with everything up to x decided, the
// subtree depends only on two windows of q bits: the row starts in (x − q, x], behind, and in (x, x + q], ahead.
// A row start is a generator unless another lies q below it, so the generators ahead are `ahead & ~behind`.
// A step moves to the next generator γ and forks: keep γ, or make it a hole. A hole moves its row's start to γ + p
// and multiplies the class by 𝕃^β, where β counts the row starts in [γ − q, γ).
import { configureBitmap, keep, walkBitmap } from './bitmap';
import { allocateTally, counts, STRIDE_BITS } from './tally';
import { allocateTotals } from './totals';
import { configureWord, walkWord } from './word';

export { begin } from './bitmap';
export { flush, hasStrata } from './tally';
export { addGathered, gather } from './totals';

let cellLimit: u32 = 0;
let refined = false;
let narrow = false;

/** With `arenaBytes` it counts for Zm, and with 0 for Z. Returns the address of Z's counters or Zm's totals. */
export function configure(p: u32, q: u32, levels: u32, arenaBytes: u32): u32 {
  refined = arenaBytes > 0;
  const stride = refined ? 1 << STRIDE_BITS : levels;
  cellLimit = levels * stride;
  narrow = q < 64;
  configureBitmap(p, q, levels, stride);
  if (narrow) configureWord(p, q, levels, stride);
  const totals = refined ? allocateTotals(p, levels) : 0;
  allocateTally(levels, stride, arenaBytes);
  return refined ? totals : counts;
}

/** After `begin`, fixes the next generator of the subtree; −1 says that there is none. */
export function fixGenerator(generator: i32): void {
  keep(generator, refined);
}

/** Counts the subtree, and returns its number of strata. */
export function run(): f64 {
  return <f64>(narrow ? walkWord(cellLimit, refined) : walkBitmap(cellLimit, refined));
}

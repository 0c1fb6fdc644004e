/**
 * The baseline for ⟨p,q⟩: row starts in an array, O(p) work for each generator, one thread, levels 0…δ.
 * Returns the coefficients of [C^[ℓ]].
 */
export function plainWalk(p: number, q: number): number[][] {
  const delta = ((p - 1) * (q - 1)) / 2;
  const starts = Int32Array.from({ length: p }, (_, i) => i * q);
  const counts = new Float64Array((delta + 1) ** 2);
  function visit(level: number, exponent: number, frobenius: number) {
    counts[level * (delta + 1) + exponent]++;
    if (level === delta) return;
    for (let i = 0; i < p; i++) {
      const generator = starts[i];
      if (generator <= frobenius || starts[i === 0 ? p - 1 : i - 1] === generator - q) continue;
      let beta = 0;
      for (let j = 0; j < p; j++) if (starts[j] >= generator - q && starts[j] < generator) beta++;
      starts[i] += p;
      visit(level + 1, exponent + beta, generator);
      starts[i] = generator;
    }
  }
  visit(0, 0, -1);
  return Array.from({ length: delta + 1 }, (_, level) =>
    [...counts.subarray(level * (delta + 1), (level + 1) * (delta + 1))].filter((count) => count > 0),
  );
}

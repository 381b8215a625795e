// Draws of indices. Each takes the steps that NumPy's Generator takes, so that the streams agree.
import type { Pcg64 } from './pcg64.js';

/** Fills `order` with 0, 1, 2 and so on. */
export function countUp(order: Int32Array): Int32Array {
  for (let i = 0; i < order.length; i++) order[i] = i;
  return order;
}

/** The Fisher-Yates shuffle, from the end of `order` down to the position `last`. */
export function shuffleDown(order: Int32Array, below: (count: number) => number, last = 1): void {
  for (let i = order.length - 1; i >= last; i--) {
    const j = below(i + 1);
    const moved = order[j];
    order[j] = order[i];
    order[i] = moved;
  }
}

/**
 * A hash set for up to `size` indices, with linear probing, because the built-in Set is limited in
 * size. The returned function adds an index, and says whether it was new.
 */
function indexSet(size: number): (index: number) => boolean {
  const shift = Math.clz32(size + (size >>> 1) + 1);
  const slots = new Int32Array(2 ** (32 - shift)).fill(-1);
  return (index) => {
    let at = Math.imul(index, 0x9e3779b1) >>> shift;
    for (; slots[at] >= 0; at = (at + 1) & (slots.length - 1))
      if (slots[at] === index) return false;
    slots[at] = index;
    return true;
  };
}

/** Fills `out` with distinct indices below `count`, all equally likely. */
export function drawDistinct(bits: Pcg64, out: Int32Array, count: number, shuffle: boolean): void {
  const below = (n: number): number => bits.below(n);
  const first = count - out.length;
  if (count > 10_000 && out.length > Math.floor(count / (shuffle ? 50 : 20))) {
    const order = countUp(new Int32Array(count));
    shuffleDown(order, below, Math.max(first, 1));
    out.set(order.subarray(first));
    return;
  }
  // Floyd's sampling algorithm needs memory for the sample only.
  const take = indexSet(out.length);
  for (let i = 0; i < out.length; i++) {
    out[i] = below(first + i + 1);
    if (take(out[i])) continue;
    out[i] = first + i;
    take(out[i]);
  }
  if (shuffle) shuffleDown(out, below);
}

/** A function that draws an index with a probability in proportion to its weight. */
function weightedDraw(bits: Pcg64, weights: Float64Array): () => number {
  let total = 0;
  const cumulative = weights.map((weight) => (total += weight)).map((sum) => sum / total);
  return () => {
    const u = bits.double();
    let low = 0;
    for (let high = cumulative.length - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (cumulative[middle] <= u) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}

/** Fills `out` with weighted indices. Without `replace`, enough weights must be positive. */
export function drawWeighted(
  bits: Pcg64,
  out: Int32Array,
  p: Float64Array,
  replace: boolean,
): void {
  const weights = p.slice();
  for (let found = 0; found < out.length;) {
    const draw = weightedDraw(bits, weights);
    for (let tries = out.length - found; tries > 0; tries--) {
      const index = draw();
      if (weights[index] === 0) continue;
      out[found++] = index;
      if (!replace) weights[index] = 0;
    }
  }
}

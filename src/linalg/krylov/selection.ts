// Picks the wanted eigenpairs from a larger set.
import { packed } from '../../strided/copy.js';
import { epsilonOf, widthOf } from '../../strided/dtype.js';
import { allocate, sizeOf, type Strided } from '../../strided/strided.js';
import type { Request } from './request.js';

/** An eigenvalue within this many epsilons of the norm from the shift is on both sides of it. */
const TIE = 16;

/** Which eigenvalues are wanted. With `sigma`, `which` applies to 1 / (λ − sigma). */
export interface Selection extends Pick<Request, 'fn' | 'k' | 'which'> {
  readonly sigma?: number;
}

/** The indices of the k wanted values, the best first. */
export function bestOf(
  values: ArrayLike<number>,
  { k, which, sigma }: Selection,
  tie = 0,
): number[] {
  const direction = which === 'SA' ? -1 : 1;
  // Lower is better, by the side of the shift and then by the distance.
  const rank = (value: number): [number, number] => {
    if (sigma === undefined) return [0, which === 'LM' ? -Math.abs(value) : -direction * value];
    const gap = direction * (value - sigma);
    return which === 'LM' || gap >= -tie ? [0, Math.abs(gap)] : [1, gap];
  };
  const ranks = Array.from(values, rank);
  const order = ranks.map((_, i) => i);
  order.sort((i, j) => ranks[i][0] - ranks[j][0] || ranks[i][1] - ranks[j][1] || i - j);
  return order.slice(0, k);
}

/**
 * Picks the wanted eigenvalues (...,k), ascending, from `allValues` (...,m), and their eigenvectors
 * (...,n,k) from `allVectors` (...,n,m). `norm` is that of the matrix, if it may exceed every value.
 */
export function selectPairs(
  selection: Selection,
  allValues: Strided,
  allVectors: Strided,
  norm = 0,
): [values: Strided, vectors: Strided] {
  const { fn, k } = selection;
  const [w, v] = [allValues, allVectors].map((a) => packed(fn, a, a.dtype));
  const [stack, [n, m]] = [v.shape.slice(0, -2), v.shape.slice(-2)];
  const [values, vectors] = [
    allocate(fn, [...stack, k], w.dtype),
    allocate(fn, [...stack, n, k], v.dtype),
  ];
  const width = widthOf(v.dtype);
  for (let item = 0; item < sizeOf(stack); item++) {
    const own = w.data.subarray(w.offset + item * m, w.offset + (item + 1) * m);
    const tie = TIE * epsilonOf(w.dtype) * Math.max(norm, Math.abs(own[0]), Math.abs(own[m - 1]));
    const chosen = bestOf(own, selection, tie).sort((i, j) => own[i] - own[j] || i - j);
    chosen.forEach((from, to) => (values.data[item * k + to] = own[from]));
    for (let row = item * n, at = row * k * width; row < (item + 1) * n; row++) {
      for (const j of chosen) {
        for (let part = 0; part < width; part++) {
          vectors.data[at++] = v.data[(v.offset + row * m + j) * width + part];
        }
      }
    }
  }
  return [values, vectors];
}

// Chooses the eigenvalues that a sorted Schur form puts first.
import { modulus } from '../../ops/elementwise/complex.js';
import { imagAt, realAt } from '../../ops/matrix/interleaved.js';
import { oneOf, option } from '../../options.js';
import type { Causes } from '../../stack/failures.js';
import { isComplex, type Complex } from '../../strided/dtype.js';
import { allocate, type Strided } from '../../strided/strided.js';

/** The left or right half of the plane, or the inside or outside of the unit circle. */
export type Region = 'lhp' | 'rhp' | 'iuc' | 'ouc';

/** Whether the eigenvalue alpha / beta comes first. beta is not negative. */
type Selector = (alpha: Complex, beta: number) => boolean;

/** The option `sort`. */
export const SORT_OPTION = /* @__PURE__ */ (() => {
  const { expected, accepts } = oneOf('lhp', 'rhp', 'iuc', 'ouc');
  return option<Region | Selector | undefined>(
    undefined,
    `${expected} or a function`,
    (value) => typeof value === 'function' || accepts(value),
  );
})();

export const REORDER_FAILURE: Causes = {
  NO_CONVERGENCE:
    'some eigenvalues are too close to be exchanged accurately. For real input, try ' +
    "{ output: 'complex' }.",
};

/**
 * The regions for the eigenvalues of one matrix. As in SciPy, 'rhp' and 'iuc' include their
 * boundary.
 */
const MATRIX_REGIONS: Record<Region, (value: Complex) => boolean> = {
  lhp: ({ re }) => re < 0,
  rhp: ({ re }) => re >= 0,
  iuc: ({ re, im }) => modulus(re, im) <= 1,
  ouc: ({ re, im }) => modulus(re, im) > 1,
};

/**
 * The regions for a pencil. None includes its boundary, and only 'ouc' holds an infinite
 * eigenvalue.
 */
const PENCIL_REGIONS: Record<Region, Selector> = {
  lhp: ({ re }, beta) => beta > 0 && re < 0,
  rhp: ({ re }, beta) => beta > 0 && re > 0,
  iuc: ({ re, im }, beta) => modulus(re, im) < beta,
  ouc: ({ re, im }, beta) => modulus(re, im) > beta,
};

/**
 * Marks with 1 each eigenvalue that `sort` chooses, (...,n), and counts them, (...). The Schur
 * forms `t` must be row-major with offset 0.
 */
export function selectEigenvalues(fn: string, t: Strided, sort: Region | Selector): Strided[] {
  const chooses =
    typeof sort === 'string' ? MATRIX_REGIONS[sort] : (sort as (value: Complex) => boolean);
  const selected = allocate(fn, t.shape.slice(0, -1), 'int32');
  const counts = allocate(fn, t.shape.slice(0, -2), 'int32');
  const n = t.shape.at(-1)!;
  for (let row = 0, order; row < selected.data.length; row += order) {
    const at = row * n + (row % n);
    const re = realAt(t, at);
    // In the real form, a nonzero below the diagonal marks the 2x2 block of a conjugate pair.
    order = !isComplex(t.dtype) && (row + 1) % n > 0 && t.data[at + n] !== 0 ? 2 : 1;
    const im =
      order === 2
        ? Math.sqrt(Math.abs(t.data[at + 1])) * Math.sqrt(Math.abs(t.data[at + n]))
        : imagAt(t, at);
    if (Number.isNaN(re) || !(chooses({ re, im }) || (order === 2 && chooses({ re, im: -im }))))
      continue;
    selected.data.fill(1, row, row + order);
    counts.data[Math.floor(row / n)] += order;
  }
  return [selected, counts];
}

/**
 * Marks with 1 each eigenvalue alpha / beta that `sort` chooses. Both must be row-major with offset
 * 0.
 */
export function selectRatios(
  fn: string,
  alpha: Strided,
  beta: Strided,
  sort: Region | Selector,
): Strided {
  const chooses = typeof sort === 'string' ? PENCIL_REGIONS[sort] : sort;
  const selected = allocate(fn, alpha.shape, 'int32');
  for (let i = 0; i < selected.data.length; i++) {
    const value = { re: realAt(alpha, i), im: imagAt(alpha, i) };
    if (!Number.isNaN(value.re) && chooses(value, realAt(beta, i))) selected.data[i] = 1;
  }
  return selected;
}

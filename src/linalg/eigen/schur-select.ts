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
type Chooser = (alpha: Complex, beta: number) => boolean;

/** The option `sort`. */
export const SORT_OPTION = /* @__PURE__ */ (() => {
  const { expected, accepts } = oneOf('lhp', 'rhp', 'iuc', 'ouc');
  return option<Region | Chooser | undefined>(
    undefined,
    `${expected} or a function`,
    (value) => typeof value === 'function' || accepts(value),
  );
})();

export const REORDER_FAILURE: Causes = {
  NO_CONVERGENCE: 'some eigenvalues are too close to be exchanged accurately',
};

/** In a Schur form, the boundary belongs to 'rhp' and 'iuc', as in SciPy. */
const OF_MATRIX: Record<Region, (value: Complex) => boolean> = {
  lhp: ({ re }) => re < 0,
  rhp: ({ re }) => re >= 0,
  iuc: ({ re, im }) => modulus(re, im) <= 1,
  ouc: ({ re, im }) => modulus(re, im) > 1,
};

/** For a pencil it belongs to no region, and an infinite eigenvalue only to 'ouc'. */
const OF_PENCIL: Record<Region, Chooser> = {
  lhp: ({ re }, beta) => beta > 0 && re < 0,
  rhp: ({ re }, beta) => beta > 0 && re > 0,
  iuc: ({ re, im }, beta) => modulus(re, im) < beta,
  ouc: ({ re, im }, beta) => modulus(re, im) > beta,
};

/** For new, row-major Schur forms: 1 for each chosen eigenvalue, (...,n), and their count, (...). */
export function selectEigenvalues(fn: string, t: Strided, sort: Region | Chooser): Strided[] {
  const chooses =
    typeof sort === 'string' ? OF_MATRIX[sort] : (sort as (value: Complex) => boolean);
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

/** 1 for each chosen eigenvalue of a pencil, from the new arrays alpha and beta. */
export function selectRatios(
  fn: string,
  alpha: Strided,
  beta: Strided,
  sort: Region | Chooser,
): Strided {
  const chooses = typeof sort === 'string' ? OF_PENCIL[sort] : sort;
  const selected = allocate(fn, alpha.shape, 'int32');
  for (let i = 0; i < selected.data.length; i++) {
    const value = { re: realAt(alpha, i), im: imagAt(alpha, i) };
    if (!Number.isNaN(value.re) && chooses(value, realAt(beta, i))) selected.data[i] = 1;
  }
  return selected;
}

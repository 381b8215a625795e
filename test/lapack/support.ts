// Helpers that the tests of the raw LAPACK routines share.
import { asarray, lapack, zeros } from 'lnarray';
import { expect } from 'vitest';
import { DTYPES, isComplex } from '../support/matrices.js';

/** The routine for a dtype, given its real name without the first letter. */
export function routineFor(dtype, name) {
  return lapack[
    'sdcz'[DTYPES.indexOf(dtype)] + (isComplex(dtype) ? name.replace(/^or/, 'un') : name)
  ];
}

const PADDING = 2;

/**
 * A matrix as LAPACK takes it: in the shortest array that holds it with a padded leading dimension,
 * and with NaN between the columns and on both sides. An output starts as NaN too.
 */
export function padded(dtype, rows, cols, value?) {
  const [ld, width] = [rows + PADDING, isComplex(dtype) ? 2 : 1];
  const { data: whole } = zeros(ld * cols + 2 * PADDING, { dtype });
  whole.fill(NaN);
  const length = rows * cols === 0 ? 0 : ld * cols - PADDING;
  const data = whole.subarray(PADDING * width, (PADDING + length) * width);
  const view = asarray({ data, dtype, shape: [rows, cols], stride: [1, ld] });
  if (value) view.set('...', value);
  return {
    data,
    args: [data, ld],
    view,
    /** The matrix, once it is clear that nothing around it has changed. */
    read() {
      const result = view.copy();
      view.set('...', { float32: NaN, float64: NaN }[dtype] ?? { re: NaN, im: NaN });
      expect(whole.every(Number.isNaN)).toBe(true);
      view.set('...', result);
      return result;
    },
  };
}

export const given = (a) => padded(a.dtype, ...a.shape, a);
export const column = (dtype, length) => padded(dtype, Math.max(length, 0), 1);

/** Puts NaN in the entries (i,j) that `unused` picks. */
export function spoil({ view }, unused) {
  for (let i = 0; i < view.shape[0]; i++) {
    for (let j = 0; j < view.shape[1]; j++) if (unused(i, j)) view.set([i, j], NaN);
  }
}

/** A copy of a matrix with zeros in the entries (i,j) that `keep` does not pick. */
export function part(a, keep) {
  const result = a.copy();
  for (let i = 0; i < a.shape[0]; i++) {
    for (let j = 0; j < a.shape[1]; j++) if (!keep(i, j)) result.set([i, j], 0);
  }
  return result;
}

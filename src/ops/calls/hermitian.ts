// The SVD and the pseudoinverse of Hermitian matrices, from their eigenvalues.
import { execute } from '../../broadcast.js';
import type { FailureOptions } from '../../stack/failures.js';
import { epsilonOf, floatOf, isSingle } from '../../strided/dtype.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { adjoint, asRow, asScalar } from '../../strided/views.js';
import { div, mul } from '../elementwise/arithmetic.js';
import { imagAt, realAt, setAt } from '../matrix/interleaved.js';
import { mirrored } from '../matrix/matrix-views.js';
import { normalized } from '../matrix/scaling.js';
import { roundedTo } from './double-precision.js';
import { eighCall } from './eigen.js';
import { product } from './matmul.js';
import type { SvdRequest } from './svd.js';

/** The SVD u, s, vh of Hermitian matrices, by `eigh` on their lower triangles. */
export function hermitianSvd(
  fn: string,
  a: Strided,
  chosen: SvdRequest & FailureOptions,
): Strided[] {
  if (chosen.driver)
    throw new TypeError(`${fn}: hermitian takes no driver, but got '${chosen.driver}'.`);
  const [w, v] = execute(eighCall(fn, a, { vectors: chosen.computeUv !== false }), chosen);
  const [s, u, vh] = [w, v, v].map(({ shape, dtype }) => allocate(fn, shape, dtype));
  const n = w.shape.at(-1)!;
  for (let at = 0; at < w.data.length; at += n) {
    // The eigenvalues ascend, so the largest in magnitude of those left is at one end.
    for (let k = 0, low = 0, high = n - 1; k < n; k++) {
      const j = -w.data[at + low] > w.data[at + high] ? low++ : high--;
      const sign = w.data[at + j] < 0 ? -1 : 1;
      s.data[at + k] = Math.abs(w.data[at + j]);
      for (let i = 0; i < n && v.data.length > 0; i++) {
        // Column k of u is eigenvector j. Row k of vh is its conjugate, times the eigenvalue's sign.
        const re = realAt(v, (at + i) * n + j);
        const im = imagAt(v, (at + i) * n + j);
        setAt(u, (at + i) * n + k, re, im);
        setAt(vh, (at + k) * n + i, sign * re, -sign * im);
      }
    }
  }
  return [u, s, vh];
}

/** Eigenvalues up to atol + rtol times the largest, in magnitude, count as zero. */
interface Cutoff {
  atol?: number;
  rtol?: number;
  upper?: boolean;
  /** Whether the default `rtol` applies beside an `atol` too. Otherwise it is then 0. */
  keepsDefault?: boolean;
}

/** The pseudoinverse and the rank of Hermitian matrices, by `eigh` in double precision. */
export function hermitianPinv(
  fn: string,
  a: Strided,
  { atol, rtol, upper, keepsDefault }: Cutoff,
  onFailure: FailureOptions,
): Strided[] {
  const [scaled, divisors] = normalized(fn, mirrored(fn, a, !upper));
  const [w, v] = execute(eighCall(fn, scaled, { vectors: true }), onFailure);
  const rank = allocate(fn, divisors.shape, 'int32');
  const [n, eps] = [w.shape.at(-1)!, epsilonOf(a.dtype)];
  const hasDefault = keepsDefault || !atol;
  for (let item = 0; n > 0 && item < rank.data.length; item++) {
    const values = w.data.subarray(item * n, (item + 1) * n) as Float64Array;
    const largest = Math.max(-values[0], values[n - 1]);
    let cutoff = (atol ?? 0) / divisors.data[item];
    if (rtol !== undefined) cutoff += (rtol < 0 ? eps / 2 : rtol) * largest;
    // As in pinv, the default in single precision is 2 eps ‖a‖_F: the rounding error of the data.
    else if (hasDefault && isSingle(a.dtype))
      cutoff += 2 * eps * Math.sqrt(values.reduce((sum, x) => sum + x * x, 0));
    else if (hasDefault) cutoff += n * eps * largest;
    values.forEach((value, i) => {
      values[i] = Math.abs(value) > cutoff ? 1 / value : 0;
      if (values[i] !== 0) rank.data[item]++;
    });
  }
  const inverse = product(fn, mul(fn, v, asRow(w, fn)), adjoint(fn, v));
  return [roundedTo(fn, div(fn, inverse, asScalar(divisors, fn)), floatOf(a.dtype)), rank];
}

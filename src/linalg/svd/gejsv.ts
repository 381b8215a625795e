// The SVD by preconditioned Jacobi rotations.
import { named } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { checkArity, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { conjugated } from '../../strided/views.js';
import { GEJSV_MODULE } from '../../wasm/module-names.js';
import type { SvdResult } from './svd.js';

const GEJSV_OP: Operation = { name: 'gejsv', module: GEJSV_MODULE, cost: { passes: 20 } };

/**
 * The reduced SVD a = u diag(s) vh of each matrix of (...,m,n). Even the least singular values have
 * full relative accuracy if a is a well-conditioned matrix with its rows and columns scaled. It is
 * several times slower than `svd`.
 */
export function gejsv<A extends ArrayInput>(a: A, options?: FailureOptions): SvdResult<A> {
  const fn = 'gejsv';
  checkArity(fn, arguments, 2);
  const onFailure = readOptions(fn, options, FAILURE_OPTIONS);
  const source = toStrided(fn, a);
  const { m, n } = coreSizes(fn, 'a(m,n)', source);
  // gejsv takes no wide matrix, so that is transposed: from aᵀ = u s vᴴ comes a = conj(v) s uᵀ.
  const signature =
    m < n ? "a(n,m)' -> (n,m)', (n):real, (n,n)" : "a(m,n) -> (m,n), (n):real, (n,n)'";
  const [long, s, square] = executeInDouble(
    { fn, op: GEJSV_OP, signature, inputs: [source] },
    onFailure,
  );
  const other = conjugated(fn, square);
  return named(m < n ? { u: other, s, vh: long } : { u: long, s, vh: other });
}

// The generalised SVD of a pair of matrices.
import { named, type FloatArray, type RealArray, type Results } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { checkArity, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import type { Sizes } from '../../stack/signature.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { GSVD_MODULE } from '../../wasm/module-names.js';

const GSVD_OP: Operation = { name: 'gsvd', module: GSVD_MODULE, cost: { passes: 30 } };

/** The factors in a = u diag(c) xᴴ and b = v diag(s) xᴴ. */
export type GsvdResult<A, B = A> = Results<
  {
    u: FloatArray<A, B>;
    v: FloatArray<A, B>;
    x: FloatArray<A, B>;
    c: RealArray<A, B>;
    s: RealArray<A, B>;
  },
  ['u', 'v', 'x', 'c', 's']
>;

/**
 * The generalised SVD a = u diag(c) xᴴ, b = v diag(s) xᴴ of a (...,m,n) and b (...,p,n). With
 * k = min(m + p, n), u is (m,k), v is (p,k) and x is (n,k). c² + s² = 1, and the generalised singular
 * values c / s descend. Past the rank of a stacked on b, c and s are both 0.
 *
 * The columns of u and v are orthonormal. One with fewer than k rows cannot have k such columns, and
 * has columns of zeros for the rest, at which its c or s is 0.
 */
export function gsvd<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: FailureOptions,
): GsvdResult<A, B> {
  const fn = 'gsvd';
  checkArity(fn, arguments, 3);
  const chosen = readOptions(fn, options, FAILURE_OPTIONS);
  const call = {
    fn,
    op: GSVD_OP,
    signature: 'a(m,n), b(p,n) -> (m,k), (p,k), (n,k), (k):real, (k):real',
    inputs: [toStrided(fn, a), toStrided(fn, b, 'b')],
    sizes: ({ m, p, n }: Sizes) => ({ k: Math.min(m + p, n) }),
  };
  const [u, v, x, c, s] = executeInDouble(call, chosen);
  return named({ u, v, x, c, s });
}

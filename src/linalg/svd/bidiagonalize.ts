// The reduction to bidiagonal form.
import { wrap } from '../../array/lnarray.js';
import { inOrder, type FloatArray, type RealArray, type Results } from '../../array/results.js';
import { execute, type Operation } from '../../broadcast.js';
import { checkArity, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';

const BIDIAGONALIZE_OP: Operation = { name: 'bidiagonalize', cost: { passes: 3 } };

/** The factors in a = u B vh, where B has the diagonal d, and e above it or, for `'L'`, below. */
export type BidiagonalizeResult<A> = Results<
  { u: FloatArray<A>; d: RealArray<A>; e: RealArray<A>; vh: FloatArray<A>; uplo: 'U' | 'L' },
  ['u', 'd', 'e', 'vh', 'uplo']
>;

/**
 * Reduces each matrix of (...,m,n) to a real bidiagonal B, with a = u B vh. With k = min(m, n), u is
 * (...,m,k), d is (...,k), e is (...,k-1) and vh is (...,k,n). B is lower if m < n, and otherwise upper.
 */
export function bidiagonalize<A extends ArrayInput>(
  a: A,
  options?: FailureOptions,
): BidiagonalizeResult<A> {
  const fn = 'bidiagonalize';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, FAILURE_OPTIONS);
  const array = toStrided(fn, a);
  const [u, d, e, vh] = execute(
    {
      fn,
      op: BIDIAGONALIZE_OP,
      signature: 'a(m,n) -> (m,k), (k):real, (l):real, (k,n)',
      inputs: [array],
      sizes: ({ m, n }) => ({ k: Math.min(m, n), l: Math.max(Math.min(m, n) - 1, 0) }),
    },
    chosen,
  ).map((output) => wrap(output));
  const [m, n] = array.shape.slice(-2);
  return inOrder({ u, d, e, vh, uplo: m < n ? 'L' : 'U' });
}

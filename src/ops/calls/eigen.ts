// The native calls for eigenproblems.
import type { Call } from '../../broadcast.js';
import { formatShape } from '../../errors.js';
import type { Strided } from '../../strided/strided.js';
import { MAX_JACOBI } from './svd.js';

export interface EighRequest {
  vectors: boolean;
  uplo?: 'L' | 'U';
  b?: Strided;
  driver?: string;
}

/** The call whose outputs are complex eigenvalues and eigenvectors, the latter empty unless wanted. */
export function eigCall(fn: string, a: Strided, vectors: boolean): Call {
  return {
    fn,
    op: 'eig',
    signature: 'a(n,n) -> (n):complex, (n,p):complex',
    inputs: [a],
    sizes: ({ n }) => ({ p: vectors ? n : 0 }),
  };
}

/** The same for a Hermitian matrix, whose eigenvalues are real. */
export function eighCall(fn: string, a: Strided, { vectors, uplo, b, driver }: EighRequest): Call {
  if (driver === 'jacobi' && (b || Math.max(...a.shape.slice(-2)) > MAX_JACOBI)) {
    throw new TypeError(
      `${fn}: the driver 'jacobi' is for matrices of at most ${MAX_JACOBI}x${MAX_JACOBI}, with no b, ` +
        `but ${b ? 'b is given' : `a is ${formatShape(a.shape)}`}. Leave out the driver.`,
    );
  }
  return {
    fn,
    op: 'eigh',
    signature: b ? 'a(n,n), b(n,n) -> (n):real, (n,p)' : 'a(n,n) -> (n):real, (n,p)',
    inputs: b ? [a, b] : [a],
    sizes: ({ n }) => ({ p: vectors ? n : 0 }),
    options: [uplo === 'U', driver === 'jacobi', driver === 'ev' || driver === 'gv'],
  };
}

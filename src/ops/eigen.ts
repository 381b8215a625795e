// The native calls for eigenproblems.
import type { Call } from '../broadcast.js';
import type { Strided } from '../strided/strided.js';

export interface EighRequest {
  vectors: boolean;
  uplo?: 'L' | 'U';
  b?: Strided;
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
export function eighCall(fn: string, a: Strided, { vectors, uplo, b }: EighRequest): Call {
  return {
    fn,
    op: 'eigh',
    signature: b ? 'a(n,n), b(n,n) -> (n):real, (n,p)' : 'a(n,n) -> (n):real, (n,p)',
    inputs: b ? [a, b] : [a],
    sizes: ({ n }) => ({ p: vectors ? n : 0 }),
    options: [uplo === 'U'],
  };
}

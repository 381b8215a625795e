// The native calls for eigenproblems.
import type { Call, Operation } from '../../broadcast.js';
import { formatShape } from '../../errors.js';
import type { Causes } from '../../stack/failures.js';
import type { Strided } from '../../strided/strided.js';
import { MAX_JACOBI } from './svd.js';

const EIG_OP: Operation = { name: 'eig', cost: { passes: 12 } };
const EIGH_OP: Operation = {
  name: 'eigh',
  options: ['upper', 'jacobi', 'qrOnly'],
  cost: { passes: 5 },
};

/** The wording for `eighCall` with b, which alone of the two matrices has to be definite. */
export const INDEFINITE: Causes = { NOT_POSITIVE_DEFINITE: 'b is not positive definite' };

interface EighRequest {
  vectors: boolean;
  uplo?: 'L' | 'U';
  b?: Strided;
  driver?: string;
}

/** The call whose outputs are complex eigenvalues and eigenvectors, the latter empty unless wanted. */
export function eigCall(fn: string, a: Strided, vectors: boolean): Call {
  return {
    fn,
    op: EIG_OP,
    signature: 'a(n,n) -> (n):complex, (n,p):complex',
    inputs: [a],
    sizes: ({ n }) => ({ p: vectors ? n : 0 }),
  };
}

/**
 * The call whose outputs are the real eigenvalues of a Hermitian matrix, or of the pencil (a, b),
 * and the eigenvectors, which are empty unless wanted.
 */
export function eighCall(fn: string, a: Strided, { vectors, uplo, b, driver }: EighRequest): Call {
  if (driver === 'jacobi' && (b || Math.max(...a.shape.slice(-2)) > MAX_JACOBI)) {
    throw new TypeError(
      `${fn}: the driver 'jacobi' is for matrices of at most ${MAX_JACOBI}x${MAX_JACOBI}, with no b, ` +
        `but ${b ? 'b is given' : `a is ${formatShape(a.shape)}`}. Leave out the driver.`,
    );
  }
  return {
    fn,
    op: EIGH_OP,
    signature: b ? 'a(n,n), b(n,n) -> (n):real, (n,p)' : 'a(n,n) -> (n):real, (n,p)',
    inputs: b ? [a, b] : [a],
    sizes: ({ n }) => ({ p: vectors ? n : 0 }),
    options: {
      upper: uplo === 'U',
      jacobi: driver === 'jacobi',
      qrOnly: driver === 'ev' || driver === 'gv',
    },
  };
}

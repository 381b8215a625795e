// The truncated SVD or partial eigendecomposition of each matrix of a stack.
import { attempt, type Attempt, type Call, type Operation } from '../../broadcast.js';
import { retrySingular } from '../../ops/calls/retry.js';
import { floatOf } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';
import { KRYLOV_MODULE } from '../../wasm/module-names.js';
import { productBudget } from './budget.js';
import { ITERATION_OPTIONS, nativeOptions, outputSizes, type Request } from './request.js';

const DENSE_OP: Operation = {
  name: 'krylov_dense',
  module: KRYLOV_MODULE,
  options: ['which'],
  cost: { passes: 1 },
};
const ARRAY_OP: Operation = {
  name: 'krylov_array',
  module: KRYLOV_MODULE,
  options: ITERATION_OPTIONS,
  cost: { passes: 1 },
};

function callOn(request: Request, a: Strided, v0?: Strided): Omit<Call, 'op'> {
  return {
    fn: request.fn,
    signature: `a(m,n)${v0 ? ', v0(n)' : ''} -> (m,p), (k,o):real, (q,n), (o,o):int`,
    inputs: v0 ? [a, v0] : [a],
    sizes: () => ({ ...outputSizes(request), o: 1 }),
  };
}

/** Computes the requested values and vectors of (...,m,n), with m ≥ n, by a dense decomposition. */
export function decomposeDense(request: Request, a: Strided): Attempt {
  const { which } = nativeOptions(request, 0);
  return attempt({ ...callOn(request, a), op: DENSE_OP, options: { which } });
}

/**
 * Computes the requested values and vectors of (...,m,n), with m ≥ n, by Krylov iteration if that
 * should be cheaper. A matrix that uses up its budget comes back as 'SINGULAR', and is retried by
 * `decomposeDense`.
 */
export function decomposeArray(request: Request, a: Strided): Attempt {
  const [m, n] = a.shape.slice(-2);
  const budget = productBudget(request, m, n, floatOf(a.dtype));
  if (budget === 0) return decomposeDense(request, a);
  return attempt({
    ...callOn(request, a, request.v0),
    op: ARRAY_OP,
    options: nativeOptions(request, budget),
    recover: (first) =>
      retrySingular(request.fn, first, [a], (rest) => decomposeDense(request, rest)),
  });
}

// A few values and vectors of each matrix of a stack.
import { attempt, type Attempt, type Call } from '../../broadcast.js';
import { floatOf } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';
import { redoSingular } from '../../ops/calls/retry.js';
import { productBudget } from './budget.js';
import { nativeOptions, outputSizes, type Request } from './request.js';

function callOn(request: Request, a: Strided, maxProducts: number): Omit<Call, 'op'> {
  return {
    fn: request.fn,
    signature: 'a(m,n) -> (m,p), (k,o):real, (q,n), (o,o):int',
    inputs: [a],
    sizes: () => ({ ...outputSizes(request), o: 1 }),
    options: nativeOptions(request, maxProducts),
  };
}

/** Cuts a whole decomposition of (...,m,n), with m ≥ n, down to what is asked for. */
export function fewOfDense(request: Request, a: Strided): Attempt {
  return attempt({ ...callOn(request, a, 0), op: 'few_dense' });
}

/** The same by iteration, for those matrices for which that is cheaper. */
export function fewOfArray(request: Request, a: Strided): Attempt {
  const [m, n] = a.shape.slice(-2);
  const budget = productBudget(request, m, n, floatOf(a.dtype));
  if (budget === 0) return fewOfDense(request, a);
  return attempt({
    ...callOn(request, a, budget),
    op: 'few_array',
    recover: (first) => redoSingular(request.fn, first, [a], (rest) => fewOfDense(request, rest)),
  });
}

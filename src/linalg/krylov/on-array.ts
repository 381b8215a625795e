// A few values and vectors of each matrix of a stack.
import { attempt, type Attempt, type Call, type Operation } from '../../broadcast.js';
import { redoSingular } from '../../ops/calls/retry.js';
import { floatOf } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';
import { KRYLOV_MODULE } from '../../wasm/module-names.js';
import { productBudget } from './budget.js';
import { ITERATION_OPTIONS, nativeOptions, outputSizes, type Request } from './request.js';

const FEW_DENSE_OP: Operation = {
  name: 'few_dense',
  module: KRYLOV_MODULE,
  options: ['which'],
  cost: { passes: 1 },
};
const FEW_ARRAY_OP: Operation = {
  name: 'few_array',
  module: KRYLOV_MODULE,
  options: ITERATION_OPTIONS,
  cost: { passes: 1 },
};

function callOn(request: Request, a: Strided): Omit<Call, 'op'> {
  return {
    fn: request.fn,
    signature: 'a(m,n) -> (m,p), (k,o):real, (q,n), (o,o):int',
    inputs: [a],
    sizes: () => ({ ...outputSizes(request), o: 1 }),
  };
}

/** Cuts a whole decomposition of (...,m,n), with m ≥ n, down to what is asked for. */
export function fewOfDense(request: Request, a: Strided): Attempt {
  const { which } = nativeOptions(request, 0);
  return attempt({ ...callOn(request, a), op: FEW_DENSE_OP, options: { which } });
}

/** The same by iteration, for those matrices for which that is cheaper. */
export function fewOfArray(request: Request, a: Strided): Attempt {
  const [m, n] = a.shape.slice(-2);
  const budget = productBudget(request, m, n, floatOf(a.dtype));
  if (budget === 0) return fewOfDense(request, a);
  return attempt({
    ...callOn(request, a),
    op: FEW_ARRAY_OP,
    options: nativeOptions(request, budget),
    recover: (first) => redoSingular(request.fn, first, [a], (rest) => fewOfDense(request, rest)),
  });
}

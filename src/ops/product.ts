// The native call for the product of two matrices.
import { execute } from '../broadcast.js';
import type { FloatDType } from '../strided/dtype.js';
import type { Strided } from '../strided/strided.js';

/** The matrix product, with NumPy's rules for vectors. NaN and Inf pass through it. */
export function product(fn: string, a: Strided, b: Strided, dtype?: FloatDType): Strided {
  const signature = 'a(m?,k), b(k,n?) -> (m?,n?)';
  return execute({ fn, op: 'matmul', signature, inputs: [a, b], dtype })[0];
}

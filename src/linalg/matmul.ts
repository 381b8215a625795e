import { toStrided, type ArrayInput } from '../array/input.js';
import { wrap } from '../array/lnarray.js';
import { product } from './records/product.js';
import type { FloatArray } from './results.js';

/** The matrix product: (...,m,k), (...,k,n) to (...,m,n). A 1-D operand is a vector. */
export function matmul<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B> {
  return wrap(product('matmul', toStrided('matmul', a), toStrided('matmul', b, 'b')));
}

// Sample data that the tests of the file formats share.
import { random } from 'lnarray';

export const DTYPES = ['float64', 'float32', 'complex128', 'complex64', 'int32', 'bool'];

/** A seeded array whose values use all their digits, and span many orders of magnitude. */
export function sample(dtype, shape) {
  const rng = random.defaultRng(shape);
  if (dtype === 'bool') return rng.integers(0, 2, shape).astype(dtype);
  if (dtype === 'int32') return rng.integers(-(2 ** 31), 2 ** 31, shape);
  const scale = rng.choice([1e-20, 1e-3, 1, 1, 1e4, 1e25], shape);
  return rng.standardNormal(shape, { dtype }).mul(scale).astype(dtype);
}

/** All that makes two arrays equal, for `toEqual`, which tells -0 from 0 and takes NaN as itself. */
export function contents(a) {
  return { dtype: a.dtype, shape: a.shape, values: [...a.toTypedArray()] };
}

// Eigenvalues and eigenvectors of real symmetric tridiagonal matrices.
import { wrap } from '../../array/lnarray.js';
import { named, type RealArray } from '../../array/results.js';
import { Steps } from '../../ops/calls/call-sequence.js';
import { roundedTo } from '../../ops/calls/double-precision.js';
import { checkArity, readOptions } from '../../options.js';
import { commonFloat, isComplex } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import type { EighResult } from '../eigen/eigh.js';
import { SELECT_OPTIONS, tridiagonalPairs, type SelectOptions } from './tridiagonal-pairs.js';

function pairs(fn: string, d: unknown, e: unknown, options: unknown, vectors: boolean): Strided[] {
  const chosen = readOptions(fn, options, SELECT_OPTIONS);
  const [on, off] = [toStrided(fn, d, 'd'), toStrided(fn, e, 'e')];
  const dtype = commonFloat(on, off);
  if (isComplex(dtype))
    throw new TypeError(`${fn}: d and e must be real. For a complex matrix, use eigBanded.`);
  const steps = new Steps(fn);
  const results = steps.finish(tridiagonalPairs(fn, steps, on, off, vectors, chosen), chosen);
  return results.map((x) => roundedTo(fn, x, dtype));
}

/**
 * The eigenvalues, ascending, and orthonormal eigenvectors of each real symmetric matrix with the
 * diagonal d (...,n) and e (...,n−1) beside it. A few selected ones take memory linear in n.
 */
export function eighTridiagonal<D extends ArrayInput, E extends ArrayInput>(
  d: D,
  e: E,
  options?: SelectOptions,
): EighResult<D, E> {
  checkArity('eighTridiagonal', arguments, 3);
  const [eigenvalues, eigenvectors] = pairs('eighTridiagonal', d, e, options, true);
  return named({ eigenvalues, eigenvectors });
}

/**
 * The eigenvalues, ascending, of each real symmetric tridiagonal matrix with the diagonal d (...,n)
 * and e (...,n−1) beside it.
 */
export function eigvalshTridiagonal<D extends ArrayInput, E extends ArrayInput>(
  d: D,
  e: E,
  options?: SelectOptions,
): RealArray<D, E> {
  checkArity('eigvalshTridiagonal', arguments, 3);
  return wrap(pairs('eigvalshTridiagonal', d, e, options, false)[0]);
}

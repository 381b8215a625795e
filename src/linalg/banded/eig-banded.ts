// Eigenvalues and eigenvectors of Hermitian band matrices.
import { wrap } from '../../array/lnarray.js';
import { named, type RealArray } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { Steps } from '../../ops/calls/call-sequence.js';
import { roundedTo } from '../../ops/calls/double-precision.js';
import { product } from '../../ops/calls/matmul.js';
import { checkArity, flag, readOptions } from '../../options.js';
import { doubleOf } from '../../strided/dtype.js';
import type { ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { BANDED_MODULE } from '../../wasm/module-names.js';
import type { EighResult } from '../eigen/eigh.js';
import { readBand } from './band-storage.js';
import {
  offDiagonal,
  SELECT_OPTIONS,
  tridiagonalPairs,
  type SelectOptions,
} from './tridiagonal-pairs.js';

const BAND_REDUCE_OP: Operation = {
  name: 'band_reduce',
  module: BANDED_MODULE,
  options: ['lower'],
  cost: { passes: 6, isSerial: true },
};

/** The options of `eigBanded` and `eigvalsBanded`. */
export interface EigBandedOptions extends SelectOptions {
  /** Whether ab holds the lower triangle, with the diagonal first, and not the upper. */
  lower?: boolean;
}

const bandOptions = /* @__PURE__ */ (() => ({ lower: flag(false), ...SELECT_OPTIONS }))();

function bandPairs(fn: string, input: unknown, options: unknown, vectors: boolean): Strided[] {
  const chosen = readOptions(fn, options, bandOptions);
  const ab = readBand(fn, input);
  const steps = new Steps(fn);
  const [d, e, q] = steps.run({
    op: BAND_REDUCE_OP,
    signature: 'ab(k,n) -> (n):real, (m):real, (n,p)',
    inputs: [ab],
    sizes: (sizes) => ({ ...offDiagonal(sizes), p: vectors ? sizes.n : 0 }),
    options: { lower: chosen.lower },
    dtype: doubleOf(ab.dtype),
  });
  const [values, z] = steps.finish(tridiagonalPairs(fn, steps, d, e, vectors, chosen), chosen);
  return (vectors ? [values, product(fn, q, z)] : [values]).map((x) => roundedTo(fn, x, ab.dtype));
}

/**
 * The eigenvalues, ascending, and orthonormal eigenvectors of each Hermitian band matrix. The rows of
 * ab (...,k,n) are the diagonals of its upper triangle, the main one last, unless `lower` is given.
 */
export function eigBanded<A extends ArrayInput>(ab: A, options?: EigBandedOptions): EighResult<A> {
  checkArity('eigBanded', arguments, 2);
  const [eigenvalues, eigenvectors] = bandPairs('eigBanded', ab, options, true);
  return named({ eigenvalues, eigenvectors });
}

/**
 * The eigenvalues, ascending, of each Hermitian band matrix, in memory linear in n. The rows of ab
 * (...,k,n) are the diagonals of its upper triangle, the main one last, unless `lower` is given.
 */
export function eigvalsBanded<A extends ArrayInput>(
  ab: A,
  options?: EigBandedOptions,
): RealArray<A> {
  checkArity('eigvalsBanded', arguments, 2);
  return wrap(bandPairs('eigvalsBanded', ab, options, false)[0]);
}

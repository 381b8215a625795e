// The triangular factor of a matrix that comes a block of rows at a time.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { qrCall } from '../../ops/calls/qr.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { blockOf, sharedStack } from '../../ops/matrix/matrix-views.js';
import { checkArity, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { copyInto } from '../../strided/copy.js';
import { commonFloat } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { allocate } from '../../strided/strided.js';
import { asRow } from '../../strided/views.js';

/**
 * Updates a QR factorisation with more rows: gives the triangular factor (...,min(p + q, n),n) of r
 * (...,p,n) stacked above rows (...,q,n). Start from `zeros([0, n])`. `rows` may be one row (n), or
 * another r, which merges the two.
 */
export function qrAppend<R extends ArrayInput, A extends ArrayInput>(
  r: R,
  rows: A,
  options?: FailureOptions,
): FloatArray<R, A> {
  const fn = 'qrAppend';
  checkArity(fn, arguments, 3);
  const chosen = readOptions(fn, options, FAILURE_OPTIONS);
  const [top, given] = [toStrided(fn, r, 'r'), toStrided(fn, rows, 'rows')];
  const bottom = given.shape.length === 1 ? asRow(given, fn) : given;
  const { p, q, n } = coreSizes(fn, 'r(p,n), rows(q,n)', top, bottom);
  const stack = sharedStack(fn, [top, bottom], [2, 2], ['r', 'rows']);
  const both = allocate(fn, [...stack, p + q, n], commonFloat(top, bottom));
  copyInto(blockOf(both, 0, 0, p, n), top, fn);
  copyInto(blockOf(both, p, 0, q, n), bottom, fn);
  return wrap(execute(qrCall(fn, both, 'r'), chosen)[1]);
}

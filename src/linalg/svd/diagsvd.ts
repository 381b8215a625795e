// The middle factor of a full SVD.
import { wrap, type LnArray } from '../../array/lnarray.js';
import { formatShape, ShapeError } from '../../errors.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { diagonals } from '../../ops/matrix/diagonals.js';
import { checkArity } from '../../options.js';
import { readLength } from '../../strided/arguments.js';
import { copyInto } from '../../strided/copy.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { allocate } from '../../strided/strided.js';

/** The matrix (...,m,n) with s (...,min(m, n)) on its diagonal: what a full SVD has between u and vh. */
export function diagsvd<S extends ArrayInput>(s: S, m: number, n: number): LnArray<DTypeOf<S>> {
  const fn = 'diagsvd';
  checkArity(fn, arguments, 3);
  const values = toStrided(fn, s, 's');
  const [rows, cols] = [readLength(fn, 'm', m), readLength(fn, 'n', n)];
  const count = Math.min(rows, cols);
  if (coreSizes(fn, 's(k)', values).k !== count) {
    throw new ShapeError(
      `${fn}: a matrix ${formatShape([rows, cols])} has ${count} singular values, but s is ${formatShape(values.shape)}.`,
    );
  }
  const result = allocate(fn, [...values.shape.slice(0, -1), rows, cols], values.dtype);
  copyInto(diagonals(result), values, fn);
  return wrap(result);
}

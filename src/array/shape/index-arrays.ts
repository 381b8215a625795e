// Arrays of indices, from masks and from lists of rows and columns.
import { readMask } from '../../ops/elementwise/choose.js';
import { checkArity } from '../../options.js';
import { readInteger } from '../../strided/arguments.js';
import { cast } from '../../strided/copy.js';
import { trueIndices } from '../../strided/gather.js';
import type { ArrayInput } from '../../strided/input.js';
import type { IndexArray } from '../../strided/select.js';
import type { Strided } from '../../strided/strided.js';
import { alongAxis, flattish } from '../../strided/views.js';
import { readVector } from '../arguments.js';
import { wrap, type LnArray } from '../lnarray.js';

/** The positions in the flattened array of the elements that are true, or not 0. */
export function flatnonzero(a: ArrayInput): LnArray<'int32'> {
  const fn = 'flatnonzero';
  checkArity(fn, arguments, 1);
  return wrap(trueIndices(fn, flattish(fn, readMask(fn, a)))[0]);
}

function readIndexVector(fn: string, input: unknown, name: string): Strided {
  const vector = readVector(fn, input, name);
  if (vector.dtype === 'bool') return trueIndices(fn, vector)[0];
  const numbers = cast(fn, vector, 'float64');
  for (const index of numbers.data) readInteger(fn, 'an index', index);
  return cast(fn, numbers, 'int32');
}

/**
 * An index that takes every combination of the given indices or masks, one vector for each axis:
 * `a.slice(ix_(rows, cols))` is a submatrix. `set` and `addAt` take it too.
 */
export function ix_<T extends IndexArray[]>(...vectors: T): { [I in keyof T]: LnArray<'int32'> };
export function ix_(...vectors: unknown[]): LnArray[] {
  return vectors.map((vector, axis) =>
    wrap(alongAxis('ix_', readIndexVector('ix_', vector, `index ${axis}`), axis, vectors.length)),
  );
}

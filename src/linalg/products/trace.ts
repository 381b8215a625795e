// Diagonals and their sums.
import { wrap, type LnArray } from '../../array/lnarray.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { diagonals } from '../../ops/matrix/diagonals.js';
import { sum, type SumOf } from '../../ops/reduce/sums.js';
import { checkArity, readOptions } from '../../options.js';
import { dtypeOption, integerOption } from '../../strided/arguments.js';
import { asDType } from '../../strided/copy.js';
import type { DType } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';

/** The option of `diagonal`. */
export interface OffsetOptions {
  /** Which diagonal: 0, the default, is the main one. Positive offsets lie above it. */
  offset?: number;
}

/** The options of `trace`. */
export interface TraceOptions<D extends DType = DType> extends OffsetOptions {
  /** The dtype that the entries are converted to, and that of the result. */
  dtype?: D;
}

function readDiagonals(fn: string, x: unknown, offset: number): Strided {
  const array = toStrided(fn, x, 'x');
  coreSizes(fn, 'x(m,n)', array);
  return diagonals(array, offset);
}

/** A diagonal of each matrix, as a view: (...,m,n) to (...,length). */
export function diagonal<A extends ArrayInput>(x: A, options?: OffsetOptions): LnArray<DTypeOf<A>> {
  checkArity('diagonal', arguments, 2);
  const { offset } = readOptions('diagonal', options, { offset: integerOption(0) });
  return wrap(readDiagonals('diagonal', x, offset));
}

/** The sum along a diagonal of each matrix: (...,m,n) to (...). */
export function trace<A extends ArrayInput, D extends DType = SumOf<DTypeOf<A>>>(
  x: A,
  options?: TraceOptions<D>,
): LnArray<NoInfer<D>> {
  checkArity('trace', arguments, 2);
  const spec = { offset: integerOption(0), dtype: dtypeOption() };
  const { offset, dtype } = readOptions('trace', options, spec);
  const convert = (a: Strided): Strided => (dtype ? asDType('trace', a, dtype) : a);
  return wrap(convert(sum('trace', convert(readDiagonals('trace', x, offset)), { axis: -1 })));
}

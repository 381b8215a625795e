// The median and other quantiles.
import { asLines, REDUCE_OPTIONS } from '../../ops/reduce/fold.js';
import { quantiles, type QuantileMethod } from '../../ops/sort/quantile.js';
import { checkArity, oneOf, readOptions, type OptionValues } from '../../options.js';
import { readAxes } from '../../strided/arguments.js';
import { cast, copyInto } from '../../strided/copy.js';
import { floatOf, isComplex, type DType, type FloatOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { checkOut } from '../../strided/out.js';
import type { Strided } from '../../strided/strided.js';
import { reshape } from '../../strided/views.js';
import { wrapOnce, type LnArray, type ReduceOptions } from '../lnarray.js';

/** The options of `quantile`. */
export interface QuantileOptions<D extends DType = DType> extends ReduceOptions<D> {
  /** How a quantile that falls between two elements is taken from them. By default, 'linear'. */
  method?: QuantileMethod;
}

function reduce(
  fn: string,
  a: Strided,
  q: unknown,
  { axis, keepdims, out }: OptionValues<typeof REDUCE_OPTIONS>,
  method: QuantileMethod,
): Strided {
  const fractions = cast(fn, toStrided(fn, q, 'q'), 'float64');
  const odd = fractions.data.find((value) => !(value >= 0 && value <= 1));
  if (odd !== undefined) {
    throw new RangeError(
      `${fn}: q must be from 0 to 1, but got ${odd}. Divide a percentile by 100.`,
    );
  }
  const axes = readAxes(fn, axis ?? [...a.shape.keys()], a.shape.length);
  const kept = a.shape.flatMap((length, i) => (!axes.includes(i) ? [length] : keepdims ? [1] : []));
  const shape = [...fractions.shape, ...kept];
  if (out) checkOut(fn, out, shape, floatOf(a.dtype));
  const result = reshape(
    fn,
    quantiles(fn, asLines(fn, a, axes), [...fractions.data], method),
    shape,
  );
  if (out) copyInto(out, result, fn);
  return out ?? result;
}

/** The median over some axes, by default all. NaN propagates. */
export function median<A extends ArrayInput>(
  a: A,
  options?: ReduceOptions<NoInfer<FloatOf<DTypeOf<A>>>>,
): LnArray<FloatOf<DTypeOf<A>>> {
  const fn = 'median';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, REDUCE_OPTIONS);
  return wrapOnce(reduce(fn, toStrided(fn, a), 0.5, chosen, 'linear'));
}

/**
 * The value below which the fraction `q` of the real elements lie, over some axes, by default all.
 * The axes of `q` come first in the result. NaN propagates.
 */
export function quantile<A extends ArrayInput>(
  a: A,
  q: ArrayInput,
  options?: QuantileOptions<NoInfer<FloatOf<DTypeOf<A>>>>,
): LnArray<FloatOf<DTypeOf<A>>> {
  const fn = 'quantile';
  checkArity(fn, arguments, 3);
  const method = oneOf('linear', 'lower', 'higher', 'nearest', 'midpoint');
  const chosen = readOptions(fn, options, { ...REDUCE_OPTIONS, method });
  const source = toStrided(fn, a);
  if (isComplex(source.dtype)) {
    throw new TypeError(
      `${fn}: needs real numbers, but got ${source.dtype}. Take .real or abs() first.`,
    );
  }
  return wrapOnce(reduce(fn, source, q, chosen, chosen.method));
}

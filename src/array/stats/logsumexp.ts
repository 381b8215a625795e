// Sums of exponentials, shifted by the largest exponent so that they do not overflow.
import { apply, binary, unary, type Elementwise } from '../../ops/elementwise/apply.js';
import { ABS, add, div, mul, sub } from '../../ops/elementwise/arithmetic.js';
import { where } from '../../ops/elementwise/choose.js';
import { EXP, LOG, LOG1P } from '../../ops/elementwise/elementary.js';
import { EQUAL } from '../../ops/elementwise/masks.js';
import { SIGN } from '../../ops/elementwise/rounding.js';
import { max } from '../../ops/reduce/extremes.js';
import type { AxisOptions } from '../../ops/reduce/fold.js';
import { sum } from '../../ops/reduce/sums.js';
import { checkArity, flag, readOptions, unchecked } from '../../options.js';
import { asDType } from '../../strided/copy.js';
import { commonFloat, doubleOf, floatOf, isComplex, realOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { sizeOf, type Strided } from '../../strided/strided.js';
import { realPart, reshape } from '../../strided/views.js';
import { readAxesOrAll } from '../arguments.js';
import { wrap } from '../lnarray.js';
import { named, type FloatArray, type RealArray, type Results } from '../results.js';

/** The options of `logsumexp`. */
export interface LogsumexpOptions<B = ArrayInput> extends AxisOptions {
  /** A weight for each exponential, which broadcasts with `a`. A weight of 0 leaves its term out. */
  b?: B;
  /** Gives `{ value, sign }`: the logarithm of the sum's magnitude, and the sum's sign. */
  returnSign?: boolean;
}

const FINITE_OR_ZERO: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = Number.isFinite(x[i]) ? x[i] : 0;
  },
};

/** The largest real part over some axes, which stay. It is 0 where there is no finite one. */
function shiftOf(fn: string, a: Strided, axis: number[]): Strided {
  const largest = (sizeOf(a.shape) === 0 ? sum : max)(fn, realPart(a), { axis, keepdims: true });
  return apply(fn, FINITE_OR_ZERO, [largest], largest.shape, 'float64');
}

/** log Σ exp(a) of real numbers ≤ 0. The terms of 1 are counted apart, so small ones are not lost. */
function logOfSum(fn: string, a: Strided, axis: number[]): Strided {
  const total = (terms: Strided): Strided => sum(fn, terms, { axis, keepdims: true });
  const isOne = binary(fn, EQUAL, a, 0);
  const others = total(sub(fn, unary(fn, EXP, a), isOne));
  return unary(fn, LOG1P, add(fn, others, sub(fn, total(isOne), 1)));
}

/** log Σ b exp(a) over some axes, by default all, with no overflow or underflow on the way. */
export function logsumexp<A extends ArrayInput, B extends ArrayInput = A>(
  a: A,
  options?: LogsumexpOptions<B> & { returnSign?: false },
): FloatArray<A, B>;
/** log |Σ b exp(a)| over some axes, by default all, and the sign of that sum. */
export function logsumexp<A extends ArrayInput, B extends ArrayInput = A>(
  a: A,
  options: LogsumexpOptions<B> & { returnSign: true },
): Results<{ value: RealArray<A, B>; sign: FloatArray<A, B> }, ['value', 'sign']>;
export function logsumexp(a: unknown, options?: unknown): unknown {
  const fn = 'logsumexp';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, {
    axis: unchecked(),
    b: unchecked(),
    keepdims: flag(false),
    returnSign: flag(false),
  });
  const given = toStrided(fn, a);
  const b = chosen.b === undefined ? undefined : toStrided(fn, chosen.b, 'b');
  const dtype = commonFloat(given, b ?? given);
  let x: Strided = asDType(fn, given, doubleOf(dtype));
  if (b) x = where(fn, asDType(fn, b, 'bool'), x, -Infinity);
  const axis = readAxesOrAll(fn, x, chosen.axis);
  const shift = shiftOf(fn, x, axis);
  const shape = chosen.keepdims ? shift.shape : x.shape.filter((_, i) => !axis.includes(i));
  const finish = (log: Strided, as = dtype): Strided =>
    reshape(fn, asDType(fn, add(fn, log, shift), as), shape);
  x = sub(fn, x, shift);
  if (!b && !isComplex(dtype) && !chosen.returnSign) return wrap(finish(logOfSum(fn, x, axis)));
  const terms = unary(fn, EXP, x);
  const total = sum(fn, b ? mul(fn, terms, b) : terms, { axis, keepdims: true });
  if (!chosen.returnSign) return wrap(finish(unary(fn, LOG, total)));
  return named({
    value: finish(unary(fn, LOG, unary(fn, ABS, total)), realOf(dtype)),
    sign: reshape(fn, asDType(fn, unary(fn, SIGN, total), dtype), shape),
  });
}

/** exp(a) / Σ exp(a) over some axes, by default all, with no overflow on the way. */
export function softmax<A extends ArrayInput>(
  a: A,
  options?: Pick<AxisOptions, 'axis'>,
): FloatArray<A> {
  const fn = 'softmax';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, { axis: unchecked() });
  const given = toStrided(fn, a);
  const axis = readAxesOrAll(fn, given, chosen.axis);
  // The shift is float64, so the rest is in double precision.
  const terms = unary(fn, EXP, sub(fn, given, shiftOf(fn, given, axis)));
  const shares = div(fn, terms, sum(fn, terms, { axis, keepdims: true }));
  return wrap(asDType(fn, shares, floatOf(given.dtype)));
}

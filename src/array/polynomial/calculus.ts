// Values, derivatives and integrals of polynomials.
import { formatShape, ShapeError } from '../../errors.js';
import { apply, type Elementwise } from '../../ops/elementwise/apply.js';
import { div, mul } from '../../ops/elementwise/arithmetic.js';
import { isWeak, jointShape, weakPromote, type ResultOf } from '../../ops/elementwise/operands.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { checkArity, readOptions, unchecked } from '../../options.js';
import { integerOption, readLength } from '../../strided/arguments.js';
import { asDType, copyInto, packed } from '../../strided/copy.js';
import { commonFloat, doubleOf, floatOf, type FloatOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { narrowed, withoutAxis } from '../../strided/views.js';
import { wrap, type LnArray } from '../lnarray.js';
import type { FloatArray } from '../results.js';

/** One step of Horner's rule: y x + c. */
const HORNER: Elementwise = {
  real(n, z, y, x, c) {
    for (let i = 0; i < n; i++) z[i] = y[i] * x[i] + c[i];
  },
  complex(n, z, y, x, c) {
    for (let i = 0; i < 2 * n; i += 2) {
      z[i] = y[i] * x[i] - y[i + 1] * x[i + 1] + c[i];
      z[i + 1] = y[i] * x[i + 1] + y[i + 1] * x[i] + c[i + 1];
    }
  },
};

/**
 * The polynomial p[0] xⁿ + … + p[n] at each element of `x`, by Horner's rule. The coefficients lie
 * along the first axis of `p`, as `polyfit` gives them for the columns of y, and its other axes
 * broadcast with `x`. For a stack of polynomials (...,n + 1), pass `p.moveaxis(-1, 0)`.
 */
export function polyval<P extends ArrayInput, X extends ArrayInput>(
  p: P,
  x: X,
): LnArray<FloatOf<ResultOf<P, X>>> {
  const fn = 'polyval';
  checkArity(fn, arguments, 2);
  const [given, points] = [toStrided(fn, p, 'p'), toStrided(fn, x, 'x')];
  // The copy refuses a broadcast view with more coefficients than could ever be visited.
  const coefficients = packed(fn, given, given.dtype);
  coreSizes(fn, 'p(n)', coefficients);
  const shape = jointShape(fn, coefficients.shape.slice(1), points.shape);
  const dtype = isWeak(x)
    ? floatOf(weakPromote(coefficients.dtype, x))
    : commonFloat(coefficients, points);
  const y = allocate(fn, shape, doubleOf(dtype));
  for (let i = 0; i < coefficients.shape[0] && y.data.length > 0; i++) {
    const c = withoutAxis(coefficients, 0, i);
    if (i === 0) copyInto(y, c, fn);
    else apply(fn, HORNER, [y, points, c], shape, y.dtype, y);
  }
  return wrap(asDType(fn, y, dtype));
}

/** The factors that the m-th derivative gives the first `count` of `count + m` coefficients. */
function fallingFactorials(fn: string, count: number, m: number): Strided {
  const factors = allocate(fn, [count], 'float64');
  for (let i = 0; i < count; i++) {
    let factor = 1;
    for (let k = 0; k < m && factor < Infinity; k++) factor *= count - i + k;
    factors.data[i] = factor;
  }
  return factors;
}

/** The m-th derivative of each polynomial, by default the first: (...,n) to (...,n − m). */
export function polyder<P extends ArrayInput>(p: P, options?: { m?: number }): FloatArray<P> {
  const fn = 'polyder';
  checkArity(fn, arguments, 2);
  const m = readLength(fn, 'm', readOptions(fn, options, { m: integerOption(1) }).m);
  const given = toStrided(fn, p, 'p');
  const count = Math.max(coreSizes(fn, 'p(n)', given).n - m, 0);
  const kept = narrowed(given, given.shape.length - 1, 0, count);
  return wrap(asDType(fn, mul(fn, kept, fallingFactorials(fn, count, m)), floatOf(given.dtype)));
}

/** The options of `polyint`. */
export interface PolyintOptions<K = ArrayInput> {
  /** How many times to integrate. By default, once. */
  m?: number;
  /** The constant of each integration, in order, or one for all. By default 0. */
  k?: K;
}

/** The m-th antiderivative of each polynomial, by default the first: (...,n) to (...,n + m). */
export function polyint<P extends ArrayInput, K extends ArrayInput = number>(
  p: P,
  options?: PolyintOptions<K>,
): LnArray<FloatOf<ResultOf<P, K>>> {
  const fn = 'polyint';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, { m: integerOption(1), k: unchecked() });
  const [m, k] = [readLength(fn, 'm', chosen.m), chosen.k ?? 0];
  const [given, constants] = [toStrided(fn, p, 'p'), toStrided(fn, k, 'k')];
  const { n } = coreSizes(fn, 'p(n)', given);
  const [count = 1, ...others] = constants.shape;
  if (others.length > 0 || (count !== 1 && count < m)) {
    throw new ShapeError(
      `${fn}: k must be one constant, or a vector of ${m}, but is ${formatShape(constants.shape)}.`,
    );
  }
  const dtype = isWeak(k) ? floatOf(weakPromote(given.dtype, k)) : commonFloat(given, constants);
  const axis = given.shape.length - 1;
  const result = allocate(fn, [...given.shape.slice(0, axis), n + m], dtype);
  copyInto(narrowed(result, axis, 0, n), div(fn, given, fallingFactorials(fn, n, m)));
  // The constant of step i is integrated m − 1 − i more times.
  const factorials = allocate(fn, [m], 'float64');
  for (let i = m - 1; i >= 0; i--)
    factorials.data[i] = (factorials.data[i + 1] ?? 1) * (m - 1 - i || 1);
  const used = count === 1 ? constants : narrowed(constants, 0, 0, m);
  copyInto(narrowed(result, axis, n, m), div(fn, used, factorials));
  return wrap(result);
}

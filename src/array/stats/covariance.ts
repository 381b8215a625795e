// Matrices of covariances and of correlations.
import { formatShape, ShapeError } from '../../errors.js';
import { product } from '../../ops/calls/matmul.js';
import { unary } from '../../ops/elementwise/apply.js';
import { div, SQRT, sub } from '../../ops/elementwise/arithmetic.js';
import { clip } from '../../ops/elementwise/choose.js';
import { diagonals } from '../../ops/matrix/diagonals.js';
import { mean } from '../../ops/reduce/sums.js';
import { DDOF_OPTION, spread } from '../../ops/reduce/variance.js';
import { checkArity, flag, readOptions } from '../../options.js';
import { splitOptions } from '../../strided/arguments.js';
import { floatOf, isComplex, promote } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import * as views from '../../strided/views.js';
import { wrap, type LnArray } from '../lnarray.js';
import type { FloatArray } from '../results.js';
import { joined } from '../shape/join.js';

/** The option of `corrcoef`. */
export interface VariableOptions {
  /** Whether each row is a variable, as by default. If not, each column is. */
  rowvar?: boolean;
}

/** The options of `cov`. */
export interface CovarianceOptions extends VariableOptions {
  /** Delta degrees of freedom: the divisor is the number of observations less `ddof`. Default 1. */
  ddof?: number;
  /** If true, `ddof` defaults to 0, which gives the biased estimate. */
  bias?: boolean;
}

const ALONG_ROWS = { axis: -1, keepdims: true };

/** The one or two inputs of a call, and its options. */
function readArguments(fn: string, args: unknown[]): [inputs: unknown[], options: unknown] {
  checkArity(fn, args, 3);
  const [[x, y, extra], options] = splitOptions(args);
  return [y === undefined ? [x] : [x, y], extra ?? options];
}

/** A copy of the variables, one in each row, with their means subtracted. */
function centred(fn: string, inputs: unknown[], rowvar: boolean): Strided {
  const given = inputs.map((input, i) => toStrided(fn, input, 'xy'[i]));
  const parts = given.map((a) => views.atLeast(fn, rowvar ? a : views.transposed(a), 2));
  const [first, last] = [parts[0].shape, parts[parts.length - 1].shape];
  if (first.at(-1) !== last.at(-1)) {
    throw new ShapeError(
      `${fn}: x and y need as many observations as each other, one a ${rowvar ? 'column' : 'row'}, ` +
        `but they are ${given.map(({ shape }) => formatShape(shape)).join(' and ')}.`,
    );
  }
  const rows = joined(fn, parts, -2, floatOf(parts.map(({ dtype }) => dtype).reduce(promote)));
  // The second round removes what rounding left of a large mean.
  for (let round = 0; round < 2; round++) sub(fn, rows, mean(fn, rows, ALONG_ROWS), rows);
  return rows;
}

/** Wraps a result. A single variable gives a 0-D array, as in NumPy. */
function finished(result: Strided): LnArray {
  const isLone = result.shape.length === 2 && result.shape[0] === 1;
  return wrap(isLone ? views.fromScalar(result) : result);
}

/**
 * The covariance matrix: (...,m,n) to (...,m,m), for m variables observed n times. A single
 * variable gives a 0-D array.
 *
 * @example
 * ```js
 * import { cov } from 'lnarray';
 *
 * // Each row is an observation of two variables.
 * const samples = [[0, 0], [1, 2], [2, 4]];
 * console.log(cov(samples, { rowvar: false })); // => array([[1., 2.], [2., 4.]])
 * ```
 */
export function cov<X extends ArrayInput>(x: X, options?: CovarianceOptions): FloatArray<X>;
/** The covariance matrix of the variables of `x` followed by those of `y`. */
export function cov<X extends ArrayInput, Y extends ArrayInput>(
  x: X,
  y: Y,
  options?: CovarianceOptions,
): FloatArray<X, Y>;
export function cov(...args: unknown[]): LnArray {
  const fn = 'cov';
  const [inputs, options] = readArguments(fn, args);
  const { rowvar, bias, ddof } = readOptions(fn, options, {
    rowvar: flag(true),
    bias: flag(false),
    ddof: { ...DDOF_OPTION, fallback: undefined as number | undefined },
  });
  const rows = centred(fn, inputs, rowvar);
  const sums = product(fn, rows, views.adjoint(fn, rows));
  const freedom = Math.max(views.lengthOf(fn, rows, -1) - (ddof ?? (bias ? 0 : 1)), 0);
  return finished(div(fn, sums, freedom, sums));
}

/** The matrix of Pearson correlations: (...,m,n) to (...,m,m), for m variables observed n times. */
export function corrcoef<X extends ArrayInput>(x: X, options?: VariableOptions): FloatArray<X>;
/** The matrix of Pearson correlations of the variables of `x` followed by those of `y`. */
export function corrcoef<X extends ArrayInput, Y extends ArrayInput>(
  x: X,
  y: Y,
  options?: VariableOptions,
): FloatArray<X, Y>;
export function corrcoef(...args: unknown[]): LnArray {
  const fn = 'corrcoef';
  const [inputs, options] = readArguments(fn, args);
  const rows = centred(fn, inputs, readOptions(fn, options, { rowvar: flag(true) }).rowvar);
  // Scale each variable to unit variance, so that no product overflows or underflows.
  div(fn, rows, spread(fn, rows, ALONG_ROWS, true), rows);
  const sums = product(fn, rows, views.adjoint(fn, rows));
  const lengths = unary(fn, SQRT, views.realPart(diagonals(sums)));
  div(fn, div(fn, sums, views.asColumn(lengths), sums), views.asRow(lengths), sums);
  const parts = isComplex(sums.dtype) ? [views.realPart(sums), views.imagPart(fn, sums)] : [sums];
  for (const part of parts) clip(fn, part, -1, 1, part);
  return finished(sums);
}

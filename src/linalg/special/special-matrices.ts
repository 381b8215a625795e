// Matrices with a pattern, built from vectors or from smaller matrices.
import { fillOnes } from '../../array/create/basic.js';
import { wrap, type LnArray } from '../../array/lnarray.js';
import type { ArrayOf, FloatArray } from '../../array/results.js';
import type { PromoteAll } from '../../array/shape/join.js';
import { formatShape, ShapeError } from '../../errors.js';
import { div, mul, sub } from '../../ops/elementwise/arithmetic.js';
import {
  circulantDiagonals,
  hankelAntidiagonals,
  constantDiagonalView,
  toeplitzDiagonals,
} from '../../ops/matrix/constant-diagonals.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { diagonals } from '../../ops/matrix/diagonals.js';
import { imagAt, realAt } from '../../ops/matrix/interleaved.js';
import { backwards, blockOf, sharedStack } from '../../ops/matrix/matrix-views.js';
import { checkArity, flag, oneOf, readOptions, unchecked } from '../../options.js';
import { readLength } from '../../strided/arguments.js';
import { asDType, cast, copyInto } from '../../strided/copy.js';
import { commonFloat, doubleOf, floatOf, promote, type FloatDType } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { allocate, sizeOf, type Strided } from '../../strided/strided.js';
import {
  asRow,
  conjugated,
  narrowed,
  reshape,
  withAxis,
  withoutAxis,
} from '../../strided/views.js';

/** An array of the dtype that the inputs `A` promote to. */
export type PromotedArray<A> = ArrayOf<PromoteAll<DTypeOf<A>>>;

/** The options of `vander`. */
export interface VanderOptions {
  /** How many columns there are. By default, as many as rows. */
  n?: number;
  /** Whether the powers rise from left to right. By default they fall. */
  increasing?: boolean;
}

/** The options of `convolutionMatrix`. */
export interface ConvolutionMatrixOptions {
  /** Which part of the convolution the rows give, as for `convolve`. By default, `'full'`. */
  mode?: 'full' | 'same' | 'valid';
}

/** Reads a vector or a stack of them. A number is a vector of length 1. */
function readVector(fn: string, input: unknown, name: string): Strided {
  const x = toStrided(fn, input, name);
  return x.shape.length === 0 ? withAxis(fn, x, 0) : x;
}

const lengthOf = (x: Strided): number => x.shape.at(-1)!;

/**
 * The matrix that is constant along its diagonals, with the first column c (...,m) and the first row
 * r (...,n). `r[0]` is not read. By default r is the conjugate of c.
 */
export function toeplitz<C extends ArrayInput, R extends ArrayInput = C>(
  c: C,
  r?: R,
): PromotedArray<C | R> {
  const fn = 'toeplitz';
  checkArity(fn, arguments, 2);
  const column = readVector(fn, c, 'c');
  const row = r === undefined ? conjugated(fn, column) : readVector(fn, r, 'r');
  const line = toeplitzDiagonals(fn, column, row);
  return wrap(cast(fn, constantDiagonalView(line, lengthOf(column), lengthOf(row)), line.dtype));
}

/** The matrix whose columns are c (...,n) rolled down by 0, 1, 2 and so on. */
export function circulant<C extends ArrayInput>(c: C): LnArray<DTypeOf<C>> {
  const fn = 'circulant';
  checkArity(fn, arguments, 1);
  const column = readVector(fn, c, 'c');
  const n = lengthOf(column);
  return wrap(cast(fn, constantDiagonalView(circulantDiagonals(fn, column), n, n), column.dtype));
}

/**
 * The matrix that is constant along its antidiagonals, with the first column c (...,m) and the last
 * row r (...,n). `r[0]` is not read. By default r is m zeros.
 */
export function hankel<C extends ArrayInput, R extends ArrayInput = C>(
  c: C,
  r?: R,
): PromotedArray<C | R> {
  const fn = 'hankel';
  checkArity(fn, arguments, 2);
  const column = readVector(fn, c, 'c');
  const row =
    r === undefined ? allocate(fn, [lengthOf(column)], column.dtype) : readVector(fn, r, 'r');
  const line = hankelAntidiagonals(fn, column, row);
  return wrap(
    cast(fn, constantDiagonalView(line, lengthOf(column), lengthOf(row), true), line.dtype),
  );
}

/**
 * The Toeplitz matrix whose product with a vector of length n is the convolution of a (...,m) with
 * that vector. It has m + n − 1 rows, or max(m, n) for `'same'`, or |m − n| + 1 for `'valid'`.
 */
export function convolutionMatrix<A extends ArrayInput>(
  a: A,
  n: number,
  options?: ConvolutionMatrixOptions,
): LnArray<DTypeOf<A>> {
  const fn = 'convolutionMatrix';
  checkArity(fn, arguments, 3);
  const { mode } = readOptions(fn, options, { mode: oneOf('full', 'same', 'valid') });
  const kernel = readVector(fn, a, 'a');
  const [m, cols] = [lengthOf(kernel), readLength(fn, 'n', n)];
  if (m === 0) throw new ShapeError(`${fn}: a is empty: it is ${formatShape(kernel.shape)}.`);
  if (cols === 0) throw new RangeError(`${fn}: n must be at least 1, but got 0.`);
  const full = m + cols - 1;
  const rows = { full, same: Math.max(m, cols), valid: Math.abs(m - cols) + 1 }[mode];
  const line = allocate(fn, [...kernel.shape.slice(0, -1), full + cols - 1], kernel.dtype);
  copyInto(narrowed(line, line.shape.length - 1, cols - 1, m), kernel, fn);
  const whole = constantDiagonalView(line, full, cols);
  return wrap(cast(fn, blockOf(whole, Math.floor((full - rows) / 2), 0, rows, cols), line.dtype));
}

/**
 * The matrix whose eigenvalues are the roots of a polynomial, from its coefficients with the highest
 * power first: (...,n) to (...,n−1,n−1).
 */
export function companion<A extends ArrayInput>(a: A): FloatArray<A> {
  const fn = 'companion';
  checkArity(fn, arguments, 1);
  const given = readVector(fn, a, 'a');
  const n = lengthOf(given) - 1;
  if (n < 1)
    throw new ShapeError(
      `${fn}: a needs at least 2 coefficients, but it is ${formatShape(given.shape)}.`,
    );
  const row = asRow(asDType(fn, given, floatOf(given.dtype)), fn);
  const leading = cast(fn, blockOf(row, 0, 0, 1, 1), row.dtype);
  for (let i = sizeOf(leading.shape) - 1; i >= 0; i--) {
    if (realAt(leading, i) === 0 && imagAt(leading, i) === 0) {
      throw new RangeError(`${fn}: the first coefficient must not be zero.`);
    }
  }
  const result = allocate(fn, [...given.shape.slice(0, -1), n, n], row.dtype);
  sub(
    fn,
    0,
    div(fn, blockOf(row, 0, 1, 1, n), blockOf(row, 0, 0, 1, 1)),
    blockOf(result, 0, 0, 1, n),
  );
  fillOnes(fn, diagonals(result, -1));
  return wrap(result);
}

/** The Hilbert matrix of order n, whose entry (i, j) is 1 / (i + j + 1). By default, float64. */
export function hilbert<D extends FloatDType = 'float64'>(
  n: number,
  options?: { dtype?: D },
): LnArray<NoInfer<D>> {
  const fn = 'hilbert';
  checkArity(fn, arguments, 2);
  const { dtype } = readOptions(fn, options, {
    dtype: oneOf('float64', 'float32', 'complex64', 'complex128'),
  });
  const order = readLength(fn, 'n', n);
  const result = allocate(fn, [order, order], dtype);
  const line = allocate(fn, [2 * order], 'float64');
  for (let i = 0; i < 2 * order; i++) line.data[i] = 1 / (i + 1);
  copyInto(result, constantDiagonalView(line, order, order, true), fn);
  return wrap(result);
}

/** The matrix whose columns are the powers of x, down to the 0th: (...,m) to (...,m,n). */
export function vander<A extends ArrayInput>(x: A, options?: VanderOptions): FloatArray<A> {
  const fn = 'vander';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, { n: unchecked(), increasing: flag(false) });
  const points = toStrided(fn, x, 'x');
  const { m } = coreSizes(fn, 'x(m)', points);
  const n = readLength(fn, 'n', chosen.n === undefined ? m : chosen.n);
  const result = allocate(fn, [...points.shape, n], floatOf(points.dtype));
  const rising = chosen.increasing ? result : backwards(result, 1);
  const power = fillOnes(fn, allocate(fn, points.shape, doubleOf(points.dtype)));
  for (let j = 0; j < n && result.data.length > 0; j++) {
    copyInto(withoutAxis(rising, points.shape.length, j), power, fn);
    mul(fn, power, points, power);
  }
  return wrap(result);
}

/**
 * The matrix with these blocks along its diagonal, and zeros elsewhere. A vector is one row, and a
 * number is 1x1. Stacks broadcast.
 */
export function blockDiag<L extends readonly ArrayInput[]>(...blocks: L): PromotedArray<L[number]> {
  const fn = 'blockDiag';
  if (blocks.length === 0) throw new TypeError(`${fn}: takes one or more arrays, but got none.`);
  const parts = blocks
    .map((block, i) => readVector(fn, block, `block ${i}`))
    .map((x) => (x.shape.length === 1 ? asRow(x, fn) : x));
  const extent = [-2, -1].map((axis) => parts.reduce((total, x) => total + x.shape.at(axis)!, 0));
  const stack = sharedStack(
    fn,
    parts,
    parts.map(() => 2),
  );
  const result = allocate(fn, [...stack, ...extent], parts.map((x) => x.dtype).reduce(promote));
  let [i, j] = [0, 0];
  for (const part of parts) {
    const [rows, cols] = part.shape.slice(-2);
    copyInto(blockOf(result, i, j, rows, cols), part, fn);
    [i, j] = [i + rows, j + cols];
  }
  return wrap(result);
}

/** The Kronecker product of each column of a with that of b: (...,m,k), (...,n,k) to (...,m·n,k). */
export function khatriRao<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
): FloatArray<A, B> {
  const fn = 'khatriRao';
  checkArity(fn, arguments, 2);
  const given = [toStrided(fn, a), toStrided(fn, b, 'b')];
  const { m, n, k } = coreSizes(fn, 'a(m,k), b(n,k)', ...given);
  const stack = sharedStack(fn, given, [2, 2]);
  const [x, y] = given.map((z, i) =>
    withAxis(fn, asDType(fn, z, commonFloat(...given)), z.shape.length - 1 - i),
  );
  return wrap(reshape(fn, mul(fn, x, y), [...stack, m * n, k]));
}

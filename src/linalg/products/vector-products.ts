// Products of vectors and of matrices, other than matmul. NaN and Inf pass through them.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { ShapeError } from '../../errors.js';
import { MATMUL_OP } from '../../ops/calls/matmul.js';
import { mul, sub } from '../../ops/elementwise/arithmetic.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { sharedStack } from '../../ops/matrix/matrix-views.js';
import { checkArity, readOptions } from '../../options.js';
import { integerOption, readAxis } from '../../strided/arguments.js';
import { asDType, copyInto } from '../../strided/copy.js';
import { commonFloat } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { forEachLine, type Line } from '../../strided/lines.js';
import { allocate, broadcastView, type Strided } from '../../strided/strided.js';
import * as views from '../../strided/views.js';

/** The option of `vecdot` and `cross`. */
export interface VectorAxisOptions {
  /** The axis of each operand along which its vectors lie. By default, the last. */
  axis?: number;
}

/** Reads two operands, and converts them to the dtype of their product. */
function readFactors(fn: string, a: unknown, b: unknown): Strided[] {
  const factors = [toStrided(fn, a), toStrided(fn, b, 'b')];
  const dtype = commonFloat(...factors);
  return factors.map((factor) => asDType(fn, factor, dtype));
}

/** The shape that the axes before the last `rank` broadcast to. */
function stackOf(fn: string, operands: Strided[], rank: number): number[] {
  return sharedStack(fn, operands, [rank, rank], ['a', 'b']);
}

/** Two operands with their vectors moved to the last axis, and the axis that those came from. */
function readVectors(fn: string, a: unknown, b: unknown, options: unknown): [Strided[], number] {
  const { axis } = readOptions(fn, options, { axis: integerOption(-1) });
  const factors = readFactors(fn, a, b);
  coreSizes(fn, 'a(m), b(n)', ...factors);
  const moved = factors.map((x) => views.moveaxis(fn, x, readAxis(fn, axis, x.shape.length), -1));
  return [moved, axis];
}

/** The inner product Σ conj(aᵢ) bᵢ of each pair of vectors: (...,n), (...,n) to (...). */
export function vecdot<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: VectorAxisOptions,
): FloatArray<A, B> {
  checkArity('vecdot', arguments, 3);
  const [[x, y]] = readVectors('vecdot', a, b, options);
  const inputs = [views.conjugated('vecdot', x), y];
  return wrap(execute({ fn: 'vecdot', op: MATMUL_OP, signature: "a(n)', b(n) -> ()", inputs })[0]);
}

/** One cross product in float64, which needs no intermediate arrays. */
function crossDoubles(z: Line, x: Line, y: Line): void {
  for (let i = 0, j = 1, k = 2; i < 3; j = k, k = i++) {
    z.data[z.at + i] =
      x.data[x.at + j * x.step] * y.data[y.at + k * y.step] -
      x.data[x.at + k * x.step] * y.data[y.at + j * y.step];
  }
}

/** The cross product of each pair of vectors: (...,3), (...,3) to (...,3). */
export function cross<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: VectorAxisOptions,
): FloatArray<A, B> {
  checkArity('cross', arguments, 3);
  const [factors, axis] = readVectors('cross', a, b, options);
  const [m, n] = factors.map(({ shape }) => shape.at(-1));
  if (m !== 3 || n !== 3) {
    throw new ShapeError(`cross: needs vectors of 3 entries, but a's have ${m} and b's have ${n}.`);
  }
  const result = allocate('cross', [...stackOf('cross', factors, 1), 3], factors[0].dtype);
  if (result.dtype === 'float64') {
    const lines = factors.map((x) => broadcastView('cross', x, result.shape));
    forEachLine([result, ...lines], result.shape.length - 1, crossDoubles);
    return wrap(views.moveaxis('cross', result, -1, axis));
  }
  const entry = (x: Strided, i: number): Strided => views.withoutAxis(x, x.shape.length - 1, i % 3);
  const term = (i: number, j: number): Strided =>
    mul('cross', entry(factors[0], i), entry(factors[1], j));
  for (let i = 0; i < 3; i++) {
    copyInto(entry(result, i), sub('cross', term(i + 1, i + 2), term(i + 2, i + 1)), 'cross');
  }
  return wrap(views.moveaxis('cross', result, -1, axis));
}

/** The outer product aᵢ bⱼ of each pair of vectors: (...,m), (...,n) to (...,m,n). */
export function outer<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B> {
  checkArity('outer', arguments, 2);
  const [x, y] = readFactors('outer', a, b);
  coreSizes('outer', 'a(m), b(n)', x, y);
  stackOf('outer', [x, y], 1);
  return wrap(mul('outer', views.asColumn(x, 'outer'), views.asRow(y, 'outer')));
}

/**
 * The Kronecker product of each pair of matrices: (...,m,n), (...,p,q) to (...,m·p,n·q). Beside a
 * matrix a vector is one row, and two vectors give a vector.
 */
export function kron<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): FloatArray<A, B> {
  checkArity('kron', arguments, 2);
  const factors = readFactors('kron', a, b);
  const stack = stackOf('kron', factors, 2);
  const [[m, n], [p, q]] = factors.map(({ shape }) => [1, 1, ...shape].slice(-2));
  const spread = (x: Strided, ...core: number[]): Strided =>
    views.reshape('kron', x, [...x.shape.slice(0, -2), ...core]);
  const blocks = mul('kron', spread(factors[0], m, 1, n, 1), spread(factors[1], 1, p, 1, q));
  const shape = [...stack, m * p, n * q];
  const ndim = Math.max(...factors.map((x) => x.shape.length));
  return wrap(views.reshape('kron', blocks, shape.slice(shape.length - ndim)));
}

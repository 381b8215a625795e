// The cosine-sine decomposition of a unitary matrix.
import { named, type FloatArray, type RealArray, type Results } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { formatShape, ShapeError } from '../../errors.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { blockOf, sharedStack } from '../../ops/matrix/matrix-views.js';
import { checkArity, flag, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { integerOption } from '../../strided/arguments.js';
import { cast, copyInto } from '../../strided/copy.js';
import { commonFloat } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { COSSIN_MODULE } from '../../wasm/module-names.js';

const COSSIN_OP: Operation = {
  name: 'cossin',
  module: COSSIN_MODULE,
  options: ['p', 'q', 'swapSign'],
  cost: { passes: 10 },
};

/** The options of `cossin`. */
export interface CossinOptions extends FailureOptions {
  /** The rows of the upper left block. It is 1 if only `q` is given. */
  p?: number;
  /** The columns of the upper left block. It is 1 if only `p` is given. */
  q?: number;
  /** Gives the diagonal blocks of u and vh, and the angles in place of cs. */
  separate?: boolean;
  /** Puts the negative sines in the lower left block of cs. By default they are in the upper right. */
  swapSign?: boolean;
  /** With `false`, u is not computed, and is (...,0,0). */
  computeU?: boolean;
  /** With `false`, vh is not computed, and is (...,0,0). */
  computeVh?: boolean;
}

/** The factors in x = u cs vh. */
export type CossinResult<A> = Results<
  { u: FloatArray<A>; cs: RealArray<A>; vh: FloatArray<A> },
  ['u', 'cs', 'vh']
>;

/** The diagonal blocks of u and vh, and the angles whose cosines and sines are in cs. */
export type SeparateCossinResult<A> = Results<
  {
    u1: FloatArray<A>;
    u2: FloatArray<A>;
    theta: RealArray<A>;
    v1h: FloatArray<A>;
    v2h: FloatArray<A>;
  },
  ['u1', 'u2', 'theta', 'v1h', 'v2h']
>;

const cossinOptions = /* @__PURE__ */ (() => ({
  p: integerOption(undefined),
  q: integerOption(undefined),
  separate: flag(false),
  swapSign: flag(false),
  computeU: flag(true),
  computeVh: flag(true),
  ...FAILURE_OPTIONS,
}))();

/** Joins a list of four blocks. Returns the matrix, and the shape of the first block. */
function joinBlocks(fn: string, list: unknown): [x: Strided, p: number, q: number] {
  if (!Array.isArray(list) || list.length !== 4 || typeof list[0]?.[0] === 'number') {
    throw new TypeError(
      `${fn}: needs the shape of the upper left block, as { p, q }, or else the four blocks, as [x11, x12, x21, x22].`,
    );
  }
  const names = ['x11', 'x12', 'x21', 'x22'];
  const blocks = names.map((name, i) => toStrided(fn, list[i], name));
  const { p, q, r, s } = coreSizes(fn, 'x11(p,q), x12(p,s), x21(r,q), x22(r,s)', ...blocks);
  if (p + r !== q + s) {
    throw new ShapeError(
      `${fn}: the blocks must form a square matrix, but they form ${formatShape([p + r, q + s])}.`,
    );
  }
  const stack = sharedStack(fn, blocks, [2, 2, 2, 2], names);
  const x = allocate(fn, [...stack, p + r, p + r], commonFloat(...blocks));
  blocks.forEach((block, i) => {
    const [rows, cols] = block.shape.slice(-2);
    copyInto(blockOf(x, i < 2 ? 0 : p, i % 2 === 0 ? 0 : q, rows, cols), block, fn);
  });
  return [x, p, q];
}

/** Copies of the two diagonal blocks of a matrix, of which the first has the order `split`. */
function diagonalBlocks(fn: string, a: Strided, split: number): Strided[] {
  const m = a.shape.at(-1)!;
  const k = Math.min(split, m);
  return [blockOf(a, 0, 0, k, k), blockOf(a, k, k, m - k, m - k)].map((x) => cast(fn, x, x.dtype));
}

/**
 * The cosine-sine decomposition x = u cs vh of each unitary matrix of (...,m,m), whose upper left
 * block is p by q. u and vh are unitary and block diagonal, and each block of cs is diagonal but for
 * rows and columns of zeros. Without `p` and `q`, x is the list of blocks [x11, x12, x21, x22].
 */
export function cossin<A extends ArrayInput>(
  x: A | readonly [A, A, A, A],
  options?: CossinOptions & { separate?: false },
): CossinResult<A>;
/** The cosine-sine decomposition of each unitary matrix of (...,m,m), as its blocks and angles. */
export function cossin<A extends ArrayInput>(
  x: A | readonly [A, A, A, A],
  options: CossinOptions & { separate: true },
): SeparateCossinResult<A>;
/** The cosine-sine decomposition of each unitary matrix of (...,m,m), whole or as `separate` says. */
export function cossin<A extends ArrayInput>(
  x: A | readonly [A, A, A, A],
  options?: CossinOptions,
): CossinResult<A> | SeparateCossinResult<A>;
export function cossin(x: unknown, options?: CossinOptions): unknown {
  const fn = 'cossin';
  if (typeof options === 'number' && arguments.length <= 3) {
    throw new TypeError(`${fn}: p and q are options. Pass { p: ${options}, q }.`);
  }
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, cossinOptions);
  const [whole, p, q] =
    chosen.p === undefined && chosen.q === undefined
      ? joinBlocks(fn, x)
      : [toStrided(fn, x, 'x'), chosen.p ?? 1, chosen.q ?? 1];
  const { m } = coreSizes(fn, 'x(m,m)', whole);
  const r = Math.min(p, q, m - p, m - q);
  if (r < 1) {
    throw new RangeError(
      `${fn}: no block may be empty, so p and q must be above 0 and below ${m}, but they are ${p} and ${q}.`,
    );
  }
  const call = {
    fn,
    op: COSSIN_OP,
    signature: 'x(m,m) -> (a,a), (m,m):real, (b,b), (r):real',
    inputs: [whole],
    sizes: () => ({ a: chosen.computeU ? m : 0, b: chosen.computeVh ? m : 0, r }),
    options: { p, q, swapSign: chosen.swapSign },
  };
  const [u, cs, vh, theta] = executeInDouble(call, chosen, { SINGULAR: 'x is not unitary' });
  if (!chosen.separate) return named({ u, cs, vh });
  const [[u1, u2], [v1h, v2h]] = [diagonalBlocks(fn, u, p), diagonalBlocks(fn, vh, q)];
  return named({ u1, u2, theta, v1h, v2h });
}

// Updates of a QR factorisation, for a change of low rank and for rows or columns that come or go.
import { named, type FloatArray, type Results } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { formatShape, ShapeError } from '../../errors.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { toleranceOption } from '../../ops/elementwise/close.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { checkArity, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import type { Sizes } from '../../stack/signature.js';
import { integerOption, readInteger } from '../../strided/arguments.js';
import { cast } from '../../strided/copy.js';
import { commonFloat, epsilonOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { UPDATE_MODULE } from '../../wasm/module-names.js';

const COST = { passes: 0.1, isSerial: true };
const QR_UPDATE_OP: Operation = { name: 'qr_update', module: UPDATE_MODULE, cost: COST };
const QR_INSERT_OP: Operation = {
  name: 'qr_insert',
  module: UPDATE_MODULE,
  options: ['columns', 'rcond'],
  cost: COST,
};
const QR_DELETE_OP: Operation = { name: 'qr_delete', module: UPDATE_MODULE, cost: COST };

/** The options of `qrInsert`. */
export interface QrInsertOptions extends FailureOptions {
  /** Whether rows are inserted, as by default, or columns. */
  which?: 'row' | 'col';
  /**
   * A column for reduced factors fails as `'SINGULAR'` if q, with that column at length 1 beside it,
   * has a reciprocal condition number below this. By default it is the dtype's epsilon. With 0, any
   * column is taken.
   */
  rcond?: number;
}

/** The options of `qrDelete`. */
export interface QrDeleteOptions extends FailureOptions {
  /** How many rows or columns are deleted. By default, 1. */
  p?: number;
  /** Whether rows are deleted, as by default, or columns. */
  which?: 'row' | 'col';
}

/** The factors q and r of the matrix after an update, an insertion or a deletion. */
export type QrUpdateResult<A, B = A> = Results<
  { q: FloatArray<A, B>; r: FloatArray<A, B> },
  ['q', 'r']
>;

const insertOptions = /* @__PURE__ */ (() => ({
  which: oneOf('row', 'col'),
  rcond: toleranceOption(undefined),
  ...FAILURE_OPTIONS,
}))();

const deleteOptions = /* @__PURE__ */ (() => ({
  p: integerOption(1),
  which: oneOf('row', 'col'),
  ...FAILURE_OPTIONS,
}))();

/** Reads q (...,m,c) and r (...,c,n), which must be complete or reduced factors. */
function readFactors(fn: string, q: unknown, r: unknown): [factors: Strided[], sizes: Sizes] {
  const factors = [toStrided(fn, q, 'q'), toStrided(fn, r, 'r')];
  const sizes = coreSizes(fn, 'q(m,c), r(c,n)', ...factors);
  const { m, c, n } = sizes;
  if (c === m || (c === n && n < m)) return [factors, sizes];
  const [qShape, rShape] = factors.map(({ shape }) => formatShape(shape));
  throw new ShapeError(
    `${fn}: q must be square, or else tall with a square r, but q is ${qShape} and r is ${rShape}.`,
  );
}

/** The sizes of q (i,d) and r (d,j) for a new matrix (i,j). Complete factors stay complete. */
function newSizes({ m, c }: Sizes, i: number, j: number): Sizes {
  return { i, j, d: c === m ? i : Math.min(i, j) };
}

/**
 * Reads an index from 0 to `last` into an axis, or one for each matrix of a stack. A negative one
 * counts back from the axis's `length`.
 */
function readPositions(
  fn: string,
  k: unknown,
  length: number,
  last: number,
  unit: string,
): Strided {
  const given = toStrided(fn, typeof k === 'object' ? k : readInteger(fn, 'k', k), 'k');
  const indices = cast(fn, given, 'float64');
  indices.data.forEach((value, i) => {
    const index = readInteger(fn, 'k', value);
    if (index < -length || index > last) {
      throw new RangeError(`${fn}: k is ${index}, which is out of range for ${length} ${unit}.`);
    }
    if (index < 0) indices.data[i] += length;
  });
  return cast(fn, indices, 'int32');
}

/**
 * The QR factors of q r + u vᴴ, from complete or reduced factors q and r, in O(n²) for each column
 * of u. u is (m) or (...,m,k), and v is (n) or (...,n,k). Only the upper triangle of r is read.
 */
export function qrUpdate<
  Q extends ArrayInput,
  R extends ArrayInput,
  U extends ArrayInput,
  V extends ArrayInput,
>(
  q: Q,
  r: R,
  u: U,
  v: V,
  options?: FailureOptions,
): QrUpdateResult<FloatArray<Q, R>, FloatArray<U, V>> {
  const fn = 'qrUpdate';
  checkArity(fn, arguments, 5);
  const chosen = readOptions(fn, options, FAILURE_OPTIONS);
  const [factors] = readFactors(fn, q, r);
  const inputs = [...factors, toStrided(fn, u, 'u'), toStrided(fn, v, 'v')];
  const signature = "q(m,c), r(c,n)', u(m,k?), v(n,k?) -> (m,c), (c,n)'";
  const [newQ, newR] = executeInDouble({ fn, op: QR_UPDATE_OP, signature, inputs }, chosen);
  return named({ q: newQ, r: newR });
}

/**
 * The QR factors of q r with u inserted before row or column k, in O(n²) for each that is inserted.
 * Rows are (n) or (...,p,n), and columns (m) or (...,m,p). Complete factors, those with a square q,
 * stay complete, and reduced ones stay reduced. k may be an array, with an index for each matrix.
 */
export function qrInsert<Q extends ArrayInput, R extends ArrayInput, U extends ArrayInput>(
  q: Q,
  r: R,
  u: U,
  k: ArrayInput,
  options?: QrInsertOptions,
): QrUpdateResult<FloatArray<Q, R>, U> {
  const fn = 'qrInsert';
  checkArity(fn, arguments, 5);
  const chosen = readOptions(fn, options, insertOptions);
  const columns = chosen.which === 'col';
  const [factors, { m, n }] = readFactors(fn, q, r);
  const [length, unit] = columns ? [n, 'columns'] : [m, 'rows'];
  const arrays = [...factors, toStrided(fn, u, 'u')];
  const dtype = commonFloat(...arrays);
  const inputs = [...arrays, readPositions(fn, k, length, length, unit)];
  const call = {
    fn,
    op: QR_INSERT_OP,
    signature: `q(m,c), r(c,n)', ${columns ? 'u(m,p?)' : "u(p?,n)'"}, k():int -> (i,d), (d,j)'`,
    inputs,
    dtype,
    sizes: (x: Sizes) => (columns ? newSizes(x, x.m, x.n + x.p) : newSizes(x, x.m + x.p, x.n)),
    options: { columns, rcond: chosen.rcond ?? epsilonOf(dtype) },
  };
  const [newQ, newR] = executeInDouble(call, chosen, {
    SINGULAR: 'a new column lies in the span of q. With { rcond: 0 }, it is inserted anyway.',
  });
  return named({ q: newQ, r: newR });
}

/**
 * The QR factors of q r without the `p` rows or columns from k on, in O(n²) for each that is deleted.
 * Complete factors, those with a square q, stay complete, and reduced ones stay reduced. k may be
 * an array, with an index for each matrix.
 */
export function qrDelete<Q extends ArrayInput, R extends ArrayInput>(
  q: Q,
  r: R,
  k: ArrayInput,
  options?: QrDeleteOptions,
): QrUpdateResult<Q, R> {
  const fn = 'qrDelete';
  checkArity(fn, arguments, 4);
  const chosen = readOptions(fn, options, deleteOptions);
  const { p } = chosen;
  const columns = chosen.which === 'col';
  const [factors, { m, n }] = readFactors(fn, q, r);
  const [length, unit] = columns ? [n, 'columns'] : [m, 'rows'];
  const positions = readPositions(fn, k, length, length - 1, unit);
  const position = (positions.data as Int32Array).reduce((x, y) => Math.max(x, y), 0);
  if (p < 0 || position + p > length) {
    throw new RangeError(
      `${fn}: p must be from 0 to ${length - position}, the number of ${unit} from k on, but got ${p}.`,
    );
  }
  const call = {
    fn,
    op: QR_DELETE_OP,
    signature: "q(m,c), r(c,n)', k():int -> (i,d), (d,j)'",
    inputs: [...factors, positions],
    dtype: commonFloat(...factors),
    sizes: (x: Sizes) => (columns ? newSizes(x, x.m, x.n - p) : newSizes(x, x.m - p, x.n)),
  };
  const [newQ, newR] = executeInDouble(call, chosen);
  return named({ q: newQ, r: newR });
}

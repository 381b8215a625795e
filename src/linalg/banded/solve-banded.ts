// Linear systems whose matrices are in band storage.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { attempt, execute, type Call, type Operation } from '../../broadcast.js';
import { describe, formatShape, ShapeError } from '../../errors.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { checkArity, flag, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, raiseFailures, type FailureOptions } from '../../stack/failures.js';
import type { ConditionOptions } from '../../stack/ill-conditioning.js';
import { readLength } from '../../strided/arguments.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { BANDED_MODULE } from '../../wasm/module-names.js';
import { readBand } from './band-storage.js';
import { CAUSES, SOLVE_OPTIONS } from './solve-options.js';

const BAND_SOLVE_OP: Operation = {
  name: 'band_solve',
  module: BANDED_MODULE,
  options: ['lower', 'upper', 'unchecked'],
  cost: { passes: 1, isSerial: true },
};
const BAND_CHOLESKY_OP: Operation = {
  name: 'band_cholesky',
  module: BANDED_MODULE,
  options: ['lower', 'factored', 'unchecked'],
  cost: { passes: 1, isSerial: true },
};

/** The options of the functions on Hermitian band matrices. */
export interface BandOptions extends FailureOptions {
  /**
   * Whether ab holds the lower triangle, with the diagonal in its first row. By default it holds the
   * upper, with the diagonal in its last row.
   */
  lower?: boolean;
}

const bandOptions = /* @__PURE__ */ (() => ({ lower: flag(false), ...FAILURE_OPTIONS }))();
const solvehOptions = /* @__PURE__ */ (() => ({ ...bandOptions, ...SOLVE_OPTIONS }))();

/** Runs a division, and throws or warns for its statuses. */
function solution(call: Call, chosen: FailureOptions & ConditionOptions): Strided {
  const unchecked = chosen.illConditioned === 'ignore';
  const result = attempt({ ...call, options: { ...call.options, unchecked } });
  raiseFailures(call.fn, result, chosen, CAUSES);
  return result.outputs[0];
}

/**
 * Solves a x = b, where a has l diagonals below the main one and u above, and `a[i][j]` is
 * `ab[u + i − j][j]`: (...,l+u+1,n), (...,n,r) to (...,n,r). `b` is a vector only if it is exactly 1-D.
 */
export function solveBanded<A extends ArrayInput, B extends ArrayInput>(
  widths: readonly number[],
  ab: A,
  b: B,
  options?: FailureOptions & ConditionOptions,
): FloatArray<A, B> {
  const fn = 'solveBanded';
  checkArity(fn, arguments, 4);
  const onFailure = readOptions(fn, options, SOLVE_OPTIONS);
  if (!Array.isArray(widths) || widths.length !== 2) {
    throw new TypeError(`${fn}: the first argument must be [l, u], but got ${describe(widths)}.`);
  }
  const [l, u] = [readLength(fn, 'l', widths[0]), readLength(fn, 'u', widths[1])];
  const inputs = [toStrided(fn, ab, 'ab'), toStrided(fn, b, 'b')];
  if (coreSizes(fn, 'ab(k,n)', inputs[0]).k !== l + u + 1) {
    throw new ShapeError(
      `${fn}: l is ${l} and u is ${u}, so ab needs ${l + u + 1} rows, but it is ${formatShape(inputs[0].shape)}.`,
    );
  }
  const signature = 'ab(k,n), b(n,r?) -> (n,r?)';
  const call = { fn, op: BAND_SOLVE_OP, signature, inputs, options: { lower: l, upper: u } };
  return wrap(solution(call, onFailure));
}

/** Solves with a Hermitian positive definite band `ab`, or with its Cholesky factor `cb`. */
function divide(
  fn: string,
  name: 'ab' | 'cb',
  band: unknown,
  b: unknown,
  options: unknown,
): Strided {
  const chosen = readOptions(fn, options, name === 'ab' ? solvehOptions : bandOptions);
  const inputs = [readBand(fn, band, name), toStrided(fn, b, 'b')];
  const signature = `${name}(k,n), b(n,r?) -> (n,r?)`;
  return solution(
    {
      fn,
      op: BAND_CHOLESKY_OP,
      signature,
      inputs,
      options: { lower: chosen.lower, factored: name === 'cb' },
    },
    chosen,
  );
}

/**
 * Solves a x = b for a Hermitian positive definite band matrix: (...,k,n), (...,n,r) to (...,n,r). The
 * rows of ab are the diagonals of its upper triangle, the main one last, unless `lower` is given.
 */
export function solvehBanded<A extends ArrayInput, B extends ArrayInput>(
  ab: A,
  b: B,
  options?: BandOptions & ConditionOptions,
): FloatArray<A, B> {
  checkArity('solvehBanded', arguments, 3);
  return wrap(divide('solvehBanded', 'ab', ab, b, options));
}

/**
 * The Cholesky factor of each Hermitian positive definite band of (...,k,n), in the same storage: the
 * u in a = uᴴ u, or with `lower` the l in a = l lᴴ.
 */
export function choleskyBanded<A extends ArrayInput>(ab: A, options?: BandOptions): FloatArray<A> {
  const fn = 'choleskyBanded';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, bandOptions);
  const call = {
    fn,
    op: BAND_CHOLESKY_OP,
    signature: 'ab(k,n) -> (k,n)',
    inputs: [readBand(fn, ab)],
    options: { lower: chosen.lower },
  };
  return wrap(execute(call, chosen)[0]);
}

/** Solves a x = b, given `cb = choleskyBanded(ab)` and the same `lower`. */
export function choSolveBanded<C extends ArrayInput, B extends ArrayInput>(
  cb: C,
  b: B,
  options?: BandOptions,
): FloatArray<C, B> {
  checkArity('choSolveBanded', arguments, 3);
  return wrap(divide('choSolveBanded', 'cb', cb, b, options));
}

// Linear systems with a Toeplitz matrix.
import { wrap } from '../../array/lnarray.js';
import type { FloatArray } from '../../array/results.js';
import { attempt, type Call, type Operation } from '../../broadcast.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { retrySingular } from '../../ops/calls/retry.js';
import { solveCall } from '../../ops/division/solve.js';
import { constantDiagonalView, toeplitzDiagonals } from '../../ops/matrix/constant-diagonals.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { checkArity, readOptions } from '../../options.js';
import type { FailureOptions } from '../../stack/failures.js';
import type { ConditionOptions } from '../../stack/ill-conditioning.js';
import { doubleOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { asColumn, conjugated, fromColumn } from '../../strided/views.js';
import { BANDED_MODULE } from '../../wasm/module-names.js';
import { CAUSES, SOLVE_OPTIONS } from './solve-options.js';

const LEVINSON_OP: Operation = {
  name: 'levinson',
  module: BANDED_MODULE,
  cost: { passes: 4, isSerial: true, depth: 'rows' },
};

/**
 * Reads `[c, r]`, or c alone, in which case the first row r is the conjugate of the first column c.
 */
function readColumnAndRow(fn: string, given: unknown): Strided[] {
  if (Array.isArray(given) && given.length === 2) {
    const pair = [toStrided(fn, given[0], 'c'), toStrided(fn, given[1], 'r')];
    if (pair.some(({ shape }) => shape.length > 0)) return pair;
  }
  const c = toStrided(fn, given, 'c');
  return [c, conjugated(fn, c)];
}

/**
 * Solves `toeplitz(c, r)` x = b, given c or the pair `[c, r]`: (...,n), (...,n,k) to (...,n,k). It
 * takes O(n²) steps and O(n) memory by Levinson's recursion. Where that is unstable, LU takes over.
 * A plain list of two lists is the pair, so give a stack of two columns as an array.
 */
export function solveToeplitz<C extends ArrayInput, R extends ArrayInput, B extends ArrayInput>(
  pair: readonly [C, R],
  b: B,
  options?: FailureOptions & ConditionOptions,
): FloatArray<FloatArray<C, R>, B>;
/**
 * Solves `toeplitz(c)` x = b by Levinson's recursion, or by LU where that is unstable: (...,n),
 * (...,n,k) to (...,n,k). The first row is the conjugate of the first column c.
 */
export function solveToeplitz<C extends ArrayInput, B extends ArrayInput>(
  c: C,
  b: B,
  options?: FailureOptions & ConditionOptions,
): FloatArray<C, B>;
export function solveToeplitz(given: unknown, b: ArrayInput, options?: FailureOptions): unknown {
  const fn = 'solveToeplitz';
  checkArity(fn, arguments, 3);
  const onFailure = readOptions(fn, options, SOLVE_OPTIONS);
  const [c, r] = readColumnAndRow(fn, given);
  const rhs = toStrided(fn, b, 'b');
  const { n } = coreSizes(fn, 'c(n), r(n), b(n,k?)', c, r, rhs);
  const isVector = rhs.shape.length === 1;
  const inputs = [asColumn(toeplitzDiagonals(fn, c, r), fn), isVector ? asColumn(rhs, fn) : rhs];
  const call: Call = {
    fn,
    op: LEVINSON_OP,
    signature: 'c(m,o), b(n,k) -> (n,k)',
    inputs,
    recover: (first) =>
      retrySingular(fn, first, inputs, (line, columns) =>
        attempt(
          solveCall(
            fn,
            constantDiagonalView(fromColumn(line, fn), n, n),
            columns,
            doubleOf(first.outputs[0].dtype),
            onFailure,
          ),
        ),
      ),
  };
  const [x] = executeInDouble(call, onFailure, CAUSES);
  return wrap(isVector ? fromColumn(x, fn) : x);
}

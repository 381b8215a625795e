// The divisions behind the gufuncs that return or reuse LU or QR factors.
import { attempt, execute } from '../../broadcast.js';
import { spreadOver } from '../../ops/calls/retry.js';
import { checkPivots, factoredCall, factorize, identityFor } from '../../ops/division/factored.js';
import type { Factors } from '../../ops/division/factored.js';
import { inverseOf } from '../../ops/division/inverse.js';
import { lstsqCall, type Side } from '../../ops/division/lstsq.js';
import { rsolveCall, solveCall } from '../../ops/division/solve.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { readOptions } from '../../options.js';
import { FAILURE_OPTIONS, raiseFailures } from '../../stack/failures.js';
import { bindSizes, parseSignature } from '../../stack/signature.js';
import { commonFloat } from '../../strided/dtype.js';
import { toStrided } from '../../strided/input.js';
import { broadcastView, type Strided } from '../../strided/strided.js';
import { asColumn, asRow, fromColumn, fromRow, transposed } from '../../strided/views.js';

type Method = 'lu' | 'qr';

/**
 * The side that the divisor is on, and the b to divide. With no dividend, the inverse is formed.
 */
type Dividend = readonly [Side, unknown];

/**
 * Reads a user's `lu` and `piv`, or `h` and `tau`. The native call checks the remaining lengths.
 */
export function readFactors(fn: string, method: Method, packed: unknown, extra: unknown): Factors {
  if (method === 'lu') {
    const parts = [toStrided(fn, packed, 'lu'), toStrided(fn, extra, 'piv')];
    const { n } = coreSizes(fn, 'lu(n,n), piv(n)', ...parts);
    return { method, parts: [parts[0], checkPivots(fn, parts[1], n)] };
  }
  const [h, tau] = [toStrided(fn, packed, 'h'), toStrided(fn, extra, 'tau')];
  coreSizes(fn, 'h(n?,m)', h);
  return { method, parts: [h, h.shape.length === 1 && !tau.shape.length ? asColumn(tau) : tau] };
}

/** Divides by the matrix that has these factors, or forms its inverse. */
export function divideByFactors(
  fn: string,
  factors: Factors,
  options: unknown,
  by?: Dividend,
): Strided {
  const onFailure = readOptions(fn, options, FAILURE_OPTIONS);
  const [packed, extra] = factors.parts;
  if (!by && packed.shape.length === 1) {
    return fromRow(divideByFactors(fn, { ...factors, parts: [asRow(packed), extra] }, options));
  }
  const [side, b] = by ? [by[0], toStrided(fn, by[1], 'b')] : identityFor(fn, packed);
  return execute(factoredCall(fn, side, factors, b), onFailure)[0];
}

/**
 * Checks the shapes of `a` and `b` before factoring, so that an error names `a` and not its
 * factors.
 */
function checkSystem(fn: string, method: Method, side: Side, a: Strided, b: Strided): void {
  const exact = side === 'left' ? solveCall(fn, a, b) : rsolveCall(fn, b, a);
  const { signature } = method === 'lu' ? exact : lstsqCall(fn, side, a, b);
  bindSizes(fn, parseSignature(signature).inputs, [a, b]);
}

/**
 * Factors the divisor and divides by it. Returns the quotient or the inverse, and then the two
 * factors, broadcast to the same stack.
 */
export function factorAndDivide(
  fn: string,
  method: Method,
  divisor: unknown,
  options: unknown,
  by?: Dividend,
): Strided[] {
  const onFailure = readOptions(fn, options, FAILURE_OPTIONS);
  const { matrix: a } = inverseOf(fn, method === 'lu' ? 'inv' : 'pinv', toStrided(fn, divisor));
  const isVector = a.shape.length === 1;
  const matrix = isVector ? asColumn(a) : a;
  const [side, b] = by ? [by[0], toStrided(fn, by[1], 'b')] : identityFor(fn, transposed(matrix));
  if (by) checkSystem(fn, method, side, a, b);
  const factored = factorize(fn, method, matrix, commonFloat(a, b));
  const [packed, extra, ...rest] = factored.outputs;
  const parts = [isVector && by ? fromRow(packed) : packed, extra];
  const result = attempt(factoredCall(fn, side, { method, parts: [...parts, ...rest] }, b));
  raiseFailures(fn, result, onFailure);
  // If b is empty the division does not run, and only the factorisation can report a failure.
  raiseFailures(fn, spreadOver(fn, factored, result.stack), onFailure);

  const [x] = result.outputs;
  if (isVector) {
    // A vector's factors are not broadcast: with stack axes, they would be mistaken for a matrix's.
    return [by ? x : fromRow(x), fromRow(packed), a.shape[0] > 0 ? fromColumn(extra) : extra];
  }
  const repeated = parts.map((part) =>
    broadcastView(fn, part, [...result.stack, ...part.shape.slice(factored.stack.length)]),
  );
  return [x, ...repeated];
}

// Division that is exact where it can be, and by least squares elsewhere.
import { attempt, type Attempt } from '../../broadcast.js';
import { retrySingular } from '../../ops/calls/retry.js';
import { lstsqCall, rhsAsMatrix, type RankOptions, type Side } from '../../ops/division/lstsq.js';
import { rsolveCall, solveCall, type DivisionOptions } from '../../ops/division/solve.js';
import type { Strided } from '../../strided/strided.js';

/** Solves by LU where `a` is square with no zero pivot, and otherwise by least squares. */
export function solveOrLstsq(
  fn: string,
  side: Side,
  a: Strided,
  b: Strided,
  options: RankOptions & DivisionOptions,
): Attempt {
  const { rcond, out } = options;
  if (a.shape.length < 2 || a.shape.at(-1) !== a.shape.at(-2)) {
    return attempt(lstsqCall(fn, side, a, b, { rcond }), out);
  }
  const exact =
    side === 'left'
      ? solveCall(fn, a, b, undefined, options)
      : rsolveCall(fn, b, a, undefined, options);
  const recover = (first: Attempt): Attempt =>
    retrySingular(fn, first, [a, rhsAsMatrix(side, b)], (divisor, rhs) =>
      attempt(lstsqCall(fn, side, divisor, rhs, { rcond })),
    );
  return attempt({ ...exact, recover }, out);
}

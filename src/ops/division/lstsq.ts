// Division in the sense of least squares, and the pseudoinverse.
import { execute, type Attempt, type Call, type Operation } from '../../broadcast.js';
import { option, type Option } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import type { Sizes } from '../../stack/signature.js';
import type { Strided } from '../../strided/strided.js';
import { asColumn, asRow, fromRow, transposed } from '../../strided/views.js';
import { retrySingular } from '../calls/retry.js';
import { pinvFactorsInDouble, lstsqInDouble, pinvInDouble } from './lstsq-float32.js';

const LSTSQ_OP: Operation = { name: 'lstsq', options: ['driver', 'rcond'], cost: { passes: 4 } };
const PINV_OP: Operation = { name: 'pinv', options: ['rcond'], cost: { passes: 8 } };

/** The side of the formula that a divisor is on: a x = b, or x a = b. */
export type Side = 'left' | 'right';

/**
 * The least-squares drivers, in the order of the enum in native/ops/solve/lstsq.c. `undefined` is
 * the default: gelsd, then gelss if that fails.
 */
export const LSTSQ_DRIVERS = [undefined, 'gelsd', 'gelsy', 'gels', 'gelss'] as const;

/** The options of `pinv`, `matldiv` and `matrdiv`. */
export interface RankOptions extends FailureOptions {
  /**
   * Singular values up to `rcond` times the largest count as zero. The default is max(m, n) times
   * epsilon in double precision. In single precision it drops only what the rounding of the data
   * could account for. A negative number means half of the dtype's epsilon, as it does to LAPACK.
   */
  rcond?: number;
}

/** The entries for `RankOptions` in a table of options. */
export const RANK_OPTIONS = /* @__PURE__ */ (() => ({
  rcond: option(undefined, 'a finite number', Number.isFinite) as Option<number | undefined>,
  ...FAILURE_OPTIONS,
}))();

interface LstsqRequest {
  rcond?: number;
  driver?: (typeof LSTSQ_DRIVERS)[number];
  full?: boolean;
}

export const shorterSide = ({ m, n }: Sizes): Sizes => ({ k: Math.min(m, n) });

/** A 1-D `b` as one column for a x = b, or as one row for x a = b. Any other `b` is unchanged. */
export function rhsAsMatrix(side: Side, b: Strided): Strided {
  if (b.shape.length > 1) return b;
  return side === 'left' ? asColumn(b) : asRow(b);
}

/**
 * Solves again, in double precision, the systems that looked rank-deficient in single precision.
 */
function retryLstsq(fn: string, side: Side, a: Strided, b: Strided, first: Attempt): Attempt {
  const orient = (x: Strided): Strided => (side === 'left' ? x : transposed(x));
  const inputs = [orient(a), b.shape.length === 1 ? asColumn(b) : orient(b)];
  return retrySingular(fn, first, inputs, (divisor, rhs) => {
    const second = lstsqInDouble(fn, divisor, rhs, first.outputs.length > 1);
    const [x, ...details] = second.outputs;
    return { ...second, outputs: [orient(x), ...details] };
  });
}

/** The call whose output is x and, if `full`, the residuals, the rank and the singular values. */
export function lstsqCall(
  fn: string,
  side: Side,
  a: Strided,
  b: Strided,
  { rcond, driver, full }: LstsqRequest = {},
): Call {
  const system = side === 'left' ? 'a(m,n?), b(m,r?) -> (n?,r?)' : "a(n?,m)', b(r?,m)' -> (r?,n?)'";
  return {
    fn,
    op: LSTSQ_OP,
    signature: full ? `${system}, (r?):real, ():int, (k):real` : system,
    inputs: [a, b],
    sizes: shorterSide,
    options: { driver: LSTSQ_DRIVERS.indexOf(driver), rcond: rcond ?? NaN },
    recover: driver === 'gels' ? undefined : (first) => retryLstsq(fn, side, a, b, first),
  };
}

/** The call for the pseudoinverse or, if `factored`, for two matrices whose product it is. */
export function pinvCall(fn: string, a: Strided, rcond?: number, factored = false): Call {
  const signature = factored ? 'a(m,n) -> (n,k), (k,m)' : 'a(m,n) -> (n,m)';
  const retry = factored ? pinvFactorsInDouble : pinvInDouble;
  return {
    fn,
    op: PINV_OP,
    signature,
    inputs: [a],
    sizes: shorterSide,
    options: { rcond: rcond ?? NaN },
    recover: (first) => retrySingular(fn, first, [a], (matrices) => retry(fn, matrices)),
  };
}

/** The pseudoinverse of each matrix of `a`. The pseudoinverse of a vector is a vector. */
export function pseudoinverse(fn: string, a: Strided, options: RankOptions): Strided {
  if (a.shape.length === 1) return fromRow(pseudoinverse(fn, asColumn(a), options));
  return execute(pinvCall(fn, a, options.rcond), options)[0];
}

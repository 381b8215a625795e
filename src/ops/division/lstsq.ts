// Division in the sense of least squares, and the pseudoinverse.
import { execute, type Attempt, type Call, type Operation } from '../../broadcast.js';
import { option, type Option } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { layoutOf } from '../../stack/layout.js';
import type { Sizes } from '../../stack/signature.js';
import { doubleOf } from '../../strided/dtype.js';
import { IS_SLIM } from '../../strided/edition.js';
import type { Strided } from '../../strided/strided.js';
import { asColumn, asRow, asScalar, fromRow, transposed } from '../../strided/views.js';
import { byBlocks, isLong, type Method } from '../calls/long-matrices.js';
import { retrySingular } from '../calls/retry.js';
import { pinvFactorsInDouble, lstsqInDouble, pinvInDouble } from './lstsq-float32.js';

const LSTSQ_OP: Operation = {
  name: 'lstsq',
  options: ['driver', 'rcond', 'longer'],
  cost: { passes: 4 },
};
/** In `lnarray/slim`, the drivers gelsy and gels are in a module, with a copy of the operation. */
export const LSTSQ_QR_OP: Operation = /* @__PURE__ */ (() => ({ ...LSTSQ_OP, name: 'lstsq_qr' }))();
const PINV_OP: Operation = {
  name: 'pinv',
  options: ['rcond', 'atol', 'longer'],
  cost: { passes: 8 },
};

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

/** The longer side of the matrices of `a`, on which the default cutoff depends. */
const longerSide = (a: Strided): number => Math.max(...a.shape.slice(-2));

/** Least squares by blocks, for long matrices. If they are wide, x is long too. */
function longLstsq(call: Call, run?: Method['run']): Attempt {
  const [{ rows, cols }] = layoutOf(call).inputs;
  const options = { ...call.options, longer: Math.max(rows, cols) };
  return byBlocks({ ...call, options }, { long: rows < cols ? 0 : undefined, inverts: true, run });
}

/** `lstsqInDouble`, which for long matrices is given only the short ones that they condense to. */
function solveInDouble(fn: string, a: Strided, b: Strided, full: boolean): Attempt {
  const run = ({ inputs: [c, d] }: Pick<Call, 'inputs'>): Attempt =>
    lstsqInDouble(fn, c, d, full, longerSide(a));
  if (!isLong(a)) return run({ inputs: [a, b] });
  const call = lstsqCall(fn, 'left', a, b, { full });
  const result = longLstsq({ ...call, dtype: doubleOf(layoutOf(call).dtype) }, run);
  const [x, residuals, rank, s] = result.outputs;
  return full ? { ...result, outputs: [x, asRow(residuals), asScalar(rank), asRow(s)] } : result;
}

/**
 * Solves again, in double precision, the systems that looked rank-deficient in single precision.
 */
function retryLstsq(fn: string, side: Side, a: Strided, b: Strided, first: Attempt): Attempt {
  const orient = (x: Strided): Strided => (side === 'left' ? x : transposed(x));
  const inputs = [orient(a), b.shape.length === 1 ? asColumn(b) : orient(b)];
  return retrySingular(fn, first, inputs, (divisor, rhs) => {
    const second = solveInDouble(fn, divisor, rhs, first.outputs.length > 1);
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
    // Only single precision is retried, so lnarray/slim leaves that code out.
    recover:
      IS_SLIM || driver === 'gels' ? undefined : (first) => retryLstsq(fn, side, a, b, first),
    compute: isLong(a) ? longLstsq : undefined,
  };
}

/** Singular values up to atol + rcond times the largest count as zero. */
interface PinvRequest {
  rcond?: number;
  atol?: number;
  returnRank?: boolean;
}

/**
 * The call for the pseudoinverse, and for the rank if that is asked for. With `factored`, it is for
 * two matrices whose product is the pseudoinverse.
 */
export function pinvCall(fn: string, a: Strided, request: PinvRequest, factored = false): Call {
  const { rcond = NaN, atol = 0, returnRank } = request;
  const whole = returnRank ? 'a(m,n) -> (n,m), ():int' : 'a(m,n) -> (n,m)';
  const isBlocked = !factored && isLong(a);
  return {
    fn,
    op: PINV_OP,
    signature: factored ? 'a(m,n) -> (n,k), (k,m)' : whole,
    inputs: [a],
    sizes: shorterSide,
    options: { rcond, atol, longer: isBlocked ? longerSide(a) : 0 },
    recover: IS_SLIM
      ? undefined
      : (first) =>
          retrySingular(fn, first, [a], (matrices) =>
            (factored ? pinvFactorsInDouble : pinvInDouble)(fn, matrices, atol),
          ),
    compute: isBlocked ? (call) => byBlocks(call, { long: 0, inverts: true }) : undefined,
  };
}

/**
 * The pseudoinverse of each matrix of `a`, and the rank if that is asked for. The pseudoinverse of a
 * vector is a vector.
 */
export function pinvAndRank(
  fn: string,
  a: Strided,
  options: PinvRequest & FailureOptions,
): Strided[] {
  if (a.shape.length !== 1) return execute(pinvCall(fn, a, options), options);
  const [row, rank] = pinvAndRank(fn, asColumn(a), options);
  return [fromRow(row), rank];
}

// The data behind a lazy inverse, and the operations on it: transposing, scaling, factoring and
// dividing.
import { attempt, type Attempt } from '../../broadcast.js';
import { formatShape, ShapeError } from '../../errors.js';
import { raiseFailures } from '../../stack/failures.js';
import { isIllConditioned, type ConditionOptions } from '../../stack/ill-conditioning.js';
import { asDType, cast } from '../../strided/copy.js';
import { floatOf, type FloatDType } from '../../strided/dtype.js';
import { checkOut } from '../../strided/out.js';
import { allocate, viewOf, type Strided } from '../../strided/strided.js';
import { asColumn, conjugated, fromRow, transposed } from '../../strided/views.js';
import { div, mul } from '../elementwise/arithmetic.js';
import { readPair } from '../elementwise/operands.js';
import { factoredCall, factorize, identityFor, type Factors, type Method } from './factored.js';
import { lstsqCall, pinvAndRank, type RankOptions, type Side } from './lstsq.js';
import { checkSquare, invCall, rsolveCall, solveCall, type DivisionOptions } from './solve.js';

export type Kind = 'inv' | 'pinv';

/**
 * The factors of a lazy inverse, and the transposition and scaling applied to it since they were
 * computed. A vector is factored as a column.
 */
interface Stored extends Factors {
  readonly isTransposed: boolean;
  /** What the inverse has been multiplied by: () or (...,1,1). */
  readonly gain?: Strided;
}

/** The inverse or pseudoinverse of `matrix`, not yet computed. */
export interface Inverse {
  readonly kind: Kind;
  readonly matrix: Strided;
  readonly factors?: Stored;
}

export function inverseOf(fn: string, kind: Kind, matrix: Strided): Inverse {
  if (kind === 'inv') checkSquare(fn, matrix);
  else if (matrix.shape.length === 0) {
    throw new ShapeError(`${fn}: a must be a vector, a matrix or a stack, but it is ().`);
  }
  return { kind, matrix };
}

export function shapeOf({ matrix }: Inverse): readonly number[] {
  return transposed(matrix).shape;
}

export function transposedInverse(inverse: Inverse): Inverse {
  const { kind, matrix, factors } = inverse;
  if (matrix.shape.length < 2) return inverse;
  const flipped = factors && { ...factors, isTransposed: !factors.isTransposed };
  return { kind, matrix: transposed(matrix), factors: flipped };
}

export function conjugatedInverse(fn: string, { kind, matrix, factors }: Inverse): Inverse {
  return {
    kind,
    matrix: conjugated(fn, matrix),
    factors: factors && {
      ...factors,
      parts: factors.parts.map((part) => conjugated(fn, part)),
      gain: factors.gain && conjugated(fn, factors.gain),
    },
  };
}

/** Turns the pseudoinverse of a vector into that of a matrix: a row if `isRow`, else a column. */
export function asMatrixInverse(inverse: Inverse, isRow: boolean): Inverse {
  if (inverse.matrix.shape.length > 1) return inverse;
  const row = { ...inverse, matrix: asColumn(inverse.matrix) };
  return isRow ? row : transposedInverse(row);
}

/** Reads a scale factor, () or (...,1,1), in the dtype of its product with `matrix`. */
function readScale(fn: string, matrix: Strided, by: unknown): Strided {
  const { y, dtype } = readPair(fn, matrix, by);
  const { shape } = y;
  if (shape.slice(-2).some((length) => length !== 1)) {
    throw new TypeError(
      `${fn}: a lazy inverse can be scaled only by a number or a stack (...,1,1), but got ` +
        `${formatShape(shape)}. Call it first to get its matrix.`,
    );
  }
  if (shape.length > 1 && matrix.shape.length === 1) {
    throw new ShapeError(
      `${fn}: the pseudoinverse of a vector cannot be scaled by ${formatShape(shape)}. ` +
        'Make the vector a row with .r or a column with .c first.',
    );
  }
  const scale = cast(fn, shape.length === 1 ? viewOf(y, [], []) : y, floatOf(dtype));
  // x/x is NaN exactly when x is 0, infinite or NaN.
  if (div(fn, scale, scale).data.some(Number.isNaN)) {
    throw new RangeError(
      `${fn}: a lazy inverse can be scaled only by finite numbers other than 0. ` +
        'Call it first to get its matrix.',
    );
  }
  return scale;
}

/** The inverse multiplied by `by` if `times`, and otherwise divided by it. */
export function scaledInverse(fn: string, inverse: Inverse, by: unknown, times: boolean): Inverse {
  const { kind, matrix, factors } = inverse;
  const scale = readScale(fn, matrix, by);
  const [onMatrix, onGain] = times ? [div, mul] : [mul, div];
  return {
    kind,
    matrix: onMatrix(fn, asDType(fn, matrix, scale.dtype), scale),
    factors: factors && { ...factors, gain: onGain(fn, factors.gain ?? 1, scale) },
  };
}

/** Computes a⁻¹ b for the side 'left', or b a⁻¹ for 'right', without forming the inverse. */
export function applyInverse(
  fn: string,
  side: Side,
  { kind, matrix, factors }: Inverse,
  b: Strided,
  dtype: FloatDType,
  out?: Strided,
  check?: ConditionOptions,
): Attempt {
  if (!factors) {
    if (kind === 'pinv') return attempt({ ...lstsqCall(fn, side, matrix, b), dtype }, out);
    const call =
      side === 'left'
        ? solveCall(fn, matrix, b, dtype, check)
        : rsolveCall(fn, b, matrix, dtype, check);
    return attempt(call, out);
  }
  // aᵀ x = b is xᵀ a = bᵀ.
  const { isTransposed, gain } = factors;
  const orient = (array: Strided): Strided => (isTransposed ? transposed(array) : array);
  const actual = isTransposed === (side === 'left') ? 'right' : 'left';
  const call = { ...factoredCall(fn, actual, factors, orient(b)), dtype };
  const result = attempt(call, out && !gain ? orient(out) : undefined);
  const x = orient(result.outputs[0]);
  if (gain) return { ...result, outputs: [mul(fn, x, gain, out)] };
  return isTransposed ? { ...result, outputs: [out ?? cast(fn, x, dtype)] } : result;
}

/** The matrix that a lazy inverse stands for. */
export function formInverse(
  fn: string,
  inverse: Inverse,
  options: RankOptions & DivisionOptions,
): Strided {
  const { kind, matrix, factors } = inverse;
  const { out } = options;
  if (!factors && kind === 'pinv') return pinvAndRank(fn, matrix, options)[0];
  if (matrix.shape.length === 1) {
    return fromRow(formInverse(fn, asMatrixInverse(inverse, true), options));
  }
  let result: Attempt;
  if (factors) {
    if (out) checkOut(fn, out, shapeOf(inverse), floatOf(matrix.dtype));
    const [side, identity] = identityFor(fn, transposed(matrix));
    result = applyInverse(fn, side, inverse, identity, floatOf(matrix.dtype), out);
  } else result = attempt(invCall(fn, matrix, options), out);
  raiseFailures(fn, result, options);
  return result.outputs[0];
}

/**
 * Copies the matrix of a lazy inverse and factors it, so that later divisions reuse the factors.
 * LU is tested for ill-conditioning here, and not in those divisions.
 */
export function factoredInverse(
  fn: string,
  { kind, matrix }: Inverse,
  method: Method,
  options: RankOptions & ConditionOptions,
): Inverse {
  const { rcond } = options;
  const copy = cast(fn, matrix, matrix.dtype);
  const a = copy.shape.length === 1 ? asColumn(copy) : copy;
  const isChecked = method === 'lu' && options.illConditioned !== 'ignore';
  const result = factorize(fn, method, a, undefined, rcond, isChecked);
  const factors = { method, parts: result.outputs, rcond, isTransposed: false };
  // LU and QR succeed on a singular matrix, so a trial division is needed to detect one.
  const zeros = allocate(fn, [a.shape[a.shape.length - 2]], 'bool');
  const trial = method === 'svd' ? result : attempt(factoredCall(fn, 'left', factors, zeros));
  raiseFailures(fn, trial, options);
  if (isChecked && (result.statuses || trial.statuses)) {
    // Plain LU factors can mislead if rows or columns are far apart, so `solve` has the last word.
    const verdict = attempt(solveCall(fn, a, zeros, undefined, options));
    const statuses = verdict.statuses?.map((status) => (isIllConditioned(status) ? status : 0));
    raiseFailures(fn, { stack: verdict.stack, statuses, outputs: [factors.parts[0]] }, options);
  }
  return { kind, matrix: copy, factors: { ...factors, isProven: !trial.statuses } };
}

// Division by stored LU, QR or SVD factors. One set of factors serves both a x = b and x a = b.
import { attempt, type Attempt, type Call, type Operation } from '../../broadcast.js';
import { cast } from '../../strided/copy.js';
import { floatOf, isComplex, type FloatDType } from '../../strided/dtype.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { conjugated, transposed } from '../../strided/views.js';
import { luCall } from '../calls/lu.js';
import { lqCall, qrCall } from '../calls/qr.js';
import { retrySingular } from '../calls/retry.js';
import { pinvCall, rhsAsMatrix, shorterSide, type Side } from './lstsq.js';
import { rsolveCall, solveCall } from './solve.js';

const QR_SOLVE_OP: Operation = {
  name: 'qr_solve',
  options: ['transposed', 'conjugateTau', 'rcond', 'fullRank'],
  cost: { passes: 1, onlyApplies: true },
};
const LU_SOLVE_OP: Operation = {
  name: 'lu_solve',
  options: ['transposed', 'rejectDoubtful'],
  cost: { passes: 1, onlyApplies: true },
};
const SVD_SOLVE_OP: Operation = { name: 'svd_solve', cost: { passes: 1, onlyApplies: true } };

export type Method = 'lu' | 'qr' | 'svd';

/**
 * The factors of a divisor (m,n). For 'lu' they are what `lu` gives in the mode 'raw', for 'qr'
 * what `lqr` does, and for 'svd' two matrices whose product is the pseudoinverse.
 *
 * For 'lu' a third part may hold the divisor itself. A matrix that is too badly scaled for its
 * plain LU factors is then solved afresh from that.
 */
export interface Factors {
  readonly method: Method;
  readonly parts: readonly Strided[];
  readonly rcond?: number;
  /**
   * Whether a trial division succeeded for every matrix with no retry, so that later divisions can
   * skip the checks of rank and scaling.
   */
  readonly isProven?: boolean;
}

/**
 * Factors a stack of matrices. The outputs are the `parts`. With `isChecked`, LU marks the items that
 * its factors show to be ill-conditioned.
 */
export function factorize(
  fn: string,
  method: Method,
  a: Strided,
  dtype?: FloatDType,
  rcond?: number,
  isChecked = false,
): Attempt {
  if (method === 'svd') return attempt({ ...pinvCall(fn, a, { rcond }, true), dtype });
  const [m, n] = a.shape.slice(-2);
  const call = method === 'lu' ? luCall(fn, a, true) : (m < n ? lqCall : qrCall)(fn, a, 'raw');
  const result = attempt({
    ...call,
    dtype,
    ...(isChecked && { options: { ...call.options, checked: true } }),
  });
  const [, packed, extra] = result.outputs;
  if (method === 'lu') return { ...result, outputs: [packed, extra, a] };
  return { ...result, outputs: [packed, m < n ? conjugated(fn, extra) : extra] };
}

function qrSolveCall(
  fn: string,
  side: Side,
  { parts, rcond, isProven = false }: Factors,
  b: Strided,
): Call {
  // Native code takes the reflectors as a tall matrix: h itself for a wide divisor, and otherwise
  // its transpose. A 1-D h belongs to a vector, which is a column as a left divisor and a row as a
  // right one.
  const [h] = parts;
  const isVector = h.shape.length === 1;
  const isWide = isVector ? h.shape[0] === 0 : h.shape.at(-1)! < h.shape.at(-2)!;
  const isLeft = side === 'left';
  const isFlipped = isVector && !isLeft ? isWide : isWide === isLeft;
  const prime = isFlipped === isLeft ? '' : "'";
  return {
    fn,
    op: QR_SOLVE_OP,
    signature: isLeft
      ? `h(n?,m)${prime}, tau(k), b(m,r?) -> (n?,r?)`
      : `h(m,n?)${prime}, tau(k), b(r?,m)' -> (r?,n?)'`,
    inputs: [...parts, b],
    sizes: shorterSide,
    options: {
      transposed: isFlipped,
      conjugateTau: isWide,
      rcond: rcond ?? NaN,
      fullRank: isProven,
    },
  };
}

/** Solves from `a` itself the systems for which its stored LU factors were refused as singular. */
function retrySolve(fn: string, side: Side, a: Strided, b: Strided, first: Attempt): Attempt {
  const dtype = floatOf(first.outputs[0].dtype);
  return retrySingular(fn, first, [a, rhsAsMatrix(side, b)], (x, y) =>
    attempt({ ...(side === 'left' ? solveCall(fn, x, y) : rsolveCall(fn, y, x)), dtype }),
  );
}

/** The call that divides `b` by the matrix that has these factors. Pivots must be in range. */
export function factoredCall(fn: string, side: Side, factors: Factors, b: Strided): Call {
  const { method, parts } = factors;
  if (method === 'qr') return qrSolveCall(fn, side, factors, b);
  const isLeft = side === 'left';
  const rhs = isLeft ? 'b(m,r?) -> (n,r?)' : "b(r?,m)' -> (r?,n)'";
  if (method === 'lu') {
    const signature = `lu(n,n)', piv(n):int, ${rhs.replace('m', 'n')}`;
    const [lu, piv, a] = parts;
    const rejectDoubtful = parts.length > 2 && !factors.isProven;
    return {
      fn,
      op: LU_SOLVE_OP,
      signature,
      inputs: [lu, piv, b],
      options: { transposed: !isLeft, rejectDoubtful },
      recover: rejectDoubtful ? (first) => retrySolve(fn, side, a, b, first) : undefined,
    };
  }
  const inOrder = isLeft ? parts : [transposed(parts[1]), transposed(parts[0])];
  const signature = `left(n,k), right(k,m), ${rhs}`;
  return { fn, op: SVD_SOLVE_OP, signature, inputs: [...inOrder, b] };
}

/**
 * The identity matrix to divide in order to form an inverse with the shape of `inverse`, and the
 * side to divide it from. Of the two that fit, it is the smaller.
 */
export function identityFor(fn: string, inverse: Strided): [Side, Strided] {
  const [n, m] = inverse.shape.slice(-2);
  const k = Math.min(m, n);
  // bool promotes to any other dtype, so the identity does not affect that of the result.
  const identity = allocate(fn, [k, k], 'bool');
  for (let i = 0; i < k; i++) identity.data[i * (k + 1)] = 1;
  return [m <= n ? 'left' : 'right', identity];
}

/** Checks that each of a user's pivots is an integer in [0, rows), and returns them as int32. */
export function checkPivots(fn: string, piv: Strided, rows: number): Strided {
  if (isComplex(piv.dtype) || piv.dtype === 'bool') {
    throw new TypeError(`${fn}: piv must hold integers, but it is ${piv.dtype}.`);
  }
  for (const value of cast(fn, piv, piv.dtype).data) {
    if (!Number.isInteger(value)) {
      throw new TypeError(`${fn}: piv must hold integers, but it has ${value}.`);
    }
    if (value < 0 || value >= rows) {
      throw new RangeError(
        `${fn}: piv counts from 0, and the matrix has ${rows} rows, but piv has ${value}.`,
      );
    }
  }
  return piv.dtype === 'int32' ? piv : cast(fn, piv, 'int32');
}

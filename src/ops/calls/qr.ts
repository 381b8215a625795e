// The native calls for the QR and LQ factorisations.
import { runStack, type Attempt, type Call, type Operation } from '../../broadcast.js';
import { layoutOf } from '../../stack/layout.js';
import type { Strided } from '../../strided/strided.js';
import { byBlocks, isLong } from './long-matrices.js';

const QR_OP: Operation = { name: 'qr', options: ['packed', 'pivoting'], cost: { passes: 2 } };

export type QrMode = 'reduced' | 'complete' | 'r' | 'raw';

/** The triangular factor of long matrices. If they are wide it is long too, and blocks do not help. */
function longTriangle(call: Call): Attempt {
  const [{ rows, cols }] = layoutOf(call).inputs;
  return rows > cols ? byBlocks(call, {}) : runStack(call);
}

function householderCall(
  fn: string,
  a: Strided,
  mode: QrMode,
  pivoting: boolean,
  signature: string,
): Call {
  return {
    fn,
    op: QR_OP,
    signature,
    inputs: [a],
    sizes: ({ m, n }) => {
      const k = Math.min(m, n);
      return {
        p: mode === 'complete' ? m : mode === 'reduced' ? k : 0,
        r: mode === 'complete' || mode === 'raw' ? m : k,
        t: mode === 'raw' ? k : 0,
        o: pivoting ? n : 0,
      };
    },
    options: { packed: mode === 'raw', pivoting },
    advice: mode === 'complete' ? "Pass { mode: 'reduced' } for the reduced factors." : undefined,
    compute: mode === 'r' && isLong(a) ? longTriangle : undefined,
  };
}

/**
 * The call whose outputs are q, r, tau and the order of the columns; those that the mode lacks are
 * empty. For 'raw', r is the transposed matrix of packed factors.
 */
export function qrCall(fn: string, a: Strided, mode: QrMode, pivoting = false): Call {
  const signature =
    mode === 'raw'
      ? "a(m,n) -> (m,p), (n,r)', (t), (o):int"
      : 'a(m,n) -> (m,p), (r,n), (t), (o):int';
  return householderCall(fn, a, mode, pivoting, signature);
}

/**
 * The call for a = l q, computed as the QR factorisation aᵀ = qᵀ lᵀ. Its outputs are q, l and tau.
 * The tau of LAPACK's gelqf is the conjugate of this one.
 */
export function lqCall(fn: string, a: Strided, mode: QrMode): Call {
  const signature =
    mode === 'raw'
      ? "a(n,m)' -> (m,p), (r,n), (t), (o):int"
      : "a(n,m)' -> (p,m)', (n,r)', (t), (o):int";
  return householderCall(fn, a, mode, false, signature);
}

// Exact division by a square matrix, through its LU factorisation.
import type { Call, Operation } from '../../broadcast.js';
import { bindSizes, parseSignature } from '../../stack/signature.js';
import type { FloatDType } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';

const SOLVE_OP: Operation = { name: 'solve', cost: { passes: 1 } };
const INV_OP: Operation = { name: 'inv', cost: { passes: 1 } };

/** The call for x in a x = b. */
export function solveCall(fn: string, a: Strided, b: Strided, dtype?: FloatDType): Call {
  return { fn, op: SOLVE_OP, signature: 'a(n,n), b(n,r?) -> (n,r?)', inputs: [a, b], dtype };
}

/** The call for x in x a = b, which is aᵀ xᵀ = bᵀ. */
export function rsolveCall(fn: string, b: Strided, a: Strided, dtype?: FloatDType): Call {
  return { fn, op: SOLVE_OP, signature: "a(n,n)', b(r?,n)' -> (r?,n)'", inputs: [a, b], dtype };
}

export function invCall(fn: string, a: Strided): Call {
  return { fn, op: INV_OP, signature: 'a(n,n) -> (n,n)', inputs: [a] };
}

/** Throws unless `a` is a square matrix or a stack of them. */
export function checkSquare(fn: string, a: Strided): void {
  const { shape } = a;
  if (shape.length > 1 && shape[shape.length - 1] === shape[shape.length - 2]) return;
  bindSizes(fn, parseSignature('a(n,n) -> ()').inputs, [a]);
}

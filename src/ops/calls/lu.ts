// The native call for the LU factorisation.
import type { Call, Operation } from '../../broadcast.js';
import type { Strided } from '../../strided/strided.js';

const LU_OP: Operation = { name: 'lu', options: ['packed', 'checked'], cost: { passes: 1 } };

/**
 * The call whose outputs are l, u and the pivots. If `packed`, l is empty and u is the transposed
 * matrix that holds both.
 */
export function luCall(fn: string, a: Strided, packed: boolean): Call {
  return {
    fn,
    op: LU_OP,
    signature: packed ? "a(m,n) -> (m,o), (n,m)', (k):int" : 'a(m,n) -> (m,k), (k,n), (k):int',
    inputs: [a],
    sizes: ({ m, n }) => ({ k: Math.min(m, n), o: 0 }),
    options: { packed },
  };
}

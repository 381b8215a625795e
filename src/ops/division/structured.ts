// Exact division by a matrix that is transposed, or of which one triangle is given.
import { execute, type Call, type RunOptions, type Operation } from '../../broadcast.js';
import { commonFloat, type FloatDType } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';
import { transposed } from '../../strided/views.js';
import { Steps } from '../calls/call-sequence.js';
import { coreSizes } from '../matrix/core-sizes.js';
import { mirrored } from '../matrix/matrix-views.js';
import { solveCall } from './solve.js';

const CHOLESKY_OP: Operation = { name: 'cholesky', cost: { passes: 1 } };
export const TRIANGULAR_OP: Operation = {
  name: 'triangular',
  options: ['form', 'lower', 'unit'],
  cost: { passes: 1, onlyApplies: true },
};

interface Structure extends RunOptions {
  assumeA?: 'gen' | 'sym' | 'her' | 'pos';
  lower?: boolean;
  transposed?: boolean;
}

/** The call for the lower Cholesky factor, or for the upper one, from that triangle of a. */
export function choleskyCall(fn: string, a: Strided, upper?: boolean, dtype?: FloatDType): Call {
  // a = uᴴ u is aᵀ = uᵀ (uᵀ)ᴴ.
  const signature = upper ? "a(n,n)' -> (n,n)'" : 'a(n,n) -> (n,n)';
  return { fn, op: CHOLESKY_OP, signature, inputs: [a], dtype };
}

/**
 * The systems that native/ops/solve/triangular.c solves, in the order of its enum: with a, aᵀ or
 * aᴴ, or with the matrix whose Cholesky factor is a.
 */
export const FORMS = ['N', 'T', 'C', 'cholesky'];

/** The call that divides b by a triangle of a, in one of the `FORMS`. */
export function triangularCall(
  fn: string,
  a: Strided,
  b: Strided,
  form: string,
  lower: boolean,
): Call {
  const signature = 'a(n,n), b(n,r?) -> (n,r?)';
  return {
    fn,
    op: TRIANGULAR_OP,
    signature,
    inputs: [a, b],
    options: { form: FORMS.indexOf(form), lower },
  };
}

/** Solves a x = b under the options `assumeA`, `lower` and `transposed` of `solve`. */
export function solveAssuming(fn: string, given: Strided, b: Strided, chosen: Structure): Strided {
  coreSizes(fn, 'a(n,n), b(n,r?)', given, b);
  const { assumeA = 'gen' } = chosen;
  const a = chosen.transposed ? transposed(given) : given;
  const lower = !chosen.lower !== !chosen.transposed;
  if (assumeA !== 'pos') {
    const whole = assumeA === 'gen' ? a : mirrored(fn, a, lower, assumeA === 'her');
    return execute(solveCall(fn, whole, b), chosen)[0];
  }
  const steps = new Steps(fn);
  const [factor] = steps.run(choleskyCall(fn, a, !lower, commonFloat(a, b)));
  const [x] = steps.run(triangularCall(fn, factor, b, 'cholesky', lower), undefined, chosen.out);
  return steps.finish(x, chosen);
}

// Exact division by a matrix that is transposed, or of which only a triangle or a band is given.
import { execute, type Call, type Operation } from '../../broadcast.js';
import { copyInto } from '../../strided/copy.js';
import { commonFloat, floatOf, type FloatDType } from '../../strided/dtype.js';
import { checkOut } from '../../strided/out.js';
import type { Strided } from '../../strided/strided.js';
import { conjugated, transposed } from '../../strided/views.js';
import { Steps } from '../calls/call-sequence.js';
import { coreSizes } from '../matrix/core-sizes.js';
import { mirrored } from '../matrix/matrix-views.js';
import { identityFor } from './factored.js';
import { checkSquare, invCall, solveCall, type DivisionOptions } from './solve.js';

const CHOLESKY_OP: Operation = { name: 'cholesky', cost: { passes: 1 } };
export const TRIANGULAR_OP: Operation = {
  name: 'triangular',
  options: ['form', 'lower', 'unit', 'checked'],
  cost: { passes: 1, onlyApplies: true },
};

/** The short name of each value of `assumeA`. A band is found without being assumed. */
export const ASSUMPTIONS = {
  gen: 'gen',
  general: 'gen',
  banded: 'gen',
  sym: 'sym',
  symmetric: 'sym',
  her: 'her',
  hermitian: 'her',
  pos: 'pos',
  'positive definite': 'pos',
  diagonal: 'diagonal',
  tridiagonal: 'tridiagonal',
  'upper triangular': 'upper',
  'lower triangular': 'lower',
} as const;

/** The parts of a matrix that may be read, as native/ops/solve/exact_division.h numbers them. */
const BANDS = ['gen', 'diagonal', 'tridiagonal', 'upper', 'lower'];

interface Structure extends DivisionOptions {
  assumeA?: keyof typeof ASSUMPTIONS;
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

/** Makes a call of `solve` or `inv` read only the band that is assumed, if one is. */
function withinBand(call: Call, assumed: string): Call {
  return { ...call, options: { ...call.options, band: Math.max(BANDS.indexOf(assumed), 0) } };
}

/** The matrix that `a` stands for: under 'sym' and 'her', the mirror image of one triangle. */
function completed(fn: string, a: Strided, assumed: string, lower: boolean): Strided {
  return assumed === 'sym' || assumed === 'her' ? mirrored(fn, a, lower, assumed === 'her') : a;
}

/** Solves a x = b by Cholesky, for a Hermitian positive definite matrix given by one triangle. */
function solveDefinite(fn: string, a: Strided, b: Strided, lower: boolean, chosen: Structure) {
  const steps = new Steps(fn);
  const [factor] = steps.run(choleskyCall(fn, a, !lower, commonFloat(a, b)));
  const u = lower ? transposed(conjugated(fn, factor)) : factor;
  const call = triangularCall(fn, u, b, 'cholesky', false);
  const options = { ...call.options, checked: chosen.illConditioned !== 'ignore' };
  return steps.finish(steps.run({ ...call, options }, undefined, chosen.out)[0], chosen);
}

/** Solves a x = b under the options `assumeA`, `lower` and `transposed` of `solve`. */
export function solveAssuming(fn: string, given: Strided, b: Strided, chosen: Structure): Strided {
  coreSizes(fn, 'a(n,n), b(n,r?)', given, b);
  const a = chosen.transposed ? transposed(given) : given;
  const lower = !chosen.lower !== !chosen.transposed;
  let assumed = ASSUMPTIONS[chosen.assumeA ?? 'gen'];
  if (assumed === 'pos') return solveDefinite(fn, a, b, lower, chosen);
  if (chosen.transposed && (assumed === 'upper' || assumed === 'lower')) {
    assumed = assumed === 'upper' ? 'lower' : 'upper';
  }
  const call = solveCall(fn, completed(fn, a, assumed, lower), b, undefined, chosen);
  return execute(withinBand(call, assumed), chosen)[0];
}

/** The inverse under the options `assumeA` and `lower` of `inv`. It has a's symmetry exactly. */
export function invertAssuming(fn: string, a: Strided, chosen: Structure): Strided {
  checkSquare(fn, a);
  const { out, lower = false } = chosen;
  const assumed = ASSUMPTIONS[chosen.assumeA ?? 'gen'];
  const call = invCall(fn, completed(fn, a, assumed, lower), chosen);
  if (BANDS.includes(assumed)) return execute(withinBand(call, assumed), chosen)[0];
  if (out) checkOut(fn, out, a.shape, floatOf(a.dtype));
  const intoNew = { ...chosen, out: undefined };
  const x =
    assumed === 'pos'
      ? solveDefinite(fn, a, identityFor(fn, a)[1], lower, intoNew)
      : execute(call, intoNew)[0];
  const inverse = mirrored(fn, x, true, assumed !== 'sym');
  if (out) copyInto(out, inverse);
  return out ?? inverse;
}

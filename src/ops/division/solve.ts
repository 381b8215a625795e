// Exact division by a square matrix, through its LU factorisation.
import type { Call, Operation, RunOptions } from '../../broadcast.js';
import { RUN_OPTIONS } from '../../stack/failures.js';
import { CONDITION_OPTION, type ConditionOptions } from '../../stack/ill-conditioning.js';
import { bindSizes, parseSignature } from '../../stack/signature.js';
import type { FloatDType } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';

/** The options of an exact division. */
export type DivisionOptions = RunOptions & ConditionOptions;

/** The entries for `DivisionOptions` in a table of options. */
export const DIVISION_OPTIONS = /* @__PURE__ */ (() => ({ ...RUN_OPTIONS, ...CONDITION_OPTION }))();

const OPTIONS = ['unchecked', 'band'];
const SOLVE_OP: Operation = { name: 'solve', options: OPTIONS, cost: { passes: 1 } };
const INV_OP: Operation = { name: 'inv', options: OPTIONS, cost: { passes: 1 } };

const UNCHECKED = { unchecked: true };

/**
 * The native options for a user's `illConditioned`. With none, the matrix is not tested, as suits a
 * division that is one step of another function.
 */
const optionsFor = (check?: ConditionOptions): Call['options'] =>
  check && check.illConditioned !== 'ignore' ? undefined : UNCHECKED;

/** The call for x in a x = b. With `check`, it marks the items that are ill-conditioned. */
export function solveCall(
  fn: string,
  a: Strided,
  b: Strided,
  dtype?: FloatDType,
  check?: ConditionOptions,
): Call {
  const signature = 'a(n,n), b(n,r?) -> (n,r?)';
  return { fn, op: SOLVE_OP, signature, inputs: [a, b], dtype, options: optionsFor(check) };
}

/** The call for x in x a = b, which is aᵀ xᵀ = bᵀ. */
export function rsolveCall(
  fn: string,
  b: Strided,
  a: Strided,
  dtype?: FloatDType,
  check?: ConditionOptions,
): Call {
  const signature = "a(n,n)', b(r?,n)' -> (r?,n)'";
  return { fn, op: SOLVE_OP, signature, inputs: [a, b], dtype, options: optionsFor(check) };
}

/** The call for the inverse. With `check`, it marks the items that are ill-conditioned. */
export function invCall(fn: string, a: Strided, check?: ConditionOptions): Call {
  return { fn, op: INV_OP, signature: 'a(n,n) -> (n,n)', inputs: [a], options: optionsFor(check) };
}

/** Throws unless `a` is a square matrix or a stack of them. */
export function checkSquare(fn: string, a: Strided): void {
  const { shape } = a;
  if (shape.length > 1 && shape[shape.length - 1] === shape[shape.length - 2]) return;
  bindSizes(fn, parseSignature('a(n,n) -> ()').inputs, [a]);
}

// Computing in double precision, and rounding the results to the precision of the inputs.
import { attempt, type Call } from '../../broadcast.js';
import { raiseFailures, type Causes, type FailureOptions } from '../../stack/failures.js';
import { asDType } from '../../strided/copy.js';
import { commonFloat, complexOf, doubleOf, isComplex, realOf } from '../../strided/dtype.js';
import type { DType } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';

/** Converts `a` to the precision of `dtype`, keeping it real or complex. int32 is left as it is. */
export function roundedTo(fn: string, a: Strided, dtype: DType): Strided {
  if (a.dtype === 'int32') return a;
  return asDType(fn, a, isComplex(a.dtype) ? complexOf(dtype) : realOf(dtype));
}

/**
 * Like `execute`, for an operation that is compiled in double precision only. The outputs are
 * rounded to the precision of the call's dtype, or else of its inputs.
 */
export function executeInDouble(call: Call, options: FailureOptions, causes?: Causes): Strided[] {
  const dtype = call.dtype ?? commonFloat(...call.inputs);
  const result = attempt({ ...call, dtype: doubleOf(dtype) });
  raiseFailures(call.fn, result, options, causes);
  return result.outputs.map((a) => roundedTo(call.fn, a, dtype));
}

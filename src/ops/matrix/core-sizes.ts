// Shape checks for the functions that need sizes before, or without, a native call.
import { bindSizes, parseSignature, type Sizes } from '../../stack/signature.js';
import type { Strided } from '../../strided/strided.js';

/** The core sizes of `arrays` under a list of operands such as `a(m,n), b(n)`, or a `ShapeError`. */
export function coreSizes(fn: string, operands: string, ...arrays: Strided[]): Sizes {
  return bindSizes(fn, parseSignature(`${operands} ->`).inputs, arrays).sizes;
}

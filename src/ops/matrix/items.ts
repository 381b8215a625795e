// Runs a JavaScript loop on each vector of a stack, in double precision.
import { asDType, packed } from '../../strided/copy.js';
import { doubleOf, widthOf, type FloatDType } from '../../strided/dtype.js';
import { forEachLine, type Line } from '../../strided/lines.js';
import { allocate, broadcastView, type Strided } from '../../strided/strided.js';
import { flattish } from '../../strided/views.js';
import { sharedStack } from './matrix-views.js';

/** The shapes of a call of `mapItems`. */
export interface ItemCall {
  readonly fn: string;
  /** One or two stacks of vectors, under the names that messages give them. Their stacks broadcast. */
  readonly inputs: Readonly<Record<string, Strided>>;
  /** The core shape of the result. */
  readonly core: readonly number[];
  readonly dtype: FloatDType;
}

/**
 * Calls `visit` with one item of the result, which starts as zeros, and that of each input. All are
 * row-major, with complex parts interleaved. The result is rounded to its dtype at the end.
 */
export function mapItems(
  { fn, inputs, core, dtype }: ItemCall,
  visit: (z: Float64Array, x: Float64Array, y: Float64Array) => void,
): Strided {
  const operands = Object.values(inputs);
  const stack = sharedStack(fn, operands, [1, 1], Object.keys(inputs));
  const result = allocate(fn, [...stack, ...core], doubleOf(dtype));
  const arrays = operands.map((a) => {
    const vectors = packed(fn, a, doubleOf(a.dtype));
    return broadcastView(fn, vectors, [...stack, vectors.shape.at(-1)!]);
  });
  const entries = ({ data, at, length }: Line, a: Strided): Float64Array =>
    (data as Float64Array).subarray(at, at + length * widthOf(a.dtype));
  forEachLine([flattish(fn, result, stack.length), ...arrays], stack.length, (z, x, y) =>
    visit(entries(z, result), entries(x, arrays[0]), entries(y, arrays.at(-1)!)),
  );
  return asDType(fn, result, dtype);
}

// Readers of the arguments that several families of array functions share.
import { formatShape, ShapeError } from '../errors.js';
import { option, type Option } from '../options.js';
import { readAxes } from '../strided/arguments.js';
import { cast } from '../strided/copy.js';
import { toStrided } from '../strided/input.js';
import { isSameShape, type Strided } from '../strided/strided.js';

/** Reads an argument that must have exactly one axis. */
export function readVector(fn: string, input: unknown, name: string): Strided {
  const vector = toStrided(fn, input, name);
  if (vector.shape.length === 1) return vector;
  throw new ShapeError(
    `${fn}: ${name} must be a vector, but is ${formatShape(vector.shape)}. Use ravel().`,
  );
}

/** Reads the option `axis` as a list of axes of `a`. Null or undefined means all of them. */
export function readAxesOrAll(fn: string, a: Strided, axis: unknown): number[] {
  return axis == null ? [...a.shape.keys()] : readAxes(fn, axis, a.shape.length);
}

/** Reads the option `weights`, if it is given: one for each element of `a`, in row-major order. */
export function readWeights(fn: string, a: Strided, weights: unknown): Float64Array | undefined {
  if (weights === undefined) return undefined;
  const { shape, data } = cast(fn, toStrided(fn, weights, 'weights'), 'float64');
  if (isSameShape(shape, a.shape)) return data;
  throw new ShapeError(
    `${fn}: a is ${formatShape(a.shape)}, but weights is ${formatShape(shape)}.`,
  );
}

/** An option that is a finite number other than 0. */
export function nonzeroOption(fallback: number): Option<number> {
  const accepts = (value: unknown): boolean => Number.isFinite(value) && value !== 0;
  return option(fallback, 'a finite number other than 0', accepts);
}

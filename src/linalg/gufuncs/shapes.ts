// Helpers for the shapes of products and of factors.
import { wrap, type LnArray } from '../../array/lnarray.js';
import { formatShape, ShapeError } from '../../errors.js';
import { chainStack } from '../../ops/matrix/chain.js';
import { checkArity } from '../../options.js';
import { readShape } from '../../strided/arguments.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { viewOf } from '../../strided/strided.js';

function productShape(fn: string, a: readonly number[], b: readonly number[]): number[] {
  return [...chainStack(fn, [a, b]), ...a.slice(-2, -1), ...(b.length > 1 ? b.slice(-1) : [])];
}

/** The shape of the matrix product of arrays with the shapes `a` and `b`. */
export function returnShapeMat(a: readonly number[], b: readonly number[]): number[] {
  const fn = 'returnShapeMat';
  checkArity(fn, arguments, 2);
  return productShape(fn, readShape(fn, a, 'a'), readShape(fn, b, 'b'));
}

/** The shape of the matrix product of `a` and `b`. */
export function arrayReturnShapeMat(a: ArrayInput, b: ArrayInput): number[] {
  const fn = 'arrayReturnShapeMat';
  checkArity(fn, arguments, 2);
  return productShape(fn, toStrided(fn, a).shape, toStrided(fn, b, 'b').shape);
}

/**
 * Undoes the broadcasting of the factors that `solveLu`, `lstsqQr` and the like return: gives views
 * with the stack axes of the divisor alone. `original` is the divisor or, as a list of numbers, its
 * shape. The packed matrix must be the first factor.
 */
export function unbroadcastFactors<T extends ArrayInput[]>(
  original: ArrayInput,
  ...factors: T
): { [I in keyof T]: LnArray<DTypeOf<T[I]>> };
export function unbroadcastFactors(original: ArrayInput, ...factors: ArrayInput[]): LnArray[] {
  const fn = 'unbroadcastFactors';
  const isShape = Array.isArray(original) && original.every((item) => typeof item === 'number');
  const shape = isShape ? readShape(fn, original) : toStrided(fn, original, 'original').shape;
  const stack = shape.slice(0, -2);
  const records = factors.map((factor) => toStrided(fn, factor, 'a factor'));
  if (records.length === 0) return [];
  const [packed] = records;
  const lead = packed.shape.length - shape.length;
  const hasPacked = packed.shape.slice(-2).reverse().join() === shape.slice(-2).join();
  const whole = packed.shape.slice(0, lead + stack.length);
  const holdsStack =
    lead >= 0 &&
    hasPacked &&
    whole.every((length, axis) => {
      const own = stack[axis - lead] ?? 1;
      return length === own || (own === 1 && length > 0);
    });
  return records.map((factor) => {
    if (!holdsStack || whole.some((length, axis) => factor.shape[axis] !== length)) {
      throw new ShapeError(
        `${fn}: a factor of the shape ${formatShape(factor.shape)} is not one of a divisor ` +
          `${formatShape(shape)}. Pass the packed matrix first.`,
      );
    }
    const core = factor.shape.slice(whole.length);
    return wrap(viewOf(factor, [...stack, ...core], factor.strides.slice(lead)));
  });
}

// The option `out`: an existing array that takes a call's result.
import { formatShape, ShapeError } from '../errors.js';
import { checkArity, checkOptions, isCallback, option } from '../options.js';
import type { DType } from './dtype.js';
import { isLnArray } from './input.js';
import { repeatsElements } from './overlap.js';
import { allocate, isSameShape, type Strided } from './strided.js';
import { checkBounds } from './typed.js';

/** The entry for `out` in a table of options. `checkOut` checks its shape and dtype later. */
export const OUT_OPTION = {
  out: /* @__PURE__ */ option<Strided | undefined>(undefined, 'an LnArray', isLnArray),
};

/**
 * Reads `out` for a function that has no other option. The function has `count` operands, `last` is
 * the last of them, and `rest` holds the arguments that follow.
 */
export function readOut(
  fn: string,
  count: number,
  last: unknown,
  rest: readonly unknown[],
): Strided | undefined {
  if (rest.length === 0) return undefined;
  if (rest.length > 1) {
    if (rest.length === 2 && isCallback(last, rest[0], rest[1])) return undefined;
    checkArity(fn, [...Array<unknown>(count), ...rest], count + 1);
  }
  return checkOptions(fn, rest[0], OUT_OPTION).out;
}

/** Returns `out`, or throws if it cannot hold a result of this shape and dtype. */
export function checkOut(
  fn: string,
  out: Strided,
  shape: readonly number[],
  dtype: DType,
): Strided {
  if (!isSameShape(out.shape, shape)) {
    throw new ShapeError(
      `${fn}: the result is ${formatShape(shape)}, but out is ${formatShape(out.shape)}.`,
    );
  }
  if (out.dtype !== dtype) {
    throw new TypeError(`${fn}: the result is ${dtype}, but out is ${out.dtype}.`);
  }
  checkBounds(fn, 'out', out);
  if (repeatsElements(out)) {
    throw new TypeError(
      `${fn}: out repeats elements, as a broadcast view does, so it cannot hold the result. ` +
        'Pass its copy().',
    );
  }
  return out;
}

/** The array for a result: `out` if given, or else a new one that the caller must fill entirely. */
export function resultIn(
  fn: string,
  out: Strided | undefined,
  shape: readonly number[],
  dtype: DType,
): Strided {
  return out === undefined ? allocate(fn, shape, dtype, true) : checkOut(fn, out, shape, dtype);
}

/** Throws if there is an `out` for a result that is a lazy inverse. */
export function refuseLazyOut(fn: string, out: unknown): void {
  if (out === undefined) return;
  throw new TypeError(
    `${fn}: the result is a lazy inverse, which cannot go in out. Call it with { out } instead.`,
  );
}

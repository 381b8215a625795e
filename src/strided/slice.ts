// Basic indexing: integers, ranges, an ellipsis and new axes.
import { describe, formatShape, ShapeError } from '../errors.js';
import { readIndex } from './arguments.js';
import type { DType } from './dtype.js';
import { checkAxisCount, viewOf, type Strided } from './strided.js';

/**
 * What to take of one axis: an integer, a range such as `'1:5:2'`, `'...'` for all the axes not
 * named, or `null` for a new axis of length 1.
 */
export type SliceSpec = number | string | null;

/** The first index, the step and the number of indices that a range picks, by Python's rules. */
function readRange(fn: string, spec: unknown, length: number): [number, number, number] {
  if (spec === ':') return [0, 1, length];
  const parts = typeof spec === 'string' ? spec.split(':').map((part) => part.trim()) : [];
  if (parts.length < 2 || parts.length > 3 || !parts.every((part) => /^([+-]?\d+)?$/.test(part))) {
    throw new TypeError(
      `${fn}: each axis takes one argument, which is an integer, 'start:stop:step', '...', ` +
        `null, a mask or an array of indices, but got ${describe(spec)}.`,
    );
  }
  const step = parts[2] ? Math.max(-length - 1, Math.min(Number(parts[2]), length + 1)) : 1;
  if (step === 0) throw new RangeError(`${fn}: the step of ${describe(spec)} must not be 0.`);
  const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
  const bound = (text: string, fallback: number): number => {
    if (text === '') return fallback;
    const index = Number(text);
    return Math.max(low, Math.min(index < 0 ? index + length : index, high));
  };
  const start = bound(parts[0], step > 0 ? low : high);
  const stop = bound(parts[1], step > 0 ? high : low);
  const count = Math.max(0, Math.ceil((stop - start) / step));
  return count === 0 ? [0, 1, 0] : [start, step, count];
}

/** The view that NumPy's basic indexing gives. */
export function sliced<D extends DType>(
  fn: string,
  a: Strided<D>,
  specs: readonly SliceSpec[],
): Strided<D> {
  const ellipses = specs.filter((spec) => spec === '...').length;
  if (ellipses > 1) throw new TypeError(`${fn}: '...' may appear once, but got ${ellipses}.`);
  const named = specs.length - ellipses - specs.filter((spec) => spec === null).length;
  if (named > a.shape.length) {
    throw new ShapeError(
      `${fn}: ${named} indices are too many for the shape ${formatShape(a.shape)}.`,
    );
  }
  const shape: number[] = [];
  const strides: number[] = [];
  let offset = a.offset;
  let axis = 0;
  for (const spec of ellipses ? specs : [...specs, '...']) {
    if (spec === null) {
      shape.push(1);
      strides.push(0);
    } else if (spec === '...') {
      const end = axis + a.shape.length - named;
      shape.push(...a.shape.slice(axis, end));
      strides.push(...a.strides.slice(axis, end));
      axis = end;
    } else if (typeof spec === 'number') {
      offset += readIndex(fn, spec, a.shape[axis], axis) * a.strides[axis++];
    } else {
      const [start, step, count] = readRange(fn, spec, a.shape[axis]);
      offset += start * a.strides[axis];
      shape.push(count);
      strides.push(step * a.strides[axis++] || 0);
    }
  }
  checkAxisCount(fn, shape.length);
  return viewOf(a, shape, strides, shape.includes(0) ? 0 : offset);
}

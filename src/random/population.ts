// Reads the items that a sample is drawn from.
import { readAxis, readLength } from '../strided/arguments.js';
import { packed } from '../strided/copy.js';
import { widthOf } from '../strided/dtype.js';
import { elementAt } from '../strided/elements.js';
import { toStrided } from '../strided/input.js';
import { allocate, sizeOf, type Strided } from '../strided/strided.js';

/** What `permutation` and `choice` draw from. */
export interface Population {
  readonly count: number;
  /** The items at packed `indices`, whose axes take the place of the population's axis. */
  readonly pick: (indices: Strided<'int32'>) => Strided;
}

/** The slices of an array along `axis`, or for a number n the integers from 0 to n - 1. */
export function readPopulation(fn: string, name: string, input: unknown, axis: number): Population {
  const given = toStrided(fn, input, name);
  if (given.shape.length === 0) {
    const count = readLength(fn, name, elementAt(given, given.offset));
    if (count > 2 ** 31) {
      throw new RangeError(`${fn}: ${name} must be at most 2^31, for int32, but got ${count}.`);
    }
    readAxis(fn, axis, 1);
    return { count, pick: (indices) => indices };
  }
  const along = readAxis(fn, axis, given.shape.length);
  const before = given.shape.slice(0, along);
  const after = given.shape.slice(along + 1);
  const count = given.shape[along];
  if (count > 2 ** 31) {
    throw new RangeError(`${fn}: ${name} must have at most 2^31 items, but has ${count}.`);
  }
  const { data, offset } = packed(fn, given, given.dtype);
  const pick = (indices: Strided<'int32'>): Strided => {
    const out = allocate(fn, [...before, ...indices.shape, ...after], given.dtype);
    const block = sizeOf(after) * widthOf(given.dtype);
    for (
      let at = 0, base = offset * widthOf(given.dtype);
      at < out.data.length;
      base += count * block
    ) {
      for (const index of indices.data) {
        for (let i = 0; i < block; i++) out.data[at++] = data[base + index * block + i];
      }
    }
    return out;
  };
  return { count, pick };
}

// What the tests of the array functions share: seeded cases, and comparisons that see every bit.
import fc from 'fast-check';
import { expect } from 'vitest';
import { arbitraries } from 'lnarray/testing';
import { epsOf } from '../support/matrices.js';

export const arb = arbitraries(fc);
export const anyDType = fc.constantFrom(
  'float64',
  'float32',
  'complex128',
  'complex64',
  'int32',
  'bool',
);

/** Few values, so that there are ties, and among them all the special ones. */
export const special = fc.constantFrom(0, -0, 1, -1, 2, 0.5, -2.5, 3, Infinity, -Infinity, NaN);

/** Multiples of 1/8 from -5 to 5, which every floating-point dtype holds exactly. */
export const ordinary = fc.integer({ min: -40, max: 40 }).map((n) => n / 8);

/** Arrays of any dtype and layout. Those of floating-point dtypes hold `elements`. */
export const arrayOf = (shape, elements = special, dtypes = anyDType) =>
  dtypes.chain((dtype) =>
    arb.array({
      shape,
      dtype,
      elements: /int|bool/.test(dtype) ? fc.integer({ min: -2, max: 3 }) : elements,
    }),
  );

/** Such an array with at least one axis, and one of its axes. */
export const withAxis = (bounds = {}, ...rest) =>
  arrayOf(arb.shape({ minDims: 1, ...bounds }), ...rest).chain((a) =>
    fc.tuple(fc.constant(a), fc.integer({ min: -a.ndim, max: a.ndim - 1 })),
  );

export const check = (arbitrary, body, numRuns = 150) =>
  fc.assert(fc.property(arbitrary, body), { seed: 3, numRuns, endOnFailure: true });

/** The same dtype, shape and values, with the signs of zeros. */
export function identical(actual, expected) {
  expect([actual.dtype, actual.shape]).toEqual([expected.dtype, expected.shape]);
  expect([...actual.toTypedArray()]).toEqual([...expected.toTypedArray()]);
}

/**
 * The same dtype and shape, the same NaN and infinities, and the rest within `units` of epsilon,
 * relative to each element plus `floor`. `describe` names the element at a position.
 */
export function near(actual, expected, units, { floor = 0, describe = String } = {}) {
  expect([actual.dtype, actual.shape]).toEqual([expected.dtype, expected.shape]);
  const [x, y] = [actual.toTypedArray(), expected.toTypedArray()];
  const width = x.length / actual.size;
  const least = x instanceof Float32Array ? 2 ** -149 : Number.MIN_VALUE;
  const faults = [...x.keys()].filter((i) => {
    if (!Number.isFinite(y[i])) return !Object.is(x[i], y[i]);
    const other = Math.abs(y[width === 2 ? i ^ 1 : i]);
    const size = Math.max(Math.abs(y[i]), Number.isFinite(other) ? other : 0) + floor;
    return !(Math.abs(x[i] - y[i]) <= units * (epsOf(actual.dtype) * size + least));
  });
  const report = (i) =>
    `${describe(Math.floor(i / width))} part ${i % width}: ${x[i]}, not ${y[i]}`;
  expect(faults.slice(0, 12).map(report)).toEqual([]);
}

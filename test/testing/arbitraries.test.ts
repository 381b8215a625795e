// The fast-check arbitraries of lnarray/testing.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, eye, ShapeError, zeros } from 'lnarray';
import { arbitraries, assertAllClose } from 'lnarray/testing';

const arb = arbitraries(fc);
const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 150 });

test('shapes keep to their bounds, and reach them', () => {
  const shapes = sample(arb.shape({ minDims: 1, maxDims: 2, minSide: 2, maxSide: 3 }));
  expect(new Set(shapes.map((shape) => shape.length))).toEqual(new Set([1, 2]));
  expect(new Set(shapes.flat())).toEqual(new Set([2, 3]));
});

test('broadcastable shapes broadcast to their result', () => {
  const drawn = sample(arb.broadcastableShapes(3));
  for (const { shapes, result } of drawn) {
    expect(shapes.map((shape) => zeros(shape)).reduce((a, b) => add(a, b)).shape).toEqual(result);
  }
  expect(drawn.some(({ shapes }) => shapes[0].length !== shapes[1].length)).toBe(true);
});

test('arrays vary in dtype and layout, and are finite', () => {
  const arrays = sample(arb.array({ shape: [2, 3] }));
  expect(new Set(arrays.map((a) => a.dtype)).size).toBe(4);
  expect(arrays.some((a) => a.strides[0] < 0)).toBe(true);
  expect(arrays.some((a) => a.strides[0] === 1)).toBe(true);
  expect(arrays.some((a) => a.imag.abs().max().item() > 0)).toBe(true);
  for (const a of arrays) expect(a.toTypedArray().every((x) => Math.abs(x) <= 10)).toBe(true);
});

test('options fix the dtype, the elements and the layout', () => {
  const options = { rows: 2, columns: 3, stack: [], dtype: 'float32', views: false };
  for (const a of sample(arb.matrix({ ...options, elements: fc.constant(7) }))) {
    expect([a.shape, a.strides, a.data]).toEqual([[2, 3], [3, 1], new Float32Array(6).fill(7)]);
  }
});

test.each(['hermitian', 'positiveDefinite'])('the kind %s equals its adjoint', (kind) => {
  for (const a of sample(arb.matrix({ kind }))) assertAllClose(a, a.h, { rtol: 0 });
});

test.each(['invertible', 'positiveDefinite'])('the kind %s is diagonally dominant', (kind) => {
  for (const a of sample(arb.matrix({ kind, columns: 3, stack: [2] }))) {
    const margin = a.real.mul(eye(3)).mul(2).sub(a.abs()).sum({ axis: -1 });
    expect(margin.min().item()).toBeGreaterThan(0);
  }
});

test('mistakes are named', () => {
  expect(() => arbitraries()).toThrow('needs the fast-check module');
  expect(() => arb.matrix({ kind: 'tall' })).toThrow(TypeError);
  expect(() => arb.shape({ minDims: 2, maxDims: 1 })).toThrow(RangeError);
  expect(() => sample(arb.matrix({ kind: 'hermitian', rows: 2, columns: 3 }))).toThrow(ShapeError);
});

// bandwidth, issymmetric and ishermitian.
import { array, bandwidth, eye, ishermitian, issymmetric, ones, ShapeError } from 'lnarray';
import { stack, zeros } from 'lnarray';
import { expect, test } from 'vitest';
import { dominant } from '../../support/hard-matrices.js';
import { DTYPES, isComplex, layoutsOf, randomArray } from '../../support/matrices.js';

const widthsOf = (a) => [...bandwidth(a)].map((width) => width.toArray());

test.each([...DTYPES, 'int32', 'bool'])('bandwidth of a stack of %s', (dtype) => {
  const bands = [
    [0, 0],
    [2, 1],
    [0, 5],
    [5, 3],
  ];
  const a = stack(bands.map(([l, u]) => dominant(6, l, u).mul(1e4))).astype(dtype);
  for (const view of [a, ...layoutsOf(a)])
    expect(widthsOf(view)).toEqual([
      [0, 2, 0, 5],
      [0, 1, 5, 3],
    ]);
  expect(widthsOf(a.slice(1))).toEqual([2, 1]);
});

test('bandwidth of rectangular, empty and unusual matrices', () => {
  expect(widthsOf(ones([2, 5]))).toEqual([1, 4]);
  expect(widthsOf(ones([5, 2]))).toEqual([4, 1]);
  expect(widthsOf(zeros([3, 0]))).toEqual([0, 0]);
  expect(
    widthsOf([
      [0, { re: 0, im: 1 }],
      [NaN, -0],
    ]),
  ).toEqual([1, 1]);
  expect(() => bandwidth([1, 2])).toThrow(ShapeError);
});

test.each(DTYPES)('symmetry in %s', (dtype) => {
  const a = randomArray([5, 5], dtype);
  const all = stack([a, a.add(a.t), a.add(a.h)]);
  const isReal = !isComplex(dtype);
  for (const view of [all, ...layoutsOf(all)]) {
    expect(issymmetric(view).toArray()).toEqual([false, true, isReal]);
    expect(ishermitian(view).toArray()).toEqual([false, isReal, true]);
  }
  expect([issymmetric(a), ishermitian(a.add(a.h))]).toEqual([false, true]);
});

test('tolerances, NaN, Inf and empty matrices are as in SciPy', () => {
  const near = array([
    [1, 100],
    [100.001, 1],
  ]);
  const options = [undefined, { atol: 2e-3 }, { atol: 1e-4 }, { rtol: 1e-4 }, { rtol: 1e-6 }];
  expect(options.map((o) => issymmetric(near, o))).toEqual([false, true, false, true, false]);
  expect(
    issymmetric([
      [NaN, Infinity],
      [Infinity, 1],
    ]),
  ).toBe(true);
  expect(
    issymmetric([
      [1, NaN],
      [NaN, 1],
    ]),
  ).toBe(false);
  expect(ishermitian([[{ re: 1, im: 1 }]])).toBe(false);
  expect(ishermitian(eye(2).astype('bool'))).toBe(true);
  expect(issymmetric(zeros([0, 0]))).toBe(true);
  expect(issymmetric(zeros([0, 2, 2])).shape).toEqual([0]);
  expect(() => issymmetric(zeros([2, 3]))).toThrow('issymmetric: a must be square');
  expect(() => ishermitian(near, { atol: -1 })).toThrow(TypeError);
});

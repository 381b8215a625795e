// Vector and matrix norms of each order.
import * as ln from 'lnarray';
import { array, cond, matrixNorm, norm, ones, vectorNorm, zeros } from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import * as check from '../../support/matrices.js';
import {
  DTYPES,
  epsOf,
  errorOf,
  expectSame,
  MATRIX_ORDERS,
  randomArray,
  wide,
} from '../../support/matrices.js';

const rtol = 4 * epsOf('float64');

describe('norm', () => {
  test('is by default the 2-norm along the last axis', () => {
    const a = array([
      [3, 4],
      [4, -3],
    ]);
    expect(norm(a).toArray()).toEqual([5, 5]);
    assertAllClose(norm(a, { axis: [0, 1] }), 5, { rtol });
    for (const x of [
      norm(a, { ord: 'fro' }),
      norm(a, { axis: null }),
      matrixNorm(a),
      vectorNorm(a),
    ]) {
      expect(x.item()).toBe(Math.sqrt(50));
    }
    expect(norm(a, { axis: null, keepdims: true }).shape).toEqual([1, 1]);
    expectSame(norm(array([3, -4], { dtype: 'int32' })), array(5));
    expect(vectorNorm(-2).item()).toBe(2);
  });

  test.each([1e200, 1e-200, 2 ** 486, 2 ** 1022, 2 ** -1074])('four entries of %d', (x) => {
    expect(norm(ones([2, 2]).mul(x), { ord: 'fro' }).item()).toBe(2 * x);
    expect(
      norm([
        { re: x, im: -x },
        { re: x, im: x },
      ]).item(),
    ).toBe(2 * x);
  });

  test.each(DTYPES)('every order scales with its input, in %s', (dtype) => {
    const a = randomArray([3, 3], dtype);
    const close = { rtol: check.THRESHOLD * epsOf(dtype) };
    for (const scale of check.isSingle(dtype) ? [2 ** 124, 2 ** -120] : [2 ** 1020, 2 ** -1016]) {
      for (const ord of [1, -1, 2, -2, 3, -3, 50, 0.5, -0.5, Infinity, -Infinity]) {
        assertAllClose(wide(norm(a.mul(scale), { ord })).div(scale), norm(a, { ord }), close);
      }
      for (const ord of MATRIX_ORDERS) {
        const scaled = matrixNorm(a.mul(scale), { ord });
        assertAllClose(wide(scaled).div(scale), matrixNorm(a, { ord }), close);
        assertAllClose(cond(a.mul(scale), { p: ord }), cond(a, { p: ord }), close);
      }
    }
  });

  test('a long sum stays accurate', () => {
    assertAllClose(norm(ones(1e6).mul(0.1)), 100, { rtol: 2 * rtol });
  });

  test('any layout gives the same bits', () => {
    const a = randomArray([3, 4, 5], 'complex64');
    for (const layout of check.layoutsOf(a))
      expectSame(norm(layout, { ord: 3 }), norm(a, { ord: 3 }));
    expectSame(norm(a.slice(2)), norm(a).slice(2));
  });

  test('NaN and Inf pass through, unless an SVD is needed', () => {
    const a = array([
      [1, NaN],
      [Infinity, 1],
      [NaN, Infinity],
      [0, 0],
    ]);
    for (const ord of [1, 2, 3, 0.5, Infinity]) {
      expect(norm(a, { ord }).toArray()).toEqual([NaN, Infinity, NaN, 0]);
    }
    for (const ord of [-1, -0.5, -Infinity])
      expect(norm(a, { ord }).toArray()).toEqual([NaN, 1, NaN, 0]);
    expect(norm(a, { ord: 0 }).toArray()).toEqual([2, 2, 2, 0]);
    const error = errorOf(() => norm(a.c.moveaxis(0, 1), { ord: 'nuc', axis: [0, 2] }));
    expect(error).toMatchObject({ code: 'NON_FINITE', indices: [[0], [1], [2]] });
    expect(matrixNorm(a.c, { ord: 2, onError: 'nan' }).toArray()).toEqual([NaN, NaN, NaN, 0]);
  });

  test('empty axes', () => {
    for (const ord of [0, 1, 2, 3, Infinity]) expect(norm(zeros(0), { ord }).item()).toBe(0);
    for (const ord of ['fro', 'nuc', 1, 2, Infinity]) {
      expect(matrixNorm(zeros([2, 0, 3]), { ord }).toArray()).toEqual([0, 0]);
    }
    expect(norm(zeros([0, 3])).shape).toEqual([0]);
    expect(() => norm(zeros(0), { ord: -Infinity })).toThrow(ln.ShapeError);
  });

  test('bad arguments', () => {
    const a = zeros([2, 2, 2]);
    expect(() => norm(a, { ord: 'fro', axis: 0 })).toThrow("must be a number, but got 'fro'");
    expect(() => norm(a, { ord: 3, axis: [0, 1] })).toThrow(/matrix norm must be one of .* got 3/);
    expect(() => norm(a, { ord: NaN })).toThrow(TypeError);
    expect(() => norm(a, { axis: [0, 1, 2] })).toThrow('one axis or two');
    expect(() => norm(a, { axis: [0, -3] })).toThrow('must not repeat');
    expect(() => norm(a, { axis: 3 })).toThrow(RangeError);
    expect(() => norm(a, { axis: null, ord: 1 })).toThrow(ln.ShapeError);
    expect(() => norm(1)).toThrow('norm: x must be a vector');
    expect(() => matrixNorm([1, 2])).toThrow('matrixNorm: x must be a matrix');
    expect(() => vectorNorm(a, { ord: 'fro' })).toThrow(TypeError);
  });
});

test('norm writes into out, which may be a part of x', () => {
  const x = ln.array([3, 4, 5, 12]).reshape(2, 2);
  const spectral = ln.zeros([]);
  expect(ln.linalg.norm(x, { ord: 2, out: spectral })).toBe(spectral);
  expect(spectral.item()).toBe(ln.svdvals(x).get(0));
  const out = x.slice(0);
  expect(ln.norm(x, { out })).toBe(out);
  expect(out.toArray()).toEqual([5, 13]);
  expect(() => ln.norm(x, { out: spectral })).toThrow(/the result is \(2,\), but out is \(\)/);
  expect(() => ln.norm(x, { out: out.astype('float32') })).toThrow(/out is float32/);
});

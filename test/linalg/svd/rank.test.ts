// matrixRank, and the other functions that decide a rank from singular values.
import * as ln from 'lnarray';
import { array, diag, eye, matrixRank, ones, zeros } from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import { epsOf, errorOf, expectSame } from '../../support/matrices.js';

const rtol = 4 * epsOf('float64');

describe('rank', () => {
  const graded = diag([4, 2, 1e-3, 1e-20]);

  test('thresholds, which broadcast', () => {
    expectSame(matrixRank(graded), array(3, { dtype: 'int32' }));
    expect(matrixRank(graded, { tol: [0, 1, 2, 4] }).toArray()).toEqual([4, 2, 1, 0]);
    expect(matrixRank(graded.mul(array([1, 10]).s), { rtol: 0.1 }).toArray()).toEqual([2, 2]);
    expect(matrixRank(graded.mul(1e300), { tol: 1e300 }).item()).toBe(2);
    expect(ln.orth(graded, { rcond: 0.1 }).shape).toEqual([4, 2]);
    expect(ln.nullSpace(graded, { rcond: 0 }).shape).toEqual([4, 0]);
  });

  test('vectors, scalars and empty matrices', () => {
    const inputs = [[0, 1], [0, 0], [], 3, 0, zeros([0, 3])];
    expect(inputs.map((a) => matrixRank(a).item())).toEqual([1, 0, 0, 1, 0, 0]);
    expectSame(ln.nullSpace(zeros([0, 3])), eye(3));
    expect(ln.nullSpace(zeros([3, 0])).shape).toEqual([0, 0]);
    for (const n of [0, 2]) expect(ln.orth(zeros([3, n])).shape).toEqual([3, 0]);
  });

  test('a largest singular value that overflows', () => {
    const a = ones([3, 3]).mul(1e308);
    expect([matrixRank(a).item(), matrixRank(a, { hermitian: true }).item()]).toEqual([1, 1]);
    expect([ln.orth(a).shape, ln.nullSpace(a).shape]).toEqual([
      [3, 1],
      [3, 2],
    ]);
    assertAllClose(ln.polar(a).p, a, { rtol: 4 * rtol });
    expect(a.get(0, 0)).toBe(1e308);
  });

  test('hermitian reads the lower triangle, and counts negative eigenvalues', () => {
    expect(
      matrixRank(
        [
          [1e-300, Infinity],
          [0, -1e-300],
        ],
        { hermitian: true },
      ).item(),
    ).toBe(2);
  });

  test('a tall matrix needs no square u', () => {
    expect(ln.nullSpace(ones([100_000, 3])).shape).toEqual([3, 2]);
  });

  test.each(['matrixRank', 'nullSpace', 'orth', 'polar'])('%s refuses Inf', (name) => {
    const error = errorOf(() => ln[name](diag([1, Infinity])));
    expect([error.code, error.message.split(':')[0]]).toEqual(['NON_FINITE', name]);
  });

  test("with onError: 'nan'", () => {
    const [a, options] = [diag([1, NaN]), { onError: 'nan' }];
    expect(matrixRank(a, options).item()).toBe(0);
    for (const x of [ln.orth(a, options), ln.nullSpace(a, options), ...ln.polar(a, options)]) {
      expectSame(x, ones([2, 2]).mul(NaN));
    }
  });

  test('bad arguments', () => {
    expect(() => matrixRank(graded, { tol: 1, rtol: 1 })).toThrow('got both');
    expect(() => matrixRank(graded, { tol: -1 })).toThrow(/matrixRank: tol must .* -1/);
    expect(() => matrixRank(graded, { rtol: NaN })).toThrow(TypeError);
    expect(() => matrixRank(zeros([3, 2, 2]), { tol: [1, 2] })).toThrow(ln.ShapeError);
    expect(() => ln.orth(zeros([3, 2, 2]))).toThrow('orth: a must be one matrix');
    expect(() => ln.polar([1, 2])).toThrow('polar: a must be a matrix');
  });
});

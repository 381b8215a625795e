// The condition number in each norm.
import * as ln from 'lnarray';
import { array, cond, diag, eye, zeros } from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import { epsOf, errorOf, MATRIX_ORDERS } from '../../support/matrices.js';

const rtol = 4 * epsOf('float64');

describe('cond', () => {
  const stack = array(
    [eye(2), zeros([2, 2]), diag([1, 0]), diag([NaN, 1])].map((a) => a.toArray()),
  );

  test.each(MATRIX_ORDERS)('a singular matrix is no failure for p = %s', (p) => {
    const error = errorOf(() => cond(stack, { p }));
    expect(error).toMatchObject({ code: 'NON_FINITE', indices: [[3]] });
    expect(error.message).toMatch(/^cond:/);
    const identity = { fro: 2, nuc: 4 }[p] ?? 1;
    const expected = [identity, Infinity, p === -2 ? 0 : Infinity, NaN];
    assertAllClose(cond(stack, { p, checkFinite: false }), expected, { rtol });
  });

  test('neither the norm nor the inverse has to be in range', () => {
    const a = array([
      [1, 1],
      [1, -1],
    ]);
    for (const scale of [1.7e308, 2 ** -1074]) {
      assertAllClose([cond(a.mul(scale)).item(), cond(a.mul(scale), { p: 1 }).item()], [1, 2], {
        rtol,
      });
    }
  });

  test('bad arguments', () => {
    expect(() => cond(zeros([2, 3]), { p: 1 })).toThrow('cond: a must be square');
    expect(() => cond(zeros([0, 0]))).toThrow(ln.ShapeError);
    expect(() => cond(eye(2), { p: 3 })).toThrow(TypeError);
  });
});

// matrixPower, for exponents of any size and sign.
import * as ln from 'lnarray';
import { array, eye, matrixPower, zeros } from 'lnarray';
import { describe, expect, test } from 'vitest';
import { errorOf, expectSame } from '../../support/matrices.js';

describe('matrixPower', () => {
  test('gives Fibonacci numbers exactly, from integers too', () => {
    const a = array(
      [
        [1, 1],
        [1, 0],
      ],
      { dtype: 'int32' },
    );
    expect(matrixPower(a, 70).get(0, 1)).toBe(190392490709135);
    expect(matrixPower(a, -5).toArray()).toEqual([
      [-3, 5],
      [5, -8],
    ]);
    for (const n of [0, 1]) expect(matrixPower(a, n).dtype).toBe('float64');
  });

  test('takes exponents past 32 bits', () => {
    expect(
      matrixPower(
        [
          [1, 1],
          [0, 1],
        ],
        2 ** 52 + 1,
      ).get(0, 1),
    ).toBe(2 ** 52 + 1);
  });

  test('never returns its input', () => {
    const a = eye(2);
    expect(matrixPower(a, 1).data).not.toBe(a.data);
  });

  test('errors', () => {
    const error = errorOf(() => matrixPower([[[2]], [[0]]], -2));
    expect(error).toMatchObject({ code: 'SINGULAR', indices: [[1]] });
    expect(error.message).toMatch(/^matrixPower:/);
    expect(matrixPower([[[2]], [[0]]], -2, { onError: 'nan' }).toArray()).toEqual([
      [[0.25]],
      [[NaN]],
    ]);
    expect(() => matrixPower(eye(2), 0.5)).toThrow(
      'matrixPower: n must be an integer, but got 0.5.',
    );
    expect(() => matrixPower(zeros([2, 3]), 0)).toThrow('matrixPower: a must be square');
  });
});

test('matrixPower takes any whole number', () => {
  const turn = ln.array([
    [0, 1, 0],
    [0, 0, 1],
    [1, 0, 0],
  ]);
  const powers = [ln.eye(3), turn, turn.t];
  for (const n of [2 ** 60, -(2 ** 61), 1e300, 0n, 1n, -1n, 2n ** 70n + 1n]) {
    expectSame(ln.matrixPower(turn, n), powers[Number(((BigInt(n) % 3n) + 3n) % 3n)]);
  }
  expect(ln.matrixPower(turn, 1n).data).not.toBe(turn.data);
  for (const n of [0.5, Infinity, NaN]) {
    expect(() => ln.matrixPower(turn, n)).toThrow('n must be an integer');
  }
});

// The matrix exponential, on matrices whose exponential is known.
import { array, diag, expm, eye, kron, zeros } from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import * as check from '../../support/matrices.js';
import {
  DTYPES,
  epsOf,
  errorOf,
  expectSame,
  randomArray,
  THRESHOLD,
} from '../../support/matrices.js';

const rotation = (x) =>
  array([
    [Math.cos(x), -Math.sin(x)],
    [Math.sin(x), Math.cos(x)],
  ]);

describe.each(DTYPES)('expm, %s', (dtype) => {
  const rtol = THRESHOLD * epsOf(dtype);
  const huge = check.isSingle(dtype) ? 2 ** 127 : 2 ** 1023;
  const of = (a) => expm(array(a, { dtype }));

  test('zero gives the identity, and a nilpotent matrix its finite series', () => {
    expectSame(of(zeros([3, 3])), eye(3, { dtype }));
    const pascal = [
      [1, 0, 0, 0],
      [1, 1, 0, 0],
      [1, 2, 1, 0],
      [1, 3, 3, 1],
    ];
    assertAllClose(of(diag([1, 2, 3], { k: -1 })), pascal, { rtol });
  });

  test.each([2 ** -30, 2 ** -7, 0.25, 0.75, 2, 4, 100])('a rotation by %d', (x) => {
    assertAllClose(
      of([
        [0, -x],
        [x, 0],
      ]),
      rotation(x),
      { rtol: rtol * (1 + x) },
    );
  });

  test.each([1e3, 1e8, 2 ** 100])('a corner of %d causes no overscaling', (b) => {
    const exact = array([
      [Math.E, b * Math.sinh(1)],
      [0, 1 / Math.E],
    ]);
    const a = array([
      [1, b],
      [0, -1],
    ]);
    assertAllClose(of(a), exact, { rtol });
    assertAllClose(of(a.t), exact.t, { rtol });
    assertAllClose(of(kron(a, eye(2))), kron(exact, eye(2)), { rtol });
    // Beside its transpose, it leaves no triangle to give a closed form.
    const [both, expected] = [a, exact].map((m) =>
      kron(diag([1, 0]), m).add(kron(diag([0, 1]), m.t)),
    );
    assertAllClose(of(both), expected, { rtol, atol: rtol });
  });

  test('a stiff triangular matrix keeps its slow part', () => {
    const x = of([
      [-1, 1, 0],
      [0, -(2 ** 40), 1],
      [0, 0, -2],
    ]);
    const corner = (Math.exp(-1) - Math.exp(-2)) / 2 ** 40;
    assertAllClose(x.slice(0, '::2'), [Math.exp(-1), corner], { rtol: rtol + 2 ** -38 });
  });

  test('a matrix whose Taylor series cancels', () => {
    const slow = array([
      [-2, 1.5],
      [-4, 3],
    ]);
    const exact = slow.mul(Math.exp(-1)).add(eye(2).sub(slow).mul(Math.exp(-17)));
    assertAllClose(
      of([
        [-49, 24],
        [-64, 31],
      ]),
      exact,
      { rtol: 113 * rtol },
    );
  });

  test('a change of units does not round the diagonal away', () => {
    const a = randomArray([4, 4], dtype);
    const step = check.isSingle(dtype) ? 2 ** 10 : 2 ** 100;
    const d = array([1, step, step ** 2, step ** 3], { dtype });
    const restored = expm(d.c.mul(a).div(d)).mul(d).div(d.c);
    assertAllClose(restored, expm(a), { rtol, atol: 4 * rtol });
  });

  test('nearly equal diagonal entries do not cancel', () => {
    const gap = 2 ** -20;
    assertAllClose(
      of([
        [1, 1],
        [0, 1 + gap],
      ]).slice(0, 1),
      (Math.E * Math.expm1(gap)) / gap,
      { rtol },
    );
  });

  test('huge norms end in zero or in overflow', () => {
    const stable = array([
      [-1, 0.25, 0],
      [0.25, -1, 0.25],
      [0, 0.25, -1],
    ]);
    for (const scale of [1e6, 1e30, huge]) {
      expect(of(stable.mul(scale)).abs().max().item()).toBe(0);
      expect(of(stable.mul(-scale)).real.toTypedArray().some(Number.isFinite)).toBe(false);
    }
    const triangular = of([
      [-huge, huge, huge],
      [0, -huge, huge],
      [0, 0, 0],
    ]);
    assertAllClose(
      triangular,
      [
        [0, 0, 2],
        [0, 0, 1],
        [0, 0, 1],
      ],
      { rtol },
    );
    expect(of(diag([1e4, 0, -1e4])).real.toArray()).toEqual(diag([Infinity, 1, 0]).toArray());
  });

  test('each matrix of a stack has its own degree and scaling', () => {
    const a = randomArray([5, 6, 6], dtype).mul(array([1e-3, 8, 0.1, 0, 1], { dtype }).s);
    const whole = expm(a);
    for (let i = 0; i < 5; i++) expectSame(expm(a.slice(i)), whole.slice(i));
    for (const layout of check.layoutsOf(a)) expectSame(expm(layout), whole);
  });

  test('a skew-Hermitian matrix gives a unitary one', () => {
    const a = randomArray([70, 70], dtype);
    check.expectOrthonormal(expm(a.sub(a.h)));
  });
});

test('expm of empty, non-finite and misshapen input', () => {
  expect(expm(zeros([2, 0, 0])).shape).toEqual([2, 0, 0]);
  expect(errorOf(() => expm([[[0]], [[NaN]]]))).toMatchObject({
    code: 'NON_FINITE',
    indices: [[1]],
  });
  expect(expm([[[0]], [[NaN]]], { onError: 'nan' }).toArray()).toEqual([[[1]], [[NaN]]]);
  expect(() => expm(zeros([2, 3]))).toThrow('expm: a must be square');
});

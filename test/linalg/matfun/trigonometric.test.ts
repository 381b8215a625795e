// The trigonometric and hyperbolic functions of matrices.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { expectNear, expectSmall, turned } from '../../support/matfun.js';
import {
  DTYPES,
  errorOf,
  expectSame,
  layoutsOf,
  norm1,
  randomArray,
  wide,
} from '../../support/matrices.js';
import { warningsOf } from '../../support/warnings.js';

/** Each function of a number, and its derivative. */
const SCALAR = {
  sinm: [Math.sin, Math.cos],
  cosm: [Math.cos, (x) => -Math.sin(x)],
  tanm: [Math.tan, (x) => Math.cos(x) ** -2],
  sinhm: [Math.sinh, Math.cosh],
  coshm: [Math.cosh, Math.sinh],
  tanhm: [Math.tanh, (x) => Math.cosh(x) ** -2],
};
const diagonalIn = (dtype, values) => turned(ln.diag(values).toArray(), dtype);
const doubleOf = (dtype) => wide(ln.zeros([], { dtype })).dtype;

describe.each(Object.keys(SCALAR))('%s', (name) => {
  const [f, [scalar, slope]] = [ln[name], SCALAR[name]];

  test.each(DTYPES)('of small and large matrices in %s', (dtype) => {
    for (const size of [1e-30, 1e-9, 0.3, 1, 20]) {
      const values = [1, -0.7, 0.2, 0.5].map((x) => x * size);
      const x = f(diagonalIn(dtype, values));
      const exact = diagonalIn(
        doubleOf(dtype),
        values.map((value) => scalar(value)),
      );
      expect(x.dtype).toBe(dtype);
      const sensitivity = size * Math.max(...values.map((value) => Math.abs(slope(value))));
      expectSmall(wide(x).sub(exact), norm1(exact).add(sensitivity), dtype);
    }
  });

  test('of a Jordan block, plain, lopsided and in another basis', () => {
    for (const [x, above] of [
      [0.7, 1],
      [1e-12, 1e-12],
      [2, 1e9],
    ]) {
      const [a, exact] = [
        [
          [x, above],
          [0, x],
        ],
        [
          [scalar(x), above * slope(x)],
          [0, scalar(x)],
        ],
      ];
      expectNear(f(a), exact);
      expectNear(f(ln.array(a).t), ln.array(exact).t);
      if (above <= 1) expectNear(f(turned(a, 'complex128')), turned(exact, 'complex128'));
    }
  });

  test('of stacks, strides, integers and empty axes', () => {
    const a = randomArray([3, 4, 4], 'complex128').mul(ln.array([1e-3, 1, 9]).s);
    const [before, whole] = [a.copy(), f(a)];
    for (const view of layoutsOf(a)) expectSame(f(view), whole);
    for (let i = 0; i < 3; i++) expectSame(f(a.slice(i)), whole.slice(i));
    expectSame(a, before);
    expectSame(f(ln.eye(2, { dtype: 'int32' })), f(ln.eye(2)));
    for (const shape of [
      [0, 0],
      [0, 3, 3],
      [2, 0, 0],
    ])
      expect(f(ln.zeros(shape)).shape).toEqual(shape);
  });

  test('refuses bad input', () => {
    expect(() => f(ln.ones([2, 3]))).toThrow(ln.ShapeError);
    expect(() => f([[1]], { output: 'real' })).toThrow(`${name}: unknown option`);
    const a = [[[1]], [[Infinity]]];
    const { code, indices } = errorOf(() => f(a));
    expect([code, indices]).toEqual(['NON_FINITE', [[1]]]);
    expect(f(a, { onError: 'nan' }).ravel().toArray().map(Number.isNaN)).toEqual([false, true]);
  });
});

test('tanhm is right where coshm overflows or is singular to rounding', () => {
  for (const values of [
    [60, 1, -0.5],
    [2000, -900, 3],
    [1e200, -3e199, 5e199],
  ]) {
    const exact = diagonalIn('float64', values.map(Math.tanh));
    const sensitivity = values[0] * Math.max(...values.map(SCALAR.tanhm[1]));
    expectSmall(ln.tanhm(diagonalIn('float64', values)).sub(exact), 1 + sensitivity);
  }
  const rotation = [
    [0, 1000],
    [-1000, 0],
  ];
  expectNear(ln.tanm(rotation), [
    [0, 1],
    [-1, 0],
  ]);
});

test('tanm is not harmed by a pole at half the matrix, and warns of one at the matrix', () => {
  const values = [Math.PI, 1, 4 * Math.PI];
  const error = ln
    .tanm(diagonalIn('float64', values))
    .sub(diagonalIn('float64', values.map(Math.tan)));
  expectSmall(error, 4 * Math.PI);
  expect(warningsOf(() => ln.tanm([[Math.PI / 2]]))).toEqual([expect.stringContaining('a pole')]);
});

describe.each([
  ['tanm', 1],
  ['tanhm', -1],
])('%s of a triangular matrix', (name, sign) => {
  const f = ln[name];

  test.each([30, 1e3, 1e8, 1e30])('that is nilpotent, with entries of %d', (size) => {
    const a = ln.triu(randomArray([6, 6], 'float64'), { k: 1 }).mul(size);
    const cube = ln.matrixPower(a, 3).mul(sign / 3);
    const exact = a.add(cube).add(ln.matrixPower(a, 5).mul(2 / 15));
    const order = [3, 0, 5, 1, 4, 2];
    const permuted = (x) => ln.take(ln.take(x, order, { axis: 0 }), order, { axis: 1 });
    for (const view of [(x) => x, (x) => x.t, permuted])
      expect(warningsOf(() => expectNear(f(view(a)), view(exact)))).toEqual([]);
  });

  test('is not taken to be at a pole for a large entry off the diagonal', () => {
    const a = ln.eye(2, { k: 1, dtype: 'float32' }).mul(1e8);
    expect(warningsOf(() => expectNear(f(a), a))).toEqual([]);
  });

  test.each([30, 1e3, 1e6])('commutes with it, for eigenvalues of about %d', (size) => {
    for (const dtype of ['float64', 'complex128']) {
      const x = randomArray([12, 12], dtype);
      const a = ln
        .triu(x)
        .div(12)
        .add(ln.diag(ln.diagonal(x)))
        .mul(size);
      const y = f(a);
      expectSmall(a.matmul(y).sub(y.matmul(a)), norm1(a).mul(norm1(y)).mul(size));
    }
  });

  test('whose halvings meet poles while other eigenvalues grow', () => {
    // For tanm the poles are on the real axis and the growth along the imaginary one.
    const turn = sign > 0 ? 1 : { re: 0, im: 1 };
    const atPoles = [1, 2, 4, 8, 16, 32, 64, 128, 256].map((k) => k * Math.PI);
    const values = ln.array([...atPoles, { re: 1, im: 900 }, { re: 0, im: -3 }]).mul(turn);
    const exact = ln.diag(sign > 0 ? ln.tan(values) : ln.tanh(values));
    expectSmall(f(ln.diag(values)).sub(exact), 900);
  });
});

test('tanm of a Jordan block near a pole agrees with its sine and cosine', () => {
  const a = ln.eye(9, { k: 1 }).mul(30).add(ln.eye(9).mul(20));
  const exact = ln.solveTriangular(ln.cosm(a), ln.sinm(a));
  expectSmall(ln.tanm(a).sub(exact), norm1(exact).mul(20));
});

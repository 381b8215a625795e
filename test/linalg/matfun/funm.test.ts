// Square roots, logarithms, fractional powers and the sign function of matrices.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { DTYPES, expectProduct, randomArray } from '../../support/matrices.js';
import { expectNear, turned } from '../../support/matfun.js';

const jordan = (value) => [
  [value, 1, 0],
  [0, value, 1],
  [0, 0, value],
];

describe.each(DTYPES)('%s', (dtype) => {
  const random = (shape, seed) => randomArray(shape, dtype, seed);
  const identity = (n) => ln.eye(n, { dtype });

  test.each([
    ['a stack', () => random([3, 7, 7]).add(identity(7).mul(4))],
    ['a defective matrix', () => turned(jordan(2), dtype)],
    ['a Jordan block', () => ln.asarray(jordan(0.5)).astype(dtype)],
  ])('roots, logarithms and powers of %s', (_, make) => {
    const a = make();
    const [root, third] = [ln.sqrtm(a), ln.fractionalMatrixPower(a, 1 / 3)];
    expect(root.dtype).toBe(dtype);
    expectProduct(a, root, root);
    expectProduct(a, third, third, third);
    expectProduct(root, ln.fractionalMatrixPower(a, -1.5), a, a);
    expectNear(ln.expm(ln.logm(a)), a);
  });

  test('a semidefinite matrix has a root', () => {
    const x = random([20, 6, 2]);
    const a = ln.matmul(x, x.h);
    expectProduct(a, ln.sqrtm(a), ln.sqrtm(a));
  });

  test('signm', () => {
    const t = [
      [1, 5, 2],
      [0, 1, 4],
      [0, 0, -1],
    ];
    expectNear(
      ln.signm(turned(t, dtype)),
      turned(
        [
          [1, 0, -8],
          [0, 1, 4],
          [0, 0, -1],
        ],
        dtype,
      ),
    );
  });
});

test('a negative eigenvalue needs complex output, which works if it is defective', () => {
  for (let seed = 0; seed < 10; seed++) {
    const a = turned(jordan(-1), 'float64', seed);
    expect(() => ln.sqrtm(a)).toThrow("Pass { output: 'complex' }");
    const root = ln.sqrtm(a, { output: 'complex' });
    expectProduct(a, root, root);
    expectNear(ln.expm(ln.logm(a, { output: 'complex' })), a);
  }
});

test.each(['float64', 'complex128'])('a matrix whose eigenvalues overflow, in %s', (dtype) => {
  const [exponent, options] = [1022, { output: 'complex' } as const];
  for (let seed = 1; seed <= 8; seed++) {
    const x = randomArray([8, 8], dtype, seed);
    for (const matrix of [x, x.matmul(x.h).add(ln.eye(8))]) {
      const a = matrix.div(matrix.abs().max()).mul(3);
      const huge = a.mul(2 ** exponent);
      expectNear(ln.signm(huge), ln.signm(a));
      expectNear(ln.sqrtm(huge, options), ln.sqrtm(a, options).mul(2 ** (exponent / 2)));
      const logarithm = ln.logm(a, options).add(ln.eye(8).mul(exponent * Math.LN2));
      expectNear(ln.logm(huge, options), logarithm);
      const power = ln.fractionalMatrixPower(a, -0.25, options).mul(2 ** (-exponent / 4));
      expectNear(ln.fractionalMatrixPower(huge, -0.25, options), power);
    }
  }
});

test('a diagonal that spans the whole range keeps its least entry', () => {
  const values = [Number.MAX_VALUE, Number.MIN_VALUE];
  expectNear(ln.logm(ln.diag(values)), ln.diag(values.map(Math.log)));
});

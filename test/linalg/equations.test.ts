// Functions of matrices, and the equations of Sylvester, Lyapunov and Riccati.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  errorOf,
  expectProduct,
  expectSame,
  multiply,
  norm1,
  randomArray,
  ratioOf,
  THRESHOLD,
  wide,
} from '../support/matrices.js';

function expectSmall(error, scale, dtype = 'float64') {
  expect(ratioOf(error, scale, error.shape.at(-1), dtype)).toBeLessThan(THRESHOLD);
}

const expectNear = (x, y) => expectSmall(wide(x).sub(y), norm1(ln.asarray(y)), x.dtype);

/** The matrix in a random orthonormal basis. */
function turned(t, dtype, seed = 1) {
  const { q } = ln.qr(wide(randomArray([t.length, t.length], dtype, seed)));
  return multiply(q, t, q.h).astype(dtype);
}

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

  test('expmFrechet', () => {
    const [a, b] = [random([2, 5, 5]), random([5, 5], 2)];
    // Along a commutator with a, the derivative is the commutator with expm(a).
    const { expm, frechet } = ln.expmFrechet(a, multiply(a, b).sub(multiply(b, a)).astype(dtype));
    expectNear(expm, ln.expm(a));
    expectNear(frechet, multiply(expm, b).sub(multiply(b, expm)));
  });

  test.each([1, 6, 11])('Sylvester and Lyapunov of order %i', (n) => {
    const [a, b, c, q] = [
      random([3, n, n]),
      random([4, 4], 2),
      random([n, 4], 3),
      random([n, n], 4),
    ];
    const size = norm1(a).add(norm1(b));
    let x = ln.solveSylvester(a, b, c);
    expectSmall(multiply(a, x).add(multiply(x, b)).sub(c), size.mul(norm1(x)), dtype);
    x = ln.solveContinuousLyapunov(a, q);
    expectSmall(multiply(a, x).add(multiply(x, a.h)).sub(q), size.mul(norm1(x)), dtype);
    x = ln.solveDiscreteLyapunov(a, q);
    expectSmall(multiply(a, x, a.h).sub(x).add(q), size.mul(size).mul(norm1(x)), dtype);
    expectSame(ln.solveDiscreteLyapunov(a.slice(2), q), x.slice(2));
  });

  test.each([false, true])('Riccati with e and s, discrete: %s', (isDiscrete) => {
    const [a, b, s] = [random([4, 5, 5]), random([5, 2], 2), random([5, 2], 3).mul(0.2)];
    const [q, r, e] = [identity(5), identity(2), random([5, 5], 4).add(identity(5).mul(3))];
    const x = (isDiscrete ? ln.solveDiscreteAre : ln.solveContinuousAre)(a, b, q, r, { e, s });
    expect(x.dtype).toBe(dtype);
    const cross = multiply(b.h, x, isDiscrete ? a : e).add(s.h);
    const gain = ln.solve(isDiscrete ? multiply(b.h, x, b).add(r) : r, cross);
    const linear = isDiscrete
      ? multiply(a.h, x, a).sub(multiply(e.h, x, e))
      : multiply(a.h, x, e).add(multiply(e.h, x, a));
    const scale = norm1(x)
      .mul(norm1(e))
      .mul(norm1(e))
      .add(norm1(cross).mul(norm1(gain)));
    expectSmall(linear.sub(multiply(cross.h, gain)).add(q), scale, dtype);
    const poles = ln.eigvals(wide(a).sub(multiply(b, gain)), { b: e });
    expect((isDiscrete ? poles.abs().sub(1) : poles.real).max().item()).toBeLessThan(0);
  });
});

test('Riccati equations with known solutions', () => {
  const [a, b, q] = [
    [
      [0, 1],
      [0, 0],
    ],
    [[0], [1]],
    ln.diag([1, 2]),
  ];
  expectNear(ln.solveContinuousAre(a, b, q, [[1]]), [
    [2, 1],
    [1, 2],
  ]);
  for (const k of [1e-30, 1e30])
    expectNear(ln.solveContinuousAre(a, b, q.mul(k), [[k]]).div(k), [
      [2, 1],
      [1, 2],
    ]);
  expectNear(ln.solveContinuousAre([[-1]], [[1]], [[1e-20]], [[1]]), [[5e-21]]);
  expectNear(
    ln.solveDiscreteAre(
      [
        [2, -1],
        [1, 0],
      ],
      [[1], [0]],
      ln.diag([0, 1]),
      [[0]],
    ),
    ln.eye(2),
  );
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

test('widely scaled matrices', () => {
  expectNear(ln.sqrtm(ln.diag([1e300, 1e-300])).mul([1e-150, 1e150]), ln.eye(2));
  const a = randomArray([4, 4]).add(ln.eye(4).mul(3));
  const d = ln.asarray([1, 2 ** 60, 2 ** -70, 2 ** 130]);
  expectNear(ln.logm(a.mul(d.c).div(d)).div(d.c).mul(d), ln.logm(a));
  for (const k of [2 ** -1000, 2 ** 1000]) {
    expectNear(ln.sqrtm(a.mul(k)).div(Math.sqrt(k)), ln.sqrtm(a));
    expectNear(ln.solveContinuousLyapunov(a.mul(k), a.mul(k)), ln.solveContinuousLyapunov(a, a));
  }
});

test('what has no answer is SINGULAR, at its index', () => {
  const [one, spin] = [
    ln.eye(2),
    [
      [0, 1],
      [-1, 0],
    ],
  ];
  const after = (a) => ln.stack([one.mul(-0.5), a]);
  for (const call of [
    () =>
      ln.sqrtm(
        after([
          [0, 1],
          [0, 0],
        ]),
        { output: 'complex' },
      ),
    () =>
      ln.sqrtm(
        after(
          turned(
            [
              [0, 1],
              [0, 0],
            ],
            'float64',
          ),
        ),
        { output: 'complex' },
      ),
    () =>
      ln.logm(
        after([
          [1, 2],
          [2, 4],
        ]),
        { output: 'complex' },
      ),
    () => ln.signm(after(spin)),
    () =>
      ln.solveSylvester(
        after(
          turned(
            [
              [1, 1],
              [0, 1],
            ],
            'float64',
          ),
        ),
        one.neg(),
        one,
      ),
    () => ln.solveContinuousLyapunov(after(spin), one),
    () => ln.solveDiscreteLyapunov(after(spin), one),
    () => ln.solveContinuousAre(after(one), [[1], [0]], one, [[1]]),
    () => ln.solveContinuousAre(after(spin), [[0], [0]], one, [[1]]),
    () => ln.solveDiscreteAre(after(spin), [[0], [0]], one, [[1]]),
  ]) {
    const { code, indices } = errorOf(call);
    expect([code, indices], String(call)).toEqual(['SINGULAR', [[1]]]);
  }
});

test('empty axes and bad arguments', () => {
  const [none, one] = [ln.zeros([2, 0, 0]), ln.eye(2)];
  for (const x of [
    ln.sqrtm(none),
    ln.signm(none),
    ln.expmFrechet(none, none).frechet,
    ln.solveSylvester(none, none, none),
    ln.solveDiscreteAre(none, none, none, none),
  ]) {
    expect(x.shape).toEqual([2, 0, 0]);
  }
  expectNear(ln.solveContinuousAre(one.neg(), ln.zeros([2, 0]), one, ln.zeros([0, 0])), one.div(2));
  expect(errorOf(() => ln.logm([[Infinity]])).code).toBe('NON_FINITE');
  expect(() => ln.fractionalMatrixPower(one, NaN)).toThrow('p must be');
  expect(() =>
    ln.solveContinuousAre(
      one,
      one,
      [
        [1, 2],
        [0, 1],
      ],
      one,
    ),
  ).toThrow('q must be symmetric');
});

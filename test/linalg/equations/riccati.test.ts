// The algebraic Riccati equations, by residuals and known solutions.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { DTYPES, multiply, norm1, randomArray, wide } from '../../support/matrices.js';
import { expectSmall, expectNear } from '../../support/matfun.js';

describe.each(DTYPES)('%s', (dtype) => {
  const random = (shape, seed) => randomArray(shape, dtype, seed);
  const identity = (n) => ln.eye(n, { dtype });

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

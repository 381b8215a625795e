// Polynomials against NumPy.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as ln from 'lnarray';
import { DTYPES, expectSame, layoutsOf, randomArray, wide } from '../support/matrices.js';
import { arb, check, near, ordinary } from './compare.js';
import { expectAgrees } from './kinds.js';
import { py } from './python.js';

const EACH = 'each = lambda f, a: np.apply_along_axis(f, -1, a)\n';
const floats = (shape) =>
  fc.constantFrom(...DTYPES).chain((dtype) => arb.array({ shape, dtype, elements: ordinary }));
const stacks = floats(arb.shape({ minDims: 1, maxDims: 3, minSide: 1 }));

test('polyval, whose coefficients lie along the first axis', () => {
  const shapes = fc.constantFrom(
    [[4], [2, 3]],
    [
      [3, 2],
      [5, 1],
    ],
    [[0], [3]],
    [[3], [0]],
    [[2], []],
  );
  check(
    shapes.chain(([p, x]) => fc.tuple(floats(p), floats(x))),
    ([p, x]) => {
      const code = 'np.asarray(np.polyval(p, x), np.result_type(p, x))';
      near(ln.polyval(p, x), py(code, { p, x }), 8, { floor: 1000 });
    },
  );
});

test('polyder and polyint', () => {
  check(fc.tuple(stacks, fc.nat(4), fc.boolean()), ([p, m, isListed]) => {
    const k = isListed ? Float32Array.of(1, -2, 3, 5) : 2;
    const [der, int] = py(
      `${EACH}[each(f, p).astype(p.dtype) for f in (lambda q: np.polyder(q, m), lambda q: np.polyint(q, m, k))]`,
      { p, m, k },
    );
    near(ln.polyder(p, { m }), der, 4);
    near(ln.polyint(p, { m, k }), int, 4);
  });
});

describe.each(DTYPES)('in %s', (dtype) => {
  test('roots, in the same order', () => {
    const lone = [[], [0, 0], [5], [0, 0, 1, -3, 2, 0, 0], [2, 0, 0], [1, 0, 1]];
    const stack = randomArray([3, 2, 7], dtype);
    for (const p of [...lone.map((p) => ln.array(p, { dtype })), ...layoutsOf(stack)]) {
      const code = `${EACH}np.asarray(each(lambda q: np.roots(q).astype(complex), p), np.result_type(kind, 'F'))`;
      const expected = py(code, { p: wide(p), kind: dtype });

      expectAgrees(ln.roots(p), expected, 100);
    }
  });

  test('poly', () => {
    for (const a of [
      ...layoutsOf(randomArray([5], dtype)),
      ...layoutsOf(randomArray([4, 4], dtype)),
    ]) {
      expectAgrees(ln.poly(a), py('np.poly(a).astype(kind)', { a: wide(a), kind: dtype }), 10);
    }
    const stack = randomArray([2, 3, 3], dtype);
    expectSame(ln.poly(stack), ln.stack([...stack].map((a) => ln.poly(a))));
  });

  test.each([0, 7])('polyfit about %d', (centre) => {
    const x = randomArray([12], dtype, 2).add(centre);
    const w = randomArray([12], 'float64', 3).abs().add(0.5);
    for (const y of [randomArray([12], dtype), randomArray([2, 12], dtype).t]) {
      for (const options of [{}, { w }]) {
        const fit = (more) =>
          py('np.polyfit(x, y, 2, **options)', {
            x: wide(x),
            y: wide(y),
            options: { ...options, ...more },
          });
        for (const view of layoutsOf(x)) expectAgrees(ln.polyfit(view, y, 2, options), fit(), 1e3);
        const full = ln.polyfit(x, y, 2, { ...options, full: true });
        const expected = fit({ full: true });
        // For complex x, NumPy's scales and covariance lack a conjugate.
        const isReal = dtype.startsWith('float');
        for (const i of isReal ? [0, 1, 2, 3] : [0, 1, 2]) expectAgrees(full[i], expected[i], 1e3);
        expect(full.rcond).toBe(+expected[4]);
        for (const cov of isReal ? [true, 'unscaled'] : []) {
          expectAgrees(ln.polyfit(x, y, 2, { ...options, cov }).cov, fit({ cov })[1], 1e6);
        }
      }
    }
  });
});

test('polyfit of too few points has the least norm, and no residuals', () => {
  const ours = ln.polyfit([1, 2], [3, 5], 3, { full: true });
  const theirs = py('np.polyfit([1, 2], [3, 5], 3, full=True)');
  for (const i of [0, 1, 2, 3]) expectAgrees(ours[i], theirs[i]);
});

test.each([
  ['years', 1990, 1, 4],
  ['daily timestamps in ms', 1.7e12, 864e5, 3],
])('polyfit of %s has the exact coefficients', (_, start, step, deg) => {
  const x = ln.arange(30).mul(step).add(start);
  const y = randomArray([30]);
  const exact = `
    from fractions import Fraction
    v = np.array([[Fraction(t) ** k for k in range(deg, -1, -1)] for t in x])
    g = np.column_stack([v.T @ v, v.T @ np.array([Fraction(t) for t in y])])
    for i in range(deg + 1):
        g[i] /= g[i, i]
        for j in set(range(deg + 1)) - {i}:
            g[j] -= g[j, i] * g[i]
    g[:, -1].astype(float)`;
  near(ln.polyfit(x, y, deg), py(exact, { x, y, deg }), 1000);
});

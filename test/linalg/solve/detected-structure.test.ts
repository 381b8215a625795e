// Diagonal, triangular and band matrices, whether they are found or assumed.
import {
  bandwidth,
  det,
  eye,
  inv,
  matldiv,
  matmul,
  matrdiv,
  rsolve,
  slogdet,
  solve,
} from 'lnarray';
import { stack, where, zeros } from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import { dominant, fromEntries } from '../../support/hard-matrices.js';
import {
  SAMPLED_DTYPES,
  epsOf,
  errorOf,
  expectSame,
  expectSolves,
} from '../../support/matrices.js';
import { layoutsOf, randomArray } from '../../support/matrices.js';

const widthsOf = (a) => [...bandwidth(a)].map((width) => width.item());

describe.each(SAMPLED_DTYPES)('%s', (dtype) => {
  const n = 75;
  const BANDS = [
    [0, 0],
    [0, 1],
    [2, 0],
    [1, 1],
    [3, 2],
    [1, 6],
    [0, n],
    [n, 0],
    [20, 0],
    [1, n],
    [n, n],
  ];
  const b = randomArray([n, 11], dtype, 5);
  const identity = eye(n).astype(dtype);

  /** A well-conditioned band. If it is narrow and no triangle, its rows must be swapped. */
  function banded(below, above) {
    const a = dominant(n, below, above, dtype);
    if (below === 0 || above === 0 || above === n) return a;
    return a
      .mul(fromEntries(n, (i, j) => (i === j && i % 3 === 0 ? 0 : Math.abs(i - j) === 1 ? 9 : 1)))
      .astype(dtype);
  }

  test.each(BANDS)('a band of %i and %i is solved and inverted', (below, above) => {
    const a = banded(below, above);
    const x = solve(a, b);
    expectSolves(a, x, b);
    expectSolves(a.t, rsolve(b.t, a).t, b);
    expectSolves(a, inv(a), identity);
    expectSame(solve(a, b.t.c).uc.t, x);
    for (const view of layoutsOf(a)) expectSame(solve(view, b), x);
    // Reversing the rows hides the band, and is 37 swaps.
    const [own, hidden] = [slogdet(a), slogdet(a.slice('::-1'))];
    assertAllClose(own[0], hidden[0].neg(), { atol: 30 * n * epsOf(dtype) });
    assertAllClose(own[1], hidden[1], { rtol: 30 * epsOf(dtype) });
  });

  test('each item of a stack is judged alone', () => {
    const matrices = BANDS.map(([below, above]) => banded(below, above));
    expectSame(solve(stack(matrices), b), stack(matrices.map((a) => solve(a, b))));
    expectSame(inv(stack(matrices)), stack(matrices.map((a) => inv(a))));
  });

  test('one stray entry is seen, wherever it is', () => {
    for (const [i, j] of [
      [n - 1, 0],
      [0, n - 1],
      [40, 3],
      [3, 40],
      [n - 1, n - 3],
      [2, 0],
      [0, 2],
    ]) {
      const a = dominant(n, 0, 0, dtype);
      a.set([i, j], dtype.startsWith('complex') ? { re: 0, im: 5 } : 5);
      expectSolves(a, solve(a, b), b);
    }
  });

  test('the inverse of a triangle is a triangle, and a zero on its diagonal is singular', () => {
    const lower = dominant(20, 20, 0, dtype).sub(eye(20).mul(29.5).astype(dtype));
    expect(widthsOf(inv(lower, { illConditioned: 'ignore' }))).toEqual([19, 0]);
    lower.set([7, 7], 0);
    for (const a of [lower, lower.t]) {
      expect(errorOf(() => inv(a)).code).toBe('SINGULAR');
      expect(det(a).data.every((part) => part === 0)).toBe(true);
    }
  });

  const ASSUMED = {
    general: [99, 99],
    banded: [2, 1],
    diagonal: [0, 0],
    tridiagonal: [1, 1],
    'upper triangular': [0, 99],
    'lower triangular': [99, 0],
  };

  test.each(Object.keys(ASSUMED))('assumeA %s reads nothing else', (assumeA) => {
    const [below, above] = ASSUMED[assumeA];
    for (const order of [0, 1, 3, 7, 40]) {
      if (order === 0) {
        expect(inv(zeros([2, 0, 0], { dtype }), { assumeA }).shape).toEqual([2, 0, 0]);
        continue;
      }
      const a = stack([1, 2, 3].map((seed) => dominant(order, below, above, dtype, seed)));
      const isRead = fromEntries(
        order,
        (i, j) => assumeA === 'banded' || (i - j <= below && j - i <= above),
      );
      const junk = where(isRead, a, NaN);
      const kept = junk.copy();
      const rhs = randomArray([2, 1, order, 2], dtype);
      for (const view of [junk, ...layoutsOf(junk)]) {
        expectSolves(a, solve(view, rhs, { assumeA }).slice(1), rhs.slice(1, 0));
        expectSolves(
          a.t,
          solve(view, rhs.slice(0, 0), { assumeA, transposed: true }),
          rhs.slice(0, 0),
        );
        expectSolves(a, inv(view, { assumeA }), eye(order).astype(dtype));
      }
      expectSolves(a.slice(0), solve(junk.slice(0), rhs, { assumeA }).slice(1, 0), rhs.slice(1, 0));
      expectSame(junk, kept);
    }
  });

  test.each(['symmetric', 'hermitian', 'positive definite'])(
    'assumeA %s reads one triangle',
    (assumeA) => {
      const root = dominant(9, 9, 9, dtype);
      const mirror = (x) => (assumeA === 'symmetric' ? x.t : x.h);
      const a = matmul(root, mirror(root));
      for (const lower of [false, true]) {
        const junk = where(
          fromEntries(9, (i, j) => (lower ? i >= j : i <= j)),
          a,
          NaN,
        );
        const out = zeros([9, 9], { dtype }).t;
        expect(inv(junk, { assumeA, lower, out })).toBe(out);
        expectSolves(a, out, eye(9).astype(dtype));
        expectSame(out, mirror(out));
        expectSolves(a, solve(junk, root, { assumeA, lower }), root);
      }
    },
  );
});

test("inv refuses an indefinite matrix under 'pos', and an unknown structure", () => {
  expect(
    errorOf(() =>
      inv(
        [
          [1, 2],
          [2, 1],
        ],
        { assumeA: 'pos' },
      ),
    ).code,
  ).toBe('NOT_POSITIVE_DEFINITE');
  expect(() => inv(eye(2), { assumeA: 'upper' })).toThrow(/'upper triangular'/);
});

test('matldiv and matrdiv write to out, even if it is b and least squares takes over', () => {
  for (const a of [dominant(4, 4, 4), fromEntries(4, (i, j) => (i + 1) * 2 ** j)]) {
    const b = randomArray([4, 2]);
    const expected = [matldiv(a, b), matrdiv(b.t, a)];
    const [left, right] = [b.copy(), b.copy().t];
    expect(matldiv(a, left, { out: left })).toBe(left);
    expect(matrdiv(right, a, { out: right })).toBe(right);
    expectSame(left, expected[0]);
    expectSame(right, expected[1]);
  }
  const [tall, out] = [randomArray([5, 2]), zeros([2])];
  expectSame(matldiv(tall, [1, 2, 3, 4, 5], { out }), matldiv(tall, [1, 2, 3, 4, 5]));
  expect(() => matldiv(tall, zeros([5]), { out: zeros([5]) })).toThrow(/out/);
});

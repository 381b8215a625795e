// Very tall and very wide matrices, which are factored by blocks of rows (TSQR).
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import * as later from '../../../dist/esm/async.js';
import * as built from '../../../dist/esm/index.js';
import * as slim from '../../../dist/esm/slim.js';
import { HAS_OWN_BLAS } from '../../support/binary.js';
import { DTYPES, epsOf, errorOf, expectSame, isSingle, layoutsOf } from '../../support/matrices.js';
import { randomArray, SAMPLED_DTYPES, THRESHOLD, wide } from '../../support/matrices.js';

const [M, N] = [22_003, 6];
const REDUCED = { fullMatrices: false } as const;
const normOf = (x) => ln.vectorNorm(wide(x).reshape(-1)).item();

/** Checks the relative error in the Frobenius norm, to a bound that does not grow with the height. */
function expectNear(actual, expected, allowance = THRESHOLD) {
  expect(actual.shape).toEqual(expected.shape);
  const error = normOf(wide(actual).sub(wide(expected))) / normOf(expected);
  expect(error / epsOf(actual.dtype)).toBeLessThan(allowance);
}

function expectSvd(a, { u, s, vh }) {
  expectNear(ln.matmul(wide(u).mul(s.r), wide(vh)).astype(a.dtype), a, 10 * THRESHOLD);
  for (const q of [wide(u), wide(vh).h]) {
    expectNear(ln.matmul(q.h, q).astype(a.dtype), ln.eye(s.size), 3 * THRESHOLD);
  }
}

const expectAllSame = (actual, expected) =>
  [...expected].forEach((part, i) => expectSame([...actual][i], part));

describe.each(DTYPES)('%s', (dtype) => {
  const a = randomArray([M, N], dtype);
  const b = randomArray([M, 2], dtype, 2);
  // The reduced QR factorisation takes the matrix whole, so it is the reference.
  const { q, r } = ln.qr(wide(a));
  const inverse = ln.solve(r, q.h);

  test('r has the signs of Householder QR', () => {
    expectNear(ln.qr(a, { mode: 'r' }), r);
    expectNear(ln.lq(a.t, { mode: 'l' }), r.t);
    const [pivoted, whole] = [
      ln.qr(a, { mode: 'r', pivoting: true }),
      ln.qr(a, { pivoting: true }),
    ];
    expectSame(pivoted.p, whole.p);
    expectNear(pivoted.r, whole.r);
    expect(ln.qr(a.t, { mode: 'r' }).shape).toEqual([N, M]);
  });

  test.each([undefined, 'gesvd'] as const)('svd with the driver %s', (driver) => {
    for (const x of [a, a.t]) {
      const all = ln.svd(x, { ...REDUCED, driver });
      expectSvd(x, all);
      expectNear(ln.svdvals(x, { driver }), ln.svdvals(r));
      const [short, long] = x === a ? (['vh', 'u'] as const) : (['u', 'vh'] as const);
      expectNear(ln.svd(x, { computeUv: short, driver })[short], all[short], 1000);
      expectNear(ln.svd(x, { ...REDUCED, computeUv: long, driver })[long], all[long], 1000);
    }
  });

  test('the singular vectors have the signs that they get from the whole matrix', () => {
    const graded = a.mul(ln.arange(1, N + 1).astype(dtype));
    const whole = ln.qr(graded);
    const [expected, { u, vh }] = [ln.svd(whole.r), ln.svd(graded, REDUCED)];
    expectNear(vh, expected.vh, 300);
    expectNear(u, whole.q.matmul(expected.u), 300);
  });

  test.each([undefined, 'gelsd', 'gelss', 'gelsy', 'gels'] as const)('lstsq by %s', (driver) => {
    const x = inverse.matmul(wide(b));
    const fit = ln.lstsq(a, b, { driver, full: true });
    expectNear(fit.x, x, 10 * THRESHOLD);
    expectNear(fit.residuals, ln.square(wide(b).sub(wide(a).matmul(x)).abs()).sum({ axis: 0 }));
    expectNear(fit.s, ln.svdvals(r));
    expect(fit.rank.item()).toBe(N);
    expectSame(ln.lstsq(a, b, { driver }), fit.x);
    expectSame(ln.rlstsq(b.t, a.t, { driver }), fit.x.t);
    const few = b.slice(`:${N}`);
    expectNear(ln.lstsq(a.t, few, { driver }), inverse.t.matmul(wide(few)));
  });

  test('pinv', () => {
    expectNear(ln.pinv(a), inverse);
    expectNear(ln.pinv(a.t), inverse.t);
  });

  test('dependent, constant and zero columns', () => {
    const groups = ln.tile(ln.eye(3), [M, 1]).slice(`:${M}`);
    const columns = [ln.ones([M, 1]), groups, ln.zeros([M, 1]), a.slice(':', ':1')];
    const design = ln.concatenate(columns, { axis: 1 }).astype(dtype);
    // This is orthogonal to the null space, and so is the shortest solution.
    const x = ln.array([6, 1, 2, 3, 0, 5]).astype(dtype);
    const y = design.matmul(x);
    const fit = ln.lstsq(design, y, { full: true });
    expectNear(fit.x, x, 3 * THRESHOLD);
    const { pinv, rank } = ln.pinv(design, { returnRank: true });
    expectNear(wide(pinv).matmul(wide(y)).astype(dtype), x, 3 * THRESHOLD);
    expect([fit.rank, rank, ln.matrixRank(design)].map(Number)).toEqual([4, 4, 4]);
    expectNear(ln.lstsq(design.t, x), pinv.t.matmul(x), 10 * THRESHOLD);
    expectSvd(design, ln.svd(design, REDUCED));
    expect(errorOf(() => ln.lstsq(design, y, { driver: 'gels' })).code).toBe('SINGULAR');
  });

  test('each of graded columns keeps its digits', () => {
    const scales = ln.array([1, 2 ** -40, 2 ** 20, 2 ** -10, 2 ** 40, 1]).astype(dtype);
    expectNear(ln.qr(a.mul(scales), { mode: 'r' }).div(scales), r);
  });
});

describe.each(SAMPLED_DTYPES)('%s', (dtype) => {
  const a = randomArray([M, N], dtype);
  const b = randomArray([M, 1], dtype, 2);
  const [huge, tiny] = isSingle(dtype) ? [2 ** 126, 2 ** -140] : [2 ** 1022, 2 ** -1060];
  // Small integers are scaled exactly, even to subnormal numbers.
  const [whole, wholeB] = [a, b].map((x) => ln.round(x.mul(3)));

  test.each([huge / 2, tiny])('entries of about %d are scaled first', (scale) => {
    const [x, y] = [whole.mul(scale), wholeB.mul(scale)];
    // Another BLAS does not add in blocks, so a sum of M terms may lose a fraction of M epsilons.
    const allowance = HAS_OWN_BLAS ? THRESHOLD : M / 8;
    expectNear(ln.lstsq(x, y), ln.lstsq(whole, wholeB), Math.max(allowance, 300));
    expectNear(ln.lstsq(x.t, y.slice(':6')), ln.lstsq(whole.t, wholeB.slice(':6')), allowance);
    const { u } = ln.svd(x, REDUCED);
    expectNear(u.h.matmul(u), ln.eye(N), allowance);
    expect(ln.matrixRank(x).item()).toBe(N);
  });

  test('a matrix has the same bits alone, in a stack and in any layout', () => {
    const bad = a.copy();
    bad.set([M - 5, 2], NaN);
    const matrices = [a, bad, whole.mul(huge / 2), a.mul([1, 1, 0, 1, 1, 1]).astype(dtype)];
    const stack = ln.stack(matrices).reshape(2, 2, M, N);
    const options = { onError: 'nan' } as const;
    for (const call of [
      (x) => ln.svd(x, { ...REDUCED, ...options }),
      (x) => ln.svd(x.t, { ...REDUCED, ...options }),
      (x) => ln.lstsq(x, b, { full: true, ...options }),
      (x) => [ln.qr(x, { mode: 'r', ...options }), ln.matrixRank(x, options)],
    ]) {
      const all = [...call(stack)];
      const at = (i) => all.map((x) => x.slice(i >> 1, i & 1));
      matrices.forEach((x, i) => expectAllSame(call(x), at(i)));
      for (const x of layoutsOf(a)) expectAllSame(call(x), at(0));
      expectSame([...call(ln.broadcastTo(a, [3, M, N]))][0].slice(2), at(0)[0]);
    }
    expect(errorOf(() => ln.svdvals(stack))).toMatchObject({
      code: 'NON_FINITE',
      indices: [[0, 1]],
    });
    expect(ln.pinv(bad, { checkFinite: false }).data.every(Number.isNaN)).toBe(true);
  });

  test('right-hand sides that share a matrix have the bits that each has alone', () => {
    for (const x of [a, a.t]) {
      const sides = randomArray([5, 1, x.shape[0], 1], dtype, 3);
      sides.set([1, 0, 3, 0], Infinity);
      sides.set(3, sides.slice(3).mul(huge));
      const options = { full: true, onError: 'nan' } as const;
      const all = [...ln.lstsq(ln.stack([x.mul(2), x]), sides, options)];
      for (let i = 0; i < 5; i++) {
        const parts = all.map((part) => part.slice(i, 1));
        expectAllSame(ln.lstsq(x, sides.slice(i, 0), options), parts);
      }
      expect(errorOf(() => ln.lstsq(x, sides)).indices).toEqual([[1, 0]]);
    }
  });
});

test('the default cutoff follows the height of the whole matrix', () => {
  const a = randomArray([M, N]).mul([1, 1, 1, 1, 1, 1000 * epsOf('float64')]);
  const ranks = [
    ln.lstsq(a, ln.ones([M]), { full: true }).rank,
    ln.lstsq(a.t, ln.ones([N]), { full: true }).rank,
    ln.pinv(a, { returnRank: true }).rank,
    ln.lstsq(a, ln.ones([M]), { full: true, rcond: 1e-14 }).rank,
  ];
  expect(ranks.map(Number)).toEqual([5, 5, 5, 6]);
});

test('vectors, integers, and no right-hand sides', () => {
  const m = 1_200_001;
  const x = ln.arange(m).astype('int32');
  expectNear(ln.lstsq(x, x.astype('float64').mul(3)), ln.array(3));
  expectNear(ln.pinv(ln.ones([m])), ln.full([m], 1 / m), 10 * THRESHOLD);
  expectNear(ln.svdvals(x.r), ln.array([Math.sqrt(((m - 1) * m * (2 * m - 1)) / 6)]));
  expect(ln.lstsq(x.c, ln.zeros([m, 0]), { full: true }).rank.item()).toBe(1);
  expect(ln.svdvals(ln.zeros([0, m, 2])).shape).toEqual([0, 2]);
  expect(ln.svdvals(ln.zeros([m, 2])).toArray()).toEqual([0, 0]);
});

test('a matrix that would not fit in the memory of WebAssembly streams through it', () => {
  const m = 2 ** 27;
  const a = ln.broadcastTo([1, 2, 2, 4], [m, 4]);
  expectNear(ln.svdvals(a), ln.array([5 * Math.sqrt(m), 0, 0, 0]), 10 * THRESHOLD);
  expectNear(ln.lstsq(a, ln.broadcastTo(25, [m])), ln.array([1, 2, 2, 4]), 10 * THRESHOLD);
});

test('the bits do not depend on the threads', () => {
  const [a, b] = [randomArray([40_000, 20]), randomArray([40_000], 'float64', 2)];
  const results = () => [...ln.svd(a, REDUCED), ln.pinv(a.t), ln.lstsq(a, b)];
  const before = ln.threadInfo().threads;
  try {
    ln.setNumThreads(1);
    const alone = results();
    ln.setNumThreads(3);
    for (let round = 0; round < 3; round++) expectAllSame(results(), alone);
  } finally {
    ln.setNumThreads(before);
  }
});

test('lnarray/slim and lnarray/async give the same bits, and progress counts matrices', async () => {
  const data = randomArray([3 * M * N]).data;
  const [a, same] = [built, slim].map((entry) => entry.asarray(data).reshape(3, M, N));
  const totals = new Set();
  const onProgress = (_, total) => totals.add(total);
  const { u } = built.svd(a, REDUCED);
  expectSame(slim.svd(same, REDUCED).u, u);
  expectSame((await later.svd(a, { ...REDUCED, onProgress })).u, u);
  expect([...totals]).toEqual([3]);

  const [b, out] = [a.slice(0, ':', 0), built.zeros([N])];
  expect(await later.lstsq(a.slice(1), b, { out, onProgress })).toBe(out);
  expectSame(out, built.lstsq(a.slice(1), b));
  expect([...totals]).toEqual([3, 1]);
});

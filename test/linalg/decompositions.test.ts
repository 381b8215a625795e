// The less common decompositions and options, and matrices with a pattern.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  epsOf,
  errorOf,
  expectOrthonormal,
  expectProduct,
  expectSame,
  expectSolves,
  expectSvd,
  expectUpper,
  isComplex,
  multiply,
  norm1,
  randomArray,
  ratioOf,
  THRESHOLD,
} from '../support/matrices.js';

describe.each(DTYPES)('%s', (dtype) => {
  const [a, b] = [randomArray([3, 6, 6], dtype), randomArray([3, 6, 6], dtype, 2)];
  const [hermitian, definite] = [a.add(a.h), ln.matmul(b, b.h).add(ln.eye(6, { dtype }))];
  const shapes = [
    [2, 7, 4],
    [2, 4, 7],
  ].map((shape) => randomArray(shape, dtype));
  const expectNear = (x, y) =>
    expect(ratioOf(x.sub(y), norm1(y), 6, dtype)).toBeLessThan(THRESHOLD);

  test('hessenberg, rsf2csf, matrixBalance and sorted schur', () => {
    const { h, q } = ln.hessenberg(a, { calcQ: true });
    expectProduct(a, q, h, q.h);
    expectUpper(h.slice(':', '1:'));
    const [t, z] = ln.rsf2csf(...ln.schur(a));
    expectProduct(a, z, t, z.h);
    expectUpper(t);
    const uneven = ln
      .triu(a, { k: -1 })
      .slice(':', '::-1')
      .mul(ln.asarray([1, 0, 1e5, 1, 1e-4, 1]).astype(dtype));
    const balanced = ln.matrixBalance(uneven);
    expectSame(multiply(uneven, balanced.t), multiply(balanced.t, balanced.b));
    const sorted = ln.schur(a, { sort: 'lhp' });
    expectProduct(a, sorted.z, sorted.t, sorted.z.h);
    for (let i = 0; i < 6; i++) expect(sorted.t.real.get(1, i, i) < 0).toBe(i < sorted.sdim.get(1));
  });

  test('rq, qrMultiply and gejsv', () => {
    for (const x of shapes) {
      for (const mode of ['full', 'economic']) expectProduct(x, ...ln.rq(x, { mode }));
      expectSame(ln.rq(x, { mode: 'r' }), ln.rq(x).r);
      expectProduct(x, ...ln.qrMultiply(x, ln.eye(x.shape[1], { dtype })));
      expectSvd(x, ln.gejsv(x));
      expectSvd(x.mul(0), ln.gejsv(x.mul(0)));
    }
  });

  test('gejsv finds the tiny singular values of a graded matrix', () => {
    const scales = ln.asarray([1e-30, 1, 1e-12, 1e-6, 1e-24, 1e-18]).astype(dtype);
    const { q } = ln.qr(a);
    for (const x of [q.mul(scales), q.mul(scales.c)]) {
      const ratios = ln.gejsv(x).s.div([1, 1e-6, 1e-12, 1e-18, 1e-24, 1e-30]);
      expect(ratios.sub(1).abs().max().item()).toBeLessThan(THRESHOLD * epsOf(dtype));
    }
  });

  test.each([true, false])('ldl, lower: %s', (lower) => {
    const { lu, d, perm } = ln.ldl((lower ? ln.tril : ln.triu)(hermitian), { lower });
    expectProduct(hermitian, lu, d, lu.h);
    const triangle = ln.stack(
      perm
        .slice(0)
        .toArray()
        .map((i) => lu.slice(0, i)),
    );
    expectUpper(lower ? triangle.t : triangle);
    const symmetric = ln.ldl(a.add(a.t), { lower, hermitian: false });
    expectProduct(a.add(a.t), symmetric.lu, symmetric.d, symmetric.lu.t);
  });

  test('qz and ordqz', () => {
    const ordered = ln.ordqz(a, b, { sort: 'iuc' });
    for (const { aa, bb, q, z } of [ln.qz(a, b), ln.qz(a, b, { output: 'complex' }), ordered]) {
      expectProduct(a, q, aa, z.h);
      expectProduct(b, q, bb, z.h);
      expectUpper(bb);
      [q, z].forEach(expectOrthonormal);
    }
    for (const moduli of ordered.alpha.div(ordered.beta).abs().toArray()) {
      const outside = moduli.map((x) => x > 1);
      expect(outside).toEqual(outside.toSorted());
    }
  });

  test('eig with b and left', () => {
    for (const other of [undefined, b]) {
      const [w, u, v] = ln.eig(a, { b: other, left: true });
      const metric = other ?? ln.eye(6);
      const scale = norm1(a).add(norm1(metric).mul(w.abs().max({ axis: -1 })));
      for (const error of [
        multiply(a, v).sub(multiply(metric, v).mul(w.r)),
        multiply(u.h, a).sub(multiply(u.h, metric).mul(w.c)),
      ]) {
        expect(ratioOf(error, scale, 6, dtype)).toBeLessThan(THRESHOLD);
      }
    }
    if (isComplex(dtype)) return;
    const { wr, vr } = ln.cdf2rdf(...ln.eig(a));
    expectNear(multiply(vr, wr), multiply(a, vr));
  });

  test.each([1, 2, 3])('eigh of type %i', (type) => {
    for (const options of [{ driver: 'gv' }, { subsetByIndex: [2, 5] }]) {
      const [w, v] = ln.eigh(hermitian, { b: definite, type, ...options });
      const left = [[hermitian], [hermitian, definite], [definite, hermitian]][type - 1];
      expectNear(multiply(...left, v), (type === 1 ? multiply(definite, v) : v).mul(w.r));
    }
  });

  test('solve, lstsq, svd and pinv with options', () => {
    expectSolves(a.t, ln.solve(a, b, { transposed: true }), b);
    for (const [assumeA, x] of [
      ['sym', a.add(a.t)],
      ['her', hermitian],
      ['pos', definite],
    ]) {
      expectSolves(x, ln.solve(ln.triu(x), b, { assumeA }), b);
      expectSolves(x.t, ln.solve(ln.tril(x), b, { assumeA, lower: true, transposed: true }), b);
    }
    expectSolves(a, ln.lstsq(a, b, { driver: 'gelss' }), b);
    expectSvd(hermitian, ln.svd(ln.tril(hermitian), { hermitian: true }));
    const low = ln.matmul(shapes[0], shapes[0].h);
    const { pinv, rank } = ln.pinvh(low, { returnRank: true });
    expect(rank.toArray()).toEqual([4, 4]);
    expectProduct(low, low, pinv, low);
    expectSame(ln.pinv(low, { hermitian: true }), pinv);
  });

  test('nnls meets the conditions for an optimum', () => {
    for (const x of [randomArray([20, 9, 6], dtype), randomArray([20, 4, 9], dtype)]) {
      const y = randomArray([20, x.shape[1]], dtype, 2);
      const fit = ln.nnls(x, y);
      const slope = multiply(x.h, y.c.sub(multiply(x, fit.x.c))).real;
      const tolerance = THRESHOLD * epsOf(dtype) * (1 + fit.x.max().item());
      expect(fit.x.min().item()).toBe(0);
      expect(slope.max().item()).toBeLessThan(tolerance);
      expect(slope.mul(fit.x.c).div(fit.x.max()).abs().max().item()).toBeLessThan(tolerance);
    }
  });

  test('orthogonalProcrustes and subspaceAngles', () => {
    const { q } = ln.qr(b);
    expectNear(ln.orthogonalProcrustes(definite, ln.matmul(definite, q)).r, q);
    const angles = [1.5, 1e-5];
    const other = ln.stack(
      angles.map((t, i) =>
        q
          .slice('...', i)
          .mul(Math.cos(t))
          .add(q.slice('...', i + 3).mul(Math.sin(t))),
      ),
      { axis: -1 },
    );
    const error = ln.subspaceAngles(q.slice('...', ':3'), other).sub(angles);
    expect(error.abs().max().item()).toBeLessThan(THRESHOLD * epsOf(dtype));
  });
});

test('matrices with a pattern', () => {
  const text = (x) => x.toArray().join(';');
  expect(text(ln.toeplitz([1, 2], [9, 3, 4]))).toBe('1,3,4;2,1,3');
  expect(text(ln.circulant([1, 2, 3]))).toBe('1,3,2;2,1,3;3,2,1');
  expect(text(ln.hankel([1, 2], [9, 3, 4]))).toBe('1,2,3;2,3,4');
  expect(text(ln.companion([2, 4, 6]))).toBe('-2,-3;1,0');
  expect(text(ln.hilbert(2))).toBe(`1,0.5;0.5,${1 / 3}`);
  expect(text(ln.vander([2, 3], { n: 3 }))).toBe('4,2,1;9,3,1');
  expect(text(ln.blockDiag([1, 2], 3))).toBe('1,2,0;0,0,3');
  expect(
    text(
      ln.khatriRao(
        [
          [1, 2],
          [3, 4],
        ],
        [
          [5, 6],
          [7, 8],
        ],
      ),
    ),
  ).toBe('5,12;7,16;15,24;21,32');
  for (const make of [ln.toeplitz, ln.circulant, ln.hankel, ln.vander]) {
    expect([make(ln.ones([5, 2])).shape, make([]).shape]).toEqual([
      [5, 2, 2],
      [0, 0],
    ]);
  }
  expect(() => ln.companion([0, 1])).toThrow('must not be zero');
});

test('empty axes and failures', () => {
  const none = ln.zeros([2, 0, 0]);
  for (const x of [
    ln.hessenberg(none),
    ln.rq(none).r,
    ln.ldl(none).d,
    ln.ordqz(none, none).z,
    ln.gejsv(none).u,
    ln.pinvh(none),
    ln.schur(none, { sort: 'ouc' }).t,
  ]) {
    expect(x.shape).toEqual([2, 0, 0]);
  }
  expect(ln.nnls(ln.zeros([2, 0]), [3, 4]).rnorm.item()).toBe(5);
  expect(ln.eigvals([[1]], { b: [[0]] }).get(0).re).toBe(Infinity);
  expect(errorOf(() => ln.eig([[0]], { b: [[0]] })).code).toBe('SINGULAR');
  const { code, indices } = errorOf(() =>
    ln.solve([[[1]], [[-1]], [[NaN]]], [1], { assumeA: 'pos' }),
  );
  expect([code, indices]).toEqual(['NOT_POSITIVE_DEFINITE', [[1], [2]]]);
  expect(ln.schur([[[1]], [[NaN]]], { sort: 'rhp', onError: 'nan' }).sdim.toArray()).toEqual([
    1, 0,
  ]);
  expect(() => ln.rsf2csf(ln.ones([3, 3]), ln.eye(3))).toThrow('not triangular');
});

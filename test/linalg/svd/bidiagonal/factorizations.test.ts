// Reduction to bidiagonal form, and the SVD of a bidiagonal matrix by each routine.
import { array, bdsdc, bdsqr, bidiagonalize, eye, lasdq, ShapeError, zeros } from 'lnarray';
import { describe, expect, it } from 'vitest';
import {
  DTYPES,
  SAMPLED_DTYPES,
  epsOf,
  errorOf,
  expectOrthonormal,
  expectProduct,
} from '../../../support/matrices.js';
import {
  expectSame,
  expectSvd,
  layoutsOf,
  randomArray,
  realOf,
} from '../../../support/matrices.js';
import { expandCompact } from './compact.js';
import { dense, expectFactors, randomBands, REALS, UPLOS } from './support.js';

const SIZES = [0, 1, 2, 3, 8, 25, 26, 60];
const cross = (a, b) => a.flatMap((x) => b.map((y) => [x, y]));

function expectValues(s, expected) {
  expect([s.dtype, s.shape]).toEqual([expected.dtype, expected.shape]);
  if (s.size === 0) return;
  const bound = 30 * s.shape.at(-1) * epsOf(s.dtype) * expected.max().item();
  expect(s.sub(expected).abs().max().item()).toBeLessThanOrEqual(bound);
}

describe.each(SAMPLED_DTYPES)('bidiagonalize in %s', (dtype) => {
  it.each([...cross([0, 1, 2, 7], [0, 1, 2, 7]), [150, 140], [135, 160], [300, 3]])(
    'reduces %ix%i, and bdsqr completes the SVD',
    (m, n) => {
      const a = randomArray(m + n > 20 ? [m, n] : [2, m, n], dtype);
      const { u, d, e, vh, uplo } = bidiagonalize(a);
      expect([u.dtype, d.dtype, e.dtype, uplo]).toEqual([
        dtype,
        realOf(dtype),
        realOf(dtype),
        m < n ? 'L' : 'U',
      ]);
      expectProduct(a, u, dense(d, e, uplo), vh);
      expectOrthonormal(u);
      expectOrthonormal(vh.h);
      const [s, left, right] = bdsqr(d, e, { uplo, u, vt: vh });
      expectSvd(a, { u: left, s, vh: right });
    },
  );

  it('takes any layout, and entries near overflow', () => {
    const a = randomArray([2, 4, 3], dtype);
    const result = bidiagonalize(a);
    expect(result[4]).toBe('U');
    for (const other of layoutsOf(a)) expectSame(bidiagonalize(other).u, result.u);
    const huge = realOf(dtype) === 'float32' ? 2 ** 126 : 2 ** 1022;
    expectValues(bidiagonalize(a.mul(huge)).d.div(huge).abs(), result.d.abs());
  });
});

describe.each(cross(DTYPES, UPLOS))('bdsqr in %s, %s', (dtype, uplo) => {
  it.each(SIZES)('gives the SVD and the values alone for n = %i', (n) => {
    const [d, e] = randomBands(n, realOf(dtype), 0, [2]);
    const result = bdsqr(d, e, { uplo, computeUv: true, u: eye(n, { dtype }) });
    expect(result.vt.dtype).toBe(dtype);
    expectFactors(dense(d, e, uplo), result);
    const alone = bdsqr(d, e, { uplo });
    expect([alone.u, alone.vt, alone.c]).toEqual([undefined, undefined, undefined]);
    expectValues(alone.s, result.s);
  });

  it.each([0, 1, 4, 11])('updates each of u, vt and c, with %i vectors', (width) => {
    const [d, e] = randomBands(6, realOf(dtype));
    const factors = bdsqr(d, e, { uplo, computeUv: true });
    const [u, c] = [randomArray([3, width, 6], dtype), randomArray([3, 6, width], dtype, 2)];
    const before = c.copy();
    expectProduct(bdsqr(d, e, { uplo, u }).u, u, factors.u);
    expectProduct(bdsqr(d, e, { uplo, vt: c }).vt, factors.vt, c);
    expectProduct(bdsqr(d, e, { uplo, c }).c, factors.u.t, c);
    expectSame(c, before);
  });
});

describe.each(cross(REALS, UPLOS))('in %s, %s', (dtype, uplo) => {
  it.each(cross(SIZES, [0, 1]))('lasdq is ascending for n = %i, sqre = %i', (n, sqre) => {
    const [d, e] = randomBands(n, dtype, sqre, [2]);
    const b = dense(d, e, uplo, sqre);
    const c = randomArray([2, b.shape[1], 3], dtype);
    const result = lasdq(d, e, { uplo, sqre, computeUv: true, c });
    expectFactors(b, result, true);
    expectProduct(result.c, result.u.t, c);
    expectValues(lasdq(d, e, { uplo, sqre }).s, result.s);
  });

  it.each(SIZES)('bdsdc gives the SVD and the values alone for n = %i', (n) => {
    const [d, e] = randomBands(n, dtype, 0, [2]);
    const result = bdsdc(d, e, { uplo });
    expectFactors(dense(d, e, uplo), result);
    const alone = bdsdc(d, e, { uplo, compq: 'N' });
    expect(alone).toHaveLength(1);
    expectValues(alone.s, result.s);
  });

  it.each([
    ['one level', 26, []],
    ['one full level', 51, []],
    ['two levels', 52, []],
    ['three levels', 110, []],
    ['small blocks', 40, [0, 1, 7, 32, 38]],
    ['small and divided blocks', 100, [9, 69]],
    ['a diagonal', 27, Array.from({ length: 26 }, (_, i) => i)],
  ])("bdsdc's compact form holds the vectors, with %s", (_, n, splits) => {
    const [d, e] = randomBands(n, dtype);
    for (const i of splits) e.set([i], i % 2 ? 0 : 1e-25);
    const result = bdsdc(d, e, { uplo, compq: 'P' });
    expectSame(result.q.slice(`:${n}`), d);
    expectSame(result.q.slice(`${n}:${2 * n - 1}`), e);
    expectFactors(dense(d, e, uplo), expandCompact(result));
  });

  it('factors zero matrices, with no negative zero', () => {
    for (const n of [1, 2, 5, 30]) {
      const [d, e] = [zeros(n, { dtype }).neg(), zeros(n - 1, { dtype })];
      const options = { uplo, computeUv: true };
      const results = [bdsqr(d, e, options), lasdq(d, e, options), bdsdc(d, e, { uplo })];
      if (n > 25) results.push(expandCompact(bdsdc(d, e, { uplo, compq: 'P' })));
      for (const result of results) expectFactors(dense(d, e, uplo), result);
      for (const { s } of [...results, bdsqr(d, e)]) expect(s.toArray()).toEqual(Array(n).fill(0));
    }
  });

  it.each([5, 30])('is unmoved by a scale near overflow or underflow, for n = %i', (n) => {
    const [d, e] = randomBands(n, dtype).map((x) => x.mul(0.25).add(0.75));
    for (const scale of dtype === 'float32' ? [2 ** 126, 2 ** -124] : [2 ** 1022, 2 ** -1020]) {
      const scaled = [d.mul(scale), e.mul(scale)];
      const options = { uplo, computeUv: true };
      for (const [routine, given] of [
        [bdsqr, options],
        [lasdq, options],
        [bdsdc, { uplo }],
      ]) {
        const result = routine(...scaled, given);
        expectFactors(dense(d, e, uplo), { ...result, s: result.s.div(scale) }, routine === lasdq);
      }
      expectValues(bdsqr(...scaled, { uplo }).s.div(scale), bdsqr(d, e).s);
    }
  });
});

describe('stacks and arguments', () => {
  const [d, e] = randomBands(4);

  it('gives a matrix the same bits alone as in a broadcast stack', () => {
    const [ds, es] = [randomArray([3, 1, 30]), randomArray([200, 29])];
    const c = randomArray([30]);
    const routines = [
      (x, y) => bdsqr(x, y, { c }).c,
      (x, y) => lasdq(x, y).s,
      (x, y) => bdsdc(x, y).vt,
      (x, y) => bdsdc(x, y, { compq: 'P' }).q,
      (x, y) => bdsdc(x, y, { compq: 'P' }).iq,
    ];
    for (const run of routines) {
      expectSame(run(ds, es).slice(2, 151), run(ds.slice(2, 0), es.slice(151)));
    }
  });

  it('takes a vector for u, vt and c, and promotes dtypes', () => {
    const x = randomArray([4], 'complex64');
    const { s, u, vt, c } = bdsqr(d, e, { u: x, vt: x, c: x });
    const expected = bdsqr(d, e, { u: x.r, vt: x.c, c: x.c });
    expect([s.dtype, u.dtype]).toEqual(['float64', 'complex128']);
    expectSame(u, expected.u.ur);
    expectSame(vt, expected.vt.uc);
    expectSame(c, expected.c.uc);
    expect(bdsqr(Int32Array.of(3, -4), [0]).s.toArray()).toEqual([4, 3]);
  });

  it("gives LAPACK's compact form for n = 1, and refuses it where it is unusable", () => {
    const { s, q, iq } = bdsdc([-3], [], { compq: 'P' });
    expect([s.item(), q.size, q.get(0), q.get(25), iq.toArray()]).toEqual([3, 26, -1, 1, [1]]);
    expect(bdsdc([], [], { compq: 'P' }).q.shape).toEqual([0]);
    for (const n of [2, 25]) {
      expect(() => bdsdc(...randomBands(n), { compq: 'P' })).toThrow(/^bdsdc: .*unusable.*'I'/);
    }
    const long = [
      zeros(26 * 2 ** 13, { dtype: 'float32' }),
      zeros(26 * 2 ** 13 - 1, { dtype: 'float32' }),
    ];
    expect(() => bdsdc(...long, { compq: 'P' })).toThrow(/unusable in single precision/);
  });

  it.each([
    [() => bdsqr(d, d), ShapeError, /^bdsqr: d is \(4,\), so e needs 3 entries/],
    [() => lasdq(d, e, { sqre: 1 }), ShapeError, /e needs 4 entries/],
    [() => bdsqr(d, e, { u: eye(3) }), ShapeError, /u needs 4 columns/],
    [() => bdsqr(d, e, { c: eye(3) }), ShapeError, /c needs 4 rows/],
    [() => lasdq(d, d, { sqre: 1, vt: eye(4) }), ShapeError, /vt needs 5 rows/],
    [() => bdsdc(1, []), ShapeError, /^bdsdc: d must be a vector/],
    [() => bidiagonalize(d), ShapeError, /^bidiagonalize: a must be a matrix/],
    [() => bdsqr(d.astype('complex128'), e), TypeError, /d must be real/],
    [() => bdsdc(d, e.astype('complex64')), TypeError, /e must be real/],
    [() => lasdq(d, e, { c: eye(4, { dtype: 'complex64' }) }), TypeError, /c must be real/],
    [() => bdsqr(d, e, { sqre: 1 }), TypeError, /unknown option 'sqre'/],
    [() => bdsdc(d, e, { compq: 'V' }), TypeError, /compq must be one of/],
  ])('refuses %s', (call, type, message) => {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  });

  it('reports NaN and Inf by stack index, or gives NaN there', () => {
    const bad = array([
      [1, 2],
      [1, Infinity],
    ]);
    const calls = [
      (options) => bdsqr(bad, [1], options).s,
      (options) => lasdq([1, 2], [1], { c: bad.c, ...options }).s,
      (options) => bdsdc([1, 2, 3], bad, options).s,
      (options) => bidiagonalize(bad.c, options).d,
    ];
    for (const call of calls) {
      expect(errorOf(call)).toMatchObject({ code: 'NON_FINITE', indices: [[1]] });
      for (const options of [{ onError: 'nan' }, { checkFinite: false }]) {
        expect(call(options).slice(':', 0).toArray().map(Number.isNaN)).toEqual([false, true]);
      }
    }
  });
});

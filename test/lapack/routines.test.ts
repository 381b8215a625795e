// The results of the raw LAPACK routines, in each precision.
import { asarray, bdsdc, bdsqr, eye, lasdq, ones, svdvals } from 'lnarray';
import { describe, expect, it } from 'vitest';
import { dense, randomBands, REALS, UPLOS } from '../linalg/svd/bidiagonal/support.js';
import {
  SAMPLED_DTYPES,
  expectOrthonormal,
  expectProduct,
  expectSame,
} from '../support/matrices.js';
import { expectSolves, expectSvd, isComplex, multiply, randomArray } from '../support/matrices.js';
import { realOf, swapRows } from '../support/matrices.js';
import { column, given, padded, part, routineFor, spoil } from './support.js';

const SHAPES = [
  [0, 0],
  [0, 3],
  [3, 0],
  [1, 1],
  [1, 4],
  [4, 1],
  [5, 5],
  [7, 5],
  [5, 7],
  [70, 28],
  [28, 70],
  [50, 28],
  [28, 50],
];
const BLOCKED = [...SHAPES, [140, 135], [135, 140]];

describe.each(SAMPLED_DTYPES)('in %s', (dtype) => {
  const call = (name, ...args) => expect(routineFor(dtype, name)(...args)).toBe(0);

  /** Runs an SVD driver whose sides have the given jobs, and checks whatever it computes. */
  function checkDriver(name, letters, jobu, jobvt, m, n) {
    const [original, k] = [randomArray([m, n], dtype), Math.min(m, n)];
    const [a, values] = [given(original), column(realOf(dtype), k)];
    const left = { A: padded(dtype, m, m), S: padded(dtype, m, k) }[jobu];
    const right = { A: padded(dtype, n, n), S: padded(dtype, k, n) }[jobvt];
    const sides = [left, right].flatMap((side) => side?.args ?? [null, 1]);
    call(name, ...letters, m, n, ...a.args, values.data, ...sides);
    const [s, overwritten] = [values.read().uc, a.read()];
    const u = jobu === 'O' ? overwritten.slice(':', `:${k}`) : left?.read();
    const vh = jobvt === 'O' ? overwritten.slice(`:${k}`) : right?.read();
    if (k === 0) return expect([u, vh].every((x) => !x || x.data.every(Number.isNaN))).toBe(true);
    if (u && vh) return expectSvd(original, { u, s, vh });
    expectProduct(s.r, svdvals(original).r);
    if (!u && !vh) return;
    const [vectors, matrix] = u ? [u, original] : [vh.h, original.h];
    const scaled = vectors.slice(':', `:${k}`).mul(s.r);
    expectOrthonormal(vectors);
    expectProduct(multiply(matrix, matrix.h).astype(dtype), scaled, scaled.h);
  }

  it.each(SHAPES)('gesvd and gesdd do every job for %ix%i', (m, n) => {
    for (const job of 'ASON') {
      for (const other of job === 'O' ? 'ASN' : 'ASON') {
        checkDriver('gesvd', [job, other], job, other, m, n);
      }
      const sides = job !== 'O' ? [job, job] : m >= n ? ['O', 'A'] : ['A', 'O'];
      checkDriver('gesdd', [job.toLowerCase()], ...sides, m, n);
    }
  });

  it.each(BLOCKED)('gebrd and orgbr reduce %ix%i, reading only the reflectors', (m, n) => {
    const [original, k] = [randomArray([m, n], dtype), Math.min(m, n)];
    const a = given(original);
    const [d, e] = [k, k - 1].map((length) => column(realOf(dtype), length));
    const [tauq, taup] = [column(dtype, k), column(dtype, k)];
    call('gebrd', m, n, ...a.args, d.data, e.data, tauq.data, taup.data);
    const [q, p] = [padded(dtype, m, m), padded(dtype, n, n)];
    q.view.set([':', `:${k}`], a.read().slice(':', `:${k}`));
    p.view.set(`:${k}`, a.read().slice(`:${k}`));
    spoil(q, (i, j) => i <= j + (m < n ? 1 : 0));
    spoil(p, (i, j) => j <= i + (m < n ? 0 : 1));
    call('orgbr', 'Q', m, m, n, ...q.args, tauq.data);
    call('orgbr', 'P', n, n, m, ...p.args, taup.data);
    const b = dense(d.read().uc, e.read().uc, m < n ? 'L' : 'U');
    expectProduct(original, q.read().slice(':', `:${k}`), b, p.read().slice(`:${k}`));
    expectOrthonormal(q.read());
    expectOrthonormal(p.read());
  });

  it.each(BLOCKED)('geqrf, orgqr and ormqr serve %ix%i, reading only the reflectors', (m, n) => {
    const [original, k] = [randomArray([m, n], dtype), Math.min(m, n)];
    const [a, tau, q] = [given(original), column(dtype, k), padded(dtype, m, m)];
    call('geqrf', m, n, ...a.args, tau.data);
    const r = part(a.read(), (i, j) => i <= j);
    spoil(a, (i, j) => i <= j);
    const reflectors = a.read();
    q.view.set([':', `:${k}`], reflectors.slice(':', `:${k}`));
    call('orgqr', m, m, k, ...q.args, tau.data);
    expectProduct(original, q.read(), r);
    expectOrthonormal(q.read());
    for (const trans of ['N', isComplex(dtype) ? 'C' : 'T']) {
      const [x, factor] = [randomArray([m, 3], dtype, 2), trans === 'N' ? q.view : q.view.h];
      const [left, right] = [given(x), given(x.t)];
      call('ormqr', 'L', trans, m, 3, k, ...a.args, tau.data, ...left.args);
      call('ormqr', 'R', trans, 3, m, k, ...a.args, tau.data, ...right.args);
      expectProduct(left.read(), factor, x);
      expectProduct(right.read(), x.t, factor);
    }
    expectSame(a.read(), reflectors);
  });

  it.each(BLOCKED)('gelqf and orglq factor %ix%i, reading only the reflectors', (m, n) => {
    const [original, k] = [randomArray([m, n], dtype), Math.min(m, n)];
    const [a, tau] = [given(original), column(dtype, k)];
    call('gelqf', m, n, ...a.args, tau.data);
    const l = part(a.read(), (i, j) => i >= j).slice(':', `:${k}`);
    spoil(a, (i, j) => i >= j);
    call('orglq', k, n, k, ...a.args, tau.data);
    expectProduct(original, l, a.read().slice(`:${k}`));
    expectOrthonormal(a.view.slice(`:${k}`).h);
  });

  it.each([...SHAPES, [90, 90]])('getrf factors %ix%i, and getrs and getri use that', (m, n) => {
    const [original, k] = [randomArray([m, n], dtype), Math.min(m, n)];
    const [a, ipiv] = [given(original), new Int32Array(k)];
    call('getrf', m, n, ...a.args, ipiv);
    const l = part(a.read().slice(':', `:${k}`), (i, j) => i > j).add(eye(m, k));
    const u = part(a.read().slice(`:${k}`), (i, j) => i <= j);
    const swaps = asarray(ipiv.map((row) => row - 1));
    expectProduct(swapRows(original, swaps), l, u);
    if (m !== n) return;
    for (const [trans, matrix] of Object.entries({ N: original, T: original.t, C: original.h })) {
      const b = randomArray([n, 2], dtype, 2);
      const x = given(b);
      call('getrs', trans, n, 2, ...a.args, ipiv, ...x.args);
      expectSolves(matrix, x.read(), b);
    }
    call('getri', n, ...a.args, ipiv);
    expectSolves(original, a.read(), eye(n));
  });

  it('getrf and getri return the position of a zero pivot', () => {
    const [a, ipiv] = [given(part(eye(3, { dtype }), (i) => i !== 1)), new Int32Array(3)];
    expect(routineFor(dtype, 'getrf')(3, 3, ...a.args, ipiv)).toBe(2);
    expect(routineFor(dtype, 'getri')(3, ...a.args, ipiv)).toBe(2);
  });

  const kinds = [
    ['bdsqr', 0],
    ...(isComplex(dtype)
      ? []
      : [
          ['lasdq', 0],
          ['lasdq', 1],
        ]),
  ];
  it.each(kinds)('%s with sqre %i agrees with the array function', (name, sqre) => {
    for (const [uplo, n] of UPLOS.flatMap((uplo) => [1, 2, 9].map((n) => [uplo, n]))) {
      const bands = randomBands(n, realOf(dtype), sqre);
      const [rows, cols] = dense(...bands, uplo, sqre).shape;
      const [vt, u, c] = [
        [cols, 2],
        [3, rows],
        [rows, 4],
      ].map((shape) => randomArray(shape, dtype));
      const run = (options) =>
        name === 'lasdq'
          ? lasdq(...bands, { uplo, sqre, ...options })
          : bdsqr(...bands, { uplo, ...options });
      const first = name === 'lasdq' ? [uplo, sqre, n] : [uplo, n];
      const [d, e, ...updated] = [...bands.map((x) => x.c), vt, u, c].map(given);
      call(name, ...first, 2, 3, 4, d.data, e.data, ...updated.flatMap((x) => x.args));
      const expected = run({ u, vt, c });
      expectSame(d.read().uc, expected.s);
      [expected.vt, expected.u, expected.c].forEach((x, i) => expectProduct(updated[i].read(), x));
      const [s, spare] = bands.map((x) => x.toTypedArray());
      call(name, ...first, 0, 0, 0, s, spare, null, 1, null, 1, null, 1);
      expect(s).toEqual(run({}).s.data);
    }
  });
});

describe.each(REALS)('bdsdc in %s', (dtype) => {
  it.each([0, 1, 9, 26, 51, 52, 104, 208])('agrees with the array function for n = %i', (n) => {
    for (const uplo of UPLOS) {
      for (const compq of n === 9 ? 'NI' : 'NIP') {
        const bands = randomBands(n, dtype);
        const expected = bdsdc(...bands, { uplo, compq });
        const [d, e] = bands.map((x) => x.toTypedArray());
        const [u, vt] = [padded(dtype, n, n), padded(dtype, n, n)];
        const q = column(dtype, expected.q?.size ?? 0);
        const iq = new Int32Array(expected.iq?.size ?? 0);
        const args = [uplo, compq, n, d, e, ...u.args, ...vt.args, q.data, iq];
        expect(routineFor(dtype, 'bdsdc')(...args)).toBe(0);
        expect(d).toEqual(expected.s.data);
        if (compq === 'I') {
          expectProduct(u.read(), expected.u);
          expectProduct(vt.read(), expected.vt);
        } else expect(u.data.every(Number.isNaN)).toBe(true);
        if (compq !== 'P') continue;
        expect(q.read().data.map((x) => (Number.isNaN(x) ? 0 : x))).toEqual(expected.q.data);
        expect(iq).toEqual(expected.iq.data);
      }
    }
  });

  it('writes the compact form past the lengths that LAPACK documents', () => {
    // Equal leaves have equal singular values, so the last level has rotations to record.
    const n = 55;
    const { q, iq } = bdsdc(ones(n, { dtype }), ones(n - 1, { dtype }), { compq: 'P' });
    expect(q.data.findLastIndex((x) => x !== 0)).toBeGreaterThanOrEqual(q.size - n);
    expect(iq.data.findLastIndex((x) => x !== 0)).toBeGreaterThanOrEqual(iq.size - n);
    expect([q.size, iq.size]).toEqual([n * (11 + 50 + 8 + 2), n * (3 + 3 + 3)]);
  });
});

// The BLAS kernels of native/blas, called directly.
import { describe, expect, test } from 'vitest';
import {
  SAMPLED_DTYPES,
  epsOf,
  isComplex,
  isSingle,
  PREFIXES,
  realOf,
} from '../support/matrices.js';
import { argumentsOf, call, combinations, expectAsReference } from './fortran.js';

const TRANSPOSES = ['N', 'T', 'C'];
const INCREMENTS = [1, 3, -2];
/** Pairs of alpha and beta. */
const WEIGHTS = [
  [1, 0],
  [-0.7, 1],
  [-1, 1],
  [0.4, -1.3],
  [0, 0.5],
];

describe.each(SAMPLED_DTYPES)('%s', (dtype) => {
  const { width, real, reals, scalar, vector, matrix } = argumentsOf(dtype);
  const [x, r] = [PREFIXES[dtype], PREFIXES[realOf(dtype)]];
  const either = (realName, complexName) => x + (isComplex(dtype) ? complexName : realName);
  const compare = (...rest) => expectAsReference(dtype, ...rest);
  /** A matrix and its padded leading dimension. With beta = 0 it is not to be read, so it is NaN. */
  const padded = (m, n, beta = 1) => [
    matrix(m, n, m + 3).map((value) => (beta === 0 ? NaN : value)),
    m + 3,
  ];
  const operand = (trans, m, n) => (trans === 'N' ? padded(m, n) : padded(n, m));

  test.each([
    [0, 3, 2],
    [3, 0, 2],
    [3, 2, 0],
    [1, 1, 1],
    [2, 3, 5],
    [8, 4, 8],
    [9, 7, 3],
    [37, 1, 19],
    [37, 2, 300],
    [1, 37, 9],
    [45, 13, 32],
    [141, 23, 67],
    [18, 21, 530],
    [403, 6, 130],
    [5, 2100, 3],
    [2100, 2, 5],
  ])('gemm %i x %i x %i', (m, n, k) => {
    for (const [ta, tb, [alpha, beta]] of combinations(TRANSPOSES, TRANSPOSES, WEIGHTS)) {
      const operands = [
        ...operand(ta, m, k),
        ...operand(tb, k, n),
        scalar(beta),
        ...padded(m, n, beta),
      ];
      compare(`${x}gemm`, [ta, tb, m, n, k, scalar(alpha), ...operands], k);
    }
  });

  test('a column of gemm, trsm or trmm has the same bits beside any others', () => {
    const m = 290;
    const a = matrix(m, m, m).map((value, i) => (i % ((m + 1) * width) === 0 ? 30 : value));
    const b = matrix(m, 41, m);
    for (const [trans, k] of combinations(TRANSPOSES, [7, m])) {
      const firstColumns = (n) =>
        [
          call(`${x}gemm`, [trans, 'N', m, n, k, scalar(0.3), a, m, b, m, scalar(1), b, m])
            .after[11],
          call(`${x}trsm`, ['L', 'U', trans, 'N', k, n, scalar(1), a, m, b, m]).after[9],
          call(`${x}trmm`, ['L', 'L', trans, 'N', k, n, scalar(1), a, m, b, m]).after[9],
        ].map((result) => result.slice(0, m * width));
      for (const n of [2, 3, 9, 41]) expect(firstColumns(n)).toEqual(firstColumns(1));
    }
  });

  test.each([
    [0, 2],
    [2, 0],
    [1, 1],
    [3, 5],
    [8, 17],
    [9, 1],
    [21, 34],
    [70, 45],
  ])('trsm, trmm and symm %i x %i', (m, n) => {
    for (const [side, uplo] of combinations('LR', 'UL')) {
      const order = side === 'L' ? m : n;
      const [entries, lda] = padded(order, order);
      // Well-conditioned, with NaN wherever the routine must not look.
      const triangle = (unit) =>
        entries.map((value, at) => {
          const [i, j] = [Math.floor(at / width) % lda, Math.floor(at / width / lda)];
          if (i === j) return unit ? NaN : value + Math.sign(value);
          return i < order && i < j === (uplo === 'U') ? value / order : NaN;
        });
      for (const [name, trans, diag, alpha] of combinations(
        ['trsm', 'trmm'],
        TRANSPOSES,
        'NU',
        [1, -0.6, 0],
      )) {
        compare(
          x + name,
          [
            side,
            uplo,
            trans,
            diag,
            m,
            n,
            scalar(alpha),
            triangle(diag === 'U'),
            lda,
            ...padded(m, n),
          ],
          order,
        );
      }
      for (const [alpha, beta] of WEIGHTS) {
        const operands = [
          triangle(false),
          lda,
          ...padded(m, n),
          scalar(beta),
          ...padded(m, n, beta),
        ];
        compare(either('symm', 'hemm'), [side, uplo, m, n, scalar(alpha), ...operands], order);
      }
    }
  });

  test.each([
    [0, 2],
    [3, 0],
    [1, 1],
    [2, 9],
    [7, 3],
    [13, 8],
    [35, 20],
    [150, 33],
    [11, 270],
  ])('rank-k updates %i x %i', (n, k) => {
    for (const [uplo, trans, [alpha, beta]] of combinations('UL', 'NC', WEIGHTS)) {
      const [a, b, c] = [operand(trans, n, k), operand(trans, n, k), padded(n, n, beta)];
      compare(either('syrk', 'herk'), [uplo, trans, n, k, real(alpha), ...a, real(beta), ...c], k);
      compare(
        either('syr2k', 'her2k'),
        [uplo, trans, n, k, scalar(alpha), ...a, ...b, real(beta), ...c],
        2 * k,
      );
    }
  });

  test.each([
    [0, 3],
    [3, 0],
    [1, 1],
    [2, 7],
    [7, 4],
    [16, 16],
    [35, 22],
    [2100, 5],
    [5, 2100],
  ])('gemv, ger, larf and lasr %i x %i', (m, n) => {
    for (const [incx, incy, [alpha, beta]] of combinations(INCREMENTS, INCREMENTS, WEIGHTS)) {
      for (const trans of TRANSPOSES) {
        const [from, to] = trans === 'N' ? [n, m] : [m, n];
        const y = vector(to, incy).map((value) => (beta === 0 ? NaN : value));
        compare(
          `${x}gemv`,
          [
            trans,
            m,
            n,
            scalar(alpha),
            ...padded(m, n),
            vector(from, incx),
            incx,
            scalar(beta),
            y,
            incy,
          ],
          from,
        );
      }
      for (const name of [either('ger', 'geru'), either('ger', 'gerc')]) {
        compare(
          name,
          [m, n, scalar(alpha), vector(m, incx), incx, vector(n, incy), incy, ...padded(m, n)],
          1,
        );
      }
    }
    for (const side of 'LR') {
      const [order, other] = side === 'L' ? [m, n] : [n, m];
      for (const [inc, tau] of m * n === 0 ? [] : combinations(INCREMENTS, [0, 1.2])) {
        compare(
          `${x}larf`,
          [side, m, n, vector(order, inc), inc, scalar(tau), ...padded(m, n), vector(other, 1)],
          order,
          [8],
        );
      }
      const angles = reals(Math.max(order - 1, 0)).map((value) => 3 * value);
      for (const direction of 'FB') {
        compare(
          `${x}lasr`,
          [side, 'V', direction, m, n, angles.map(Math.cos), angles.map(Math.sin), ...padded(m, n)],
          4,
        );
      }
    }
  });

  test.each([0, 1, 2, 3, 4, 5, 8, 13, 38, 101])('symv and the vector routines, n = %i', (n) => {
    for (const [incx, incy] of combinations(INCREMENTS, INCREMENTS)) {
      const pair = [vector(n, incx), incx, vector(n, incy), incy];
      for (const [uplo, [alpha, beta]] of combinations('UL', WEIGHTS)) {
        const y = vector(n, incy).map((value) => (beta === 0 ? NaN : value));
        compare(
          either('symv', 'hemv'),
          [uplo, n, scalar(alpha), ...padded(n, n), pair[0], incx, scalar(beta), y, incy],
          n,
        );
      }
      compare(`${x}axpy`, [n, scalar(0.8), ...pair], 1);
      compare(`${x}copy`, [n, ...pair], 0);
      compare(`${x}swap`, [n, ...pair], 0);
      compare(either('rot', `${r}rot`), [n, ...pair, real(0.6), real(-0.8)], 2);
      compare(`${x}scal`, [n, scalar(-1.7), pair[0], incx], 1);
      compare(`i${x}amax`, [n, pair[0], incx], 0);
      // Ties go to the first.
      compare(`i${x}amax`, [n, pair[0].map(Math.round), incx], 0);
      // A complex value comes back through a hidden first argument for z, and in a v128 for c, which
      // JavaScript cannot receive. The factorisations test that one.
      if (dtype === 'complex128')
        for (const name of ['zdotu', 'zdotc']) compare(name, [scalar(0), n, ...pair], n);
      if (!isComplex(dtype)) compare(`${x}dot`, [n, ...pair], n);
    }
  });

  test('nrm2 and lassq are right at every scale', () => {
    const top = isSingle(dtype) ? 122 : 1018;
    for (let exponent = -top; exponent <= top; exponent += 2) {
      for (const [n, inc] of [
        [1, 1],
        [13, 1],
        [6, -2],
      ]) {
        const scale = 2 ** exponent;
        const unscaled = vector(n, inc).map((value) => value + Math.sign(value));
        const entries = unscaled.map((value) => value * scale);
        const name = isComplex(dtype) ? `${r}${x}nrm2` : `${x}nrm2`;
        const expected = call(`reference_${name}`, [n, unscaled, inc]).value;
        expect(Math.abs(call(name, [n, entries, inc]).value / scale / expected - 1)).toBeLessThan(
          8 * epsOf(dtype),
        );
        // The sum so far is 3·scale².
        const { after } = call(`${x}lassq`, [n, entries, inc, real(scale), real(3)]);
        const total = (after[3][0] / scale) ** 2 * after[4][0];
        expect(Math.abs(total / (expected ** 2 + 3) - 1)).toBeLessThan(16 * epsOf(dtype));
      }
    }
  });

  test.each([
    [0, 0],
    [1, 1],
    [5, 3],
    [3, 9],
    [16, 16],
    [60, 8],
    [50, 37],
  ])('getrf2 and laswp %i x %i', (m, n) => {
    const k = Math.min(m, n);
    const args = [m, n, ...padded(m, n), new Int32Array(k), 0];
    compare(`${x}getrf2`, args, 10 * k);
    compare(`${x}getrf2`, [m, n, args[2].map(() => 0), ...args.slice(3)], 0);
    const pivots = call(`${x}getrf2`, args).after[4];
    for (const [first, inc] of combinations([1, 2], [1, -1])) {
      compare(`${x}laswp`, [n, ...padded(m, n), first, k, pivots, inc], 0);
    }
  });
});

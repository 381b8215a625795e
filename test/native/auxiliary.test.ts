// The routines in native/auxiliary that stand in for LAPACK's own, against the Fortran.
import { describe, expect, test } from 'vitest';
import { DTYPES, epsOf, isComplex, isSingle, PREFIXES } from '../support/matrices.js';
import { argumentsOf, call, combinations, expectAsReference } from './fortran.js';

describe.each(DTYPES)('%s', (dtype) => {
  const { width, reals, scalar, vector, matrix } = argumentsOf(dtype);
  const x = PREFIXES[dtype];
  const either = (realName, complexName) => x + (isComplex(dtype) ? complexName : realName);
  const adjoint = isComplex(dtype) ? 'C' : 'T';
  const compare = (...rest) => expectAsReference(dtype, ...rest);
  const padded = (m, n) => [matrix(m, n, m + 3), m + 3];
  const work = (size) => [vector(size, 1), size, 0];
  const top = isSingle(dtype) ? 120 : 1016;
  const times = (values, factor) => values.map((value) => value * factor);

  test.each([
    [1, 1, 3],
    [3, 2, 5],
    [4, 4, 1],
    [9, 5, 6],
    [38, 16, 261],
    [45, 32, 7],
    [40, 33, 5],
    [1025, 3, 5],
    [2101, 7, 2],
  ])('larft and larfb, order %i, %i reflectors, %i lines', (order, k, lines) => {
    for (const [direct, storev] of combinations('FB', 'CR')) {
      const [entries, ldv] = storev === 'C' ? padded(order, k) : padded(k, order);
      // Of about unit length, with NaN wherever the routines must not look.
      const v = entries.map((value, at) => {
        const place = [Math.floor(at / width) % ldv, Math.floor(at / width / ldv)];
        const [i, j] = storev === 'C' ? place : place.reverse();
        const isStored = i < order && j < k && (direct === 'F' ? i > j : i < order - k + j);
        return isStored ? value / Math.sqrt(order) : NaN;
      });
      const tau = vector(k, 1).fill(0, width, 2 * width);
      const blank = padded(k, k)[0].fill(NaN);
      const args = [direct, storev, order, k, v, ldv, tau, blank, k + 3];
      compare(`${x}larft`, args, order);
      const t = [call(`${x}larft`, args).after[7], k + 3];
      for (const [side, trans] of combinations('LR', ['N', adjoint])) {
        const [m, n] = side === 'L' ? [order, lines] : [lines, order];
        const operands = [v, ldv, ...t, ...padded(m, n), ...padded(lines, k)];
        compare(`${x}larfb`, [side, trans, direct, storev, m, n, k, ...operands], order, [13]);
      }
    }
  });

  test('a column of larfb has the same bits beside any others', () => {
    const [m, k] = [75, 16];
    const block = [...padded(m, k), ...padded(k, k)];
    const c = matrix(m, 300, m);
    const lastColumn = (n) => {
      const operands = [c.slice(-n * m * width), m, ...padded(n, k)];
      const args = ['L', adjoint, 'F', 'C', m, n, k, ...block, ...operands];
      return call(`${x}larfb`, args).after[11].slice(-m * width);
    };
    for (const n of [2, 3, 9, 41, 300]) expect(lastColumn(n)).toEqual(lastColumn(1));
  });

  test('larfg and lange are right at every scale', () => {
    for (let exponent = -top; exponent <= top; exponent += 8) {
      const scale = 2 ** exponent;
      for (const [n, inc] of combinations([1, 2, 14], [1, 3])) {
        const [alpha, rest] = [vector(1, 1), vector(n - 1, inc)];
        const args = (factor) => [n, times(alpha, factor), times(rest, factor), inc, scalar(0)];
        const ours = call(`${x}larfg`, args(scale)).after;
        const theirs = call(`reference_${x}larfg`, args(1)).after;
        const parts = ([, beta, v, , tau], factor) => [
          ...times(beta, 1 / factor),
          ...v.filter((_, at) => Math.floor(at / width) % inc === 0),
          ...tau,
        ];
        const expected = parts(theirs, 1);
        const errors = parts(ours, scale).map((value, i) => Math.abs(value - expected[i]));
        expect(Math.max(...errors)).toBeLessThan(32 * epsOf(dtype));
      }
      const a = times(matrix(7, 3, 9), scale);
      const [ours, theirs] = ['', 'reference_'].map(
        (prefix) => call(`${prefix}${x}lange`, ['M', 7, 3, a, 9, reals(0)]).value,
      );
      expect(Math.abs(ours / theirs - 1)).toBeLessThan(4 * epsOf(dtype));
    }
  });

  test('larfg leaves alone a vector that is already in shape', () => {
    const { after } = call(`${x}larfg`, [3, scalar(1), vector(2, 1).fill(0), 1, scalar(0.5)]);
    expect([after[1], after[4]]).toEqual([scalar(1), scalar(0)]);
  });

  test.each([
    [0, 2],
    [2, 0],
    [1, 1],
    [3, 8],
    [13, 5],
  ])('laset, lacpy and lange %i x %i', (m, n) => {
    for (const uplo of 'ULA') {
      compare(`${x}laset`, [uplo, m, n, scalar(0.3), scalar(-2), ...padded(m, n)], 0);
      compare(`${x}lacpy`, [uplo, m, n, ...padded(m, n), matrix(m, n, m + 1), m + 1], 0);
    }
    for (const norm of 'M1F') compare(`${x}lange`, [norm, m, n, ...padded(m, n), reals(m)], m);
    for (const bad of m * n > 0 ? [NaN, Infinity] : []) {
      const [a, lda] = padded(m, n);
      a[a.length - 1] = bad;
      expect(call(`${x}lange`, ['M', m, n, a, lda, reals(0)]).value).toBe(bad);
    }
  });

  test.skipIf(isComplex(dtype))('bdsdc of a tiny matrix, with equal values too', () => {
    for (const [n, uplo, tied] of combinations([1, 2, 3, 4, 5], 'UL', [false, true])) {
      const d = tied ? reals(n).fill(1).fill(2, 0, 1) : reals(n);
      const e = reals(n - 1).map((value) => (tied ? 0 : value));
      const sides = [...padded(n, n), ...padded(n, n), reals(0), 0];
      const space = [reals(3 * n * n + 4 * n), new Int32Array(8 * n)];
      compare(`${x}bdsdc`, [uplo, 'I', n, d, e, ...sides, ...space, 0], 0, [11]);
    }
  });

  /** The results of labrd, less the tops of X and Y, which are scratch, and less `scale`. */
  function panel(routine, m, n, steps, a, scale) {
    const [d, tau] = [reals(steps), vector(steps, 1)];
    const sides = [matrix(m, steps, m).fill(NaN), m, matrix(n, steps, n).fill(NaN), n];
    const args = [m, n, steps, times(a, scale), m + 3, d, d, tau, tau, ...sides];
    const { after } = call(routine, args);
    const below = (values, rows) =>
      values.filter((_, at) => Math.floor(at / width) % rows > Math.floor(at / width / rows));
    const isReflector = (at) =>
      Math.floor(at / width) % (m + 3) < steps ||
      (at / width / (m + 3) < steps && Math.floor(at / width) % (m + 3) < m);
    const scaled = [after[5], after[6], below(after[9], m), below(after[11], n)];
    return [
      after[3].map((value, at) => (isReflector(at) ? value : value / scale)),
      after[7],
      after[8],
      ...scaled.map((values) => times(values, 1 / scale)),
    ].flatMap((values) => [...values]);
  }

  test.each([
    [2, 2, 1],
    [9, 9, 8],
    [30, 21, 5],
    [21, 30, 5],
    [151, 150, 16],
    [4200, 11, 3],
  ])('labrd %i x %i, %i steps, at every scale', (m, n, steps) => {
    const [random] = padded(m, n);
    // These make the first column a poor guess at the size of the first row.
    const withFirstColumn = (factor) =>
      random.map((value, at) => (at < m * width ? value * factor : value));
    for (const a of [random, withFirstColumn(0), withFirstColumn(2 ** -70)]) {
      const expected = panel(`reference_${x}labrd`, m, n, steps, a, 1);
      const size = expected.reduce((largest, value) => Math.max(largest, Math.abs(value)), 1);
      for (const scale of a === random ? [1, 2 ** (top - 10), 2 ** (10 - top)] : [1]) {
        const worst = panel(`${x}labrd`, m, n, steps, a, scale).reduce(
          (largest, value, i) => Math.max(largest, Math.abs(value - expected[i])),
          0,
        );
        expect(worst).toBeLessThan(20 * (m + n) * size * epsOf(dtype));
      }
    }
  });

  test.each([...combinations([0, 1, 2, 3, 4, 5], [0, 1, 2, 3, 4, 5])])(
    'gebrd, geqrf and the routines that take their reflectors, %i x %i',
    (m, n) => {
      const k = Math.min(m, n);
      const [d, tau] = [reals(k), vector(k, 1)];
      const args = [m, n, ...padded(m, n), d, reals(Math.max(k - 1, 0)), tau, tau, ...work(9)];
      compare(`${x}gebrd`, args, 100, [8]);
      compare(`${x}geqrf`, [m, n, ...padded(m, n), tau, ...work(9)], 100, [5]);
      const [, , a, , , , tauq, taup] = call(`${x}gebrd`, args).after;
      for (const [vect, side, trans] of combinations('QP', 'LR', ['N', adjoint])) {
        const [order, other, taus] = vect === 'Q' ? [m, n, tauq] : [n, m, taup];
        const shape = side === 'L' ? [order, 7] : [7, order];
        const operands = [a, m + 3, taus, ...padded(...shape), ...work(9)];
        compare(
          either('ormbr', 'unmbr'),
          [vect, side, trans, ...shape, other, ...operands],
          9,
          [11],
        );
      }
      // They must work in the space that they ask for.
      for (const [name, ...first] of [
        [either('orgqr', 'ungqr')],
        [either('orgbr', 'ungbr'), 'Q'],
      ]) {
        const operands = [...first, m, k, k, a, m + 3, tauq];
        const [size] = call(name, [...operands, scalar(0), -1, 0]).after.at(-3);
        compare(name, [...operands, ...work(size)], 9, [operands.length]);
      }
    },
  );
});

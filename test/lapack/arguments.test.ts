// The raw LAPACK routines check their arguments before LAPACK sees them.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { lapack, LinAlgError, ShapeError } from 'lnarray';
import { expect, it } from 'vitest';
import { errorOf, numbers } from '../support/matrices.js';

const doubles = (length) => new Float64Array(length).map(numbers(length));
const [a, s, tau, ipiv] = [doubles(9), doubles(3), doubles(3), Int32Array.of(1, 2, 3)];
const none = [null, 1, null, 1];

it('has each routine in every precision that LAPACK has', () => {
  const all = 'gesvd gesdd gebrd bdsqr geqrf gelqf getrf getrs getri';
  const names = (prefixes, list) =>
    [...prefixes].flatMap((x) => list.split(' ').map((name) => x + name));
  const expected = [
    ...names('sd', `${all} orgbr orgqr orglq ormqr bdsdc lasdq`),
    ...names('cz', `${all} ungbr ungqr unglq unmqr`),
  ];
  expect(Object.keys(lapack).sort()).toEqual(expected.sort());
  for (const name of expected) expect(lapack[name].name).toBe(name);
});

it.each([
  [
    () => lapack.dgetrf(3, 3, a, 3),
    TypeError,
    /^lapack.dgetrf: takes the 5 arguments m, n, a, lda, ipiv, .* got 4/,
  ],
  [() => lapack.dgeqrf(3, 3, a, 3, tau, doubles(9), 9), TypeError, /no workspace/],
  [() => lapack.dgetrf(1.5, 3, a, 3, ipiv), TypeError, /m must be an integer, but got 1.5/],
  [() => lapack.dgetrf(3, -1, a, 3, ipiv), RangeError, /n must not be negative/],
  [() => lapack.dgetrf(2 ** 32, 0, a, 3, ipiv), RangeError, /m must be at most 2147483647/],
  [() => lapack.dgetrf(3, 3, a, 2, ipiv), ShapeError, /lda must be at least 3, but got 2/],
  [
    () => lapack.dgetrf(3, 3, a, 4, ipiv),
    ShapeError,
    /a needs a length of at least 11 for 3x3 with lda = 4, but has 9/,
  ],
  [() => lapack.zgetrf(3, 3, a, 3, ipiv), ShapeError, /at least 18 .*two for each complex/],
  [
    () => lapack.dgetrf(3, 3, a, 3, ipiv.subarray(1)),
    ShapeError,
    /ipiv needs a length of at least 3/,
  ],
  [
    () => lapack.sgetrf(3, 3, a, 3, ipiv),
    TypeError,
    /a must be a Float32Array, but got a Float64Array/,
  ],
  [() => lapack.dgetrf(3, 3, a, 3, [0, 0, 0]), TypeError, /ipiv must be an Int32Array/],
  [
    () => lapack.dgesvd('A', 'N', 3, 3, a, 3, s, null, 3, null, 1),
    TypeError,
    /u must be a Float64Array, but got null/,
  ],
  [
    () => lapack.dgesvd('X', 'N', 3, 3, a, 3, s, ...none),
    TypeError,
    /jobu must be one of 'A', 'S', 'O', 'N', but got 'X'/,
  ],
  [
    () => lapack.dgesvd('O', 'O', 3, 3, a, 3, s, ...none),
    TypeError,
    /jobvt must be one of 'A', 'S', 'N'/,
  ],
  [
    () => lapack.zunmqr('L', 'T', 1, 1, 1, a, 1, tau, s, 1),
    TypeError,
    /trans must be one of 'N', 'C'/,
  ],
  [() => lapack.dormqr('R', 'T', 3, 1, 2, a, 3, tau, s, 3), ShapeError, /k must satisfy k ≤ n/],
  [() => lapack.dorgqr(2, 3, 1, a, 3, tau), ShapeError, /n must satisfy n ≤ m/],
  [() => lapack.dorgbr('P', 1, 3, 2, a, 3, tau), ShapeError, /m must satisfy/],
  [
    () => lapack.dlasdq('U', 2, 3, 0, 0, 0, s, tau, ...none, null, 1),
    RangeError,
    /sqre must be at most 1/,
  ],
  [
    () => lapack.dlasdq('U', 1, 3, 1, 0, 0, s, tau, a, 3, ...none),
    ShapeError,
    /ldvt must be at least 4/,
  ],
  [() => lapack.dbdsdc('U', 'P', 3, s, tau, ...none, a, ipiv), TypeError, /compq 'P'.*unusable/],
  [
    () => lapack.dgetri(3, a, 3, Int32Array.of(0, 1, 2)),
    RangeError,
    /ipiv must hold pivots from 1 to 3, but ipiv\[0\] is 0/,
  ],
  [
    () => lapack.dgetrs('N', 3, 1, a, 3, Int32Array.of(1, 2, 4), s, 3),
    RangeError,
    /ipiv\[2\] is 4/,
  ],
  [() => lapack.dgeqrf(3, 3, a, 3, a.subarray(6)), TypeError, /a and tau must not overlap/],
  [() => lapack.dgetrf(3, 3, a, 3, new Int32Array(a.buffer, 68, 1)), ShapeError, /ipiv needs/],
  [
    () => lapack.dgetrf(1, 1, a, 1, new Int32Array(a.buffer, 4)),
    TypeError,
    /a and ipiv must not overlap/,
  ],
  [() => lapack.dgeqrf(0, 2 ** 31 - 1, a, 1, tau), RangeError, /^lapack.dgeqrf: needs at least/],
])('refuses %s', (call, type, message) => {
  const before = structuredClone([a, s, tau, ipiv]);
  expect(call).toThrow(type);
  expect(call).toThrow(message);
  expect([a, s, tau, ipiv]).toEqual(before);
});

it.each([NaN, Infinity, -Infinity])('refuses %d, and names the argument', (value) => {
  const bad = doubles(9).fill(value, 1, 2);
  const calls = {
    a: () => lapack.dgesdd('N', 3, 3, bad, 3, s, ...none),
    b: () => lapack.zgetrs('N', 1, 1, a, 1, ipiv, bad, 1),
    e: () => lapack.dbdsqr('U', 3, 0, 0, 0, s, bad, ...none, null, 1),
    tau: () => lapack.dorgqr(3, 3, 3, a, 3, bad),
  };
  for (const [name, call] of Object.entries(calls)) {
    const error = errorOf(call);
    expect(error).toBeInstanceOf(LinAlgError);
    expect(error.code).toBe('NON_FINITE');
    expect(error.message).toContain(`${name}[1] is ${value}`);
  }
});

it('takes blocks of one array that interleave without sharing an entry', () => {
  const both = Float64Array.of(2, 0, 2, 4, 0, 4, 6, 8);
  expect(lapack.dgetrs('N', 2, 2, both, 4, ipiv, both.subarray(2), 4)).toBe(0);
  expect([...both]).toEqual([2, 0, 1, 1, 0, 4, 3, 2]);
});

it('takes typed arrays of another realm, and refuses a detached one', () => {
  const [x, pivots] = runInNewContext('[Float64Array.of(1, 2, 3, 4), new Int32Array(2)]');
  expect(lapack.dgetrf(2, 2, x, 2, pivots)).toBe(0);
  expect([...x, ...pivots]).toEqual([2, 0.5, 4, 1, 2, 2]);
  const gone = doubles(4);
  structuredClone(gone.buffer, { transfer: [gone.buffer] });
  expect(() => lapack.dgetrf(2, 2, gone, 2, pivots)).toThrow(/a needs a length .* but has 0/);
});

it('never lets LAPACK see an illegal argument', () => {
  const letters = {
    jobu: 'ASON',
    jobvt: 'ASON',
    jobz: 'ASON',
    vect: 'QP',
    uplo: 'UL',
    compq: 'NPI',
    side: 'LR',
    trans: 'NTC',
  };
  for (const [name, routine] of Object.entries(lapack)) {
    const parameters = errorOf(routine)
      .message.match(/arguments (.*), with/)[1]
      .split(', ');
    const Reals = /^[sc]/.test(name) ? Float32Array : Float64Array;
    const arbitraries = parameters.map((parameter) => {
      if (parameter in letters) return fc.constantFrom(...letters[parameter]);
      if (parameter === 'sqre') return fc.nat(1);
      if (parameter.startsWith('ld')) return fc.constantFrom(0, 1, 2, 3, 4, 4, 4, 4, 4);
      if (/^(m|k|n.*)$/.test(parameter)) return fc.nat(3);
      if (parameter.startsWith('i')) return fc.nat(3).map((pivot) => new Int32Array(4).fill(pivot));
      return fc.nat().map((seed) => new Reals(40).map(numbers(seed)));
    });
    let accepted = 0;
    for (const args of fc.sample(fc.tuple(...arbitraries), { seed: 4, numRuns: 300 })) {
      try {
        accepted += +(routine(...args) === 0);
      } catch (error) {
        expect(error.name, error.message).toMatch(/^(Type|Shape|Range)Error$/);
        expect(error.message).toContain(`lapack.${name}: `);
      }
    }
    expect(accepted, name).toBeGreaterThan(20);
  }
});

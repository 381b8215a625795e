// The merge of a divided SVD, against the Fortran and by its own residuals.
import { describe, expect, test } from 'vitest';
import { epsOf, isSingle, numbers, PREFIXES } from '../support/matrices.js';
import { argumentsOf, call, combinations, expectAsReference } from './fortran.js';

const range = (n) => Array.from({ length: n }, (_, i) => i);

describe.each(['float32', 'float64'])('%s', (dtype) => {
  const { reals } = argumentsOf(dtype);
  const name = `${PREFIXES[dtype]}lasd3`;
  const Storage = isSingle(dtype) ? Float32Array : Float64Array;
  const eps = epsOf(dtype);
  const square = (n, entry) =>
    Storage.from(range(n * n), (at) => entry(at % n, Math.floor(at / n)));

  /** The arguments for d and z, with `counts` vectors of each kind in u2 and vt2. */
  function argumentsFor(d, z, { middle, n, sqre, counts, places, u2, vt2 }) {
    const [k, m] = [d.length, n + sqre];
    return [
      ...[middle, n - middle - 1, sqre, k, reals(k), reals(k * k), k, Storage.from(d)],
      ...[reals(n * n), n, u2, n, reals(m * m), m, vt2, m],
      ...[Int32Array.from(places), Int32Array.from(counts), Storage.from(z), 0],
    ];
  }

  test.each([
    [[1, 1, 1], 0],
    [[2, 2, 0], 0],
    [[0, 3, 4], 2],
    [[5, 0, 1], 1],
    [[0, 0, 9], 0],
    [[20, 23, 3], 5],
  ])('is as the Fortran with %j vectors of each kind and %i deflated', (counts, deflated) => {
    const k = 1 + counts[0] + counts[1] + counts[2];
    const n = k + deflated;
    const middle = Math.floor(n / 2);
    const isZero = (entry, vector) =>
      vector > 0 &&
      (vector <= counts[0] ? entry > middle : vector <= counts[0] + counts[1] && entry <= middle);
    const random = numbers(k);
    for (const sqre of [0, 1]) {
      const u2 = square(n, (i, j) =>
        j === 0 || i === middle ? +(j === 0 && i === middle) : isZero(i, j) ? 0 : random(),
      );
      const vt2 = square(n + sqre, (i, j) => (isZero(j, i) ? 0 : random()));
      const places = range(k).map((i) => (i === 0 ? -7 : k - i + 1));
      const d = range(k).map((i) => (i === 0 ? 0 : (i + random() / 3) / k));
      const z = range(k).map((i) => ((-1) ** i * (2 + random())) / k);
      const args = argumentsFor(d, z, { middle, n, sqre, counts, places, u2, vt2 });
      expectAsReference(dtype, name, args, 10 * k, [5, 14]);
    }
  });

  // lasd2 deflates gaps and weights below about this.
  const least = 8 * eps;
  const SIZES = {
    even: () => 1,
    least: () => least,
    scattered: (random) => least ** Math.abs(random()),
    mixed: (random) => (random() > 0 ? 1 : least),
    rare: (random) => (random() > 0.9 ? 1 : least),
  };

  test.each([...combinations(Object.keys(SIZES), Object.keys(SIZES))])(
    'factors an arrow with %s gaps and %s weights',
    (gaps, weights) => {
      for (const k of [5, 6, 19, 58]) {
        const random = numbers(k);
        const d = [0];
        while (d.length < k) d.push(d.at(-1) + least + SIZES[gaps](random) / k);
        const z = range(k).map(() => Math.sign(random()) * (least + SIZES[weights](random) / 8));
        // The arrow's first row goes to row 1, the middle. The rest is the identity.
        const rowOf = (i) => (i < 2 ? 1 - i : i);
        const args = argumentsFor(d, z, {
          ...{ middle: 1, n: k, sqre: 0, counts: [0, 0, k - 1] },
          places: range(k).map((i) => i + 1),
          u2: square(k, (i, j) => +(i === rowOf(j))),
          vt2: square(k, (i, j) => +(i === j)),
        });
        const { 4: s, 8: u, 12: vt, 19: info } = call(name, args).after;
        expect(info[0]).toBe(0);
        const sum = (term) => range(k).reduce((total, p) => total + term(p), 0);
        const errors = [...combinations(range(k), range(k))].flatMap(([i, j]) => [
          sum((p) => u[i * k + p] * u[j * k + p]) - +(i === j),
          sum((p) => vt[i * k + p] * vt[j * k + p]) - +(i === j),
          sum((p) => u[p * k + rowOf(i)] * s[p] * vt[j * k + p]) -
            (i === 0 ? z[j] : i === j ? d[j] : 0),
        ]);
        expect(Math.max(...errors.map(Math.abs))).toBeLessThan((20 + k) * eps);
      }
    },
  );
});

// The merge of a divided tridiagonal eigenproblem, by residuals on spectra that crowd its roots.
import { diag, eigh, eye, matmul, array } from 'lnarray';
import { describe, expect, test } from 'vitest';
import { epsOf, numbers, peak } from '../support/matrices.js';

const n = 126;

/** The diagonal and the entry below it, for each row. */
const KINDS = {
  'glued Wilkinson': (i) => [Math.abs((i % 21) - 10), i % 21 === 20 ? 1e-5 : 1],
  'second difference': () => [2, -1],
  Clement: (i) => [0, Math.sqrt((i + 1) * (n - i - 1))],
  clustered: (_, eps, random) => [1 + 100 * eps * random(), 100 * eps * random()],
  'graded down': (i, eps, random) => [random(), random()].map((x) => x * eps ** ((4 * i) / n)),
  'graded up': (i, eps, random) => [random(), random()].map((x) => x * eps ** (4 - (4 * i) / n)),
};

describe.each(['float32', 'float64'])('%s', (dtype) => {
  test.each(Object.keys(KINDS))('%s', (kind) => {
    const [eps, random] = [epsOf(dtype), numbers(3)];
    const rows = Array.from({ length: n }, (_, i) => KINDS[kind](i, eps, random));
    const below = diag(array(rows.slice(0, -1).map(([, e]) => e)), { k: -1 });
    const a = diag(array(rows.map(([d]) => d)))
      .add(below)
      .add(below.t)
      .astype(dtype);
    const [w, v] = eigh(a);
    expect(peak(matmul(a, v).sub(v.mul(w.r)))).toBeLessThan(n * eps * peak(w));
    expect(peak(matmul(v.t, v).sub(eye(n)))).toBeLessThan(n * eps);
  });
});

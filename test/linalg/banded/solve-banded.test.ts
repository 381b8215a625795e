// solveBanded, for bands of each shape and badly scaled rows.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  expectSame,
  expectSolves,
  layoutsOf,
  randomArray,
  THRESHOLD,
} from '../../support/matrices.js';
import { bandOf, cut } from '../../support/banded.js';

describe.each(DTYPES)('%s', (dtype) => {
  test.each([
    [1, 1, 9],
    [2, 1, 9],
    [0, 0, 3],
    [0, 3, 5],
    [4, 4, 2],
    [1, 1, 1],
  ])('solveBanded with l = %i, u = %i, n = %i', (l, u, n) => {
    const a = cut(randomArray([2, n, n], dtype), l, u);
    const [ab, b] = [bandOf(a, l, u), randomArray([3, 1, n, 2], dtype, 2)];
    const x = ln.solveBanded([l, u], ab, b);
    expectSolves(a, x, b);
    for (const other of layoutsOf(ab)) expectSame(ln.solveBanded([l, u], other, b), x);
    expectSame(ln.solveBanded([l, u], ab.slice(1), b.slice(':', 0)), x.slice(':', 1));
  });
});

test('rows far apart in scale', () => {
  const ab = bandOf(
    ln.asarray([
      [1e300, 1e300],
      [1e-300, 2e-300],
    ]),
    1,
    1,
  );
  const error = ln.solveBanded([1, 1], ab, [3e300, 5e-300]).sub([1, 2]);
  expect(error.abs().max().item()).toBeLessThan(THRESHOLD * Number.EPSILON);
});

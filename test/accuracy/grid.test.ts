// Sizes crossed with kinds of matrix, dtypes and drivers, in the manner of LAPACK's own tests.
import { afterAll, describe, expect, test } from 'vitest';
import { DTYPES, IS_FULL, SAMPLED_DTYPES, THRESHOLD } from '../support/matrices.js';
import { kindsOf } from './kinds.js';
import { checksFor, measuresOf } from './ratios.js';

// The code changes after 4 and 16 (direct kernels), 25 (divide and conquer), 40 (recursive LU), 32,
// 64 and 96 (blocks), 75 (multishift QR), and where one side is 1.6 or 11/6 times the other.
const ORDERS = [0, 1, 2, 3, 4, 5, 16, 17, 25, 26];
const TALL = [
  [3, 0],
  [5, 1],
  [3, 2],
  [16, 5],
  [17, 16],
  [30, 26],
];
/** In the full run these get every third kind of matrix, and the next shape or dtype another third. */
const LARGE = [
  [46, 27],
  [27, 46],
  [70, 26],
  [26, 70],
  [49, 49],
  [65, 65],
  [76, 76],
  [98, 98],
  [101, 98],
  [50, 110],
  [110, 50],
];
const SMALL = [...ORDERS.map((n) => [n, n]), ...TALL, ...TALL.map(([m, n]) => [n, m])];

const worst = {};
afterAll(() => {
  if (process.env.LNARRAY_RATIOS) console.table(worst);
});

function expectSmallRatios(kinds) {
  const failures = [];
  for (const kind of kinds) {
    const measures = measuresOf(kind);
    for (const [call, check] of Object.entries(checksFor(...kind.a.shape))) {
      for (const [what, ratio] of [check(measures)].flat().flatMap(Object.entries)) {
        if (!(ratio < THRESHOLD)) failures.push(`${call}, ${kind.name}: ${what} ${ratio}`);
        const row = (worst[call] ??= {});
        row[what] = Math.max(row[what] ?? 0, Math.ceil(10 * ratio) / 10);
      }
    }
  }
  expect(failures).toEqual([]);
}

describe.each(SAMPLED_DTYPES)('%s', (dtype) => {
  test.each(SMALL)('%i by %i', (m, n) => expectSmallRatios(kindsOf(m, n, dtype)));

  test.runIf(IS_FULL).for(LARGE.map((shape, i) => [...shape, i]))('%i by %i', ([m, n, turn]) => {
    const first = turn + DTYPES.indexOf(dtype);
    expectSmallRatios(kindsOf(m, n, dtype).filter((_, i) => (i + first) % 3 === 0));
  });
});

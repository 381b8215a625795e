// The one computation that every way of loading the package is asked for.
import { expect } from 'vitest';

/** Source text that, with `array` and `svd` in scope, sets `outcome`. */
export const SMOKE = `
  const a = array([[3, 0], [4, 5]]);
  const { u, s, vh } = svd(a);
  const outcome = { s: s.toArray(), residual: u.mul(s.r).matmul(vh).sub(a).abs().max().item() };`;

/** Checks the `outcome` of SMOKE. */
export function expectSvd(outcome) {
  const tolerance = 10 * Math.sqrt(45) * Number.EPSILON;
  expect(outcome).toMatchObject({ s: [expect.any(Number), expect.any(Number)] });
  expect(Math.abs(outcome.s[0] - Math.sqrt(45))).toBeLessThan(tolerance);
  expect(Math.abs(outcome.s[1] - Math.sqrt(5))).toBeLessThan(tolerance);
  expect(outcome.residual).toBeLessThan(tolerance);
}

/** A whole program that prints the outcome, as an ES module and as CommonJS. */
export const SMOKE_ESM = `import { array, svd } from 'lnarray'; ${SMOKE} console.log(JSON.stringify(outcome));`;
export const SMOKE_CJS = SMOKE_ESM.replace(
  /import (.*?) from 'lnarray'/,
  "const $1 = require('lnarray')",
);

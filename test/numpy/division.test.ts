// Matrix division and lazy inverses, against NumPy.
import { gufuncs, lstsq, matldiv, matmul, matrdiv, pinv, rlstsq } from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import { divisorOf } from '../support/division.js';
import { DTYPES, epsOf, randomArray, THRESHOLD } from '../support/matrices.js';
import { correctDigits, hasNist, readRegression, REGRESSIONS } from '../support/nist.js';
import { py } from './python.js';

function expectClose(actual, expected, n) {
  const tolerance = THRESHOLD * n * epsOf(expected.dtype);
  assertAllClose(actual, expected, { rtol: tolerance, atol: tolerance, strict: true });
}

const SHAPES = [
  [1, 1],
  [5, 5],
  [9, 4],
  [4, 9],
  [60, 35],
  [35, 60],
];

describe.each(DTYPES)('%s', (dtype) => {
  describe.each(SHAPES)('%i by %i', (m, n) => {
    const [k, size] = [Math.min(m, n), Math.max(m, n)];
    const [b, c] = [randomArray([m, 3], dtype, 2), randomArray([3, n], dtype, 3)];

    test.each([k, Math.ceil(k / 2)])('lstsq and pinv at rank %i', (rank) => {
      const { a } = divisorOf([m, n], dtype, rank);
      const values = { a, b, c, rcond: size * epsOf(dtype) };
      const [x, residuals, found, s] = py('np.linalg.lstsq(a, b, rcond)', values);
      const ours = lstsq(a, b, { full: true });
      expectClose(ours.x, x, size);
      expectClose(ours.s, s, size);
      expect(ours.rank.item()).toBe(Number(found));
      if (residuals.size > 0) expectClose(ours.residuals, residuals, size);
      const pivoted = py("sla.lstsq(a, b, rcond, lapack_driver='gelsy')[0]", values);
      expectClose(lstsq(a, b, { driver: 'gelsy' }), pivoted, size);
      expectClose(rlstsq(c, a), py('np.linalg.lstsq(a.T, c.T, rcond)[0].T', values), size);
      expectClose(pinv(a), py('np.linalg.pinv(a, rcond)', values), size);
      if (rank < k) return;
      expectClose(lstsq(a, b, { driver: 'gels' }), x, size);
      expectClose(matldiv(a, b), x, size);
      expectClose(matrdiv(c, a), py('c @ np.linalg.pinv(a)', values), size);
    });

    test("LAPACK's factors from NumPy and SciPy are accepted", () => {
      const { a } = divisorOf([m, n], dtype);
      const [left, right] = py('p = np.linalg.pinv(a); p @ b, c @ p', { a, b, c });
      // The LQ factors of a are the conjugate transpose of the QR factors of aᴴ, with the same tau.
      const [h, tau] = py(
        m < n
          ? "(f, tau), _ = sla.qr(a.conj().T, mode='raw'); f.conj(), tau"
          : "(f, tau), _ = sla.qr(a, mode='raw'); f.T, tau",
        { a },
      );
      expectClose(gufuncs.qrLstsq(h, tau, b), left, size);
      expectClose(gufuncs.rqrLstsq(c, h, tau), right, size);
      if (m !== n) return;
      const [lu, piv] = py('sla.lu_factor(a)', { a });
      expectClose(gufuncs.luSolve(lu.t, piv, b), left, size);
      expectClose(gufuncs.rluSolve(c, lu.t, piv), right, size);
    });
  });

  test('a chain with lazy operands broadcasts as @ does', () => {
    const [a, p] = [divisorOf([3, 1, 4, 4], dtype).a, divisorOf([2, 6, 4], dtype).a];
    const [v, w] = [randomArray([4], dtype, 2), randomArray([6], dtype, 3)];
    const expected = py('(v[None] @ np.linalg.inv(a) @ np.linalg.pinv(p) @ w)[..., 0]', {
      a,
      p,
      v,
      w,
    });
    expectClose(matmul(v, a.inv, p.pinv, w), expected, 6);
  });
});

test.skipIf(!hasNist).each(REGRESSIONS)("%s comes within a digit of NumPy's", (name) => {
  const { a, b, certified } = readRegression(name);
  const theirs = correctDigits(py('np.linalg.lstsq(a, b, None)[0]', { a, b }), certified);
  expect(correctDigits(lstsq(a, b), certified)).toBeGreaterThanOrEqual(theirs - 1);
});

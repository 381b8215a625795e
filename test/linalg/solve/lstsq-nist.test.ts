// Least squares against NIST's certified regression coefficients.
import { lstsq } from 'lnarray';
import { expect, test } from 'vitest';
import { correctDigits, hasNist, readRegression, REGRESSIONS } from '../../support/nist.js';

test.skipIf(!hasNist).each(REGRESSIONS)('QR gives 8 digits of each coefficient of %s', (name) => {
  const { a, b, certified } = readRegression(name);
  for (const x of [lstsq(a, b, { driver: 'gels' }), a.pinv.factor({ method: 'qr' }).matmul(b)]) {
    expect(correctDigits(x, certified)).toBeGreaterThanOrEqual(8);
  }
});

// svd retries with gesvd when gesdd does not converge.
import { svd, svdvals } from 'lnarray';
import { describe, expect, test } from 'vitest';
import { HAS_OWN_BLAS } from '../../support/binary.js';
import { withFailures } from '../../support/forced.js';
import { DTYPES, expectSame, expectSvd, randomArray } from '../../support/matrices.js';

describe.each(DTYPES)('when gesdd fails, %s', (dtype) => {
  const a = randomArray([2, 30, 12], dtype);

  test('gesvd starts again from the input', async () => {
    expectSvd(a, await withFailures(1, () => svd(a)));
    expectSvd(a.t, await withFailures(1, () => svd(a.t, { fullMatrices: false })));
  });

  test('a named driver is not replaced, and a second failure is final', async () => {
    const failure = { code: 'NO_CONVERGENCE', indices: [[0]] };
    await expect(withFailures(1, () => svd(a, { driver: 'gesdd' }))).rejects.toMatchObject(failure);
    await expect(withFailures(2, () => svdvals(a))).rejects.toMatchObject(failure);
  });
});

// A failure is forced in the checked build, whose bits are those of our own BLAS.
test.runIf(HAS_OWN_BLAS)(
  'a large matrix with no native copy is staged again for gesvd',
  async () => {
    const a = randomArray([2, 2100, 125]);
    const options = { fullMatrices: false } as const;
    const retried = await withFailures(1, () => svd(a, options));
    const expected = [svd(a.slice(0), { ...options, driver: 'gesvd' }), svd(a.slice(1), options)];
    expected.forEach((parts, i) => {
      [...parts].forEach((part, k) => expectSame([...retried][k].slice(i), part));
    });
    const failure = { code: 'NO_CONVERGENCE' };
    await expect(withFailures(2, () => svd(a.slice(0), options))).rejects.toMatchObject(failure);
  },
);

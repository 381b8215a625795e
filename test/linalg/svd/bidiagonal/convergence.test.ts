// What the bidiagonal SVD does when a driver does not converge.
import { bdsdc, bdsqr, lapack, lasdq, LinAlgError } from 'lnarray';
import { describe, expect, it } from 'vitest';
import { withFailures } from '../../../support/forced.js';
import { expectProduct, expectSame } from '../../../support/matrices.js';
import { randomBands } from './support.js';

describe('a failure to converge', () => {
  const [d, e] = randomBands(5);
  const failureOf = (count, call) => withFailures(count, call).catch((error) => error);

  it.each([
    ['bdsqr', 1, () => bdsqr(d, e, { computeUv: true })],
    ['bdsqr', 2, () => bdsqr(d, e)],
    ['lasdq', 1, () => lasdq(d, e, { c: d })],
    ['bdsdc', 1, () => bdsdc(d, e)],
    ['bdsdc', 2, () => bdsdc(d, e, { compq: 'N' })],
  ])('of %s says how many superdiagonals were left', async (name, count, call) => {
    const error = await failureOf(count, call);
    expect(error).toBeInstanceOf(LinAlgError);
    expect(error).toMatchObject({
      code: 'NO_CONVERGENCE',
      indices: [[]],
      message: `${name}: the iteration did not converge. 1 superdiagonal was left.`,
    });
  });

  it('of divide and conquer gives a bound', async () => {
    const error = await failureOf(1, () => bdsdc(...randomBands(60)));
    expect(error.message).toMatch(/At most \d+ superdiagonals were left\.$/);
  });

  it('of dqds is made good by the QR iteration', async () => {
    expectProduct((await withFailures(1, () => bdsqr(d, e))).s.r, bdsqr(d, e).s.r);
  });

  it('in a stack is named by its index, or gives NaN there alone', async () => {
    const bands = randomBands(30, 'float64', 0, [3]);
    const error = await failureOf(2, () => bdsqr(...bands, { computeUv: true }));
    expect(error.indices).toEqual([[0], [1]]);
    expect(error.message).toMatch(/1 superdiagonal was left in the first that failed\.$/);
    const run = () => bdsdc(...bands, { compq: 'P', onError: 'nan' });
    const [s, q, iq] = await withFailures(1, run);
    expect([...s.slice(0).toArray(), ...q.slice(0).toArray()].every(Number.isNaN)).toBe(true);
    expect(iq.slice(0).max().item()).toBe(0);
    expectSame(iq.slice('1:'), run().iq.slice('1:'));
  });

  it('is the info of a raw call', async () => {
    const [x, y, c] = [d, e, d].map((z) => z.toTypedArray());
    const call = () => lapack.dbdsqr('U', 5, 0, 0, 1, x, y, null, 1, null, 1, c, 5);
    expect(await withFailures(1, call)).toBe(1);
  });
});

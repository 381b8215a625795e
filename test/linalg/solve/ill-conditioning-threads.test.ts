// Ill-conditioning in the built package: through chunks on worker threads, and lnarray/async.
import { afterAll, expect, test, vi } from 'vitest';
import { later, ln, withoutSharedMemory } from '../../async/support.js';

ln.setNumThreads(2);
const emitted = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
afterAll(() => emitted.mockRestore());

const ILL = [[700], [1501], [2999]];
const a = ln.random.defaultRng(0).random([3000, 14, 14]).add(ln.eye(14).mul(9));
for (const index of ILL) a.set(index, ln.hilbert(14));
const b = ln.ones([14]);
const refusal = expect.objectContaining({ code: 'SINGULAR', indices: ILL });

test('the statuses come back from worker threads', async () => {
  await ln.init({ threads: 2 });
  expect(() => ln.inv(a, { illConditioned: 'throw' })).toThrow(refusal);
});

test("lnarray/async warns once, on the caller's thread, and rejects on request", async () => {
  await later.solve(a, b);
  await later.solve(a, b);
  ln.solve(a, b);
  const warning = [expect.stringMatching(/^solve: .*rcond.*\[700\]/), 'LinAlgWarning'];
  expect(emitted.mock.calls).toEqual([warning]);
  withoutSharedMemory();
  await expect(later.inv(a, { illConditioned: 'throw' })).rejects.toThrow(refusal);
  vi.unstubAllGlobals();
});

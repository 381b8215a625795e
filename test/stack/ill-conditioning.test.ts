// What becomes of the status of an ill-conditioned item.
import { describe, expect, it, vi } from 'vitest';
import { ones } from 'lnarray';
import { mergeFailures } from '../../src/ops/calls/call-sequence.js';
import { raiseFailures } from '../../src/stack/failures.js';
import { warnOnce } from '../../src/stack/warnings.js';
import { warningsOf } from '../support/warnings.js';

/** The status for an estimate of rcond, as ln_ill_conditioned in native/shim.h writes it. */
const illConditionedStatus = (rcond) => Math.min(16 + Math.round(-2 * Math.log2(rcond)), 255);

const ILL = illConditionedStatus(2e-18);
const outcome = { stack: [2, 2], statuses: Uint8Array.of(0, 0, ILL, illConditionedStatus(0)) };

describe('an ill-conditioned item', () => {
  it('gives one warning a function, with the estimate, the first index and the cure', () => {
    const messages = warningsOf(() => ['f', 'f', 'g'].forEach((fn) => raiseFailures(fn, outcome)));
    expect(messages).toHaveLength(2);
    expect(messages[0]).toMatch(/^f: .*about 2e-18\) at stack index \[1,0\].*lstsq/);
  });

  it('is ignored or refused on request', () => {
    expect(warningsOf(() => raiseFailures('f', outcome, { illConditioned: 'ignore' }))).toEqual([]);
    expect(() => raiseFailures('f', outcome, { illConditioned: 'throw' })).toThrow(
      expect.objectContaining({
        code: 'SINGULAR',
        indices: [
          [1, 0],
          [1, 1],
        ],
      }),
    );
  });

  it("becomes NaN if it is refused under onError: 'nan'", () => {
    const x = ones([2, 3, 2]).t;
    raiseFailures('f', { ...outcome, outputs: [x] }, { illConditioned: 'throw', onError: 'nan' });
    expect(x.toArray().flat(2)).toEqual([...Array(6).fill(1), ...Array(6).fill(NaN)]);
  });

  it('yields to a failure in another step', () => {
    const steps = [Uint8Array.of(ILL, 2, ILL), Uint8Array.of(1, ILL, ILL + 1)];
    const merged = mergeFailures(
      'f',
      [3],
      steps.map((statuses) => ({ stack: [3], statuses })),
    );
    expect([...merged.statuses!]).toEqual([1, 2, ILL + 1]);
  });
});

it('sends a warning to process.emitWarning, or else to the console', () => {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const log = vi.spyOn(console, 'warn').mockImplementation(() => {});
  warnOnce('first', 'first: text');
  vi.stubGlobal('process', {});
  warnOnce('second', 'second: text');
  vi.unstubAllGlobals();
  expect(emit.mock.calls).toEqual([['first: text', 'LinAlgWarning']]);
  expect(log.mock.calls).toEqual([['LinAlgWarning: second: text']]);
  vi.restoreAllMocks();
});

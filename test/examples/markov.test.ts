// The example on Markov chains, against explicit inverses.
import { inv, ones } from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { expect, test, vi } from 'vitest';
import { epsOf, multiply, THRESHOLD } from '../support/matrices.js';

test('examples/markov.mjs agrees with explicit inverses', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const { W, Q, xi, w, means, slopes } = await import('../../examples/markov.mjs');
  const lines = log.mock.calls.map(([line]) => line.trim().split(/ +/));
  log.mockRestore();

  const Z = inv(multiply(ones([w.size, 1]), xi.r).sub(W));
  const tolerance = THRESHOLD * w.size * epsOf('float64');
  const close = { rtol: tolerance, atol: tolerance, strict: true };
  assertAllClose(means, multiply(xi.r, Z, w.c).us, close);
  assertAllClose(slopes, multiply(xi.r, Z, Q, Z, w.c).us, close);
  // With equal rates the six states are equally likely, and the slope is their variance, 35/12.
  expect(lines[3]).toEqual(['1.0000', '2.5000', '2.9167']);
});

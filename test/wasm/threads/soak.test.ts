// Mixed calls on a pool whose cores are busy. `npm run test:soak` makes thousands.
import { spawn } from 'node:child_process';
import { setImmediate } from 'node:timers/promises';
import * as ln from 'lnarray';
import { expect, onTestFinished, test } from 'vitest';
import { numbers } from '../../support/matrices.js';
import { bitsOf, largeCalls, watchWorkers } from './support.js';

const COUNT = Number(process.env.LNARRAY_SOAK ?? 30);

test(`${COUNT} mixed calls keep their bits`, { timeout: 100_000 + 500 * COUNT }, async () => {
  watchWorkers();
  const calls = ['float64', 'complex64'].flatMap((dtype) => Object.values(largeCalls(dtype)));
  calls.push(() => ln.inv(ln.eye(3)));
  const expected = calls.map((call) => bitsOf(call()));
  // Two processes keep the cores busy. Each ends by itself once this process has gone.
  const busy = `for (;;) { process.kill(${process.pid}, 0); for (let i = 0; i < 1e8; i++); }`;
  const rivals = [0, 1].map(() => spawn(process.execPath, ['-e', busy], { stdio: 'ignore' }));
  onTestFinished(() => rivals.forEach((rival) => rival.kill()));
  const next = numbers(1);
  for (let i = 0; i < COUNT; i++) {
    if (i % 200 === 0) await ln.init({ threads: [3, 2, 8][(i / 200) % 3] });
    if (i % 20 === 0) await setImmediate();
    const which = Math.floor(Math.abs(next()) * calls.length);
    expect(bitsOf(calls[which]()).equals(expected[which]), `call ${i}`).toBe(true);
  }
});

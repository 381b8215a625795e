// Mixed calls on a pool whose cores are busy, and the threads and memory of a long-lived
// process. `npm run test:soak` makes thousands.
import { execFile, spawn } from 'node:child_process';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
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

const ROUNDS = Math.max(3, Math.round(COUNT / 100));
/** The program has up to 8 threads, and its largest call needs 150 MiB. */
const [WORKERS, MAX_MB] = [7, 512];

// The program uses dist/, and reads /proc.
test
  .skipIf(process.env.LNARRAY_BUILD || process.platform !== 'linux')
  .concurrent.for(['yields', 'never-yields'])(
  `${ROUNDS} rounds of a program that %s stay within bounds`,
  { timeout: 100_000 + 10_000 * ROUNDS },
  async (mode, { expect }) => {
    const program = fileURLToPath(new URL('soak-program.mjs', import.meta.url));
    const { stdout } = await promisify(execFile)(process.execPath, [program, mode, `${ROUNDS}`]);
    const seen = JSON.parse(stdout);
    // Each round starts one set of workers, and so does the program's last step.
    expect(seen.started).toBeGreaterThanOrEqual(WORKERS * ROUNDS);
    expect(seen.started).toBeLessThanOrEqual(WORKERS * (ROUNDS + 1 + seen.lapses));
    // One set may still be ending while the next starts.
    expect(seen.mostAlive).toBeLessThanOrEqual(2 * WORKERS);
    expect(seen.peakMB).toBeLessThan(MAX_MB);
    expect(seen.givenBackMB).toBeGreaterThan(100);
    expect(seen.aliveAtEnd).toBe(0);
  },
);

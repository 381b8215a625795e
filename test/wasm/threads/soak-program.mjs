// A long-lived program, for soak.test.ts. Each round loads lnarray afresh, changes the number of
// threads, and mixes small calls with some that cross 128 MiB. It prints what it saw as JSON.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import threads from 'node:worker_threads';

const [mode, rounds] = process.argv.slice(2);
const yields = mode === 'yields';
const seen = { started: 0, mostAlive: 0, lapses: 0 };

threads.Worker = class extends threads.Worker {
  constructor(...args) {
    super(...args);
    seen.started++;
  }
};

const status = (field) =>
  Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync('/proc/self/status', 'utf8'))[1]);
const megabytes = (field) => (status(field) * 1024) / 1e6;
const ownThreads = status('Threads');
const alive = () => status('Threads') - ownThreads;

function load() {
  const require = createRequire(import.meta.url);
  for (const path of Object.keys(require.cache)) delete require.cache[path];
  return require('lnarray');
}

let lastLarge = performance.now();

/** A product that needs about `mib` MiB. With one column, it has no use for threads. */
function product(ln, mib, columns = 8) {
  const result = ln.matmul(ln.broadcastTo(2, [1, 64 * mib, 2048]), ln.ones([2048, columns]));
  assert.equal(result.get(0, -1, -1), 4096);
  if (mib < 128) return;
  // On a slow machine the large heap can expire between two large calls, and its workers with it.
  seen.lapses += Math.floor((performance.now() - lastLarge) / 1500);
  lastLarge = performance.now();
}

/** Waits, in the way of this mode, until `isDone` or for at most 20 s. */
async function until(isDone, meanwhile) {
  for (let i = 0; i < 400 && !isDone(); i++) {
    if (yields) await setTimeout(50);
    else {
      meanwhile();
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    }
  }
}

let ln;
for (let round = 0; round < rounds; round++) {
  ln = load();
  const stack = ln.random.defaultRng(round).random([900, 9, 9]);
  for (const count of [8, 2, 5, 8]) {
    ln.setNumThreads(count);
    product(ln, count === 2 ? 85 : 148);
    if (count === 5) product(ln, 140, 1);
    for (let i = 0; i < 3; i++) ln.matmul(ln.ones([300, 300]), ln.ones([300, 300]));
    ln.svd(stack);
    seen.mostAlive = Math.max(seen.mostAlive, alive());
    if (yields) await setTimeout();
  }
}

const smallCalls = () => {
  for (let i = 0; i < 50; i++) ln.inv(ln.eye(8));
};
const held = megabytes('VmRSS');
const start = performance.now();
await until(() => held - megabytes('VmRSS') > 140, smallCalls);
seen.givenBackMB = held - megabytes('VmRSS');
seen.givenBackMs = performance.now() - start;

// New workers, which nothing but their own idleness ends.
ln.setNumThreads(8);
product(ln, 20);
await until(() => alive() === 0, smallCalls);
console.log(JSON.stringify({ ...seen, aliveAtEnd: alive(), peakMB: megabytes('VmHWM') }));

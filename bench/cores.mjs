// Finds out whether two threads get two whole cores, which on a shared machine comes and goes.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';

/** What a plain loop must gain from a second thread. */
export const LEAST_GAIN = 1.7;

/** Independent sums keep the adders full, so two hardware threads of one core gain little. */
function spin(turns) {
  let [a, b, c, d, e, f, g, h] = [0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5];
  for (let i = 0; i < turns; i++) {
    a += 0.25;
    b += 0.25;
    c += 0.25;
    d += 0.25;
    e += 0.25;
    f += 0.25;
    g += 0.25;
    h += 0.25;
  }
  return a + b + c + d + e + f + g + h;
}

if (!isMainThread) {
  parentPort.on('message', () => {
    let total = 0;
    for (let call = 0; call < 200; call++) total += spin(100_000);
    parentPort.postMessage(total);
  });
}

async function timeOn(workers) {
  const start = performance.now();
  for (const worker of workers) worker.postMessage(0);
  await Promise.all(workers.map((worker) => once(worker, 'message')));
  return performance.now() - start;
}

let pair;

/** Whether a plain loop gains `LEAST_GAIN` on two threads at this moment. */
export async function hasTwoCores() {
  if (!pair) {
    pair = [0, 1].map(() => new Worker(new URL(import.meta.url)));
    for (let i = 0; i < 3; i++) await timeOn(pair);
  }
  for (const worker of pair) worker.ref();
  const gain = (2 * (await timeOn(pair.slice(1)))) / (await timeOn(pair));
  for (const worker of pair) worker.unref();
  return gain >= LEAST_GAIN;
}

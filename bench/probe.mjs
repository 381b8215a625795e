// The measurements that need a fresh process: `probe.mjs FOLDER NAME` prints one, for the lnarray
// that is built in that folder.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { median } from './statistics.mjs';

const [folder, name] = process.argv.slice(2);
const load = (entry = 'index') => import(pathToFileURL(join(folder, `dist/esm/${entry}.js`)));

/** The package, and calls that use its threads in each way. */
async function threaded() {
  const ln = await load();
  const rng = ln.random.defaultRng(0);
  const [a, stack] = [rng.random([500, 500]), rng.random([2000, 16, 16])];
  return { ln, calls: [() => ln.svd(a), () => ln.matmul(a, a), () => ln.svd(stack)] };
}

/** Both entry points, and a matrix on which each is warm. */
async function offloaded(n, times) {
  const [ln, later] = await Promise.all([load(), load('async')]);
  const a = ln.random.defaultRng(0).random([n, n]);
  for (let i = 0; i < times; i++) await later.svd(a);
  return { ln, later, a };
}

async function timeOf(call) {
  const start = performance.now();
  await call();
  return performance.now() - start;
}

/** The peak resident MB of a process that makes one call, on one thread. */
async function peakOf(op, n) {
  const ln = await load();
  ln.setNumThreads(1);
  ln[op](ln.random.defaultRng(0).random([n, n]));
  return process.resourceUsage().maxRSS / 1000;
}

const PROBES = {
  /** The time of the first svd 500, with the default threads, over a warm one's on one thread. */
  async first() {
    const ln = await load();
    const a = ln.random.defaultRng(0).random([500, 500]);
    const first = await timeOf(() => ln.svd(a));
    ln.setNumThreads(1);
    const warm = [];
    for (let i = 0; i < 6; i++) warm.push(await timeOf(() => ln.svd(a)));
    return first / median(warm.slice(3));
  },

  svdPeak: () => peakOf('svd', 2000),
  invPeak: () => peakOf('inv', 3000),

  /** The longest gap between turns of the event loop during a first asynchronous svd 1000, in ms. */
  async stall() {
    const { later, a } = await offloaded(1000, 0);
    let [last, longest] = [performance.now(), 0];
    const tick = () => {
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    };
    const timer = setInterval(tick, 1);
    await later.svd(a);
    tick();
    clearInterval(timer);
    return longest;
  },

  /** The best time of an asynchronous svd 1000 over that of a synchronous one, in turns. */
  async overhead() {
    const { ln, later, a } = await offloaded(1000, 1);
    const best = [Infinity, Infinity];
    for (let i = 0; i < 14; i++) {
      best[i % 2] = Math.min(best[i % 2], await timeOf(() => [later, ln][i % 2].svd(a)));
    }
    return best[0] / best[1];
  },

  /** The mean milliseconds of an asynchronous 3x3 svd. */
  async trip() {
    const { later, a } = await offloaded(3, 1000);
    const count = 2000;
    const calls = async () => {
      for (let i = 0; i < count; i++) await later.svd(a);
    };
    return (await timeOf(calls)) / count;
  },

  /** The MB by which resident memory grows over 10,000 asynchronous calls, after 20,000 others. */
  async leak() {
    const { later, a } = await offloaded(3, 10_000);
    const { signal } = new AbortController();
    const resident = [];
    for (let round = 0; round < 2; round++) {
      for (let i = 0; i < 10_000; i++) await later.svd(a, { signal, onProgress() {} });
      globalThis.gc();
      await setTimeout(200);
      resident.push(process.memoryUsage().rss);
    }
    return Math.max(resident[1] - resident[0], 0) / 1e6;
  },

  /** Milliseconds from an abort in the middle of svd 2000 until the process has stopped computing. */
  async abort() {
    const { ln, later } = await offloaded(300, 1);
    const controller = new AbortController();
    const a = ln.random.defaultRng(0).random([2000, 2000]);
    const call = later.svd(a, { signal: controller.signal }).catch(() => {});
    await setTimeout(1000);
    return timeOf(async () => {
      controller.abort();
      await call;
      for (let used = Infinity; used > 1000;) {
        const before = process.cpuUsage();
        await setTimeout(10);
        used = process.cpuUsage(before).user;
      }
    });
  },

  /** The worst ratio of mean times, in turns of half a second, beside three spinning processes. */
  async busy() {
    const { ln, calls } = await threaded();
    const spin = `for (;;) { process.kill(${process.pid}, 0); for (let i = 0; i < 1e8; i++); }`;
    const rivals = [0, 1, 2].map(() => spawn(process.execPath, ['-e', spin], { stdio: 'ignore' }));
    const times = calls.map(() => [0, 0]);
    for (let round = 0; round < 8; round++) {
      await ln.init({ threads: 1 + (round % 2) });
      calls.forEach((call, i) => {
        call();
        const start = performance.now();
        let count = 0;
        for (; performance.now() - start < 500; count++) call();
        if (round > 1) times[i][round % 2] += (performance.now() - start) / count;
      });
    }
    for (const rival of rivals) rival.kill();
    return Math.max(...times.map(([one, two]) => two / one));
  },

  /** The percentage of a core that the process takes while its workers have nothing to do. */
  async idle() {
    const { ln, calls } = await threaded();
    await ln.init({ threads: 4 });
    for (const call of calls) call();
    await setTimeout(1000);
    const before = process.cpuUsage();
    await setTimeout(2000);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 2e4;
  },

  /** The MB of resident memory that each of six more workers adds, once they have worked. */
  async worker() {
    const { ln, calls } = await threaded();
    const resident = [];
    for (const threads of [2, 8]) {
      await ln.init({ threads });
      for (let i = 0; i < 5; i++) for (const call of calls) call();
      globalThis.gc();
      await setTimeout(200);
      resident.push(process.memoryUsage().rss);
    }
    return (resident[1] - resident[0]) / 6e6;
  },

  /** Milliseconds from the import to the first result. */
  async import(entry) {
    const start = performance.now();
    const { array, solve } = await load(entry);
    solve(array([2, 1, 0, 1, 3, 1, 0, 1, 4], { shape: [3, 3] }), [1, 2, 3]).toArray();
    return performance.now() - start;
  },

  size: () => gzipSync(readFileSync(join(folder, 'dist/lnarray.wasm')), { level: 9 }).length / 1000,

  slim: () => PROBES.import('slim'),

  /** Milliseconds for each MB that the system takes to supply new memory. */
  touch() {
    const megabytes = 50;
    const bytes = new Uint8Array(megabytes * 1e6);
    const [first, again] = [1, 2].map((value) => {
      const start = performance.now();
      bytes.fill(value);
      return performance.now() - start;
    });
    return (first - again) / megabytes;
  },

  /** MiB by which the WebAssembly memory grows while stacks of a million pass through it. */
  async heap() {
    const memories = [];
    WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(...args) {
        super(...args);
        const { memory } = this.exports;
        if (memory) memories.push({ memory, initial: memory.buffer.byteLength });
      }
    };
    const ln = await load();
    ln.setNumThreads(1);
    const { uniform } = await import('./data.mjs');
    const { data, shape } = uniform([1_000_000, 3, 3], 'float64', 1);
    const a = ln.array(data, { shape });
    ln.solve(a, a);
    for (const op of ['inv', 'det', 'qr', 'svd']) ln[op](a);
    if (memories.length === 0) throw new Error('saw no WebAssembly instance being made.');
    const growths = memories.map(({ memory, initial }) => memory.buffer.byteLength - initial);
    return Math.max(...growths) / 2 ** 20;
  },
};

console.log(JSON.stringify(await PROBES[name]()));

// The pool in a process of its own: its default, its end, and the memory that it holds.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import * as ln from 'lnarray';
import { coreShape, sample, STACKED } from '../calls.mjs';
import { assertUsable, DTYPES, MiB, refusalOf, settledMemory, watchInstances } from './support.mjs';

const LARGE = `const ln = require('lnarray');
  const trace = ln.trace(ln.inv(ln.eye(400).mul(2))).item();
  const outcome = { trace, ...ln.threadInfo() };`;

function outcomeUnder(flags, threads) {
  const env = { ...process.env, LNARRAY_NUM_THREADS: threads };
  const args = [...flags, '--no-warnings', '-e', `${LARGE} console.log(JSON.stringify(outcome));`];
  return JSON.parse(execFileSync(process.execPath, args, { env }));
}

export function workersLetTheProcessEnd() {
  assert.deepEqual(outcomeUnder([], '3'), {
    trace: 200,
    threads: 3,
    reason: 'set by LNARRAY_NUM_THREADS',
  });
  assert.match(outcomeUnder([], '').reason, /cores|quota|at most 8/);
}

export function thePermissionModelMeansOneThread() {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const { reason, ...rest } = outcomeUnder([flag, '--allow-fs-read=*'], '2');
  assert.deepEqual(rest, { trace: 200, threads: 1 });
  assert.match(reason, /--allow-worker/);
}

export async function aWorkerHasOneThreadByDefault() {
  const code = `${LARGE} require('node:worker_threads').parentPort.postMessage(outcome);`;
  const [{ reason, ...rest }] = await once(
    new Worker(code, { eval: true, env: {}, execArgv: [] }),
    'message',
  );
  assert.deepEqual(rest, { trace: 200, threads: 1 });
  assert.match(reason, /inside a worker/);
}

/** Threads, chunks and async calls under `ulimit -v`. Gives the `threadInfo` that they ended with. */
function outcomeWithin(gib, flags = []) {
  const code = `const ln = require('lnarray');
    ln.setNumThreads(8);
    ln.matmul(ln.ones([300, 300]), ln.ones([300, 300]));
    for (let i = 0; i < 20; i++) ln.svd(ln.random.defaultRng(0).random([900, 9, 9]));
    if (${gib} > 30) {
      ln.expm(ln.eye(3));
      const { det } = require('lnarray/async');
      Promise.all([1, 2, 3, 4].map((x) => det([[x]])));
    }
    console.log(JSON.stringify(ln.threadInfo()));`;
  const limited = ['-c', `ulimit -v ${gib * 2 ** 20} && exec "$@"`, 'sh', process.execPath];
  return JSON.parse(execFileSync('sh', [...limited, ...flags, '-e', code]));
}

export function threadsKeepWithinTheAddressSpace() {
  if (process.platform !== 'linux') return;
  const reason = 'no more fit in the limit on virtual memory (ulimit -v)';
  assert.deepEqual(outcomeWithin(12), { threads: 1, reason });
  assert.deepEqual(outcomeWithin(16), { threads: 1, reason });
  assert.deepEqual(outcomeWithin(6, ['--disable-wasm-trap-handler']), { threads: 1, reason });
  const { threads } = outcomeWithin(80);
  assert(threads > 1 && threads < 8);
  assert.equal(outcomeWithin(200).threads, 8);
}

/** A product that is quick, but needs about 190 MiB. */
function hugeProduct(value) {
  assert.equal(
    ln.matmul(ln.broadcastTo(value, [6000, 4000]), ln.ones([4000, 8])).get(-1, -1),
    4000 * value,
  );
}

export async function sharedMemoryIsGivenBack() {
  await ln.init({ threads: 2 });
  const before = await settledMemory();
  hugeProduct(1);
  assert(process.memoryUsage().rss - before.rss > 150 * MiB);
  // A large heap is kept for 1.5 s after its last use.
  await setTimeout(2000);
  assert((await settledMemory()).rss - before.rss < 50 * MiB);
  assertUsable();
  assert.equal(ln.threadInfo().threads, 2);
}

/** This loop never yields. */
export function sharedMemoryDoesNotPileUp() {
  ln.setNumThreads(2);
  for (let i = 0; i < 8; i++) hugeProduct(i);
  assert(process.memoryUsage().rss < 700 * MiB);
}

/** A worker can start in the middle of a call, and its instance writes the initial data again. */
export async function callsLeaveTheInitialDataAsItWas() {
  const module = new WebAssembly.Module(
    readFileSync(new URL(import.meta.resolve('lnarray/lnarray.wasm'))),
  );
  const initial = new Uint8Array(new WebAssembly.Instance(module).exports.memory.buffer);
  const instances = watchInstances();
  ln.setNumThreads(1);
  await ln.init(module);
  for (const dtype of DTYPES) {
    for (const { operands, variants, call } of STACKED) {
      const inputs = operands.map((x) => sample(x, coreShape(x, { m: 40, n: 40, r: 2 }), dtype, 1));
      for (const variant of variants) refusalOf(() => call(...inputs, variant));
    }
  }
  const now = new Uint8Array(instances.memory.deref().buffer);
  assert(initial.some((byte) => byte !== 0));
  assert.equal(
    initial.findIndex((byte, i) => byte !== 0 && byte !== now[i]),
    -1,
  );
}

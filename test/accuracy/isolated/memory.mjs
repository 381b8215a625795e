// Memory stays flat, and is given back.
import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import * as ln from 'lnarray';
import { arraysOf, coreShape, sample, STACKED } from '../calls.mjs';
import { assertUsable, DTYPES, MiB, refusalOf, settledMemory, watchInstances } from './support.mjs';

export function aMillionSmallMatrices() {
  const instances = watchInstances();
  assertUsable();
  const before = instances.heap();
  const a = ln.random.defaultRng(1).random([1e6, 3, 3]);
  const last = a.slice(-1);
  for (const f of [ln.inv, ln.det, (x) => ln.solve(last, x), (x) => ln.qr(x).r]) {
    assert.deepEqual(f(a).slice(-1).toArray(), f(last).toArray());
  }
  assert.equal(instances.count, 1);
  assert(instances.heap() - before < 16 * MiB);
}

export async function aHundredThousandMixedCalls() {
  const instances = watchInstances();
  const calls = STACKED.flatMap(({ operands, variants, call }, i) =>
    [0, NaN, 1, 1].map((factor, j) => {
      const sizes = { m: 3, n: 2 + j, r: 2 };
      const inputs = operands.map((x) => sample(x, coreShape(x, sizes), DTYPES[(i + j) % 4], j));
      inputs[0] = inputs[0].mul(factor);
      return () => call(...inputs, variants[j % variants.length]);
    }),
  );
  const tall = ln.zeros([100_000, 2]);
  calls.push(
    () => ln.svd(tall),
    () => ln.solve(tall, tall),
    () => ln.svd(tall, false),
  );
  const outcomeOf = (call) => {
    let result;
    return refusalOf(() => (result = call()))?.message ?? arraysOf(result).map(({ data }) => data);
  };
  const first = calls.map(outcomeOf);
  assert(first.filter((outcome) => typeof outcome === 'string').length > calls.length / 5);
  const run = async (count) => {
    for (let i = 0; i < count; i++) outcomeOf(calls[(i * 7919) % calls.length]);
    return { ...(await settledMemory()), heap: instances.heap() };
  };
  const before = await run(20_000);
  const after = await run(80_000);
  assert.equal(instances.count, 1);
  assert.equal(after.heap, before.heap);
  assert(after.heapUsed - before.heapUsed < 2 * MiB, `${after.heapUsed - before.heapUsed}`);
  assert(after.arrayBuffers - before.arrayBuffers < MiB / 4);
  assert.deepEqual(calls.map(outcomeOf), first);
}

export async function hugeCallsGiveTheirMemoryBack() {
  const instances = watchInstances();
  assertUsable();
  const before = await settledMemory();
  const n = 5000;
  const product = ln.matmul(ln.broadcastTo(1, [n, n]), ln.ones([n]));
  assert.equal(product.min().item(), n);
  assert(process.memoryUsage().rss - before.rss > 150 * MiB);
  // A large heap is kept for 1.5 s after its last use.
  await setTimeout(2000);
  assert((await settledMemory()).rss - before.rss < 50 * MiB);
  assert.equal(instances.memory.deref(), undefined);
  assertUsable();
}

/** The process may have 1 GiB, and this loop never yields. */
export function hugeCallsDoNotPileUp() {
  const n = 4200;
  for (let i = 0; i < 12; i++) {
    assert.equal(ln.matmul(ln.broadcastTo(i, [n, n]), ln.ones([n])).get(-1), i * n);
  }
}

export function aStackOverflowInTheMiddleOfACall() {
  const a = ln.random.defaultRng(1).random([30, 30]);
  const expected = ln.svd(a).u.data;
  let overflows = 0;
  // On the way back up from an overflow, each try gets a little further into the call.
  const descend = () => {
    try {
      return descend();
    } catch {
      overflows++;
      return ln.svd(a);
    }
  };
  assert.deepEqual(descend().u.data, expected);
  assert(overflows > 1);
  assertUsable();
}

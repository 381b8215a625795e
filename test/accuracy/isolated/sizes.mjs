// Calls near and past the limits on size.
import assert from 'node:assert/strict';
import * as ln from 'lnarray';
import { arraysOf, coreShape, dtypeFor, OTHERS, STACKED } from '../calls.mjs';
import { assertUsable, GiB, guarded, refusalOf, watchInstances } from './support.mjs';

/** An array of any shape that takes no memory. */
const repeated = (shape, dtype = 'float64') => ln.broadcastTo(ln.zeros([], { dtype }), shape);

const SIZE_NEEDED = /needs (at least |about )?[\d.e+]+ [GT]iB|limit on a length/;

export function hugeStacksOfNothing() {
  const stacks = [[1e9], [1e9, 1e9], [1e9, 0], [0, 1e9]];
  for (const { name, operands, variants, call } of STACKED) {
    for (const [options, stack] of variants.flatMap((x) => stacks.map((y) => [x, y]))) {
      const sizes = stack.includes(0) ? { m: 3, n: 3, r: 3 } : { m: 0, n: 0, r: 0 };
      const inputs = operands.map((x) =>
        repeated(
          [...(x.kind === 'lone' ? [] : stack), ...coreShape(x, sizes)],
          dtypeFor(x, 'float64'),
        ),
      );
      guarded(`${name} ${JSON.stringify(options)} on ${stack}`, () => {
        const error = refusalOf(() => {
          for (const { shape } of arraysOf(call(...inputs, options))) {
            assert.deepEqual(shape.slice(0, stack.length), stack);
          }
        });
        if (stack.includes(0)) assert.ifError(error);
        else if (error instanceof RangeError) assert.match(error.message, SIZE_NEEDED);
      });
    }
  }
}

export function hugeMatricesOfNothing() {
  const sides = [0, 1, 2e9, 2 ** 40];
  const sizings = sides.flatMap((m) => sides.flatMap((n) => sides.map((r) => ({ m, n, r }))));
  for (const { name, operands, variants, call } of STACKED) {
    for (const options of variants) {
      guarded(`${name} ${JSON.stringify(options)}`, () => {
        for (const sizes of sizings) {
          const inputs = operands.map((x) => repeated(coreShape(x, sizes), dtypeFor(x, 'float64')));
          refusalOf(() => call(...inputs, options));
        }
      });
    }
  }
  assertUsable();
}

export function hugeBroadcastViews() {
  for (const { name, operands, variants, call } of STACKED) {
    if (name === 'diagonal') continue;
    for (const options of variants) {
      const shapeOf = (x) => [
        ...(x.kind === 'lone' ? [] : [2e9]),
        ...coreShape(x, { m: 3, n: 3, r: 3 }),
      ];
      const inputs = operands.map((x) => repeated(shapeOf(x), dtypeFor(x, 'float64')));
      guarded(`${name} ${JSON.stringify(options)}`, () =>
        assert.throws(() => call(...inputs, options), { name: 'RangeError', message: SIZE_NEEDED }),
      );
    }
  }
  const shapes = [
    [1e9, 0, 0],
    [1e9, 0],
    [0, 1e9],
    [1e12, 1e12, 0],
    [1e9, 3, 3],
    [1e9, 1e9],
    [1e12],
  ];
  const all = { ...OTHERS, toArray: (a) => a.toArray(), toJSON: JSON.stringify, toString: String };
  for (const [name, call] of Object.entries(all)) {
    for (const shape of shapes) {
      // To keep to NumPy's stream, this draws a number for each row, even an empty one.
      if (name === 'permutation' && shape[0] === 1e9 && shape.includes(0)) continue;
      guarded(`${name} on ${shape}`, () => refusalOf(() => call(repeated(shape))));
    }
  }
  const lone = ln.array([
    [1, 2],
    [3, 4],
  ]);
  const many = guarded('svd', () => ln.svdvals(ln.broadcastTo(lone, [1e7 + 1, 2, 2])));
  assert.deepEqual(many.slice(-1).toArray(), ln.svdvals(lone).toArray());
  const rows = ln.broadcastTo([1, 2, 6], [1e12, 3]);
  const reduced = guarded('reductions', () => [rows.sum(), rows.mean(), rows.max(), rows.min()]);
  assert.deepEqual(reduced.map(Number), [9e12, 3, 6, 1]);
  assertUsable();
}

export function pastTheLimits() {
  const instances = watchInstances();
  const refused = [
    [() => ln.svd(ln.zeros([100_000, 2])), /^svd: needs at least 74\.5\d* GiB.*limit is 4 GiB/],
    [() => ln.det(repeated([20_000, 20_000])), /^det: needs at least 5\.9\d* GiB/],
    [() => ln.svdvals(repeated([2 ** 31, 1])), /^svdvals: .*limit on a length is 2147483647/],
    // LAPACK's own count of this workspace overflows. With no right-hand side, a is taken whole.
    [
      () =>
        ln.lstsq(repeated([1, 7e7], 'float32'), repeated([1, 0], 'float32'), {
          driver: 'gelsy',
          full: true,
        }),
      /^lstsq: needs at least 9\.\d+ GiB/,
    ],
    [() => ln.zeros([2 ** 29 + 1]), /^zeros: .*needs 4 GiB, but the limit is 4 GiB/],
    [() => ln.inv(repeated([1e8, 3, 3])), /^inv: .*needs 6\.706 GiB/],
    [() => ln.zeros(Array(65).fill(1)), /^zeros: .*at most 64 axes/],
    [() => ln.zeros(Array(64).fill(1)).c, /at most 64 axes/],
    [() => ln.lapack.dgetrf(2 ** 31, 0, null, 1, null), /^lapack.dgetrf: m must be at most/],
  ];
  // Each instance reserves gigabytes of address space, so a refusal must not cost one.
  for (let round = 0; round < 500; round++) {
    for (const [call, message] of refused) assert.throws(call, { name: 'RangeError', message });
    assertUsable();
  }
  assert.equal(instances.count, 1);

  const nest = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 4);
  assert.equal(ln.inv(nest(64)).item(), 0.25);
  assert.equal(ln.inv(nest(64)).ndim, 64);
  for (const depth of [65, 100_000]) assert.throws(() => ln.inv(nest(depth)), /limit of 64 axes/);
}

/** The process may have 1 GiB. */
export function pastTheMemoryAvailable() {
  for (const call of [
    () => ln.det(repeated([12_000, 12_000])),
    () => ln.inv(repeated([3e7, 3, 3])),
    () => ln.zeros([2 ** 28]),
  ]) {
    assert.throws(call, { name: 'RangeError', message: /needs .*2(\.\d+)? GiB.* not available/ });
    assertUsable();
  }
}

/** a is staged in the first 1.2 GiB of the heap, so its workspace crosses 2 GiB and b's is beyond. */
export function aHeapPast2GiB() {
  const instances = watchInstances();
  const n = 12_500;
  // a(i, j) = band[n - 1 - i + j]: 2 on the diagonal, and -2 beside it.
  const band = new Float64Array(2 * n - 1);
  band.set([2, -2], n - 1);
  const a = { data: band, shape: [n, n], stride: [-1, 1], offset: n - 1 };
  const x = ln.solveTriangular(a, ln.full([n], 2));
  assert(instances.heap() > 2.3 * GiB);
  assert.deepEqual(x.data, ln.arange(n, 0, -1).data);
}

/** Here the staged b and x lie past 2^31, where an int32 address is negative. */
export function stagingPast2GiB() {
  const instances = watchInstances();
  const n = 16_500;
  const ramp = ln.arange(2 * n);
  // a(i, j) = i + j.
  const x = ln.matmul({ data: ramp.data, shape: [n, n], stride: [1, 1] }, ln.ones([n]));
  assert(instances.heap() > 2 * GiB);
  assert.deepEqual(
    x.data,
    ln
      .arange(n)
      .mul(n)
      .add((n * (n - 1)) / 2).data,
  );
}

export function millionsOfFailures() {
  const error = refusalOf(() => ln.inv(ln.zeros([1000, 1000, 2, 2])));
  assert.equal(error.indices.length, 1e6);
  assert.deepEqual(error.indices.at(-1), [999, 999]);
  assert.match(error.message, /^inv: .{0,100} and 999995 more\. .{0,100}$/);
  const more = refusalOf(() => ln.det(ln.broadcastTo(NaN, [1e7, 1, 1])));
  assert.equal(more.indices.length, 2 ** 20);
  assert.match(more.message, /and 9999995 more/);
  assertUsable();
}

// lnarray/async gives what lnarray does: the same bits, classes and errors.
import { Matrix } from 'ml-matrix';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as linalg from '../../src/linalg/index.js';
import { expectSame, later, ln, runners, withoutSharedMemory } from './support.js';

const rng = ln.random.defaultRng(0);
const same = (call) => expectSame(call, ln, later);
const square = rng.random([2, 4, 4]);
const positive = square.matmul(square.t).add(ln.eye(4));

ln.setNumThreads(2);
afterEach(() => vi.unstubAllGlobals());

test('every function is there, and does what its synchronous form does', async () => {
  const names = Object.keys(linalg).filter((name) => name !== 'linearOperator');
  expect(Object.keys(later).sort()).toEqual(names.sort());
  const paths = names.flatMap((name) =>
    typeof ln[name] === 'function' ? [[name]] : Object.keys(ln[name]).map((key) => [name, key]),
  );
  for (const path of paths) {
    for (const count of [1, 2, 3, 4]) {
      const args = Array(count).fill(positive);
      await same((api) => path.reduce((from, key) => from[key], api)(...args));
    }
  }
});

test('every form of argument and result passes to and from a worker', async () => {
  const [a, wide] = [square.slice(0), rng.random([300, 300])];
  const z = a.add(a.t.mul({ re: 0, im: 1 }));
  for (const call of [
    (api) => api.svd(z.astype('complex64'), { computeUv: 'u' }),
    (api) => api.eigh(a, { b: positive }),
    (api) => api.bdsqr([1, 2], new Float32Array([3])),
    (api) => api.solve(new Matrix(a.toArray()), Buffer.from([1, 2, 3, 4])),
    (api) => api.det({ data: [1, 2, 3, 4], shape: [2, 2] }),
    (api) => api.kron(a, { re: 1, im: 2 }),
    (api) => api.multiDot([a, z.toArray(), a.t]),
    (api) => api.matrixPower(a, -3n),
    (api) => api.matmul(a.inv.factor().t.mul(2), z, a.pinv),
    (api) => api.matmul(a.inv, a.inv),
    (api) => api.matmul(wide, wide.t),
    (api) => api.norm(wide.slice('::-3', '5:250:7').t, { axis: null }),
    (api) => api.trace(wide.slice('::-1', ':40')),
    (api) => api.svdvals(ln.broadcastTo(wide.slice(':3', '::-100'), [5, 3, 3])),
    (api) => api.einsum('...ij,jk', square, z),
    (api) => api.solveBanded([1, 2], a, a.slice(0)),
    (api) => api.svds(wide, { k: 2 }),
    (api) => api.qr(ln.zeros([0, 3, 2])),
    (api) => api.inv([[1, 2], [3]]),
    (api) => api.inv(Array(1e8)),
    (api) => api.svd(a, { fullMatrics: false }),
    (api) => api.svd(),
  ]) {
    await same(call);
  }
});

describe.each([
  ['with shared memory', () => {}, 'call'],
  ['without it', withoutSharedMemory, 'part'],
])('a long stack, %s', (_, prepare, kind) => {
  const a = rng.random([3, 401, 12, 12]);
  const broken = a.copy();
  broken.set([0, 5], 0);
  broken.set([2, 400], 0);
  broken.set([2, 7, 0, 0], NaN);

  test('has the same bits, and is shared', async () => {
    prepare();
    for (const runner of runners) runner.requests.length = 0;
    await same((api) => api.svd(a));
    const requests = runners
      .flatMap(({ requests }) => requests)
      .filter((request) => request.kind === kind);
    expect(requests.map(({ threads }) => threads)).toEqual(kind === 'call' ? [2] : [1, 1]);
    await same((api) => api.polar(a.swapaxes(0, 1).t));
    await same((api) => api.lstsq(a.slice(':', ':1'), a.slice(0), { full: true }));
    await same((api) => api.lstsq(a, a.slice(0, 0, 0)));
    await same((api) => api.expm(a.slice(null, 0)));
    await same((api) => api.svds(a.slice(0), { k: 2 }));
    await same((api) => api.sqrtm(a.slice(0), { output: 'complex' }));
    await same((api) => api.eigvals(a.slice(0, '::-1').astype('float32')));
  });

  test('has its failures counted in the whole stack', async () => {
    prepare();
    await same((api) => api.svdvals(broken));
    await same((api) => api.pinv(broken, { onError: 'nan' }));
    await same((api) => api.matldiv(broken, a, { checkFinite: false }));
    await same((api) => api.inv(broken));
    const error = await later.eigvals(broken).catch((error) => error);
    expect(error).toBeInstanceOf(ln.LinAlgError);
    expect(error).toMatchObject({ code: 'NON_FINITE', indices: [[2, 7]] });
  });

  test('reports progress that rises to the total', async () => {
    prepare();
    const onProgress = vi.fn();
    await later.polar(a, { onProgress });
    const counts = onProgress.mock.calls.map(([done]) => done);
    expect(counts).toEqual([...new Set(counts)].sort((x, y) => x - y));
    expect([counts[0], counts.at(-1)]).toEqual([0, 1203]);
    expect(onProgress.mock.calls.every(([, total]) => total === 1203)).toBe(true);
  });
});

test('inputs are read at the call, and are neither changed nor detached', async () => {
  const [a, b] = [rng.random([100, 100]), Array(100).fill(1)];
  const expected = ln.solve(a, b);
  const call = later.solve(a, b);
  a.data.fill(7);
  b[0] = 7;
  expect((await call).data).toEqual(expected.data);
  expect(a.data).toEqual(new Float64Array(10_000).fill(7));
});

test('out is written and returned, and is left alone by a failure', async () => {
  const a = square.copy();
  const out = a.t;
  expect(await later.inv(a, { out })).toBe(out);
  expect(out.toArray()).toEqual(ln.inv(square).toArray());
  await expect(later.inv(ln.zeros([2, 4, 4]), { out })).rejects.toThrow('singular');
  expect(out.toArray()).toEqual(ln.inv(square).toArray());
  await same((api) => api.inv(square, { out: ln.zeros([4, 4]) }));
  await same((api) => api.svd(square, { out }));
});

test('what cannot go to a worker is refused by name', async () => {
  const [loop, options] = [[], {}];
  loop.push(loop);
  options.b = options;
  for (const [args, message] of [
    [[Promise.resolve(square)], /argument 1 is a Promise.*Await it first/],
    [[ln.linearOperator({ shape: [2, 2], matmul() {} })], /is a LinearOperator.*from 'lnarray'/],
    [[square, { sort() {} }], /holds a function.*call eigsh from 'lnarray'/],
    [[loop], /contains itself/],
    [[square, options], /contains itself/],
    [[square, { signal: new AbortController() }], /signal must be an AbortSignal/],
    [[square, { onProgress: true }], /onProgress must be a function/],
  ]) {
    await expect(later.eigsh(...args)).rejects.toThrow(message);
  }
});

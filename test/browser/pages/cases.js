// The ways to load lnarray. Each runs on the main thread and in a worker.

const WASM = '/dist/lnarray.wasm';
const core = () => import('/dist/esm/core.js');

/** Makes large calls before and after asking for three threads. `between` follows the asking. */
async function withThreads(api, source = [], between = () => {}) {
  const rng = api.random.defaultRng(0);
  const inputs = [rng.random([250, 250]), rng.random([1000, 8, 8])];
  const bits = () => inputs.map((a) => api.svd(a).u.data.join()).join();
  const expected = bits();
  const before = api.threadInfo().threads;
  await api.init(...source, { threads: 3 });
  await between();
  // The caller reads the count of the workers' tasks, word 16 of the control block, after a fork.
  let [hasHelped, isSame] = [false, true];
  const { load } = Atomics;
  Atomics.load = (words, at) => {
    const value = load(words, at);
    hasHelped ||= at === 16 && value > 0;
    return value;
  };
  let tries = api.threadInfo().threads > 1 ? 30 : 1;
  while (tries-- > 0 && !hasHelped) isSame &&= bits() === expected;
  return { api, before, isSame, hasHelped, info: api.threadInfo() };
}

/** Makes asynchronous calls on two threads: some that end, one that is stopped and one that fails. */
async function offloaded() {
  const [api, later] = [await import('/dist/esm/index.js'), await import('/dist/esm/async.js')];
  api.setNumThreads(2);
  let [parts, isSame, last] = [0, true];
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (order, transfer) {
    if (order.task?.kind === 'part') parts++;
    postMessage.call(this, order, transfer);
  };
  const rng = api.random.defaultRng(0);
  for (const a of [rng.random([250, 250]), rng.random([1000, 8, 8])]) {
    const { u } = await later.svd(a, { onProgress: (...counts) => (last = counts) });
    isSame &&= u.data.join() === api.svd(a).u.data.join();
  }
  const controller = new AbortController();
  setTimeout(() => controller.abort('stop'), 200);
  const endless = later.matrixPower(api.eye(500), 2n ** 50_000n, { signal: controller.signal });
  const reason = await endless.catch((reason) => reason);
  const error = await later.inv([[[1]], [[0]]]).catch((error) => error);
  const indices = error instanceof api.LinAlgError && error.indices;
  return { api, isSame, parts, last, reason, indices };
}

/** Each case returns the API, ready for use, and may add facts about how it got there. */
const CASES = {
  script: () => ({ api: globalThis.lnarray }),
  module: async () => ({ api: await import('/dist/esm/index.js') }),
  async moduleWithInit() {
    const api = await import('/dist/esm/index.js');
    await api.init();
    return { api };
  },
  async core() {
    const api = await core();
    await api.init(WASM);
    return { api };
  },
  threads: () => withThreads(globalThis.lnarray),
  idleThreads() {
    const api = globalThis.lnarray;
    return withThreads(api, [], async () => {
      api.matmul(api.broadcastTo(1, [9000, 2048]), api.ones([2048, 8]));
      await new Promise((resolve) => setTimeout(resolve, 8000));
    });
  },
  async coreThreads() {
    const api = await core();
    await api.init(WASM);
    return withThreads(api, [WASM]);
  },
  offloaded,
  noInit: async () => ({ api: await core() }),
  missing: async () => (await core()).init('/dist/missing.wasm'),
  notWasm: async () => (await core()).init('/index.html'),
  // Another name for this server, and so an origin that the policy forbids.
  blocked: async () => (await core()).init(`http://localhost:${location.port}${WASM}`),
};

export async function run(name) {
  try {
    const { api, ...facts } = await CASES[name]();
    const a = api.array([
      [3, 0],
      [4, 5],
    ]);
    const { u, s, vh } = api.svd(a);
    const residual = u.mul(s.r).matmul(vh).sub(a).abs().max().item();
    return { s: s.toArray(), residual, ...facts };
  } catch (error) {
    return { message: error.message };
  }
}

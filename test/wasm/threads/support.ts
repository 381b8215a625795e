// Workers that count their work, and can be made to fail, and the calls that reach them.
import threads from 'node:worker_threads';
import * as ln from 'lnarray';
import { onTestFinished, vi } from 'vitest';
import { randomArray } from '../../support/matrices.js';

/**
 * Until the test ends, each new worker counts the tasks and chunks that it begins, and runs the
 * statement `hook` before each. `prelude` runs as it starts.
 */
export function watchWorkers({ hook = '', prelude = '' } = {}) {
  const counts = new Int32Array(new SharedArrayBuffer(8));
  const seen = { workers: [], tasks: () => counts[0], chunks: () => counts[1] };
  const patch = `${prelude};
    const { counts } = process.getBuiltinModule('worker_threads').workerData;
    const Plain = WebAssembly.Instance;
    WebAssembly.Instance = function (...args) {
      const exports = { ...new Plain(...args).exports };
      ['ln_run_task', 'ln_run'].forEach((name, i) => {
        const run = exports[name];
        if (run) exports[name] = (...values) => { Atomics.add(counts, i, 1); ${hook}; return run(...values); };
      });
      return { exports };
    };`;
  class Worker extends threads.Worker {
    constructor(program, options) {
      super(patch + program, { ...options, workerData: { ...options.workerData, counts } });
      seen.workers.push(this);
    }
  }
  const { getBuiltinModule } = process;
  const spy = vi
    .spyOn(process, 'getBuiltinModule')
    .mockImplementation((name) =>
      name === 'node:worker_threads' ? { ...threads, Worker } : getBuiltinModule(name),
    );
  ln.setNumThreads(1);
  onTestFinished(() => {
    spy.mockRestore();
    ln.setNumThreads(1);
  });
  return seen;
}

/** The bytes of all that a call returns. */
export function bitsOf(result) {
  const arrays = result instanceof ln.LnArray ? [result] : [...result];
  return Buffer.concat(arrays.map((a) => new Uint8Array(a.toTypedArray().buffer)));
}

/** Calls that are just large enough for threads, by name. */
export function largeCalls(dtype) {
  const n = { float32: 370, float64: 290, complex64: 230, complex128: 190 }[dtype];
  const [a, b] = [1, 2].map((seed) => randomArray([n, n], dtype, seed));
  const definite = a.matmul(a.h).add(ln.eye(n, { dtype }));
  const tall = randomArray([2100, 80], dtype);
  const stack = randomArray([700, 9, 9], dtype);
  stack.set([-2, 0, 0], NaN);
  const sides = randomArray([9000, 14, 2], dtype);
  return {
    matmul: () => ln.matmul(a, b.t),
    gram: () => ln.matmul(a, a.h),
    svd: () => ln.svd(a),
    'wide svd': () => ln.svd(a.slice(':-30')),
    'tall svd': () => ln.svd(tall, { fullMatrices: false }),
    qr: () => ln.qr(a),
    eigh: () => ln.eigh(definite),
    'upper eigh': () => ln.eigh(definite, { uplo: 'U', b: definite.t }),
    solve: () => ln.solve(a, b),
    inv: () => ln.inv(a),
    cholesky: () => ln.cholesky(definite),
    'stacked svd': () => ln.svd(stack, { onError: 'nan' }),
    'stacked expm': () => ln.expm(stack, { onError: 'nan' }),
    'shared divisor': () => ln.lstsq(a.slice(':14', ':14'), sides),
  };
}

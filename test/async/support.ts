// The built lnarray and lnarray/async, and a spy on the workers that they start.
import { createHash } from 'node:crypto';
import threads from 'node:worker_threads';
import { afterAll, expect, vi } from 'vitest';

export * as later from '../../dist/esm/async.js';
export * as ln from '../../dist/esm/index.js';

/** Each runner that has been started, with the requests that it was sent. */
export const runners = [];
/** The most threads that the runners have been allowed at one time. */
export const usage = { now: 0, peak: 0 };

const { Worker } = threads;
threads.Worker = class extends Worker {
  requests = [];
  allowed = 0;

  constructor(program, options) {
    super(program, options);
    if (options.workerData) return;
    runners.push(this);
    this.on('message', ({ kind }) => /started|progress/.test(kind) || this.allow(0));
    this.on('exit', () => this.allow(0));
  }

  allow(count) {
    usage.peak = Math.max(usage.peak, (usage.now += count - this.allowed));
    this.allowed = count;
  }

  postMessage(request, transfer) {
    this.requests.push({ kind: request.task.kind, threads: request.threads });
    this.control = request.control;
    this.allow(request.threads);
    super.postMessage(request, transfer);
  }

  terminate() {
    this.allow(0);
    return super.terminate();
  }
};
afterAll(() => void (threads.Worker = Worker));

/** Makes the runtime look like a page that is not cross-origin isolated. */
export const withoutSharedMemory = () => vi.stubGlobal('SharedArrayBuffer', undefined);

/** A result as plain data, with the class and a digest of each array. */
function plain(value) {
  if (typeof value === 'function') return { lazy: value.kind, formed: plain(value()) };
  if (typeof value !== 'object' || value === null) return value;
  if (!value.toTypedArray)
    return [value.constructor, Object.entries(value).map(([k, v]) => [k, plain(v)])];
  const bytes = createHash('sha1').update(value.toTypedArray()).digest('hex');
  return [value.constructor, value.dtype, value.shape, bytes];
}

/** Checks that a call gives the same through both entry points, be that a result or an error. */
export async function expectSame(call, ln, later) {
  const thrown = (error) => [error.constructor, error.message, error.code, error.indices];
  const expected = await (async () => call(ln))().then(plain, thrown);
  expect(await call(later).then(plain, thrown), String(call)).toEqual(expected);
}

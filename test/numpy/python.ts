// Live NumPy and SciPy for tests. One Python process serves a test file, over two named pipes,
// which unlike a child's standard streams can be read synchronously.
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { asarray, LnArray, zeros } from 'lnarray';

let pipes;

function start() {
  const python = process.env.LNARRAY_PYTHON ?? '/usr/bin/python3';
  // Opening a pipe waits for its other end, so first make sure that Python will get that far.
  execFileSync(python, ['-c', 'import numpy, scipy']);
  const folder = mkdtempSync(join(tmpdir(), 'lnarray-'));
  const paths = [join(folder, 'requests'), join(folder, 'replies')];
  execFileSync('mkfifo', paths);
  const script = fileURLToPath(new URL('python.py', import.meta.url));
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  // Python ends when this process does, as that closes the requests.
  spawn(python, [script, ...paths], { env, stdio: 'ignore' }).unref();
  const opened = { requests: openSync(paths[0], 'w'), replies: openSync(paths[1], 'r') };
  rmSync(folder, { recursive: true });
  return opened;
}

function readLine(descriptor) {
  const chunks = [];
  do {
    const chunk = Buffer.allocUnsafe(65536);
    const length = readSync(descriptor, chunk);
    if (length === 0) throw new Error('Python ended before it replied.');
    chunks.push(chunk.subarray(0, length));
  } while (chunks.at(-1).at(-1) !== 0x0a);
  return Buffer.concat(chunks).toString();
}

// `this[key]` is the value before JSON.stringify has called its toJSON.
function encode(key) {
  const value = this[key];
  if (value instanceof Uint8Array)
    return { $: 'bytes', data: Buffer.from(value).toString('base64') };
  if (value instanceof LnArray || ArrayBuffer.isView(value)) {
    const a = asarray(value);
    const data = new Uint8Array(a.toTypedArray().buffer);
    return { $: 'array', dtype: a.dtype, shape: a.shape, data };
  }
  if (Object.is(value, -0)) return { $: 'number', text: '-0' };
  if (typeof value !== 'number' || Number.isFinite(value)) return value;
  return { $: 'number', text: String(value) };
}

function decode(_key, value) {
  if (value?.$ === 'number') return Number(value.text);
  if (value?.$ === 'bytes') return new Uint8Array(Buffer.from(value.data, 'base64'));
  if (value?.$ !== 'array') return value;
  const a = zeros(value.shape, { dtype: value.dtype });
  new Uint8Array(a.data.buffer).set(value.data);
  return a;
}

/**
 * Evaluates Python, with `np`, `scipy`, `sla` (scipy.linalg), `io` and the given values in scope.
 * The code is an expression, or statements that set `result` or end in an expression.
 *
 * NumPy's arrays and scalars are LnArrays here, with integers as int32 where they fit. Tuples are
 * arrays, bytes are Uint8Arrays, and Python's complex numbers are `{ re, im }`. An exception is
 * thrown as an Error with the traceback.
 */
export function py(code, values = {}) {
  pipes ??= start();
  writeFileSync(pipes.requests, `${JSON.stringify({ code, values }, encode)}\n`);
  const reply = JSON.parse(readLine(pipes.replies), decode);
  if ('error' in reply) throw new Error(reply.error);
  return reply.value;
}

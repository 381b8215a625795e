// The process of one JavaScript contender: `worker.mjs MODULE [ARGUMENTS]`. It answers each line
// of JSON on its standard input with one on descriptor 3, as worker.py does for NumPy.
import { createWriteStream, readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { matrixOf, partOf, typedArrayOf } from './data.mjs';

/**
 * What the default export of a contender's module resolves to.
 * @typedef {object} Library
 * @property {string} version
 * @property {(spec) => boolean} takesStacks If not, it is called once for each matrix.
 * @property {(tensor) => unknown} array Makes the library's own array. Not timed.
 * @property {(spec) => Function | string | undefined} operation What is timed, or why it cannot be.
 * @property {(result, spec) => (Float32Array | Float64Array)[]} read Row-major values. Not timed.
 * @property {(value) => void} [free] For a library whose arrays and results are freed by hand.
 */

/** @type {Library} */
const library = await (await import(process.argv[2])).default(...process.argv.slice(3));
/** The one case that this process runs. */
let job;

function readTensor({ file, shape, dtype }) {
  const { buffer } = new Uint8Array(readFileSync(file));
  return { data: new (typedArrayOf(dtype))(buffer), shape, dtype };
}

const COMMANDS = {
  hello: () => ({ version: library.version }),

  async prepare({ spec, inputs, count }) {
    const operation = await library.operation(spec);
    if (typeof operation !== 'function') return { unsupported: operation ?? `has no ${spec.op}` };
    const tensors = inputs.map(readTensor);
    const loops = count > 1 && !library.takesStacks(spec);
    const lists = loops
      ? Array.from({ length: count }, (_, i) => tensors.map((x) => library.array(matrixOf(x, i))))
      : [tensors.map(library.array)];
    job = { spec, operation, lists, loops, count };
    return {};
  },

  /** Runs once, and writes the results for the matrices in `sample` to `file`, as float64. */
  answer({ sample, file }) {
    const start = performance.now();
    const results = job.lists.map((list) => job.operation(...list));
    const ms = performance.now() - start;
    const read = (i) => library.read(results[i], job.spec);
    const whole = job.loops || read(0);
    const answers = sample.map((i) =>
      job.loops ? read(i) : whole.map((data) => partOf(data, i, job.count)),
    );
    const bytes = answers.flat().map((part) => new Uint8Array(new Float64Array(part).buffer));
    writeFileSync(file, Buffer.concat(bytes));
    const lengths = answers.map((parts) => parts.map(({ length }) => length));
    if (library.free) results.forEach(library.free);
    return { ms, lengths };
  },

  time({ calls }) {
    const { operation, lists } = job;
    const { free } = library;
    const results = new Array(lists.length);
    const start = performance.now();
    for (let call = 0; call < calls; call++) {
      for (let i = 0; i < lists.length; i++) {
        results[i] = operation(...lists[i]);
        free?.(results[i]);
      }
    }
    return { ms: (performance.now() - start) / calls };
  },
};

const replies = createWriteStream('', { fd: 3 });
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  let reply;
  try {
    reply = await COMMANDS[request.command](request);
  } catch (error) {
    reply = { error: error?.message ?? String(error) };
  }
  replies.write(`${JSON.stringify(reply)}\n`);
}

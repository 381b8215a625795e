// Makes the asynchronous form of a public function.
import { wrap } from '../array/lnarray.js';
import { checkOptions, option } from '../options.js';
import { isOptions } from '../strided/arguments.js';
import { copyInto } from '../strided/copy.js';
import { checkOut, OUT_OPTION } from '../strided/out.js';
import { allocate, type Strided } from '../strided/strided.js';
import { callInRunner, type AsyncOptions } from './call.js';
import { serialize } from './serialize.js';

const isSignal = (value: unknown): boolean =>
  typeof (value as Partial<AbortSignal> | null)?.aborted === 'boolean' &&
  typeof (value as AbortSignal).addEventListener === 'function';

/** The options that stay on the caller's thread. */
const localOptions = /* @__PURE__ */ (() => ({
  signal: option<AsyncOptions['signal']>(undefined, 'an AbortSignal', isSignal),
  onProgress: option<AsyncOptions['onProgress']>(
    undefined,
    'a function',
    (value) => typeof value === 'function',
  ),
  ...OUT_OPTION,
}))();

/** Takes the `localOptions` out of a call's arguments. A new array stands in for `out`. */
function takeOptions(fn: string, args: unknown[]): AsyncOptions & { out?: Strided } {
  const last = args.at(-1);
  if (args.length < 2 || !isOptions(last)) return {};
  const { signal, onProgress, out, ...others } = last as Record<string, unknown>;
  const local = checkOptions(fn, { signal, onProgress, out }, localOptions);
  if (local.out) {
    const { shape, dtype } = checkOut(fn, local.out, local.out.shape, local.out.dtype);
    others.out = wrap(allocate(fn, shape, dtype));
  }
  // Some functions have no options of their own.
  args.pop();
  if (Object.keys(others).length > 0) args.push(others);
  return local;
}

async function callAsync(fn: string, args: unknown[]): Promise<unknown> {
  const { out, ...options } = takeOptions(fn, args);
  if (options.signal?.aborted) throw options.signal.reason;
  const result = await callInRunner(fn, serialize(fn, args), options);
  if (!out) return result;
  const { shape, dtype } = result as Strided;
  copyInto(checkOut(fn, out, shape, dtype), result as Strided);
  return out;
}

/**
 * The asynchronous form of an export of src/linalg: a function, or a namespace of them. `own` is
 * never called, but a bundler that keeps it keeps its modules of the binary too.
 */
export function offload(name: string, own: object): unknown {
  if (typeof own === 'function') {
    const value = name.split('.').at(-1);
    return Object.defineProperty((...args: unknown[]) => callAsync(name, args), 'name', { value });
  }
  const members = Object.entries(own).map(([key, f]) => [key, offload(`${name}.${key}`, f)]);
  return Object.freeze(Object.fromEntries(members));
}

// Gets the binary and the threads ready ahead of the first call.
import { checkArity, option, readOptions } from '../options.js';
import { setReproducible } from './kernels/choice.js';
import { currentModule, loadBinary, tagOf, type BinarySource } from './loader.js';
import { isThreadCount, poolFor, setNumThreads } from './threads/settings.js';

/** The options of `init`. */
export interface InitOptions {
  /** Sets the number of threads, and starts the workers. If they cannot start, `threadInfo` says why. */
  threads?: number;
  /** Turns reproducible mode on or off, as `setReproducible` does. */
  reproducible?: boolean;
}

const initOptions = {
  threads: /* @__PURE__ */ option<number | undefined>(
    undefined,
    'a whole number from 1 up',
    isThreadCount,
  ),
  reproducible: /* @__PURE__ */ option<boolean | undefined>(
    undefined,
    'true or false',
    (value) => typeof value === 'boolean',
  ),
};

const POLL_MS = 5;
/** How long `init` waits for the workers. One that starts later joins in then. */
const MAX_WAIT_MS = 10_000;

/** Whether the first argument of `init` is its options, and not a source or a promise of one. */
const isOptions = (value: unknown): boolean =>
  tagOf(value) === 'Object' && !('then' in (value as object));

/**
 * Compiles the WebAssembly binary without blocking, and with `threads` starts the workers. It may be
 * called again.
 *
 * With `lnarray`, the first call that needs the embedded binary compiles it, so this is needed only
 * for threads in a browser: `await init({ threads })`. With `lnarray/core`, pass
 * `lnarray/lnarray.wasm` first. A source always replaces the binary in use, unless it fails to load.
 */
export async function init(
  source?: BinarySource | PromiseLike<BinarySource> | InitOptions,
  options?: InitOptions,
): Promise<void> {
  checkArity('init', arguments, 2);
  if (options === undefined && isOptions(source)) {
    options = source as InitOptions;
    source = undefined;
  }
  const { threads, reproducible } = readOptions('init', options, initOptions);
  if (reproducible !== undefined) setReproducible(reproducible);
  await loadBinary(source);
  if (threads === undefined) return;
  setNumThreads(threads);
  const pool = poolFor(currentModule('init'));
  const until = Date.now() + MAX_WAIT_MS;
  while (pool?.isStarting && Date.now() < until) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

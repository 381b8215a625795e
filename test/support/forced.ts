// Makes LAPACK's iterative drivers fail on demand, which only the checked build can do.
import { init } from '../../src/wasm/init.js';
import { currentModule } from '../../src/wasm/loader.js';
import { setNumThreads, threadInfo } from '../../src/wasm/threads/settings.js';
import { readBinary } from './binary.js';

/**
 * Runs `call` on the checked build, where the first `count` drivers that report to ln_outcome fail.
 * Resolves to its result or rejects with its error, unless fewer than `count` drivers ran.
 */
export async function withFailures(count, call) {
  const previous = currentModule('withFailures');
  const { Instance } = WebAssembly;
  let exports;
  // Threads would take the call to another instance.
  const { threads } = threadInfo();
  setNumThreads(1);
  // A newly compiled module makes the next call create an instance, which is caught here.
  await init(readBinary('checked'));
  WebAssembly.Instance = class extends Instance {
    constructor(module) {
      super(module);
      exports = this.exports;
      exports.ln_force_failures(count);
    }
  };
  const [outcome] = await Promise.allSettled([(async () => call())()]);
  WebAssembly.Instance = Instance;
  await init(previous);
  setNumThreads(threads);
  const unused = exports?.ln_force_failures(0) ?? count;
  if (unused > 0) throw new Error(`${unused} of the ${count} forced failures did not happen.`);
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value;
}

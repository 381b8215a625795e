// How many threads fit under a limit on virtual memory (ulimit -v). A WebAssembly memory reserves
// far more address space than it uses, and V8 aborts the process if a new worker gets none.
import { environmentVariable, globals, readText } from '../worker-host.js';

/** The address space that a worker's engine reserves, in GiB. It is 0.6 to 0.85 in Node.js. */
export const WORKER_GIB = 1;

/** The address space that a WebAssembly memory reserves, in GiB: less with no guard regions. */
export function memoryGiB(): number {
  const flags = `${globals.process?.execArgv} ${environmentVariable('NODE_OPTIONS')}`;
  return flags.includes('--disable-wasm-trap-handler') ? 4 : 10;
}

/** The address space that the process may still reserve, in GiB. Only Linux tells of a limit. */
export function freeGiB(read = readText): number {
  const limit = /address space +(\d+)/.exec(read('/proc/self/limits'));
  const used = limit && /VmSize:\s*(\d+)/.exec(read('/proc/self/status'));
  return used ? (Number(limit[1]) / 1024 - Number(used[1])) / 2 ** 20 : Infinity;
}

let fitting: number | undefined;

/**
 * The most threads that fit, as judged at the first need. One thread can need two memories at once,
 * the pool has a third, and each worker has one of its own for chunks.
 */
export function threadsThatFit(): number {
  return (fitting ??=
    1 + Math.max(0, Math.floor((freeGiB() - 3 * memoryGiB()) / (memoryGiB() + WORKER_GIB))));
}

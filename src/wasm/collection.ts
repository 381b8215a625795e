// Gets the garbage collector to free a heap that has been dropped. An engine collects when
// allocations mount up, which they never do in an idle program, and it does not count shared memory.
import { globals } from './worker-host.js';

/** A large heap counts as freed once the process has shrunk by this much. */
const FREED_BYTES = 2 ** 27;
const MAX_WAITS = 20;
const WAIT_MS = 10;

/**
 * Allocates `count` arrays of 256 MiB, which are never written and so take no physical memory. V8
 * begins a collection at the first, and advances it at each of the others.
 */
export function promptCollection(count = 4): void {
  try {
    // The load keeps a minifier from removing the allocation.
    while (count-- > 0) Atomics.load(new Int32Array(2 ** 26), 0);
  } catch {
    // An engine collects before it refuses.
  }
}

/** The physical memory of the process, or NaN if the runtime does not tell. */
function residentBytes(): number {
  try {
    return globals.process!.memoryUsage!.rss();
  } catch {
    return NaN;
  }
}

/** The size that the process will be under once the heap last dropped is freed, or NaN. */
let target = NaN;

/** Says that a large heap is about to be dropped, or with false that it has had time to be freed. */
export function expectCollection(isExpected: boolean): void {
  target = isExpected ? residentBytes() - FREED_BYTES : NaN;
}

/**
 * Waits briefly until the heap last dropped is freed, since another is about to be filled. It does
 * not wait where the runtime hides its memory or forbids sleep.
 */
export function awaitCollection(): void {
  try {
    for (let i = 0; i < MAX_WAITS && target > 0 && residentBytes() > target; i++) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, WAIT_MS);
      promptCollection(1);
    }
  } catch {
    // The heap is freed a little later.
  }
  target = NaN;
}

// Owns the instances, their heaps and the thread pool between calls, and decides when each ends.
//
// There are at most two instances: the ordinary one, and the threaded one on the pool's shared
// memory. A call borrows one and gives it back. A heap cannot shrink, so one that has grown past
// KEPT_HEAP is "large". Only one large heap is held, and only until HOLD_MS after the last call
// that needed it. The pool's memory outlives its workers, which come and go: see threads/pool.ts.
import type { Instance } from '../bindings.js';
import { awaitCollection, expectCollection, promptCollection } from './collection.js';
import type { SharedBinary } from './threads/patch-memory.js';
import { Pool } from './threads/pool.js';
import { globals } from './worker-host.js';

/** A heap of up to this many bytes is kept for good. */
export const KEPT_HEAP = 128 * 2 ** 20;
const HOLD_MS = 1500;
/** A collection that was under way may miss a heap, so another is prompted this much later. */
const RECOLLECT_MS = 300;

/** The instances that no call has now. */
let ordinary: Instance | undefined;
let threaded: Instance | undefined;
let pool: Pool | undefined;
/** The instance with the large heap, whether or not a call has it. */
let large: Instance | undefined;
/** When `expire` is next to run, by `performance.now()`, or 0 for never. */
let due = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Sets `expire` to run after `ms`: by a timer, or in a script that never yields by a later call. */
function expireIn(ms: number): void {
  due = performance.now() + ms;
  if (timer) clearTimeout(timer);
  timer = globalThis.setTimeout?.(expire, ms);
  if (typeof timer === 'number') globals.Deno?.unrefTimer(timer);
  else timer?.unref?.();
}

/** Drops the large heap. Run again after that, it prompts a second collection. */
function expire(): void {
  if (!due) return;
  due = 0;
  if (large) {
    dropLarge();
    expireIn(RECOLLECT_MS);
  } else {
    expectCollection(false);
    promptCollection();
  }
}

function expireIfDue(): void {
  if (due && performance.now() > due) expire();
}

function dropLarge(): void {
  const old = large?.pool;
  expectCollection(true);
  if (ordinary === large) ordinary = undefined;
  large = undefined;
  if (!old) return promptCollection();
  // Only a worker that ends lets go of the memory. A page cannot start one in the middle of a call,
  // so it gets its new workers now.
  const { keepsWorkers } = old;
  dropPool();
  if (!keepsWorkers) return;
  try {
    poolOf(old.binary, old.threads).start();
  } catch {
    // The next call that wants the pool tries again, and records the cause.
  }
}

/** Where the latest copy of lnarray in this realm leaves a weak reference to its `evictors`. */
const LATEST_COPY = /* @__PURE__ */ Symbol.for('lnarray.evictors');
/**
 * Holds `dropAll` until a later copy takes it. The target of a weak reference lives until the script
 * yields, so a reference to the function itself would keep this whole copy.
 */
const evictors: (() => void)[] = [];
let hasEvicted = false;

function dropAll(): void {
  if (large) dropLarge();
  dropPool();
  ordinary = undefined;
  awaitCollection();
  // A pending timer would keep this copy too.
  if (timer) clearTimeout(timer);
}

/**
 * Makes the copy of lnarray that came before this one give up what it holds. If that copy was
 * dropped by a script that never yields, nothing else would. It happens once, so a copy that is
 * still in use loses little.
 */
function evictEarlierCopy(): void {
  if (hasEvicted) return;
  hasEvicted = true;
  (Reflect.get(globalThis, LATEST_COPY) as WeakRef<typeof evictors> | undefined)
    ?.deref()
    ?.pop()?.();
  evictors.push(dropAll);
  Reflect.set(globalThis, LATEST_COPY, new WeakRef(evictors));
}

/** Notes that a call needs a large heap, which `instance` now has. Any other is dropped. */
export function holdLarge(instance: Instance): void {
  evictEarlierCopy();
  if (large && large !== instance) dropLarge();
  awaitCollection();
  large = instance;
}

/** The pool whose memory is the large heap, unless a call is using that. */
export const poolWithLargeHeap = (module: WebAssembly.Module): Pool | undefined =>
  large === threaded && large?.module === module ? pool : undefined;

/** The pool, if there is one. */
export const currentPool = (): Pool | undefined => pool;

/** The pool for a binary, with room for `threads`. It is made if there is none that is sound. */
export function poolOf(binary: SharedBinary, threads: number): Pool {
  evictEarlierCopy();
  if (pool?.binary !== binary || !pool.isSound) dropPool();
  pool ??= new Pool(binary);
  pool.threads = threads;
  return pool;
}

/** Ends the workers, and drops their memory. */
export function dropPool(): void {
  if (!pool) return;
  pool.endWorkers();
  if (large?.pool) large = undefined;
  pool = threaded = undefined;
  promptCollection();
}

/** The ordinary instance of a binary, if it is free. It stays free. */
export function idleInstance(module: WebAssembly.Module | undefined): Instance | undefined {
  expireIfDue();
  return ordinary?.module === module ? ordinary : undefined;
}

/** Takes the ordinary instance of a binary, if it is free. */
export function borrowOrdinary(module: WebAssembly.Module): Instance | undefined {
  const instance = ordinary;
  ordinary = undefined;
  return instance?.module === module ? instance : undefined;
}

/** Takes the pool's instance. There is none before its first call, or while a call has it. */
export function borrowThreaded(): Instance | undefined {
  const instance = threaded;
  threaded = undefined;
  return instance;
}

/**
 * Takes an instance back after a call. After a trap or a stack overflow, native code may have
 * stopped anywhere, so the instance is dropped. A call that was refused for its size leaves it fit
 * for use.
 */
export function giveBack(instance: Instance): void {
  const isFit = !instance.isRunning && (!instance.hasLargeHeap || instance === large);
  if (!instance.pool) {
    if (isFit) ordinary = instance;
  } else if (instance.pool === pool) {
    if (isFit) threaded = instance;
    else dropPool();
  }
  if (instance.neededLargeHeap) expireIn(HOLD_MS);
  else if (!instance.declinedFor) expireIfDue();
}

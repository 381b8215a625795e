// The WebAssembly instance, its heap and dtype dispatch. Only this file and src/wasm/ see pointers.
import { formatBytes } from './errors.js';
import { itemSize, widthOf, type DataOf, type DType } from './strided/dtype.js';
import { IS_SLIM, notOffered } from './strided/edition.js';
import { BLOCK } from './strided/tiling.js';
import { JobMemory, typeOf, type Job, type NativeOperation } from './wasm/job.js';
import { kernelsFor } from './wasm/kernels/choice.js';
import { borrowOrdinary, borrowThreaded, dropPool, giveBack } from './wasm/lifetime.js';
import { holdLarge, idleInstance, KEPT_HEAP, poolWithLargeHeap } from './wasm/lifetime.js';
import { currentModule, isBase, memoryError, mismatch, optionalModule } from './wasm/loader.js';
import { compileModule, findModule } from './wasm/modules.js';
import type { Staging } from './wasm/staging.js';
import { asNative } from './wasm/threads/patch-memory.js';
import { PoolFault, type Pool } from './wasm/threads/pool.js';
import { poolFor } from './wasm/threads/settings.js';

const PAGE = 2 ** 16;
/** All that a 32-bit memory can hold, less a page so that no address past the end wraps. */
const MAX_HEAP = 2 ** 32 - PAGE;
/** The size of a worker's stack. It must match WORKER_STACK in native/parallel.c. */
const WORKER_STACK = 4 * 2 ** 20;

interface Exports {
  memory: WebAssembly.Memory;
  __indirect_function_table: WebAssembly.Table;
  ln_use_threads: (threads: number) => number;
  ln_use_kernels(flags: number): void;
  ln_run_task: (task: number) => void;
  ln_job_address(): number;
  ln_run(first: number, count: number): number;
  ln_complaint(): number;
  ln_buffer_address(index: number): number;
  ln_heap_reset(): void;
  ln_heap_take(bytes: number): number;
  ln_heap_needed(): number;
  ln_heap_arm(): void;
  ln_heap_check(): void;
}

type Routine = (...args: (number | bigint)[]) => number;

/** An array argument of a Fortran routine. Its callbacks get a view that they must not keep. */
export interface FortranArray {
  readonly dtype: DType;
  /** In elements of the dtype. */
  readonly length: number;
  /** Fills the array before the call. */
  readonly before?: (view: DataOf) => void;
  /** Reads the array after the call. */
  readonly after?: (view: DataOf) => void;
}

/** A CHARACTER*1, an INTEGER or an array. */
export type FortranArgument = string | number | FortranArray;

/**
 * An instance of the binary. For a job or a Fortran routine, it must come from `withInstance` or
 * `withThreads`.
 */
export class Instance extends JobMemory {
  private readonly exports: Exports;
  private readonly memory: WebAssembly.Memory;
  private readonly routines = new Map<string, Routine[]>();
  private readonly linked = new Map<WebAssembly.Module, object>();
  /** Whether native code has been entered and has not returned. */
  isRunning = false;
  /** Whether the last job or routine was refused for its size. */
  wasRefused = false;
  /** Whether any call, and whether the latest, has needed more than `KEPT_HEAP`. */
  hasLargeHeap = false;
  neededLargeHeap = false;
  /** Whether the call's next job may be refused because the pool has the large heap. */
  private mayDecline = false;
  /** The pool for which the call's job was refused. */
  declinedFor: Pool | undefined;
  private heapSize = 0;
  /** How much of the heap the workers' stacks take. */
  private stackBytes = 0;
  private buffers!: [doubles: Float64Array[], singles: Float32Array[]];

  /**
   * With a `pool`, the instance runs on the pool's memory, and its kernels share tasks with the
   * workers.
   */
  constructor(
    readonly module: WebAssembly.Module,
    readonly pool?: Pool,
  ) {
    super();
    const { exports } = pool
      ? new WebAssembly.Instance(pool.binary.module, { env: { memory: pool.memory } })
      : new WebAssembly.Instance(module);
    this.exports = exports as unknown as Exports;
    this.memory = pool?.memory ?? this.exports.memory;
    this.job = this.exports.ln_job_address() >> 2;
    this.viewHeap();
    if (!pool) return;
    pool.hasInstance = true;
    const { ln_use_threads, ln_run_task, __indirect_function_table } = this.exports;
    const fork = asNative((count) => pool.fork(count, ln_run_task));
    __indirect_function_table.set(ln_use_threads(1), fork);
  }

  /** Gets ready for a call whose kernels use `threads`. */
  begin(threads: number, mayDecline: boolean): void {
    this.wasRefused = this.neededLargeHeap = false;
    this.declinedFor = undefined;
    this.mayDecline = mayDecline;
    if (!this.pool) return;
    this.exports.ln_use_threads(threads);
    this.stackBytes = (threads - 1) * WORKER_STACK;
  }

  private viewHeap(): void {
    const { buffer } = this.memory;
    this.heapSize = buffer.byteLength;
    this.view(buffer);
    const addresses = [0, 1, 2, 3].map((i) => this.exports.ln_buffer_address(i));
    this.buffers = [
      addresses.map((at) => new Float64Array(buffer, at, BLOCK)),
      addresses.map((at) => new Float32Array(buffer, at, BLOCK)),
    ];
  }

  private routine(name: string): Routine {
    return (this.exports as unknown as Record<string, Routine>)[name];
  }

  /** The buffers of native/ufuncs/, which are valid until the next job or Fortran routine. */
  blocks(single: boolean): readonly (Float64Array | Float32Array)[] {
    return this.buffers[single ? 1 : 0];
  }

  /**
   * A SIMD loop of native/ufuncs/. It works on the buffers of `blocks`, so it takes only counts,
   * and ignores any arguments after those.
   */
  blockLoop(name: string, single = false): (...args: never[]) => void {
    return (this.routines.get(name) ?? this.routinesOf({ name }, name))[single ? 0 : 1];
  }

  /** An operation's exports for s, d, c and z. Its module is linked if need be. */
  private routinesOf({ name, module }: NativeOperation, fn: string): Routine[] {
    let found = this.routines.get(name);
    if (found) return found;
    const isThere = [...'sdcz'].some((x) => this.routine(`${x}_${name}`));
    const exports = isThere ? this.exports : this.link(fn, module ?? name);
    found = [...'sdcz'].map((x) => (exports as Record<string, Routine>)[`${x}_${name}`]);
    this.routines.set(name, found);
    return found;
  }

  /** Adds a module to this instance, and returns its exports. */
  private link(fn: string, name: string): object {
    if (!isBase(this.module)) throw mismatch(fn);
    const found = findModule(name);
    if (!found) {
      throw new Error(
        `${fn}: this bundle lacks its native code. Import it from 'lnarray', or pass init the binary.`,
      );
    }
    const compiled = withAddressSpace(fn, () => compileModule(found, this.pool !== undefined));
    const env = { ...(this.exports as object), memory: this.memory };
    if (!this.linked.has(compiled))
      this.linked.set(compiled, new WebAssembly.Instance(compiled, { env }).exports);
    return this.linked.get(compiled)!;
  }

  /** Grows the memory to hold the buffers that native code has set aside. */
  private reserve(fn: string, needed: number, advice?: string): void {
    const isLarge = needed > KEPT_HEAP + this.stackBytes;
    this.wasRefused = needed > this.heapSize;
    if (this.wasRefused) {
      const tooLarge = (why: string): RangeError =>
        new RangeError(
          `${fn}: needs at least ${formatBytes(needed)} of WebAssembly memory, but ${why}.` +
            (advice ? ` ${advice}` : ''),
        );
      if (needed > MAX_HEAP) throw tooLarge('the limit is 4 GiB');
      if (isLarge && this.mayDecline) this.declinedFor = poolWithLargeHeap(this.module);
      if (this.declinedFor) throw tooLarge('the thread pool has the large heap');
      try {
        this.memory.grow(Math.ceil((needed - this.heapSize) / PAGE));
      } catch {
        throw tooLarge('that much is not available');
      }
      this.wasRefused = false;
      this.viewHeap();
      this.pool?.grown();
    }
    this.mayDecline = false;
    if (isLarge) {
      this.hasLargeHeap = this.neededLargeHeap = true;
      holdLarge(this);
    }
    this.exports.ln_heap_arm();
  }

  /**
   * Lays out the heap for a job. LAPACK is asked for its workspace here, once for the whole stack.
   */
  plan(job: Job, staging: Staging): void {
    this.describe(job, staging);
    const planner = this.routinesOf(job.op, job.fn)[typeOf(staging.dtype)];
    if (IS_SLIM && !planner) throw notOffered(job.fn, staging.dtype);
    this.isRunning = true;
    const needed = planner();
    this.isRunning = false;
    this.reserve(job.fn, needed, job.advice);
  }

  /** Runs the staged items. If any failed, returns the status of each, valid until the next run. */
  run(first: number, count: number): Uint8Array | undefined {
    this.isRunning = true;
    const failures = this.exports.ln_run(first, count);
    this.isRunning = false;
    return failures === 0 ? undefined : this.statuses(count);
  }

  /**
   * Calls an exported Fortran routine, and returns its last argument, INFO, which `args` omits.
   * `order`, the longer side of the routine's matrix, selects the kernels.
   */
  callFortran(fn: string, symbol: string, args: readonly FortranArgument[], order = 0): number {
    const { exports } = this;
    // In `lnarray/slim`, a routine that no operation of the base calls is in a module.
    const routine =
      this.routine(symbol) ?? (this.link(fn, 'lapack') as Record<string, Routine>)[symbol];
    exports.ln_heap_reset();
    exports.ln_use_kernels(kernelsFor(order));
    const all = [...args, 0];
    const addresses = all.map(
      (arg) =>
        exports.ln_heap_take(typeof arg === 'object' ? arg.length * itemSize(arg.dtype) : 4) >>> 0,
    );
    this.reserve(fn, exports.ln_heap_needed());
    const viewOf = ({ dtype, length }: FortranArray, address: number): DataOf => {
      const heap = this.heapOf(dtype);
      const start = address / heap.BYTES_PER_ELEMENT;
      return heap.subarray(start, start + length * widthOf(dtype));
    };
    all.forEach((arg, i) => {
      if (typeof arg === 'object') arg.before?.(viewOf(arg, addresses[i]));
      else this.words[addresses[i] / 4] = typeof arg === 'string' ? arg.charCodeAt(0) : arg;
    });
    const hiddenLengths = args.filter((arg) => typeof arg === 'string').map(() => 1n);
    this.isRunning = true;
    routine(...addresses, ...hiddenLengths);
    exports.ln_heap_check();
    this.isRunning = false;
    args.forEach((arg, i) => {
      if (typeof arg === 'object') arg.after?.(viewOf(arg, addresses[i]));
    });
    return this.words[addresses[args.length] / 4];
  }

  /** The routine that called xerbla, if one did, and the position of the argument that it refused. */
  xerbla(): { routine: string; position: number } | undefined {
    const at = this.exports.ln_complaint();
    const routine = String.fromCharCode(...this.bytes.subarray(at + 4, at + 16)).trim();
    return this.bytes[at + 4] === 0 ? undefined : { routine, position: this.words[at / 4] };
  }
}

/** Calls `make`, which makes a WebAssembly memory, and explains it if the engine has no room. */
function withAddressSpace<T>(fn: string, make: () => T): T {
  try {
    return make();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw memoryError(fn, cause);
  }
}

const newInstance = (fn: string, module: WebAssembly.Module): Instance =>
  withAddressSpace(fn, () => new Instance(module));

/**
 * Turns a WebAssembly trap into an error that names its cause. Any other error is returned as it
 * is.
 */
function explain(fn: string, instance: Instance, cause: unknown): unknown {
  if (!(cause instanceof WebAssembly.RuntimeError)) return cause;
  const xerbla = instance.xerbla();
  const what = xerbla
    ? `${xerbla.routine} refused its argument ${xerbla.position}`
    : `the WebAssembly code trapped (${cause.message})`;
  return new Error(`${fn}: ${what}. This is a bug in lnarray; later calls are not affected.`, {
    cause,
  });
}

/**
 * Lends `body` the ordinary instance. If its first job needs a large heap and the pool has one,
 * `body` is called again with the pool's instance, on one thread, unless `mayMove` is false.
 */
export function withInstance<T>(fn: string, body: (instance: Instance) => T, mayMove = true): T {
  const module = currentModule(fn);
  const instance = borrowOrdinary(module) ?? newInstance(fn, module);
  instance.begin(1, mayMove);
  try {
    const result = body(instance);
    if (!instance.declinedFor) return result;
  } catch (cause) {
    if (!instance.declinedFor) throw explain(fn, instance, cause);
  } finally {
    giveBack(instance);
  }
  const pool = instance.declinedFor;
  instance.declinedFor = undefined;
  return withPool(fn, body, pool, 1);
}

/**
 * Like `withInstance`, but the instance's kernels use the thread pool, if there is one. If a worker
 * fails, or the shared memory cannot grow enough, `body` is called again with the ordinary
 * instance.
 */
export function withThreads<T>(fn: string, body: (instance: Instance) => T): T {
  const pool = poolFor(currentModule(fn));
  return pool ? withPool(fn, body, pool, pool.threads) : withInstance(fn, body);
}

/** Lends `body` the pool's instance, with `threads`, and falls back as `withThreads` says. */
function withPool<T>(fn: string, body: (instance: Instance) => T, pool: Pool, threads: number): T {
  const instance = pool.hasInstance ? borrowThreaded() : new Instance(pool.binary.plain, pool);
  if (!instance) {
    // An outer call has the instance, or one that was terminated never gave it back.
    dropPool();
    return withThreads(fn, body);
  }
  instance.begin(threads, false);
  try {
    return body(instance);
  } catch (cause) {
    if (!(cause instanceof PoolFault || instance.wasRefused)) throw explain(fn, instance, cause);
  } finally {
    giveBack(instance);
  }
  return withInstance(fn, body, false);
}

/** A binary that could not be instantiated, so that `optionalInstance` does not try it again. */
let unusable: WebAssembly.Module | undefined;

/**
 * The instance, if one is available, for the SIMD loops of native/ufuncs/. Those cannot fail, and
 * have JavaScript fallbacks. Only with `mayStart` does this make an instance, or compile an
 * embedded binary.
 */
export function optionalInstance(mayStart: boolean): Instance | undefined {
  const module = optionalModule(mayStart);
  const idle = idleInstance(module);
  if (idle) return idle;
  if (!module || module === unusable || !mayStart) return undefined;
  try {
    const instance = new Instance(module);
    giveBack(instance);
    return instance;
  } catch {
    unusable = module;
    return undefined;
  }
}

// A set of workers on one shared memory, and the caller's side of a fork.
import { spawn } from './host.js';
import { Tray } from './mailbox.js';
import { Shelf } from './module-cache.js';
import type { SharedBinary } from './patch-memory.js';
import { PROTOCOL as p } from './protocol.js';
import { takePieces } from './worker.js';

/** As WORKER_STACK in native/parallel.c, in pages. */
const STACK_PAGES = 64;

/** The most that past gains may make up for later waits, in ms. */
const MAX_CREDIT = 4;
/** Once waiting has cost more than the workers gained, they rest this many times as long. */
const REST_FACTOR = 30;
const MAX_REST_MS = 1000;
/** A worker counts as dead after this long, and this many times the caller's time for a piece. */
const PATIENCE_MS = 1500;
const PATIENCE_FACTOR = 20;

/** Ends a native call, some of whose work a worker has left undone. */
export class PoolFault extends Error {}

export class Pool {
  readonly control = new Int32Array(new SharedArrayBuffer(4 * p.WORDS));
  /** Two for each worker, so that its next chunk is ready when it finishes one. */
  readonly trays: readonly Tray[];
  readonly memory: WebAssembly.Memory;
  /** Why a worker could not start. */
  failure: string | undefined;
  private readonly enders: (() => void)[] = [];
  /** The time that the workers have saved, less the time spent waiting for them. */
  private credit = MAX_CREDIT;
  private restsUntil = 0;
  /** A page's main thread may not sleep. */
  private maySleep = true;

  /** `memory`, if given, is that of a pool that ended in good order. */
  constructor(
    readonly plain: WebAssembly.Module,
    readonly binary: SharedBinary,
    readonly threads: number,
    memory?: WebAssembly.Memory,
  ) {
    const { module: shared, initial, maximum } = binary;
    const pages = initial + (threads - 1) * STACK_PAGES;
    this.memory = memory ??= new WebAssembly.Memory({ initial: pages, maximum, shared: true });
    const shelf = new Shelf(plain);
    this.trays = Array.from({ length: 2 * (threads - 1) }, () => new Tray(shelf));
    const trays = this.trays.map(({ buffer }) => buffer);
    const setup = {
      protocol: p,
      control: this.control,
      trays,
      threads,
      plain,
      shared,
      shelf: shelf.bytes,
      memory,
    };
    this.grown();
    // The runtime keeps a worker's listeners, and they must not keep the memory.
    const onEnd = Pool.listener(new WeakRef(this));
    try {
      for (let index = 1; index < threads; index++)
        this.enders.push(spawn({ ...setup, index }, onEnd));
    } catch (error) {
      this.stop();
      throw error;
    }
  }

  private static listener(reference: WeakRef<Pool>): (cause: string) => void {
    return (cause) => {
      const pool = reference.deref();
      if (!pool || pool.control[p.STOP]) return;
      if (!pool.hasStarted) pool.failure = cause;
      pool.stop();
    };
  }

  get stackBytes(): number {
    return (this.threads - 1) * STACK_PAGES * 2 ** 16;
  }

  get hasStarted(): boolean {
    return Atomics.load(this.control, p.STARTED) === this.threads - 1;
  }

  get isSound(): boolean {
    return !Atomics.load(this.control, p.STOP) && !Atomics.load(this.control, p.FAULT);
  }

  stop(): void {
    Atomics.store(this.control, p.STOP, 1);
    this.signal();
    for (const end of this.enders.splice(0)) end();
  }

  /** Tells the workers that the memory has grown. */
  grown(): void {
    Atomics.store(this.control, p.PAGES, this.memory.buffer.byteLength / 2 ** 16);
  }

  /** Tells the workers that there is work. */
  signal(): void {
    Atomics.add(this.control, p.SIGNAL, 1);
    if (Atomics.load(this.control, p.SLEEPERS) > 0) Atomics.notify(this.control, p.SIGNAL);
  }

  /** Returns once every one of `count` pieces is done. The caller does all that no worker claims. */
  fork(count: number, run: (piece: number) => void): void {
    const { control } = this;
    const start = performance.now();
    if (start < this.restsUntil) {
      for (let piece = 0; piece < count; piece++) run(piece);
      return;
    }
    const fork = (control[p.FORK] % 2 ** 30) + 1;
    Atomics.store(control, p.DONE, 0);
    Atomics.store(control, p.PIECES, count);
    for (let piece = 0; piece < count; piece++) Atomics.store(control, p.CLAIMS + piece, fork);
    Atomics.store(control, p.FORK, fork);
    this.signal();
    const own = takePieces(p, control, 0, this.threads, run);
    if (own === count) return;
    const middle = performance.now();
    const pace = (middle - start) / Math.max(own, 1);
    const end = this.join(count - own, middle, PATIENCE_MS + PATIENCE_FACTOR * pace);

    // On a busy machine a worker can lose its core in the middle of a piece.
    this.credit = Math.min(this.credit + pace * (count - own) - (end - middle), MAX_CREDIT);
    if (this.credit >= 0) return;
    this.restsUntil = end + Math.min(-this.credit * REST_FACTOR, MAX_REST_MS);
    this.credit = 0;
  }

  /** Waits until the workers have done `count` pieces, and returns the time. */
  private join(count: number, start: number, patience: number): number {
    const { control } = this;
    for (let spins = 1; Atomics.load(control, p.DONE) < count; spins++) {
      if (spins % 64 > 0) continue;
      const waited = performance.now() - start;
      const isLost = Atomics.load(control, p.FAULT) || waited > patience;
      if (isLost && Atomics.load(control, p.DONE) < count) throw new PoolFault();
      if (waited > p.SPIN_MS && this.maySleep) this.sleep(count);
    }
    return performance.now();
  }

  /** Frees the caller's core, which the worker that it waits for may need. */
  private sleep(count: number): void {
    const { control } = this;
    Atomics.store(control, p.WAITING, 1);
    const done = Atomics.load(control, p.DONE);
    try {
      if (done < count) Atomics.wait(control, p.DONE, done, 50);
    } catch {
      this.maySleep = false;
    }
    Atomics.store(control, p.WAITING, 0);
  }
}

// The program of a worker. It is sent as the text of these functions, so that no bundler has a file
// to find. They may use nothing but their arguments and the engine's globals, and may define no
// functions of their own, which some bundlers would wrap in helpers.
import type { Protocol, Setup } from './protocol.js';

type Exports = Record<string, (...args: number[]) => number> & { memory: WebAssembly.Memory };

/**
 * Does every piece of the latest fork that no other thread has claimed, and returns how many. Each
 * thread starts on its own share, which it may still have in its cache, and then takes from the far
 * ends of the others'. A claim succeeds only while its fork is under way, so a late thread is harmless.
 */
export function takePieces(
  p: Protocol,
  control: Int32Array,
  index: number,
  threads: number,
  run: (piece: number) => void,
): number {
  const fork = Atomics.load(control, p.FORK);
  const count = fork === 0 ? 0 : Atomics.load(control, p.PIECES);
  const first = Math.ceil((index * count) / threads);
  const own = Math.ceil(((index + 1) * count) / threads) - first;
  let done = 0;
  for (let i = 0; i < count; i++) {
    const piece = i < own ? first + i : (first - 1 - (i - own) + count) % count;
    const at = p.CLAIMS + piece;
    if (Atomics.load(control, at) !== fork) continue;
    if (Atomics.compareExchange(control, at, fork, 0) !== fork) continue;
    run(piece);
    done++;
    if (index === 0) continue;
    Atomics.add(control, p.DONE, 1);
    if (Atomics.load(control, p.WAITING)) Atomics.notify(control, p.DONE);
  }
  return done;
}

/** Runs the chunk on a tray in the worker's own instance. `isNew` says that it serves another call. */
function runTray(setup: Setup, tray: Int32Array, own: Exports, isNew: boolean): void {
  const p = setup.protocol;
  const job = own.ln_job_address() / 4;
  if (isNew) {
    new Int32Array(own.memory.buffer).set(tray.subarray(0, p.STATUSES), job);
    let name = '';
    for (let at = p.NAME; tray[at] > 0; at++) name += String.fromCharCode(tray[at]);
    if (!own[name]) {
      const piece = new WebAssembly.Module(setup.shelf.slice(tray[p.PIECE], tray[p.PIECE + 1]));
      Object.assign(own, new WebAssembly.Instance(piece, { env: own }).exports);
    }
    const short = own[name]() - own.memory.buffer.byteLength;
    if (short > 0) own.memory.grow(Math.ceil(short / 65536));
    own.ln_heap_arm();
  }
  const words = new Int32Array(own.memory.buffer);
  const heap = new Uint8Array(own.memory.buffer);
  const cargo = new Uint8Array(tray.buffer);
  for (let i = 0, at = 0; i < tray[p.COUNTS]; i++, at += p.OPERAND_WORDS) {
    const from = tray[at + p.STAGED];
    heap.set(cargo.subarray(from, from + tray[at + p.LENGTH]), words[job + at + p.STAGED]);
  }
  tray[p.FAILURES] = own.ln_run(tray[p.FIRST], tray[p.COUNT]);
  for (let i = 0, at = p.OUTPUTS; i < tray[p.COUNTS + 1]; i++, at += p.OPERAND_WORDS) {
    const from = words[job + at + p.STAGED];
    cargo.set(heap.subarray(from, from + tray[at + p.LENGTH]), tray[at + p.STAGED]);
  }
  const statuses = words[job + p.STATUSES];
  cargo.set(heap.subarray(statuses, statuses + tray[p.COUNT]), tray[p.STATUSES]);
}

function work(setup: Setup, pieces: typeof takePieces, chunk: typeof runTray): void {
  const p = setup.protocol;
  const control = setup.control;
  const imports = { env: { memory: setup.memory } };
  const kernels = new WebAssembly.Instance(setup.shared, imports).exports as Exports;
  kernels.ln_become_worker(setup.index);
  const trays: Int32Array[] = [];
  for (let i = 0; i < setup.trays.length; i++) trays.push(new Int32Array(setup.trays[i]));
  let own: Exports | undefined;
  let call = 0;
  let pages = 0;
  Atomics.add(control, p.STARTED, 1);
  try {
    while (!Atomics.load(control, p.STOP)) {
      const signal = Atomics.load(control, p.SIGNAL);
      // Growing by nothing makes sure that this thread knows the memory's new size.
      if (pages !== Atomics.load(control, p.PAGES)) pages = setup.memory.grow(0);
      pieces(p, control, setup.index, setup.threads, kernels.ln_run_task);
      for (let i = 0; i < trays.length; i++) {
        const tray = trays[i];
        if (Atomics.load(tray, p.STATE) !== p.LOADED) continue;
        if (!own) own = Object.assign({}, new WebAssembly.Instance(setup.plain).exports) as Exports;
        if (Atomics.compareExchange(tray, p.STATE, p.LOADED, p.TAKEN) !== p.LOADED) continue;
        chunk(setup, tray, own, call !== tray[p.CALL]);
        call = tray[p.CALL];
        if (Atomics.compareExchange(tray, p.STATE, p.TAKEN, p.FINISHED) !== p.TAKEN) {
          Atomics.store(tray, p.STATE, p.FREE);
        }
      }
      const until = performance.now() + p.SPIN_MS;
      for (let spins = 1; Atomics.load(control, p.SIGNAL) === signal; spins++) {
        if (spins % 64 > 0 || performance.now() < until) continue;
        Atomics.add(control, p.SLEEPERS, 1);
        Atomics.wait(control, p.SIGNAL, signal);
        Atomics.sub(control, p.SLEEPERS, 1);
      }
    }
  } catch {
    // The caller does the work again alone, and so meets any fault that lies in the work itself.
    Atomics.store(control, p.FAULT, 1);
    Atomics.notify(control, p.DONE);
  }
}

/** A statement that runs a worker, given an expression for its `Setup`. */
export function programOf(setup: string): string {
  return `(${work})(${setup}, ${takePieces}, ${runTray});`;
}

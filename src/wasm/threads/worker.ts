// The program of a worker of the thread pool. It is sent as the text of these functions, so that no
// bundler has a file to find. They may use nothing but their arguments and the engine's globals,
// and may define no functions of their own, which some bundlers would wrap in helpers.
import type { Protocol, Setup } from './protocol.js';

type Exports = Record<string, (...args: number[]) => number> & { memory: WebAssembly.Memory };

/**
 * Runs every task of a fork that no other thread has claimed, and returns how many it ran.
 * Each thread starts on its own share, whose data may still be in its cache, and then steals from
 * the far ends of the others' shares. A claim succeeds only while its fork is under way, so a late
 * thread is harmless.
 */
export function takeTasks(
  p: Protocol,
  control: Int32Array,
  fork: number,
  index: number,
  threads: number,
  run: (task: number) => void,
): number {
  const count = fork === 0 ? 0 : Atomics.load(control, p.TASKS);
  const first = Math.ceil((index * count) / threads);
  const own = Math.ceil(((index + 1) * count) / threads) - first;
  let done = 0;
  for (let i = 0; i < count; i++) {
    const task = i < own ? first + i : (first - 1 - (i - own) + count) % count;
    const at = p.CLAIMS + task;
    if (Atomics.load(control, at) !== fork) continue;
    if (Atomics.compareExchange(control, at, fork, 0) !== fork) continue;
    run(task);
    done++;
    if (index === 0) continue;
    Atomics.add(control, p.DONE, 1);
    if (Atomics.load(control, p.WAITING)) Atomics.notify(control, p.DONE);
  }
  return done;
}

/**
 * Runs a mailbox's chunk in the worker's own instance. `isNew` says that the chunk belongs to
 * another call than the last one did, so the job must be planned first.
 */
function runMailbox(setup: Setup, mailbox: Int32Array, own: Exports, isNew: boolean): void {
  const p = setup.protocol;
  const job = own.ln_job_address() / 4;
  if (isNew) {
    new Int32Array(own.memory.buffer).set(mailbox.subarray(0, p.STATUSES), job);
    let name = '';
    for (let at = p.NAME; mailbox[at] > 0; at++) name += String.fromCharCode(mailbox[at]);
    if (!own[name]) {
      const module = new WebAssembly.Module(
        setup.cache.slice(mailbox[p.MODULE], mailbox[p.MODULE + 1]),
      );
      Object.assign(own, new WebAssembly.Instance(module, { env: own }).exports);
    }
    const shortfall = own[name]() - own.memory.buffer.byteLength;
    if (shortfall > 0) own.memory.grow(Math.ceil(shortfall / 65536));
    own.ln_heap_arm();
  }
  const words = new Int32Array(own.memory.buffer);
  const heap = new Uint8Array(own.memory.buffer);
  const payload = new Uint8Array(mailbox.buffer);
  for (let i = 0, at = 0; i < mailbox[p.COUNTS]; i++, at += p.OPERAND_WORDS) {
    const from = mailbox[at + p.STAGED];
    heap.set(payload.subarray(from, from + mailbox[at + p.LENGTH]), words[job + at + p.STAGED]);
  }
  mailbox[p.FAILURES] = own.ln_run(mailbox[p.FIRST], mailbox[p.COUNT]);
  for (let i = 0, at = p.OUTPUTS; i < mailbox[p.COUNTS + 1]; i++, at += p.OPERAND_WORDS) {
    const from = words[job + at + p.STAGED];
    payload.set(heap.subarray(from, from + mailbox[at + p.LENGTH]), mailbox[at + p.STAGED]);
  }
  const statuses = words[job + p.STATUSES];
  payload.set(heap.subarray(statuses, statuses + mailbox[p.COUNT]), mailbox[p.STATUSES]);
}

/**
 * A worker's main loop. It is passed the two functions above, since a minifier may rename them.
 * With `isKept`, it does not end when idle.
 */
function work(
  setup: Setup,
  isKept: boolean,
  tasks: typeof takeTasks,
  chunk: typeof runMailbox,
): void {
  const p = setup.protocol;
  const control = setup.control;
  const imports = { env: { memory: setup.memory } };
  const kernels = new WebAssembly.Instance(setup.shared, imports).exports as Exports;
  kernels.ln_become_worker(setup.index);
  let own: Exports | undefined;
  let call = 0;
  let pages = 0;
  const napMs = isKept ? Infinity : p.NAP_MS;
  Atomics.compareExchange(setup.state, 0, p.STARTING, p.READY);
  try {
    for (let naps = 0; naps < p.IDLE_NAPS;) {
      const signal = Atomics.load(control, p.SIGNAL);
      // The fork is read first, so that if a claim succeeds, all that is read next was true of that
      // fork. A worker that is not admitted, or has been replaced, has no stack.
      const fork = Atomics.load(control, p.FORK);
      const threads = Atomics.load(control, p.THREADS);
      if (Atomics.load(setup.state, 0) !== p.READY) break;
      if (setup.index >= threads) {
        naps = Atomics.wait(control, p.THREADS, threads, napMs) === 'timed-out' ? naps + 1 : 0;
        continue;
      }
      // Growing by nothing makes sure that this thread knows the memory's new size.
      if (pages !== Atomics.load(control, p.PAGES)) pages = setup.memory.grow(0);
      tasks(p, control, fork, setup.index, threads, kernels.ln_run_task);
      for (let i = 0; i < setup.mailboxes.length; i++) {
        const mailbox = setup.mailboxes[i];
        if (Atomics.load(mailbox, p.STATE) !== p.LOADED) continue;
        if (!own) own = Object.assign({}, new WebAssembly.Instance(setup.plain).exports) as Exports;
        if (Atomics.compareExchange(mailbox, p.STATE, p.LOADED, p.TAKEN) !== p.LOADED) continue;
        chunk(setup, mailbox, own, call !== mailbox[p.CALL]);
        call = mailbox[p.CALL];
        if (Atomics.compareExchange(mailbox, p.STATE, p.TAKEN, p.FINISHED) !== p.TAKEN) {
          Atomics.store(mailbox, p.STATE, p.FREE);
        }
      }
      const until = performance.now() + p.SPIN_MS;
      for (let spins = 1; Atomics.load(control, p.SIGNAL) === signal; spins++) {
        if (spins % 64 > 0 || performance.now() < until) continue;
        Atomics.add(control, p.SLEEPERS, 1);
        Atomics.wait(control, p.SIGNAL, signal, napMs);
        Atomics.sub(control, p.SLEEPERS, 1);
        break;
      }
      naps = Atomics.load(control, p.SIGNAL) === signal ? naps + 1 : 0;
    }
  } catch {
    // The caller does the work again alone, and so meets any fault that lies in the work itself.
    Atomics.store(control, p.FAULT, 1);
    Atomics.notify(control, p.DONE);
  }
  Atomics.store(setup.state, 0, p.ENDED);
}

/**
 * A statement that runs a worker, given an expression for its `Setup`. A web worker is kept, since
 * another could start only on a turn of the event loop.
 */
export function programOf(setup: string, isWeb: boolean): string {
  return `(${work})(${setup}, ${isWeb}, ${takeTasks}, ${runMailbox});`;
}

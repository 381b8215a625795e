// A mailbox is a shared buffer that carries one chunk of a stack to a worker, and its results back.
// The worker runs the chunk in an instance of its own and writes only to the mailbox, so the caller
// can always abandon it and compute the chunk itself.
import { itemSize } from '../../strided/dtype.js';
import { JobMemory, typeOf, type Job } from '../job.js';
import type { Slot, Staging } from '../staging.js';
import type { ModuleCache } from './module-cache.js';
import { PROTOCOL as p } from './protocol.js';

const roundUp = (bytes: number): number => Math.ceil(bytes / 64) * 64;

/**
 * The most bytes that an operand takes in a chunk. A chunk can begin and end partway through a
 * matrix's repeats, hence the 2.
 */
function lengthOf({ rows, cols, dtype, repeat }: Slot, capacity: number): number {
  const count =
    repeat === Infinity ? 1 : Math.min(capacity, Math.floor((capacity - 1) / repeat) + 2);
  return count * rows * cols * itemSize(dtype);
}

/** Whether a chunk of a job fits in a mailbox. */
export function fitsMailbox({ inputs, outputs, capacity }: Staging): boolean {
  const lengths = [...inputs, ...outputs].map((slot) => roundUp(lengthOf(slot, capacity)));
  return lengths.reduce((sum, length) => sum + length, 4 * p.PAYLOAD + capacity) <= p.MAILBOX_BYTES;
}

export class Mailbox extends JobMemory {
  constructor(private readonly cache: ModuleCache) {
    super();
    this.view(new SharedArrayBuffer(p.MAILBOX_BYTES));
  }

  get isFree(): boolean {
    return Atomics.load(this.words, p.STATE) === p.FREE;
  }

  get isFinished(): boolean {
    return Atomics.load(this.words, p.STATE) === p.FINISHED;
  }

  /**
   * Lays out a free mailbox for a job. `call` identifies the job, so that this is done once for
   * each.
   */
  plan(call: number, job: Job, staging: Staging): void {
    const { words } = this;
    if (words[p.CALL] === call) return;
    words[p.CALL] = call;
    this.describe(job, staging);
    const name = `${'sdcz'[typeOf(staging.dtype)]}_${job.op.name}\0`;
    for (let i = 0; i < name.length; i++) words[p.NAME + i] = name.charCodeAt(i);
    words.set(this.cache.rangeOf(job.op.module ?? job.op.name), p.MODULE);
    let top = 4 * p.PAYLOAD;
    const place = (slots: readonly Slot[], start: number): void =>
      slots.forEach((slot, i) => {
        const at = start + i * p.OPERAND_WORDS;
        words[at + p.STAGED] = top;
        words[at + p.LENGTH] = lengthOf(slot, staging.capacity);
        top += roundUp(words[at + p.LENGTH]);
      });
    place(staging.inputs, 0);
    place(staging.outputs, p.OUTPUTS);
    words[p.STATUSES] = top;
  }

  /** Offers the staged items to the workers. */
  offer(first: number, count: number): void {
    this.words[p.FIRST] = first;
    this.words[p.COUNT] = count;
    Atomics.store(this.words, p.STATE, p.LOADED);
  }

  /** The status of each item of a finished chunk, or undefined if none failed. */
  failures(): Uint8Array | undefined {
    return this.words[p.FAILURES] > 0 ? this.statuses(this.words[p.COUNT]) : undefined;
  }

  /** Takes the offer back unless a worker has taken it up, and returns whether it could. */
  withdraw(): boolean {
    return Atomics.compareExchange(this.words, p.STATE, p.LOADED, p.FREE) === p.LOADED;
  }

  /** Abandons the chunk, in any state. If a worker is running it, that worker frees the mailbox. */
  release(): void {
    if (this.withdraw()) return;
    Atomics.compareExchange(this.words, p.STATE, p.TAKEN, p.ABANDONED);
    Atomics.compareExchange(this.words, p.STATE, p.FINISHED, p.FREE);
  }
}

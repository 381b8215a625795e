// A chunk of a stack on its way to a worker and back. The worker runs it in an instance of its own,
// and writes only to the tray, so the caller can always take the chunk back and do it itself.
import { itemSize } from '../../strided/dtype.js';
import { JobMemory, typeOf, type Job } from '../job.js';
import type { Slot, Staging } from '../staging.js';
import type { Shelf } from './module-cache.js';
import { PROTOCOL as p } from './protocol.js';

const roundUp = (bytes: number): number => Math.ceil(bytes / 64) * 64;

/** The most bytes that an operand has in a chunk, which can begin in the middle of its repeats. */
function lengthOf({ rows, cols, dtype, repeat }: Slot, capacity: number): number {
  const count =
    repeat === Infinity ? 1 : Math.min(capacity, Math.floor((capacity - 1) / repeat) + 2);
  return count * rows * cols * itemSize(dtype);
}

/** Whether a tray holds a chunk of a job. */
export function fitsTray({ inputs, outputs, capacity }: Staging): boolean {
  const lengths = [...inputs, ...outputs].map((slot) => roundUp(lengthOf(slot, capacity)));
  return lengths.reduce((sum, length) => sum + length, 4 * p.CARGO + capacity) <= p.TRAY_BYTES;
}

export class Tray extends JobMemory {
  readonly buffer = new SharedArrayBuffer(p.TRAY_BYTES);

  constructor(private readonly shelf: Shelf) {
    super();
    this.view(this.buffer);
  }

  get isFree(): boolean {
    return Atomics.load(this.words, p.STATE) === p.FREE;
  }

  get isFinished(): boolean {
    return Atomics.load(this.words, p.STATE) === p.FINISHED;
  }

  /** Lays out a free tray for a job. Each `call` has a number of its own. */
  plan(call: number, job: Job, staging: Staging): void {
    const { words } = this;
    if (words[p.CALL] === call) return;
    words[p.CALL] = call;
    this.describe(job, staging);
    const name = `${'sdcz'[typeOf(staging.dtype)]}_${job.op.name}\0`;
    for (let i = 0; i < name.length; i++) words[p.NAME + i] = name.charCodeAt(i);
    words.set(this.shelf.placeOf(job.op.module), p.PIECE);
    let top = 4 * p.CARGO;
    const place = (slots: readonly Slot[], start: number): void =>
      slots.forEach((slot, i) => {
        const at = start + i * p.OPERAND_WORDS;
        words[at + p.STAGED] = top;
        top += roundUp((words[at + p.LENGTH] = lengthOf(slot, staging.capacity)));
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

  /** For a finished tray, the status of each item if any failed. */
  failures(): Uint8Array | undefined {
    return this.words[p.FAILURES] > 0 ? this.statuses(this.words[p.COUNT]) : undefined;
  }

  /** Takes the offer back unless a worker has taken it up, and returns whether it could. */
  withdraw(): boolean {
    return Atomics.compareExchange(this.words, p.STATE, p.LOADED, p.FREE) === p.LOADED;
  }

  /** Gives up the chunk, whatever has become of it. A worker that has it will free the tray. */
  release(): void {
    if (this.withdraw()) return;
    Atomics.compareExchange(this.words, p.STATE, p.TAKEN, p.ABANDONED);
    Atomics.compareExchange(this.words, p.STATE, p.FINISHED, p.FREE);
  }
}

// Writes a job (ln_job in native/shim.h) to memory, and copies chunks of its operands in and out.
import { copyRun } from '../strided/copy.js';
import { widthOf, type DataOf, type DType } from '../strided/dtype.js';
import type { Strided } from '../strided/strided.js';
import { kernelsFor } from './kernels/choice.js';
import { stage, type MatrixSequence, type Slot, type Staging } from './staging.js';

// The layout of ln_job in native/shim.h, in 32-bit words.
export const OPERAND_WORDS = 32;
export const STAGED = 5;
export const OUTPUTS = 6 * OPERAND_WORDS;
const OPTIONS = 12 * OPERAND_WORDS;
const OPTION_COUNT = 6;
export const COUNTS = OPTIONS + 2 * OPTION_COUNT;
export const STATUSES = COUNTS + 4;
const MAX_REPEAT = 2 ** 31 - 1;

/** Where an operation is in the binary. */
export interface NativeOperation {
  /** The name that its C file gives to OPERATION. */
  readonly name: string;
  /** Its module, from module-names.ts, unless it is in the base. */
  readonly module?: string;
  /** The names of the enum that indexes `job->option` in its C file, in order and in camel case. */
  readonly options?: readonly string[];
}

/** Values for the options of a native operation, by name. An option that is left out is 0. */
export type NativeOptions = Readonly<Record<string, number | boolean>>;

/** What a stack asks of native code. */
export interface Job {
  /** The public function, for messages. */
  readonly fn: string;
  readonly op: NativeOperation;
  readonly options?: NativeOptions;
  /** Advice for the error message, if the job is too large for memory. */
  readonly advice?: string;
}

/** The ln_type (native/shim.h) of a dtype: 0 to 3 for s, d, c and z, and 4 for integers. */
export function typeOf(dtype: DType): number {
  if (dtype === 'float64') return 1;
  if (dtype === 'float32') return 0;
  if (dtype === 'complex64') return 2;
  return dtype === 'complex128' ? 3 : 4;
}

/** Memory that holds a job: an instance's heap, or a mailbox that a worker reads. */
export class JobMemory {
  /** Where the ln_job starts, in words. */
  protected job = 0;
  protected bytes!: Uint8Array;
  words!: Int32Array;
  protected singles!: Float32Array;
  protected doubles!: Float64Array;

  protected view(buffer: ArrayBufferLike): void {
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.singles = new Float32Array(buffer);
    this.doubles = new Float64Array(buffer);
  }

  protected heapOf(dtype: DType): DataOf {
    if (dtype === 'float64' || dtype === 'complex128') return this.doubles;
    return dtype === 'int32' ? this.words : this.singles;
  }

  protected describe({ op, options }: Job, { inputs, outputs, capacity }: Staging): void {
    const { job, words, doubles } = this;
    this.describeSlots(inputs, job);
    this.describeSlots(outputs, job + OUTPUTS);
    const at = (job + OPTIONS) >> 1;
    for (let i = 0; i < OPTION_COUNT; i++) doubles[at + i] = 0;
    if (options) {
      for (const name of Object.keys(options)) {
        const index = op.options?.indexOf(name) ?? -1;
        if (index < 0) throw new Error(`The operation ${op.name} has no option ${name}.`);
        doubles[at + index] = Number(options[name]);
      }
    }
    words[job + COUNTS] = inputs.length;
    words[job + COUNTS + 1] = outputs.length;
    words[job + COUNTS + 2] = capacity;
    words[job + COUNTS + 3] = kernelsFor(Math.max(inputs[0].rows, inputs[0].cols));
  }

  private describeSlots(slots: readonly Slot[], at: number): void {
    const { words } = this;
    for (let i = 0; i < slots.length; i++, at += OPERAND_WORDS) {
      const slot = slots[i];
      words[at] = typeOf(slot.dtype);
      words[at + 1] = slot.rows;
      words[at + 2] = slot.cols;
      words[at + 3] = slot.columnMajor ? 1 : 0;
      words[at + 4] = slot.repeat < MAX_REPEAT ? slot.repeat : MAX_REPEAT;
    }
  }

  private stagedAt(operand: number, heap: DataOf): number {
    return this.words[this.job + operand + STAGED] >>> (heap === this.doubles ? 3 : 2);
  }

  /** Stages `count` matrices of input number `index`, from its matrix number `first`. */
  write(
    index: number,
    sequence: MatrixSequence,
    array: Strided,
    first: number,
    count: number,
  ): void {
    const heap = this.heapOf(sequence.dtype);
    stage(sequence, array, first, count, heap, this.stagedAt(index * OPERAND_WORDS, heap));
  }

  /** Copies output `index` of the items just run to `array`, which is packed unless it has a `sink`. */
  read(
    index: number,
    slot: Slot,
    array: Strided,
    first: number,
    count: number,
    sink?: MatrixSequence,
  ): void {
    const heap = this.heapOf(slot.dtype);
    const width = widthOf(slot.dtype);
    const entries = slot.rows * slot.cols * width;
    const start = this.stagedAt(OUTPUTS + index * OPERAND_WORDS, heap);
    if (sink) stage(sink, array, first, count, heap, start, true);
    else copyRun(heap, start, count * entries, array.data, array.offset * width + first * entries);
  }

  /** The status of each of the items just run, valid until the next run. */
  protected statuses(count: number): Uint8Array {
    const at = this.words[this.job + STATUSES] >>> 0;
    return this.bytes.subarray(at, at + count);
  }
}

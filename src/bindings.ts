// The instance, its heap and dtype dispatch: the only TypeScript that sees a pointer.
import { formatBytes } from './errors.js';
import { copyRun } from './strided/copy.js';
import { itemSize, widthOf, type DataOf, type DType, type FloatDType } from './strided/dtype.js';
import { currentModule } from './wasm/loader.js';
import { stage, type Feed, type Slot } from './wasm/staging.js';

const PAGE = 2 ** 16;
/** All that a 32-bit memory can hold, less a page so that no address past the end wraps. */
const MAX_HEAP = 2 ** 32 - PAGE;
/** A memory cannot shrink, so an instance whose heap has grown past this is dropped after the call. */
const KEPT_HEAP = 128 * 2 ** 20;

// The layout of ln_job in native/shim.h, in 32-bit words.
const OPERAND_WORDS = 32;
const STAGED = 5;
const OUTPUTS = 6 * OPERAND_WORDS;
const OPTIONS = 12 * OPERAND_WORDS;
const OPTION_COUNT = 6;
const COUNTS = OPTIONS + 2 * OPTION_COUNT;
const STATUSES = COUNTS + 3;

const TYPES: readonly DType[] = ['float32', 'float64', 'complex64', 'complex128', 'int32'];

interface Exports {
  memory: WebAssembly.Memory;
  ln_job_address(): number;
  ln_run(first: number, count: number): number;
  ln_complaint(): number;
  ln_heap_reset(): void;
  ln_heap_take(bytes: number): number;
  ln_heap_needed(): number;
  ln_heap_arm(): void;
  ln_heap_check(): void;
}

type Routine = (...args: (number | bigint)[]) => number;

/** What a stack asks of native code. */
export interface Job {
  /** The public function, for messages. */
  readonly fn: string;
  /** The name that a file in native/ops gives to OPERATION. */
  readonly op: string;
  readonly dtype: FloatDType;
  readonly inputs: readonly Feed[];
  readonly outputs: readonly Slot[];
  readonly options: readonly (number | boolean)[];
  /** The most items in a chunk. */
  readonly capacity: number;
  /** What to try if the job is too large. */
  readonly advice?: string;
}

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

/** An instance of the module. It is valid only within `withInstance`. */
export class Instance {
  private readonly exports: Exports;
  private readonly job: number;
  private readonly plans = new Map<string, Routine[]>();
  /** Whether native code has been entered and has not returned. */
  isRunning = false;
  private bytes!: Uint8Array;
  private words!: Int32Array;
  private singles!: Float32Array;
  private doubles!: Float64Array;

  constructor(readonly module: WebAssembly.Module) {
    this.exports = new WebAssembly.Instance(module).exports as unknown as Exports;
    this.job = this.exports.ln_job_address() / 4;
    this.view();
  }

  get heapSize(): number {
    return this.bytes.length;
  }

  private view(): void {
    const { buffer } = this.exports.memory;
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.singles = new Float32Array(buffer);
    this.doubles = new Float64Array(buffer);
  }

  private routine(name: string): Routine {
    return (this.exports as unknown as Record<string, Routine>)[name];
  }

  private heapOf(dtype: DType): DataOf {
    if (dtype === 'float64' || dtype === 'complex128') return this.doubles;
    return dtype === 'int32' ? this.words : this.singles;
  }

  /** Grows the memory to hold the buffers that native code has set aside. */
  private reserve(fn: string, needed: number, advice?: string): void {
    if (needed > this.heapSize) {
      const tooLarge = (why: string): RangeError =>
        new RangeError(
          `${fn}: needs at least ${formatBytes(needed)} of WebAssembly memory, but ${why}.` +
            (advice ? ` ${advice}` : ''),
        );
      if (needed > MAX_HEAP) throw tooLarge('the limit is 4 GiB');
      try {
        this.exports.memory.grow(Math.ceil((needed - this.heapSize) / PAGE));
      } catch {
        throw tooLarge('that much is not available');
      }
      this.view();
    }
    this.exports.ln_heap_arm();
  }

  private describe(slots: readonly Slot[], at: number): void {
    const { words } = this;
    for (let i = 0; i < slots.length; i++, at += OPERAND_WORDS) {
      const slot = slots[i];
      words[at] = TYPES.indexOf(slot.dtype);
      words[at + 1] = slot.rows;
      words[at + 2] = slot.cols;
      words[at + 3] = slot.columnMajor ? 1 : 0;
      words[at + 4] = Math.min(slot.repeat, 2 ** 31 - 1);
    }
  }

  /** Lays out the heap for a job, with the one workspace query of its stack. */
  plan({ fn, op, dtype, inputs, outputs, options, capacity, advice }: Job): void {
    const { job, words } = this;
    this.describe(inputs, job);
    this.describe(outputs, job + OUTPUTS);
    for (let i = 0; i < OPTION_COUNT; i++) {
      this.doubles[(job + OPTIONS) / 2 + i] = i < options.length ? Number(options[i]) : 0;
    }
    words[job + COUNTS] = inputs.length;
    words[job + COUNTS + 1] = outputs.length;
    words[job + COUNTS + 2] = capacity;
    let plans = this.plans.get(op);
    if (!plans) this.plans.set(op, (plans = [...'sdcz'].map((x) => this.routine(`${x}_${op}`))));
    this.isRunning = true;
    const needed = plans[TYPES.indexOf(dtype)]();
    this.isRunning = false;
    this.reserve(fn, needed, advice);
  }

  private stagedAt(operand: number, heap: DataOf): number {
    return (this.words[this.job + operand + STAGED] >>> 0) / heap.BYTES_PER_ELEMENT;
  }

  /** Stages `count` matrices of input number `index`, from its matrix number `first`. */
  write(index: number, feed: Feed, first: number, count: number): void {
    const heap = this.heapOf(feed.dtype);
    stage(feed, first, count, heap, this.stagedAt(index * OPERAND_WORDS, heap));
  }

  /** Runs the staged items. If any failed, returns the status of each, valid until the next run. */
  run(first: number, count: number): Uint8Array | undefined {
    this.isRunning = true;
    const failures = this.exports.ln_run(first, count);
    this.isRunning = false;
    if (failures === 0) return undefined;
    const statuses = this.words[this.job + STATUSES] >>> 0;
    return this.bytes.subarray(statuses, statuses + count);
  }

  /** Copies output number `index` of the items just run to their place in `data`. */
  read(index: number, slot: Slot, first: number, count: number, data: DataOf): void {
    const heap = this.heapOf(slot.dtype);
    const entries = slot.rows * slot.cols * widthOf(slot.dtype);
    const start = this.stagedAt(OUTPUTS + index * OPERAND_WORDS, heap);
    copyRun(heap, start, count * entries, data, first * entries);
  }

  /** Calls an exported Fortran routine, and returns its last argument, INFO, which `args` omits. */
  callFortran(fn: string, symbol: string, args: readonly FortranArgument[]): number {
    const { exports } = this;
    exports.ln_heap_reset();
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
    this.routine(symbol)(...addresses, ...hiddenLengths);
    exports.ln_heap_check();
    this.isRunning = false;
    args.forEach((arg, i) => {
      if (typeof arg === 'object') arg.after?.(viewOf(arg, addresses[i]));
    });
    return this.words[addresses[args.length] / 4];
  }

  /** The routine that called xerbla, if one did, and the position of the argument that it refused. */
  complaint(): { routine: string; position: number } | undefined {
    const at = this.exports.ln_complaint();
    const routine = String.fromCharCode(...this.bytes.subarray(at + 4, at + 16)).trim();
    return this.bytes[at + 4] === 0 ? undefined : { routine, position: this.words[at / 4] };
  }
}

let idle: Instance | undefined;

function newInstance(fn: string, module: WebAssembly.Module): Instance {
  try {
    return new Instance(module);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new RangeError(`${fn}: could not start WebAssembly (${cause.message}).`, { cause });
  }
}

/**
 * Lends `body` the instance. After a trap or a stack overflow, native code may have stopped anywhere,
 * so the next call gets a new instance. A call that was refused for its size leaves it fit for use.
 */
export function withInstance<T>(fn: string, body: (instance: Instance) => T): T {
  const module = currentModule(fn);
  const instance = idle?.module === module ? idle : newInstance(fn, module);
  idle = undefined;
  try {
    return body(instance);
  } catch (cause) {
    if (!(cause instanceof WebAssembly.RuntimeError)) throw cause;
    const complaint = instance.complaint();
    const what = complaint
      ? `${complaint.routine} refused its argument ${complaint.position}`
      : `the WebAssembly code trapped (${cause.message})`;
    throw new Error(`${fn}: ${what}. This is a bug in lnarray; later calls are not affected.`, {
      cause,
    });
  } finally {
    if (!instance.isRunning && instance.heapSize <= KEPT_HEAP) idle = instance;
  }
}

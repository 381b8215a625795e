// The instance, its heap and dtype dispatch: the only TypeScript that sees a pointer.
import { formatBytes } from './errors.js';
import { BLOCK } from './strided/blocks.js';
import { copyRun } from './strided/copy.js';
import { itemSize, widthOf, type DataOf, type DType } from './strided/dtype.js';
import type { Strided } from './strided/strided.js';
import { currentModule, memoryError, optionalModule } from './wasm/loader.js';
import { stage, type Feed, type Slot, type Staging } from './wasm/staging.js';

const PAGE = 2 ** 16;
/** All that a 32-bit memory can hold, less a page so that no address past the end wraps. */
const MAX_HEAP = 2 ** 32 - PAGE;
/** A memory cannot shrink, so an instance whose heap has grown past this is dropped after the call. */
const KEPT_HEAP = 128 * 2 ** 20;

// The layout of ln_job in native/shim.h, in 32-bit words.
const OPERAND_WORDS = 32;
const STAGED = 5;
const MAX_REPEAT = 2 ** 31 - 1;
const OUTPUTS = 6 * OPERAND_WORDS;
const OPTIONS = 12 * OPERAND_WORDS;
const OPTION_COUNT = 6;
const COUNTS = OPTIONS + 2 * OPTION_COUNT;
const STATUSES = COUNTS + 3;

/** The ln_type of a dtype. */
function typeOf(dtype: DType): number {
  if (dtype === 'float64') return 1;
  return dtype === 'float32' ? 0 : dtype === 'complex64' ? 2 : dtype === 'complex128' ? 3 : 4;
}

interface Exports {
  memory: WebAssembly.Memory;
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

/** What a stack asks of native code. */
export interface Job {
  /** The public function, for messages. */
  readonly fn: string;
  /** The name that a file in native/ops gives to OPERATION. */
  readonly op: string;
  readonly options?: readonly (number | boolean)[];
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

/** An instance of the module. For a job or a Fortran routine, it must be borrowed. */
export class Instance {
  private readonly exports: Exports;
  private readonly job: number;
  private readonly routines = new Map<string, Routine[]>();
  /** Whether native code has been entered and has not returned. */
  isRunning = false;
  heapSize = 0;
  private bytes!: Uint8Array;
  private words!: Int32Array;
  private singles!: Float32Array;
  private doubles!: Float64Array;
  private buffers!: [doubles: Float64Array[], singles: Float32Array[]];

  constructor(readonly module: WebAssembly.Module) {
    this.exports = new WebAssembly.Instance(module).exports as unknown as Exports;
    this.job = this.exports.ln_job_address() >> 2;
    this.view();
  }

  private view(): void {
    const { buffer } = this.exports.memory;
    this.heapSize = buffer.byteLength;
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.singles = new Float32Array(buffer);
    this.doubles = new Float64Array(buffer);
    const addresses = [0, 1, 2, 3].map((i) => this.exports.ln_buffer_address(i));
    this.buffers = [
      addresses.map((at) => new Float64Array(buffer, at, BLOCK)),
      addresses.map((at) => new Float32Array(buffer, at, BLOCK)),
    ];
  }

  private routine(name: string): Routine {
    return (this.exports as unknown as Record<string, Routine>)[name];
  }

  /** The buffers of native/blocks/, which are valid until the next job or Fortran routine. */
  blocks(single: boolean): readonly (Float64Array | Float32Array)[] {
    return this.buffers[single ? 1 : 0];
  }

  /** A loop of native/blocks/. It takes its counts, and ignores any arguments after those. */
  blockLoop(name: string, single = false): (...args: never[]) => void {
    return this.routinesOf(name)[single ? 0 : 1];
  }

  /** The exports of one name for s, d, c and z. */
  private routinesOf(name: string): Routine[] {
    let found = this.routines.get(name);
    if (!found)
      this.routines.set(name, (found = [...'sdcz'].map((x) => this.routine(`${x}_${name}`))));
    return found;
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
      words[at] = typeOf(slot.dtype);
      words[at + 1] = slot.rows;
      words[at + 2] = slot.cols;
      words[at + 3] = slot.columnMajor ? 1 : 0;
      words[at + 4] = slot.repeat < MAX_REPEAT ? slot.repeat : MAX_REPEAT;
    }
  }

  /** Lays out the heap for a job, with the one workspace query of its stack. */
  plan({ fn, op, options, advice }: Job, { dtype, inputs, outputs, capacity }: Staging): void {
    const { job, words } = this;
    this.describe(inputs, job);
    this.describe(outputs, job + OUTPUTS);
    const { doubles } = this;
    const at = (job + OPTIONS) >> 1;
    for (let i = 0; i < OPTION_COUNT; i++) doubles[at + i] = 0;
    for (let i = 0; options && i < options.length; i++) doubles[at + i] = Number(options[i]);
    words[job + COUNTS] = inputs.length;
    words[job + COUNTS + 1] = outputs.length;
    words[job + COUNTS + 2] = capacity;
    const planner = this.routinesOf(op)[typeOf(dtype)];
    this.isRunning = true;
    const needed = planner();
    this.isRunning = false;
    this.reserve(fn, needed, advice);
  }

  private stagedAt(operand: number, heap: DataOf): number {
    return this.words[this.job + operand + STAGED] >>> (heap === this.doubles ? 3 : 2);
  }

  /** Stages `count` matrices of input number `index`, from its matrix number `first`. */
  write(index: number, feed: Feed, array: Strided, first: number, count: number): void {
    const heap = this.heapOf(feed.dtype);
    stage(feed, array, first, count, heap, this.stagedAt(index * OPERAND_WORDS, heap));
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

  /** Copies output number `index` of the items just run to `array`, which is packed unless it has a `sink`. */
  read(index: number, slot: Slot, array: Strided, first: number, count: number, sink?: Feed): void {
    const heap = this.heapOf(slot.dtype);
    const width = widthOf(slot.dtype);
    const entries = slot.rows * slot.cols * width;
    const start = this.stagedAt(OUTPUTS + index * OPERAND_WORDS, heap);
    if (sink) stage(sink, array, first, count, heap, start, true);
    else copyRun(heap, start, count * entries, array.data, array.offset * width + first * entries);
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
    throw memoryError(fn, cause);
  }
}

/** Takes the instance, until `returnInstance`. A call that is made meanwhile gets another. */
export function borrowInstance(fn: string): Instance {
  const module = currentModule(fn);
  const instance = idle?.module === module ? idle : newInstance(fn, module);
  idle = undefined;
  return instance;
}

/**
 * After a trap or a stack overflow, native code may have stopped anywhere, so the next call gets a
 * new instance. A call that was refused for its size leaves it fit for use.
 */
export function returnInstance(instance: Instance): void {
  if (!instance.isRunning && instance.heapSize <= KEPT_HEAP) idle = instance;
}

/** The error to throw for one that came while an instance was borrowed. */
export function explain(fn: string, instance: Instance, cause: unknown): unknown {
  if (!(cause instanceof WebAssembly.RuntimeError)) return cause;
  const complaint = instance.complaint();
  const what = complaint
    ? `${complaint.routine} refused its argument ${complaint.position}`
    : `the WebAssembly code trapped (${cause.message})`;
  return new Error(`${fn}: ${what}. This is a bug in lnarray; later calls are not affected.`, {
    cause,
  });
}

/** Lends `body` the instance. */
export function withInstance<T>(fn: string, body: (instance: Instance) => T): T {
  const instance = borrowInstance(fn);
  try {
    return body(instance);
  } catch (cause) {
    throw explain(fn, instance, cause);
  } finally {
    returnInstance(instance);
  }
}

/** The module of which no instance could be made. */
let unusable: WebAssembly.Module | undefined;

/**
 * The instance, for the block loops, which cannot fail and which JavaScript can do without. Only
 * `mayCompile` lets it compile an embedded binary.
 */
export function optionalInstance(mayCompile: boolean): Instance | undefined {
  const module = optionalModule(mayCompile);
  if (!module || module === unusable) return undefined;
  try {
    return idle?.module === module ? idle : (idle = new Instance(module));
  } catch {
    unusable = module;
    return undefined;
  }
}

// Runs a native operation over a stack: its shape, each operand's strides, and the chunks.
import { withInstance, type Instance, type Job } from './bindings.js';
import { formatShape, ShapeError } from './errors.js';
import { raiseFailures, type FailureOptions, type Outcome } from './stack/failures.js';
import { bindSizes, coreRank, parseSignature } from './stack/signature.js';
import type { Binding, Operand, Sizes } from './stack/signature.js';
import { complexOf, floatOf, isComplex, itemSize, promote, realOf } from './strided/dtype.js';
import type { DType, FloatDType } from './strided/dtype.js';
import { allocate, commonShape, sizeOf, type Strided } from './strided/strided.js';
import type { Feed, Slot } from './wasm/staging.js';

/** The staged operands of a chunk take about this much, to stay in the second-level cache. */
const CHUNK_BYTES = 96 * 2 ** 10;
/** Beside a repeated matrix a chunk takes this many times its size, to spread the cost of its use. */
const REPEATED_FACTOR = 8;
const MAX_CHUNK_BYTES = 64 * 2 ** 20;
/** LAPACK's integers have 32 bits. */
const MAX_LENGTH = 2 ** 31 - 1;

/** One call of a native operation. */
export interface Call {
  /** The public function, for messages. */
  readonly fn: string;
  /** The name that a file in native/ops gives to OPERATION. */
  readonly op: string;
  /** The core shapes, in the notation of signature.ts. */
  readonly signature: string;
  readonly inputs: readonly Strided[];
  /** The lengths that follow from the inputs', such as k = min(m, n). */
  readonly sizes?: (sizes: Sizes) => Sizes;
  /** The operation's `job->option`. */
  readonly options?: readonly (number | boolean)[];
  /** The dtype to compute in. By default, the one that the inputs promote to. */
  readonly dtype?: FloatDType;
  /** What to try if the call is too large. */
  readonly advice?: string;
}

/** The new, row-major outputs of a call. Those of a failed item are NaN, or 0 if integer. */
export interface Attempt extends Outcome {
  readonly outputs: Strided[];
}

/** Runs a call, and throws for the failures that `options` do not excuse. */
export function execute(call: Call, options?: FailureOptions): Strided[] {
  const result = attempt(call);
  raiseFailures(call.fn, result, options);
  return result.outputs;
}

/** Runs a call, and leaves its numerical failures to the caller. */
export function attempt(call: Call): Attempt {
  const { fn, inputs: arrays } = call;
  const signature = parseSignature(call.signature);
  const binding = bindSizes(fn, signature.inputs, arrays, call.sizes);
  const stack = stackShape(fn, signature.inputs, arrays);
  const total = sizeOf(stack);
  const dtype = call.dtype ?? commonDType(signature.inputs, arrays);
  const inputs = signature.inputs.map((operand, i) => feedOf(fn, operand, arrays[i], stack, dtype));
  const slots = signature.outputs.map((operand) => slotOf(operand, binding.sizes, dtype));
  const allocateOutputs = (willOverwrite: boolean): Strided[] =>
    signature.outputs.map((operand, i) =>
      allocate(fn, outputShape(operand, stack, binding), slots[i].dtype, willOverwrite),
    );
  if (total === 0 || slots.every(({ rows, cols }) => rows * cols === 0)) {
    return { outputs: allocateOutputs(false), stack, statuses: undefined };
  }

  const isUniform = total > 1 && inputs.every(isConstant);
  const capacity = total === 1 || isUniform ? 1 : chunkCapacity(inputs, slots, total);
  const { op, options = [], advice } = call;
  const job: Job = { fn, op, dtype, inputs, outputs: slots, options, capacity, advice };
  return withInstance(fn, (instance) => {
    instance.plan(job);
    const outputs = allocateOutputs(!isUniform);
    return {
      outputs,
      stack,
      statuses: (isUniform ? runOnce : runChunks)(instance, job, total, outputs),
    };
  });
}

/** Whether every item has the same matrix. Such a stack takes no memory, so it can be very long. */
function isConstant({ repeat, rows, cols }: Feed): boolean {
  return repeat === Infinity || rows * cols === 0;
}

/** Runs the first item of a stack whose items are all the same, and repeats its results. */
function runOnce(
  instance: Instance,
  job: Job,
  total: number,
  outputs: Strided[],
): Uint8Array | undefined {
  const statuses = runChunks(instance, job, 1, outputs);
  for (const { data } of outputs) {
    const entries = data.length / total;
    if (data.subarray(0, entries).every((value) => Object.is(value, 0))) continue;
    for (let done = entries; done < data.length; done *= 2) data.copyWithin(done, 0, done);
  }
  return statuses && new Uint8Array(total).fill(statuses[0]);
}

function runChunks(
  instance: Instance,
  job: Job,
  total: number,
  outputs: Strided[],
): Uint8Array | undefined {
  let statuses: Uint8Array | undefined;
  for (let first = 0; first < total; first += job.capacity) {
    const count = Math.min(job.capacity, total - first);
    for (let i = 0; i < job.inputs.length; i++) {
      const feed = job.inputs[i];
      const from = Math.floor(first / feed.repeat);
      const to = Math.floor((first + count - 1) / feed.repeat);
      const isStaged = first > 0 && to === Math.floor((first - job.capacity) / feed.repeat);
      if (!isStaged) instance.write(i, feed, from, to - from + 1);
    }
    const failed = instance.run(first, count);
    if (failed) (statuses ??= new Uint8Array(total)).set(failed, first);
    for (let i = 0; i < outputs.length; i++) {
      instance.read(i, job.outputs[i], first, count, outputs[i].data);
    }
  }
  return statuses;
}

function stackShape(
  fn: string,
  operands: readonly Operand[],
  arrays: readonly Strided[],
): number[] {
  let stack: number[] | undefined = [];
  for (let i = 0; stack && i < arrays.length; i++) {
    const rank = arrays[i].shape.length - coreRank(operands[i], arrays[i]);
    if (rank > 0) stack = commonShape(stack, arrays[i].shape.slice(0, rank));
  }
  if (stack) return stack;
  const shapes = arrays.map(({ shape }, i) => `${operands[i].name} is ${formatShape(shape)}`);
  throw new ShapeError(`${fn}: the stack axes do not broadcast: ${shapes.join(', ')}.`);
}

function commonDType(operands: readonly Operand[], arrays: readonly Strided[]): FloatDType {
  let dtype: DType = 'bool';
  for (let i = 0; i < arrays.length; i++) {
    if (operands[i].kind !== 'int') dtype = promote(dtype, arrays[i].dtype);
  }
  return floatOf(dtype);
}

function dtypeOf({ kind }: Operand, dtype: FloatDType): DType {
  if (kind === 'scalar') return dtype;
  return kind === 'int' ? 'int32' : kind === 'real' ? realOf(dtype) : complexOf(dtype);
}

function outputShape(
  { axes }: Operand,
  stack: readonly number[],
  { sizes, absent }: Binding,
): number[] {
  const shape = stack.slice();
  for (const axis of axes) if (!absent.includes(axis)) shape.push(sizes[axis]);
  return shape;
}

function slotOf(operand: Operand, sizes: Sizes, dtype: FloatDType): Slot {
  const { axes, transposed } = operand;
  const first = axes.length > 0 ? sizes[axes[0]] : 1;
  const second = axes.length > 1 ? sizes[axes[1]] : 1;
  return {
    dtype: dtypeOf(operand, dtype),
    rows: transposed ? second : first,
    cols: transposed ? first : second,
    columnMajor: transposed,
    repeat: 1,
  };
}

function feedOf(
  fn: string,
  operand: Operand,
  array: Strided,
  whole: readonly number[],
  common: FloatDType,
): Feed {
  const { shape, strides } = array;
  const dtype = dtypeOf(operand, common);
  if (isComplex(array.dtype) && !isComplex(dtype)) {
    throw new TypeError(`${fn}: ${operand.name} must be real, but it is ${array.dtype}.`);
  }
  const rank = coreRank(operand, array);
  const core = shape.length - rank;
  // Which axes of the array native code sees as rows and as columns; -1 for one that it lacks.
  const isRow = rank === 1 && operand.optional === 0;
  const first = rank > 0 && !isRow ? core : -1;
  const second = rank > 1 || isRow ? shape.length - 1 : -1;
  const rowAxis = operand.transposed ? second : first;
  const colAxis = operand.transposed ? first : second;
  const rows = rowAxis < 0 ? 1 : shape[rowAxis];
  const cols = colAxis < 0 ? 1 : shape[colAxis];
  if (Math.max(rows, cols) > MAX_LENGTH) {
    throw new RangeError(
      `${fn}: ${operand.name} is ${formatShape(shape)}, but LAPACK's limit on a length is ${MAX_LENGTH}.`,
    );
  }
  const rowStride = rows > 1 ? strides[rowAxis] : 0;
  const colStride = cols > 1 ? strides[colAxis] : 0;
  // A column is one long line, and so is quicker to copy than many rows of one.
  const columnMajor = rows > 1 && (cols === 1 || Math.abs(rowStride) < Math.abs(colStride));
  const length = columnMajor ? rows : cols;
  const stride = columnMajor ? rowStride : colStride;
  const lineStride = columnMajor ? colStride : rowStride;

  let packed =
    isComplex(array.dtype) === isComplex(dtype) &&
    (length < 2 || stride === 1) &&
    (rows * cols === length || lineStride === length);
  let repeat = 1;
  const stack: number[] = [];
  const stackStrides: number[] = [];
  for (let axis = whole.length - 1, own = core - 1, step = rows * cols; axis >= 0; axis--, own--) {
    if (whole[axis] === 1) continue;
    const stackStride = own < 0 || shape[own] === 1 ? 0 : strides[own];
    if (stackStride === 0 && stack.length === 0) {
      repeat *= whole[axis];
      continue;
    }
    stack.unshift(whole[axis]);
    stackStrides.unshift(stackStride);
    packed &&= stackStride === step;
    step *= whole[axis];
  }
  if (stack.length === 0 && repeat > 1) repeat = Infinity;
  return {
    dtype,
    rows,
    cols,
    columnMajor,
    repeat,
    array,
    stack,
    stackStrides,
    lineStride,
    stride,
    packed,
  };
}

function chunkCapacity(inputs: readonly Slot[], outputs: readonly Slot[], total: number): number {
  let budget = CHUNK_BYTES;
  let perItem = 1;
  for (const { rows, cols, dtype, repeat } of [...inputs, ...outputs]) {
    const bytes = rows * cols * itemSize(dtype);
    perItem += bytes / repeat;
    if (repeat > 1) budget = Math.max(budget, Math.min(REPEATED_FACTOR * bytes, MAX_CHUNK_BYTES));
  }
  const capacity = Math.max(1, Math.floor(budget / perItem));
  // A multiple of four fills the SIMD lanes of the direct kernels.
  return Math.min(total, capacity > 4 ? capacity - (capacity % 4) : capacity);
}

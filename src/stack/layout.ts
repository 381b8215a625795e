// Works out how a call's operands pass through native code: the stack, the strides and the chunks.
import { formatShape, ShapeError } from '../errors.js';
import { complexOf, floatOf, isComplex, itemSize, promote, realOf } from '../strided/dtype.js';
import type { DType, FloatDType } from '../strided/dtype.js';
import { commonShape, sizeOf, type Strided } from '../strided/strided.js';
import type { NativeOperation, NativeOptions } from '../wasm/job.js';
import type { MatrixSequence, Slot, Staging } from '../wasm/staging.js';
import { sharingOf, type Cost, type Sharing } from './cost.js';
import { Memo } from './memo.js';
import { bindSizes, coreRank, parseSignature } from './signature.js';
import type { Binding, Operand, Sizes } from './signature.js';

/** The staged operands of a chunk take about this much, to stay in the second-level cache. */
const CHUNK_BYTES = 96 * 2 ** 10;
/**
 * With a repeated matrix, such as a shared divisor, a chunk may take this many times that matrix's
 * size, so that work done on it once a chunk is spread over many items.
 */
const REPEATED_FACTOR = 8;
const MAX_CHUNK_BYTES = 64 * 2 ** 20;
/** The longest core axis, since LAPACK's integers have 32 bits. */
const MAX_LENGTH = 2 ** 31 - 1;

/** A native operation: where it is in the binary, and what it costs. */
export interface Operation extends NativeOperation {
  readonly cost: Cost;
}

/** One call of a native operation. */
export interface Call {
  /** The public function, for messages. */
  readonly fn: string;
  readonly op: Operation;
  /** The core shapes, in the notation of signature.ts. */
  readonly signature: string;
  readonly inputs: readonly Strided[];
  /** The lengths that follow from the inputs', such as k = min(m, n). */
  readonly sizes?: (sizes: Sizes) => Sizes;
  /** The operation's `job->option`. */
  readonly options?: NativeOptions;
  /** The dtype to compute in. By default, the one that the inputs promote to. */
  readonly dtype?: FloatDType;
  /** Advice for the error message, if the call is too large for memory. */
  readonly advice?: string;
}

/** All that follows from a call's signature and from the dtypes, shapes and strides of its inputs. */
export interface Layout extends Staging {
  readonly stack: readonly number[];
  readonly total: number;
  /** The shape of each output. */
  readonly shapes: readonly (readonly number[])[];
  /** Whether there is nothing to compute. */
  readonly isEmpty: boolean;
  /** Whether every item of the stack has the same inputs, so that only the first is computed. */
  readonly isUniform: boolean;
  readonly sharing: Sharing;
  /** The `dtype` that the call asked for, if any. A cached layout is reused only for the same one. */
  readonly asked: FloatDType | undefined;
  /**
   * The argument and the result of the call's `sizes`, to check that a cached layout still applies.
   */
  readonly given: Sizes;
  readonly derived: Sizes | undefined;
}

const memos = /* @__PURE__ */ new Map<string, Memo<Layout>>();

/** The layout of a call, or the error for inputs that do not fit it. */
export function layoutOf(call: Call): Layout {
  const { op, signature, inputs } = call;
  let memo = memos.get(signature);
  if (!memo) {
    memo = new Memo();
    memos.set(signature, memo);
  }
  return memo.get(inputs, op.name, serves, call) ?? memo.set(inputs, op.name, newLayout(call));
}

/** Whether a layout serves a call whose inputs are like those that it was made for. */
function serves(layout: Layout, { dtype, sizes }: Call): boolean {
  return layout.asked === dtype && isSameSizes(sizes?.(layout.given), layout.derived);
}

function isSameSizes(a: Sizes | undefined, b: Sizes | undefined): boolean {
  if (!a || !b) return a === b;
  for (const letter in a) if (a[letter] !== b[letter]) return false;
  return true;
}

function newLayout(call: Call): Layout {
  const { fn, inputs: arrays } = call;
  const signature = parseSignature(call.signature);
  const binding = bindSizes(fn, signature.inputs, arrays, call.sizes);
  const stack = stackShape(fn, signature.inputs, arrays);
  const total = sizeOf(stack);
  const dtype = call.dtype ?? commonDType(signature.inputs, arrays);
  const inputs = signature.inputs.map((operand, i) =>
    sequenceOf(fn, operand, arrays[i], stack, dtypeOf(operand, dtype)),
  );
  const outputs = signature.outputs.map((operand) => slotOf(operand, binding.sizes, dtype));
  const isUniform = total > 1 && inputs.every(isConstant);
  const capacity = total === 1 || isUniform ? 1 : chunkCapacity(inputs, outputs, total);
  return {
    dtype,
    inputs,
    outputs,
    capacity,
    stack,
    total,
    shapes: signature.outputs.map((operand) => outputShape(operand, stack, binding)),
    isEmpty: total === 0 || outputs.every(({ rows, cols }) => rows * cols === 0),
    isUniform,
    sharing: sharingOf(call.op.cost, { dtype, inputs, outputs, capacity }, isUniform ? 1 : total),
    asked: call.dtype,
    given: binding.given,
    derived: binding.derived,
  };
}

/** Describes `out`, which may have any strides, as the destination of row-major native results. */
export function sinkOf(fn: string, out: Strided, stack: readonly number[]): MatrixSequence {
  const axes = ['m', 'n'].slice(0, out.shape.length - stack.length);
  const operand = { name: 'out', axes, optional: -1, kind: 'scalar', transposed: false } as const;
  return sequenceOf(fn, operand, out, stack, out.dtype, false);
}

/** Whether every item has the same matrix. Such a stack takes no memory, so it can be very long. */
function isConstant({ repeat, rows, cols }: MatrixSequence): boolean {
  return repeat === Infinity || rows * cols === 0;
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
  if (kind === 'int') return 'int32';
  return kind === 'real' ? realOf(dtype) : complexOf(dtype);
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

/**
 * Describes an input as a sequence of matrices, broadcast over the stack `whole`. With
 * `mayTranspose`, a matrix is staged column-major if its strides make that quicker.
 */
function sequenceOf(
  fn: string,
  operand: Operand,
  array: Strided,
  whole: readonly number[],
  dtype: DType,
  mayTranspose = true,
): MatrixSequence {
  const { shape, strides } = array;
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
  const columnMajor =
    rows > 1 && (cols === 1 || (mayTranspose && Math.abs(rowStride) < Math.abs(colStride)));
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
    stack,
    stackStrides,
    lineStride,
    stride,
    packed,
  };
}

/** How many items go in a chunk. */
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

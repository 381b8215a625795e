// Runs an elementwise function over arrays of any dtype and layout, a block at a time.
import { cast, checkInt32, pack, unpack } from '../../strided/copy.js';
import { isComplex, isSingle, widthOf, type DType } from '../../strided/dtype.js';
import { toStrided } from '../../strided/input.js';
import { resultIn } from '../../strided/out.js';
import { mayDisturb } from '../../strided/overlap.js';
import { broadcastView, isContiguous, isSameShape, sizeOf } from '../../strided/strided.js';
import type { Strided } from '../../strided/strided.js';
import { BLOCK, blockShape, forEachBlock, inMemoryOrder, merged } from '../../strided/tiling.js';
import { readPair, rounded } from './operands.js';
import { scratchBuffers, type ScratchBuffers } from './scratch-buffers.js';
import { spread } from './spread.js';

/**
 * Computes the first `n` elements of `z` from the operands `x`, `y` and `w`. All are contiguous,
 * with complex parts interleaved. They are always Float64Arrays, which keeps the loop monomorphic.
 */
export type Loop = (
  n: number,
  z: Float64Array,
  x: Float64Array,
  y: Float64Array,
  w: Float64Array,
) => void;

/** An elementwise function of one to three operands. */
export interface Elementwise {
  readonly real: Loop;
  /** Takes the place of `real` where the result is int32. It may refuse a value by throwing. */
  readonly integer?: Loop;
  /**
   * The complex loop, or `'partwise'` to run `real` on each part. If absent, complex is refused.
   */
  readonly complex?: Loop | 'partwise';
  /** Maps the operands' dtype to the result's, or throws. By default the two are equal. */
  readonly dtype?: (operands: DType, fn: string) => DType;
  /** The name of a SIMD loop in native/ufuncs/ that gives the same bits as `real`. */
  readonly simd?: string;
  /**
   * The name of a SIMD loop that gives the same bits as `complex`. It is in double precision, and
   * counts entries, not elements.
   */
  readonly simdComplex?: string;
  /** Whether the SIMD loop exists only in double precision, so that float32 is widened for it. */
  readonly isSimdDouble?: boolean;
  /** Whether the SIMD loop writes a byte for each element, as a mask stores it. */
  readonly isSimdMask?: boolean;
}

/** One call of an elementwise function. */
interface Evaluation extends ScratchBuffers {
  readonly fn: string;
  readonly op: Elementwise;
  readonly loop: Loop;
  /** Whether the buffers of `instance` are taken as float32. */
  readonly single: boolean;
  /** The entries in one element of an operand: 1 for real, 2 for complex. */
  readonly width: number;
  /** The iterations of `loop` for one element: 2 if it is complex and `loop` counts entries. */
  readonly parts: number;
  /** Whether the result is newly allocated, and so cannot overlap an operand. */
  readonly isNew: boolean;
}

/** Whether a loop in JavaScript can use the data of `a` where it lies. */
function isPackedDouble(a: Strided, size: number, width: number): boolean {
  const isWide = a.dtype === (width === 1 ? 'float64' : 'complex128');
  return isWide && a.offset === 0 && sizeOf(a.shape) === size && isContiguous(a);
}

/**
 * An operand's block as a contiguous array. No copy is made if `last`, the one before, is the same.
 */
function packOperand(
  call: Evaluation,
  index: number,
  a: Strided,
  result: Strided,
  last?: Strided,
): Float64Array {
  const { instance, width } = call;
  if (!instance && isPackedDouble(a, sizeOf(result.shape), width)) return a.data as Float64Array;
  const buffer = call.buffers[index + 1];
  const isDone =
    (last?.offset === a.offset && last.shape === a.shape) ||
    (instance &&
      widthOf(a.dtype) === width &&
      spread(instance, call.single, index + 1, a, result.shape));
  if (!isDone) pack(a, result.shape, buffer, width);
  return buffer as Float64Array;
}

/**
 * Computes one block. `arrays` holds the result and then the operands, which are read before the
 * result is written. A dry run only checks for errors.
 */
function runBlock(call: Evaluation, arrays: Strided[], last?: Strided[], isDryRun = false): void {
  const result = arrays[0];
  const size = sizeOf(result.shape);
  const x = packOperand(call, 0, arrays[1], result, last?.[1]);
  const y = arrays.length > 2 ? packOperand(call, 1, arrays[2], result, last?.[2]) : x;
  const w = arrays.length > 3 ? packOperand(call, 2, arrays[3], result, last?.[3]) : x;
  const isDirect =
    call.isNew && !call.instance && isPackedDouble(result, size, widthOf(result.dtype));
  const z = (isDirect ? result.data : call.buffers[0]) as Float64Array;
  call.loop(size * call.parts, z, x, y, w);
  if (result.dtype === 'int32') checkInt32(call.fn, size, z, 0, 1);
  if (isDirect || isDryRun) return;
  unpack(
    call.instance && call.op.isSimdMask ? new Uint8Array(z.buffer, z.byteOffset, size) : z,
    result,
  );
}

function runBlocks(
  call: Evaluation,
  result: Strided,
  operands: readonly Strided[],
  blockSize: number,
): void {
  const { fn, isNew } = call;
  const views = operands.map((a) =>
    broadcastView(fn, !isNew && mayDisturb(result, a) ? cast(fn, a, a.dtype) : a, result.shape),
  );
  // Where two operands are transposed alike, it is less work to transpose the result.
  const areAlike = views.length > 1 && isSameShape(views[0].strides, views[1].strides);
  const arrays = merged([result, ...views], inMemoryOrder(areAlike ? views[0] : result));
  const block = blockShape(arrays[areAlike ? 1 : 0], arrays, blockSize);
  // An integer that does not fit must be found before any of `out` is written.
  for (const isDryRun of !isNew && result.dtype === 'int32' ? [true, false] : [false]) {
    let last: Strided[] | undefined;
    forEachBlock(arrays, block, (blocks) => {
      runBlock(call, blocks, last, isDryRun);
      last = blocks;
    });
  }
}

/**
 * Applies `op` to operands that broadcast to `shape` and promote to `dtype`. The result goes to
 * `out` or a new array, and is what computing in double precision and rounding once would give.
 */
export function apply(
  fn: string,
  op: Elementwise,
  operands: readonly Strided[],
  shape: readonly number[],
  dtype: DType,
  out?: Strided,
): Strided {
  const width = widthOf(dtype);
  const own = isComplex(dtype) ? op.complex : op.real;
  if (!own)
    throw new TypeError(`${fn}: needs real numbers, but got ${dtype}. Take .real or abs() first.`);
  const result = resultIn(fn, out, shape, op.dtype ? op.dtype(dtype, fn) : dtype);
  const size = sizeOf(shape);
  if (size === 0) return result;
  const jsLoop = own === 'partwise' ? op.real : (result.dtype === 'int32' && op.integer) || own;
  const isReal = jsLoop === op.real;
  const simd = isReal ? op.simd : jsLoop === op.complex ? op.simdComplex : undefined;
  const single = isSingle(dtype) && isReal && !op.isSimdDouble;
  const { instance, buffers } = scratchBuffers(simd ? size : 0, single);
  const loop = (instance?.blockLoop(simd!, single) ?? jsLoop) as Loop;
  const parts = isReal || instance ? width : 1;
  const call = { instance, buffers, fn, op, loop, single, width, parts, isNew: out === undefined };
  const blockSize = BLOCK / Math.max(width, widthOf(result.dtype));
  if (size <= blockSize) runBlock(call, [result, ...operands]);
  else runBlocks(call, result, operands, blockSize);
  return result;
}

/** Applies `op` to one input. */
export function unary(fn: string, op: Elementwise, a: unknown, out?: Strided): Strided {
  const x = toStrided(fn, a);
  return apply(fn, op, [x], x.shape, x.dtype, out);
}

/**
 * Applies `op` to two inputs. Pass them unconverted: a JavaScript number promotes unlike an array.
 */
export function binary(
  fn: string,
  op: Elementwise,
  a: unknown,
  b: unknown,
  out?: Strided,
): Strided {
  const { x, y, shape, dtype } = readPair(fn, a, b);
  return apply(fn, op, [rounded(fn, x, dtype), rounded(fn, y, dtype)], shape, dtype, out);
}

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
import { workbench, type Workbench } from './scratch-buffers.js';

/**
 * Sets the first `n` elements of `z` from those of its operands. All are packed, and complex ones
 * hold their parts in turn. Seeing one kind of array alone is what keeps a loop fast.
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
  /** `'partwise'` runs `real` on both parts. Without this, complex operands are refused. */
  readonly complex?: Loop | 'partwise';
  /** The dtype of the result, from that of the operands, which it may refuse. By default, theirs. */
  readonly dtype?: (operands: DType, fn: string) => DType;
  /** The name of a loop in native/ufuncs/ that gives the same bits as `real`, sooner. */
  readonly simd?: string;
  /** Whether that loop is for double precision alone, and so serves float32 too. */
  readonly isSimdDouble?: boolean;
}

/** One call of an elementwise function. */
interface Task extends Workbench {
  readonly fn: string;
  readonly loop: Loop;
  /** The entries that an element of an operand takes, and how many elements of `loop` that is. */
  readonly width: number;
  readonly parts: number;
  /** Whether nothing else can see the result's memory. */
  readonly isNew: boolean;
}

/** Whether a loop in JavaScript can use the data of `a` where it lies. */
function isReady(a: Strided, size: number, width: number): boolean {
  const isWide = a.dtype === (width === 1 ? 'float64' : 'complex128');
  return isWide && a.offset === 0 && sizeOf(a.shape) === size && isContiguous(a);
}

/** The elements of an operand, as the loop takes them. `last` is what its buffer holds already. */
function feed(
  task: Task,
  index: number,
  a: Strided,
  result: Strided,
  last?: Strided,
): Float64Array {
  if (!task.instance && isReady(a, sizeOf(result.shape), task.width)) return a.data as Float64Array;
  const buffer = task.buffers[index + 1];
  if (last?.offset !== a.offset || last.shape !== a.shape)
    pack(a, result.shape, buffer, task.width);
  return buffer as Float64Array;
}

/** Does one block, whose result comes first. It reads all that it needs before it writes. */
function runBlock(task: Task, arrays: Strided[], last?: Strided[], isTrial = false): void {
  const result = arrays[0];
  const size = sizeOf(result.shape);
  const x = feed(task, 0, arrays[1], result, last?.[1]);
  const y = arrays.length > 2 ? feed(task, 1, arrays[2], result, last?.[2]) : x;
  const w = arrays.length > 3 ? feed(task, 2, arrays[3], result, last?.[3]) : x;
  const isDirect = task.isNew && !task.instance && isReady(result, size, widthOf(result.dtype));
  const z = (isDirect ? result.data : task.buffers[0]) as Float64Array;
  task.loop(size * task.parts, z, x, y, w);
  if (result.dtype === 'int32') checkInt32(task.fn, size, z, 0, 1);
  if (!isDirect && !isTrial) unpack(z, result);
}

function runBlocks(task: Task, result: Strided, operands: readonly Strided[], most: number): void {
  const { fn, isNew } = task;
  const views = operands.map((a) =>
    broadcastView(fn, !isNew && mayDisturb(result, a) ? cast(fn, a, a.dtype) : a, result.shape),
  );
  // Where two operands are transposed alike, it is less work to transpose the result.
  const areAlike = views.length > 1 && isSameShape(views[0].strides, views[1].strides);
  const arrays = merged([result, ...views], inMemoryOrder(areAlike ? views[0] : result));
  const block = blockShape(arrays[areAlike ? 1 : 0], arrays, most);
  // An integer that does not fit must be found before any of `out` is written.
  for (const isTrial of !isNew && result.dtype === 'int32' ? [true, false] : [false]) {
    let last: Strided[] | undefined;
    forEachBlock(arrays, block, (blocks) => {
      runBlock(task, blocks, last, isTrial);
      last = blocks;
    });
  }
}

/**
 * `op` of operands that broadcast to `shape` and promote to `dtype`, in `out` or in a new array.
 * It is computed in double precision, and rounded once.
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
  const parts = own === 'partwise' ? 2 : 1;
  const plain = own === 'partwise' ? op.real : (result.dtype === 'int32' && op.integer) || own;
  const simd = plain === op.real ? op.simd : undefined;
  const single = isSingle(dtype) && !op.isSimdDouble;
  const { instance, buffers } = workbench(simd ? size : 0, single);
  const loop = (instance?.blockLoop(simd!, single) ?? plain) as Loop;
  const task = { instance, buffers, fn, loop, width, parts, isNew: out === undefined };
  const most = BLOCK / Math.max(width, widthOf(result.dtype));
  if (size <= most) runBlock(task, [result, ...operands]);
  else runBlocks(task, result, operands, most);
  return result;
}

/** `op` of one input. */
export function unary(fn: string, op: Elementwise, a: unknown, out?: Strided): Strided {
  const x = toStrided(fn, a);
  return apply(fn, op, [x], x.shape, x.dtype, out);
}

/** `op` of two inputs. They stay as the user gave them, since a number promotes unlike an array. */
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

// Runs an inner loop over every element of some strided records.
import { widthOf, type DataOf } from './dtype.js';
import { sizeOf, type Strided } from './strided.js';

/**
 * An inner loop over `n` elements of up to three arrays: the output `z` and the inputs `x` and `y`.
 * Each comes with its start index (`iz`) and its step (`sz`), which count entries of the typed
 * array, so a complex element counts as two.
 */
export type Kernel = (
  n: number,
  z: DataOf,
  iz: number,
  sz: number,
  x: DataOf,
  ix: number,
  sx: number,
  y: DataOf,
  iy: number,
  sy: number,
) => void;

/**
 * An inner loop shorter than this is swapped with a longer one: calls cost more than cache misses.
 */
const SHORT_RUN = 8;

interface Loop {
  n: number;
  sz: number;
  sx: number;
  sy: number;
}

/** The step of `a`, in entries, along `axis` once it is broadcast to `ndim` axes. */
export function stepOf(a: Strided, axis: number, ndim: number): number {
  const own = axis - ndim + a.shape.length;
  return own < 0 || a.shape[own] === 1 ? 0 : a.strides[own] * widthOf(a.dtype);
}

/** The nest of loops that covers `shape`, innermost first, with adjacent axes merged. */
function loopsOver(shape: readonly number[], z: Strided, x: Strided, y: Strided): Loop[] {
  const loops: Loop[] = [];
  const ndim = shape.length;
  let last: Loop | undefined;
  for (let axis = ndim - 1; axis >= 0; axis--) {
    const n = shape[axis];
    if (n === 1) continue;
    const sz = stepOf(z, axis, ndim);
    const sx = stepOf(x, axis, ndim);
    const sy = stepOf(y, axis, ndim);
    if (last && sz === last.sz * last.n && sx === last.sx * last.n && sy === last.sy * last.n) {
      last.n *= n;
    } else {
      last = { n, sz, sx, sy };
      loops.push(last);
    }
  }
  if (loops.length === 0) loops.push({ n: 1, sz: 0, sx: 0, sy: 0 });
  for (let i = 1; i < loops.length && loops[0].n < SHORT_RUN; i++) {
    const outer = loops[i];
    if (outer.n <= loops[0].n) continue;
    loops[i] = loops[0];
    loops[0] = outer;
  }
  return loops;
}

/**
 * Runs `kernel` over every index of `shape`, in no set order. The operands must broadcast to
 * `shape`; a `z` that is broadcast is an accumulator.
 */
export function walk(
  kernel: Kernel,
  shape: readonly number[],
  z: Strided,
  x: Strided,
  y: Strided = x,
): void {
  if (sizeOf(shape) === 0) return;
  const loops = loopsOver(shape, z, x, y);
  const nest = { kernel, loops, z: z.data, x: x.data, y: y.data };
  visit(nest, loops.length - 1, startOf(z), startOf(x), startOf(y));
}

interface Nest {
  readonly kernel: Kernel;
  readonly loops: readonly Loop[];
  readonly z: DataOf;
  readonly x: DataOf;
  readonly y: DataOf;
}

function visit(nest: Nest, level: number, iz: number, ix: number, iy: number): void {
  const { n, sz, sx, sy } = nest.loops[level];
  if (level === 0) nest.kernel(n, nest.z, iz, sz, nest.x, ix, sx, nest.y, iy, sy);
  else for (let i = 0; i < n; i++) visit(nest, level - 1, iz + i * sz, ix + i * sx, iy + i * sy);
}

function startOf(a: Strided): number {
  return a.offset * widthOf(a.dtype);
}

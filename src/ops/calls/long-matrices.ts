// Runs an operation on matrices that are very tall or very wide, by way of the short matrix that
// tsqr.ts condenses each to. A long result, such as a tall u, is expanded from the short one.
import { runInSteps, runStack, type Attempt, type Call } from '../../broadcast.js';
import { CODES } from '../../stack/failures.js';
import { layoutOf } from '../../stack/layout.js';
import { parseSignature } from '../../stack/signature.js';
import { copyApart } from '../../strided/copy.js';
import { isComplex, isSingle, type DataOf } from '../../strided/dtype.js';
import { allocate, broadcastView, rowMajorStrides, sizeOf } from '../../strided/strided.js';
import { viewOf, type Strided } from '../../strided/strided.js';
import { asColumn, asRow, asScalar, narrowed, transposed } from '../../strided/views.js';
import { walk, type Kernel } from '../../strided/walk.js';
import type { Slot } from '../../wasm/staging.js';
import { statusRecord } from './retry.js';
import { condense, expand } from './tsqr.js';

/** A smaller matrix than this stays in the cache as it is. */
const MIN_ENTRIES = 2 ** 17;
/** The least ratio of the sides at which blocks repay their extra arithmetic. */
const MIN_ASPECT = 64;
/** A matrix of this many entries needs only a quarter of that ratio, since blocks save memory too. */
const HUGE_ENTRIES = 2 ** 22;

/** Whether the matrices of `a`, or the vector, are long enough to be factored by blocks. */
export function isLong({ shape }: Strided): boolean {
  const m = shape[shape.length - 1];
  const n = shape.length > 1 ? shape[shape.length - 2] : 1;
  if (m * n < MIN_ENTRIES) return false;
  return Math.max(m / n, n / m) >= (m * n < HUGE_ENTRIES ? MIN_ASPECT : MIN_ASPECT / 4);
}

/** What `byBlocks` needs to know of an operation. Its inputs are a, and perhaps right-hand sides. */
export interface Method {
  /** The index of the output that is as long as a, if one is. */
  readonly long?: number;
  /** Whether the long output is pinv(a) or pinv(a) b. Otherwise it is a factor of a. */
  readonly inverts?: boolean;
  /** Computes the call for the short matrices. By default, its native operation does. */
  readonly run?: (call: Call) => Attempt;
}

/** Views a new output as the stack of matrices that native code sees. */
function asMatrices(x: Strided, rank: number, { rows, cols, columnMajor }: Slot): Strided {
  const shape = [...x.shape.slice(0, rank), ...(columnMajor ? [cols, rows] : [rows, cols])];
  const view = viewOf(x, shape, rowMajorStrides(shape));
  return columnMajor ? transposed(view) : view;
}

const raisePeak: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) z[iz] = Math.max(z[iz], Math.abs(x[ix]));
};

/** The largest real or imaginary part of each matrix, in magnitude, or NaN if it has one. */
function peaksOf(fn: string, x: Strided): DataOf {
  const peaks = allocate(fn, [...x.shape.slice(0, -2), 1, 1], 'float64');
  walk(raisePeak, x.shape, peaks, x);
  if (isComplex(x.dtype)) walk(raisePeak, x.shape, peaks, { ...x, data: x.data.subarray(1) });
  return peaks.data;
}

/** Views the same range of one stack axis in each array. */
function part(arrays: Strided[], axis: number, start: number, length: number): Strided[] {
  return arrays.map((x) => narrowed(x, axis, start, length));
}

/** Fills the outputs as native code does for an input with NaN. The last of them is the statuses. */
function failAsNonFinite(outputs: Strided[]): void {
  outputs.forEach((x, i) => {
    const value = allocate('', [], x.dtype);
    value.data.fill(i < outputs.length - 1 ? NaN : CODES.indexOf('NON_FINITE'));
    copyApart(x, value);
  });
}

/**
 * Computes a call whose first input `isLong`. A matrix whose triangular factor is near overflow or
 * underflow goes to the native operation whole, since that scales it first.
 */
export function byBlocks(call: Call, { long, inverts = false, run = runStack }: Method): Attempt {
  const { fn } = call;
  const layout = layoutOf(call);
  const { stack, dtype } = layout;
  if (layout.isEmpty || layout.inputs.some(({ cols }) => cols === 0)) return run(call);
  const rank = stack.length;
  const operands = parseSignature(call.signature).inputs;
  const isWide = layout.inputs[0].rows < layout.inputs[0].cols;
  const flip = (x: Strided, wanted: boolean): Strided => (wanted ? transposed(x) : x);
  const finite = (x: Strided): boolean => peaksOf(fn, x).every(Number.isFinite);
  // Native code scales a matrix whose entries are all below this: MIN_SAFE in native/copy.c.
  const tiny = isSingle(dtype) ? 2 ** -77 : 2 ** -915;
  const inRange = (x: Strided): boolean =>
    peaksOf(fn, x).every((peak) => peak === 0 || (peak >= tiny && peak < Infinity));

  /** Runs the operation. Returns the result at the index `kept`, and copies the others to `outputs`. */
  function solve(inputs: Strided[], outputs: Strided[], kept = -1): Strided {
    const own = { ...call, inputs: inputs.map((x, i) => flip(x, operands[i].transposed)), dtype };
    const result = run(own);
    const slots = layoutOf(own).outputs;
    const results = slots.map((slot, i) => asMatrices(result.outputs[i], rank, slot));
    results.push(asScalar(statusRecord(result), fn));
    results.forEach((x, i) => i !== kept && copyApart(outputs[i], x));
    return results[kept];
  }

  /** Computes the items that share one matrix a. Returns false if a value went out of range. */
  function solveByBlocks([a, ...rhs]: Strided[], outputs: Strided[]): boolean {
    const tall = flip(a, isWide);
    if (long === undefined) {
      const [c, ...d] = condense({ fn, dtype }, [tall, ...rhs]);
      if (![c, ...d].every(inRange)) return false;
      solve([flip(c, isWide), ...d], outputs);
      return true;
    }
    return expand({ fn, dtype }, tall, flip(outputs[long], isWide !== inverts), {
      conjugate: inverts,
      holdsReflectors: rhs.length === 0,
      solve: (c) => {
        if (!inRange(c)) return undefined;
        const w = solve([flip(c, isWide), ...rhs], outputs, long);
        const mayOverflow = peaksOf(fn, w).some((peak) => peak > 1 / tiny);
        return mayOverflow ? undefined : flip(w, isWide !== inverts);
      },
    });
  }

  /**
   * Computes a part of the stack, by halving it until its items share their a. `done` is told how
   * many items have been finished.
   */
  function fill(inputs: Strided[], outputs: Strided[], done: (count: number) => void): void {
    const [a, ...rhs] = inputs;
    const box = a.shape.slice(0, rank);
    const findAxis = (test: (axis: number) => boolean): number =>
      box.findIndex((length, axis) => length > 1 && test(axis));
    const repeated = findAxis((axis) => inputs.every((x) => x.strides[axis] === 0));
    if (repeated >= 0) {
      const firsts = part(outputs, repeated, 0, 1);
      fill(part(inputs, repeated, 0, 1), firsts, (count) => done(count * box[repeated]));
      return outputs.forEach((x, i) => copyApart(x, firsts[i]));
    }
    let axis = findAxis((axis) => a.strides[axis] !== 0);
    if (axis < 0) {
      const shared = box.reduce((x, _, i) => narrowed(x, i, 0, 1), a);
      if (solveByBlocks([shared, ...rhs], outputs)) return done(sizeOf(box));
      axis = findAxis(() => true);
      const isFinite = finite(shared) && (axis >= 0 || rhs.every(finite));
      if (axis < 0 || !isFinite) {
        if (isFinite) solve(inputs, outputs);
        else failAsNonFinite(outputs);
        return done(sizeOf(box));
      }
    }
    const half = Math.floor(box[axis] / 2);
    fill(part(inputs, axis, 0, half), part(outputs, axis, 0, half), done);
    const rest = box[axis] - half;
    fill(part(inputs, axis, half, rest), part(outputs, axis, half, rest), done);
  }

  const outputs = layout.shapes.map((shape, i) =>
    allocate(fn, shape, layout.outputs[i].dtype, true),
  );
  const statuses = allocate(fn, stack, 'int32');
  const inputs = call.inputs.map((x, i) => {
    const vector = operands[i].transposed ? asRow : asColumn;
    const matrices = x.shape.length > 1 ? x : vector(x);
    const spread = broadcastView(fn, matrices, [...stack, ...matrices.shape.slice(-2)]);
    return flip(spread, operands[i].transposed);
  });
  const targets = outputs.map((x, i) => asMatrices(x, rank, layout.outputs[i]));
  runInSteps(call, (done) => fill(inputs, [...targets, asScalar(statuses, fn)], done));
  const hasFailed = statuses.data.some((status) => status > 0);
  return { outputs, stack, statuses: hasFailed ? Uint8Array.from(statuses.data) : undefined };
}

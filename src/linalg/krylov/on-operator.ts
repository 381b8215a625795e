// The truncated SVD or partial eigendecomposition of a matrix that is known only by its products.
import { withInstance, type Instance } from '../../bindings.js';
import type { Attempt, Operation } from '../../broadcast.js';
import { product } from '../../ops/calls/matmul.js';
import type { FailureOptions } from '../../stack/failures.js';
import { sinkOf } from '../../stack/layout.js';
import { epsilonOf, realOf, widthOf } from '../../strided/dtype.js';
import type { DataOf, DType, FloatDType } from '../../strided/dtype.js';
import { allocate, sizeOf, type Strided } from '../../strided/strided.js';
import { adjoint, asColumn } from '../../strided/views.js';
import { KRYLOV_MODULE } from '../../wasm/module-names.js';
import type { Slot } from '../../wasm/staging.js';
import { decomposeDense } from './on-array.js';
import { matrixOf, refuseNonFinite, type Product } from './products.js';
import {
  ITERATION_OPTIONS,
  minKrylovOrder,
  nativeOptions,
  outputSizes,
  type Request,
} from './request.js';

const OPERATOR_OP: Operation = {
  name: 'krylov_operator',
  module: KRYLOV_MODULE,
  options: ITERATION_OPTIONS,
  cost: { passes: 1 },
};

/** An (m,n) operator with m ≥ n, as its products a x and aᴴ y. */
export interface Products {
  readonly m: number;
  readonly n: number;
  readonly dtype: FloatDType;
  readonly forward: Product;
  readonly adjoint: Product;
}

// Values of `progress` in iteration.h, and output indices of operator.c, in native/modules/krylov/.
const [NEEDS_PRODUCT, CONVERGED, INCONSISTENT] = [0, 2, 5];
const [OUT_X, OUT_REQUEST] = [4, 5];

/** The real and imaginary parts of a row-major matrix. */
function partsOf({ data, offset, shape, dtype }: Strided): DataOf {
  const width = widthOf(dtype);
  return data.subarray(offset * width, (offset + sizeOf(shape)) * width);
}

/**
 * Forms the matrix of an operator that has too few columns to iterate on, and decomposes that. The
 * adjoint callback is checked against the matrix on one vector.
 */
function decomposeExplicitly(
  request: Request,
  a: Products,
  options: FailureOptions,
): Attempt | undefined {
  const { fn, tol, maxAsymmetry = 0 } = request;
  const { m, n, dtype } = a;
  const probe = allocate(fn, [m, 1], dtype);
  // Multiples of the golden ratio, modulo 1, give a fixed vector with no pattern.
  for (let i = 0; i < probe.data.length; i++) {
    probe.data[i] = (1 + ((i * 0.618034) % 1)) / Math.sqrt(8 * m);
  }
  const matrix = matrixOf(fn, a.forward, n, dtype);
  const expected = product(fn, adjoint(fn, matrix), probe).data;
  const actual = partsOf(a.adjoint.of(probe));
  let [peak, error] = [0, 0];
  for (const part of matrix.data) peak = Math.max(peak, Math.abs(part));
  for (let i = 0; i < actual.length; i++) {
    error = Math.max(error, Math.abs(actual[i] - expected[i]));
  }
  if (!Number.isFinite(peak) || !actual.every(Number.isFinite)) {
    refuseNonFinite(fn, Number.isFinite(peak) ? a.adjoint : a.forward, options);
    matrix.data.fill(NaN);
  } else {
    for (const part of expected) peak = Math.max(peak, Math.abs(part));
    const limit = Math.max(Math.sqrt(epsilonOf(dtype)), tol, maxAsymmetry) * peak;
    if (error > limit) return undefined;
  }
  return decomposeDense(request, matrix);
}

/** Runs the native iteration, which keeps its bases in the instance from one product to the next. */
function iterate(
  instance: Instance,
  request: Request,
  a: Products,
  options: FailureOptions,
): Attempt | undefined {
  const { fn, v0 } = request;
  const { m, n, dtype } = a;
  const { k, p, q } = outputSizes(request);
  const slot = (type: DType, rows: number, cols: number): Slot => {
    return { dtype: type, rows, cols, columnMajor: false, repeat: 1 };
  };
  const read = (index: number, from: Slot): Strided => {
    const array = allocate(fn, [from.rows, from.cols], from.dtype, true);
    instance.read(index, from, array, 0, 1);
    return array;
  };
  const results = [
    slot(dtype, m, p),
    slot(realOf(dtype), k, 1),
    slot(dtype, q, n),
    slot('int32', 1, 1),
  ];
  const [blockSlot, requestSlot] = [slot(dtype, m, Math.max(k, 2)), slot('int32', 2, 1)];
  const inputs = (v0 ? [blockSlot, slot(dtype, n, 1)] : [blockSlot]).map((own) => {
    return { ...own, stack: [], stackStrides: [], lineStride: 0, stride: 0, packed: true };
  });
  instance.plan(
    { fn, op: OPERATOR_OP, options: nativeOptions(request, Infinity) },
    { dtype, inputs, outputs: [...results, blockSlot, requestSlot], capacity: 1 },
  );
  if (v0) instance.write(1, sinkOf(fn, asColumn(v0, fn), []), asColumn(v0, fn), 0, 1);
  for (let side = a.forward; ;) {
    const statuses = instance.run(0, 1)?.slice();
    if (statuses) refuseNonFinite(fn, side, options);
    const [state, block] = read(OUT_REQUEST, requestSlot).data;
    if (state === INCONSISTENT) return undefined;
    if (statuses || state >= CONVERGED) {
      return { outputs: results.map((from, i) => read(i, from)), stack: [], statuses };
    }
    side = state === NEEDS_PRODUCT ? a.forward : a.adjoint;
    const y = side.of(read(OUT_X, slot(dtype, state === NEEDS_PRODUCT ? n : m, block)));
    instance.write(0, sinkOf(fn, y, []), y, 0, 1);
  }
}

/**
 * Computes the requested values and vectors of an operator. The outputs are those of
 * `decomposeArray`. Returns undefined if the products are not those of a matrix and its adjoint.
 */
export function decomposeOperator(
  request: Request,
  a: Products,
  options: FailureOptions,
): Attempt | undefined {
  if (a.n < minKrylovOrder(request.k)) return decomposeExplicitly(request, a, options);
  // Not `withThreads`: the callbacks may need the thread pool, and must never be run twice.
  const outcome = withInstance(request.fn, (instance) => {
    try {
      return iterate(instance, request, a, options);
    } catch (thrown) {
      // A trap in the user's own WebAssembly is not to be reported as one of ours.
      if (instance.isRunning) throw thrown;
      return { thrown };
    }
  });
  if (outcome && 'thrown' in outcome) throw outcome.thrown;
  return outcome;
}

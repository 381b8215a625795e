// The native call for the SVD.
import { attempt, type Attempt, type Call, type Operation } from '../../broadcast.js';
import { formatShape } from '../../errors.js';
import { isComplex } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';
import { asRow } from '../../strided/views.js';
import { byBlocks, isLong } from './long-matrices.js';
import { retrySingular } from './retry.js';

const SVD_OP: Operation = { name: 'svd', options: ['driver', 'mayLoseInput'], cost: { passes: 8 } };

/**
 * The SVD drivers, in the order of the enum in native/ops/svd/svd.c. `undefined` is the default:
 * gesdd, then gesvd if that fails.
 */
export const SVD_DRIVERS = [undefined, 'gesdd', 'gesvd', 'jacobi'] as const;

/** The largest order that the Jacobi drivers take: LN_MAX_DIRECT in native/small/small.h. */
export const MAX_JACOBI = 16;

/**
 * From this many entries on, native code keeps no copy of a matrix for gesvd to start again from. If
 * gesdd then fails, the item comes back as 'SINGULAR', and is retried from the caller's array.
 */
const MIN_UNKEPT_ENTRIES = 2 ** 18;

export interface SvdRequest {
  fullMatrices: boolean;
  computeUv: boolean | 'u' | 'vh';
  driver?: (typeof SVD_DRIVERS)[number];
}

/** How to compute the SVD of long matrices: by blocks, unless their long factor is to be square. */
function longSvd(a: Strided, { fullMatrices, computeUv }: SvdRequest): Call['compute'] {
  const isTall = a.shape.at(-2)! > a.shape.at(-1)!;
  if (!computeUv || computeUv === (isTall ? 'vh' : 'u')) return (call) => byBlocks(call, {});
  return fullMatrices ? undefined : (call) => byBlocks(call, { long: isTall ? 0 : 2 });
}

/**
 * The SVD call with the default driver. Its outputs are u, s and vh; unwanted vectors are empty.
 */
export function defaultSvdCall(fn: string, a: Strided, request: SvdRequest): Call {
  const { fullMatrices, computeUv } = request;
  return {
    fn,
    op: SVD_OP,
    signature: 'a(m,n) -> (m,p), (k):real, (q,n)',
    inputs: [a],
    sizes: ({ m, n }) => {
      const k = Math.min(m, n);
      const p = computeUv === true || computeUv === 'u' ? (fullMatrices ? m : k) : 0;
      const q = computeUv === true || computeUv === 'vh' ? (fullMatrices ? n : k) : 0;
      return { k, p, q };
    },
    advice:
      fullMatrices && computeUv && a.shape.at(-1) !== a.shape.at(-2)
        ? 'Pass { fullMatrices: false } for the reduced factors.'
        : undefined,
    compute: isLong(a) ? longSvd(a, request) : undefined,
  };
}

/** Like `defaultSvdCall`, but with the requested driver, which is checked against `a`. */
export function svdCall(fn: string, a: Strided, request: SvdRequest): Call {
  const { driver } = request;
  if (driver === 'jacobi' && (isComplex(a.dtype) || Math.max(...a.shape.slice(-2)) > MAX_JACOBI)) {
    throw new TypeError(
      `${fn}: the driver 'jacobi' is for real matrices of at most ${MAX_JACOBI}x${MAX_JACOBI}, ` +
        `but a is ${a.dtype} ${formatShape(a.shape)}. Use 'gesdd' or 'gesvd'.`,
    );
  }
  const call = defaultSvdCall(fn, a, request);
  const mayLoseInput = !call.compute && a.shape.at(-1)! * a.shape.at(-2)! >= MIN_UNKEPT_ENTRIES;
  const byGesvd = (matrices: Strided): Attempt => {
    const result = attempt(svdCall(fn, matrices, { ...request, driver: 'gesvd' }));
    const [u, s, vh] = result.outputs;
    return { ...result, outputs: [u, asRow(s), vh] };
  };
  return {
    ...call,
    options: { driver: SVD_DRIVERS.indexOf(driver), mayLoseInput },
    recover: mayLoseInput ? (first) => retrySingular(fn, first, [a], byGesvd) : undefined,
  };
}

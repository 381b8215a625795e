// The native call for the SVD.
import type { Call, Operation } from '../../broadcast.js';
import { formatShape } from '../../errors.js';
import { isComplex } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';

const SVD_OP: Operation = { name: 'svd', options: ['driver'], cost: { passes: 8 } };

/**
 * The SVD drivers, in the order of the enum in native/ops/svd/svd.c. `undefined` is the default:
 * gesdd, then gesvd if that fails.
 */
export const SVD_DRIVERS = [undefined, 'gesdd', 'gesvd', 'jacobi'] as const;

/** The largest order that the Jacobi drivers take: LN_MAX_DIRECT in native/small/small.h. */
export const MAX_JACOBI = 16;

export interface SvdRequest {
  fullMatrices: boolean;
  computeUv: boolean | 'u' | 'vh';
  driver?: (typeof SVD_DRIVERS)[number];
}

/**
 * The SVD call with the default driver. Its outputs are u, s and vh; unwanted vectors are empty.
 */
export function defaultSvdCall(
  fn: string,
  a: Strided,
  { fullMatrices, computeUv }: SvdRequest,
): Call {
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
  return { ...defaultSvdCall(fn, a, request), options: { driver: SVD_DRIVERS.indexOf(driver) } };
}

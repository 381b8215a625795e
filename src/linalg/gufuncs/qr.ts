// Least squares that returns or reuses the factors of a divisor of full rank: LQ if it is wide, and
// otherwise QR.
import { wrap } from '../../array/lnarray.js';
import { named, type FloatArray, type Results } from '../../array/results.js';
import { checkArity } from '../../options.js';
import type { FailureOptions } from '../../stack/failures.js';
import type { ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { factorAndDivide, readFactors, divideByFactors } from './division.js';

/** A result and the factors of its divisor, as `lqr` gives them in the mode `'raw'`. */
export type WithQr<A, B = A> = Results<
  { x: FloatArray<A, B>; h: FloatArray<A, B>; tau: FloatArray<A, B> },
  ['x', 'h', 'tau']
>;

function withQr<T>([x, h, tau]: Strided[]): T {
  return named({ x, h, tau });
}

/**
 * Solves a x ≈ b by least squares, and gives the QR or LQ factors of a: (...,m,n), (...,m,r) to
 * (...,n,r), (...,n,m), (...,k).
 */
export function lstsqQr<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: FailureOptions,
): WithQr<A, B> {
  checkArity('lstsqQr', arguments, 3);
  return withQr(factorAndDivide('lstsqQr', 'qr', a, options, ['left', b]));
}

/**
 * Solves x a ≈ b by least squares, and gives the QR or LQ factors of a: (...,r,m), (...,n,m) to
 * (...,r,n), (...,m,n), (...,k).
 */
export function rlstsqQr<B extends ArrayInput, A extends ArrayInput>(
  b: B,
  a: A,
  options?: FailureOptions,
): WithQr<A, B> {
  checkArity('rlstsqQr', arguments, 3);
  return withQr(factorAndDivide('rlstsqQr', 'qr', a, options, ['right', b]));
}

/** The pseudoinverse of a, and its QR or LQ factors: (...,m,n) to (...,n,m), (...,n,m), (...,k). */
export function pinvQr<A extends ArrayInput>(a: A, options?: FailureOptions): WithQr<A> {
  checkArity('pinvQr', arguments, 2);
  return withQr(factorAndDivide('pinvQr', 'qr', a, options));
}

/**
 * Solves a x ≈ b by least squares, given the packed QR or LQ factors of a: (...,n,m), (...,k),
 * (...,m,r) to (...,n,r).
 */
export function qrLstsq<A extends ArrayInput, B extends ArrayInput, T extends ArrayInput>(
  h: A,
  tau: T,
  b: B,
  options?: FailureOptions,
): FloatArray<FloatArray<A, T>, B> {
  checkArity('qrLstsq', arguments, 4);
  return wrap(
    divideByFactors('qrLstsq', readFactors('qrLstsq', 'qr', h, tau), options, ['left', b]),
  );
}

/**
 * Solves x a ≈ b by least squares, given the packed QR or LQ factors of a: (...,r,m), (...,m,n),
 * (...,k) to (...,r,n).
 */
export function rqrLstsq<B extends ArrayInput, A extends ArrayInput, T extends ArrayInput>(
  b: B,
  h: A,
  tau: T,
  options?: FailureOptions,
): FloatArray<FloatArray<A, T>, B> {
  checkArity('rqrLstsq', arguments, 4);
  return wrap(
    divideByFactors('rqrLstsq', readFactors('rqrLstsq', 'qr', h, tau), options, ['right', b]),
  );
}

/** The pseudoinverse of a, given its packed QR or LQ factors: (...,n,m), (...,k) to (...,n,m). */
export function qrPinv<A extends ArrayInput, T extends ArrayInput>(
  h: A,
  tau: T,
  options?: FailureOptions,
): FloatArray<A, T> {
  checkArity('qrPinv', arguments, 3);
  return wrap(divideByFactors('qrPinv', readFactors('qrPinv', 'qr', h, tau), options));
}

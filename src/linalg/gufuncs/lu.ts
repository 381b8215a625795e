// Divisions that return or reuse LU factors.
import { wrap, type LnArray } from '../../array/lnarray.js';
import { named, type FloatArray, type Results } from '../../array/results.js';
import { execute, type Operation } from '../../broadcast.js';
import { formatShape, ShapeError } from '../../errors.js';
import { checkPivots } from '../../ops/division/factored.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { checkArity } from '../../options.js';
import type { FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { factorAndDivide, readFactors, divideByFactors } from './division.js';

const PIVOT_OP: Operation = { name: 'pivot', options: ['reversed'], cost: { passes: 0 } };

/** A result and the factors of its divisor, as `lu` gives them in the mode `'raw'`. */
export type WithLu<A, B = A> = Results<
  { x: FloatArray<A, B>; lu: FloatArray<A, B>; piv: LnArray<'int32'> },
  ['x', 'lu', 'piv']
>;

function withLu<T>([x, lu, piv]: Strided[]): T {
  return named({ x, lu, piv });
}

/**
 * Solves a x = b, and gives the LU factors of a: (...,n,n), (...,n,r) to (...,n,r), (...,n,n),
 * (...,n).
 */
export function solveLu<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: FailureOptions,
): WithLu<A, B> {
  checkArity('solveLu', arguments, 3);
  return withLu(factorAndDivide('solveLu', 'lu', a, options, ['left', b]));
}

/**
 * Solves x a = b, and gives the LU factors of a: (...,r,n), (...,n,n) to (...,r,n), (...,n,n),
 * (...,n).
 */
export function rsolveLu<B extends ArrayInput, A extends ArrayInput>(
  b: B,
  a: A,
  options?: FailureOptions,
): WithLu<A, B> {
  checkArity('rsolveLu', arguments, 3);
  return withLu(factorAndDivide('rsolveLu', 'lu', a, options, ['right', b]));
}

/** The inverse of a, and its LU factors: (...,n,n) to (...,n,n), (...,n,n), (...,n). */
export function invLu<A extends ArrayInput>(a: A, options?: FailureOptions): WithLu<A> {
  checkArity('invLu', arguments, 2);
  return withLu(factorAndDivide('invLu', 'lu', a, options));
}

/** Solves a x = b, given the packed LU factors of a: (...,n,n), (...,n), (...,n,r) to (...,n,r). */
export function luSolve<A extends ArrayInput, B extends ArrayInput>(
  lu: A,
  piv: ArrayInput,
  b: B,
  options?: FailureOptions,
): FloatArray<A, B> {
  checkArity('luSolve', arguments, 4);
  return wrap(
    divideByFactors('luSolve', readFactors('luSolve', 'lu', lu, piv), options, ['left', b]),
  );
}

/** Solves x a = b, given the packed LU factors of a: (...,r,n), (...,n,n), (...,n) to (...,r,n). */
export function rluSolve<B extends ArrayInput, A extends ArrayInput>(
  b: B,
  lu: A,
  piv: ArrayInput,
  options?: FailureOptions,
): FloatArray<A, B> {
  checkArity('rluSolve', arguments, 4);
  return wrap(
    divideByFactors('rluSolve', readFactors('rluSolve', 'lu', lu, piv), options, ['right', b]),
  );
}

/** The inverse of a, given its packed LU factors: (...,n,n), (...,n) to (...,n,n). */
export function luInv<A extends ArrayInput>(
  lu: A,
  piv: ArrayInput,
  options?: FailureOptions,
): FloatArray<A> {
  checkArity('luInv', arguments, 3);
  return wrap(divideByFactors('luInv', readFactors('luInv', 'lu', lu, piv), options));
}

function swapRows(fn: string, matrix: unknown, swaps: unknown, reversed: boolean): Strided {
  const signature = 'a(m,n), piv(k):int -> (m,n)';
  const [a, piv] = [toStrided(fn, matrix), toStrided(fn, swaps, 'piv')];
  const { m, k } = coreSizes(fn, 'a(m,n), piv(k)', a, piv);
  if (k > m) {
    throw new ShapeError(
      `${fn}: a is ${formatShape(a.shape)}, so piv can list at most ${m} swaps, ` +
        `but piv is ${formatShape(piv.shape)}.`,
    );
  }
  const inputs = [a, checkPivots(fn, piv, m)];
  return execute({ fn, op: PIVOT_OP, signature, inputs, options: { reversed } })[0];
}

/**
 * Swaps row i of (...,m,n) with row `piv[i]`, for each i of (...,k) in turn. With the pivots that
 * `lu(a)` gives, the result is l u.
 */
export function pivot<A extends ArrayInput>(a: A, piv: ArrayInput): FloatArray<A> {
  checkArity('pivot', arguments, 2);
  return wrap(swapRows('pivot', a, piv, false));
}

/** Swaps row i with row `piv[i]`, from the last i to the first, which undoes `pivot`. */
export function rpivot<A extends ArrayInput>(a: A, piv: ArrayInput): FloatArray<A> {
  checkArity('rpivot', arguments, 2);
  return wrap(swapRows('rpivot', a, piv, true));
}

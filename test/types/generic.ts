// Compiled, not run, by types.test.ts: code that is generic over the real dtypes keeps its dtype.
import { expectTypeOf } from 'vitest';
import * as np from '../../src/entries/api.js';
import type { LnArray } from '../../src/entries/api.js';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export function keepsDType<D extends 'float32' | 'float64'>(
  x: LnArray<D>,
  y: LnArray<D>,
): LnArray<D>[] {
  const centred = x.sub(x.mean({ axis: 0 }));
  const solved = np.solve(x, np.sub(y, np.mean(y)));
  true satisfies Same<typeof centred, LnArray<D>>;
  true satisfies Same<typeof solved, LnArray<D>>;
  const { u, s, vh } = np.svd(x);
  const [w, v] = np.linalg.eigh(x);
  return [
    solved,
    centred
      .div(x.std({ axis: 0 }))
      .abs()
      .sqrt()
      .pow(2)
      .sum().T,
    u.mul(s).matmul(vh),
    v.dot(w),
    x.add(y, { out: y }),
    x.clip(0, 1),
    x.inv.matmul(y),
    x.inv(),
    x.real,
    np.add(x, 1),
    np.multiply(2, x),
    np.div(x, np.norm(x)),
    np.exp(np.negative(x)),
    np.power(x, 2),
    np.maximum(x, y),
    np.where(np.less(x, 0), 0, x),
    np.sum(x, { axis: 0 }),
    np.variance(x),
    np.cumsum(x),
    np.matmul(x, y),
    np.matmul(x, y, x),
    np.einsum('ij,jk', x, y),
    np.outer(x, y),
    np.inv(x),
    np.lstsq(x, y),
    np.qr(x).q,
    np.cholesky(x),
    np.det(x),
    np.trace(x),
    np.linalg.norm(x),
    np.linalg.lstsq(x, y)[0],
    np.cdist(x, y),
    np.softmax(x),
    np.logsumexp(x),
    np.cov(x),
    np.diag(x),
    np.sort(x),
    np.array(x),
    np.zerosLike(x),
    np.eye(2, { dtype: x.dtype }),
    np.stack([x, y]),
    np.concatenate([x, y]),
    np.columnStack([x, y]),
  ];
}

export function keepsAnyFloat<D extends np.FloatDType>(x: LnArray<D>): LnArray<D> {
  return x.sub(x.mean()).matmul(np.exp(x)).mul(2);
}

export function solvesWithNewArrays<D extends 'float32' | 'float64'>(x: LnArray<D>): LnArray<D> {
  return np.solve(np.eye(2, { dtype: x.dtype }).add(x), np.zerosLike(x));
}

/** Whatever the dtype, a magnitude is a number and an eigenvalue is complex. */
export function givesNumbers<F extends np.FloatDType, D extends np.DType, A extends np.ArrayInput>(
  float: LnArray<F>,
  array: LnArray<D>,
  input: A,
): number[] {
  return [
    np.norm(float).item(),
    np.inv(float).abs().item(),
    np.eigvals(float).get(0).re,
    np.svd(array).s.item(),
    np.inv(array).abs().item(),
    np.std(input).item(),
    np.inv(input).abs().max().item(),
  ];
}

// A union that is no type parameter may hold two different dtypes.
declare const mixed: LnArray<'float32' | 'int32'>;
expectTypeOf(np.add(mixed, mixed).dtype).toEqualTypeOf<'float32' | 'int32' | 'float64'>();

// A dtype of `any` still gives a real result.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
declare const loose: LnArray<any>;
expectTypeOf(loose.var().dtype).toEqualTypeOf<'float32' | 'float64'>();

// Compiled, not run, by types.test.ts: the types of the array functions, and of generic code.
import { expectTypeOf } from 'vitest';
import * as ln from '../../src/array/index.js';
import { dot, einsum } from '../../src/linalg/products/einsum.js';

const d = ln.array([[1, 2]]);
const s = ln.zeros(2, { dtype: 'float32' });
const c = ln.zeros(2, { dtype: 'complex64' });
const i = ln.argsort(d);
const b = ln.less(d, 1);

export function generic<D extends 'float32' | 'float64'>(a: ln.LnArray<D>): ln.LnArray<D> {
  return a.matmul(a).mul(2).add(a);
}

export function anyFloat<D extends ln.FloatDType>(
  a: ln.LnArray<D>,
  x: ln.LnArray<D>,
): ln.LnArray<D> {
  return a.t.matmul(x.slice(i)).sub(x).div(a.rows).neg().max({ axis: 0 }).ravel();
}

export function mixed<D extends 'float32' | 'float64'>(a: ln.LnArray<D>): ln.LnArray<D> {
  // @ts-expect-error: with float64, a float32 array does not stay float32
  return a.add(d);
}

declare const either: ln.LnArray<'float32' | 'float64'>;

expectTypeOf([
  either.add(d).dtype,
  ln.exp(i).dtype,
  ln.sin([1]).dtype,
  ln.hypot(s, d).dtype,
  ln.angle(b).dtype,
  ln.where(b, 1, 0).dtype,
  ln.clip(s, d, null).dtype,
  ln.prod(i).dtype,
  ln.cumsum(i).dtype,
  i.std().dtype,
  ln.median(i).dtype,
  ln.cov(s, d, { ddof: 0 }).dtype,
  ln.bincount(i, { weights: s }).dtype,
  ln.block([
    [s, d],
    [d, 1],
  ]).dtype,
  ln.vstack([s, d]).dtype,
  einsum('i,ji', s, d).dtype,
  dot(i, i).dtype,
]).toEqualTypeOf<'float64'[]>();

expectTypeOf([
  generic(s).dtype,
  ln.log(s, { out: s }).dtype,
  ln.pow(s, 2).dtype,
  ln.atan2(1, s).dtype,
  ln.maximum(s, 0).dtype,
  ln.round(s, { decimals: 1 }).dtype,
  ln.clip(s, 0, 1).dtype,
  s.clip(null, 1).dtype,
  s.clip(0).dtype,
  ln.where(b, s, NaN).dtype,
  ln.angle(c).dtype,
  c.var({ ddof: 1 }).dtype,
  ln.nanstd(c).dtype,
  ln.quantile(s, [0.5]).dtype,
  ln.corrcoef(s, { rowvar: false }).dtype,
  ln.sort(s).dtype,
  ln.unique(s).dtype,
  ln.unique(s, { returnCounts: true }).values.dtype,
  ln.topK(s, 1)[0].dtype,
  ln.pad(s, 1).dtype,
  ln.block([[s], [s]]).dtype,
  ln.diagEmbed(s).dtype,
  s.slice(b).dtype,
  s.slice([0, 1], ':', ln.arange(2), new Int32Array(1)).dtype,
  s.slice(ln.nonzero(s)).dtype,
  einsum('i,i', s, s).dtype,
]).toEqualTypeOf<'float32'[]>();

expectTypeOf([
  ln.complex(s, 0).dtype,
  ln.conj(c).dtype,
  ln.tanh(c).dtype,
  ln.cumprod(c).dtype,
  ln.cov(c).dtype,
  einsum('i,i', s, c).dtype,
]).toEqualTypeOf<'complex64'[]>();

expectTypeOf([
  i.dtype,
  d.argmax({ axis: 0 }).dtype,
  ln.floor(i).dtype,
  ln.square(b).dtype,
  ln.mod(i, i).dtype,
  ln.cumsum(b).dtype,
  ln.countNonzero(d).dtype,
  ln.searchsorted(s, 1).dtype,
  ln.bincount(i).dtype,
  ln.topK(s, 1).indices.dtype,
  ln.unique(s, { returnInverse: true, returnCounts: true })[2].dtype,
]).toEqualTypeOf<'int32'[]>();

expectTypeOf([b.dtype, d.any().dtype, ln.isnan(c).dtype, ln.diff(b).dtype]).toEqualTypeOf<
  'bool'[]
>();
expectTypeOf([d.rows, d.cols, d.dim(-1), d.argmin().item()]).toEqualTypeOf<number[]>();

d.set(ln.diagIndices(2), 9);
d.set(ln.triuIndices(2), s);
d.set(b, 0);
d.set([':', i], 0);

// @ts-expect-error: counts were not asked for
void ln.unique(s, { returnIndex: true }).counts;
// @ts-expect-error: complex numbers are no index
d.slice(c);
// @ts-expect-error: argmax takes one axis
d.argmax({ axis: [0, 1] });
// @ts-expect-error: out must have the dtype of the result
ln.exp(s, { out: d });

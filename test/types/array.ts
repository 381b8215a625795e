// Compiled, not run, by types.test.ts: each line states the type that a user gets.
import fc from 'fast-check';
import { matrix } from 'mathjs';
import { Matrix } from 'ml-matrix';
import { expectTypeOf } from 'vitest';
import * as ln from '../../src/array/index.js';
import { convert, wrappers } from '../../src/interop/index.js';
import { arbitraries } from '../../src/testing/index.js';

const z = { re: 1, im: 2 };
const d = ln.array([[1, 2]]);
const s = ln.asarray(new Float32Array(2));
const c = ln.zeros(2, { dtype: 'complex64' });

expectTypeOf([
  d.dtype,
  ln.array([]).dtype,
  ln.add(1, 2).dtype,
  s.add(d).dtype,
  ln.asarray(new Matrix(1, 1)).dtype,
  ln.asarray(new Uint8Array(1)).dtype,
  ln.asarray({ data: [1], shape: [1] }).dtype,
  ln.asarray(matrix([1]), { dtype: 'float64' }).dtype,
  ln.eye(2, { k: 1 }).dtype,
  ln.linspace(0, 1, 5).dtype,
  ln.linspace(0, 1, 5, { retstep: true }).step.dtype,
  ln.concatenate([s, d]).dtype,
  ln.r_(1, '0:3', s).dtype,
  ln.r_(1, 2).dtype,
  ln.asfarray(s).dtype,
  ln.fromfunction((i, j) => i + j, [2, 2]).dtype,
  ln.map(d, s, Math.atan2).dtype,
  ln.meshgrid(s, d, { indexing: 'ij' })[1].dtype,
  wrappers.one(convert((x: number[][]) => x))(d).dtype,
  wrappers.some(() => ({ x: [1], rank: 1 }))().x.dtype,
  wrappers.object({ f: () => [[1]] }).f().dtype,
]).toEqualTypeOf<'float64'[]>();

expectTypeOf([
  s.mul(2).dtype,
  ln.div(1, s).dtype,
  c.abs().dtype,
  c.imag.dtype,
  ln.array([s, s]).dtype,
  ln.array([1], { dtype: 'float32' }).dtype,
  ln.asarray(s.toJSON()).dtype,
  ln.linspace(0, 1, { dtype: 'float32' }).dtype,
  ln.map(s, Math.exp).dtype,
  ln.stack([s, s]).dtype,
  ln.r_('0,2', s, 1).dtype,
  ln.meshgrid(s, d)[0].dtype,
  ln.onesLike(s).dtype,
  fc.sample(arbitraries(fc).matrix({ dtype: 'float32' }))[0]!.dtype,
]).toEqualTypeOf<'float32'[]>();

expectTypeOf([s.mul(z).dtype, c.add(s).dtype, c.sum().dtype]).toEqualTypeOf<'complex64'[]>();
expectTypeOf([ln.array([[z, 1]]).dtype, c.add(d).dtype]).toEqualTypeOf<'complex128'[]>();
expectTypeOf([ln.array([true]).dtype, ln.map(d, (x) => x > 0).dtype]).toEqualTypeOf<'bool'[]>();
expectTypeOf(d.toArray(2)).toEqualTypeOf<number[][]>();
expectTypeOf(c.get(0)).toEqualTypeOf<ln.Complex>();
expectTypeOf([...d]).toEqualTypeOf<ln.LnArray<'float64'>[]>();
expectTypeOf(d).toExtend<ln.LnArray>();
expectTypeOf(ln.array(d.toArray()).dtype).toEqualTypeOf<'float64'>();

// @ts-expect-error: a result's dtype comes from the call, not from what it is assigned to
export const wrong: ln.LnArray<'float32'> = ln.zeros(2);
// @ts-expect-error: text is not an array
ln.array(['1']);

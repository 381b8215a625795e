// Compiled, not run, by types.test.ts: each line states the type that a user gets.
import { expectTypeOf } from 'vitest';
import * as ln from '../../src/entries/api.js';

const d = ln.eye(2);
const s = ln.eye(2, { dtype: 'float32' });
const c = ln.eye(2, { dtype: 'complex64' });
const i = ln.eye(2, { dtype: 'int32' });
const [values, vectors] = ln.eigh(c);

expectTypeOf([
  values.dtype,
  ln.norm(c).dtype,
  ln.cond(c, { p: 'fro' }).dtype,
  ln.eigvalsh(s, { uplo: 'U' }).dtype,
  ln.schur(s).t.dtype,
  ln.multiDot([s, s, s]).dtype,
  ln.trace(d, { dtype: 'float32' }).dtype,
]).toEqualTypeOf<'float32'[]>();

expectTypeOf([
  vectors.dtype,
  ln.eig(s).eigenvalues.dtype,
  ln.eigh(s, { b: c }).eigenvectors.dtype,
  ln.schur(s, { output: 'complex' }).z.dtype,
  ln.polar(c).p.dtype,
  ln.choSolve(s, c).dtype,
  ln.multiDot([s, c, s]).dtype,
  ln.trace(c).dtype,
]).toEqualTypeOf<'complex64'[]>();

expectTypeOf([
  ln.eigvalsh(s, { b: d }).dtype,
  ln.expm([[1]]).dtype,
  ln.matrixPower(i, 2).dtype,
  ln.kron(i, i).dtype,
  ln.multiDot([[1, 2], s, d]).dtype,
  ln.multiDot([d, d].map((a) => a.t)).dtype,
  ln.tensordot(d, s, { axes: [[0], [1]] }).dtype,
]).toEqualTypeOf<'float64'[]>();

expectTypeOf([ln.matrixRank(c).dtype, ln.diagonal(i).dtype]).toEqualTypeOf<'int32'[]>();

const implicit = ln.linearOperator({
  shape: [2, 2],
  dtype: 'complex64',
  matmul: (x) => c.matmul(x),
});
const plain = ln.linearOperator({ shape: [2, 2], matmul: (x) => x });

expectTypeOf([
  ln.svds(c, { k: 1 }).s.dtype,
  ln.svds(implicit, { k: 1, computeUv: false }).dtype,
  ln.eigsh(implicit, { k: 1 }).eigenvalues.dtype,
  ln.qrAppend(s, s).dtype,
]).toEqualTypeOf<'float32'[]>();
expectTypeOf([ln.svds(implicit).u.dtype, ln.eigsh(c)[1].dtype]).toEqualTypeOf<'complex64'[]>();
expectTypeOf([ln.svds(plain).vh.dtype, ln.svds(i).u.dtype]).toEqualTypeOf<'float64'[]>();

// Compiled, not run, by types.test.ts: each line states the type that a user gets, or that a call
// is refused.
import { expectTypeOf } from 'vitest';
import { dagger, div, eye, mul, neg, transpose, type LnArray } from '../../src/array/index.js';
import { gufuncs, lstsq, matldiv, matmul, pinv, rlstsq } from '../../src/linalg/index.js';
import { rsolve, solve, type LazyInverse, type LazyPseudoinverse } from '../../src/linalg/index.js';

const d = eye(2);
const s = eye(2, { dtype: 'float32' });
const c = eye(2, { dtype: 'complex64' });
const i = eye(2, { dtype: 'int32' });
const list = [s, s, s];
const nan = { onError: 'nan' } as const;

expectTypeOf([
  s.inv(),
  s.pinv({ rcond: 0.1 }),
  s.inv.inv,
  s.pinv.t.h.pinv,
  s.inv.factor().mul(2).neg().matmul(s),
  s.matmul(s.pinv.factor({ method: 'qr' }), nan),
  matmul(s, s.inv, s, s.pinv, s),
  matmul(s.pinv, s.pinv, s, nan),
  matmul(...list),
  solve(s.inv, s.pinv),
  rsolve(s.pinv, s.inv),
  lstsq(s.pinv, s.inv),
  rlstsq(s, s.pinv),
  lstsq(c, s, { full: true }).s,
  rlstsq(c, s, { full: true })[1],
  gufuncs.solveLu(s, s).lu,
  gufuncs.luSolve(s, [0, 1], s),
  gufuncs.qrLstsq(s, s, s),
  gufuncs.unbroadcastFactors([2, 2], s, i)[0],
]).toEqualTypeOf<LnArray<'float32'>[]>();
expectTypeOf([
  i.inv(),
  pinv(i),
  matmul([1, 2], s.inv, [1, 2]),
  matldiv(s, d),
  lstsq([[1]], [1], { driver: 'gels' }),
  s.inv.matmul([1, 2]),
]).toEqualTypeOf<LnArray<'float64'>[]>();
expectTypeOf(lstsq(d, d, { full: true }).rank).toEqualTypeOf<LnArray<'int32'>>();
expectTypeOf([
  s.inv.matmul(c.inv),
  matmul(s.inv, c.inv, s.inv),
  solve(s, c.inv),
  rsolve(c.inv, s),
  s.inv.mul({ re: 0, im: 1 }),
]).toEqualTypeOf<LazyInverse<'complex64'>[]>();
expectTypeOf(s.pinv.div(2).t).toEqualTypeOf<LazyPseudoinverse<'float32'>>();
expectTypeOf(s).toExtend<LnArray>();
expectTypeOf(s.inv).toExtend<LazyInverse>();

// @ts-expect-error: a pseudoinverse has no product with another lazy operand
matmul(d.pinv, d.pinv);
// @ts-expect-error: a pseudoinverse has no product with another lazy operand
matmul(d.inv, d.pinv);
// @ts-expect-error: a pseudoinverse has no product with another lazy operand
matmul(d.pinv, d.inv, d.inv);
// @ts-expect-error: a pseudoinverse has no product with another lazy operand
matmul(d.pinv, d.inv, nan);
// @ts-expect-error: a pseudoinverse has no product with another lazy operand
d.inv.matmul(d.pinv);
// @ts-expect-error: a pseudoinverse has no product with another lazy operand
d.pinv.matmul(d.inv);
// @ts-expect-error: a pseudoinverse has no product with another lazy operand
d.pinv.matmul(d.pinv);
// @ts-expect-error: a pseudoinverse has no product with another lazy operand
solve(d, d.pinv);
// @ts-expect-error: a pseudoinverse has no product with another lazy operand
rsolve(d.pinv, d);
// @ts-expect-error: a pseudoinverse has no product with another lazy operand
lstsq(d, d.inv);
// @ts-expect-error: a pseudoinverse has no product with another lazy operand
lstsq(d, d.pinv);
// @ts-expect-error: a pseudoinverse has no product with another lazy operand
rlstsq(d.inv, d);
// @ts-expect-error: a pseudoinverse has no product with another lazy operand
rlstsq(d.pinv, d);
// @ts-expect-error: exact division by a pseudoinverse
solve(d.pinv, d);
// @ts-expect-error: exact division by a pseudoinverse
solve(d.pinv, d.inv);
// @ts-expect-error: exact division by a pseudoinverse
rsolve(d, d.pinv);
// @ts-expect-error: needs an array
d.add(d.inv);
// @ts-expect-error: needs an array
d.inv.mul(d.inv);
// @ts-expect-error: needs an array
matldiv(d.inv, d);
// @ts-expect-error: needs an array
lstsq(d.pinv, d, { full: true });
// @ts-expect-error: no such member
d.inv.add(d);
// @ts-expect-error: no such member
void d.inv.pinv;
// @ts-expect-error: no such member
void d.pinv.inv;
// @ts-expect-error: too few operands
matmul(d);
// @ts-expect-error: only a pseudoinverse has a choice
d.inv.factor({ method: 'qr' });

expectTypeOf([
  mul(2, s.inv),
  mul(s.inv, 2),
  div(s.inv, 2),
  neg(s.inv),
  dagger(s.inv),
]).toEqualTypeOf<LazyInverse<'float32'>[]>();
expectTypeOf([mul(c, s.pinv), transpose(c.pinv)]).toEqualTypeOf<LazyPseudoinverse<'complex64'>[]>();
expectTypeOf([mul(2, s), neg(s), transpose(s)]).toEqualTypeOf<LnArray<'float32'>[]>();
// @ts-expect-error: a number over a lazy inverse would be elementwise
div(2, s.inv);

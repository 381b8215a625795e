// The option `out`.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { DTYPES, errorOf, expectSame, layoutsOf, randomArray } from '../support/matrices.js';

const { array, asarray, broadcastTo, cholesky, eye, inv, matmul, ShapeError, solve, zeros } = ln;

/** Calls on two stacks of positive definite matrices. */
const CALLS = {
  add: (a, b, o) => ln.add(a, b, o),
  'a.sub': (a, b, o) => a.sub(b.t, o),
  'a.mul': (a, _, o) => a.mul(0.1, o),
  div: (a, b, o) => ln.div(a, b.slice('...', ':1'), o),
  neg: (a, _, o) => ln.neg(a, o),
  'a.abs': (a, _, o) => a.abs(o),
  sqrt: (a, _, o) => ln.sqrt(a, o),
  sum: (a, _, o) => ln.sum(a, { axis: -1, ...o }),
  'a.mean': (a, _, o) => a.mean({ axis: 0, keepdims: true, ...o }),
  max: (a, _, o) => ln.max(a, { axis: -2, ...o }),
  'a.matmul': (a, b, o) => a.matmul(b, o),
  chain: (a, b, o) => matmul(a, b.inv, a.t, o),
  'chain of a vector': (a, b, o) => matmul(a.slice(0, 0), a, b, o),
  solve: (a, b, o) => solve(a, b, o),
  'solve for a vector': (a, b, o) => solve(a, b.slice(0, 0), o),
  rsolve: (a, b, o) => ln.rsolve(a, b, o),
  inv: (a, _, o) => inv(a, o),
  'inv of one matrix, repeated': (a, _, o) => inv(broadcastTo(a.slice(1), a.shape), o),
  'a.inv': (a, _, o) => a.inv(o),
  'a.pinv.matmul': (a, b, o) => a.pinv.matmul(b, o),
  factors: (a, b, o) => a.inv.factor().t.matmul(b, o),
  'scaled factors': (a, _, o) => a.inv.factor().mul(2)(o),
  cholesky: (a, _, o) => cholesky(a, o),
  'upper cholesky': (a, _, o) => cholesky(a, { upper: true, ...o }),
};

function definite(shape, dtype, seed) {
  const a = randomArray(shape, dtype, seed);
  return a.matmul(a.h).add(eye(shape[1], { dtype }));
}

describe.each([
  ...DTYPES.map((dtype) => [dtype, [2, 3, 3]]),
  ['float64', [1700, 4, 4]],
  ['complex64', [20, 21, 21]],
])('%s %j', (dtype, shape) => {
  const [a, b] = [1, 2].map((seed) => definite(shape, dtype, seed));

  test.each(Object.entries(CALLS))('%s', (_, call) => {
    const expected = call(a, b);
    const blank = ln.fullLike(expected, NaN);
    for (const out of [...layoutsOf(blank), ln.stack([blank, blank]).slice(1)]) {
      expect(call(a, b, { out })).toBe(out);
      expectSame(out, expected);
    }
    if (expected.dtype !== dtype) return;
    // The result lands on its operand: exactly, one item further on, and backwards.
    const size = expected.size;
    for (const spec of [`:${size}`, `${shape[1] ** 2}:${shape[1] ** 2 + size}`, `${size}:0:-1`]) {
      const memory = ln.concatenate([a, a]).reshape(-1);
      const out = memory.slice(spec).reshape(expected.shape);
      call(memory.slice(`:${a.size}`).reshape(shape), b, { out });
      expectSame(out, expected);
    }
  });
});

test.each(Object.entries(CALLS))(
  '%s refuses an out that does not fit, and leaves it',
  (_, call) => {
    const [a, b] = [1, 2].map((seed) => definite([2, 3, 3], 'float64', seed));
    const { shape } = call(a, b);
    const folded = { data: new Float64Array(40), shape, stride: shape.map(() => 1) };
    for (const [out, type, message] of [
      [zeros([1, ...shape]), ShapeError, /the result is \(.*\), but out is \(1,/],
      [zeros(shape, { dtype: 'float32' }), TypeError, /result is float64, but out is float32/],
      [broadcastTo(0, shape), TypeError, /out repeats elements/],
      [asarray(folded), TypeError, /out repeats elements/],
    ]) {
      const error = errorOf(() => call(a, b, { out }));
      expect(error).toBeInstanceOf(type);
      expect(error.message).toMatch(message);
      expect(out.data.some((value) => value !== 0)).toBe(false);
    }
    expect(() => call(a, b, { out: new Float64Array(18) })).toThrow(/out must be an LnArray/);
  },
);

test('axes that interleave without meeting are accepted', () => {
  const out = asarray({ data: new Float64Array(9), shape: [3, 2], stride: [2, 3] });
  expectSame(ln.neg(ln.arange(6).reshape(3, 2), { out }), ln.arange(6).reshape(3, 2).neg());
});

test('two views of one buffer are seen to overlap', () => {
  const { buffer } = ln.arange(20_001).data;
  const [a, out] = [0, 8].map((at) => asarray(new Float64Array(buffer, at, 20_000)));
  expectSame(a.neg({ out }), ln.arange(20_000).neg());
});

test('an integer that does not fit leaves out untouched', () => {
  const a = ln.ones(20_000, { dtype: 'int32' });
  a.set(-1, 2 ** 30);
  const out = ln.zerosLike(a);
  expect(() => a.add(a, { out })).toThrow(RangeError);
  expect(out.max().item()).toBe(0);
  const count = zeros([], { dtype: 'int32' });
  expect(() => broadcastTo(true, [2 ** 31]).sum({ out: count })).toThrow(RangeError);
  expect(count.item()).toBe(0);
});

test('after a numerical failure, out holds NaN for the matrices that failed', () => {
  const out = zeros([2, 1, 1]);
  expect(errorOf(() => inv([[[2]], [[0]]], { out })).code).toBe('SINGULAR');
  expect(out.toArray()).toEqual([[[0.5]], [[NaN]]]);
});

test('an empty sum is written too', () => {
  const out = ln.ones([2, 2]);
  expect(
    matmul(zeros([2, 0]), zeros([0, 2]), { out })
      .max()
      .item(),
  ).toBe(0);
  expect(
    zeros([0, 2, 2])
      .sum({ axis: 0, out: out.add(1, { out }) })
      .max()
      .item(),
  ).toBe(0);
});

test('a lazy result and a positional out are refused', () => {
  const out = eye(2);
  expect(() => matmul(out.inv, out.inv, { out })).toThrow(/lazy inverse, which cannot go in out/);
  expect(() => ln.mul(out.inv, 2, { out })).toThrow(/lazy inverse, which cannot go in out/);
  expect(() => ln.add(out, out, out)).toThrow(/pass \{ out \}/);
});

test('the functions are still callbacks for map and reduce', () => {
  const arrays = [array([4]), array([9])];
  expect(arrays.map(ln.sqrt).reduce(ln.add).toArray()).toEqual([5]);
});

test("a chain's result is not the memory of the next", () => {
  const [a, b] = [1, 2].map((seed) => randomArray([4, 4], 'float64', seed));
  const first = matmul(a, a, a, a);
  const kept = first.copy();
  matmul(b, b, b, b);
  expectSame(first, kept);
  expectSame(matmul(a, a, a, a), kept);
});

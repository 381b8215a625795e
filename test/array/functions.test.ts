// What NumPy cannot judge of the array functions: accuracy beyond its own, errors, `out` and memory.
import * as ln from 'lnarray';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as strided from '../../src/strided/strided.js';
import { errorOf, expectSame, layoutsOf, randomArray } from '../support/matrices.js';

afterEach(() => vi.restoreAllMocks());

const matrix = () => ln.arange(6).reshape(2, 3);
const ints = (values) => ln.array(values, { dtype: 'int32' });

test('rows, cols and dim', () => {
  const a = ln.zeros([4, 2, 3]);
  expect([a.rows, a.cols, a.dim(0), a.dim(-2), a.ravel().cols]).toEqual([2, 3, 4, 2, 24]);
});

describe('indexing', () => {
  test('takes what the library returns', () => {
    const a = ln.zeros([2, 2]);
    a.set(ln.diagIndices(2), 9);
    a.set(ln.triuIndices(2, { k: 1 }), 4);
    expect(a.toArray()).toEqual([
      [9, 4],
      [0, 9],
    ]);
    expect(a.slice(ln.argsort([5, 1])).toArray()).toEqual([
      [0, 9],
      [9, 4],
    ]);
    expect(a.slice(ln.nonzero(a)).toArray()).toEqual([9, 4, 9]);
    expect(a.slice(ln.unravelIndex(a.argmin(), a.shape)).item()).toBe(0);
    expect(a.slice(ln.arange(2), [1, 0]).toArray()).toEqual([4, 0]);
  });

  test('takes lists, and copies', () => {
    const a = matrix();
    expect(a.slice(':', [true, false, true]).toArray()).toEqual([
      [0, 2],
      [3, 5],
    ]);
    expect(a.slice([]).shape).toEqual([0, 3]);
    a.slice([0, 1]).set('...', 7);
    a.set([false, true], -1);
    a.set([0, [2, 2]], [8, 9]);
    expect(a.toArray()).toEqual([
      [0, 1, 9],
      [-1, -1, -1],
    ]);
  });

  test('reads the value and the index before it writes', () => {
    const a = ints([2, 0, 1]);
    a.set(a, a.slice('::-1'));
    expect(a.toArray()).toEqual([0, 2, 1]);
  });

  test.each([
    [[[0, 2]], 1, RangeError, /index 2 is out of range for axis 0, which has length 2/],
    [
      [null, ':', [0, -4]],
      1,
      RangeError,
      /index -4 is out of range for axis 1, which has length 3/,
    ],
    [[[0, 0.5]], 1, TypeError, /must be an integer, but got 0.5/],
    [
      [[true, true, true]],
      1,
      ln.ShapeError,
      /mask from axis 0 on must be \(2,\), but it is \(3,\)/,
    ],
    [
      [
        [0, 1],
        [0, 1, 2],
      ],
      1,
      ln.ShapeError,
      /must broadcast together.*\(2,\) and \(3,\).*rows\.c/,
    ],
    [[[0], [0], [0]], 1, ln.ShapeError, /too many/],
    [[[0, 1]], [1, 2], ln.ShapeError, /\(2,\) does not broadcast to \(2,3\)/],
    [[[0, 1]], [1, 2, 2 ** 31], RangeError, /does not fit in int32/],
    [[[0, 1]], { re: 1, im: 1 }, TypeError, /imaginary parts/],
  ])('a set that is refused writes nothing: %j', (index, value, kind, message) => {
    const a = matrix().astype('int32');
    const error = errorOf(() => a.set(index, value));
    expect(error).toBeInstanceOf(kind);
    expect(error.message).toMatch(message);
    expectSame(a, matrix().astype('int32'));
  });
});

test('a number takes the precision of the array that it meets', () => {
  const a = ln.array([0.1, 0.3], { dtype: 'float32' });
  expect(ln.equal(a, 0.1).toArray()).toEqual([true, false]);
  expect(ln.logicalAnd(a, 1e-60).toArray()).toEqual([true, true]);
  const results = [a.clip(0.2, 1), ln.clip(5, a, 9), ln.where(a, a, 0), ln.pow(2, a)];
  expect(results.map(({ dtype }) => dtype)).toEqual(Array(4).fill('float32'));
  expect([ints([1]).clip(0, 2).dtype, ints([1]).clip(0, 0.5).dtype]).toEqual(['int32', 'float64']);
});

describe('the spread of data', () => {
  const steps = ln.mod(ln.arange(3000), 3).sub(ln.equal(ln.arange(3000), 2));

  test.each([
    ['float64', 1e15],
    ['float64', -1e9],
    ['float64', 1e5],
    ['float32', 1e7],
  ])('in %s around %d is that around 0', (dtype, mean) => {
    const eps = dtype === 'float32' ? 2 ** -23 : 2 ** -52;
    const [near, far] = [0, mean].map((x) =>
      ln
        .stack([steps, ln.flip(steps)])
        .add(x)
        .astype(dtype),
    );
    for (const f of [ln.variance, ln.std, ln.nanstd]) {
      for (const [a, axis] of [
        [far, 1],
        [far.t.copy(), 0],
      ]) {
        expect(f(a, { axis }).allclose(f(near, { axis: 1 }), { rtol: 2 * eps, atol: 0 })).toBe(
          true,
        );
      }
    }
    expect(ln.cov(far).allclose(ln.cov(near), { rtol: 0, atol: 100 * eps })).toBe(true);
  });

  test('that is constant is exactly 0', () => {
    for (const value of [0.1, 1e9 / 3, 1.7e308, 5e-324]) {
      for (const n of [3, 49, 10_001]) expect(ln.full(n, value).std().item()).toBe(0);
    }
  });

  test('neither overflows nor vanishes', () => {
    const scales = ln.array([2 ** -1000, 2 ** -500, 1, 2 ** 520, 2 ** 1020]);
    const a = scales.c.mul([1, 3, 1, 3]);
    expectSame(a.std({ axis: 1 }), scales);
    expectSame(a.var({ axis: 1 }), ln.square(scales));
    expectSame(ln.corrcoef(a), ln.ones([5, 5]));
  });

  test('in a broadcast view counts each repeat', () => {
    const a = ln.broadcastTo([1, 2, 6], [4, 3]);
    for (const f of [ln.prod, ln.nansum, ln.nanmean, ln.median, ln.argmax, ln.countNonzero]) {
      expectSame(f(a), f(a.copy()));
    }
    expect(a.var({ ddof: 4 }).item()).toBe(7);
  });
});

test('round leaves alone what has no digits so far down', () => {
  const a = ln.arange(2 ** 31 - 1000, 2 ** 31, { dtype: 'int32' });
  for (const decimals of [15, 23, 400]) expectSame(ln.round(a, { decimals }), a);
  expect(ln.round([1e308, 0], { decimals: 2 }).toArray()).toEqual([1e308, 0]);
  expect(ln.round([1e308, -5], { decimals: -400 }).toArray()).toEqual([0, -0]);
});

test('a border may be NaN, unless the array holds integers', () => {
  expect(ln.pad([1], [1, 0], { constantValues: NaN }).toArray()).toEqual([NaN, 1]);
  expect(() => ln.pad(ints([1]), 1, { constantValues: NaN })).toThrow(/does not fit in int32/);
});

test('quantiles of infinities and of nothing', () => {
  expect(ln.quantile([1, Infinity, Infinity], [0, 0.25, 0.75]).toArray()).toEqual([
    1,
    Infinity,
    Infinity,
  ]);
  expect(ln.median([1.7e308, 1.7e308, -1, Infinity]).item()).toBe(1.7e308);
  expect(ln.median([]).item()).toBeNaN();
  expect(ln.nanmean([NaN]).item()).toBeNaN();
});

test('sorting is right however the values are spread', () => {
  const x = randomArray([500]);
  const edges = [Infinity, -Infinity, NaN];
  for (const a of [
    x.mul(1.7e308),
    x.mul(5e-323),
    ln.exp(x.mul(700)),
    ln.zeros(50),
    ln.tile(edges, 9),
  ]) {
    const all = ln.r_(a, edges, a);
    expectSame(ln.sort(all), ln.asarray(all.toTypedArray().sort()));
  }
});

test.each([
  ['exp', (a, options) => ln.exp(a, options)],
  ['round', (a, options) => ln.round(a, options)],
  ['angle', (a, options) => ln.angle(a, options)],
  ['clip', (a, options) => a.clip(0, 0.5, options)],
  ['where', (a, options) => ln.where(ln.less(a, 0), a.t, a, options)],
  ['isclose', (a, options) => ln.isclose(a, a.t, options)],
  ['logicalXor', (a, options) => ln.logicalXor(a, ln.less(a, 0), options)],
  ['cumsum', (a, options) => ln.cumsum(a.t, { axis: 0, ...options })],
  ...['std', 'prod', 'median', 'nanmean', 'argmax', 'all'].map((name) => [
    name,
    (a, options) => ln[name](a, { axis: 0, ...options }),
  ]),
])('%s writes to out, which may overlap its input', (_, call) => {
  const a = randomArray([100, 100]);
  const expected = call(a);
  const out = layoutsOf(ln.zerosLike(expected))[2];
  expect(call(a, { out })).toBe(out);
  expectSame(out, expected);
  if (expected.dtype !== 'float64') return;
  expectSame(call(a, { out: expected.ndim === 2 ? a : a.slice(':', 3) }), expected);
});

test.each([
  [(a) => ln.max(a, a), TypeError, /^max: .*an array of shape \(.*use maximum\(a, b\)/],
  [(a) => a.min(0), TypeError, /^min: .*\{ axis \}.*use minimum\(a, b\)/],
  [(a) => ln.where(a), TypeError, /use nonzero/],
  [(a) => ln.where([true, false], a, 0), ln.ShapeError, /\(2,\) and \(2,3\) do not broadcast/],
  [(a) => a.slice(0).rows, ln.ShapeError, /^rows: needs the shape \(...,m,n\)/],
  [(a) => a.dim(2), RangeError, /axis 2 is out of range/],
  [(a) => ln.floor(ln.complex(a, a)), TypeError, /needs real numbers.*\.real/],
  [() => ln.pow(ints([2]), -1), RangeError, /no negative power.*astype/],
  [() => ln.pow(ints([2]), 31), RangeError, /does not fit in int32/],
  [() => ln.mod(ints([2]), 0), RangeError, /no remainder by 0/],
  [(a) => a.argmax({ axis: [0] }), TypeError, /axis must be an integer/],
  [() => ln.argmin([]), ln.ShapeError, /at least one element/],
  [(a) => ln.quantile(a, 50), RangeError, /from 0 to 1.*percentile/],
  [(a) => ln.quantile(a, NaN), RangeError, /from 0 to 1/],
  [(a) => ln.cov(a, a.t), ln.ShapeError, /as many observations/],
  [(a) => ln.topK(a, 4), RangeError, /k is 4, but axis 1 has length 3/],
  [(a) => ln.searchsorted(a, 1), ln.ShapeError, /must be a vector/],
  [() => ln.bincount([1, -1]), RangeError, /must not be negative/],
  [(a) => ln.takeAlongAxis(a, a.argmax({ axis: 1 })), ln.ShapeError, /keepdims/],
  [(a) => ln.takeAlongAxis(a, [[3]]), RangeError, /index 3 is out of range for axis 1/],
  [(a) => ln.permuteDims(a, [1]), ln.ShapeError, /every axis/],
  [(a) => ln.repeat(a, [1, 2]), ln.ShapeError, /one count or 6/],
  [(a) => ln.roll(a, [1, 2, 3], { axis: [0, 1] }), ln.ShapeError, /a shift for each/],
  [(a) => ln.pad(a, [1, 2, 3]), ln.ShapeError, /\[before, after\]/],
  [(a) => ln.pad(a, -1), RangeError, /must not be negative/],
  [() => ln.pad([], 1, { mode: 'edge' }), ln.ShapeError, /empty axis/],
  [(a) => ln.split(a, 3), ln.ShapeError, /no 3 equal parts/],
  [(a) => ln.block([[a], a]), TypeError, /blocks\[1\]/],
  [(a) => ln.dot(a, a), ln.ShapeError, /axis 0 of b needs the length 3/],
  [(a) => ln.einsum('ij,jk', a, a), ln.ShapeError, /'j' has length 3, but axis 0 of operand 2/],
  [(a) => ln.einsum('ii', a), ln.ShapeError, /'i' has length 2, but axis 1/],
  [(a) => ln.einsum('i', a), ln.ShapeError, /names 1 axes, but operand 1 is \(2,3\)/],
  [(a) => ln.einsum('...j->j', a), ln.ShapeError, /the output needs it too/],
  [(a) => ln.einsum('ij->k', a), TypeError, /'k', which is in no operand/],
  [(a) => ln.einsum('ij->ii', a), TypeError, /only once/],
  [(a) => ln.einsum('ij,jk', a), TypeError, /takes 2 operands, but got 1/],
  [(a) => ln.einsum('i..j', a), TypeError, /a letter an axis/],
  [(a) => ln.einsum(a, 'ij'), TypeError, /^einsum: /],
])('%s is refused', (call, kind, message) => {
  const a = matrix();
  const error = errorOf(() => call(a));
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(message);
  expectSame(a, matrix());
});

describe.each(['float32', 'complex64'])(
  'scratch arrays take at most three times the %s input',
  (dtype) => {
    const a = randomArray([30, 2000], dtype).t;
    const mask = ln.isfinite(a);
    const names = `argmax argsort corrcoef cov cumsum diff exp median nanstd nonzero prod sort std unique`;
    test.each([
      ...names.split(' ').map((name) => [name, () => ln[name](/^co/.test(name) ? a.t : a)]),
      ['flat argsort', () => ln.argsort(a, { axis: null })],
      ['topK', () => ln.topK(a, 20_000, { axis: null })],
      ['slice', () => a.slice(mask)],
      ['pad', () => ln.pad(a, 50, { mode: 'wrap' })],
    ])('%s', (_, call) => {
      const spy = vi.spyOn(strided, 'allocate');
      const result = call();
      const bytesOf = (arrays) => arrays.reduce((sum, { data }) => sum + data.byteLength, 0);
      const made = bytesOf(spy.mock.results.map(({ value }) => value));
      const scratch = made - bytesOf(result instanceof ln.LnArray ? [result] : [...result]);
      expect(scratch).toBeGreaterThanOrEqual(0);
      expect(scratch).toBeLessThanOrEqual(3 * a.data.byteLength);
    });
  },
);

// Making arrays, and converting other data to them.
import { expect, test } from 'vitest';
import * as ln from 'lnarray';
import { ShapeError } from 'lnarray';

const a = ln.arange(6).reshape(2, 3);

test('conversions copy only when they must', () => {
  const f = ln.asfortranarray(a);
  expect([f.strides, [...f.data]]).toEqual([
    [1, 2],
    [0, 3, 1, 4, 2, 5],
  ]);
  for (const keep of [ln.asarray, ln.asanyarray, ln.ascontiguousarray, ln.asarrayChkfinite]) {
    expect(keep(a)).toBe(a);
  }
  expect(ln.require(f, { requirements: ['F', 'O', 'W', 'ALIGNED'] })).toBe(f);
  expect(ln.require(f, { requirements: 'C' }).strides).toEqual([3, 1]);
  expect(ln.require(a.slice(0), { requirements: 'O' }).data.length).toBe(3);
  expect(ln.require(ln.broadcastTo(1, 2), { requirements: 'W' }).strides).toEqual([1]);
  for (const copy of [ln.array(a), ln.array([a]), ln.copy(a)]) expect(copy.data).not.toBe(a.data);
});

test('frombuffer shares aligned memory', () => {
  expect(ln.frombuffer(a.data, { offset: 8 }).data.buffer).toBe(a.data.buffer);
  expect([...ln.frombuffer(Uint8Array.of(0, 7), { dtype: 'bool' }).data]).toEqual([0, 1]);
});

test('fromiter takes no more than count, and copies a reused row', () => {
  let taken = 0;
  function* rows() {
    for (const row = [0]; ; yield row) row[0] = taken++;
  }
  expect(ln.fromiter(rows(), { count: 3 }).toArray()).toEqual([[0], [1], [2]]);
  expect(taken).toBe(3);
});

test('an endless iterable is an error', () => {
  const row = ln.zeros(2 ** 20, { dtype: 'bool' });
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: row }) }) };
  expect(() => ln.fromiter(endless)).toThrow('had not ended');
});

test('asarrayChkfinite names the element and the matrices', () => {
  const b = ln.zeros([3, 2, 2], { dtype: 'complex64' });
  b.set(['::2', 1, 0], { re: 0, im: Infinity });
  const fields = { name: 'LinAlgError', code: 'NON_FINITE', indices: [[0], [2]] };
  expect(() => ln.asarrayChkfinite(b)).toThrow(expect.objectContaining(fields));
  expect(() => ln.asarrayChkfinite(b)).toThrow('Infinity at index [0, 1, 0]');
  expect(ln.asarrayChkfinite(b.slice(1)).shape).toEqual([2, 2]);
});

test('linspace spans the whole range of float64', () => {
  expect(ln.linspace(-1e308, 1e308, 3).toArray()).toEqual([-1e308, 0, 1e308]);
});

test('triangles drop NaN with the rest', () => {
  expect([...ln.tril(ln.full([2, 2], NaN)).data]).toEqual([NaN, 0, NaN, NaN]);
});

test.each([
  ['array', [[1, 2], { shape: [3] }], ShapeError],
  ['array', [{ re: 1, im: 1 }, { dtype: 'float64' }], TypeError],
  ['zeros', [2, 3], TypeError],
  ['zeros', [[-1]], RangeError],
  ['zeros', [[1e6, 1e6]], RangeError],
  ['ones', [2, { dtype: 'float16' }], TypeError],
  ['eye', [2, 2, 1], TypeError],
  ['eye', [1.5], TypeError],
  ['diag', [[[[1]]]], ShapeError],
  ['arange', [], TypeError],
  ['arange', [0, 1, 0], RangeError],
  ['arange', [Infinity], TypeError],
  ['arange', [1e15], RangeError],
  ['full', [2, [1, 2, 3]], ShapeError],
  ['require', [1, { requirements: ['C', 'F'] }], TypeError],
  ['require', [1, { requirements: 'X' }], TypeError],
  ['frombuffer', [new ArrayBuffer(9)], RangeError],
  ['frombuffer', [new ArrayBuffer(8), { count: 2 }], RangeError],
  ['frombuffer', [new ArrayBuffer(8), { offset: 16 }], RangeError],
  ['frombuffer', [[1]], TypeError],
  ['fromfunction', [() => 'x', [2]], TypeError],
  ['fromiter', [[1], { count: 2 }], ShapeError],
  ['fromiter', [3], TypeError],
  ['map', [[1], () => undefined], TypeError],
  ['map', [[1], () => [1]], TypeError],
  ['map', [[1]], TypeError],
  ['linspace', [0, 1, -1], RangeError],
  ['linspace', [0, 1, 5, false], TypeError],
  ['logspace', [0, 1, { base: -2 }], TypeError],
  ['geomspace', [0, 1], RangeError],
  ['geomspace', [-1, 1], RangeError],
  ['meshgrid', [[1], { indexing: 'yx' }], TypeError],
  ['mgrid', ['1:'], TypeError],
  ['mgrid', [], TypeError],
  ['ogrid', ['0:1:j'], TypeError],
  ['r_', [], TypeError],
  ['r_', ['0,2,5', [1]], RangeError],
  ['c_', [[1], [1, 2]], ShapeError],
  ['concatenate', [[]], TypeError],
  ['concatenate', [[[1], [[1]]]], ShapeError],
  ['stack', [[[1], [1, 2]]], ShapeError],
  ['broadcastTo', [[1, 2], [3]], ShapeError],
  ['squeeze', [[1, 2], { axis: 0 }], ShapeError],
  ['take', [[1], [1]], RangeError],
  ['take', [[], [0], { mode: 'wrap' }], RangeError],
  ['take', [[1], [0.5]], TypeError],
  [
    'take',
    [
      [1, 2],
      [true, false],
    ],
    TypeError,
  ],
  ['tril', [1], ShapeError],
  ['triuIndices', [1e6], RangeError],
  ['maskIndices', [2, () => 1], ShapeError],
  [
    'ravelMultiIndex',
    [
      [-1, 0],
      [2, 2],
    ],
    RangeError,
  ],
  ['ravelMultiIndex', [[0], [2, 2]], ShapeError],
  [
    'ravelMultiIndex',
    [
      [
        [0, 0],
        [0, 0, 0],
      ],
      [2, 2],
    ],
    ShapeError,
  ],
  [
    'ravelMultiIndex',
    [
      [99999, 0],
      [1e5, 1e5],
    ],
    RangeError,
  ],
  ['unravelIndex', [4, [2, 2]], RangeError],
])('%s refuses %j', (name, args, error) => {
  expect(() => ln[name](...args)).toThrow(error);
  expect(() => ln[name](...args)).toThrow(new RegExp(`^${name}: `));
});

// How nested lists, typed arrays and other input become arrays.
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { add, arange, array, asarray, LnArray, ShapeError, sum, zeros } from 'lnarray';

const summary = (a) => [a.dtype, a.toArray()];

describe('nested arrays', () => {
  test('the dtype is that of the elements, promoted', () => {
    const row = Float32Array.of(1, 2);
    expect(summary(array([true, false]))).toEqual(['bool', [true, false]]);
    expect(summary(array([true, 2]))).toEqual(['float64', [1, 2]]);
    expect(summary(array([row, asarray(row).neg()]))).toEqual([
      'float32',
      [
        [1, 2],
        [-1, -2],
      ],
    ]);
    expect(summary(array([row, [0.1, 3]]))).toEqual([
      'float64',
      [
        [1, 2],
        [0.1, 3],
      ],
    ]);
    expect(array([sum(row), 1]).toArray()).toEqual([3, 1]);
    expect(array([[], []]).shape).toEqual([2, 0]);
  });

  test('a complex element may come anywhere', () => {
    const a = array([
      [1, 2],
      [{ re: 3, im: 4 }, 5],
      [6, 7],
    ]);
    expect([...a.data]).toEqual([1, 0, 2, 0, 3, 4, 5, 0, 6, 0, 7, 0]);
    expect(a.dtype).toBe('complex128');
  });

  test.each([
    [[[1, 2], [3]], 'data[1] has length 1, but data[0] has length 2'],
    [[[1, 2], 3], 'data[1] is a scalar, but data[0] has length 2'],
    [
      [
        [1, 2],
        [3, [4]],
      ],
      'data[1][1] has length 1, but data[0][0] is a scalar',
    ],
    [[[1], new Float64Array(2)], 'data[1] has length 2'],
    [[[], [1]], 'data[1] has length 1'],
  ])('ragged: %j', (data, message) => {
    expect(() => array(data)).toThrow(ShapeError);
    expect(() => array(data)).toThrow(message);
  });

  test.each([null, undefined, '1', 1n, {}, { re: 1 }, new Date(0), Symbol('x')])('%s', (value) => {
    expect(() => array(value)).toThrow(TypeError);
    expect(() => array([[1, value]])).toThrow(/^array: data\[0\]\[1\] must be a number/);
  });

  test('holes, cycles, depth and size', () => {
    expect(() => array(new Array(3))).toThrow(TypeError);
    const [first, later] = [[], [1]];
    first.push(first);
    later.push(later);
    expect(() => array(first)).toThrow('contains itself');
    expect(() => array(later)).toThrow(ShapeError);
    const deep = (depth) => (depth === 0 ? 1 : [deep(depth - 1)]);
    expect(array(deep(64)).ndim).toBe(64);
    expect(() => array(deep(65))).toThrow(RangeError);
    for (const leaf of [0, []]) {
      expect(() => array(Array(1e5).fill(Array(1e5).fill(leaf)))).toThrow('74.51 GiB');
    }
  });

  test('a function may be a lazy inverse', () => {
    expect(() => sum(() => 1)).toThrow('lazy inverse, call it first');
  });
});

describe('typed arrays', () => {
  test('asarray shares and array copies, across realms too', () => {
    for (const data of [Float32Array.of(1, 2), runInNewContext('Float32Array.of(1, 2)')]) {
      const [shared, copied] = [asarray(data), array(data)];
      data[0] = 9;
      expect([shared.dtype, shared.get(0), copied.get(0)]).toEqual(['float32', 9, 1]);
    }
  });

  test('integers are exact, or an error', () => {
    expect(summary(asarray(Uint8Array.of(0, 255)))).toEqual(['float64', [0, 255]]);
    expect(asarray(Uint32Array.of(2 ** 32 - 1)).item()).toBe(2 ** 32 - 1);
    expect(asarray(BigInt64Array.of(-(2n ** 60n))).item()).toBe(-(2 ** 60));
    expect(() => asarray(BigUint64Array.of(2n ** 53n + 1n))).toThrow(RangeError);
  });

  test('a detached or shrunken buffer is refused', () => {
    const a = arange(4);
    structuredClone(a.data.buffer, { transfer: [a.data.buffer] });
    for (const use of [() => sum(a), () => sum(a.data), () => a.get(0), () => a.t.copy()]) {
      expect(use).toThrow('detached');
    }
    expect(inspect(a)).toContain('detached');
    const buffer = new ArrayBuffer(32, { maxByteLength: 32 });
    const b = asarray(new Float64Array(buffer));
    buffer.resize(16);
    expect(() => b.sum()).toThrow(RangeError);
  });
});

describe('records', () => {
  const data = Float64Array.of(0, 1, 2, 3, 4, 5);

  test('any layout is read in place', () => {
    const a = asarray({ data, shape: [2, 2], stride: [-1, 3], offset: 2 });
    expect(a.toArray()).toEqual([
      [2, 5],
      [1, 4],
    ]);
    expect(a.data).toBe(data);
    expect(asarray({ data, shape: [3], dtype: 'complex128' }).get(1)).toEqual({ re: 2, im: 3 });
  });

  test.each([
    [{ shape: [2, 2] }, ShapeError],
    [{ shape: [6], offset: 1 }, RangeError],
    [{ shape: [2], stride: [-1] }, RangeError],
    [{ shape: [2, 3], stride: [1] }, ShapeError],
    [{ shape: [-2, -3] }, RangeError],
    [{ shape: [1.5, 4] }, TypeError],
    [{ shape: [2], stride: [0.5] }, TypeError],
    [{ shape: [2], offset: NaN }, TypeError],
    [{ shape: [6], dtype: 'f8' }, TypeError],
    [{ shape: [1], data: [[1]] }, TypeError],
    [{ shape: [1], data: 'x' }, TypeError],
  ])('%j is refused', (fields, error) => {
    expect(() => asarray({ data, ...fields })).toThrow(error);
  });
});

test('arrays share no shape with the caller or each other', () => {
  const shape = [2, 3];
  const arrays = [zeros(shape), arange(6).reshape(shape), asarray({ data: arange(6).data, shape })];
  shape.reverse();
  for (const a of arrays) {
    for (const b of [a.neg(), a.conj(), a.real, a.copy()]) b.shape.pop();
    expect(a.shape).toEqual([2, 3]);
  }
});

test('arrays of another copy of the package are accepted', async () => {
  vi.resetModules();
  const other = await import('lnarray');
  const a = other.array([true, false]);
  expect(other.LnArray).not.toBe(LnArray);
  expect([a instanceof LnArray, {} instanceof LnArray]).toEqual([true, false]);
  expect(add(a, 1).toArray()).toEqual([2, 1]);
  expect(asarray(a).constructor).toBe(LnArray);
});

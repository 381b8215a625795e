// The class LnArray: its views, elements and methods.
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import * as ln from 'lnarray';
import { arange, array, ShapeError, zeros } from 'lnarray';

const z = (re, im) => ({ re, im });

describe('views', () => {
  const a = arange(24).reshape(2, 3, 4);

  test.each([
    ['t', a.t, ln.transpose(a), [2, 4, 3]],
    ['h', a.h, ln.dagger(a), [2, 4, 3]],
    ['r', a.r, ln.row(a), [2, 3, 1, 4]],
    ['c', a.c, ln.col(a), [2, 3, 4, 1]],
    ['s', a.s, ln.scalar(a), [2, 3, 4, 1, 1]],
    ['flattish', a.flattish(), ln.flattish(a), [24]],
    ['flattish to -1', a.flattish(0, -1), ln.flattish(a, 0, -1), [6, 4]],
    ['flattish of none', a.flattish(1, 1), ln.flattish(a, 1, 1), [2, 1, 3, 4]],
    ['foldaxis', a.t.foldaxis(1, [-1, 2]), ln.foldaxis(a.t, -2, [2, 2]), [2, 2, 2, 3]],
    ['expandDims', a.expandDims([-1, 1]), ln.expandDims(a, [1, 4]), [2, 1, 3, 4, 1]],
  ])('%s', (_, member, called, shape) => {
    expect(member.shape).toEqual(shape);
    expect(member.data).toBe(a.data);
    expect(called.toArray()).toEqual(member.toArray());
  });

  test('ur, uc and us undo r, c and s', () => {
    for (const b of [a.r.ur, a.c.uc, a.s.us]) expect(b).toEqual(a);
    for (const name of ['ur', 'uc', 'us']) expect(() => a[name]).toThrow(ShapeError);
  });

  test('complex parts are views, and h conjugates a copy', () => {
    const c = array([[z(1, 2), z(3, 4)]], { dtype: 'complex64' });
    expect(c.h.toArray()).toEqual([[z(1, -2)], [z(3, -4)]]);
    c.t.slice('1:').imag.set('...', 9);
    expect([c.real.dtype, ...c.data]).toEqual(['float32', 1, 2, 3, 9]);
  });

  test.each([
    [() => a.reshape(5, -1), ShapeError],
    [() => a.reshape(-1, -1), RangeError],
    [() => zeros([0, 2]).reshape(0, -1), ShapeError],
    [() => a.swapaxes(0, 3), RangeError],
    [() => a.moveaxis([0, 1], 2), TypeError],
    [() => a.flattish(2, 1), RangeError],
    [() => a.foldaxis(1, [2, 2]), ShapeError],
    [() => a.expandDims([0, 0]), TypeError],
    [() => a.slice(2), RangeError],
    [() => a.slice(0.5), TypeError],
    [() => a.slice('::0'), RangeError],
    [() => a.slice(':, 1'), TypeError],
    [() => a.slice(undefined), TypeError],
    [() => a.slice('...', '...'), TypeError],
    [() => a.slice(0, 0, 0, 0), ShapeError],
    [() => a.get(0, 0), ShapeError],
    [() => a.get(0, 3, 0), RangeError],
    [() => a.item(), ShapeError],
    [() => a.toArray(2), ShapeError],
    [() => a.astype('int8'), TypeError],
    [() => a * 2, TypeError],
    [() => new ln.LnArray([1]), TypeError],
  ])('%s is refused', (call, error) => expect(call).toThrow(error));
});

describe('elements', () => {
  test('set writes one element, or broadcasts over a slice', () => {
    const a = zeros([2, 3]);
    a.set([-1, 0], 5);
    a.set([':', '1:'], [1, 2]);
    expect([...a.data]).toEqual([0, 1, 2, 5, 1, 2]);
  });

  test('set copes with overlap, and writes nothing on an error', () => {
    const a = arange(4, { dtype: 'int32' });
    a.set('::-1', a);
    expect(() => a.set(':', [7, 7, NaN, 7])).toThrow(RangeError);
    expect(() => a.set(0, z(1, 1))).toThrow('imaginary');
    expect(() => ln.broadcastTo(a, [2, 4]).set([0, 0], 1)).toThrow('broadcast view');
    expect(a.toArray()).toEqual([3, 2, 1, 0]);
  });

  test('iteration gives views, and a 0-D array acts as a number', () => {
    const [, second] = arange(4).reshape(2, 2);
    const [x, y] = second;
    expect([x + y, Math.max(...second), x.ndim, `${x}`]).toEqual([5, 3, 0, '2.0']);
    expect(() => [...x]).toThrow(TypeError);
    expect(() => +array(z(1, 2))).toThrow(TypeError);
  });

  test('a huge broadcast view prints briefly, and is not expanded', () => {
    const a = ln.broadcastTo(1, [1e6, 1e6]);
    expect(inspect(a)).toContain('[1., 1., 1., ..., 1., 1., 1.]], shape=(1000000, 1000000))');
    expect(String(ln.broadcastTo(1, Array(40).fill(2)))).toContain('...');
    expect(() => a.toArray()).toThrow(RangeError);
    expect(() => a.copy()).toThrow(RangeError);
  });
});

describe('arithmetic', () => {
  const of = (dtype) => ln.ones(2, { dtype });

  test.each([
    [of('float32'), 0.1, 'float32'],
    [of('float32'), z(0, 1), 'complex64'],
    [of('float32'), array(0.1), 'float64'],
    [of('float32'), of('int32'), 'float64'],
    [of('complex64'), [1], 'complex128'],
    [of('int32'), 2, 'int32'],
    [of('int32'), 0.5, 'float64'],
    [of('bool'), of('float32'), 'float32'],
    [of('bool'), true, 'bool'],
    [1, 2, 'float64'],
  ])('%s with %s is %s', (a, b, dtype) => {
    expect([ln.add(a, b).dtype, ln.mul(b, a).dtype]).toEqual([dtype, dtype]);
  });

  test('integers neither wrap nor truncate', () => {
    expect(() =>
      of('int32')
        .mul(2 ** 30)
        .mul(2),
    ).toThrow('does not fit in int32');
    expect(of('int32').div(2).toArray()).toEqual([0.5, 0.5]);
    expect(
      of('int32')
        .mul(2 ** 30)
        .sum()
        .item(),
    ).toBe(2 ** 31);
    expect(of('bool').sum().item()).toBe(2);
    expect(() => of('bool').neg()).toThrow(TypeError);
  });

  test('complex division does not overflow or underflow needlessly', () => {
    for (const x of [2 ** 1023, 2 ** -1074, 1]) {
      expect(ln.div(z(x, x), z(x, -x)).item()).toEqual(z(0, 1));
    }
    expect(ln.div(z(1, -1), 0).item()).toEqual(z(Infinity, -Infinity));
    expect([ln.sqrt(z(-4, 0)).item(), ln.sqrt(z(-4, -0)).item()]).toEqual([z(0, 2), z(0, -2)]);
  });

  test('sums lose nothing to rounding, along any axis', () => {
    const a = ln.broadcastTo(array([1e16, 1, -1e16, 1]).c, [4, 20]).copy();
    expect(a.sum({ axis: 0 }).toArray()).toEqual(Array(20).fill(2));
    expect(a.t.sum().item()).toBe(40);
    expect(ln.full(1e6, 0.1, { dtype: 'float32' }).mean().item()).toBe(Math.fround(0.1));
    expect(ln.sum([1, Infinity]).item()).toBe(Infinity);
  });

  test('NaN propagates in max and min, and nothing has no maximum', () => {
    for (const a of [
      [NaN, 1, 2],
      [1, NaN, 0],
      [z(1, NaN), z(5, 0), z(-5, 0)],
    ]) {
      expect([ln.max(a).abs().item(), ln.min(a).abs().item()]).toEqual([NaN, NaN]);
    }
    expect(() => ln.max([])).toThrow(ShapeError);
    expect(ln.mean([]).item()).toBeNaN();
  });

  test('misfits and unknown options are named', () => {
    expect(() => ln.add([1, 2], [1, 2, 3])).toThrow('add: the shapes (2,) and (3,) do not');
    expect(() => ln.sum([1], { keepDims: true })).toThrow("unknown option 'keepDims'");
    expect(() => ln.sum([1], 0)).toThrow(TypeError);
    expect(() => ln.sum([1], { axis: 1 })).toThrow(RangeError);
  });
});

test('an array in place of the options is called an array', () => {
  const x = ln.ones(2);
  expect(() => ln.add(x, x, x as never)).toThrow(
    'add: the options must be an object, but got an array of shape (2,). To write into an array, pass { out }.',
  );
  expect(() => ln.sort(x, x as never)).toThrow(/but got an array of shape \(2,\)\.$/);
  expect(() => ln.array([1], { strides: [1] } as never)).toThrow("unknown option 'strides'");
});

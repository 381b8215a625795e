// Vector and tensor products, diagonals and traces.
import { expect, test } from 'vitest';
import * as ln from 'lnarray';
import { array, eye, ones, ShapeError, zeros } from 'lnarray';
import { errorOf, expectSame, layoutsOf, randomArray } from '../../support/matrices.js';

test('vecdot conjugates its first operand, and outer neither', () => {
  const v = [{ re: 1, im: 2 }];
  expect(ln.vecdot(v, v).item()).toEqual({ re: 5, im: 0 });
  expect(ln.outer(v, v).item()).toEqual({ re: -3, im: 4 });
});

test('cross is right-handed', () => {
  expect(ln.cross([1, 0, 0], [0, 1, 0]).toArray()).toEqual([0, 0, 1]);
});

test('integers are multiplied in float64', () => {
  const v = array([2 ** 20, 0, 1], { dtype: 'int32' });
  for (const name of ['vecdot', 'outer', 'kron', 'cross'])
    expect(ln[name](v, v).dtype).toBe('float64');
  expect(ln.kron(v, v).get(0)).toBe(2 ** 40);
});

test('any layout gives the same result', () => {
  const a = randomArray([2, 3, 3], 'complex128');
  for (const name of ['vecdot', 'outer', 'kron', 'cross']) {
    for (const layout of layoutsOf(a)) expectSame(ln[name](layout, a), ln[name](a, a));
  }
  for (const layout of layoutsOf(a)) expectSame(ln.trace(layout), ln.trace(a));
});

test('empty axes and scalars', () => {
  expect(ln.vecdot(zeros([2, 0]), zeros(0)).toArray()).toEqual([0, 0]);
  expectSame(ln.tensordot(zeros([2, 0]), zeros([0, 3]), { axes: 1 }), zeros([2, 3]));
  expect(ln.tensordot(2, 3, { axes: 0 }).item()).toBe(6);
  expect(ln.outer(zeros(0), ones(2)).shape).toEqual([0, 2]);
  expect(ln.cross(zeros([0, 3]), ones(3)).shape).toEqual([0, 3]);
  expect(ln.kron(zeros([0, 2]), eye(2)).shape).toEqual([0, 4]);
  expect([ln.kron(2, 3).shape, ln.kron(2, [1, 2]).toArray()]).toEqual([[], [2, 4]]);
  expect(ln.trace(zeros([0, 0])).item()).toBe(0);
});

test('diagonal is a view, and trace takes a dtype', () => {
  const a = array([
    [1.5, 2],
    [3, 4.5],
  ]);
  expectSame(ln.trace(a, { dtype: 'int32' }), array(5, { dtype: 'int32' }));
  ln.diagonal(a, { offset: -1 }).set(0, 9);
  expect(a.get(1, 0)).toBe(9);
});

test('tensorsolve and tensorinv follow the error rules', () => {
  const a = zeros([2, 2, 4]);
  expect(errorOf(() => ln.tensorinv(a)).message).toBe('tensorinv: the matrix is singular.');
  expect(errorOf(() => ln.tensorsolve(a, eye(2))).code).toBe('SINGULAR');
  expectSame(ln.tensorsolve(a, eye(2), { onError: 'nan' }), ones(4).mul(NaN));
});

test.each([
  [() => ln.vecdot(ones(2), ones(3)), ShapeError, 'vecdot: a is (2,), so b needs 2 entries'],
  [() => ln.vecdot(1, ones(3)), ShapeError, 'vecdot: a must be a vector'],
  [() => ln.vecdot(eye(2), ones(2), { axis: 1 }), RangeError, 'vecdot: axis 1 is out of range'],
  [() => ln.cross(ones(2), ones(2)), ShapeError, 'cross: needs vectors of 3 entries'],
  [() => ln.outer(ones([2, 3]), ones([4, 3])), ShapeError, 'a is (2,3), b is (4,3)'],
  [() => ln.kron(ones([2, 1, 1]), ones([3, 1, 1])), ShapeError, 'kron: the stack axes'],
  [() => ln.kron(ones(1e5), ones(1e5)), RangeError, 'kron: a float64 array'],
  [() => ln.trace(ones(2)), ShapeError, 'trace: x must be a matrix'],
  [() => ln.diagonal(eye(2), { offset: 0.5 }), TypeError, 'offset must be an integer'],
  [() => ln.multiDot([eye(2)]), TypeError, 'multiDot: needs a list of two or more'],
  [() => ln.multiDot([eye(2), ones(2), eye(2)]), ShapeError, 'multiDot: only the first and last'],
  [() => ln.tensordot(ones([2, 3]), ones([3, 2])), ShapeError, "a's are (2,3) and b's are (3,2)"],
  [() => ln.tensordot(ones(2), eye(2)), ShapeError, 'to sum over 2 axes'],
  [() => ln.tensordot(eye(2), eye(2), { axes: -1 }), RangeError, 'must not be negative'],
  [() => ln.tensordot(eye(2), eye(2), { axes: [0] }), TypeError, 'a count or a pair'],
  [() => ln.tensorsolve(ones([2, 3, 6]), ones([3, 2])), ShapeError, 'must start with that of b'],
  [() => ln.tensorinv(ones([2, 3, 5])), ShapeError, 'as many elements as the rest'],
  [() => ln.tensorinv(eye(2), { ind: 0 }), RangeError, 'ind must be at least 1'],
])('bad arguments %#', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

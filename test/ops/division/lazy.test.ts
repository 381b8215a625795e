import { inspect } from 'node:util';
import { array, eye, inv, lstsq, matmul, ones, pinv, rlstsq, rsolve, solve } from 'lnarray';
import { LnArray, ShapeError, zeros } from 'lnarray';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Instance } from '../../../src/bindings.js';
import { divisorOf, expectProductOf, extremesOf, withZeroMatrix } from '../../support/division.js';
import {
  SAMPLED_DTYPES,
  errorOf,
  expectSame,
  isComplex,
  randomArray,
} from '../../support/matrices.js';

afterEach(() => vi.restoreAllMocks());

/** The native operations that `call` runs, each with the shape of its first output. */
function operationsOf(call) {
  const spy = vi.spyOn(Instance.prototype, 'plan');
  call();
  const jobs = spy.mock.calls.map(
    ([{ op }, { outputs }]) => `${op.name} ${outputs[0].rows}x${outputs[0].cols}`,
  );
  spy.mockRestore();
  return jobs;
}

// For each function, a row for each kind of first operand and a column for each kind of second:
// array, inv, pinv. An entry is the plain call on the arrays behind them, or null for a TypeError.
const reversed = (a, b) => matmul(b, a).inv;
const PRODUCTS = [matmul, rsolve, rlstsq];
const RULE = [
  ['matmul', matmul, [PRODUCTS, [solve, reversed, null], [lstsq, null, null]]],
  ['the method', (a, b) => a.matmul(b), [PRODUCTS, [solve, reversed, null], [lstsq, null, null]]],
  ['solve', solve, [[solve, reversed, null], PRODUCTS, [null, null, null]]],
  ['lstsq', lstsq, [[lstsq, null, null], PRODUCTS, PRODUCTS]],
  [
    'rsolve',
    rsolve,
    [
      [rsolve, matmul, null],
      [reversed, solve, null],
      [null, lstsq, null],
    ],
  ],
  [
    'rlstsq',
    rlstsq,
    [
      [rlstsq, matmul, matmul],
      [null, solve, solve],
      [null, lstsq, lstsq],
    ],
  ],
];
const KINDS = ['array', 'inv', 'pinv'];
const PAIRINGS = RULE.flatMap(([name, call, table]) =>
  KINDS.flatMap((first, i) => KINDS.map((second, j) => [name, first, second, call, table[i][j]])),
);

describe.each(SAMPLED_DTYPES)('%s', (dtype) => {
  test.each(PAIRINGS)('%s of %s and %s', (_, first, second, call, plain) => {
    const [a, b] = [
      [2, 1, 4, 4],
      [3, 4, 4],
    ].map((shape, i) => randomArray(shape, dtype, i));
    const run = () => call(first === 'array' ? a : a[first], second === 'array' ? b : b[second]);
    if (!plain) return expect(run).toThrow(TypeError);
    const [actual, expected] = [run(), plain(a, b)];
    expect(actual.kind).toBe(expected.kind);
    if (expected.kind) expectSame(actual.inv, expected.inv);
    else expectSame(actual, expected);
  });

  const factored = (method) => (a) => a.pinv.factor({ method });
  const any = [
    [4, 4],
    [7, 3],
    [3, 7],
    [1, 1],
    [0, 0],
    [3, 0],
    [0, 3],
    [80, 45],
    [45, 80],
  ];
  const square = [
    [4, 4],
    [1, 1],
    [0, 0],
    [70, 70],
  ];
  describe.each([
    ['inv', (a) => a.inv, square],
    ['pinv', (a) => a.pinv, any],
    ['lu', (a) => a.inv.factor(), square],
    ['svd', factored('svd'), any],
    ['qr', factored('qr'), any],
  ])('%s', (name, lazyOf, shapes) => {
    const c = isComplex(dtype) ? { re: 2, im: -1 } : 3;
    const each = randomArray([2, 1, 1, 1], dtype).add(2);
    const changes = [
      (x) => x,
      (x) => x.t,
      (x) => x.h.copy(),
      (x) => x.mul(c).h.neg(),
      (x) => x.t.div(each).mul(c),
      (x) => x.mul(each).swapaxes(0, 1).swapaxes(-1, -2),
    ];

    test.each(shapes)('%i by %i acts as its matrix does, from both sides', (m, n) => {
      const { a, inverse } = divisorOf([2, 1, m, n], dtype);
      for (const change of changes) {
        const [lazy, matrix] = [change(lazyOf(a)), change(inverse)];
        const { shape, ndim, size } = matrix;
        expect([lazy.shape, lazy.ndim, lazy.size, lazy.dtype]).toEqual([shape, ndim, size, dtype]);
        const right = randomArray([2, shape.at(-1), 3], dtype, 2);
        const left = randomArray([2, 2, shape.at(-2)], dtype, 3);
        expect([lazy().dtype, lazy.matmul(right).dtype]).toEqual([dtype, dtype]);
        expectProductOf(lazy(), matrix);
        expectProductOf(lazy.matmul(right), matrix, right);
        expectProductOf(left.matmul(lazy), left, matrix);
        const [v, w] = [left.slice(0, 0), right.slice(0, ':', 0)];
        expectProductOf(lazy.matmul(w).c, matrix, w.c);
        expectProductOf(v.matmul(lazy).r, v.r, matrix);
        expectProductOf(matmul(v, lazy, w).s, v.r, matrix, w.c);
      }
    });

    test('a stack of vectors, across chunks', () => {
      const { a, inverse } = divisorOf([2, 1, ...shapes[name.match(/^inv|lu/) ? 0 : 2]], dtype);
      const [lazy, b] = [lazyOf(a), randomArray([4001, a.shape[2], 1], dtype, 2)];
      const x = lazy.matmul(b);
      expectProductOf(x, inverse, b);
      expectSame(x.slice(1, 4000), lazyOf(a.slice(1, 0)).matmul(b.slice(4000)));
    });

    test.each(extremesOf(dtype))('at the scale %d', (scale) => {
      const { a, inverse } = divisorOf([4, 4], dtype);
      const b = randomArray([4, 2], dtype, 2);
      expectProductOf(lazyOf(a.mul(scale)).matmul(b.mul(scale)), inverse, b);
    });

    test.runIf(shapes === any)('of a vector', () => {
      const { a, inverse } = divisorOf([5, 1], dtype);
      const [lazy, b] = [lazyOf(a.uc), randomArray([2, 5, 3], dtype, 2)];
      expect(lazy.shape).toEqual([5]);
      expectProductOf(lazy().r, inverse);
      expectProductOf(lazy.t.mul(c)().r, inverse.mul(c));
      expectProductOf(lazy.matmul(b).r, inverse, b);
      expectProductOf(b.t.matmul(lazy.h).c, b.t, inverse.h);
      expectProductOf(lazy.matmul(a.uc).s, inverse, a);
    });
  });

  test('the ways to use a rank-deficient pseudoinverse agree', () => {
    const { a, inverse } = divisorOf([6, 5], dtype, 2);
    const b = randomArray([6, 2], dtype, 2);
    for (const operand of [a.pinv, a.pinv(), a.pinv.factor()]) {
      expectProductOf(matmul(operand, b), inverse, b);
    }
    expect(errorOf(() => a.pinv.factor({ method: 'qr' })).code).toBe('SINGULAR');
  });

  test('chains', () => {
    const [p, q] = [divisorOf([3, 4, 4], dtype), divisorOf([2, 1, 6, 4], dtype, 4, 2)];
    const [v, x, w] = [[4], [6, 5], [5]].map((shape, i) => randomArray(shape, dtype, i));
    expectProductOf(matmul(v, p.a, q.a.t, x, w).s, v.r, p.a, q.a.t, x, w.c);
    expectProductOf(matmul(p.a.inv, q.a.pinv, x), p.inverse, q.inverse, x);
    expectProductOf(
      matmul(v, p.a.inv, p.a.inv.t, q.a.pinv).r,
      v.r,
      p.inverse,
      p.inverse.t,
      q.inverse,
    );
    expectProductOf(matmul(p.a.inv, p.a.inv.t, p.a.inv)(), p.inverse, p.inverse.t, p.inverse);
  });
});

test('no inverse is formed, and factors are made once', () => {
  const [a, b] = [randomArray([12, 12]), randomArray([12], 'float64', 2)];
  const z = a.inv.factor();
  expect(operationsOf(() => [a.inv, a.pinv.t.mul(2).neg().pinv])).toEqual([]);
  expect(operationsOf(() => a.inv.matmul(b))).toEqual(['solve 12x1']);
  expect(operationsOf(() => b.matmul(a.pinv))).toEqual(['lstsq 12x1']);
  expect(operationsOf(() => z.t.mul(2).matmul(b))).toEqual(['lu_solve 12x1']);
  expect(operationsOf(() => matmul(b, z, a, z, b))).toEqual([
    'lu_solve 12x1',
    'matmul 1x12',
    'lu_solve 12x1',
    'matmul 1x1',
  ]);
});

test('a chain is grouped by cost, stacks included', () => {
  const grouping = (...shapes) => operationsOf(() => matmul(...shapes.map((shape) => ones(shape))));
  expect(grouping([9, 9], [9, 9], [9])).toEqual(['matmul 9x1', 'matmul 9x1']);
  expect(grouping([9], [9, 9], [9, 9])).toEqual(['matmul 1x9', 'matmul 1x9']);
  expect(grouping([9, 9], [9, 9], [50, 9, 1])).toEqual(['matmul 9x9', 'matmul 9x1']);
  expect(grouping([9, 2], [2, 9], [9, 2], [2, 9])[0]).toBe('matmul 2x2');
});

test('every step of a chain has the precision of the result', () => {
  const [a, b] = [randomArray([4, 4], 'float32'), randomArray([4, 4])];
  const wide = a.astype('float64');
  expectSame(matmul(a, a, b), matmul(wide, wide, b));
  expectSame(matmul(a.inv, a.t, b), matmul(wide.inv, wide.t, b));
  const whole = array(
    [
      [1, 2],
      [3, 5],
    ],
    { dtype: 'int32' },
  );
  expectSame(whole.inv.mul(2)(), inv(whole.div(2)));
  expectProductOf(whole.inv.factor().matmul([{ re: 0, im: 1 }, 0]).imag.c, array([-5, 3]).c);
});

test('a lazy inverse follows its array, and a factored one does not', () => {
  const a = eye(2).mul(2);
  const [lazy, copy, factored] = [a.inv, a.inv.copy(), a.inv.factor()];
  expect(lazy.inv).toBe(a);
  expect(a.pinv.pinv).toBe(a);
  a.set([0, 0], 4);
  factored.inv.set([0, 0], 8);
  expect([lazy, copy, factored].map((x) => x().get(0, 0))).toEqual([0.25, 0.5, 0.5]);
  expect(factored.inv.get(0, 0)).toBe(2);
  expect(lazy.t.inv).toBeInstanceOf(LnArray);
  expectSame(a.pinv({ rcond: 0.9 }), pinv(a, { rcond: 0.9 }));
  expectSame(a.pinv.factor({ rcond: 0.9 })(), pinv(a, { rcond: 0.9 }));
});

test('failures have the indices of the whole stack', () => {
  const [a, b] = [withZeroMatrix(2), ones([2, 1, 2, 2])];
  const error = errorOf(() => matmul(b, a.inv, a.inv, [1, 1]));
  expect(error).toMatchObject({
    code: 'SINGULAR',
    indices: [
      [0, 1],
      [1, 1],
    ],
  });
  expect(error.message).toMatch(/^matmul: /);
  expect(errorOf(() => a.inv.factor())).toMatchObject({ code: 'SINGULAR', indices: [[1]] });
  const options = { onError: 'nan' };
  const z = a.inv.factor(options);
  expect(errorOf(() => z.matmul([1, 1])).indices).toEqual([[1]]);
  for (const x of [z.matmul([1, 1], options), matmul(z, eye(2), [1, 1], options)]) {
    expect(x.slice(':', 0).toArray()).toEqual([0.5, NaN, 0.25]);
  }
  expect(a.inv(options).slice(':', 0, 0).toArray()).toEqual([0.5, NaN, 0.25]);
  expect(errorOf(() => a.pinv.factor().matmul([1, NaN])).code).toBe('NON_FINITE');
});

test('printing', () => {
  const a = array([
    [1, 2],
    [3, 4],
  ]);
  expect(inspect(a.inv)).toBe('inv(array([[1., 2.],\n           [3., 4.]]))');
  expect(`${a.slice(0).pinv.factor()}`).toBe("pinv(array([1., 2.]), factored='svd')");
});

test('misuse', () => {
  const [a, tall] = [eye(3), ones([2, 4, 3])];
  const refusals = [
    [() => tall.inv, ShapeError, /^inv: a must be square/],
    [() => ones(3).inv, ShapeError, /^inv: a must be a matrix/],
    [() => zeros([]).pinv, ShapeError, /^pinv: /],
    [() => a.inv.matmul(ones([5, 3])), ShapeError, /row count of 3.*stack of vectors/],
    [() => solve(tall, a.inv), ShapeError, /^solve: a must be square/],
    [() => matmul(a, ones(3), a), ShapeError, /first and last/],
    [() => matmul(a, 2, a), ShapeError, /operand 2 is \(\)/],
    [() => matmul(tall, a, ones([5, 3, 3])), ShapeError, /do not broadcast/],
    [() => ones(3).pinv.mul([[2]]), ShapeError, /of a vector/],
    [() => matmul(a), TypeError, /at least two/],
    [() => matmul(a, a, 'a'), TypeError, /operand 3/],
    [() => matmul(a, a, { into: a }), TypeError, /unknown option 'into'/],
    [() => a.inv.pinv, TypeError, /undone by .inv/],
    [() => a.pinv.inv, TypeError, /undone by .pinv/],
    [() => a.inv.mul(a), TypeError, /scaled only by a number/],
    [() => a.inv.mul(a.inv), TypeError, /lazy inverse/],
    [() => a.add(a.inv), TypeError, /lazy inverse/],
    [() => a.div(a.inv), TypeError, /lazy inverse/],
    [() => a.inv * 2, TypeError, /not a number/],
    [() => tall.pinv.swapaxes(0, 1), TypeError, /stack axis/],
    [() => a.inv.factor({ method: 'qr' }), TypeError, /unknown option/],
    [() => lstsq(a.pinv, a, { full: true }), TypeError, /with a lazy operand/],
    [() => a.pinv.div(0), RangeError, /other than 0/],
    [() => a.inv.mul(Infinity), RangeError, /finite/],
  ];
  for (const [call, type, message] of refusals) {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  }
  expectSame(matmul(a, a, { data: [1, 2, 3], shape: [3] }), array([1, 2, 3]));
});

// Assembling and indexing arrays, inner products, some elementwise functions and the `linalg`
// namespace, against NumPy.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as ln from 'lnarray';
import { DTYPES, isComplex, layoutsOf, randomArray, wide } from '../support/matrices.js';
import {
  anyDType,
  arb,
  arrayOf,
  check,
  identical,
  near,
  ordinary,
  special,
  withAxis,
} from './compare.js';
import { expectAgrees } from './kinds.js';
import { py } from './python.js';

const anyArray = arrayOf(arb.shape());
const numeric = anyDType.filter((dtype) => dtype !== 'bool');
const reals = fc.constantFrom('float32', 'float64');
const snake = (name) => name.replace(/[A-Z]|\dd/g, (part) => `_${part.toLowerCase()}`);
const allIdentical = (actual, expected) => {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((a, i) => identical(a, expected[i]));
};

test.each(['flatnonzero', 'atleast1d', 'atleast2d'])('%s', (name) => {
  check(anyArray, (a) => identical(ln[name](a), py(`np.${snake(name)}(a)`, { a })));
});

test('T, mT and flatten', () => {
  check(anyArray, (a) => {
    allIdentical([a.T, a.flatten()], py('a.T, a.flatten()', { a }));
    expect(a.flatten().data).not.toBe(a.data);
    if (a.ndim < 2) expect(() => a.mT).toThrow(ln.ShapeError);
    else allIdentical([a.mT, ln.linalg.matrixTranspose(a)], py('a.mT, a.mT', { a }));
  });
});

test('unstack, and topK of the smallest', () => {
  check(
    fc.tuple(withAxis(), fc.nat(4)),
    ([[a, axis], most]) => {
      allIdentical(ln.unstack(a, { axis }), py('np.unstack(a, axis=axis)', { a, axis }));
      const k = Math.min(most, a.dim(axis));
      const code = `i = np.argsort(a, axis, kind='stable').take(np.arange(k), axis)
np.take_along_axis(a, i, axis), i`;
      allIdentical([...ln.topK(a, k, { axis, largest: false })], py(code, { a, axis, k }));
    },
    400,
  );
});

test('columnStack', () => {
  const part = (m) => fc.constantFrom([m], [m, 2], [m, 0]).chain((shape) => arrayOf(shape));
  check(
    fc.nat(3).chain((m) => fc.array(part(m), { minLength: 1, maxLength: 3 })),
    (parts) => identical(ln.columnStack(parts), py('np.column_stack(parts)', { parts })),
  );
});

test('broadcastArrays and broadcastShapes', () => {
  const shapes = fc.subarray([[], [1], [3], [2, 1], [0, 1, 1], [1, 2, 3]]);
  check(
    shapes.chain((list) => fc.tuple(...list.map((shape) => arrayOf(shape)))),
    (arrays) => {
      allIdentical(ln.broadcastArrays(...arrays), py('np.broadcast_arrays(*arrays)', { arrays }));
      const lengths = arrays.map(({ shape }) => shape);
      expect(ln.broadcastShapes(...lengths)).toEqual(
        py('np.broadcast_shapes(*lengths)', { lengths }),
      );
    },
  );
});

test('isin', () => {
  check(
    fc.tuple(anyArray, anyArray, fc.boolean()),
    ([a, values, invert]) => {
      identical(
        ln.isin(a, values, { invert }),
        py('np.isin(a, values, invert=invert)', { a, values, invert }),
      );
    },
    400,
  );
});

test('ix_', () => {
  const a = randomArray([3, 4, 2]);
  for (const vectors of [
    [
      [2, 0],
      [1, -1, 1],
    ],
    [[true, false, true], [], [1]],
    [[1]],
  ]) {
    allIdentical(ln.ix_(...vectors), py('np.ix_(*vectors)', { vectors }));
    identical(a.slice(ln.ix_(...vectors)), py('a[np.ix_(*vectors)]', { a, vectors }));
  }
});

test.each([
  [[4], [0, 3, 0, -1], '[0, 3, 0, -1]'],
  [
    [4],
    [
      [0, 1],
      [1, 1],
    ],
    'np.array([[0, 1], [1, 1]])',
  ],
  [[4], [], 'np.array([], int)'],
  [[4], 2, '2'],
  [[3], [true, false, true], 'np.array([True, False, True])'],
  [[3, 2], Int32Array.of(2, 2, 0), '[2, 2, 0]'],
  [[3, 2], [2, 2], '[2, 2]'],
  [
    [3, 2],
    [
      [2, 2, 0],
      [1, 1, 0],
    ],
    '([2, 2, 0], [1, 1, 0])',
  ],
  [[3, 3], ln.ix_([0, 2, 0], [1, 1]), 'np.ix_([0, 2, 0], [1, 1])'],
  [[2, 3, 2], ['::-1', [1, 1]], 'np.s_[::-1, [1, 1]]'],
  [[2, 3, 2], [[1, 1], '1:', 0], 'np.s_[[1, 1], 1:, 0]'],
  [[2, 3], [':', '1:'], 'np.s_[:, 1:]'],
  [[0, 3], [':', [1, 1]], 'np.s_[:, [1, 1]]'],
])('addAt on %j at %j', (shape, index, python) => {
  check(
    fc.tuple(arrayOf(shape, ordinary, numeric), fc.boolean()),
    ([a, isScalar]) => {
      if (a.strides.some((stride, i) => stride === 0 && shape[i] > 1)) return;
      const code = `
      values = np.arange(1, a[${python}].size + 1, dtype=a.dtype).reshape(a[${python}].shape)
      if a.dtype.kind == 'c': values = values * (1 + 2j)
      if isScalar: values = 3
      np.add.at(a, ${python}, values)
      a, values`;
      const [expected, values] = py(code, { a, isScalar });
      ln.addAt(a, index, values);
      near(a, expected, 0);
    },
    30,
  );
});

test('fillDiagonal', () => {
  const shapes = fc.constantFrom([3, 3], [2, 4], [8, 2], [7, 1], [0, 2], [2, 0], [2, 2, 2]);
  const cases = fc.tuple(
    shapes.chain((shape) => arrayOf(shape)),
    fc.constantFrom(7, [4, 5], [[1, 0, 3, 4, 5, 6, 7]]),
    fc.boolean(),
  );
  check(cases, ([a, value, wrap]) => {
    if (a.strides.some((stride, i) => stride === 0 && a.shape[i] > 1)) return;
    const expected = py('np.fill_diagonal(a, value, wrap)\na', { a, value, wrap });
    ln.fillDiagonal(a, value, { wrap });
    identical(a, expected);
  });
});

describe.each(DTYPES)('in %s', (dtype) => {
  const pair = (shapes) => shapes.map((shape, i) => randomArray(shape, dtype, i + 1));

  test.each([
    [
      'inner',
      ln.inner,
      [
        [[4], [4]],
        [
          [2, 3, 4],
          [5, 4],
        ],
        [[4], [2, 3, 4]],
        [[], [2]],
        [
          [2, 0],
          [3, 0],
        ],
        [
          [0, 2],
          [3, 2],
        ],
      ],
    ],
    [
      'vdot',
      ln.vdot,
      [
        [[4], [4]],
        [
          [2, 3],
          [3, 2],
        ],
        [[], []],
        [[0], [2, 0]],
      ],
    ],
    [
      'dot',
      (a, b) => a.dot(b),
      [
        [[4], [4]],
        [
          [3, 4],
          [4, 2],
        ],
        [
          [2, 3, 4],
          [5, 4, 2],
        ],
        [[], [2]],
        [[2, 0], [0]],
      ],
    ],
  ])('%s', (name, ours, cases) => {
    for (const [a, b] of cases.map(pair)) {
      const expected = py(`np.asarray(np.${name}(a, b))`, { a, b });
      for (const view of layoutsOf(a)) expectAgrees(ours(view, b), expected, 1, 4);
    }
  });

  test('linalg.norm', () => {
    const orders = [null, 1, 2, Infinity];
    for (const [shape, choices] of [
      [[], [{}]],
      [
        [0, 3],
        [{}, { axis: 0 }],
      ],
      [[4], orders.map((ord) => ({ ord }))],
      [[3, 4], [...orders, 'fro', 'nuc', -2].map((ord) => ({ ord }))],
      [
        [2, 3, 4],
        [{}, { keepdims: true }, { axis: 1 }, { axis: [2, 0] }, { axis: [0, 1], ord: 2 }],
      ],
    ]) {
      const x = randomArray(shape, dtype);
      for (const options of choices) {
        const code = `np.asarray(np.linalg.norm(x, **{k: tuple(v) if type(v) is list else v for k, v in options.items()}))`;
        for (const view of layoutsOf(x))
          expectAgrees(ln.linalg.norm(view, options), py(code, { x, options }));
      }
    }
  });

  test('linalg.lstsq', () => {
    const systems = [
      [[5, 3], [5]],
      [
        [5, 3],
        [5, 2],
      ],
      [[3, 3], [3]],
      [
        [2, 3],
        [2, 1],
      ],
      [[3, 0], [3]],
      [[0, 2], [0]],
    ].map(pair);
    systems.push([ln.ones([4, 2], { dtype }), randomArray([4], dtype)]);
    for (const [a, b] of systems) {
      const expected = py('np.linalg.lstsq(a, b)', { a, b });
      const actual = [...ln.linalg.lstsq(a, b, { rcond: null })];
      expect(actual).toHaveLength(4);
      actual.forEach((part, i) => expectAgrees(part, expected[i], 100));
    }
  });

  test('finfo', () => {
    for (const [name, value] of Object.entries(ln.finfo(dtype))) {
      const code = `x = np.finfo(dtype).${snake(name)}\n${name === 'dtype' ? 'x.name' : 'float(x)'}`;
      expect(value, name).toBe(py(code, { dtype }));
    }
  });
});

test('linalg has the names of numpy.linalg', () => {
  expect(
    Object.keys(ln.linalg)
      .map((name) => (name === 'LinAlgError' ? name : snake(name)))
      .sort(),
  ).toEqual(py("sorted(set(np.linalg.__all__) - {'linalg'})"));
});

describe('elementwise', () => {
  const magnitudes = [
    0,
    5e-324,
    1e-45,
    1e-20,
    0.1,
    0.5,
    1,
    1.001,
    3,
    7.3,
    1e20,
    3.4028234663852886e38,
    1e200,
    Number.MAX_VALUE,
    Infinity,
  ];
  const grid = ln.array([...magnitudes, ...magnitudes.map((x) => -x), NaN]);

  test.each(['asinh', 'acosh', 'atanh', 'reciprocal'])('%s', (name) => {
    const finite = grid.slice(ln.isfinite(grid));
    const moderate = finite.slice(
      ln.logicalAnd(ln.less(finite.abs(), 1e30), ln.greater(finite.abs(), 1e-30)),
    );
    const parts = name === 'reciprocal' ? moderate : finite;
    for (const dtype of DTYPES) {
      const whole = isComplex(dtype) ? ln.complex(parts.c, parts) : grid;
      const a = whole.astype(dtype).T;
      near(ln[name](a), py(`np.${name}(a).astype(dtype)`, { a: wide(a), dtype }), 8, {
        describe: (i) => JSON.stringify(a.ravel().get(i)),
      });
    }
  });

  test.each(['copysign', 'nextafter', 'floorDivide'])('%s', (name) => {
    for (const dtype of ['float64', 'float32']) {
      const [a, b] = [grid.astype(dtype).c, grid.astype(dtype)];
      // In single precision, NumPy rounds a quotient past 2^24 twice.
      if (name === 'floorDivide' && dtype === 'float32')
        near(ln[name](a, b), py('a // b', { a, b }), 2);
      else identical(ln[name](a, b), py(`np.${snake(name)}(a, b)`, { a, b }));
    }
    check(fc.tuple(arrayOf(arb.shape(), special, reals), ordinary), ([a, b]) =>
      identical(ln[name](a, b), py(`np.asarray(np.${snake(name)}(a, float(b)))`, { a, b })),
    );
  });

  test('floorDivide of integers, and signbit', () => {
    const [a, b] = [ln.arange(-7, 8, { dtype: 'int32' }).c, Int32Array.of(-3, -1, 2, 7)];
    identical(ln.floorDivide(a, b), py('a // b', { a, b }));
    for (const x of [a, grid, grid.astype('float32'), ln.zeros([0, 2])]) {
      identical(ln.signbit(x), py('np.signbit(x)', { x }));
    }
  });
});

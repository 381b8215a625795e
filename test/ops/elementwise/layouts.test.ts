// Elementwise loops and reductions on arrays of many blocks, in every layout, with and without SIMD.
import * as ln from 'lnarray';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import * as bindings from '../../../src/bindings.js';
import { DTYPES, epsOf, expectSame, layoutsOf, randomArray } from '../../support/matrices.js';

// Once there is an instance, the SIMD loops use it.
beforeAll(() => void ln.det([[1]]));
afterEach(() => vi.restoreAllMocks());

/** The result of `call`, once it is known to have the same bits in JavaScript alone. */
function bothWays(call) {
  const loops = vi.spyOn(bindings.Instance.prototype, 'blockLoop');
  const fast = call();
  const spy = vi.spyOn(bindings, 'optionalInstance').mockReturnValue(undefined);
  loops.mockClear();
  const plain = call();
  expect(loops).not.toHaveBeenCalled();
  spy.mockRestore();
  const [x, y] = [fast, plain].map((a) => a.toTypedArray());
  expect(x.findIndex((value, i) => !Object.is(value, y[i]))).toBe(-1);
  return fast;
}

const SHAPES = [
  [131, 150],
  [3, 9001],
  [2500, 3, 3],
];

describe.each(DTYPES)('%s', (dtype) => {
  test.each(['add', 'sub', 'mul', 'div'])('%s is the same in blocks as row by row', (name) => {
    const [a, b] = [1, 2].map((seed) => randomArray([131, 150], dtype, seed));
    for (const y of [b, b.slice(0), b.slice(':', ':1'), b.slice(0, 0)]) {
      const whole = ln.broadcastTo(y, a.shape);
      const expected = ln.stack([...a].map((row, i) => row[name](whole.slice(i))));
      for (const x of [a, ...layoutsOf(a)]) {
        for (const other of y.ndim > 0 ? [y, layoutsOf(y)[0]] : [y]) {
          expectSame(
            bothWays(() => x[name](other)),
            expected,
          );
        }
      }
    }
  });

  test.each(['neg', 'abs', 'sqrt'])('%s is the same in blocks as row by row', (name) => {
    const a = randomArray([131, 150], dtype);
    const expected = ln.stack([...a].map((row) => row[name]()));
    for (const x of [a, ...layoutsOf(a)])
      expectSame(
        bothWays(() => x[name]()),
        expected,
      );
  });
});

describe.each(DTYPES)('broadcast and strided operands in %s', (dtype) => {
  const source = randomArray([23, 19, 5], dtype);
  const views = {
    'one of each short row': [':', ':', ':1'],
    'one short row of each plane': [':', ':1', ':'],
    'one plane': [':1'],
    'one for each plane': [':', ':1', ':1'],
    'part of each row': [':', ':', '1:4'],
    'every axis reversed': ['::-1', '::-1', '::-1'],
    'every other element': ['::2', '::-2', '::2'],
    'four loops': ['::2', null, '1:', '::2'],
  };

  test.each(Object.keys(views))('%s', (name) => {
    const view = source.slice(...views[name]);
    const shape = view.shape.map((length, axis) => (length > 1 ? length : [23, 19, 5][axis]));
    const other = randomArray(shape, dtype, 2);
    for (const x of [view, view.real, ln.greater(source.real, 0).slice(...views[name])]) {
      const whole = ln.broadcastTo(x, shape).copy();
      expectSame(
        bothWays(() => other.mul(x)),
        other.mul(whole),
      );
      expectSame(
        bothWays(() => x.sub(other)),
        whole.sub(other),
      );
    }
  });
});

describe('every pair of special values', () => {
  const values = [0, -0, 1, -1, 7, 0.1, 5e-324, 1e200, 2 ** 31, Infinity, -Infinity, NaN];
  const pairs = (dtype) => {
    const x = ln.tile(values, 9).slice('1:').astype(dtype);
    return [x.c, x];
  };
  const SCALAR = {
    less: (x, y) => x < y,
    lessEqual: (x, y) => x <= y,
    greater: (x, y) => x > y,
    greaterEqual: (x, y) => x >= y,
    maximum: Math.max,
    minimum: Math.min,
  };

  test.each(Object.keys(SCALAR))('%s', (name) => {
    for (const [x, y] of ['float64', 'float32'].map(pairs)) {
      const expected = ln.map(x, y, SCALAR[name]);
      expectSame(
        bothWays(() => ln[name](x, y)),
        expected,
      );
      const out = ln.zerosLike(expected).t;
      expectSame(ln[name](x, y, { out }), expected);
    }
  });

  test.each(['float64', 'float32'])('complex products and squares in %s', (dtype) => {
    const z = ln.complex(...pairs(dtype));
    bothWays(() => z.mul(z.t));
    bothWays(() => z.mul(z.slice('::-1')));
    bothWays(() => ln.square(z.real));
  });
});

describe.each(SHAPES)('reductions of (%i,%i,…)', (...shape) => {
  // Multiples of 2^-20 have exact sums in any order.
  const a = randomArray(shape)
    .mul(2 ** 20)
    .astype('int32')
    .div(2 ** 20);
  const axesLists = [[0], [1], [0, shape.length - 1], [...shape.keys()]];

  test.each([
    ['sum', (x, y) => x + y],
    ['max', Math.max],
    ['min', Math.min],
  ])('%s', (name, join) => {
    for (const axis of axesLists) {
      const moved = a.moveaxis(
        axis,
        axis.map((_, i) => i - axis.length),
      );
      const rows = moved
        .reshape(
          -1,
          axis.reduce((size, i) => size * shape[i], 1),
        )
        .toArray();
      const expected = ln.array(rows.map((row) => row.reduce((x, y) => join(x, y))));
      for (const x of [a, ...layoutsOf(a), a.astype('float32'), a.astype('complex128')]) {
        const result = bothWays(() => x[name]({ axis })).reshape(-1);
        expectSame(result, expected.astype(x.dtype));
      }
    }
  });
});

test('ill-conditioned sums have the same bits with and without SIMD', () => {
  const a = ln.map(randomArray([70, 301]), (x) => x * 10 ** (60 * ((x * 1e4) % 1)));
  const cancelling = ln.concatenate([a, a.neg().slice('::-1', '::-1')], { axis: 1 });
  for (const axis of [0, 1, null]) bothWays(() => cancelling.sum({ axis }));
});

test.each([1e16, 1e100])('a sum keeps ones among terms of %d', (big) => {
  const terms = ln.broadcastTo([big, 1, -big], [7001, 3]).copy().reshape(-1);
  expect(terms.sum().item()).toBe(7001);
  const pair = ln.stack([terms, terms]);
  expect(pair.sum({ axis: 1 }).toArray()).toEqual([7001, 7001]);
  expect(pair.t.copy().sum({ axis: 0 }).toArray()).toEqual([7001, 7001]);
});

test('a sum or a mean overflows only if its value does', () => {
  expect(ln.mean([9e307, 9.2e307]).item()).toBe(9e307 / 2 + 9.2e307 / 2);
  expect(ln.sum([1e308, 1e308, -1e308]).item()).toBe(1e308);
  expect(ln.sum([1e308, 1e308]).item()).toBe(Infinity);
  expect(
    ln
      .mean([
        { re: 1, im: 1e308 },
        { re: 3, im: 1e308 },
      ])
      .item(),
  ).toEqual({ re: 2, im: 1e308 });
  expect(ln.full([500], 3e38, { dtype: 'float32' }).mean().item()).toBe(Math.fround(3e38));
  const columns = ln.broadcastTo([2 ** 1023, 5e-324, Infinity, NaN], [512, 4]).copy();
  expect(columns.mean({ axis: 0 }).toArray()).toEqual([2 ** 1023, 5e-324, Infinity, NaN]);
  expect(ln.broadcastTo([1e308, -1e308], [300, 2]).copy().sum().item()).toBe(0);
});

test.each(['max', 'min'])('%s gives NaN from any place, and the first of two zeros', (name) => {
  for (const at of [0, 1, 7, 8, 297, 299]) {
    const a = ln.full([2, 300], name === 'max' ? -1 : 1);
    a.set([0, at], NaN);
    a.set([1, `${at}:`], 0);
    a.set([1, at], -0);
    expect(bothWays(() => a[name]({ axis: 1 })).toArray()).toEqual([NaN, -0]);
    expect(bothWays(() => a.t.copy()[name]({ axis: 0 })).toArray()).toEqual([NaN, -0]);
  }
});

test('random streams are the same with and without SIMD', () => {
  bothWays(() => {
    const rng = ln.random.defaultRng(5);
    return ln.r_(rng.standardNormal(30_001), rng.integers(0, 99, 7), rng.random(20_000));
  });
});

describe.each(['float64', 'float32'])('the twins of other functions, for %s', (dtype) => {
  const specials = [
    0,
    -0,
    1,
    5e-324,
    1e-310,
    709.78,
    709.79,
    -745.1,
    -745.2,
    Infinity,
    -Infinity,
    NaN,
  ];
  const wide = randomArray([9001]).mul(750);

  test('exp and log', () => {
    for (const x of [wide, wide.div(300), ln.exp(wide), ln.tile(specials, 30)]) {
      for (const f of [ln.exp, ln.log]) bothWays(() => f(x.astype(dtype)));
    }
  });

  test('where', () => {
    const a = randomArray([131, 150], dtype);
    for (const mask of layoutsOf(ln.greater(a, 0))) {
      expectSame(
        bothWays(() => ln.where(mask, a, 0)),
        ln.maximum(a, 0),
      );
    }
  });

  test.each([...SHAPES, [9001, 7], [70, 5]])('variance, any and all of (%i,%i,…)', (...shape) => {
    const a = randomArray(shape, dtype).add(100);
    for (const axis of [0, 1, null]) {
      const centred = a.astype('float64').sub(a.astype('float64').mean({ axis, keepdims: true }));
      const expected = ln.square(centred).mean({ axis });
      for (const x of [a, ...layoutsOf(a)]) {
        const variance = bothWays(() => x.var({ axis }));
        expect(variance.allclose(expected, { rtol: 8 * epsOf(dtype), atol: 0 })).toBe(true);
        bothWays(() => ln.nanstd(x, { axis }));
      }
      const rare = ln.greater(a, 100.99);
      const some = ln.greater(rare.sum({ axis }), 0);
      expectSame(
        bothWays(() => rare.any({ axis })),
        some,
      );
      expectSame(
        bothWays(() => ln.logicalNot(rare).all({ axis })),
        ln.logicalNot(some),
      );
    }
  });
});

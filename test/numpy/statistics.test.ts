// Statistics, sorting and searching against NumPy.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as ln from 'lnarray';
import { DTYPES, isComplex, layoutsOf, randomArray } from '../support/matrices.js';
import { anyDType, arb, arrayOf, check, identical, near, ordinary, withAxis } from './compare.js';
import { py } from './python.js';

const gappy = fc.oneof({ arbitrary: ordinary, weight: 4 }, fc.constant(NaN));
const real = anyDType.filter((dtype) => !isComplex(dtype));

const overAxes = (elements, dtypes = anyDType, minSide = 0) =>
  arrayOf(arb.shape({ minSide, maxDims: 4 }), elements, dtypes).chain((a) =>
    fc.record({
      a: fc.constant(a),
      axis: fc.option(fc.shuffledSubarray([...a.shape.keys()])),
      keepdims: fc.boolean(),
    }),
  );
const AXES = 'axis=None if axis is None else tuple(axis), keepdims=keepdims';

/** For want of int64, sums and products of int32 are float64 here. */
const widened = (a) => (a.dtype === 'int32' ? a.astype('float64') : a);

describe('reductions over any axes', () => {
  test.each(['any', 'all', 'countNonzero'])('%s', (name) => {
    check(overAxes(undefined), ({ a, ...options }) => {
      const code = `np.asarray(np.${name.replace('N', '_n')}(a, ${AXES}))`;
      identical(ln[name](a, options), py(code, { a, ...options }));
    });
  });

  test.each(['prod', 'nansum', 'nanmean'])('%s', (name) => {
    check(overAxes(name === 'prod' ? ordinary : gappy), ({ a, ...options }) => {
      const code = `np.asarray(np.${name}(a, ${AXES}))`;
      const expected = py(code, { a: widened(a), ...options });
      // NumPy 1 gives the mean of nothing as float64, and as NaN in one part alone.
      if (name === 'nanmean' && a.size === 0) return;
      near(ln[name](a, options), expected, 4 + a.size);
    });
  });

  test.each(['variance', 'std', 'nanstd'])('%s', (name) => {
    const cases = fc.tuple(
      overAxes(name === 'nanstd' ? gappy : ordinary),
      fc.constantFrom(0, 1, 2.5),
    );
    check(
      cases,
      ([{ a, ...options }, ddof]) => {
        const code = `
        wide = a.astype(np.promote_types(a.dtype, "d"))
        np.asarray(np.${name.replace('iance', '')}(wide, ddof=ddof, ${AXES}), "f" if a.dtype.char in "fF" else "d")`;
        near(ln[name](a, { ...options, ddof }), py(code, { a, ddof, ...options }), 8);
      },
      300,
    );
  });

  test('median', () => {
    check(overAxes(gappy, anyDType, 1), ({ a, ...options }) => {
      if (options.axis?.length === 0) return;
      const expected = py(`np.asarray(np.median(a, ${AXES}))`, { a, ...options });
      const actual = ln.median(a, options);
      identical(ln.isnan(actual), ln.isnan(expected));
      near(...[actual, expected].map((x) => ln.where(ln.isnan(x), 0, x)), 0);
    });
  });

  test.each(['linear', 'lower', 'higher', 'nearest', 'midpoint'])('quantile, %s', (method) => {
    const qs = fc.constantFrom(0.3, [0.5, 0, 1, 0.125], [[0.9], [0.25]]);
    check(
      fc.tuple(overAxes(gappy, real, 1), qs),
      ([{ a, ...options }, q]) => {
        if (options.axis?.length === 0) return;
        const code = `np.asarray(np.quantile(a.astype(float), q, method=method, ${AXES}), "f" if a.dtype == "f" else "d")`;
        near(ln.quantile(a, q, { ...options, method }), py(code, { a, q, method, ...options }), 2, {
          floor: 5,
        });
      },
      60,
    );
  });
});

describe('along one axis', () => {
  test.each(['argmax', 'argmin'])('%s', (name) => {
    check(fc.tuple(withAxis({ minSide: 1 }), fc.boolean()), ([[a, along], keepdims]) => {
      for (const axis of [along, null]) {
        const expected = py(`np.${name}(a, axis, keepdims=keepdims)`, { a, axis, keepdims });
        identical(a[name]({ axis, keepdims }), expected);
      }
    });
  });

  test.each(['cumsum', 'cumprod'])('%s', (name) => {
    check(withAxis({}, gappy), ([a, along]) => {
      for (const axis of [along, null]) {
        const code = `np.${name}(a.astype(np.promote_types(a.dtype, "d"))).astype(a.dtype)`;
        const full =
          a.dtype === 'bool' ? `np.${name}(a, axis)` : code.replace('"d"))', '"d")), axis');
        near(
          ln[name](a, { axis }),
          py(full, { a: widened(a), axis }),
          name === 'cumsum' ? 0 : a.size,
        );
      }
    });
  });

  test('diff', () => {
    check(fc.tuple(withAxis(), fc.nat(5)), ([[a, axis], n]) =>
      identical(ln.diff(a, { n, axis }), py('np.diff(a, n, axis)', { a, n, axis })),
    );
  });

  test('sort, argsort and takeAlongAxis', () => {
    check(withAxis({ maxDims: 2, maxSide: 40 }), ([a, along]) => {
      for (const axis of [along, null]) {
        const order = py('np.argsort(a, axis, kind="stable")', { a, axis });
        const sorted = py('np.take_along_axis(a, order, axis)', { a, order, axis });
        identical(ln.argsort(a, { axis }), order);
        identical(ln.sort(a, { axis }), sorted);
        identical(ln.takeAlongAxis(a, order, { axis }), sorted);
      }
    });
  });

  test('descending order and topK', () => {
    check(fc.tuple(withAxis({ maxDims: 2, maxSide: 70 }), fc.nat(6)), ([[a, axis], most]) => {
      const order = py('np.argsort(~a if a.dtype == bool else -a, axis, kind="stable")', {
        a,
        axis,
      });
      identical(ln.argsort(a, { axis, descending: true }), order);
      identical(ln.sort(a, { axis, descending: true }), ln.takeAlongAxis(a, order, { axis }));
      const k = Math.min(most, a.dim(axis));
      const { values, indices } = ln.topK(a, k, { axis });
      identical(indices, ln.take(order, ln.arange(k), { axis }));
      identical(values, ln.takeAlongAxis(a, indices, { axis }));
    });
  });
});

test('searchsorted', () => {
  const vector = arrayOf(arb.shape({ minDims: 1, maxDims: 1, maxSide: 20 }));
  check(
    fc.tuple(vector, arrayOf(arb.shape()), fc.constantFrom('left', 'right')),
    ([x, v, side]) => {
      const a = layoutsOf(ln.sort(x))[2];
      identical(ln.searchsorted(a, v, { side }), py('np.searchsorted(a, v, side)', { a, v, side }));
    },
  );
});

test('unique', () => {
  check(arrayOf(arb.shape()), (a) => {
    // In NumPy 2, the inverse has the shape of the input.
    const code = 'v, i, j, c = np.unique(a, True, True, True)\nv, i, j.reshape(a.shape), c';
    const actual = ln.unique(a, { returnIndex: true, returnInverse: true, returnCounts: true });
    py(code, { a }).forEach((expected, i) => identical(actual[i], expected));
    identical(ln.unique(a), actual.values);
    expect(Object.keys(ln.unique(a, { returnCounts: true }))).toEqual(['values', 'counts']);
  });
});

test('bincount', () => {
  check(fc.tuple(fc.array(fc.nat(9), { minLength: 1 }), fc.nat(12)), ([a, minlength]) => {
    const weights = randomArray([a.length]);
    identical(
      ln.bincount(a, { minlength }),
      py('np.bincount(a, None, minlength)', { a, minlength }),
    );
    identical(ln.bincount(a, { weights }), py('np.bincount(a, weights)', { a, weights }));
  });
});

describe.each(DTYPES)('cov and corrcoef of %s', (dtype) => {
  const [x, y] = [1, 2].map((seed) => randomArray([4, 9], dtype, seed));
  test.each([
    ['cov', [x], {}],
    ['cov', [x.t], { rowvar: false, ddof: 3 }],
    ['cov', [x, y.slice(0)], { bias: true }],
    ['cov', [x.slice(0)], { rowvar: false }],
    ['corrcoef', [x, y], { rowvar: false }],
    ['corrcoef', [x.slice(0), y.slice(0)], {}],
  ])('%s, case %#', (name, inputs, options) => {
    const expected = py(`np.asarray(np.${name}(*inputs, **options), dtype)`, {
      inputs,
      options,
      dtype,
    });
    near(ln[name](...inputs, options), expected, 8, { floor: 1 });
  });

  test.each(['cov', 'corrcoef'])('%s of a stack', (name) => {
    near(ln[name](ln.stack([x, y])), ln.stack([ln[name](x), ln[name](y)]), 4, { floor: 1 });
  });
});

test('long lines, with and without ties', () => {
  const x = randomArray([3, 5000]);
  for (const a of [x, ln.round(x.mul(9)), ln.sort(x), x.t.copy().t]) {
    identical(ln.argsort(a), py('np.argsort(a, kind="stable")', { a }));
    identical(ln.topK(a, 30).indices, py('np.argsort(-a, kind="stable")[:, :30]', { a }));
    const q = ln.linspace(0, 1, 12);
    near(ln.quantile(a, q, { axis: 1 }), py('np.quantile(a, q, 1)', { a, q }), 2, { floor: 1 });
  }
});

// Elementwise functions and masks against NumPy. Where NumPy 2 differs from 1.24, Python spells it out.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as ln from 'lnarray';
import { DTYPES, isComplex, layoutsOf, randomArray } from '../support/matrices.js';
import { arb, arrayOf, check, identical, near } from './compare.js';
import { py } from './python.js';

const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const theirs = (name) =>
  `np.${name === 'pow' ? 'power' : snake(name).replace(/^a(?=sin|cos|tan)/, 'arc')}`;
const show = (x) => (Object.is(x, -0) ? '-0' : `${x}`);

const SIZES = [
  0,
  5e-324,
  1e-200,
  1e-9,
  0.3,
  0.5,
  1,
  1.5,
  2.5,
  30,
  709.9,
  711,
  1e200,
  1.7e308,
  Infinity,
];
const REALS = ln.array([...SIZES, ...SIZES.map((x) => -x), NaN]);
const PLANE = ln.complex(REALS.c, REALS).ravel();
const at = (i) => `(${show(PLANE.get(i).re)}, ${show(PLANE.get(i).im)})`;

/** Checks that zeros have NumPy's signs, at the elements where `counts` is true. */
function sameZeros(actual, expected, counts = true) {
  for (const part of ['real', 'imag']) {
    const zeros = ln.logicalAnd(
      ln.logicalAnd(ln.equal(actual[part], 0), ln.equal(expected[part], 0)),
      counts,
    );
    identical(actual[part].slice(zeros), expected[part].slice(zeros));
  }
}

const UNARY = 'exp expm1 log log1p log2 log10 sin cos tan asin acos atan sinh cosh tanh'.split(' ');

describe.each(UNARY)('%s', (name) => {
  /** NumPy's expm1 and log1p of complex numbers lose digits near 0 and overflow early. */
  const reference = (a) => {
    const exact = { expm1: 'np.exp(w) - 1', log1p: 'np.log(u)' }[name];
    if (!exact || !isComplex(a.dtype))
      return py(`${theirs(name)}(a.astype(np.promote_types(a.dtype, "d"))).astype(a.dtype)`, { a });
    const code = `
      w = a.astype(np.clongdouble)
      u = w.copy()
      u.real += 1
      np.where(abs(w) < 1e-6, w ${name === 'expm1' ? '+' : '-'} w * w / 2, ${exact}).astype(a.dtype)`;
    return py(code, { a });
  };

  test.each(DTYPES)('of %s, in every layout', (dtype) => {
    const a = randomArray([20, 30], dtype).mul(3);
    const expected = reference(a);
    for (const view of [a, ...layoutsOf(a)]) near(ln[name](view), expected, 4);
  });

  test('of special real values', () => {
    const expected = reference(REALS);
    near(ln[name](REALS), expected, 4);
    sameZeros(ln[name](REALS), expected);
  });

  test('of special complex values, and on both sides of each cut', () => {
    const [actual, expected] = [ln[name](PLANE), reference(PLANE)];
    // With an argument that is not finite, C leaves the signs of some results open.
    const isOpen = ln.logicalOr(
      ln.isnan(PLANE),
      ln.logicalAnd(ln.isinf(PLANE), /^(exp|sin|cos|tan)/.test(name)),
    );
    const folded = (z) => ln.where(isOpen, ln.complex(z.real.abs(), z.imag.abs()), z);
    near(folded(actual), folded(expected), 4, { describe: at });
    if (!/1/.test(name)) sameZeros(actual, expected, ln.logicalNot(isOpen));
  });

  test('of integers and masks is float64', () => {
    const a = ln.array([0, 1], { dtype: 'int32' });
    for (const x of [a, a.astype('bool')]) identical(ln[name](x), ln[name]([0, 1]));
  });
});

test.each([
  ['exp', 'rng.uniform(-746, 710, n), rng.uniform(-2, 2, n), rng.normal(0, 1e-8, n)'],
  ['log', 'np.exp(rng.uniform(-744, 709, n)), rng.uniform(0.3, 3, n), rng.normal(1, 1e-3, n)'],
])('%s is within 2 ulp of the value in extended precision', (name, samples) => {
  const x = py(`rng, n = np.random.default_rng(1), 200_000\nnp.concatenate([${samples}])`);
  const code = `
    exact = np.${name}(x.astype(np.longdouble))
    finite = np.isfinite(exact.astype(float))
    assert np.array_equal(finite, np.isfinite(y))
    float(np.max(abs(y - exact)[finite] / np.spacing(abs(exact.astype(float)))[finite]))`;
  expect(py(code, { x, y: ln[name](x) })).toBeLessThan(2);
});

describe('functions of two reals', () => {
  const [x, y] = [REALS.c, REALS];
  test.each(['atan2', 'hypot', 'logaddexp', 'pow', 'mod'])('%s', (name) => {
    const expected = py(`${theirs(name)}(x, y)`, { x, y });
    // The two terms of logaddexp may cancel, so its error is relative to the larger, of at most log 2.
    const floor = name === 'logaddexp' ? Math.LN2 : 0;
    near(ln[name](x, y), expected, name === 'mod' ? 0 : 2, { floor, describe: at });
    sameZeros(ln[name](x, y), expected);
    const [a, b] = [1, 2].map((seed) => randomArray([9, 9], 'float32', seed).add(2));
    near(ln[name](a.t, b), py(`${theirs(name)}(a, b)`, { a: a.t, b }), 2);
  });

  test.each(['pow', 'mod'])('%s of integers', (name) => {
    const a = ln.arange(-7, 8, { dtype: 'int32' }).c;
    const b = ln.array(name === 'pow' ? [0, 1, 2, 11] : [-3, -1, 2, 5], { dtype: 'int32' });
    identical(ln[name](a, b), py(`${theirs(name)}(a, b)`, { a, b }));
  });
});

test.each(['complex64', 'complex128'])('pow of %s', (dtype) => {
  const a = ln.r_(randomArray([40], dtype).mul(2), -2, 1).astype(dtype).c;
  const b = ln.r_(randomArray([9], dtype, 2), 0, 1, 2, 3, -1, -5, 7, 0.5).astype(dtype);
  near(ln.pow(a, b), py('(a.astype(complex) ** b).astype(a.dtype)', { a, b }), 16);
  expect(ln.pow({ re: 0, im: 0 }, [0, 2, 0.5, -1]).real.toArray()).toEqual([1, 0, 0, NaN]);
  expect(ln.pow({ re: 1, im: 1 }, 4).item()).toEqual({ re: -4, im: 0 });
});

describe('exact functions, for every dtype and layout', () => {
  const real = fc.constantFrom('float64', 'float32', 'int32');
  // NumPy 1 promotes a 0-D array by its value, so these have at least one axis.
  const several = (count) =>
    arb
      .broadcastableShapes(count, { minDims: 1 })
      .chain(({ shapes }) => fc.tuple(...shapes.map((shape) => arrayOf(shape))));

  test.each(['floor', 'ceil', 'trunc', 'sign', 'square'])('%s', (name) => {
    // From NumPy 2.1 on, integers stay integers.
    check(arrayOf(arb.shape(), undefined, real), (a) =>
      identical(ln[name](a), py(`np.${name}(a).astype(a.dtype)`, { a })),
    );
  });

  test.each(['isnan', 'isinf', 'isfinite', 'logicalNot', 'conj'])('%s', (name) => {
    const dtype = name === 'conj' ? 'a.dtype' : 'bool';
    check(arrayOf(arb.shape()), (a) =>
      identical(ln[name](a), py(`${theirs(name)}(a).astype(${dtype})`, { a })),
    );
  });

  const names =
    'equal notEqual less lessEqual greater greaterEqual logicalAnd logicalOr logicalXor';
  test.each(names.split(' '))('%s', (name) => {
    check(several(2), ([a, b]) => identical(ln[name](a, b), py(`${theirs(name)}(a, b)`, { a, b })));
  });

  // Which of two zeros NumPy takes depends on the processor.
  test.each(['maximum', 'minimum'])('%s', (name) => {
    check(several(2), ([a, b]) => near(ln[name](a, b), py(`np.${name}(a, b)`, { a, b }), 0));
  });

  test('clip', () => {
    check(several(3), ([a, low, high]) => {
      const code = `
        a, low, high = (x.astype(np.result_type(a, low, high)) for x in (a, low, high))
        np.minimum(np.maximum(a, low), high)`;
      near(ln.clip(a, low, high), py(code, { a, low, high }), 0);
      identical(a.clip(low), ln.maximum(a, low));
      identical(a.clip(null, high), ln.minimum(a, high));
      identical(a.clip(null), a);
    });
  });

  test('where', () => {
    check(several(3), ([c, a, b]) =>
      identical(ln.where(c, a, b), py('np.where(c, a, b)', { c, a, b })),
    );
  });

  test('isclose', () => {
    check(fc.tuple(several(2), fc.boolean()), ([[a, b], equalNan]) => {
      const code = `
        a, b = a.astype(complex), b.astype(complex)
        # NumPy 1 turns a complex infinity into NaN on the way. This is NumPy 2's rule.
        close = (abs(a - b) <= 0.25 + 0.3 * abs(b)) & np.isfinite(b) | (a == b)
        close | (np.isnan(a) & np.isnan(b) & equalNan)`;
      identical(
        ln.isclose(a, b, { rtol: 0.3, atol: 0.25, equalNan }),
        py(code, { a, b, equalNan }),
      );
    });
  });

  test.each([...DTYPES, 'int32'])('round of %s', (dtype) => {
    const a = ln
      .r_(ln.arange(-30, 30).div(4), ln.arange(-300, 300).mul(1.005), 2 ** 23 + 1, -0)
      .astype(dtype);
    const z = isComplex(dtype) ? a.mul({ re: 1, im: -3 }) : a;
    for (const decimals of [0, 1, 2, -1, -2]) {
      identical(ln.round(z, { decimals }), py('np.round(z, decimals)', { z, decimals }));
    }
    identical(ln.round(REALS), py('np.round(x)', { x: REALS }));
  });
});

test('angle, square and sign of complex numbers', () => {
  for (const z of [PLANE, REALS, REALS.astype('float32')]) {
    near(ln.angle(z), py('np.angle(z)', { z }), 2);
    near(ln.angle(z, { deg: true }), py('np.angle(z, True)', { z }), 64);
  }
  const z = randomArray([50], 'complex128');
  near(ln.square(z), py('np.square(z)', { z }), 2);
  // NumPy 2's sign.
  near(ln.sign(z), py('z / abs(z)', { z }), 2);
  const edges = ln.complex([0, -Infinity, 1, 1.7e308, 5e-324], [0, 1, Infinity, 0, 5e-324]);
  near(ln.sign(edges), ln.complex([0, -1, 0, 1, Math.SQRT1_2], [0, 0, 1, 0, Math.SQRT1_2]), 1);
});

// The arithmetic, reductions and views of LnArray, against NumPy.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as ln from 'lnarray';
import { arbitraries, assertAllClose } from 'lnarray/testing';
import { py } from './python.js';

const arb = arbitraries(fc);
const check = (arbitrary, body, numRuns = 200) =>
  fc.assert(fc.property(arbitrary, body), { seed: 2, numRuns });
const epsilon = (a) => (a.data instanceof Float32Array ? 2 ** -23 : 2 ** -52);
const same = (a, b) => assertAllClose(a, b, { rtol: 0, strict: true });
const agree = (a, b, scale = 0) =>
  assertAllClose(a, b, { rtol: 4 * epsilon(a), atol: scale * epsilon(a), strict: true });

describe('arithmetic', () => {
  // NumPy 1 promotes a 0-D array by its value, so these have at least one axis.
  const pairs = arb
    .broadcastableShapes(2, { minDims: 1, maxDims: 4 })
    .chain(({ shapes }) => fc.tuple(...shapes.map((shape) => arb.array({ shape }))));

  test.each(Object.entries({ add: '+', sub: '-', mul: '*', div: '/' }))('%s', (name, operator) => {
    check(pairs, ([a, b]) => agree(ln[name](a, b), py(`a ${operator} b`, { a, b })));
  });

  test.each(Object.entries({ neg: 'negative', abs: 'abs', sqrt: 'sqrt' }))('%s', (name, theirs) => {
    check(arb.array(), (a) => agree(ln[name](a), py(`np.${theirs}(a)`, { a })));
  });

  test('complex sqrt and abs agree in each part at the extremes', () => {
    const parts = [0, -0, 1, -4, 1e-320, -1e-200, 1e200, -1e308, Infinity, -Infinity, NaN];
    const a = ln.array(parts.flatMap((re) => parts.map((im) => ({ re, im }))));
    const root = py('np.sqrt(a)', { a });
    agree(a.sqrt().real, root.real);
    agree(a.sqrt().imag.abs(), root.imag.abs());
    agree(a.abs(), py('np.abs(a)', { a }));
  });

  test('allclose', () => {
    const values = [0, 1e-9, 1, 1 + 5e-6, 1.1, 1e308, -1e308, Infinity, -Infinity, NaN];
    for (const equalNan of [false, true]) {
      const ours = values.map((a) => values.map((b) => ln.allclose(a, b, { equalNan })));
      const code = 'np.isclose(a[:, None], a, equal_nan=equalNan)';
      same(ours, py(code, { a: ln.array(values), equalNan }));
    }
  });
});

test.each(['sum', 'mean', 'max', 'min'])('%s over any axes', (name) => {
  const cases = arb
    .array({ shape: arb.shape({ minSide: name === 'sum' ? 0 : 1, maxDims: 4 }) })
    .chain((a) => fc.tuple(fc.constant(a), fc.shuffledSubarray([...a.shape.keys()]), fc.boolean()));
  check(cases, ([a, axis, keepdims]) => {
    const expected = py(`np.${name}(a, tuple(axis), keepdims=keepdims)`, { a, axis, keepdims });
    agree(
      ln[name](a, { axis, keepdims }),
      expected,
      name.length === 4 || name === 'sum' ? 10 * a.size : 0,
    );
  });
});

describe('views', () => {
  test('slice', () => {
    const end = fc.oneof(fc.constant(''), fc.integer({ min: -6, max: 6 }));
    const range = fc.tuple(end, end, fc.constantFrom('', 1, 2, -1, -3, 9)).map((p) => p.join(':'));
    const spec = fc.oneof(range, range, fc.integer({ min: -2, max: 1 }), fc.constant(null));
    const shape = arb.shape({ minDims: 3, maxDims: 4, minSide: 2 });
    check(fc.tuple(arb.array({ shape }), fc.array(spec, { maxLength: 3 }), fc.nat(3)), (drawn) => {
      const [a, specs, at] = drawn;
      const all = [...specs.slice(0, at), '...', ...specs.slice(at)];
      same(a.slice(...all), py(`a[${all.map((s) => s ?? 'None').join()}]`, { a }));
    });
  });

  test('reshape gives the same elements, and is a view exactly when it is in NumPy', () => {
    const shapes = [
      [24],
      [2, 12],
      [6, 4],
      [4, 6],
      [2, 3, 4],
      [3, 2, 1, 2, 2],
      [1, -1, 2],
      [4, 3, 2],
    ];
    const base = ln.arange(48).reshape(2, 3, 8);
    for (const range of ['::2', ':4', '::-2']) {
      for (const axis of [0, 1, 2]) {
        const a = base.slice('...', range).swapaxes(0, axis);
        for (const shape of shapes) {
          const code = `
            b = base[..., ${range}].swapaxes(0, axis).reshape(shape)
            b, bool(np.shares_memory(b, base))`;
          const [expected, isView] = py(code, { base, axis, shape });
          same(a.reshape(shape), expected);
          expect(a.reshape(shape).data === base.data).toBe(isView);
        }
      }
    }
  });

  test('moveaxis and expandDims', () => {
    const axes = fc.shuffledSubarray([0, -3, 2, -1], { minLength: 2, maxLength: 2 });
    const a = ln.arange(120).reshape(2, 3, 4, 5);
    check(
      fc.tuple(axes, axes),
      ([from, to]) => {
        same(a.moveaxis(from, to), py('np.moveaxis(a, f, to)', { a, f: from, to }));
        same(a.expandDims(to), py('np.expand_dims(a, to)', { a, to }));
      },
      40,
    );
  });
});

describe('printing', () => {
  const prints = (a) => {
    // NumPy 2 adds the shape to the repr of a summarised array.
    const [text, repr] = py('str(a), repr(a)', { a });
    expect(a.toString()).toBe(text);
    if (a.size <= 1000) expect(inspect(a)).toBe(repr);
  };
  const special = fc.constantFrom(0, -0, NaN, Infinity, -Infinity, 1, 0.5, 1e-4, 2 ** -9, 1000);
  const scaled = (exponents) =>
    fc
      .tuple(fc.integer({ min: -999, max: 999 }), fc.constantFrom(1, 7), exponents)
      .map(([n, d, e]) => (n / d) * 10 ** e);

  test.each([
    ['ordinary numbers', undefined],
    ['special values', special],
    ['mixed scales', fc.oneof(special, scaled(fc.integer({ min: -6, max: 2 })))],
    ['extreme scales', scaled(fc.constantFrom(-120, -30, 20, 200))],
  ])('%s', (_, elements) => {
    check(arb.array({ elements, shape: arb.shape({ maxSide: 6 }) }), prints);
  });

  test('integers and masks', () => {
    check(arb.array({ dtype: fc.constantFrom('int32', 'bool') }), prints);
  });

  test('long rows wrap and large arrays are summarised', () => {
    for (const shape of [[100], [2, 2, 40], [1001], [40, 40], [2, 600], [11, 10, 10]]) {
      const a = ln.arange(ln.zeros(shape).size).reshape(shape);
      [a, a.div(7), a.mul({ re: 1, im: -0.5 }), a.astype('int32')].forEach(prints);
    }
  });
});

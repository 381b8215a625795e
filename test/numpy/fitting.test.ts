// Convolution, interpolation, gradients, histograms, weighted means, sums of exponentials and
// distances, against NumPy and SciPy.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as ln from 'lnarray';
import { DTYPES, isComplex, layoutsOf, randomArray, realOf, wide } from '../support/matrices.js';
import { anyDType, arb, arrayOf, check, identical, near, ordinary, withAxis } from './compare.js';
import { py } from './python.js';

const real = anyDType.filter((dtype) => !isComplex(dtype));
const floatOf = (...arrays) =>
  ln.inner(...arrays.map((a) => ln.zeros([], { dtype: a.dtype }))).dtype;
const length = fc.integer({ min: 1, max: 7 });
const stackShapes = fc.constantFrom([[], []], [[], []], [[2], []], [[2, 1], [3]], [[0], []]);

/** Applies the Python function `f` over a stack, by a signature, in double precision. */
const STACKED = `
def stacked(f, signature, core, *arrays):
    rank = signature.split(')')[0].count(',') + 1
    stack = np.broadcast_shapes(*(a.shape[:-rank] for a in arrays))
    if 0 in stack: return np.zeros((*stack, *core), dtype)
    return np.vectorize(f, signature=signature)(*arrays).astype(dtype)
`;

test.each(['convolve', 'correlate'])('%s', (name) => {
  const cases = fc
    .tuple(stackShapes, length, length)
    .chain(([[s, t], n, m]) =>
      fc.tuple(
        arrayOf([...s, n], ordinary),
        arrayOf([...t, m], ordinary),
        fc.constantFrom('full', 'same', 'valid', undefined),
      ),
    );
  check(
    cases,
    ([a, v, mode]) => {
      const code = `${STACKED}
f = lambda a, v: np.${name}(a, v, **options)
stacked(f, '(n),(m)->(k)', f(np.ones(a.shape[-1]), np.ones(v.shape[-1])).shape, a, v)`;
      const values = { a: wide(a), v: wide(v), options: { mode }, dtype: floatOf(a, v) };
      near(ln[name](a, v, { mode }), py(code, values), 0);
    },
    300,
  );
});

test('interp', () => {
  const points = fc.oneof({ arbitrary: ordinary, weight: 6 }, fc.constantFrom(Infinity, -Infinity));
  const cases = fc
    .tuple(stackShapes, length)
    .chain(([[s, t], n]) =>
      fc.tuple(
        arrayOf(arb.shape({ maxDims: 2 }), points, real),
        arrayOf([...s, n], ordinary, real),
        arrayOf([...t, n], ordinary),
        fc.constantFrom({}, { left: -9, right: 9 }, { period: 10.01 }, { period: -3.3 }),
      ),
    );
  check(
    cases,
    ([x, given, fp, options]) => {
      // With a period, NumPy's order among equal points is not defined.
      const xp = options.period ? wide(given).add(ln.arange(given.cols).div(97)) : ln.sort(given);
      if (options.period && !ln.isfinite(x).all().item()) return;
      const code = `${STACKED}
r = stacked(lambda xp, fp: np.interp(x.ravel(), xp, fp, **options), '(n),(n)->(k)', [x.size], xp, fp)
r.reshape(r.shape[:-1] + x.shape)`;
      const values = { x: wide(x), xp: wide(xp), fp: wide(fp), options, dtype: wide(fp).dtype };
      near(ln.interp(x, xp, fp, options), py(code, values), 8, { floor: 5 });
    },
    300,
  );
  const [x, xp, fp] = [
    [0, 0.5, 1, 1.5, 2.5, NaN],
    [0, 1, 2, 3],
    [1, Infinity, Infinity, 2],
  ];
  identical(ln.interp(x, xp, fp), py('np.interp(x, xp, fp)', { x, xp, fp }));
});

test('gradient', () => {
  const cases = fc.tuple(
    withAxis({ minSide: 3, maxSide: 5, maxDims: 3 }, ordinary),
    fc.constantFrom(1, 2),
    fc.constantFrom('none', 'number', 'even', 'uneven'),
    fc.boolean(),
  );
  check(cases, ([[f, one], edgeOrder, kind, isAll]) => {
    const axes = isAll ? [...f.shape.keys()] : [one];
    const coordinates = (i) =>
      ln
        .arange(f.dim(i))
        .add(1)
        .pow(kind === 'even' ? 1 : -1.5);
    const spacings = { none: [], number: [0.3] }[kind] ?? axes.map(coordinates);
    const axis = isAll ? null : one;
    const code = `g = np.gradient(f, *spacings, axis=axis, edge_order=edgeOrder)
[x.astype(dtype) for x in g] if isinstance(g, tuple) else g.astype(dtype)`;
    const expected = py(code, { f: wide(f), spacings, axis, edgeOrder, dtype: floatOf(f, f) });
    const actual = ln.gradient(f, ...spacings, { axis, edgeOrder });
    expect(Array.isArray(actual)).toBe(Array.isArray(expected));
    [actual].flat().forEach((g, i) => near(g, [expected].flat()[i], 8, { floor: 500 }));
  });
  for (const f of [ln.array([1, 4]), ln.array([1, 2, NaN, 4, 7]), ln.zeros([0, 2])]) {
    identical(ln.gradient(f, { axis: -1 }), py('np.gradient(f, axis=-1)', { f }));
  }
});

test('histogram', () => {
  const choices = fc.constantFrom(
    {},
    { bins: 1 },
    { bins: 7 },
    { bins: 30, range: [-1.5, 1.5] },
    { bins: 3, range: [1, 1] },
    { bins: ln.array([-3, -0.5, 0, 0, 0.125, 4]) },
  );
  const values = arrayOf(arb.shape({ maxSide: 7 }), ordinary, fc.constantFrom('float64', 'int32'));
  check(
    fc.tuple(values, choices, fc.boolean(), fc.boolean()),
    ([a, own, isWeighted, density]) => {
      const options = { ...own, density, weights: isWeighted ? wide(a).abs().add(1) : undefined };
      const [hist, edges] = py('np.histogram(a, **options)', { a, options });
      const ours = ln.histogram(a, options);
      identical(ours.binEdges, edges);
      near(ours.hist, hist, 8);
    },
    400,
  );
  const a = randomArray([1000], 'float32');
  const [hist, edges] = py('np.histogram(a, 20)', { a });
  identical(ln.histogram(a, { bins: 20 }).hist, hist);
  near(ln.histogram(a, { bins: 20 }).binEdges, edges, 4, { floor: 1 });
});

const overAxes = (elements, dtypes = anyDType, minSide = 0) =>
  arrayOf(arb.shape({ minDims: 1, minSide, maxDims: 3 }), elements, dtypes).chain((a) =>
    fc.record({
      a: fc.constant(a),
      axis: fc.option(fc.shuffledSubarray([...a.shape.keys()], { minLength: 1 })),
      keepdims: fc.boolean(),
    }),
  );
const AXIS = 'axis=None if axis is None else tuple(axis)';

test('average', () => {
  const cases = fc.tuple(overAxes(ordinary, anyDType, 1), fc.constantFrom('none', 'all', 'axes'));
  check(cases, ([{ a, axis, keepdims }, kind]) => {
    const shape = kind === 'axes' && axis ? axis.map((i) => a.dim(i)) : a.shape;
    const weights = kind === 'none' ? null : randomArray(shape, 'float32').abs().add(1);
    const code = `[np.asarray(x, dtype) for x in np.average(a, ${AXIS}, weights=weights, keepdims=keepdims, returned=True)]`;
    const dtype = floatOf(a, weights ?? a);
    const expected = py(code, { a: wide(a), axis, keepdims, weights, dtype });
    near(ln.average(a, { axis, keepdims, weights }), expected[0], 8, { floor: 5 });
    near(ln.average(a, { axis, keepdims, weights, returned: true })[1], expected[1], 8);
  });
  identical(ln.average(ln.zeros([0, 2]), { axis: 1, weights: [1, 2] }), ln.zeros(0));
});

const exponents = fc.oneof(
  ordinary,
  fc.constantFrom(1e4, -1e4, 800, -40, -Infinity, Infinity, NaN),
);
const SPECIAL = 'from scipy.special import logsumexp, softmax\n';

test('logsumexp and softmax', () => {
  const complex = fc.constantFrom('complex64', 'complex128');
  check(
    fc.oneof(overAxes(exponents, real, 1), overAxes(ordinary, complex, 1)),
    ({ a, axis, keepdims }) => {
      const values = { a: wide(a), axis, keepdims, dtype: floatOf(a, a) };
      const sum = py(
        `${SPECIAL}np.asarray(logsumexp(a, ${AXIS}, keepdims=keepdims), dtype)`,
        values,
      );
      near(ln.logsumexp(a, { axis, keepdims }), sum, 32, { floor: 5 });
      if (ln.isinf(a).any().item()) return;
      near(ln.softmax(a, { axis }), py(`${SPECIAL}softmax(a, ${AXIS}).astype(dtype)`, values), 64);
    },
    400,
  );
  for (const a of [ln.array([[0, -40]]), ln.zeros([2, 0]), ln.zeros([0, 2])]) {
    near(ln.logsumexp(a, { axis: 1 }), py(`${SPECIAL}logsumexp(a, axis=1)`, { a }), 4);
  }
});

test('logsumexp with weights and a sign', () => {
  const a = ln.array([
    [1000, 999, Infinity],
    [-1000, -1001, 5],
    [2, 2, 3],
  ]);
  for (const b of [
    [1, 2, 0],
    [1, -3, 0],
    [1, -1, 0],
  ]) {
    const [value, sign] = py(`${SPECIAL}logsumexp(a, 1, b, return_sign=True)`, { a, b });
    const ours = ln.logsumexp(a, { axis: 1, b, returnSign: true });
    near(ours.value, value, 4);
    identical(ours.sign, sign);
    near(ln.logsumexp(a, { axis: 1, b }), ln.where(ln.less(sign, 0), NaN, value), 4);
  }
});

test.each(['euclidean', 'sqeuclidean', 'cosine', 'cityblock'])('cdist, %s', (metric) => {
  const code = `${STACKED}
from scipy.spatial.distance import cdist
def f(a, b):
    if a.dtype.kind != 'c': return cdist(a, b, metric)
    if metric == 'cityblock': return abs(a[:, None] - b).sum(-1)
    return cdist(a.view(float), b.view(float), metric)
stacked(f, '(m,d),(n,d)->(m,n)', [a.shape[-2], b.shape[-2]], a, b)`;
  const shapes = [
    [
      [1, 1],
      [1, 1],
    ],
    [
      [7, 5],
      [8, 5],
    ],
    [
      [2, 1, 4, 3],
      [3, 2, 3],
    ],
    [
      [0, 3],
      [2, 3],
    ],
    [
      [2, 3],
      [0, 3],
    ],
    [
      [0, 2, 3],
      [2, 3],
    ],
    [
      [4, 3000],
      [14, 3000],
    ],
  ];
  for (const dtype of DTYPES) {
    for (const [first, second] of shapes) {
      const [a, b] = [randomArray(first, dtype), randomArray(second, dtype, 2)];
      const expected = py(code, { a: wide(a), b: wide(b), metric, dtype: realOf(dtype) });
      for (const view of layoutsOf(a))
        near(ln.cdist(view, b, { metric }), expected, 32, { floor: 1 });
    }
  }
});

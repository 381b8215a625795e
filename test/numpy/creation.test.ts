// The functions that make arrays, against NumPy.
import { expect, test } from 'vitest';
import * as ln from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { py } from './python.js';

const z = (re, im) => ({ re, im });
const a = ln.arange(24).reshape(2, 4, 3).t.slice(':', '::-1');
const c = a.mul(z(1, -2)).astype('complex64');
const m = a.slice(1);
const v = ln.array([1, 2, 3], { dtype: 'float32' });
const bytes = new Uint8Array(Float32Array.of(1, 2, 3, 4, 5).buffer);

/** Each case pairs a call with NumPy's. `units` is the tolerance, in epsilons of the dtype. */
function compare(title, cases, units = 0) {
  test.each(cases)(`${title}: %s`, (code, call) => {
    const [ours, theirs] = [call(), py(code, { a, c, m, v, bytes })].map((result) =>
      result instanceof Array ? result : [result],
    );
    expect(ours.length).toBe(theirs.length);
    ours.forEach((result, i) => {
      const rtol = units * (result.data instanceof Float32Array ? 2 ** -23 : 2 ** -52);
      assertAllClose(result, theirs[i], { rtol, strict: true });
    });
  });
}

compare('filled', [
  ['np.eye(3, 5, k=1)', () => ln.eye(3, 5, { k: 1 })],
  ['np.eye(4, k=-2, dtype=complex)', () => ln.eye(4, { k: -2, dtype: 'complex128' })],
  ['np.eye(2, k=7)', () => ln.eye(2, { k: 7 })],
  ['np.identity(3, bool)', () => ln.identity(3, { dtype: 'bool' })],
  ['np.diag(v, -2)', () => ln.diag(v, { k: -2 })],
  ['np.diag(c[0], 2)', () => ln.diag(c.slice(0), { k: 2 })],
  ['np.zeros((2, 0))', () => ln.empty([2, 0])],
  ['np.full((2, 3), v)', () => ln.full([2, 3], v)],
  ['np.full(100, 1+2j)', () => ln.full(100, z(1, 2))],
  ['np.zeros_like(c)', () => ln.zerosLike(c)],
  ['np.zeros_like(v, shape=(2, 2))', () => ln.emptyLike(v, { shape: [2, 2] })],
  ['np.ones_like(a, "int32")', () => ln.onesLike(a, { dtype: 'int32' })],
  ['np.full_like(c, 0.1)', () => ln.fullLike(c, 0.1)],
]);

compare('converted', [
  ['c', () => ln.copy(c, { order: 'F' })],
  ['np.asfortranarray(a, "float32")', () => ln.asfortranarray(a, { dtype: 'float32' })],
  ['np.ascontiguousarray(2.)', () => ln.ascontiguousarray(2)],
  ['v.astype(float)', () => ln.asfarray(v)],
  ['(a / -5).astype("int32")', () => a.div(-5).astype('int32')],
  ['c.astype(bool)', () => ln.asanyarray(c, { dtype: 'bool' })],
  [
    'np.frombuffer(bytes, "float32", 2, 1)',
    () => ln.frombuffer(bytes, { dtype: 'float32', count: 2, offset: 1 }),
  ],
  [
    'np.frombuffer(bytes, "complex64", offset=4)',
    () => ln.frombuffer(bytes.buffer, { dtype: 'complex64', offset: 4 }),
  ],
  [
    'np.fromfunction(lambda i, j: 1 / (i + 2*j + 1), (2, 3))',
    () => ln.fromfunction((i, j) => 1 / (i + 2 * j + 1), [2, 3]),
  ],
  [
    'np.fromfunction(lambda i, j: i == j, (2, 3))',
    () => ln.fromfunction((i, j) => i === j, [2, 3]),
  ],
  ['np.fromiter([4, 5, 6], float, 2)', () => ln.fromiter(new Set([4, 5, 6]), { count: 2 })],
  ['c', () => ln.fromiter(c)],
  ['np.floor(v / 2)', () => ln.map(v.div(2), Math.floor)],
  ['a > 5', () => ln.map(a, (x) => x > 5)],
  ['c.conj()', () => ln.map(c, ({ re, im }) => z(re, -im))],
  ['np.maximum(m, v[:, None] * 6)', () => ln.map(m, v.c.mul(6), Math.max)],
]);

compare('spaced', [
  ['np.arange(0.1, 2, 0.3)', () => ln.arange(0.1, 2, 0.3)],
  ['np.arange(5, -3, -2)', () => ln.arange(5, -3, -2, { dtype: 'int32' })],
  ['np.arange(3., 1)', () => ln.arange(3, 1)],
  ['np.linspace(0.1, 7)', () => ln.linspace(0.1, 7)],
  ['np.linspace(0, 1, endpoint=False)', () => ln.linspace(0, 1, { endpoint: false })],
  ['np.linspace(2, 3, 0)', () => ln.linspace(2, 3, 0)],
  ['np.linspace(2, 3, 1, retstep=True)[0]', () => ln.linspace(2, 3, 1, { retstep: true }).samples],
  ['np.linspace(2, 3, 7, retstep=True)', () => ln.linspace(2, 3, 7, { retstep: true })],
  ['np.linspace(-3, 4, 5, dtype=int)', () => ln.linspace(-3, 4, 5, { dtype: 'int32' })],
  ['np.linspace(m, 1+2j, 5, axis=-1)', () => ln.linspace(m, z(1, 2), 5, { axis: -1 })],
  ['np.array([float(f"1e{k}") for k in range(-20, 21)])', () => ln.logspace(-20, 20, 41)],
  ['np.array([-1., -10, -100, -1000])', () => ln.geomspace(-1, -1000, 4)],
  ['np.fft.fftfreq(8, 0.1)', () => ln.fft.fftfreq(8, { d: 0.1 })],
  ['np.fft.fftfreq(5)', () => ln.fft.fftfreq(5)],
  ['np.fft.rfftfreq(8, 3)', () => ln.fft.rfftfreq(8, { d: 3 })],
  ['np.fft.rfftfreq(5)', () => ln.fft.rfftfreq(5)],
]);

compare(
  'powers',
  [
    [
      'np.logspace(0, 3, 7, base=2, endpoint=False)',
      () => ln.logspace(0, 3, 7, { base: 2, endpoint: false }),
    ],
    ['np.logspace(0, 1+1j, 4)', () => ln.logspace(0, z(1, 1), 4)],
    [
      'np.geomspace([1, -2], [256, -3], 9, axis=1)',
      () => ln.geomspace([1, -2], [256, -3], 9, { axis: 1 }),
    ],
    ['np.geomspace(1j, 1000j, 4)', () => ln.geomspace(z(0, 1), z(0, 1000), 4)],
    ['np.geomspace(1+1j, -3+2j, 5)', () => ln.geomspace(z(1, 1), z(-3, 2), 5)],
  ],
  16,
);

compare('grids', [
  ['np.meshgrid(v, m[0], [7., 8])', () => ln.meshgrid(v, m.slice(0), [7, 8])],
  [
    'np.meshgrid(v, m, indexing="ij", sparse=True)',
    () => ln.meshgrid(v, m, { indexing: 'ij', sparse: true }),
  ],
  ['np.meshgrid(v)', () => ln.meshgrid(v, { copy: false })],
  ['np.mgrid[0:2:0.5, -1:1:5j]', () => ln.mgrid('0:2:0.5', '-1:1:5j')],
  ['np.mgrid[:3.]', () => ln.mgrid(':3')],
  ['np.ogrid[3:0:-1., 0:1:3j]', () => ln.ogrid('3:0:-1', '0:1:3j')],
  ['np.ogrid[0:1:3j]', () => ln.ogrid('0:1:3j')],
  ['np.indices((2, 3))', () => ln.indices([2, 3])],
  ['np.indices((2, 3), float, True)', () => ln.indices([2, 3], { dtype: 'float64', sparse: true })],
  ['np.r_[0, [1., 2], 3:6, 0:1:3j]', () => ln.r_(0, [1, 2], '3:6', '0:1:3j')],
  ['np.r_[v, 0.5]', () => ln.r_(v, 0.5)],
  ['np.r_["-1", m, m]', () => ln.r_('-1', m, m)],
  ['np.r_["0,2", v, v]', () => ln.r_('0,2', v, v)],
  ['np.r_["0,3,1", v, v]', () => ln.r_('0,3,1', v, v)],
  ['np.r_["c", v, v]', () => ln.r_('c', v, v)],
  ['np.c_[v, m, 0:3]', () => ln.c_(v, m, '0:3')],
  ['np.c_[1., 2j]', () => ln.c_(1, z(0, 2))],
]);

compare('rearranged', [
  [
    'np.concatenate([a, c[..., :1]], -1)',
    () => ln.concatenate([a, c.slice('...', ':1')], { axis: -1 }),
  ],
  ['np.concatenate([m, v], None)', () => ln.concatenate([m, v], { axis: null })],
  ['np.concatenate(a)', () => ln.concatenate(a)],
  ['np.stack([m, -m], 1)', () => ln.stack([m, m.neg()], { axis: 1 })],
  ['np.stack([1., 2.])', () => ln.stack([1, 2])],
  ['np.broadcast_to(v[:, None], (2, 3, 4))', () => ln.broadcastTo(v.c, [2, 3, 4])],
  ['np.squeeze(v[None, :, None])', () => ln.squeeze(v.c.expandDims(0))],
  ['np.squeeze(v[:, None, None], -1)', () => ln.squeeze(v.s, { axis: -1 })],
  [
    'np.take(c, [[0, -1], [2, 2]], 1)',
    () =>
      ln.take(
        c,
        [
          [0, -1],
          [2, 2],
        ],
        { axis: 1 },
      ),
  ],
  ['np.take(a, 17)', () => ln.take(a, 17)],
  ['np.take(a[1:].copy(), [1], 2)', () => ln.take(a.copy().slice('1:'), [1], { axis: 2 })],
  ['np.take(v, [-5, 7], mode="wrap")', () => ln.take(v, [-5, 7], { mode: 'wrap' })],
  ['np.take(v, [-5, 7], mode="clip")', () => ln.take(v, [-5, 7], { mode: 'clip' })],
  ['np.tril(v)', () => ln.tril(v)],
  ...[-4, -1, 0, 2, 5].flatMap((k) => [
    [`np.tril(c, ${k}), np.triu(a, ${k})`, () => [ln.tril(c, { k }), ln.triu(a, { k })]],
    [`np.tril_indices(3, ${k}, 4)`, () => ln.trilIndices(3, { k, m: 4 })],
    [`np.triu_indices(3, ${k})`, () => ln.triuIndices(3, { k })],
  ]),
  ['np.mask_indices(4, np.triu, 1)', () => ln.maskIndices(4, ln.triu, { k: 1 })],
  ['np.diag_indices(2, 3)', () => ln.diagIndices(2, { ndim: 3 })],
  [
    'np.ravel_multi_index([[3, 6, 6], 1], (7, 6), order="F")',
    () => ln.ravelMultiIndex([[3, 6, 6], 1], [7, 6], { order: 'F' }),
  ],
  [
    'np.ravel_multi_index([[3, 6], [-1, 5]], (4, 4), ("clip", "wrap"))',
    () =>
      ln.ravelMultiIndex(
        [
          [3, 6],
          [-1, 5],
        ],
        [4, 4],
        { mode: ['clip', 'wrap'] },
      ),
  ],
  ['np.unravel_index([22, 41], (7, 3, 2))', () => ln.unravelIndex([22, 41], [7, 3, 2])],
  ['np.unravel_index(31, (7, 6), "F")', () => ln.unravelIndex(31, [7, 6], { order: 'F' })],
]);

// Updates of a QR factorisation, by their residuals.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { errorOf, expectOrthonormal, expectProduct, expectSame } from '../../support/matrices.js';
import { expectUpper, layoutsOf, randomArray, SAMPLED_DTYPES } from '../../support/matrices.js';

function expectFactors(a, { q, r }, isComplete) {
  const [m, n] = a.shape.slice(-2);
  expect([q.dtype, q.shape.at(-1)]).toEqual([a.dtype, isComplete ? m : Math.min(m, n)]);
  expectProduct(a, q, r);
  expectOrthonormal(q);
  expectUpper(r);
}

/** `a` with `removed` of its rows or columns from k on replaced by the matrices `added`. */
function spliced(a, which, k, removed, ...added) {
  const part = (range) => (which === 'row' ? a.slice('...', range, ':') : a.slice('...', range));
  const axis = which === 'row' ? -2 : -1;
  return ln.concatenate([part(`:${k}`), ...added, part(`${k + removed}:`)], { axis });
}

const SHAPES = [
  [7, 4, 'complete'],
  [7, 4, 'reduced'],
  [19, 17, 'reduced'],
  [5, 5, 'reduced'],
  [3, 6, 'reduced'],
  [1, 1, 'reduced'],
  [4, 0, 'reduced'],
  [4, 0, 'complete'],
  [0, 3, 'reduced'],
];

describe.each(SAMPLED_DTYPES)('%s', (dtype) => {
  describe.each(SHAPES)('%i by %i, %s', (m, n, mode) => {
    const a = randomArray([2, m, n], dtype);
    const { q, r } = ln.qr(a, { mode });
    const isComplete = q.shape.at(-1) === m;

    test('qrUpdate', () => {
      for (const k of [0, 1, 6]) {
        const [u, v] = [randomArray([2, m, k], dtype, 2), randomArray([n, k], dtype, 3)];
        expectFactors(a.add(u.matmul(v.h)), ln.qrUpdate(q, r, u, v), isComplete);
      }
    });

    test.each(['row', 'col'])('qrInsert and qrDelete, %s', (which) => {
      const length = which === 'row' ? m : n;
      for (const k of new Set([0, length >> 1, length])) {
        for (const p of [0, 1, 4]) {
          const u = randomArray(which === 'row' ? [2, p, n] : [2, m, p], dtype, 4);
          const inserted = ln.qrInsert(q, r, u, k, { which });
          expectFactors(spliced(a, which, k, 0, u), inserted, isComplete);
        }
        for (const p of k < length ? new Set([0, 1, length - k]) : []) {
          expectFactors(spliced(a, which, k, p), ln.qrDelete(q, r, k, { p, which }), isComplete);
        }
      }
    });
  });

  test('reduced factors stay orthonormal when a vector lies in the span of q', () => {
    for (const a of [ln.eye(6, { dtype }).slice(':', ':3'), randomArray([6, 3], dtype)]) {
      const { q, r } = ln.qr(a);
      const [u, v] = [a.slice(':', 1), randomArray([3], dtype, 2)];
      expectFactors(a.add(u.c.matmul(v.c.h)), ln.qrUpdate(q, r, u, v));
      expectFactors(a, ln.qrUpdate(q, r, u.mul(0), v));
      expectFactors(spliced(a, 'row', 1, 2), ln.qrDelete(q, r, 1, { p: 2 }));
      for (const column of [u.c, u.c.mul(0)]) {
        const inserted = ln.qrInsert(q, r, column, 0, { which: 'col', rcond: 0 });
        expectFactors(spliced(a, 'col', 0, 0, column), inserted);
        const refused = errorOf(() => ln.qrInsert(q, r, column, 0, { which: 'col' }));
        expect(refused.code).toBe('SINGULAR');
      }
    }
  });

  test('a vector, any strides and a place in a stack give the same bits', () => {
    const { q, r } = ln.qr(randomArray([3, 9, 5], dtype));
    const [u, v] = [randomArray([9], dtype, 2), randomArray([5], dtype, 3)];
    for (const call of [
      (x, y, lift) => ln.qrUpdate(x, y, lift(u, 'c'), lift(v, 'c')),
      (x, y, lift) => ln.qrInsert(x, y, lift(v, 'r'), -1),
      (x, y, lift) => ln.qrInsert(x, y, lift(u, 'c'), 2, { which: 'col' }),
      (x, y) => ln.qrDelete(x, y, -2),
    ]) {
      const whole = call(q, r, (x, form) => x[form]);
      layoutsOf(q.slice(2)).forEach((x, i) => {
        const alone = call(x, layoutsOf(r.slice(2))[i], (vector) => vector);
        alone.forEach((factor, j) => expectSame(factor, whole[j].slice(2)));
      });
    }
  });
});

test.each([1e-300, 1e300])('u of size %d, with v of the inverse size', (size) => {
  const [a, u, v] = [randomArray([6, 3]), randomArray([6], 'float64', 2), ln.array([1, 2, 3])];
  const { q, r } = ln.qr(a);
  expectFactors(a.add(ln.outer(u, v)), ln.qrUpdate(q, r, u.mul(size), v.div(size)));
});

test('a sliding window keeps its accuracy over 300 steps', () => {
  const rows = ln.vander(ln.linspace(0, 3, 312), { n: 4 });
  let { q, r } = ln.qr(rows.slice(':12'));
  for (let i = 12; i < 312; i++)
    ({ q, r } = ln.qrDelete(...ln.qrInsert(q, r, rows.slice(i), 12), 0));
  expectFactors(rows.slice('300:'), { q, r });
});

test('each matrix of a stack may have its own index', () => {
  const a = randomArray([5, 3], 'float32');
  const { q, r } = ln.qrDelete(...ln.qr(a), [1, -1]);
  expectFactors(ln.stack([spliced(a, 'row', 1, 1), a.slice(':4')]), { q, r });
  const rows = ln.stack([a.slice('1:2'), a.slice('4:')]);
  expectFactors(ln.stack([a, a]), ln.qrInsert(q, r, rows, [1, 4]));
});

test('bad input is refused, with its cause', () => {
  const { q, r } = ln.qr(randomArray([5, 3]));
  const [u, v] = [ln.ones(5), ln.ones(3)];
  expect(() => ln.qrUpdate(q, r, v, v)).toThrow('u needs 5 entries');
  expect(() => ln.qrUpdate(q, ln.ones([3, 4]), u, v)).toThrow('q must be square, or else tall');
  expect(() => ln.qrUpdate(q, r, u.mul(NaN), v)).toThrow('NaN or Inf');
  expect(() => ln.qrInsert(q, r, v, 6)).toThrow('k is 6, which is out of range for 5 rows');
  expect(() => ln.qrDelete(q, r, 3, { which: 'col' })).toThrow('out of range for 3 columns');
  expect(() => ln.qrDelete(q, r, 3, { p: 3 })).toThrow('p must be from 0 to 2');
  expect(() => ln.qrDelete(q, r, 0.5)).toThrow('k must be an integer');
});

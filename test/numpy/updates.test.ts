// The updates of factorisations, the decompositions of pairs and blocks, and their helpers, beside
// live SciPy. Each input is a stack with reversed rows.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { DTYPES, expectSame, randomArray } from '../support/matrices.js';
import { expectAgrees } from './kinds.js';
import { py } from './python.js';

describe.each(DTYPES)('%s', (dtype) => {
  const draw = (m, n, seed) => randomArray([2, m, n], dtype, seed).slice(':', '::-1');
  const [a, b, u, v] = [draw(8, 5, 1), draw(6, 5, 2), draw(8, 2, 3), draw(5, 2, 4)];

  // The factors are unique but for the phase of each row of r, and for the columns of q past those.
  test.each(['complete', 'reduced'])('the updates of %s QR factors', (mode) => {
    const { q, r } = ln.qr(a, { mode });
    for (const [code, ours] of Object.entries({
      'qr_update(q, r, u, v)': ln.qrUpdate(q, r, u, v),
      'qr_insert(q, r, b, 3)': ln.qrInsert(q, r, b, 3),
      'qr_insert(q, r, u, -1, "col")': ln.qrInsert(q, r, u, -1, { which: 'col' }),
      'qr_delete(q, r, 1, 2)': ln.qrDelete(q, r, 1, { p: 2 }),
      'qr_delete(q, r, 1, 2, "col")': ln.qrDelete(q, r, 1, { p: 2, which: 'col' }),
    })) {
      const theirs = py(`sla.${code}`, { q, r, b, u, v });
      const leading = (x) => x.slice('...', `:${ours.r.shape.at(-1)}`).abs();
      expect(ours.q.shape).toEqual(theirs[0].shape);
      expectAgrees(leading(ours.q), leading(theirs[0]), 10);
      expectAgrees(ours.r.abs(), theirs[1].abs(), 10);
    }
  });

  test('cholUpdate', () => {
    const l = ln.cholesky(a.h.matmul(a));
    expectAgrees(
      ln.cholUpdate(l, v),
      py('np.linalg.cholesky(a.conj().mT @ a + v @ v.conj().mT)', { a, v }),
      10,
    );
  });

  test('cossin', () => {
    const x = ln.qr(a, { mode: 'complete' }).q.t;
    expectAgrees(ln.cossin(x, { p: 3, q: 6 }).cs, py('sla.cossin(x, 3, 6)[1]', { x }));
  });

  test('gsvd has the singular values of a times the inverse of a triangle of b', () => {
    const { c, s } = ln.gsvd(a, b);
    const code = 'np.linalg.svdvals(a @ np.linalg.inv(np.linalg.qr(b).R))';
    expectAgrees(c.div(s), py(code, { a, b }), 10);
  });

  test('the permutations of lu', () => {
    expectSame(ln.lu(a, { pIndices: true }).p, py('sla.lu(a, p_indices=True)[0]', { a }));
    expectAgrees(ln.lu(a, { permuteL: true }).pl, py('sla.lu(a, permute_l=True)[0]', { a }));
  });

  test('diagsvd and convolutionMatrix', () => {
    const s = a.slice('...', 0);
    expectSame(ln.diagsvd(s, 8, 9), py('sla.diagsvd(s, 8, 9)', { s }));
    expectSame(ln.diagsvd(s, 10, 8), py('sla.diagsvd(s, 10, 8)', { s }));
    for (const mode of ['full', 'same', 'valid']) {
      for (const n of [1, 4, 5, 8, 11]) {
        const theirs = py('sla.convolution_matrix(s, n, mode)', { s, n, mode });
        expectSame(ln.convolutionMatrix(s, n, { mode }), theirs);
      }
    }
  });
});

test('empty and bad input to diagsvd and convolutionMatrix', () => {
  expectSame(ln.diagsvd([], 0, 3), py('sla.diagsvd(np.zeros(0), 0, 3)'));
  expect(ln.convolutionMatrix(ln.zeros([0, 2]), 3).shape).toEqual([0, 4, 3]);
  expect(() => ln.diagsvd([1, 2], 3, 3)).toThrow('has 3 singular values, but s is (2');
  expect(() => ln.convolutionMatrix([], 3)).toThrow('a is empty');
  expect(() => ln.convolutionMatrix([1], 0)).toThrow('n must be at least 1');
});

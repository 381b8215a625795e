// Solutions, determinants, norms and other functions of matrices, against NumPy and SciPy.
import { describe, expect, test } from 'vitest';
import * as ln from 'lnarray';
import * as check from '../support/matrices.js';
import { DTYPES, epsOf, MATRIX_ORDERS, randomArray, THRESHOLD } from '../support/matrices.js';
import { CASES, conditionOf, expectAgrees, expectLike, peak } from './kinds.js';
import { pyEach, rectangles, squares } from './kinds.js';
import { py } from './python.js';

/**
 * The exponential, by Taylor's series and squaring in long double. SciPy 1.16's expm is no reference
 * here: its own error would use up the bound.
 */
const EXTENDED_EXPM = `
  x = a.astype(np.clongdouble if np.iscomplexobj(a) else np.longdouble)
  squarings = max(0, int(np.frexp(np.abs(a).sum(axis=-1).max())[1]))
  x, e = x / 2.0**squarings, np.eye(a.shape[-1])
  for k in range(22, 0, -1):
      e = np.eye(a.shape[-1]) + x @ e / k
  for _ in range(squarings):
      e = e @ e
  e.astype(dtype)
`;

const VECTOR_ORDERS = [0, 1, -1, 2, -2, 3, 0.5, -0.5, Infinity, -Infinity];

describe.each(CASES)('%s %s', (kind, dtype) => {
  const isSingular = kind === 'rank-deficient';
  // What needs an inverse gets a singular matrix moved a little way off.
  const regular = () =>
    squares(kind, dtype).map((a) =>
      isSingular ? a.add(ln.eye(a.shape[1], { dtype }).div(16)) : a,
    );

  test('solve, inv, tensorsolve and tensorinv', () => {
    for (const a of regular()) {
      const n = a.shape[1];
      const growth = conditionOf(a);
      const b = randomArray([2, n, 3], dtype);
      expectAgrees(ln.solve(a, b), py('np.linalg.solve(a, b)', { a, b }), growth);
      check.expectSolves(a, ln.solve(a, b), b);
      expectAgrees(ln.inv(a), py('np.linalg.inv(a)', { a }), growth);

      const [p, q] = n === 28 ? [4, 7] : [1, n];
      const t = a.slice(0).reshape(p, q, q, p);
      const c = randomArray([p, q], dtype);
      expectAgrees(ln.tensorinv(t), py('np.linalg.tensorinv(t)', { t }), growth);
      const flat = t.reshape(n, q, p);
      expectAgrees(
        ln.tensorinv(flat, { ind: 1 }),
        py('np.linalg.tensorinv(flat, 1)', { flat }),
        growth,
      );
      expectAgrees(ln.tensorsolve(t, c), py('np.linalg.tensorsolve(t, c)', { t, c }), growth);
      const mixed = t.moveaxis([2, 3], [2, 0]);
      const theirs = py('np.linalg.tensorsolve(mixed, c, (2, 0))', { mixed, c });
      expectAgrees(ln.tensorsolve(mixed, c, { axes: [2, 0] }), theirs, growth);
    }
  });

  test('solveTriangular', () => {
    for (const a of squares(kind, dtype).slice(0, 2)) {
      const b = randomArray([a.shape[1], 3], dtype);
      for (const [trans, lower, unitDiagonal] of ['N', 'T', 'C', 0, 1, 2].flatMap((form) =>
        [0, 1, 2, 3].map((bits) => [form, bits > 1, bits % 2 === 1]),
      )) {
        const options = { trans, lower, unitDiagonal };
        const x = ln.solveTriangular(a, b, options);
        const code = 'sla.solve_triangular(a, b, trans, lower, unitDiagonal)';
        const t = py(
          `t = np.tril(a) if lower else np.triu(a)
t = np.where(unitDiagonal & np.eye(a.shape[1], dtype=bool), 1, t)
t if trans in ('N', 0) else (t if trans in ('T', 1) else t.conj()).swapaxes(1, 2)`,
          { a, ...options },
        );
        expectAgrees(x, pyEach(code, a, { b, ...options }), conditionOf(t));
        check.expectSolves(t, x, b);
      }
    }
  });

  test('det and slogdet', () => {
    for (const a of regular()) {
      const growth = a.shape[1] * conditionOf(a);
      expectAgrees(ln.det(a), py('np.linalg.det(a)', { a }), growth);
      const theirs = py('np.linalg.slogdet(a)', { a });
      ln.slogdet(a).forEach((x, i) => expectAgrees(x, theirs[i], growth, 1 + peak(theirs[i])));
    }
  });

  test('cond', () => {
    for (const p of [undefined, ...MATRIX_ORDERS]) {
      for (const a of regular()) {
        const theirs = py('np.linalg.cond(a, p).real', { a, p: p ?? null });
        expectAgrees(ln.cond(a, { p }), theirs, conditionOf(a));
      }
    }
    for (const a of rectangles(kind, dtype).slice(3)) {
      const theirs = py('np.linalg.cond(a, -2)', { a });
      expectAgrees(ln.cond(a, { p: -2 }), theirs, 1, 1);
      if (isSingular) expect(ln.cond(a).min().item()).toBeGreaterThan(1 / THRESHOLD / epsOf(dtype));
    }
  });

  test('matrixPower', () => {
    for (const [i, a] of squares(kind, dtype).entries()) {
      for (const n of [0, 1, 2, 3, 6, 11]) {
        expectAgrees(ln.matrixPower(a, n), py('np.linalg.matrix_power(a, n)', { a, n }), 1 + n * i);
      }
    }
    for (const a of regular()) {
      const theirs = py('np.linalg.matrix_power(a, -3)', { a });
      expectAgrees(ln.matrixPower(a, -3), theirs, 3 * conditionOf(a));
    }
  });

  test('expm', () => {
    for (const unit of squares(kind, dtype)) {
      // These scales reach every degree of approximant, with and without squaring.
      for (const a of [1e-3, 0.03, 0.15, 0.4, 1, 5].map((scale) => unit.mul(scale))) {
        const theirs = py(EXTENDED_EXPM, { a, dtype });
        const radius = peak(py('np.linalg.eigvals(a)', { a }));
        expectAgrees(ln.expm(a), theirs, 1 + radius);
      }
      for (const part of ['triu', 'tril']) {
        const a = py(`np.${part}(unit)`, { unit });
        const theirs = py(EXTENDED_EXPM, { a, dtype });
        expectAgrees(ln.expm(a), theirs, a.shape[1]);
      }
    }
  });

  test('norm, vectorNorm and matrixNorm', () => {
    for (const a of rectangles(kind, dtype)) {
      for (const ord of MATRIX_ORDERS) {
        const theirs = py('np.linalg.norm(a, ord, (1, 2))', { a, ord });
        const scale = Math.max(peak(theirs), peak(check.norm1(a)));
        expectAgrees(ln.matrixNorm(a, { ord }), theirs, 1, scale);
        const swapped = py('np.linalg.norm(a, ord, (2, 0), True)', { a, ord });
        expectAgrees(ln.norm(a, { ord, axis: [2, 0], keepdims: true }), swapped, 4, scale);
      }
      for (const ord of VECTOR_ORDERS) {
        expectAgrees(ln.norm(a, { ord }), py('np.linalg.norm(a, ord, -1)', { a, ord }));
        const kept = py('np.linalg.norm(a, ord, 1, True)', { a, ord });
        expectAgrees(ln.norm(a, { ord, axis: 1, keepdims: true }), kept);
        const whole = py('np.linalg.norm(a.reshape(1, -1), ord, 1)[0]', { a, ord });
        expectAgrees(ln.vectorNorm(a, { ord }), whole);
        const two = py('np.linalg.norm(a.swapaxes(0, 1).reshape(a.shape[1], -1), ord, 1)', {
          a,
          ord,
        });
        expectAgrees(ln.vectorNorm(a, { ord, axis: [2, 0] }), two);
      }
      expectAgrees(ln.norm(a, { axis: null }), py('np.linalg.norm(a)', { a }));
      expectAgrees(
        ln.norm(a.slice(0), { axis: null, ord: 1 }),
        py('np.linalg.norm(a[0], 1)', { a }),
      );
    }
  });

  test('products, diagonal and trace', () => {
    for (const a of rectangles(kind, dtype)) {
      const [, m, n] = a.shape;
      const b = randomArray([n, 4], dtype);
      const v = randomArray([n], dtype, 2);
      const w = randomArray([m], dtype, 3);
      const three = randomArray([2, n, 3], dtype).mul(a.slice(':', 0).c);
      const same = (ours, code, terms = n) =>
        expectAgrees(ours, py(code, { a, b, v, w, three }), terms, Math.max(peak(ours), peak(a)));
      same(ln.matmul(a, b), 'a @ b');
      same(ln.matmul(a, v), 'a @ v');
      same(ln.matmul(w, a), 'w @ a');
      same(ln.multiDot([a, b]), 'a @ b');
      same(ln.multiDot([a, b, b.t]), 'a @ b @ b.T');
      same(
        ln.multiDot([w, a.slice(0), b, b.t, v]),
        'np.linalg.multi_dot([w, a[0], b, b.T, v])',
        n * m,
      );
      same(ln.tensordot(a, b, { axes: 1 }), 'np.tensordot(a, b, 1)');
      same(ln.tensordot(a, v, { axes: 0 }), 'np.tensordot(a, v, 0)', 1);
      same(ln.tensordot(a, a.slice(0)), 'np.tensordot(a, a[0])');
      same(ln.tensordot(b, a, { axes: [0, -1] }), 'np.tensordot(b, a, (0, -1))');
      const axes = [
        [2, 0],
        [1, 0],
      ];
      same(ln.tensordot(a, three, { axes }), 'np.tensordot(a, three, ([2, 0], [1, 0]))');
      same(ln.vecdot(a, v), '(a.conj() * v).sum(-1)');
      same(ln.vecdot(w.c, a, { axis: -2 }), '(w.conj()[:, None] * a).sum(-2)');
      same(ln.outer(w, v), 'np.outer(w, v)', 1);
      same(ln.outer(a, w), 'a[..., None] * w', 1);
      same(ln.cross(three, b.slice(':', '1:')), 'np.cross(three, b[:, 1:])', 1);
      same(
        ln.cross(three.slice(0).t, b.t.slice('1:'), { axis: 0 }),
        'np.cross(three[0].T, b.T[1:], axis=0)',
        1,
      );
      same(ln.kron(a, b.slice(':2')), 'np.kron(a, b[:2])', 1);
      same(ln.kron(a, three.slice(':', ':2')), 'np.stack(list(map(np.kron, a, three[:, :2])))', 1);
      same(ln.kron(v, w), 'np.kron(v, w)', 1);
      same(ln.kron(w, b), 'np.kron(w, b)', 1);
      for (const offset of [0, 1, -1, 40, -40]) {
        same(ln.diagonal(a, { offset }), `np.diagonal(a, ${offset}, -2, -1)`, 0);
        same(ln.trace(a, { offset }), `np.trace(a, ${offset}, -2, -1)`);
      }
    }
  });
});

test.each(DTYPES)('mixed dtypes promote as in NumPy, beside %s', (dtype) => {
  const a = randomArray([3, 3], dtype);
  for (const other of DTYPES) {
    const b = randomArray([3, 3], other, 2).add(ln.eye(3, { dtype: other }).mul(4));
    const theirs = py('a @ b', { a, b });
    for (const name of ['solveTriangular', 'choSolve', 'cross']) expectLike(ln[name](a, b), theirs);
    expectLike([ln.eigh(a, { b })[1], ln.multiDot([a, b, a])], [theirs, theirs]);
    for (const name of ['kron', 'outer', 'vecdot', 'tensordot']) {
      expect(ln[name](a, b).dtype).toBe(theirs.dtype);
    }
  }
});

// The factorisations and eigenproblems, against NumPy and SciPy.
import { describe, expect, test } from 'vitest';
import * as ln from 'lnarray';
import * as check from '../support/matrices.js';
import { epsOf, multiply, randomArray, THRESHOLD, wide } from '../support/matrices.js';
import { CASES, conditionOf, expectAgrees, expectLike, peak } from './kinds.js';
import { pyEach, rankOf, rectangles, squares } from './kinds.js';
import { py } from './python.js';

/** A well-conditioned Hermitian positive definite matrix with the singular vectors of `a`. */
const definite = (a) =>
  multiply(a, a.h)
    .add(ln.eye(a.shape.at(-1)).mul(peak(a) ** 2))
    .astype(a.dtype);

/** The largest distance from an entry of `ours` to the one of `theirs` that it is best paired with. */
const distance = (ours, theirs) =>
  py(
    `from scipy.optimize import linear_sum_assignment as pair
gaps = abs(ours[:, :, None] - theirs[:, None, :])
float(max(gap[pair(gap)].max() for gap in gaps))`,
    { ours, theirs },
  );

describe.each(CASES)('%s %s', (kind, dtype) => {
  const eps = epsOf(dtype);
  const complex = check.isSingle(dtype) ? 'complex64' : 'complex128';

  test('svd and svdvals', () => {
    for (const a of rectangles(kind, dtype)) {
      for (const fullMatrices of [true, false]) {
        const ours = ln.svd(a, { fullMatrices });
        const theirs = py('np.linalg.svd(a, fullMatrices)', { a, fullMatrices });
        expectLike(ours, theirs);
        expectAgrees(ours.s, theirs[1]);
        check.expectSvd(a, ours);
      }
      expectAgrees(ln.svdvals(a), py('np.linalg.svd(a, compute_uv=False)', { a }));
    }
  });

  test('qr and lq', () => {
    for (const a of rectangles(kind, dtype)) {
      const rank = rankOf(kind, a);
      // Only the leading columns, up to the rank, determine their part of q.
      const growth = conditionOf(a.slice('...', `:${rank}`));
      for (const mode of ['reduced', 'complete']) {
        const theirs = py('np.linalg.qr(a, mode)', { a, mode });
        const lq = ln.lq(a.h, { mode });
        for (const [q, r] of [ln.qr(a, { mode }), [lq.q.h, lq.l.h]]) {
          expectLike([q, r], theirs);
          expectAgrees(q.slice('...', `:${rank}`), theirs[0].slice('...', `:${rank}`), growth);
          expectAgrees(r, theirs[1], growth);
          check.expectProduct(a, q, r);
          check.expectOrthonormal(q);
        }
      }
      expectAgrees(ln.qr(a, { mode: 'r' }), py("np.linalg.qr(a, 'r')", { a }), growth);
      const raw = py("np.linalg.qr(a, 'raw')", { a });
      const { h, tau } = ln.qr(a, { mode: 'raw' });
      expectLike([h, tau], raw);
      expectAgrees(h.slice(':', `:${rank}`), raw[0].slice(':', `:${rank}`), growth);
      expectAgrees(tau.slice(':', `:${rank}`), raw[1].slice(':', `:${rank}`), growth);
    }
  });

  test('lu', () => {
    for (const a of rectangles(kind, dtype)) {
      const rank = rankOf(kind, a);
      const { l, u, piv } = ln.lu(a);
      const theirs = pyEach('sla.lu(a)[1:]', a);
      expectLike([l, u], theirs);
      expectAgrees(u, theirs[1], conditionOf(a.slice('...', `:${rank}`)));
      check.expectProduct(check.swapRows(a, piv), l, u);
      const swaps = pyEach("sla.get_lapack_funcs('getrf', (a,))(a)[1]", a);
      check.expectSame(piv.slice(':', `:${rank}`), swaps.slice(':', `:${rank}`));
    }
  });

  test('cholesky and choSolve', () => {
    for (const a of squares(kind, dtype).map(definite)) {
      const growth = conditionOf(a);
      const b = randomArray([a.shape[1], 3], dtype);
      expectAgrees(ln.cholesky(a), py('np.linalg.cholesky(a)', { a }), growth);
      for (const upper of [false, true]) {
        const c = ln.cholesky(a, { upper });
        expectAgrees(c, pyEach('sla.cholesky(a, not upper)', a, { upper }), growth);
        check.expectProduct(a, ...(upper ? [c.h, c] : [c, c.h]));
        const x = ln.choSolve(c, b, { upper });
        expectAgrees(x, pyEach('sla.cho_solve((a, not upper), b)', c, { upper, b }), growth);
        check.expectSolves(a, x, b);
      }
    }
  });

  test('eig and eigvals', () => {
    for (const a of squares(kind, dtype)) {
      const n = a.shape[1];
      const { eigenvalues, eigenvectors } = ln.eig(a);
      const theirs = py('tuple(x.astype(complex) for x in np.linalg.eig(a))', { a, complex });
      expectLike([eigenvalues, eigenvectors, ln.eigvals(a)], [...theirs, theirs[0]]);
      // A Jordan block of order 2 turns an error e in the matrix into √e in its eigenvalues.
      const error = THRESHOLD * n * eps;
      const bound = (kind === 'defective' ? Math.sqrt(error) : error) * peak(theirs[0]);
      expect(distance(eigenvalues, theirs[0])).toBeLessThan(bound);
      expect(distance(ln.eigvals(a), theirs[0])).toBeLessThan(bound);
      const residual = multiply(a, eigenvectors).sub(wide(eigenvectors).mul(eigenvalues.r));
      expect(check.ratioOf(residual, check.norm1(a), n, dtype)).toBeLessThan(THRESHOLD);
      expect(peak(ln.norm(eigenvectors, { axis: -2 }).sub(1))).toBeLessThan(THRESHOLD * eps);
    }
  });

  test.each(['L', 'U'])('eigh and eigvalsh, %s', (uplo) => {
    for (const a of squares(kind, dtype)) {
      const whole = py(
        `t = np.tril(a, -1) if uplo == 'L' else np.triu(a, 1)
t + t.conj().swapaxes(1, 2) + a.real * np.eye(a.shape[1], dtype=a.dtype)`,
        { a, uplo },
      );
      const ours = ln.eigh(a, { uplo });
      const theirs = py('np.linalg.eigh(a, uplo)', { a, uplo });
      expectLike(ours, theirs);
      expectAgrees(ours[0], theirs[0]);
      expectAgrees(ln.eigvalsh(a, { uplo }), theirs[0]);
      check.expectProduct(whole, wide(ours[1]).mul(ours[0].r), ours[1].h);
      check.expectOrthonormal(ours[1]);

      const b = definite(randomArray(a.shape.slice(1), dtype));
      const growth = conditionOf(b);
      const [w, v] = ln.eigh(a, { uplo, b });
      const general = pyEach("sla.eigh(a, b, lower=uplo == 'L')", a, { b, uplo });
      expectLike([w, v], general);
      expectAgrees(w, general[0], growth);
      expectAgrees(ln.eigvalsh(a, { uplo, b }), general[0], growth);
      const bv = multiply(b, v);
      check.expectProduct(whole, bv.mul(w.r), bv.h);
      const error = multiply(v.h, bv).sub(ln.eye(a.shape[1]));
      expect(check.ratioOf(error, 1, a.shape[1], dtype)).toBeLessThan(THRESHOLD);
    }
  });

  test.each(['real', 'complex'])('schur, %s', (output) => {
    for (const a of squares(kind, dtype)) {
      const { t, z } = ln.schur(a, { output });
      const theirs = pyEach('sla.schur(a, output)', a, { output });
      expectLike([t, z], theirs);
      check.expectProduct(a, z, t, z.h);
      check.expectOrthonormal(z);
      if (check.isComplex(t.dtype)) check.expectUpper(t);
      else {
        check.expectUpper(t.slice(':', '1:'));
        const below = ln.diagonal(t, { offset: -1 });
        expect(peak(below.slice(':', '1:').mul(below.slice(':', ':-1')))).toBe(0);
      }
      // Schur's method does not balance, so each eigenvalue has the sensitivity that it has in a.
      const [values, reference] = [t, theirs[0]].map((x) => py('np.linalg.eigvals(x)', { x }));
      const error = THRESHOLD * a.shape[1] * eps;
      const growth = kind === 'badly scaled' ? Math.sqrt(conditionOf(a)) : 1;
      const bound =
        (kind === 'defective' ? Math.sqrt(error) : error * growth) * peak(check.norm1(a));
      expect(distance(values, reference)).toBeLessThan(bound);
    }
  });

  test.each(['right', 'left'])('polar, %s', (side) => {
    for (const a of rectangles(kind, dtype)) {
      const { u, p } = ln.polar(a, { side });
      const theirs = pyEach('sla.polar(a, side)', a, { side });
      expectLike([u, p], theirs);
      expectAgrees(p, theirs[1], a.shape[1]);
      if (kind !== 'rank-deficient') expectAgrees(u, theirs[0], a.shape[1] * conditionOf(a));
      check.expectSame(p, p.h);
      check.expectProduct(a, ...(side === 'right' ? [u, p] : [p, u]));
      check.expectOrthonormal(a.shape[1] < a.shape[2] ? u.h : u);
    }
  });

  test('matrixRank, nullSpace and orth', () => {
    for (const stack of rectangles(kind, dtype)) {
      const theirs = py('np.linalg.matrix_rank(stack)', { stack });
      check.expectSame(ln.matrixRank(stack), theirs);
      const tol = peak(stack) / 3;
      const above = py('np.linalg.matrix_rank(stack, tol)', { stack, tol });
      check.expectSame(ln.matrixRank(stack, { tol }), above);

      const a = stack.slice(0);
      const growth = a.shape[0] * conditionOf(a, theirs.get(0));
      for (const [name, basis] of Object.entries({
        null_space: ln.nullSpace(a),
        orth: ln.orth(a),
      })) {
        const reference = py(`sla.${name}(a)`, { a });
        expectLike(basis, reference);
        const [x, y] = [basis, reference].map((q) => multiply(q, q.h).astype(dtype));
        expectAgrees(x, y, growth, 1);
        check.expectOrthonormal(basis);
      }
    }
    for (const a of squares(kind, dtype).map((x) => multiply(x, x.h).astype(dtype))) {
      const tol = peak(a) / 100;
      const theirs = py('np.linalg.matrix_rank(a, tol, hermitian=True)', { a, tol });
      check.expectSame(ln.matrixRank(a, { tol, hermitian: true }), theirs);
    }
  });
});

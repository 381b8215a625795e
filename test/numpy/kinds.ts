// The kinds of matrix on which every function is compared with NumPy or SciPy.
import { asarray } from 'lnarray';
import { expect } from 'vitest';
import { DTYPES, epsOf, THRESHOLD, wide } from '../support/matrices.js';
import { py } from './python.js';

const MAKE = `
  rng = np.random.default_rng(n)
  def draw(*shape):
      x = rng.standard_normal((2, *shape))
      return x + 1j * rng.standard_normal(x.shape) if dtype.startswith('complex') else x
  def similar(t):
      q = np.linalg.qr(draw(n, n))[0]
      return (0.6 + 0.8j if dtype.startswith('complex') else 1) * q @ t @ q.conj().swapaxes(1, 2)
  i = np.arange(n)
  d = 2.0 ** np.round(rng.permutation(i) / n * np.finfo(dtype).nmant / 4)
  {
      'random': draw(n, n),
      'rank-deficient': draw(n, n // 2) @ draw(n // 2, n) / n,
      'defective': similar(np.diag(1.0 + i // 2 / 4) + np.diag(1.0 - i[:-1] % 2, 1)),
      'repeated-eigenvalue': similar(np.diag(1.0 + i % 2)),
      'badly scaled': d[:, None] * draw(n, n) / d,
  }[kind].astype(dtype)
`;

const KINDS = ['random', 'rank-deficient', 'defective', 'repeated-eigenvalue', 'badly scaled'];

/** Every pair of a kind and a dtype. */
export const CASES = KINDS.flatMap((kind) => DTYPES.map((dtype) => [kind, dtype]));

/** Stacks of two square matrices of one kind, on both sides of LAPACK's change of method at 25. */
export const squares = (kind, dtype) => [2, 5, 28].map((n) => py(MAKE, { kind, dtype, n }));

/** Those, and a tall and a wide part of each. */
export const rectangles = (kind, dtype) =>
  squares(kind, dtype).flatMap((a) => [a, a.slice('...', ':-1'), a.slice(':', ':-1')]);

/** Evaluates `code` for each matrix `a` of a stack, as SciPy needs, and stacks the results. */
export function pyEach(code, stack, values = {}) {
  return py(
    `each = [${code} for a in stack]
tuple(map(np.stack, zip(*each))) if isinstance(each[0], tuple) else np.stack(each)`,
    { stack, ...values },
  );
}

/** The largest magnitude in an array. */
export const peak = (a) => (a.size === 0 ? 0 : wide(asarray(a)).abs().max().item());

/** The largest condition number in a stack, over the first `rank` singular values. */
export const conditionOf = (a, rank = Math.min(...a.shape.slice(-2))) =>
  py('s = np.linalg.svd(a)[1]; float((s[..., 0] / s[..., rank - 1]).max())', { a: wide(a), rank });

/** The rank that the matrices of a kind were built to have. */
export const rankOf = (kind, a) =>
  kind === 'rank-deficient' ? Math.max(...a.shape.slice(-2)) >> 1 : Math.min(...a.shape.slice(-2));

/** Checks that two arrays, or two lists of them, have the same dtypes and shapes. */
export function expectLike(ours, theirs) {
  const layout = (x) => (x instanceof Array ? Array.from(x, layout) : [x.dtype, x.shape]);
  expect(layout(ours)).toEqual(layout(theirs));
}

/** That, and that the values differ by less than THRESHOLD · eps · `growth` of the largest. */
export function expectAgrees(ours, theirs, growth = 1, scale = peak(theirs)) {
  expectLike(ours, theirs);
  const bound = THRESHOLD * epsOf(ours.dtype) * growth * scale;
  expect(peak(wide(ours).sub(theirs))).toBeLessThanOrEqual(bound);
}

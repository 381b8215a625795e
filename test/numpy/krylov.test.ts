// svds and eigsh, against SciPy.
import { describe, expect, test } from 'vitest';
import { eigsh, eye, ones, qrAppend, solve, stack, svds, zeros } from 'lnarray';
import {
  BOUND,
  listOf,
  operatorOf,
  withEigenvalues,
  withSingularValues,
} from '../support/krylov.js';
import { DTYPES, epsOf, layoutsOf, peak, randomArray, wide } from '../support/matrices.js';
import { py } from './python.js';

/** How far unit columns are from parallel to those of another matrix. */
const turnOf = (x, y) => peak(x.sub(y.mul(y.h.t.mul(x).sum({ axis: 0 }))));
const IMPORT = 'import scipy.sparse.linalg as ssl\n';

describe.each(DTYPES)('%s', (dtype) => {
  const limit = BOUND * epsOf(dtype);
  // The values that are compared are at least this far apart, which magnifies errors in the vectors.
  const gap = 1 / 200;

  test('svds agrees with SciPy, in the opposite order', () => {
    const tall = withSingularValues(
      450,
      listOf(400, (i) => 1 / (i + 1)),
      dtype,
    );
    for (const a of [tall, tall.t]) {
      const code = `${IMPORT}u, s, vh = ssl.svds(a, 5, random_state=0)\nu[:, ::-1], s[::-1], vh[::-1]`;
      const [u, s, vh] = py(code, { a: wide(a) });
      for (const ours of [a, operatorOf(a)].map((input) => svds(input, { k: 5 }))) {
        expect(peak(ours.s.sub(s))).toBeLessThan(limit);
        expect(Math.max(turnOf(ours.u, u), turnOf(ours.vh.t, vh.t))).toBeLessThan(limit / gap);
      }
    }
  });

  test.each(['LM', 'LA', 'SA'])('eigsh agrees with SciPy for %s', (which) => {
    const a = withEigenvalues(
      listOf(400, (i) => (-1) ** i / (i + 1)),
      dtype,
    );
    const code =
      `${IMPORT}w, v = ssl.eigsh(a, 5, which=which, v0=np.ones(len(a)))\n` +
      'np.sort(w), v[:, np.argsort(w)]';
    const [w, v] = py(code, { a: wide(a), which });
    for (const ours of [a, operatorOf(a)].map((input) => eigsh(input, { k: 5, which }))) {
      expect(peak(ours.eigenvalues.sub(w))).toBeLessThan(limit);
      expect(turnOf(ours.eigenvectors, v)).toBeLessThan(limit / gap);
    }
  });

  test.each(['LM', 'LA', 'SA'])('eigsh with sigma, b and v0 agrees with SciPy for %s', (which) => {
    const n = 100;
    const a = withEigenvalues(
      listOf(n, (i) => i / n - 0.5),
      dtype,
    );
    const x = randomArray([n, n], dtype, 7).div(n);
    const identity = eye(n, { dtype });
    const [sigma, v0] = [0.123, ones([n])];
    for (const b of [undefined, identity.add(x).add(x.h)]) {
      const code =
        `${IMPORT}w = ssl.eigsh(a, 4, M=${b ? 'b' : 'None'}, sigma=sigma, which=which, v0=v0.astype(a.dtype))[0]\n` +
        'np.sort(w.real)';
      const w = py(code, { a: wide(a), b: wide(b ?? identity), sigma, which, v0 });
      const options = { k: 4, sigma, which, v0, b };
      const inverse = (y, shift) => solve(a.sub((b ?? identity).mul(shift)), y);
      for (const ours of [
        eigsh(layoutsOf(a)[2], options).eigenvalues,
        eigsh(stack([a, a]), options).eigenvalues,
        eigsh(operatorOf(a), { ...options, b: b && operatorOf(b), inverse }).eigenvalues,
      ]) {
        expect(peak(ours.sub(w))).toBeLessThan(limit);
      }
    }
  });

  test.each(['u', 'vh'])('svds with v0 and only %s agrees with SciPy', (side) => {
    const tall = withSingularValues(
      120,
      listOf(100, (i) => 1 / (i + 1)),
      dtype,
    );
    const v0 = ones([100]);
    for (const a of [tall, tall.t]) {
      const code =
        `${IMPORT}u, s, vh = ssl.svds(a, 3, v0=v0.astype(a.dtype), return_singular_vectors=side)\n` +
        "s[::-1], (u if side == 'u' else vh.T)[:, ::-1]";
      const [s, vectors] = py(code, { a: wide(a), v0, side });
      for (const input of [a, operatorOf(a)]) {
        const ours = svds(input, { k: 3, v0, returnSingularVectors: side });
        expect(peak(ours.s.sub(s))).toBeLessThan(limit);
        expect(turnOf(ours.u ?? ours.vh.t, vectors)).toBeLessThan(limit / gap);
      }
    }
  });

  test("qrAppend gives NumPy's r, up to the sign of each row", () => {
    const a = randomArray([6, 50, 8], dtype);
    const r = [...a].reduce((sofar, rows) => qrAppend(sofar, rows), zeros([0, 8], { dtype }));
    const code =
      "fixed = lambda r: r * np.sign(np.diag(r).real)[:, None]\nfixed(r), fixed(np.linalg.qr(a.reshape(-1, 8), 'r'))";
    const [ours, theirs] = py(code, { r, a: wide(a) });
    expect(peak(ours.sub(theirs))).toBeLessThan(limit * peak(theirs));
  });
});

// The rest of scipy.linalg beside live SciPy, where the result is unique or LAPACK fixes it.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { DTYPES, epsOf, randomArray, THRESHOLD, wide } from '../support/matrices.js';
import { py } from './python.js';

describe.each(DTYPES)('%s', (dtype) => {
  const n = 6;
  const [a, b] = [1, 2].map((seed) => randomArray([n, n], dtype, seed));
  const [g, h] = [a.add(ln.eye(n, { dtype }).mul(4)), ln.matmul(b, b.h).add(ln.eye(n, { dtype }))];
  const [c, p] = [b.slice(0), h.add(h.h)];
  const ab = a.slice(':4').add(ln.asarray([[0], [5], [0], [0]]).astype(dtype));
  const values = Object.fromEntries(
    Object.entries({ a, b, c, g, p, ab }).map(([name, x]) => [name, wide(x)]),
  );

  test.each(
    Object.entries({
      'solve_banded((2, 1), ab, b)': () => ln.solveBanded([2, 1], ab, b),
      'solve_toeplitz((g[:, 0], c), b)': () => ln.solveToeplitz([g.slice(':', 0), c], b),
      'sqrtm(g).astype(complex)': () => ln.sqrtm(g),
      'logm(a)': () => ln.logm(a, { output: 'complex' }),
      'fractional_matrix_power(g, -1.3)': () => ln.fractionalMatrixPower(g, -1.3),
      'expm_frechet(a, b)[1]': () => ln.expmFrechet(a, b).frechet,
      'solve_sylvester(g, p, b)': () => ln.solveSylvester(g, p, b),
      'solve_continuous_lyapunov(g, b)': () => ln.solveContinuousLyapunov(g, b),
      'solve_discrete_lyapunov(g, b)': () => ln.solveDiscreteLyapunov(g, b),
      'solve_continuous_are(a, g, p, p)': () => ln.solveContinuousAre(a, g, p, p),
      'solve_discrete_are(a, g, p, p)': () => ln.solveDiscreteAre(a, g, p, p),
      'hessenberg(a)': () => ln.hessenberg(a),
      'rq(g[:4])[0]': () => ln.rq(g.slice(':4')).r,
      'ldl(a + a.conj().T)[0]': () => ln.ldl(a.add(a.h)).lu,
      'eigvalsh(a, p, type=2, subset_by_index=[1, 4])': () =>
        ln.eigvalsh(a, { b: p, type: 2, subsetByIndex: [1, 4] }),
      'pinvh(p)': () => ln.pinvh(p),
      'polar(g.conj().T @ p)[0]': () => ln.orthogonalProcrustes(g, p).r,
      'toeplitz(c)': () => ln.toeplitz(c),
      'companion(c)': () => ln.companion(c),
      'khatri_rao(a, b)': () => ln.khatriRao(a, b),
    }),
  )('%s', (code, call) => {
    const [ours, theirs] = [call(), py(`sla.${code}`, values)];
    expect(ours.shape).toEqual(theirs.shape);
    const error = ours.sub(theirs).abs().max().div(theirs.abs().max()).item();
    expect(error).toBeLessThan(THRESHOLD * n * epsOf(dtype));
  });
});

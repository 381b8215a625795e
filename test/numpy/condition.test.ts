// Condition estimates, assumed structure and tests of structure, beside live SciPy.
import * as ln from 'lnarray';
import { assertAllClose } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import { dominant } from '../support/hard-matrices.js';
import { DTYPES, epsOf, randomArray, THRESHOLD, wide } from '../support/matrices.js';
import { py } from './python.js';

describe.each(DTYPES)('%s', (dtype) => {
  test.each([3, 20, 60])('rcond is close to that of gecon at order %i', (n) => {
    const a = randomArray([n, n], dtype, n);
    const code = "sla.get_lapack_funcs('gecon', (a,))(sla.lu_factor(a)[0], sla.norm(a, 1))[0]";
    const theirs = py(`np.array(${code})`, { a: wide(a) });
    assertAllClose(ln.rcond(a), theirs, { rtol: 0.5 });
  });

  test.each(['diagonal', 'tridiagonal', 'upper triangular', 'lower triangular', 'symmetric'])(
    'solve with assumeA %s',
    (assumeA) => {
      const [a, b] = [dominant(7, 7, 7, dtype).t, randomArray([7, 2], dtype)];
      const theirs = py(`sla.solve(a, b, assume_a='${assumeA}')`, { a: wide(a), b: wide(b) });
      assertAllClose(ln.solve(a, b, { assumeA }), theirs, { atol: THRESHOLD * epsOf(dtype) });
    },
  );

  test('bandwidth and symmetry', () => {
    const band = dominant(6, 1, 3, dtype);
    for (const a of [band.t, band.add(band.t), band.add(band.h)]) {
      const ours = [...ln.bandwidth(a), ln.issymmetric(a), ln.ishermitian(a)].map(Number);
      const code = 'np.array([*sla.bandwidth(a), sla.issymmetric(a), sla.ishermitian(a)], float)';
      expect(ours).toEqual(py(code, { a }).toArray());
    }
  });
});

// The raw LAPACK routines, against scipy.linalg.lapack.
import { bdsdc, bdsqr, bidiagonalize, lasdq } from 'lnarray';
import { describe, expect, it } from 'vitest';
import { dense, randomBands } from '../linalg/svd/bidiagonal/support.js';
import { column, given, padded, routineFor } from '../lapack/support.js';
import { DTYPES, expectProduct, isComplex, randomArray, realOf } from '../support/matrices.js';
import { py } from './python.js';

describe.each(DTYPES)('scipy.linalg.lapack in %s', (dtype) => {
  const call = (name, ...args) => expect(routineFor(dtype, name)(...args)).toBe(0);
  const scipy = (name, args, values) =>
    py(`sla.lapack.${routineFor(dtype, name).name}(${args})`, values);

  it('agrees on geqrf, ormqr and orgqr', () => {
    const [original, x] = [randomArray([7, 4], dtype), randomArray([7, 3], dtype, 2)];
    const [a, tau, c] = [given(original), column(dtype, 4), given(x)];
    const [h, t] = scipy('geqrf', 'a', { a: original });
    call('geqrf', 7, 4, ...a.args, tau.data);
    expectProduct(a.read(), h);
    expectProduct(tau.read(), t.c);
    const trans = isComplex(dtype) ? 'C' : 'T';
    call('ormqr', 'L', trans, 7, 3, 4, ...a.args, tau.data, ...c.args);
    expectProduct(c.read(), scipy('ormqr', "'L', trans, h, t, x, 99", { trans, h, t, x })[0]);
    call('orgqr', 7, 4, 4, ...a.args, tau.data);
    expectProduct(a.read(), scipy('orgqr', 'h, t', { h, t })[0]);
  });

  it('agrees on getrf, getrs and getri', () => {
    const [original, b] = [randomArray([6, 6], dtype), randomArray([6, 2], dtype, 2)];
    const [a, x, ipiv] = [given(original), given(b), new Int32Array(6)];
    const [lu, piv] = scipy('getrf', 'a', { a: original });
    call('getrf', 6, 6, ...a.args, ipiv);
    expectProduct(a.read(), lu);
    expect([...ipiv]).toEqual(piv.toArray().map((row) => row + 1));
    call('getrs', 'C', 6, 2, ...a.args, ipiv, ...x.args);
    expectProduct(x.read(), scipy('getrs', 'lu, piv, b, trans=2', { lu, piv, b })[0]);
    call('getri', 6, ...a.args, ipiv);
    expectProduct(a.read(), scipy('getri', 'lu, piv', { lu, piv })[0]);
  });

  it.each([
    ['gesvd', ['A', 'A']],
    ['gesdd', ['A']],
  ])('agrees on %s', (name, jobs) => {
    const original = randomArray([5, 4], dtype);
    const [s, u, vt] = [column(realOf(dtype), 4), padded(dtype, 5, 5), padded(dtype, 4, 4)];
    call(name, ...jobs, 5, 4, ...given(original).args, s.data, ...u.args, ...vt.args);
    const expected = scipy(name, 'a', { a: original });
    expectProduct(s.read(), expected[1].c);
    // A singular vector is fixed only up to a phase.
    expectProduct(u.read().abs(), expected[0].abs());
    expectProduct(vt.read().abs(), expected[2].abs());
  });

  it('agrees on the singular values of the stages', () => {
    const svdvals = (a) => py('np.linalg.svd(a, compute_uv=False)', { a }).r;
    const a = randomArray([3, 30, 40], dtype);
    const { d, e, uplo } = bidiagonalize(a);
    expectProduct(bdsqr(d, e, { uplo }).s.r, svdvals(a));
    expectProduct(bdsdc(d, e, { uplo }).s.r, svdvals(a));
    const bands = randomBands(9, realOf(dtype), 1);
    expectProduct(lasdq(...bands, { sqre: 1 }).s.slice('::-1').r, svdvals(dense(...bands, 'U', 1)));
  });
});

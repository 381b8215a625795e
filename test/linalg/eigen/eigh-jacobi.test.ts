// The driver 'jacobi' of eigh and eigvalsh.
import { array, broadcastTo, eigh, eigvalsh, eye, stack, tril, triu, zeros } from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  errorOf,
  expectOrthonormal,
  expectProduct,
  expectSame,
  isSingle,
  multiply,
  randomArray,
  wide,
} from '../../support/matrices.js';

const driver = 'jacobi';

describe.each(DTYPES)('%s', (dtype) => {
  test.each([1, 2, 3, 4, 5, 9, 16])("eigh by 'jacobi', n = %i", (n) => {
    const x = randomArray([n, n], dtype, n);
    const [full, v] = [x.add(x.h), x.slice(':', ':1')];
    const [big, small] = isSingle(dtype) ? [1e36, 1e-30] : [1e306, 1e-290];
    const a = stack([
      ...[1, 0, big, small, 2 ** -40].map((scale) => full.mul(scale)),
      ...[0, 1].map((shift) => multiply(v, v.h).astype(dtype).add(eye(n, { dtype }).mul(shift))),
      eye(n, { dtype }),
      full.sub(full.mul(eye(n, { dtype }))),
    ]);
    const { eigenvalues: w, eigenvectors: q } = eigh(a, { driver });
    expectProduct(a, wide(q).mul(w.r), q.h);
    expectOrthonormal(q);
    for (const row of w.toArray()) expect(row).toEqual(row.toSorted((p, r) => p - r));
    const junk = triu(broadcastTo(array(NaN, { dtype }), [n, n]), { k: 1 });
    const plain = a.slice(':2');
    expectSame(eigvalsh(tril(plain).add(junk), { driver }), w.slice(':2'));
    expectSame(eigh(triu(plain).add(junk.t), { driver, uplo: 'U' }).eigenvectors, q.slice(':2'));
    [...a].forEach((matrix, i) => expectSame(eigh(matrix, { driver }).eigenvectors, q.slice(i)));
  });
});

test("eigh by 'jacobi' names what it cannot do", () => {
  expect(() => eigh(eye(17), { driver })).toThrow(/at most 16x16.*a is \(17,17\)/);
  expect(() => eigvalsh(eye(2), { driver, b: eye(2) })).toThrow(/b is given/);
  expect(errorOf(() => eigh([[[1]], [[NaN]]], { driver }))).toMatchObject({
    code: 'NON_FINITE',
    indices: [[1]],
  });
  expect(eigh(zeros([2, 0, 0]), { driver }).eigenvalues.shape).toEqual([2, 0]);
});

// SciPy's forms of the permutation of an LU factorisation.
import * as ln from 'lnarray';
import { expect, test } from 'vitest';
import { expectProduct, expectSame, randomArray } from '../../support/matrices.js';

test.each([
  [6, 6, 'float64'],
  [7, 3, 'complex64'],
  [3, 7, 'float32'],
  [3, 0, 'complex128'],
])('%i by %i, %s', (m, n, dtype) => {
  const a = randomArray([2, m, n], dtype);
  const { pl, u } = ln.lu(a, { permuteL: true });
  expectProduct(a, pl, u);
  const [p, l] = ln.lu(a, { pIndices: true });
  for (const i of [0, 1]) expectSame(l.slice(i).slice(p.slice(i)), pl.slice(i));
});

test('packed factors have no such form', () => {
  expect(() => ln.lu([[1]], { mode: 'raw', pIndices: true })).toThrow('need separate factors');
});

// What NumPy cannot judge of einsum.
import * as ln from 'lnarray';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as products from '../../../src/ops/calls/matmul.js';
import * as strided from '../../../src/strided/strided.js';
import { expectSame, randomArray } from '../../support/matrices.js';

afterEach(() => vi.restoreAllMocks());
const ints = (values) => ln.array(values, { dtype: 'int32' });

describe('einsum', () => {
  /** The number of multiplications that its matrix products take. */
  function work(subscripts, ...shapes) {
    const spy = vi.spyOn(products, 'product');
    ln.einsum(subscripts, ...shapes.map((shape) => ln.ones(shape)));
    const costs = spy.mock.calls.map(([, a, b]) => strided.sizeOf(a.shape) * b.shape.at(-1));
    spy.mockRestore();
    return costs.reduce((sum, cost) => sum + cost);
  }

  test('contracts in the cheapest order', () => {
    expect(work('ij,jk,k', [30, 30], [30, 30], [30])).toBe(2 * 900);
    expect(work('ai,bj,ck,ijk', [9, 9], [9, 9], [9, 9], [9, 9, 9])).toBe(3 * 9 ** 4);
    expect(work('ab,bc,cd,de,ef,fg,gh,h', ...Array(7).fill([9, 9]), [9])).toBe(7 * 81);
  });

  test('of a matrix product has the bits of matmul, and of integers is float64', () => {
    const [a, b] = [1, 2].map((seed) => randomArray([3, 40, 40], 'complex64', seed));
    expectSame(ln.einsum('...ij,...jk', a, b), a.matmul(b));
    expectSame(ln.einsum('i,i', [true, true], ints([2, 3])), ln.array(5));
  });
});

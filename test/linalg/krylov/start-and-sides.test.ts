// The starting vector of svds and eigsh, and the singular vectors of one side.
import { eigsh, eye, linearOperator, ones, ShapeError, stack, svds, zeros } from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  expectPairs,
  expectTriplets,
  listOf,
  operatorOf,
  withEigenvalues,
  withSingularValues,
} from '../../support/krylov.js';
import { expectSame, layoutsOf, SAMPLED_DTYPES } from '../../support/matrices.js';

describe.each(SAMPLED_DTYPES)('%s', (dtype) => {
  // The first order is decomposed whole, and the second is iterated on.
  test.each([20, 300])('svds of order %i with v0, and with one side', (n) => {
    const values = listOf(n, (i) => 1 / (i + 1));
    const tall = withSingularValues(n + 10, values, dtype);
    const options = { k: 2, v0: ones([n]) };
    for (const a of [tall, tall.t]) {
      for (const input of [a, operatorOf(a)]) {
        const whole = svds(input, options);
        expectTriplets(a, whole, values.slice(0, 2));
        const left = svds(input, { ...options, returnSingularVectors: 'u' });
        const [none, s, vh] = svds(input, { ...options, returnSingularVectors: 'vh' });
        expect([left.vh, none]).toEqual([null, null]);
        expectSame(left.u, whole.u);
        expectSame(vh, whole.vh);
        expectSame(s, whole.s);
      }
    }
    expectSame(svds(stack([tall, tall]), options).u.slice(1), svds(tall, options).u);
  });

  test('a v0 that is zero, tiny, or the vector of an unwanted value does not mislead', () => {
    const values = listOf(100, (i) => 1 - i / 1000);
    const a = withEigenvalues(values, dtype);
    const second = eigsh(a, { k: 2 }).eigenvectors.slice(':', 0);
    for (const v0 of [zeros([100]), second.mul(1e-30), ...layoutsOf(second).slice(1)]) {
      expectPairs(a, eigsh(operatorOf(a), { k: 1, v0 }), values, 1);
    }
  });
});

test('a good v0 saves products', () => {
  const a = withEigenvalues(
    listOf(200, (i) => 1 - i / 200),
    'float64',
  );
  let count = 0;
  const operator = linearOperator({ shape: a.shape, matmul: (x) => (count++, a.matmul(x)) });
  const { eigenvectors } = eigsh(operator, { k: 1 });
  const cold = count;
  eigsh(operator, { k: 1, v0: eigenvectors.ravel() });
  expect(count - cold).toBeLessThan(0.8 * cold);
});

test('a v0 that lacks a multiple eigenvalue hides no copy of it', () => {
  const values = listOf(120, (i) => (i < 4 ? 2 : 1 / i));
  const a = withEigenvalues(values, 'float64');
  const v0 = eigsh(a, { k: 5 }).eigenvectors.slice(':', 0);
  expectPairs(a, eigsh(operatorOf(a), { k: 4, v0 }), values, 4);
});

test('bad arguments', () => {
  for (const f of [svds, eigsh]) {
    expect(() => f(eye(3), { k: 1, v0: [1, 2] })).toThrow(ShapeError);
    expect(() => f(eye(3), { k: 1, v0: [1, 2, NaN] })).toThrow('v0 must be finite');
    expect(() => f(eye(3), { k: 1, v0: ones([3], { dtype: 'complex64' }) })).toThrow(
      'must be real',
    );
  }
  expect(() => svds(eye(3), { k: 1, returnSingularVectors: 'v' })).toThrow("one of 'u', 'vh'");
  expect(() => svds(eye(3), { k: 1, returnSingularVectors: 'u', computeUv: false })).toThrow(
    'computeUv is false',
  );
  const { u } = svds(zeros([0, 4, 3]), { k: 2, v0: [1, 2, 3], returnSingularVectors: 'u' });
  expect(u.shape).toEqual([0, 4, 2]);
});

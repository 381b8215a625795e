// svds and eigsh, which find a few singular triplets or eigenpairs.
import { describe, expect, test } from 'vitest';
import {
  diag,
  array,
  eigsh,
  eigvalsh,
  eye,
  LinAlgError,
  stack,
  svds,
  svdvals,
  tril,
} from 'lnarray';
import { broadcastTo, setNumThreads, ShapeError, threadInfo, zeros } from 'lnarray';
import { productBudget } from '../../../src/linalg/krylov/budget.js';
import { expectPairs, expectTriplets, listOf, operatorOf } from '../../support/krylov.js';
import { withEigenvalues, withSingularValues } from '../../support/krylov.js';
import { withFailures } from '../../support/forced.js';
import {
  DTYPES,
  SAMPLED_DTYPES,
  errorOf,
  expectSame,
  isSingle,
  layoutsOf,
} from '../../support/matrices.js';
import { randomArray, wide } from '../../support/matrices.js';

const SPECTRA = {
  '1/i': (i) => 1 / (i + 1),
  flat: (i) => 1 - i / 2000,
  graded: (i) => 8 ** -i,
  'all equal': () => 3,
  'one value ten times': (i) => (i < 10 ? 2 : 1 / (i - 8)),
  'a repeated value close above the rest': (i) => (i < 2 ? 3 - i : i < 11 ? 1 : 1 - i / 1000),
  'a repeated value across k': (i) => (i < 3 ? 5 - i : i < 40 ? 1 : 10 / i),
  'two values': (i) => (i < 9 ? 2 : 1),
  'a tight cluster': (i) => (i < 10 ? 1 - i * 1e-11 : 1 / i),
  'rank below k': (i) => (i < 3 ? 3 - i : 0),
  zero: () => 0,
};
const K = 12;
/** An operator of this order is iterated on, and an array of it is decomposed. */
const SMALL = 130;
/** An array of this order is iterated on, for a few values. */
const LARGE = 420;
const harmonic = listOf(LARGE, SPECTRA['1/i']);

test('the sizes here reach the paths that they are meant to', () => {
  for (const dtype of DTYPES) {
    for (const which of ['singular', 'LM']) {
      expect(productBudget({ k: K, which }, SMALL, SMALL, dtype)).toBe(0);
      const budget = productBudget({ k: 3, which }, LARGE, LARGE, dtype);
      expect(budget).toBeGreaterThan(100);
    }
  }
});

describe.each(SAMPLED_DTYPES)('%s', (dtype) => {
  test.each(Object.entries(SPECTRA))('svds: %s', (_, value) => {
    const values = listOf(SMALL, value);
    const a = withSingularValues(SMALL + 21, values, dtype);
    for (const input of [a, operatorOf(a)]) {
      expectTriplets(a, svds(input, { k: K }), values.slice(0, K));
    }
  });

  test.each(Object.entries(SPECTRA))('eigsh: %s', (_, value) => {
    for (const [which, sign] of Object.entries({ LM: -1, LA: 1, SA: -1 })) {
      const values = listOf(SMALL, (i) => sign * value(i));
      const a = withEigenvalues(values, dtype);
      expectPairs(a, eigsh(operatorOf(a), { k: K, which }), values, K, which);
      if (which === 'LM') expectPairs(a, eigsh(a, { k: K }), values, K);
    }
  });

  test('eigsh takes from both ends, or from the one asked for', () => {
    const values = listOf(SMALL, (i) => (-1) ** i / (i + 1));
    const a = withEigenvalues(values, dtype);
    for (const which of ['LM', 'LA', 'SA']) {
      for (const input of [a, operatorOf(a)]) {
        expectPairs(a, eigsh(input, { k: 5, which }), values, 5, which);
      }
    }
  });

  test('exact structure, on which the iteration breaks down', () => {
    for (const value of [() => 1, (i) => Number(i === 7), (i) => i % 3, (i) => Number(i < 5)]) {
      const values = listOf(SMALL, value);
      const a = diag(array(values, { dtype }));
      const largest = values.toSorted((x, y) => y - x);
      for (const k of [1, K]) {
        expectTriplets(a, svds(operatorOf(a), { k }), largest.slice(0, k));
        expectPairs(a, eigsh(operatorOf(a), { k, which: 'SA' }), values, k, 'SA');
      }
    }
  });

  test('rows of zeros, and a wide block that exhausts the range', () => {
    for (const period of [2, 3, 4]) {
      const a = diag(
        array(
          listOf(300, (i) => i % period),
          { dtype },
        ),
      );
      const result = svds(operatorOf(a), { k: 45, seed: 2 });
      expectTriplets(
        a,
        result,
        listOf(45, () => period - 1),
      );
    }
  });

  test('a value with far more copies than k takes few restarts', () => {
    const values = listOf(LARGE, (i) => 5 - Math.floor((5 * i) / LARGE));
    const a = withEigenvalues(values, dtype);
    for (const k of [K, 2 * K]) {
      const options = { k, maxIter: 8 };
      expectTriplets(a, svds(operatorOf(a), options), values.slice(0, k));
      expectPairs(a, eigsh(operatorOf(a), options), values, k);
    }
  });

  test('a large array, tall or wide, in any layout, is left as it was', () => {
    const tall = withSingularValues(LARGE + 31, harmonic, dtype);
    const before = tall.copy();
    for (const a of [tall, tall.t, tall.t.copy(), ...layoutsOf(tall).slice(0, 2)]) {
      expectTriplets(a, svds(a, { k: 3 }), harmonic.slice(0, 3));
    }
    expectSame(tall, before);
    const s = svds(tall, { k: 3, computeUv: false });
    expectTriplets(tall, { ...svds(tall, { k: 3 }), s }, harmonic.slice(0, 3));
  });

  test('a large array with a repeated value, and a zero one', () => {
    const values = listOf(LARGE, (i) => (i < 9 ? 1 : 0.01 / i));
    const a = withSingularValues(LARGE + 31, values, dtype);
    expectTriplets(a, svds(a, { k: 10 }), values.slice(0, 10));
    const zero = zeros(a.shape, { dtype });
    expectTriplets(zero, svds(zero, { k: 3 }), [0, 0, 0]);
  });

  test('eigsh reads only the lower triangle', () => {
    for (const values of [harmonic, harmonic.slice(0, 9)]) {
      const a = withEigenvalues(values, dtype);
      const lower = tril(a);
      lower.set([0, 5], NaN);
      for (const input of [lower, lower.t.copy().t])
        expectPairs(a, eigsh(input, { k: 3 }), values, 3);
    }
  });

  test('entries near overflow and underflow', () => {
    const large = withEigenvalues(harmonic, dtype);
    const small = withEigenvalues(harmonic.slice(0, SMALL), dtype);
    for (const power of isSingle(dtype) ? [126, -110] : [1022, -1000]) {
      const scaled = (a) => a.mul(2 ** power);
      for (const [a, input] of [
        [large, scaled(large)],
        [small, scaled(small)],
        [small, operatorOf(scaled(small))],
      ]) {
        const { u, s, vh } = svds(input, { k: 3 });
        expectTriplets(a, { u, s: s.div(2 ** power), vh }, harmonic.slice(0, 3));
        const { eigenvalues, eigenvectors } = eigsh(input, { k: 3 });
        expectPairs(a, { eigenvalues: eigenvalues.div(2 ** power), eigenvectors }, harmonic, 3);
      }
    }
  });

  test('small matrices, with every k', () => {
    for (const shape of [
      [1, 1],
      [5, 1],
      [1, 4],
      [4, 4],
      [3, 7],
      [70, 30],
    ]) {
      const a = randomArray(shape, dtype);
      const values = svdvals(wide(a)).toArray();
      for (let k = 1; k <= values.length; k += k < 4 ? 1 : 13) {
        for (const input of [a, operatorOf(a)]) {
          expectTriplets(a, svds(input, { k }), values.slice(0, k));
          expect(svds(input, { k, computeUv: false }).shape).toEqual([k]);
        }
      }
    }
  });

  test('a wide operator', () => {
    const a = withSingularValues(SMALL + 21, harmonic.slice(0, SMALL), dtype).t;
    expectTriplets(a, svds(operatorOf(a)), harmonic.slice(0, 6));
  });
});

test('a slow end of the spectrum is not lost to a quick one', () => {
  const values = listOf(600, (i) => (i === 0 ? 0.9999 : -1 + (i - 1) / 600));
  const a = diag(array(values));
  expectPairs(a, eigsh(operatorOf(a), { k: 1 }), values, 1);
});

test('a tight cluster that is far wider than k does not stall the iteration', () => {
  for (const spread of [1e-14, 1e-12, 1e-10]) {
    const values = listOf(170, (i) => (i < 34 ? 1 - spread * Math.sin(i) ** 2 : 30 / i));
    const a = diag(array(values));
    expectPairs(a, eigsh(operatorOf(a), { k: 3 }), values, 3);
  }
});

test('a larger tol takes fewer products, and still finds every copy', () => {
  for (const name of ['1/i', 'flat', 'one value ten times']) {
    const values = listOf(SMALL, SPECTRA[name]);
    const a = withSingularValues(SMALL + 21, values, 'float64');
    const [tight, loose] = [0, 1e-4].map((tol) => {
      let columns = 0;
      const matmul = (x) => ((columns += x.shape[1]), a.matmul(x));
      expectTriplets(a, svds({ ...operatorOf(a), matmul }, { k: K, tol }), values.slice(0, K), tol);
      return columns;
    });
    expect(loose).toBeLessThanOrEqual(tight);
  }
});

describe('stacks', () => {
  const easy = () => withEigenvalues(harmonic, 'float64');
  // Its largest values crowd together, so that the iteration gives way to the dense path.
  const crowded = listOf(LARGE, (i) => 1 - (i / LARGE) ** 3);
  const hard = () => withEigenvalues(crowded, 'float64');

  test('each matrix has the bits that it has alone, whichever path it takes', () => {
    for (const items of [
      [easy(), hard(), easy().mul(3)],
      listOf(3, (i) => randomArray([6, 6], 'float32', i)),
    ]) {
      for (const f of [svds, eigsh]) {
        const together = f(stack(items), { k: 2 });
        items.forEach((a, i) =>
          f(a, { k: 2 }).forEach((part, j) => expectSame(together[j].slice(i), part)),
        );
      }
    }
    expectTriplets(hard(), svds(hard(), { k: 2 }), crowded.slice(0, 2));
    expectPairs(hard(), eigsh(hard(), { k: 2 }), crowded, 2);
  });

  test('a broadcast stack, on both paths', () => {
    const pair = stack([easy(), hard()]);
    const { eigenvalues } = eigsh(
      broadcastTo(pair.reshape(2, 1, LARGE, LARGE), [2, 2, LARGE, LARGE]),
      { k: 2 },
    );
    for (const copy of [0, 1]) expectSame(eigenvalues.slice(':', copy), eigsh(pair, { k: 2 })[0]);
  });

  test('shapes, with an empty stack and with integers', () => {
    const shapes = (parts) => [...parts].map((x) => x.shape);
    expect(shapes(svds(zeros([2, 3, 4, 9]), { k: 2 }))).toEqual([
      [2, 3, 4, 2],
      [2, 3, 2],
      [2, 3, 2, 9],
    ]);
    expect(shapes(eigsh(zeros([0, LARGE, LARGE])))).toEqual([
      [0, 6],
      [0, LARGE, 6],
    ]);
    expectSame(svds(eye(3, { dtype: 'int32' }), { k: 2 }).s, array([1, 1]));
  });

  test('NaN fails its own matrix alone', () => {
    for (const good of [easy(), eye(4)]) {
      const a = stack([good, good]);
      a.set([1, 3, 2], Infinity);
      for (const f of [svds, eigsh]) {
        expect(errorOf(() => f(a, { k: 2 }))).toMatchObject({ code: 'NON_FINITE', indices: [[1]] });
        f(a, { k: 2, onError: 'nan' }).forEach((part, j) => {
          expectSame(part.slice(0), f(good, { k: 2 })[j]);
          expect(part.slice(1).toTypedArray().every(Number.isNaN)).toBe(true);
        });
      }
    }
  });

  test('no convergence within maxIter says how many converged', () => {
    const a = withEigenvalues([9, 5, ...crowded.slice(2)], 'float64');
    for (const input of [a, operatorOf(a)]) {
      const error = errorOf(() => svds(input, { k: 4, maxIter: 1 }));
      expect(error).toBeInstanceOf(LinAlgError);
      expect(error.code).toBe('NO_CONVERGENCE');
      expect(error.message).toMatch(/Only 2 of the 4 singular values converged within maxIter = 1/);
    }
    const both = stack([eye(LARGE), a]);
    expect(errorOf(() => eigsh(both, { k: 4, maxIter: 1 })).indices).toEqual([[1]]);
    const { eigenvalues } = eigsh(both, { k: 4, maxIter: 1, onError: 'nan' });
    expect(eigenvalues.toArray().map((row) => row.every(Number.isNaN))).toEqual([false, true]);
  });
});

test('the same call has the same bits on any number of threads, and a seed changes them', () => {
  const a = randomArray([900, LARGE]);
  const { threads } = threadInfo();
  const [one, three] = [1, 3].map((count) => (setNumThreads(count), svds(a, { k: 3 })));
  setNumThreads(threads);
  one.forEach((part, i) => expectSame(three[i], part));
  const other = svds(a, { k: 3, seed: 1 });
  expect(other.u.data).not.toEqual(one.u.data);
  const values = eigvalsh(a.t.matmul(a)).sqrt().toArray().reverse();
  expectTriplets(a, other, values.slice(0, 3));
});

test.each([
  [() => svds(eye(4)), RangeError, 'svds: a is (4,4), so k must be from 1 to 4, but k is 6.'],
  [() => eigsh(eye(4), { k: 0 }), RangeError, 'k must be from 1 to 4, but k is 0'],
  [() => svds(zeros([0, 3]), { k: 1 }), RangeError, 'no values to find'],
  [() => svds(eye(4), { k: 1.5 }), TypeError, 'option k'],
  [() => svds(eye(9), { tol: NaN }), TypeError, 'option tol'],
  [() => svds(eye(9), { maxIter: 0 }), TypeError, 'option maxIter'],
  [() => svds(eye(9), { seed: -1 }), TypeError, 'option seed'],
  [() => eigsh(eye(9), { which: 'SM' }), TypeError, "one of 'LM', 'LA', 'SA'"],
  [() => svds(eye(9), 3), TypeError, 'options must be an object'],
  [() => svds(zeros(9)), ShapeError, '(9,)'],
  [() => eigsh(zeros([9, 8])), ShapeError, '(9,8)'],
  [() => eigsh(operatorOf(zeros([9, 8]))), ShapeError, 'must be square'],
])('bad input: %s', (call, kind, words) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(words);
});

describe.each(SAMPLED_DTYPES)('when a dense driver fails, %s', (dtype) => {
  test('another takes over, and a second failure is final', async () => {
    const small = harmonic.slice(0, 40);
    for (const values of [small, harmonic]) {
      const a = withEigenvalues(values, dtype);
      expectTriplets(a, await withFailures(1, () => svds(a, { k: 3 })), values.slice(0, 3));
      expectPairs(a, await withFailures(1, () => eigsh(a, { k: 3 })), values, 3);
    }
    const failed = withFailures(2, () => svds(eye(9, { dtype })));
    await expect(failed).rejects.toMatchObject({ code: 'NO_CONVERGENCE' });
  });
});

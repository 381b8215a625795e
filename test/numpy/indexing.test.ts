// Masks, index arrays, the shape functions and einsum against NumPy.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as ln from 'lnarray';
import { DTYPES, layoutsOf, randomArray } from '../support/matrices.js';
import { arb, arrayOf, check, identical, near, withAxis } from './compare.js';
import { py } from './python.js';

describe('an index with arrays in it', () => {
  const indices = (length) =>
    arb.array({
      dtype: 'int32',
      shape: fc.constantFrom([], [1], [2], [2], [3, 1], [3, 2], [0]),
      elements: fc.integer({ min: -length, max: length - 1 }),
    });
  const mask = (shape) => arb.array({ dtype: 'bool', shape, elements: fc.nat(1) });

  /** The parts of an index for the axes `shape`. */
  function partsFor(shape, hasEllipsis = false) {
    if (shape.length === 0) return fc.constant([]);
    const then = (part, used, isEllipsis = hasEllipsis) =>
      part.chain((first) =>
        partsFor(shape.slice(used), isEllipsis).map((rest) => [first, ...rest]),
      );
    return fc.nat(8).chain((kind) => {
      if (kind < 3) return then(indices(shape[0]), 1);
      if (kind < 5) return then(fc.constantFrom(':', '::-1', '1:', 0, -1), 1);
      if (kind === 5) return then(fc.constant(null), 0);
      return fc
        .nat(shape.length)
        .chain((used) =>
          kind === 6 && !hasEllipsis
            ? then(fc.constant('...'), used, true)
            : then(mask(shape.slice(0, used)), used),
        );
    });
  }

  const cases = arrayOf(arb.shape({ minDims: 1, maxDims: 4, minSide: 1, maxSide: 3 })).chain((a) =>
    fc.tuple(fc.constant(a), partsFor(a.shape)),
  );
  const text = (parts) =>
    parts.map((part, i) => (part instanceof ln.LnArray ? `p[${i}]` : (part ?? 'None'))).join() +
    ',';

  test('picks and sets what it does in NumPy, or is refused as there', () => {
    check(
      cases,
      ([a, p]) => {
        const expected = py(`try:\n  result = a[${text(p)}]\nexcept IndexError:\n  result = None`, {
          a,
          p,
        });
        if (expected === null) return void expect(() => a.slice(...p)).toThrow(ln.ShapeError);
        identical(a.slice(...p), expected);
        const value = ln.arange(expected.size).reshape(expected.shape).astype(a.dtype);
        const target = layoutsOf(a)[1];
        target.set(p, value);
        identical(target, py(`a[${text(p)}] = value\na`, { a, p, value }));
      },
      1000,
    );
  });

  test('nonzero', () => {
    check(withAxis(), ([a]) => {
      py('np.nonzero(a)', { a }).forEach((expected, i) => identical(ln.nonzero(a)[i], expected));
      identical(a.slice(ln.nonzero(a)), a.slice(a.astype('bool')));
    });
  });
});

describe('shapes', () => {
  const small = fc.nat(3);

  test('ravel, reshape, permuteDims and flip', () => {
    check(withAxis(), ([a, axis]) => {
      identical(ln.ravel(a), py('a.ravel()', { a }));
      identical(ln.reshape(a, [1, a.size]), a.ravel().r);
      identical(ln.permuteDims(a), py('a.T', { a }));
      const axes = a.shape.map((_, i) => (i + axis + a.ndim) % a.ndim);
      identical(ln.permuteDims(a, axes), py('a.transpose(axes)', { a, axes }));
      identical(ln.flip(a), py('np.flip(a)', { a }));
      identical(ln.flip(a, { axis }), py('np.flip(a, axis)', { a, axis }));
    });
  });

  test('roll', () => {
    check(fc.tuple(withAxis(), fc.integer({ min: -9, max: 9 })), ([[a, along], n]) => {
      for (const [shift, axis] of [
        [n, null],
        [n, along],
        [
          [n, 1],
          [0, along],
        ],
        [n, [0, -1]],
        [[n, 2], along],
      ]) {
        const expected = a.size ? py('np.roll(a, shift, axis)', { a, shift, axis }) : a;
        identical(ln.roll(a, shift, { axis }), expected);
      }
    });
  });

  test('tile and repeat', () => {
    check(
      fc.tuple(withAxis(), fc.array(small, { maxLength: 4 }), small),
      ([[a, axis], reps, n]) => {
        identical(ln.tile(a, reps), py('np.tile(a, reps)', { a, reps }));
        identical(ln.repeat(a, n), py('np.repeat(a, n)', { a, n }));
        identical(ln.repeat(a, n, { axis }), py('np.repeat(a, n, axis)', { a, n, axis }));
        const counts = ln.mod(ln.arange(a.dim(axis), { dtype: 'int32' }).add(n), 3);
        identical(
          ln.repeat(a, counts, { axis }),
          py('np.repeat(a, counts, axis)', { a, counts, axis }),
        );
      },
    );
  });

  test.each(['constant', 'edge', 'reflect', 'symmetric', 'wrap'])('pad, %s', (mode) => {
    const pair = fc.tuple(fc.nat(9), fc.nat(9));
    const cases = withAxis({ minSide: mode === 'constant' ? 0 : 1 }).chain(([a]) =>
      fc.tuple(fc.constant(a), fc.oneof(fc.nat(3), pair, fc.tuple(...a.shape.map(() => pair)))),
    );
    check(
      cases,
      ([a, width]) => {
        const constantValues = mode === 'constant' ? a.shape.map((_, i) => [i, -i - 1]) : undefined;
        // NumPy 1.24 loses the period of a wide, uneven border, so this cuts one from an even border.
        const code = `
        w = np.broadcast_to(width, (a.ndim, 2))
        wide = np.pad(a, [(9 * n * max(n - 1, 1) or 9,) * 2 for n in a.shape], mode, **(dict(constant_values=c) if c else {}))
        wide[tuple(slice((m - n) // 2 - x, (m + n) // 2 + y) for m, n, (x, y) in zip(wide.shape, a.shape, w))]`;
        identical(
          ln.pad(a, width, { mode, constantValues }),
          py(code, { a, width, mode, c: constantValues ?? null }),
        );
      },
      50,
    );
  });

  test('split', () => {
    check(fc.tuple(withAxis(), fc.array(fc.integer({ min: -5, max: 5 }))), ([[a, axis], cuts]) => {
      for (const sections of [cuts, a.dim(axis) || 2]) {
        const expected = py('np.split(a, sections, axis)', { a, sections, axis });
        const actual = ln.split(a, sections, { axis });
        expect(actual).toHaveLength(expected.length);
        actual.forEach((part, i) => identical(part, expected[i]));
      }
    });
  });

  test('hstack, vstack and block', () => {
    check(
      arb.shape().chain((shape) => fc.tuple(arrayOf(shape), arrayOf(shape))),
      ([a, b]) => {
        identical(ln.hstack([a, b]), py('np.hstack([a, b])', { a, b }));
        identical(ln.vstack([a, b]), py('np.vstack([a, b])', { a, b }));
        for (const blocks of [
          [a, b],
          [
            [a, b],
            [b, a],
          ],
          [[[a]], [[b]]],
        ]) {
          identical(ln.block(blocks), py('np.block(blocks)', { blocks }));
        }
      },
    );
    const blocks = [
      [ln.eye(2), ln.ones([2, 1])],
      [ln.zeros(2), 5],
    ];
    identical(ln.block(blocks), py('np.block(blocks)', { blocks }));
  });

  test('diagEmbed', () => {
    const v = randomArray([2, 3], 'complex64');
    for (const k of [0, 1, -2]) {
      identical(ln.diagEmbed(v, { k }), py('np.stack([np.diag(x, k) for x in v])', { v, k }));
    }
  });
});

describe('products', () => {
  // Small whole numbers have exact products in any order.
  const elements = fc.integer({ min: -2, max: 2 });
  const factor = (shape) => arb.array({ shape, elements });

  test('einsum of any terms', () => {
    const sizes = fc.record(
      Object.fromEntries([...'ijkZ'].map((x) => [x, fc.constantFrom(2, 3, 2, 3, 4, 1, 0)])),
    );
    const term = fc.tuple(
      fc.array(fc.constantFrom(...'ijkZ'), { maxLength: 3 }),
      fc.constantFrom(null, null, [], [2], [3, 1]),
      fc.nat(3),
      fc.nat(9),
    );
    const cases = fc
      .tuple(sizes, fc.array(term, { minLength: 1, maxLength: 4 }))
      .chain(([size, terms]) => {
        const texts = terms.map(([labels, stack, at]) =>
          labels.toSpliced(at, 0, stack ? '...' : '').join(''),
        );
        const shapes = terms.map(([labels, stack, at, ones]) =>
          labels
            .map((x) => (ones === 5 && x === 'j' ? 1 : size[x]))
            .toSpliced(at, 0, ...(stack ?? [])),
        );
        const output = fc.shuffledSubarray([...new Set(terms.flatMap(([labels]) => labels))]);
        const arrow = fc.option(
          output.map((labels) => ` -> ${labels.toSpliced(1, 0, '...').join('')}`),
          { nil: '' },
        );
        return fc.tuple(
          arrow.map((end) => texts.join() + end),
          fc.tuple(...shapes.map(factor)),
        );
      });
    check(
      cases,
      ([subscripts, xs]) => {
        const code =
          'np.asarray(np.einsum(subscripts, *(x.astype(np.result_type(*(y.dtype for y in xs))) for x in xs)))';
        const actual = ln.einsum(subscripts, ...xs);
        near(actual, py(code, { subscripts, xs }), 0);
        expect(xs.some((x) => x.data === actual.data)).toBe(false);
      },
      1000,
    );
  });

  test.each(DTYPES)('einsum of a long chain of %s', (dtype) => {
    const xs = [...'abcdefgh'].map((_, i) => randomArray([3, 3], dtype, i + 1));
    near(
      ln.einsum('ab,cd,ef,gh,bc,de,fg,hi', ...xs),
      ln.multiDot([0, 4, 1, 5, 2, 6, 3, 7].map((i) => xs[i])),
      30,
      { floor: 30 },
    );
  });

  test('dot', () => {
    check(
      fc.tuple(arb.shape(), arb.shape()).chain(([x, y]) => {
        const fitted = x.length && y.length ? y.with(Math.max(y.length - 2, 0), x.at(-1)) : y;
        return fc.tuple(factor(x), factor(fitted));
      }),
      ([a, b]) => {
        const code =
          't = np.promote_types(a.dtype, b.dtype)\nnp.asarray(np.dot(a.astype(t), b.astype(t)))';
        near(ln.dot(a, b), py(code, { a, b }), 0);
      },
    );
  });
});

// The cosine-sine decomposition, by its residuals.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { expectOrthonormal, expectProduct, expectSame } from '../../support/matrices.js';
import { layoutsOf, randomArray, SAMPLED_DTYPES } from '../../support/matrices.js';

test.each(['complex128', 'float64'])('a %s matrix for which the heap must grow', (dtype) => {
  const x = ln.qr(randomArray([98, 98], dtype)).q;
  const { u, cs, vh } = ln.cossin(x, { p: 37, q: 61 });
  expectProduct(x, u, cs, vh);
  [u, cs, vh].forEach(expectOrthonormal);
});

describe.each(SAMPLED_DTYPES)('%s', (dtype) => {
  const identity = ln.eye(6, { dtype });
  const noise = randomArray([6, 6], dtype);
  const x = ln.stack([
    ln.qr(noise).q,
    ln.qr(identity.add(noise.mul(1e-9))).q,
    identity,
    identity.slice(ln.array([3, 0, 5, 1, 2, 4], { dtype: 'int32' })),
  ]);

  test.each([false, true])('every partition, swapSign: %s', (swapSign) => {
    for (let p = 1; p < 6; p++) {
      for (let q = 1; q < 6; q++) {
        const { u, cs, vh } = ln.cossin(x, { p, q, swapSign });
        expectProduct(x, u, cs, vh);
        [u, cs, vh].forEach(expectOrthonormal);
        const { u1, u2, v1h, v2h } = ln.cossin(x, { p, q, swapSign, separate: true });
        expectSame(ln.blockDiag(u1, u2), u);
        expectSame(ln.blockDiag(v1h, v2h), vh);
      }
    }
  });

  test('blocks, any strides and a place in a stack give the same bits', () => {
    const whole = ln.cossin(x, { p: 2, q: 3 });
    for (const a of layoutsOf(x.slice(1))) {
      const blocks = [':2', '2:'].flatMap((rows) =>
        [':3', '3:'].map((cols) => a.slice(rows, cols)),
      );
      for (const alone of [ln.cossin(a, { p: 2, q: 3 }), ln.cossin(blocks)])
        alone.forEach((part, i) => expectSame(part, whole[i].slice(1)));
    }
    const { u, cs, vh } = ln.cossin(x, { p: 2, q: 3, computeU: false, computeVh: false });
    expect([u.shape, vh.shape].flat()).toEqual([4, 0, 0, 4, 0, 0]);
    expectSame(cs, whole.cs);
    expect(ln.cossin(x.slice(':0'), { p: 2 }).u.shape).toEqual([0, 6, 6]);
  });
});

test('bad input is refused, with its cause', () => {
  expect(() => ln.cossin(ln.ones([4, 4]), { p: 2, q: 2 })).toThrow('x is not unitary');
  expect(() => ln.cossin(ln.eye(4).toArray())).toThrow('as { p, q }');
  expect(() => ln.cossin(ln.eye(4), 2, 2)).toThrow('Pass { p: 2, q }');
  expect(() => ln.cossin(ln.eye(4), { p: 4 })).toThrow('above 0 and below 4');
  expect(() => ln.cossin(ln.ones([4, 3]), { p: 1 })).toThrow('x must be square');
});

// The powers and angles that have the same bits in every engine, against the engine's own.
import { expect, test } from 'vitest';
import { portableAngle, portablePower } from '../../../src/ops/matrix/portable-math.js';
import { numbers } from '../../support/matrices.js';

const EXPONENTS = [3, -1, -8, 9, 0.5, 1 / 3, -1 / 3, 2.5, 0.001, -0.3, 77.7, 1000, 5000];

test.each(EXPONENTS)('a power of %d is accurate over the whole range', (p) => {
  const next = numbers(1);
  let worst = 0;
  for (let i = 0; i < 2000; i++) {
    const x = Math.exp((700 * next() ** 5) / Math.max(Math.abs(p), 1));
    worst = Math.max(worst, Math.abs(portablePower(x, p) / x ** p - 1));
  }
  expect(worst).toBeLessThan((3 + Math.abs(p)) * Number.EPSILON);
});

test.each([...EXPONENTS, 1e300])('a power of %d has the right limits', (p) => {
  for (const x of [0, 1, Infinity, NaN]) expect(portablePower(x, p)).toBe(x ** p);
  for (const x of [5e-324, 1e-300, 1e300]) {
    const expected = x ** p;
    if (expected === 0 || expected === Infinity) expect(portablePower(x, p)).toBe(expected);
    else expect(Math.abs(portablePower(x, p) / expected - 1)).toBeLessThan(4 * Number.EPSILON);
  }
});

test('small angles are as accurate as large ones', () => {
  const next = numbers(2);
  let worst = 0;
  for (let i = 0; i < 5000; i++) {
    const [sine, cosine] = [0, 1].map(() => Math.exp(-40 * next() ** 4));
    worst = Math.max(worst, Math.abs(portableAngle(sine, cosine) / Math.atan2(sine, cosine) - 1));
  }
  expect(worst).toBeLessThan(4 * Number.EPSILON);
  expect([portableAngle(0, 1), portableAngle(1, 0)]).toEqual([0, Math.PI / 2]);
  expect(portableAngle(NaN, NaN)).toBeNaN();
});

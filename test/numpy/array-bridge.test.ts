// The bridge that carries values between these tests and Python.
import { expect, test } from 'vitest';
import { arange, array } from 'lnarray';
import { py } from './python.js';

test('values reach Python and come back', () => {
  const a = array([[1, { re: NaN, im: -2 }]], { dtype: 'complex64' }).t;
  const values = { a, bytes: Uint8Array.of(0, 255), x: [-Infinity, { re: 1, im: 2 }, 'é', null] };
  const [back, bytes, x] = py('a, bytes, x', values);
  expect(back.toJSON()).toEqual(a.toJSON());
  expect([bytes, x]).toEqual([values.bytes, values.x]);
});

test('statements set a result, and large arrays pass', () => {
  const code = `
    b = a[::-1]
    result = b.astype('int64')
  `;
  const b = py(code, { a: arange(1e5) });
  expect([b.dtype, b.shape, b.get(0)]).toEqual(['int32', [1e5], 99999]);
});

test('an exception is thrown, and Python carries on', () => {
  expect(() => py('sla.inv([[0]])')).toThrow('LinAlgError');
  expect(py('np.float32(2) * np.float32(3)').item()).toBe(6);
});

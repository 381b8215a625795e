// The assertions of lnarray/testing, and their reports.
import { expect, test } from 'vitest';
import { array, ones, zeros } from 'lnarray';
import { assertAllClose, matchers } from 'lnarray/testing';

expect.extend(matchers);

test('the report gives the largest mismatch and its index', () => {
  const actual = array([1, 2.5, 3, 7], { shape: [2, 2] }).t;
  const expected = array([1, 3, 2, 4], { shape: [2, 2] });
  expect(() => assertAllClose(actual, expected, { message: 'case 3' })).toThrow(
    [
      'case 3',
      'Not close at 2 of 4 elements, with rtol 1e-7 and atol 0.',
      'The largest mismatch is 3, at index [1, 1]: got 7.0, expected 4.0.',
      '  actual: array([[1. , 3. ],',
      '                 [2.5, 7. ]])',
    ].join('\n'),
  );
});

test('a large gap that is within tolerance is not the one reported', () => {
  expect(() => assertAllClose([1e12 + 5, 2], [1e12, 1])).toThrow('is 1, at index [1]');
});

test('NaN matches only NaN, and is reported first', () => {
  assertAllClose([NaN, Infinity], [NaN, Infinity]);
  expect(() => assertAllClose([9, NaN, 9], [1, 1, 1])).toThrow('NaN, at index [1]');
  expect(() => assertAllClose([NaN], [NaN], { equalNan: false })).toThrow('Not close');
  expect(() => assertAllClose([1], [Infinity])).toThrow('Not close');
});

test('imaginary parts count', () => {
  expect(() => assertAllClose({ re: 1, im: 2 }, { re: 1, im: -2 })).toThrow(
    'is 4, at index []: got (1+2j), expected (1-2j)',
  );
});

test('shapes must be equal, unless a scalar is expected', () => {
  assertAllClose(ones([2, 3]), 1);
  expect(() => assertAllClose(ones([2, 3]), ones(3))).toThrow('shape is (2,3), but (3,)');
  expect(() => assertAllClose(1, [])).toThrow('shape is (), but (0,)');
  expect(() => assertAllClose(ones(2), 1, { strict: true })).toThrow('shape');
});

test('single precision widens the default tolerance, and strict checks the dtype', () => {
  const single = Float32Array.of(1.000001);
  assertAllClose(single, [1]);
  expect(() => assertAllClose([1.000001], [1])).toThrow('Not close');
  expect(() => assertAllClose(single, [1], { strict: true })).toThrow('dtype is float32');
});

test('a mistake in the call is not a mismatch', () => {
  expect(() => assertAllClose(undefined, 1)).toThrow(TypeError);
  expect(() => assertAllClose(1, 1, { tol: 1 })).toThrow("unknown option 'tol'");
  expect(() => assertAllClose(1, 2, { atol: NaN })).toThrow(TypeError);
});

test('the matcher passes and fails in both senses', () => {
  expect(zeros(2)).toBeAllClose([1e-9, 0], { atol: 1e-8 });
  expect(zeros(2)).not.toBeAllClose([1e-9, 0]);
  expect(() => expect([1, 2]).toBeAllClose([1, 3])).toThrow('at index [1]');
  expect(() => expect([1]).not.toBeAllClose([1])).toThrow('should not be');
});

// Reading and writing Matrix Market files.
import { join } from 'node:path';
import fc from 'fast-check';
import { mmread, mmwrite, ShapeError } from 'lnarray';
import * as node from 'lnarray/node';
import { describe, expect, test } from 'vitest';
import { contents, DTYPES, sample } from './samples.js';

const file = (kind, body) => `%%MatrixMarket matrix ${kind}\n${body.replaceAll('/', '\n')}\n`;

test('the text that mmwrite gives is fixed', () => {
  const a = [
    [0.1, 0],
    [-2, 1e300],
  ];
  expect(mmwrite(a)).toBe(file('array real general', '2 2/0.1/-2/0/1e+300'));
  expect(mmwrite(a, { format: 'coordinate', comment: 'note' })).toBe(
    file('coordinate real general', '%note/2 2 3/1 1 0.1/2 1 -2/2 2 1e+300'),
  );
});

test.each([
  ['array real general', '2 2/1/2/-0/nan', 'float64', [1, -0, 2, NaN]],
  ['Array Real Symmetric', '% note//2 2/1/ 2.0D0 //3', 'float64', [1, 2, 2, 3]],
  ['array integer skew-symmetric', '2 2/5', 'int32', [0, -5, 5, 0]],
  ['array integer general', '1 1/4294967296', 'float64', [2 ** 32]],
  ['coordinate pattern symmetric', '2 2 1/1\t2', 'float64', [0, 1, 1, 0]],
  ['coordinate real general', '1 2 2/1 2 3/1 2 4', 'float64', [0, 7]],
  ['coordinate complex hermitian', '2 2 1/2 1 3 4', 'complex128', [0, 0, 3, -4, 3, 4, 0, 0]],
])('reads %s', (kind, body, dtype, values) => {
  const text = file(kind, body);
  const windows = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  for (const source of [text, windows]) {
    expect(contents(mmread(source))).toMatchObject({ dtype, values });
  }
});

test('any matrix survives', () => {
  const formats = fc.constantFrom('array', 'coordinate');
  fc.assert(
    fc.property(
      fc.constantFrom(...DTYPES),
      fc.nat(4),
      fc.nat(4),
      formats,
      (dtype, m, n, format) => {
        const a = sample(dtype, [m, n]).t;
        expect(contents(mmread(mmwrite(a, { format }), { dtype }))).toEqual(contents(a));
      },
    ),
    { seed: 5 },
  );
});

test.each([
  ['array pattern general', '1 1/1', /line 1: the banner needs real/],
  ['array real', '1 1/1', /line 1: the banner needs general/],
  ['array real general', '% only', /cut short/],
  ['array real general', '2 2/1/2/3', /line 2: .* 4 entries, but 3 follow/],
  ['array real general', '1 1/1/2', /1 entries, but 2 follow/],
  ['array real general', '1 1/1,5', /line 3: '1,5' is not a number/],
  ['array real general', '1 1/1 2', /line 3: needs 1 number/],
  ['array real general', '-1 1', /'-1' is not a size/],
  ['array real symmetric', '1 2/1', /square/],
  ['array integer general', '1 1/9007199254740993', /line 3/],
  ['coordinate real general', '2 2 1/0 1 5', /line 3: an index must be from 1 to 2/],
  ['coordinate real general', '100000 100000 0', /74.51 GiB.*limit is 1 GiB/],
  ['coordinate real symmetric', '2 2 2/2 1 5/1 2 5', /line 4: .* one triangle/],
  ['coordinate real skew-symmetric', '2 2 1/1 1 5', /line 3: the diagonal/],
])('refuses %s: %s', (kind, body, message) => {
  expect(() => mmread(file(kind, body))).toThrow(message);
});

test('refuses what would lose data', () => {
  expect(() => mmread('1 2\n3 4')).toThrow(/%%MatrixMarket/);
  expect(() => mmread(mmwrite([[{ re: 1, im: 2 }]]), { dtype: 'float64' })).toThrow(/complex/);
  expect(() => mmwrite([1, 2])).toThrow(ShapeError);
  expect(() => mmwrite(sample('float64', [2, 2]), { symmetry: 'symmetric' })).toThrow(/\[1, 0\]/);
});

const data = process.env.LNARRAY_TEST_DATA;

describe.skipIf(!data)('the Harwell-Boeing collection', () => {
  const read = (name) => node.mmread(join(data, 'matrix-market', name));

  test('BP 200', () => {
    const a = read('bp___200.mtx');
    expect(a.shape).toEqual([822, 822]);
    expect(a.data.filter(Boolean).length).toBe(3802);
    expect([a.get(0, 3), a.get(671, 3)]).toEqual([1.217, -0.13]);
  });

  test('CAN 24', () => {
    const a = read('can24_pattern_symmetric_coordinate_24.mtx');
    expect(a.sum().item()).toBe(2 * 92 - 24);
    expect(a.toArray()).toEqual(a.t.toArray());
  });
});

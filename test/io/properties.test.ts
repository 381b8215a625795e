// Seeded properties of the parsers: rounding, the edges of blocks, and arbitrary input.
import fc from 'fast-check';
import { fromstring, genfromtxt, loadtxt, mmread, readTable, savetxt } from 'lnarray';
import { expect, test } from 'vitest';
import { roundedText } from '../../src/strided/digits.js';
import { contents } from './samples.js';

test('every number rounds as the engine rounds it', () => {
  let state = 1;
  const below = (n) => (state = (state * 48271) % 2147483647) % n;
  const digits = (count) => Array.from({ length: count }, () => below(10)).join('');
  const fields = ['0.5', '-0', '0e400', '5e-324', '1.7976931348623157e308', '1e23', '1e00001'];
  for (let i = 0; i < 5000; i++) {
    fields.push(`${digits(1 + below(18))}.${digits(below(18))}e${below(640) - 330}`);
    fields.push(`-${digits(below(4))}.${digits(1 + below(20))}`);
    // A tie between two doubles, and its neighbours in the last digit.
    const places = below(18);
    const tie = (2n ** 53n + 2n * BigInt(digits(15)) + 1n) * 5n ** BigInt(places);
    fields.push(...[-1n, 0n, 1n].map((step) => `${tie + step}e-${places}`));
  }
  const { data } = loadtxt(fields.join('\n'));
  expect(fields.filter((field, i) => !Object.is(data[i], Number(field)))).toEqual([]);
});

test('savetxt rounds as the exact conversion does', () => {
  const near = (x) => [x * (1 - 2 ** -53), x, x * (1 + 2 ** -52)];
  const list = [
    ...fc.sample(fc.noBias(fc.double({ min: 0, noNaN: true, noDefaultInfinity: true })), {
      seed: 9,
      numRuns: 300,
    }),
    ...Array.from({ length: 60 }, (_, i) => [Number(`1e${i - 30}`), i / 16, 1.1 ** i])
      .flat()
      .flatMap(near),
  ];
  for (const places of [0, 1, 2, 8, 14, 15, 16, 17, 18, 19, 20, 21]) {
    const written = (values, kind) =>
      savetxt(values, { fmt: `%.${places}${kind}` })
        .trim()
        .split('\n');
    const exponential = list.map((x) => roundedText(x, true, places).replace(/(?<=e.)\d$/, '0$&'));
    expect(written(list, 'e')).toEqual(exponential);
    const small = list.filter((x) => x < 1e21);
    expect(written(small, 'f')).toEqual(small.map((x) => roundedText(x, false, places)));
  }
});

test.each(['\n', '\r\n', '\r'])('a block may end anywhere in a line that ends in %j', (end) => {
  const options = { usecols: 1, delimiter: ',', skiprows: 1 };
  const tail = `😀é,1.5${end}"a${end}b",25${end}c,3${end}`;
  for (let shift = 0; shift < 32; shift++) {
    const text = `${'x'.repeat(2 ** 16 - shift)}${end}z,0.5${end}${tail}`;
    for (const source of [text, Buffer.from(text)]) {
      expect(loadtxt(source, options).toArray()).toEqual([0.5, 1.5, 25, 3]);
    }
    expect(() => loadtxt(`${text}d,e`, options)).toThrow(/line 7,/);
  }
});

const outcome = (read, ...args) => {
  try {
    const result = read(...args);
    return contents(result.data.shape ? result.data : result);
  } catch (error) {
    if (!error.message.startsWith(`${read.name}: `)) throw error;
    return error.message;
  }
};

test('the fast path reads what the general path does', () => {
  const odd = [
    '',
    ' 4 ',
    'NA',
    '"5"',
    '"6,5"',
    '"7" ',
    '""',
    'a',
    'é',
    '1e',
    '1 2',
    '8#',
    '-9',
    '3e38',
    '\u00a0',
    '1,5',
  ];
  const cell = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom('1', '-0', '2.5', '1e3') },
    fc.constantFrom(...odd),
  );
  const row = fc.oneof(
    { weight: 12, arbitrary: fc.tuple(cell, cell) },
    fc.array(cell, { maxLength: 4 }),
  );
  const options = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', ' '),
    usecols: fc.constantFrom(undefined, 0, -1, [1, 0]),
    dtype: fc.constantFrom('float64', 'float64', 'float32', 'int32'),
  });
  const readers = fc.constantFrom(
    [loadtxt, {}],
    [genfromtxt, { missingValues: '-9', blankRows: 'fill' }],
  );
  fc.assert(
    fc.property(fc.array(row, { maxLength: 4 }), options, readers, (rows, shared, [read, own]) => {
      const text = [[1, 2], ...rows].map((cells) => cells.join(shared.delimiter)).join('\n');
      // A comment mark that is a letter rules out the fast path.
      const general = outcome(read, text, { ...shared, ...own, comments: ['#', 'REM'] });
      expect(outcome(read, text, { ...shared, ...own })).toEqual(general);
    }),
    { seed: 6, numRuns: 800 },
  );
});

test('any text with any options gives a result or our error', () => {
  const unit = fc.constantFrom(...'0112 \t\n\n\r,,;|."#-ej()a\u2028', '#N/D', 'NA');
  const options = fc.record(
    {
      delimiter: fc.constantFrom(',', ' ', '"', '#', '::', 2, [1, 2], []),
      usecols: fc.constantFrom(0, -1, 'a', [], [0, 0]),
      dtype: fc.constantFrom('complex64', 'bool', 'int32'),
      comments: fc.constantFrom(null, ',', ['a', '"']),
      skipHeader: fc.nat(2),
      skipFooter: fc.nat(2),
      maxRows: fc.nat(2),
      thousands: fc.constantFrom(',', '.', ' '),
      blankRows: fc.constantFrom('skip', 'fill'),
    },
    { requiredKeys: [] },
  );
  const texts = fc.string({ unit, maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(texts, options, fc.uint8Array(), (text, given, bytes) => {
      for (const read of [readTable, genfromtxt]) outcome(read, text, given);
      for (const read of [readTable, fromstring, mmread]) outcome(read, bytes);
      outcome(readTable, text);
    }),
    { seed: 7, numRuns: 600 },
  );
});

// Reading and writing numbers as text, and detecting a table's dialect.
import fc from 'fast-check';
import {
  array,
  fromregex,
  fromstring,
  genfromtxt,
  loadtxt,
  mmread,
  save,
  savetxt,
  ShapeError,
} from 'lnarray';
import { describe, expect, test } from 'vitest';
import { contents } from './samples.js';

const CLEAN = '1.5 -2\n3 4000.25\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Uint32Array.from(text, (character) => character.codePointAt(0));

describe.each([loadtxt, genfromtxt])('a file as people save it, in %o', (read) => {
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
    ['a decoded byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16LE', utf16(`\ufeff${CLEAN}`)],
    ['UTF-16BE', utf16(`\ufeff${CLEAN}`).swap16()],
    ['UTF-16LE with no mark', utf16(CLEAN)],
    ['UTF-16BE with no mark', utf16(CLEAN).swap16()],
    ['UTF-32', utf32(`\ufeff${CLEAN}`)],
    ['a code page', Buffer.from(`Größe °C\n${CLEAN}`, 'latin1')],
    ['CRLF and Ctrl-Z', '1.5 -2\r\n3 4000.25\r\n\x1a'],
    ['CR', '1.5 -2\r3 4000.25'],
    ['tabs', '1.5\t-2\n3\t4000.25'],
    ['tabs and decimal commas', '1,5\t-2\n3\t4000,25'],
    ['commas and spaces', ' 1.5 , -2\n3,\t4000.25 '],
    ['bars', '1.5|-2\n3|4000.25'],
    ['semicolons', '1.5;-2\n3;4000.25'],
    ['semicolons and decimal commas', 'sep=;\na;b\n1,5;-2\n3;4000,25'],
    ['quotes', '"a ""x"", #1","b"\n"1.5","-2"\n"3", "4000.25"'],
    ['quoted decimal commas', '"1,5",-2\n3,"4000,25"'],
    ['a title and a header', 'Run 7; final\n\nx1,x2\n1.5,-2\n3,4000.25'],
    ['a delimiter after each line', 'x,y,\n1.5,-2,\n\t\n3,4000.25,'],
    ['a padded title', 'Results,\n,\nx,y\n1.5,-2\n3,4000.25'],
    ['blank lines and comments', '\n# 1,2\n1.5 -2 # note\n  \n\t\n3 4000.25\n\n'],
    ['Fortran exponents', '0.15D+01 -2.0d0\n0.3Q1 0.400025+004'],
    ['a minus sign', '1.5 \u22122\n+3 4000.25'],
  ])('%s', (_, source) => {
    expect(read(source).toArray()).toEqual([
      [1.5, -2],
      [3, 4000.25],
    ]);
  });

  test.each([
    ['1 2\n3 4x', /line 2, column 2: '4x' is not a number/],
    ['1 2\n\n3', /line 3 has 1 column, but line 1 has 2/],
    ['0x10 1', /line 1, column 1/],
    ['x\n５\n6', /line 2, column 1/],
    ['x\n#DIV/0!\n6', /line 2, column 1/],
    ['$5\n6', /line 1, column 1/],
    ['(5)\n6', /line 1, column 1/],
    ['Run 7\n1 2', /line 1.*pass skip(rows|Header): 1/],
    ['1 2\nx y\n3 4', /line 2, column 1/],
    ['1,5\n2\n3,25', /line 1: '1,5' could be two columns or one number/],
    ['1,234;5\n6;7', /line 1.*decimal: ',' or thousands: ','/],
    ['5;1.234\n6;7', /line 1.*decimal: '.' or thousands: '.'/],
    ['1,5;2.5', /line 1, column 2/],
    ['1.234,5;2', /line 1, column 1.*thousands/],
    ['1\u00a0234 5', /line 1, column 1.*thousands/],
    ['a,b\n1,5,2,5', /header on line 1 has 2 columns, but line 2 has 4/],
    ['1.5,2\n#DIV/0!,3', /line 2, column 1: '#DIV\/0!'/],
    ['1.5,2\n####,3', /line 2, column 1/],
    ['1.5,"2\n3,4', /line 1, column 2/],
    ['(1+2j) 3', /line 1, column 1.*complex128/],
    ['data.csv', /no numbers.*lnarray\/node/],
    [utf16(CLEAN).toString(), /line 1 has a zero byte/],
    [save(1), /Use load/],
    [null, /text or bytes/],
  ])('refuses %j', (source, message) => {
    expect(() => read(source)).toThrow(message);
  });
});

test.each([
  ['1,5\n2,25', { decimal: ',' }, [1.5, 2.25]],
  ['"weight"\n1,5\n2,25', { decimal: ',' }, [1.5, 2.25]],
  ['1,5 2,25', { decimal: ',' }, [1.5, 2.25]],
  ['1,5', { delimiter: ',' }, [1, 5]],
  ['x,y\n1,5', {}, [1, 5]],
  ['1.234.567,5;2', { thousands: '.' }, [1234567.5, 2]],
  ['"1,234.5",2', { thousands: ',' }, [1234.5, 2]],
  ['1,234.5\n2', { thousands: ',' }, [1234.5, 2]],
  ['1\u202f234,5;2 000', { thousands: ' ' }, [1234.5, 2000]],
  ['1.5,2,\n,,\n', {}, [1.5, 2]],
  ['1\t\t2', { delimiter: ' ' }, [1, 2]],
  ['name,x\n"Doe, J",1\nRoe,2', { usecols: 1 }, [1, 2]],
  ['1.#INF -1.#IND NaN -Infinity', {}, [Infinity, NaN, NaN, -Infinity]],
  ['TRUE false 1', { dtype: 'bool' }, [true, false, true]],
  [
    'yes 5%',
    { converters: { 0: (s) => s === 'yes', [-1]: (s) => parseFloat(s) / 100 } },
    [1, 0.05],
  ],
  ['ff 10', { converters: (s) => parseInt(s, 16) }, [255, 16]],
  ['# nothing\n', {}, []],
])('loadtxt(%j, %j)', (text, options, expected) => {
  expect(loadtxt(text, options).toArray()).toEqual(expected);
});

test('complex numbers', () => {
  const a = loadtxt('(1+2j),-3.5j,4,1e-3-2e+2J,(1+-2j),1 - i,(nan+infj)', { dtype: 'complex128' });
  expect([...a.data]).toEqual([1, 2, 0, -3.5, 4, 0, 1e-3, -200, 1, -2, 1, -1, NaN, Infinity]);
});

test.each([
  ['NA,N/A,1\n#N/A,,2', {}, [NaN, NaN, 1, NaN, NaN, 2]],
  ['NA\n1', {}, [NaN, 1]],
  ['x\n""\n1', {}, [NaN, 1]],
  ['ann,,\nbob,1,2', { usecols: [1, 2] }, [NaN, NaN, 1, 2]],
  ['\t1\n2\t', {}, [NaN, 1, 2, NaN]],
  ['gone\n-999.0\n3', { missingValues: ['Gone', -999], fillingValues: 0 }, [0, 0, 3]],
  ['1;\n;\n;4', { blankRows: 'skip', dtype: 'int32', fillingValues: -1 }, [1, -1, -1, 4]],
])('genfromtxt(%j, %j)', (text, options, expected) => {
  expect(contents(genfromtxt(text, options)).values).toEqual(expected);
});

test('fromstring', () => {
  expect(fromstring(' 1 2\r\n\n3D0\t4').toArray()).toEqual([1, 2, 3, 4]);
  expect(fromstring('1, 2,\n3,x', { sep: ', ', count: 3 }).toArray()).toEqual([1, 2, 3]);
  expect(fromstring('1,5;2', { sep: ';', decimal: ',' }).toArray()).toEqual([1.5, 2]);
  expect(fromstring('').shape).toEqual([0]);
});

test('fromregex', () => {
  const log = 'step 1 loss=0.5\r\nnoise\r\nstep 2 loss=2.5e-1\r\n';
  expect(contents(fromregex(utf16(log), /^STEP (\d+) loss=(.+)$/im))).toEqual(
    contents(array([1, 0.5, 2, 0.25], { shape: [2, 2] })),
  );
  expect(fromregex('a1 b22', '\\d+', { dtype: 'int32' }).toArray()).toEqual([[1], [22]]);
  expect(fromregex('none', /(\d) (\d)/).shape).toEqual([0, 2]);
});

test('savetxt', () => {
  expect(savetxt([1])).toBe('1.000000000000000000e+00\n');
  expect(savetxt([[1, 0.1]], { fmt: ['%d', '%s%%'], delimiter: '%' })).toBe('1%0.1%\n');
  expect(savetxt([[1, 2]], { fmt: 'x=%d y=%.1f', newline: '\r\n' })).toBe('x=1 y=2.0\r\n');
  expect(savetxt([{ re: 1, im: -2 }], { fmt: ['%g%+gi'], header: 'z', comments: '' })).toBe(
    'z\n1-2i\n',
  );
});

test.each([
  [
    () => loadtxt('1,,3'),
    TypeError,
    /column 2: the field is empty. For missing values, use genfromtxt/,
  ],
  [() => loadtxt('1.5,2\n#N/A,3'), TypeError, /line 2.*genfromtxt/],
  [() => loadtxt('x,y\n1.5,\n2,'), TypeError, /line 2, column 2/],
  [() => loadtxt('x\n1', { skiprows: 0 }), TypeError, /line 1/],
  [() => loadtxt('1.5', { dtype: 'int32' }), TypeError, /does not fit/],
  [() => loadtxt('2147483648', { dtype: 'int32' }), TypeError, /does not fit/],
  [() => loadtxt('1,23;4', { thousands: ',' }), TypeError, /'1,23' is not a number/],
  [() => loadtxt('1', { thousands: ',', decimal: ',' }), TypeError, /must differ/],
  [() => loadtxt('1 2', { usecols: 2 }), ShapeError, /index 2/],
  [() => loadtxt('a,1,2\nb,c,3,4', { usecols: 2 }), ShapeError, /line 2 has 4/],
  [() => loadtxt('1', { converters: () => 'x' }), TypeError, /converter returned 'x'/],
  [() => loadtxt('1', { converters: { 1: Number } }), ShapeError, /index 1/],
  [() => loadtxt('1', { delimiter: '' }), TypeError, /option delimiter/],
  [() => loadtxt(Buffer.of(49), { encoding: 'morse' }), TypeError, /option encoding/],
  [() => loadtxt('1\n2\n3', { maxBytes: 16 }), RangeError, /row 3.*maxBytes/],
  [() => genfromtxt('1.5,2\n,\n3,4'), TypeError, /line 2.*blankRows/],
  [() => genfromtxt('1,,3', { dtype: 'int32' }), TypeError, /fillingValues/],
  [() => genfromtxt('1,,3', { fillingValues: [0, 0] }), ShapeError, /3 columns/],
  [() => fromstring('1\n2,3'), TypeError, /line 2: '2,3'.*sep/],
  [() => fromstring('1 2', { count: 3 }), ShapeError, /there are 2/],
  [() => fromregex('a=1\na=b', /a=(.)/), TypeError, /line 2: 'b'/],
  [() => fromregex('1', 1), TypeError, /regexp/],
  [() => savetxt(1), ShapeError, /1-D or 2-D/],
  [() => savetxt([[1, 2]], { fmt: ['%d'] }), ShapeError, /needs 2 formats/],
  [() => savetxt([1], { fmt: '%x' }), TypeError, /got '%x'/],
])('%s is refused', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test('any table in any dialect reads back exactly, or is called ambiguous', () => {
  const value = fc.oneof(
    fc.double(),
    fc.nat(5000),
    fc.nat(5000).map((n) => n / 1000),
  );
  const tables = fc.integer({ min: 1, max: 3 }).chain((n) => {
    return fc.array(fc.array(value, { minLength: n, maxLength: n }), { minLength: 1 });
  });
  const dialects = fc.record({
    marks: fc.constantFrom(' .', ',.', ';.', ';,', '\t.', '\t,'),
    fmt: fc.constantFrom('%s', '%.17g', '"%s"', '%.18E'),
    newline: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
    header: fc.constantFrom('', 'Title'),
    encode: fc.constantFrom(String, (text) => Buffer.from(`\ufeff${text}`), utf16),
  });
  let successes = 0;
  fc.assert(
    fc.property(tables, dialects, (rows, { marks: [delimiter, decimal], encode, ...options }) => {
      const text = savetxt(rows, { ...options, delimiter, comments: '' });
      const source = encode(text.replaceAll('.', decimal));
      expect(loadtxt(source, { delimiter, decimal, ndmin: 2 }).toArray()).toEqual(rows);
      let detected;
      try {
        detected = loadtxt(source, { ndmin: 2 });
      } catch (error) {
        expect(error.message).toMatch(/line \d+: .* could be /);
        return;
      }
      expect(detected.toArray()).toEqual(rows);
      successes++;
    }),
    { seed: 3, numRuns: 1000 },
  );
  // A reader that called every table ambiguous would pass the property.
  expect(successes).toBeGreaterThan(900);
});

test.each([loadtxt, genfromtxt, fromstring, mmread])(
  '%o gives an array or its own error',
  (read) => {
    const unit = fc.constantFrom(...'0112 \t\n\n,;."#-+edj()%\0\ufeff', 'nan', '\n2 2 1\n');
    const lead = read === mmread ? '%%MatrixMarket matrix coordinate real general\n' : '';
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 30, size: 'max' }), (text) => {
        try {
          return read(lead + text).dtype === 'float64';
        } catch (error) {
          return error.message.startsWith(`${read.name}: `);
        }
      }),
      { seed: 4, numRuns: 2000 },
    );
  },
);

test.each([...'1,#" .+(j', '1.', '",', '#,', ', '])('a very long line of %j ends', (unit) => {
  expect(() => loadtxt(`1 2\n1${unit.repeat(100_000)}x`)).toThrow(/^loadtxt: /);
});

test('the error for a zero byte has its line, wherever the buffer was refilled', () => {
  expect(() => loadtxt(`# ${'x'.repeat(70_000)}\n1 2\n3 4\0\n`)).toThrow(/line 3 has a zero byte/);
  // The first 65,536 bytes end in the middle of a line.
  const rows = '10 20\n'.repeat(10_925);
  expect(() => loadtxt(`${rows}\0`)).toThrow(/line 10926 has a zero byte/);
});

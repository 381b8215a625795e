// Each kind of file in which a row could be dropped or changed, and ordinary files that look odd.
import {
  array,
  fromstring,
  genfromtxt,
  loadtxt,
  mmread,
  mmwrite,
  readTable,
  savetxt,
} from 'lnarray';
import { describe, expect, test } from 'vitest';
import { contents } from './samples.js';

const values = (a) => contents(a).values;
const DELIMITERS = [',', ';', '\t', '|'];

describe.each(DELIMITERS)('a # in a field, between %j', (delimiter) => {
  const table = (...lines) => lines.map((line) => line.join(delimiter)).join('\n');
  test.each(['Sample #1', 'Sample # 1', 'C#', 'a#b#c', 'Lot ##2'])('%s keeps its row', (label) => {
    const rows = [
      [label, 1, 2],
      ['Blank', 3, 4],
      [label, 5, '6 # note'],
    ];
    for (const text of [table(['name', 'x', 'y'], ...rows), table(...rows)]) {
      expect(values(loadtxt(text, { usecols: [1, 2] }))).toEqual([1, 2, 3, 4, 5, 6]);
      expect(values(readTable(text).data)).toEqual([1, 2, 3, 4, 5, 6]);
    }
    expect(values(loadtxt(table(['name', 'x'], [label, 1]), { usecols: 1 }))).toEqual([1]);
  });

  test('in a heading or a middle column', () => {
    const text = table(['Item #', 'tag', '# of parts'], [1, '#a', 2], [3, '#b', 4]);
    expect(readTable(text)).toMatchObject({ names: ['Item #', '# of parts'], skipped: ['tag'] });
    expect(values(loadtxt(text, { usecols: [0, 2] }))).toEqual([1, 2, 3, 4]);
  });

  test.each(
    '#N/D #N/B #NV #I/T #Н/Д #Δ/Υ #ДЕЛ/0! #¡DIV/0! #¿NOMBRE? #WERT! #ÉRTÉK! #SAYI/0! #YOK #PUUTTUU!'.split(
      ' ',
    ),
  )('%s is a value, in any column', (error) => {
    for (const [row, expected] of [
      [
        [error, 4],
        [NaN, 4],
      ],
      [
        [4, error],
        [4, NaN],
      ],
    ]) {
      const text = table(['a', 'b'], [1, 2], row, [5, 6]);
      expect(values(genfromtxt(text, { missingValues: error }))).toEqual([1, 2, ...expected, 5, 6]);
      for (const read of [loadtxt, genfromtxt, readTable])
        expect(() => read(text)).toThrow(/line 3/);
    }
  });

  test('so is any mark that the user names, and comments stay comments', () => {
    const text = table(['#gone', 2], ['#TODO'], ['#7', 8], [3, '4 # a', 'b'], ['#gone for good']);
    expect(values(genfromtxt(text, { missingValues: '#gone' }))).toEqual([NaN, 2, 3, 4]);
  });

  test('the header has a vote on the delimiter', () => {
    for (const inner of DELIMITERS.filter((mark) => mark !== delimiter)) {
      const text = table(['id', 'choices', 'age'], [1, `2${inner}3`, 25], [2, `1${inner}4`, 31]);
      for (const [lead, options] of [
        ['', {}],
        ['', { skiprows: 1 }],
        ['# ', {}],
      ]) {
        expect(values(loadtxt(lead + text, { usecols: [0, -1], ...options }))).toEqual([
          1, 25, 2, 31,
        ]);
      }
    }
  });

  test("pandas' header is no row", () => {
    const text = table(['', 0, 1], [0, 1, 2], [1, 3, 4]);
    for (const read of [loadtxt, genfromtxt])
      expect(values(read(text))).toEqual([0, 1, 2, 1, 3, 4]);
    expect(readTable(table(['', 0], ['a', 1.5]))).toMatchObject({ names: ['0'], skipped: [''] });
    const filtered = table(['', 0, 1], [4, 1, 2], [9, 3, 4]);
    expect(() => genfromtxt(filtered)).toThrow(/header of pandas.*skipHeader: 1/);
    expect(genfromtxt(filtered, { skipHeader: 0 }).shape).toEqual([3, 3]);
  });

  test.each(['\n', '\r\n', '\n\n# no comment\n'])('a quoted cell holds %j', (inside) => {
    const cell = `"one${inside}""two""${delimiter} 3"`;
    const text = table([`"a${inside}b"`, 'x', 'c'], [cell, 1, cell], ['b', 2, 'c']);
    expect(values(loadtxt(text, { usecols: 1 }))).toEqual([1, 2]);
    expect(readTable(text).names).toEqual(['x']);
  });

  test('stray quotes swallow no rows', () => {
    const text = table([1, 'a'], [2, '"'], [3, '"'], [4, 'b']);
    expect(() => loadtxt(text, { usecols: 0 })).toThrow(/lines 2 to 3.*quotechar/);
    expect(values(loadtxt(text, { usecols: 0, quotechar: null }))).toEqual([1, 2, 3, 4]);
    expect(values(loadtxt(table([1, '"a'], [2, '"b"']), { usecols: 0 }))).toEqual([1, 2]);
  });
});

test.each([...'\n\r\u0085\u2028\u2029\v\f\x1a', '\r\n'])('a remark with %j stays text', (mark) => {
  const remark = `run${mark}5`;
  for (const comments of ['# ', '#']) {
    const text = savetxt([1, 2], { header: remark, footer: `N/A${mark}"`, comments });
    expect(values(loadtxt(text))).toEqual([1, 2]);
  }
  expect(values(mmread(mmwrite([[1]], { comment: remark })))).toEqual([1]);
});

test('the rare line ends end a line of values, but not a comment in a file with LF', () => {
  for (const text of ['# run\u20285\n1\n2\n', '# run\u20281\u20282', '1\u00852\n']) {
    expect(values(loadtxt(text))).toEqual([1, 2]);
  }
});

test.each([
  () => loadtxt('1e40', { dtype: 'float32' }),
  () => loadtxt('1.5\n1\n-3.5e38', { dtype: 'float32' }),
  () => loadtxt('1e999', { dtype: 'float32' }),
  () => loadtxt('1+1e40j', { dtype: 'complex64' }),
  () => loadtxt('1', { dtype: 'float32', converters: () => 1e40 }),
  () => genfromtxt('NA', { dtype: 'float32', fillingValues: 1e40 }),
  () => fromstring('1e40', { dtype: 'complex64' }),
  () => mmread(mmwrite([[1e40]]), { dtype: 'float32' }),
])('single precision does not overflow in %s', (call) => {
  expect(call).toThrow(/float32|complex64/);
});

test.each([
  ['3.4028235e38 -inf', { dtype: 'float32' }, [Math.fround(3.4028235e38), -Infinity]],
  ['1 2\t3', {}, [1, 2, 3]],
  ['x y\tz\n1 2\t3', {}, [1, 2, 3]],
  ['1,5 2,5', {}, [1.5, 2.5]],
  ['Sample #1 1 2\nBlank 3 4', { usecols: [-2, -1] }, [1, 2, 3, 4]],
  ['0.150-104 -.150+104', {}, [0.15e-104, -0.15e104]],
  [' (1,2) (3,-4.5)', { dtype: 'complex128' }, [1, 2, 3, -4.5]],
  ['(1,2),( 3 , -4.5)', { dtype: 'complex128' }, [1, 2, 3, -4.5]],
  ['(1,2)\n(Inf,NaN)', { dtype: 'complex128' }, [1, 2, Infinity, NaN]],
])('loadtxt(%j, %j)', (text, options, expected) => {
  expect(values(loadtxt(text, options))).toEqual(expected);
});

test.each(['%6.2f', '%-8.2f', '% .2f', '%+9.2e', '%08.2f'])('complex output with %s', (fmt) => {
  const a = array([
    [
      { re: 1.5, im: -2 },
      { re: -3, im: 4.25 },
    ],
  ]);
  for (const delimiter of [' ', ',', '\t']) {
    expect(values(loadtxt(savetxt(a, { fmt, delimiter }), { dtype: a.dtype }))).toEqual(values(a));
  }
});

test.each(['2024-01-02', '1/2/2024', '12:30', 'Jan 1 2000'])(
  'the hint for %s is usecols',
  (date) => {
    for (const text of [`day,x\n${date},1\n${date},2`, `${date},1.5`]) {
      expect(() => loadtxt(text)).toThrow(/usecols/);
      expect(() => loadtxt(text)).not.toThrow(/skiprows/);
    }
  },
);

test('a symmetric Matrix Market file may list entries of both triangles', () => {
  const file = (kind) => `%%MatrixMarket matrix coordinate real ${kind}\n3 3 2\n2 1 5\n2 3 7`;
  expect(values(mmread(file('symmetric')))).toEqual([0, 5, 0, 5, 0, 7, 0, 7, 0]);
  expect(values(mmread(file('skew-symmetric')))).toEqual([0, -5, 0, 5, 0, 7, 0, -7, 0]);
});

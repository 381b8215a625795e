// The two promises of the table readers: a line that may hold data is never dropped in silence,
// and a text that holds numbers never gives a result with none.
import { fromstring, genfromtxt, loadtxt, mmread, readTable } from 'lnarray';
import { describe, expect, test } from 'vitest';
import { Source } from '../../src/io/source.js';
import { contents } from './samples.js';

const values = (a) => contents(a).values;
const read = (text, options) => {
  const { names, data, skipped } = readTable(text, options);
  return [names.join(), values(data), skipped];
};
const latin1 = (text) => Buffer.from(text, 'latin1');

test.each([
  ['period,gdp\n2020Q1,1.5', ['gdp', [1.5], ['period']]],
  ['period,gdp\n1q20,1.5', ['gdp', [1.5], ['period']]],
  ['x,y\n1.5Q1,2Q+1', ['x,y', [15, 20], []]],
  ['Country,2019,2020\nPeru,1.5,2\nChad,2.5,3', ['2019,2020', [1.5, 2, 2.5, 3], ['Country']]],
  [';2020;2015;2010\nPeru;1;2;2000', ['2020,2015,2010', [1, 2, 2000], ['']]],
  ['ann,1990,1991\nbob,1985,2001', ['1,2', [1990, 1991, 1985, 2001], ['0']]],
  ['# who,a,b\nann,1990,1991\nbob,1,2', ['a,b', [1990, 1991, 1, 2], ['who']]],
  ['2019 2020\n1.5 2', ['0,1', [2019, 2020, 1.5, 2], []]],
  ['DATE,DGS10\n2024-01-01,.\n2024-01-02,3.95', ['DGS10', [NaN, 3.95], ['DATE']]],
  ['r,g,hex\n255,0,#ff0000', ['r,g', [255, 0], ['hex']]],
  ['r\thex\n1\t#000000\n2\t#00ff00 # green', ['r', [1, 2], ['hex']]],
  ['a,b\n1,2,#note\n3,4,#note', ['a,b', [1, 2, 3, 4], []]],
  ['1,2,#f00', ['0,1', [1, 2], ['2']]],
  ['1,2, #note\n3,4,', ['0,1,2', [1, 2, NaN, 3, 4, NaN], []]],
  ['Name\tJo\nid\tx\ty\nann\t2\t3', ['x,y', [2, 3], ['id']]],
  ['a,b\n1,# note\n3,4', ['a,b', [1, NaN, 3, 4], []]],
  ['"x" "y"\n"1" 1.5 2', ['x,y', [1.5, 2], ['']]],
  ['"x"\n"7" 1.5\n"9" NA', ['x', [1.5, NaN], ['']]],
  ['"x","y"\n"a b",1.5,2', ['x,y', [1.5, 2], ['']]],
  ['x\ty\nTP53\t1\t2\nMYC\t3\t4', ['x,y', [1, 2, 3, 4], ['']]],
  ['My results\n1 2 3', ['0,1,2', [1, 2, 3], []]],
  ['"a","b"\n"1","2",\n"3","4",', ['a,b', [1, 2, 3, 4], []]],
  ['site,Na\nA,140', ['Na', [140], ['site']]],
  [latin1('t,T \xb0C,\x80 \x85\n1,2,3'), ['t,T °C,€ …', [1, 2, 3], []]],
  [Buffer.from('é\ufffd,b\n1,2'), ['é\ufffd,b', [1, 2], []]],
  ['region,0-14,15-64\nN,1.5,2', ['0-14,15-64', [1.5, 2], ['region']]],
  ['age,0,1-4,5-9\nN,1,2,3', ['0,1-4,5-9', [1, 2, 3], ['age']]],
  ['ann,<5,1\nbob,7,2', ['2', [1, 2], ['0', '1']]],
  ['size,w,h\n24",53.1,29.9\n27",59.8,33.6', ['w,h', [53.1, 29.9, 59.8, 33.6], ['size']]],
  [`height;kg\n5'11";80,5`, ['kg', [80.5], ['height']]],
  ['x y\n--- ---\n1 2', ['x,y', [1, 2], []]],
  ['t,ratio\ns,-\n1,2', ['t,ratio', [1, 2], []]],
  ['x', ['x', [], []]],
  ['12:30', ['', [], ['0']]],
  ['x y\n', ['x,y', [], []]],
  ['a,b', ['a,b', [], []]],
  ['#version 2\na,b\n', ['a,b', [], []]],
])('readTable(%j)', (text, expected) => {
  expect(read(text)).toEqual(expected);
});

test.each([
  ['Country,1990,2020\nPeru,1.5,2', /header of years/, { skipHeader: 1 }, [1.5, 2]],
  ['rent,1850,1900\nfood,3,4', /0 for a row/, { skipHeader: 0 }, [1850, 1900, 3, 4]],
  ['color,r,g\n#ff0000,255,0', /line 2.*comment or a row/, { comments: null }, [255, 0]],
  ['color r g\n#ff0000 255 0', /line 2.*comment or a row/, { comments: null }, [255, 0]],
  ['#1,5,6\n#2,7,8', /line 1.*comment or a row/, { comments: null }, [5, 6, 7, 8]],
  ['#f00,255,0\nred,1,2', /line 1.*comment or a row/, { comments: null }, [255, 0, 1, 2]],
  ['Rate,1000\nGain,2\nt,v\n0,1.5', /skipHeader: 3/, { skipHeader: 3 }, [0, 1.5]],
  ['a,b\n-,-\n3,4', /'-' on line 2.*missingValues/, { missingValues: '-' }, [NaN, NaN, 3, 4]],
  ['x,city\n-,-\n3,Oslo', /'-' on line 2/, { skipHeader: 2 }, [3]],
  ['a\n1\n2\nTotal', /'Total' on line 4.*skipFooter/, { skipFooter: 1 }, [1, 2]],
])('the advice for %j works', (text, message, options, expected) => {
  expect(() => readTable(text)).toThrow(message);
  expect(values(readTable(text, options).data)).toEqual(expected);
});

test.each([
  'data/table.csv',
  'table.csv\n',
  'data/table',
  'C:\\my data\\2024.txt',
  'https://example.org/table',
  '404: Not Found',
  '404: Not Found\n',
  'Not Found',
  '{"status":404,"error":"gone"}',
])('%j is no table', (text) => {
  expect(() => readTable(text)).toThrow(/found no table.*lnarray\/node/);
});

test.each([
  ['a,b\n.,.\n3,4', {}, [NaN, NaN, 3, 4]],
  ['. .\n3 4', {}, [NaN, NaN, 3, 4]],
  ['K,Na\n4.1,140', { usecols: 1 }, [140]],
  ['Blood\nsite,Na\nA,140', { usecols: 1 }, [140]],
  ['id,\n1,140', { usecols: 1 }, [140]],
  ['ann,NA\nbob,140', { usecols: 1 }, [NaN, 140]],
  ['K,Na\nNa,Na\n4.1,140', { usecols: 1 }, [NaN, 140]],
  ['t,ratio\ns,-\n1,2', { usecols: 1 }, [2]],
  ['x y\n--\n1 2', {}, [1, 2]],
  ['"x" "y"\n"1" 1.5 2', { usecols: 'y' }, [2]],
  ['Country,2019,2020\nPeru,1.5,2', { usecols: '2020' }, [2]],
])('genfromtxt(%j, %j)', (text, options, expected) => {
  expect(values(genfromtxt(text, options))).toEqual(expected);
});

describe.each([loadtxt, genfromtxt])('%o', (load) => {
  test.each(['-', '--', '..', '*', '\u2014', 'n.a.'])('does not drop a first row of %s', (gap) => {
    expect(() => load(`a,b\n${gap},${gap}\n3,4`)).toThrow(/line 2, column 1/);
    expect(() => load(`a,b\nann,${gap}\nbob,4`, { usecols: 1 })).toThrow(/line 2, column 2/);
  });

  test('does not take a quarter for a number', () => {
    expect(() => load('period,gdp\n2020Q1,1.5')).toThrow(/'2020Q1' is not a number.*usecols/);
  });
});

test('a download from the World Bank', () => {
  const text = [
    ['Data Source', 'World Development Indicators'],
    [],
    ['Last Updated Date', '2024-06-28'],
    [],
    ['Country Name', 'Country Code', 'Indicator Name', 'Indicator Code', 1960, 1961, 1962],
    ['Aruba', 'ABW', 'GDP (US$)', 'NY.GDP', '', 1.5, ''],
    ['Korea, Rep.', 'KOR', 'GDP (US$)', 'NY.GDP', 2, 3, ''],
  ]
    .map((row) => `${row.map((cell) => `"${cell}",`).join('')}\r\n`)
    .join('');
  const expected = [NaN, 1.5, NaN, 2, 3, NaN];
  for (const skipHeader of [undefined, 3, 4, 5]) {
    expect(read(text, { skipHeader }).slice(0, 2)).toEqual(['1960,1961,1962', expected]);
  }
  const usecols = [4, 5, 6];
  expect(() => genfromtxt(text, { usecols })).toThrow(/skipHeader: 5 for a header/);
  expect(values(genfromtxt(text, { usecols, skipHeader: 5 }))).toEqual(expected);
});

describe.each([loadtxt, genfromtxt, readTable])("Octave's text format, in %o", (load) => {
  const matrix = '# name: a\n# type: matrix\n# rows: 2\n# columns: 2\n 1 2\n 3 4\n\n\n';
  test.each([
    '# name: r\n# type: double_range\n# base, limit, increment\n1 5 1\n',
    '# name: s\n# type: sparse matrix\n# nnz: 1\n# rows: 2\n# columns: 2\n1 1 5\n',
    '# name: d\n# type: diagonal matrix\n# rows: 2\n# columns: 2\n1\n1\n',
    '# name: n\n# type: matrix\n# ndims: 3\n 1 1 2\n 1\n 2\n',
    matrix + matrix.replace(': a', ': b'),
  ])('%j is refused', (text) => {
    expect(() => load(text)).toThrow(/Octave's text format.*loadmat/);
  });

  test('one matrix is read, and so is a table with similar comments', () => {
    for (const text of [matrix, '# name: x\n# type: string\n1 2\n3 4']) {
      const result = load(text);
      expect(values(result.names ? result.data : result)).toEqual([1, 2, 3, 4]);
    }
    expect(readTable(matrix).names).toEqual(['0', '1']);
  });
});

test('a Matrix Market banner may have one %', () => {
  expect(values(mmread('%MatrixMarket matrix array real general\n1 1\n5'))).toEqual([5]);
});

test('a cell may be long', () => {
  const words = 'some, words '.repeat(400_000);
  for (const cell of [`"${words}"`, 'x'.repeat(100_000)]) {
    expect(read(`a,b\n${cell},1\n${cell},2`)).toEqual(['b', [1, 2], ['a']]);
  }
  const lines = `"${`${'x'.repeat(999)}\n`.repeat(5000)}"`;
  for (const text of [`a,b\n${lines},1`, `a,b\n1,${lines}`]) {
    expect(() => readTable(text)).toThrow(/line 2 opens a quoted cell.*4 MiB/);
  }
  const stray = `a,b\n1,"x\n${`2,${'y'.repeat(999)}\n`.repeat(5000)}`;
  expect(readTable(stray).data.shape).toEqual([5001, 1]);
});

test('columns that turn to text far down, in any order', () => {
  const rows = '1;2;3,5\n'.repeat(300);
  const { names, data } = readTable(`a;b;c\n${rows}1;x;3,5\n${rows}Total;2;7,5`);
  expect([names, data.shape, data.get(601, 0)]).toEqual([['c'], [602, 1], 7.5]);
  // The point of a column that is left out says nothing about the decimal mark of the others.
  const late = readTable(`a;b\n${'1.5;2\n'.repeat(300)}x;2\n1;2,5`);
  expect(late.data.get(301, 0)).toBe(2.5);
});

test.each([loadtxt, readTable, fromstring])('%o stops early in a line past maxBytes', (load) => {
  let furthest = 0;
  const endless = new Source(2 ** 40, (target, position) => {
    target.set(Buffer.alloc(target.length, '1 '));
    furthest = Math.max(furthest, position);
  });
  expect(() => load(endless, { maxBytes: 1e6 })).toThrow(/line 1 is over the limit.*maxBytes/);
  expect(furthest).toBeLessThan(1e7);
});

// readTable, and columns by heading.
import { readdirSync, readFileSync } from 'node:fs';
import { genfromtxt, loadtxt, readTable, savetxt } from 'lnarray';
import * as node from 'lnarray/node';
import { expect, test } from 'vitest';
import { contents } from './samples.js';

const read = (text, options) => {
  const { names, data, skipped } = readTable(text, options);
  return [names.join(), contents(data).values, skipped.join()];
};

test.each([
  ['day,x,y\n2024-01-01,1,\n2024-01-02,NA,4', {}, ['x,y', [1, NaN, NaN, 4], 'day']],
  ['name,city,age\nann,Paris,\nbob,Rome,3', {}, ['age', [NaN, 3], 'name,city']],
  ['name,age\nann,\nbob,3', {}, ['age', [NaN, 3], 'name']],
  ['ann,\nbob,3\ncy,4', {}, ['1', [NaN, 3, 4], '0']],
  ['Report 7\n\nname;x\nann;1,5', {}, ['x', [1.5], 'name']],
  ['Report,,\n,,\na,b,c\n1,2,3', {}, ['a,b,c', [1, 2, 3], '']],
  ['t,F\ns,N\n1,2', {}, ['t,F', [1, 2], '']],
  ['id,2020,5%\n1,2,3', {}, ['id,2020,5%', [1, 2, 3], '']],
  ['land,1990\nChad,2', { skipHeader: 1 }, ['1990', [2], 'land']],
  ['junk\nland,x\nChad,2', { skipHeader: 1 }, ['x', [2], 'land']],
  ['1 2\n3 4', {}, ['0,1', [1, 2, 3, 4], '']],
  ['x\n1\n2', {}, ['x', [1, 2], '']],
  ['a,b\nc,d', {}, ['', [], 'a,b']],
  ['a,b\n', {}, ['a,b', [], '']],
  ['', {}, ['', [], '']],
  ['a,b,c\n1,2,3', { usecols: ['c', 0] }, ['c,a', [3, 1], 'b']],
  ['a,b\nyes,2', { converters: { 0: (s) => s === 'yes' } }, ['a,b', [1, 2], '']],
  ['a,b\n1,-\n2,3', { missingValues: '-', fillingValues: 0 }, ['a,b', [1, 0, 2, 3], '']],
  ['a,b\n1,2\n3,x', { maxRows: 1 }, ['a,b', [1, 2], '']],
  ['a,b\n#1,2\nx,3', { comments: null }, ['b', [2, 3], 'a']],
  [savetxt([[1, 2]], { header: 'a b' }), {}, ['a,b', [1, 2], '']],
])('readTable(%j, %j)', (text, options, expected) => {
  expect(read(text, options)).toEqual(expected);
});

test('what lies below the head counts too', () => {
  const rows = (line) => `${line}\n`.repeat(1000);
  const late = readTable(`a,b\n${rows('1,2')}x,3`);
  expect([late.names, late.skipped, late.data.shape]).toEqual([['b'], ['a'], [1001, 1]]);
  expect(genfromtxt(`a,b,\n${rows('1,2,')}1,2,3`).shape).toEqual([1001, 3]);
  expect(loadtxt(`${rows('1;2')}1,5;2`).get(1000, 0)).toBe(1.5);
  expect(loadtxt(`${rows('1,234;2')}1,5;2`).get(0, 0)).toBe(1.234);
  expect(() => loadtxt(`${rows('1.5;2')}1,5;2`)).toThrow(/line 1001, column 1/);
  expect(loadtxt(`${rows('1,2')}1.5,2.5`).shape).toEqual([1001, 2]);
});

test.each([loadtxt, genfromtxt])('%o takes headings in usecols', (load) => {
  const text = 'day,"max, °C",min\nMon,1,2\nTue,3,4';
  expect(load(text, { usecols: ['min', 'max, °C'] }).toArray()).toEqual([
    [2, 1],
    [4, 3],
  ]);
  expect(
    load(text, { usecols: 'min', [load === loadtxt ? 'skiprows' : 'skipHeader']: 1 }).toArray(),
  ).toEqual([2, 4]);
  expect(() => load(text, { usecols: 'Min' })).toThrow(/headings are 'day', 'max, °C', 'min'/);
  expect(() => load(text, { usecols: 'day' })).toThrow(/line 2, column 1/);
  expect(() => load('a,a\n1,2', { usecols: 'a' })).toThrow(/two columns/);
  expect(() => load('1 2', { usecols: 'a' })).toThrow(/no header/);
});

test.each([
  ['a,b\n"1,234.5",2', /line 2, column 1.*thousands/],
  ['day,x\ndate,kg\nMon,2', /line 2.*second header/],
  ['a,b\n#1,2\nx,3', /line 2.*comment or a row/],
  ['a,b\n1,5,2,5', /header on line 1 has 2 columns/],
  ['a,b,c\n1.5,2\n3,4', /header on line 1 has 3 columns/],
  ['a,b\n1,2\nx,y,3\n4,5', /line 3 has 3 columns/],
])('readTable refuses %j', (text, message) => {
  expect(() => readTable(text)).toThrow(message);
});

const folder = new URL('../../node_modules/vega-datasets/data/', import.meta.url);

test.each(readdirSync(folder).filter((name) => /\.[ct]sv$/.test(name)))(
  'vega-datasets: %s',
  (name) => {
    const cell = name.endsWith('.tsv') ? /(?<=^|\t)[^\t]*/g : /(?<=^|,)(?:"(?:[^"]|"")*"|[^,]*)/g;
    const text = readFileSync(new URL(name, folder), 'utf8');
    const [header, ...rows] = text
      .trimEnd()
      .split(/\r?\n/)
      .map((line) => line.match(cell));
    const isNumeric = header.map((_, j) => rows.every((row) => !Number.isNaN(Number(row[j]))));
    const expected = rows.flatMap((row) => row.filter((_, j) => isNumeric[j]).map(parseFloat));
    const { names, data, skipped } = node.readTable(new URL(name, folder));
    expect(names).toEqual(header.filter((_, j) => isNumeric[j]));
    expect(skipped).toEqual(header.filter((_, j) => !isNumeric[j]));
    expect(data.shape).toEqual([rows.length, names.length]);
    expect(expected.findIndex((value, i) => !Object.is(value, data.data[i]))).toBe(-1);
  },
);

// Files that NumPy and SciPy write are read here, and the reverse.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { contents, DTYPES, sample } from '../io/samples.js';
import { py } from './python.js';

/** The bytes that Python statements write to the file `f`. */
const written = (code, values) => py(`f = io.BytesIO()\n${code}\nf.getvalue()`, values);
const encode = (text) => new TextEncoder().encode(text);
const decode = (bytes) => new TextDecoder().decode(bytes);
const expectSame = (ours, theirs) => expect(contents(ours)).toEqual(contents(theirs));

describe('.npy and .npz', () => {
  test.each([
    ['f8', 'float64'],
    ['f4', 'float32'],
    ['f2', 'float32'],
    ['c16', 'complex128'],
    ['c8', 'complex64'],
    ['b1', 'bool'],
    ...['i1', 'i2', 'i4', 'i8', 'u1', 'u2', 'u4', 'u8'].map((code) => [code, 'int32']),
  ])('reads %s in every version, byte order and layout', (code, dtype) => {
    const values = { f: 'x / 7 - 1', c: 'x / 7 - 1j * x', b: 'x % 3', i: 'x - 9', u: 'x * 11' };
    const make = `x = np.arange(24).reshape(2, 3, 4)\na = (${values[code[0]]}).astype('${code}')`;
    const expected = py(`${make}\na.astype('${dtype}')`);
    for (const version of [1, 2, 3]) {
      for (const [endian, order] of ['<C', '<F', '>C', '>F']) {
        const stored = `a.astype('${endian}${code}', order='${order}')`;
        const bytes = written(`${make}\nnp.lib.format.write_array(f, ${stored}, (${version}, 0))`);
        expectSame(ln.load(bytes), expected);
      }
    }
  });

  test('reads every float16', () => {
    const all = 'np.arange(65536).astype("u2").view("f2")';
    expectSame(ln.load(written(`np.save(f, ${all})`)), py(`${all}.astype("f4")`));
  });

  test('reads wide integers exactly, or not at all', () => {
    const load = (list) => ln.load(written(`np.save(f, np.array(${list}))`));
    expectSame(load('[-2**63, 2**53, 1]'), ln.array([-(2 ** 63), 2 ** 53, 1]));
    expectSame(load('[2**32 - 1], "u4"'), ln.array([2 ** 32 - 1]));
    expect(() => load('[0, 2**53 + 1]')).toThrow(/element 1 is the integer 9007199254740993/);
    expect(() => load('[2**64 - 1], "u8"')).toThrow(RangeError);
  });

  test.each([
    ['np.save(f, np.array([{}, 1]))', /pickled/],
    ['import pickle\npickle.dump(np.eye(2), f)', /pickle/],
    ['np.save(f, np.zeros(2, [("x", "f8")]))', /named fields/],
    ['np.save(f, np.array(["ab"]))', /'<U2'/],
    ['np.savez(f, a=1.0, b="text")', /in 'b'/],
  ])('refuses %s', (code, message) => {
    expect(() => ln.load(written(code))).toThrow(message);
  });

  const arrays = Object.fromEntries(DTYPES.map((dtype) => [dtype, sample(dtype, [30, 200]).t]));
  Object.assign(arrays, { σ: ln.array(2.5), empty: ln.zeros([0, 3]) });

  test.each(['savez', 'savez_compressed'])('reads what %s writes', (name) => {
    const loaded = ln.load(written(`np.${name}(f, **arrays)`, { arrays }));
    expect(Object.keys(loaded)).toEqual(Object.keys(arrays));
    for (const key in arrays) expectSame(loaded[key], arrays[key]);
  });

  test('reads ZIP64 records', () => {
    const code = `import zipfile
from unittest.mock import patch
with patch.object(zipfile, 'ZIP64_LIMIT', 1): np.savez_compressed(f, a=np.eye(2), b=np.eye(3))`;
    expectSame(ln.load(written(code)).b, ln.eye(3));
  });

  test('NumPy reads what save, savez and savezCompressed write', () => {
    for (const a of Object.values(arrays)) {
      expectSame(py('np.load(io.BytesIO(b))', { b: ln.save(a) }), a);
    }
    for (const b of [ln.savez(arrays), ln.savezCompressed(arrays)]) {
      const loaded = py('dict(np.load(io.BytesIO(b)))', { b });
      for (const key in arrays) expectSame(loaded[key], arrays[key]);
    }
  });
});

describe('text', () => {
  test.each(DTYPES)('savetxt writes the text of NumPy for %s, and loadtxt reads it', (dtype) => {
    const a = sample(dtype, [4, 3]);
    for (const options of [{}, { delimiter: ',', header: 'a\nb', footer: 'end' }]) {
      const bytes = written('np.savetxt(f, a, **options)', { a, options });
      expect(ln.savetxt(a, options)).toBe(decode(bytes));
      expectSame(ln.loadtxt(bytes, { dtype }), a);
    }
  });

  test.each(
    '%.18e %.0e %10.3E %f %.0f %.2f %-9.1f| %+08.2f %g %.3g %.17G %.0g %d %5i %04d %.3d'.split(' '),
  )('formats with %s as Python does', (fmt) => {
    const ties = [0.5, 1.5, 2.5, 0.125, 0.375, 25, 2.675, 9.5, 99.95, 999999.5, 0.15, 1e5];
    const edges = [0, -0, -0.4, 1e-5, 1e21, 1e22, 5e-324, 1.7976931348623157e308, 100];
    const special = /[di0]/.test(fmt) ? [] : [NaN, Infinity, -Infinity];
    const a = ln.array([...ties, ...edges, ...special, ...sample('float64', [300]).toArray()]);
    expect(ln.savetxt(a, { fmt })).toBe(decode(written('np.savetxt(f, a, fmt)', { a, fmt })));
  });

  test.each([
    ['1 2 3\n4 5 6', {}],
    ['1 2 3', {}],
    ['1\n2', { ndmin: 2 }],
    ['7', {}],
    ['7', { ndmin: 1 }],
    ['1 2 3\n4 5 6', { unpack: true }],
    ['1 2 3\n4 5 6 7', { usecols: [-1, 0] }],
    ['1 2 3\n4 5 6', { usecols: 1 }],
    ['a\n\n1 2 % x\n\n3 4\n5 6\nend', { skiprows: 2, comments: '%', maxRows: 2 }],
    ['"a, b",1,2\n"c",3,4', { delimiter: ',', quotechar: '"', usecols: [1, 2] }],
    ['"a\nb",1\nc,2', { delimiter: ',', quotechar: '"', usecols: 1 }],
    ['1 2\t3\n4\t5 6', {}],
    ['nan -inf 1e999 -0 .5 5.', {}],
  ])('loadtxt(%j, %j)', (text, options) => {
    const { maxRows, ...rest } = options;
    const call = 'np.loadtxt(io.StringIO(text), max_rows=maxRows, **rest)';
    expectSame(ln.loadtxt(text, options), py(call, { text, rest, maxRows: maxRows ?? null }));
  });

  test.each([
    ['1,,3\n,5,NA', 'delimiter=","', {}],
    ['1,,3\n4,5,', 'delimiter=",", filling_values=[7, 8, 9]', { fillingValues: [7, 8, 9] }],
    ['1,2\n,\n3,4', 'delimiter=","', { blankRows: 'fill' }],
    ['x\n1 2\n3 4\nend\n\n', 'skip_header=1, skip_footer=1', { skipHeader: 1, skipFooter: 1 }],
    ['  1  2  3\n456   789', 'delimiter=3', { delimiter: 3 }],
    ['12345\n 6  7', 'delimiter=[2, 3]', { delimiter: [2, 3] }],
  ])('genfromtxt(%j, %s)', (text, keywords, options) => {
    const expected = py(`np.genfromtxt(io.StringIO(text), ${keywords})`, { text });
    expectSame(ln.genfromtxt(text, options), expected);
  });
});

test('readTable agrees with the named columns of genfromtxt', () => {
  const text = 'day,high,site,low\n2024-01-01,1.5,a,\n2024-01-02,,b,-2e-3\n2024-01-03,7,c,4';
  const { names, data } = ln.readTable(text);
  const table = 't = np.genfromtxt(io.StringIO(text), delimiter=",", names=True, usecols=names)';
  expect(names).toEqual(['high', 'low']);
  expectSame(data, py(`${table}\nnp.column_stack([t[name] for name in names])`, { text, names }));
});

test.each(['%.18e', '%.17g', '%.25e', '%.6f'])('numbers in %s round as in NumPy', (fmt) => {
  const b = written('np.savetxt(f, a, fmt, ",")', { a: sample('float64', [2000, 5]), fmt });
  for (const dtype of ['float64', 'float32']) {
    expectSame(
      ln.loadtxt(b, { dtype }),
      py('np.loadtxt(io.BytesIO(b), dtype, delimiter=",")', { b, dtype }),
    );
  }
});

test("NumPy's padded complex numbers are read", () => {
  const a = ln.array([
    { re: 1.5, im: -2 },
    { re: -3, im: 4 },
  ]);
  expectSame(ln.loadtxt(written('np.savetxt(f, a, "%6.2f")', { a }), { dtype: a.dtype }), a);
});

describe.each(['array', 'coordinate'])('Matrix Market, %s', (format) => {
  const dense = 'm = scipy.io.mmread(io.BytesIO(b))\nm.toarray() if hasattr(m, "toarray") else m';
  test.each([
    ['float64', 'general', (a) => a.slice(':', ':3')],
    ['int32', 'general', (a) => a],
    ['complex128', 'general', (a) => a],
    ['float64', 'symmetric', (a) => a.add(a.t)],
    ['float64', 'skew-symmetric', (a) => a.sub(a.t)],
    ['complex128', 'symmetric', (a) => a.add(a.t)],
    ['complex128', 'hermitian', (a) => a.add(a.h)],
  ])('%s %s goes to SciPy and back', (dtype, symmetry, make) => {
    const a = make(sample(dtype, [4, 4]));
    const b = encode(ln.mmwrite(a, { format, symmetry, comment: 'two\nlines' }));
    expectSame(py(`import scipy.io\n${dense}`, { b }), a);
    const matrix = format === 'array' ? 'a' : 'scipy.sparse.coo_matrix(a)';
    const write = `scipy.io.mmwrite(f, ${matrix}, precision=17, symmetry=symmetry)`;
    expectSame(ln.mmread(written(`import scipy.io, scipy.sparse\n${write}`, { a, symmetry })), a);
  });
});

// Reading and writing NumPy's binary formats.
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { array, eye, load, save, savez, savezCompressed, zeros } from 'lnarray';
import { describe, expect, test } from 'vitest';
import { contents, DTYPES, sample } from './samples.js';

const latin1 = (text) => new Uint8Array(Buffer.from(text, 'latin1'));

function npy(fields, data = '') {
  return latin1(`\x93NUMPY\x01\0${String.fromCharCode(fields.length, 0)}${fields}${data}`);
}
const withShape = (shape) => npy(`{'descr': '<f8', 'fortran_order': False, 'shape': ${shape}}`);

/** An archive whose first member claims to inflate to `size` bytes. */
function claiming(size, a) {
  const bytes = Buffer.from(savezCompressed({ a }));
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test('the bytes of a .npy file are fixed', () => {
  const header = "{'descr': '<i4', 'fortran_order': False, 'shape': (1, 2), }".padEnd(117);
  const bytes = npy(`${header}\n`, '\x01\0\0\0\xfe\xff\xff\xff');
  const a = array([[1, -2]], { dtype: 'int32' });
  expect(save(a)).toEqual(bytes);
  expect(contents(load(bytes))).toEqual(contents(a));
});

test('any dtype, shape and view survives', () => {
  const shapes = fc.array(fc.nat(4), { maxLength: 4 });
  const views = [(a) => a, (a) => a.t, (a) => (a.ndim ? a.slice('1:') : a), (a) => a.real];
  fc.assert(
    fc.property(
      fc.constantFrom(...DTYPES),
      shapes,
      fc.constantFrom(...views),
      (dtype, shape, view) => {
        const a = view(sample(dtype, shape));
        for (const b of [load(save(a)), load(savez({ a })).a, load(savezCompressed([a])).arr_0]) {
          expect(contents(b)).toEqual(contents(a));
        }
      },
    ),
    { seed: 1 },
  );
});

test('large members inflate, however well they compress', () => {
  const arrays = { noise: sample('float64', [100_000]), zeros: zeros([2000, 2000]) };
  const loaded = load(savezCompressed(arrays));
  for (const name in arrays) expect(Buffer.compare(save(loaded[name]), save(arrays[name]))).toBe(0);
});

test('load takes any view of the bytes, and shares no memory with them', () => {
  const bytes = save([1.5, NaN, -0]);
  const shifted = Buffer.concat([Buffer.of(0), bytes]).subarray(1);
  const loaded = [bytes.buffer, new DataView(bytes.buffer), shifted].map((source) => load(source));
  bytes.fill(0);
  shifted.fill(0);
  for (const a of loaded) expect(a.toArray()).toEqual([1.5, NaN, -0]);
});

test('load reads the headers of other writers, and the first of several arrays', () => {
  const fields = '{"shape":(2L,),"fortran_order":False,"descr":"|u1"}';
  expect(load(npy(fields, '\x07\xff')).toArray()).toEqual([7, 255]);
  expect(load(Buffer.concat([save([1]), save([2])])).toArray()).toEqual([1]);
});

test('names picks arrays, and any name is an ordinary key', () => {
  const mixed = zipSync({ 'a.npy': save([1]), 'notes.txt': latin1('hello') });
  expect(() => load(mixed)).toThrow(/in 'notes.txt'.*option names/);
  expect(Object.keys(load(mixed, { names: ['a'] }))).toEqual(['a']);
  expect(Object.keys(load(savez({ ['__proto__']: 1, 'x/y': 2 })))).toEqual(['__proto__', 'x/y']);
  expect(load(savez({}))).toEqual({});
});

test.each([
  [() => load('a.npy'), TypeError, /lnarray\/node/],
  [() => load(latin1('1 2 3')), TypeError, /loadtxt/],
  [() => load(save(1), { format: 'npz' }), TypeError, /got a .npy/],
  [() => load(savez({ a: 1 }), { names: ['b'] }), TypeError, /no array 'b'. It has: 'a'/],
  [() => load(withShape('(-1,)')), TypeError, /header/],
  [() => load(withShape('(1000, 1000)')), TypeError, /cut short/],
  [() => load(withShape('(100000, 100000)')), RangeError, /74.51 GiB.*limit is 1 GiB/],
  [() => load(withShape('(99999999999, 0)')), RangeError, /limit/],
  [() => load(withShape(`(${'1,'.repeat(65)})`)), RangeError, /64 axes/],
  [() => load(latin1('\x93NUMPY\x02\0\xff\xff\xff\xff')), RangeError, /header claims/],
  [() => load(latin1('\x93NUMPY\x04\0\0\0\0\0')), TypeError, /got 4.0/],
  [() => load(Buffer.concat([save(1), Buffer.of(0)])), TypeError, /1 bytes more/],
  [() => load(save(eye(3)), { maxBytes: 71 }), RangeError, /maxBytes/],
  [() => load(savez([eye(9), eye(9)]), { maxBytes: 1000 }), RangeError, /the archive needs/],
  [() => load(claiming(2 ** 31, 1)), RangeError, /2 GiB/],
  [() => load(claiming(2 ** 29, 1)), TypeError, /does not inflate/],
  [() => load(claiming(200, zeros(1e6))), TypeError, /does not inflate/],
  [() => savez(eye(2)), TypeError, /by name/],
  [() => savez({ a: 'text' }), TypeError, /savez: a must/],
])('%s is refused', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

describe.each([
  ['save', (arrays) => save(arrays.a)],
  ['savez', savez],
  ['savezCompressed', savezCompressed],
])('a damaged file from %s', (name, write) => {
  const bytes = write({ a: sample('complex64', [2, 3]), b: eye(4) });

  test('is refused wherever it is cut', () => {
    for (let length = 0; length < bytes.length; length++) {
      expect(() => load(bytes.subarray(0, length))).toThrow(/^load: /);
    }
  });

  test('gives a clear error, or if it has checksums the right arrays', () => {
    const summary = (loaded) =>
      name === 'save' ? loaded.size : Object.entries(loaded).map(([key, a]) => [key, contents(a)]);
    const change = fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.nat(255));
    fc.assert(
      fc.property(change, ([at, byte]) => {
        let loaded;
        try {
          loaded = load(bytes.with(at, byte));
        } catch (error) {
          expect(error.message).toMatch(/^load: /);
          return;
        }
        expect(summary(loaded)).toEqual(summary(load(bytes)));
      }),
      { seed: 2, numRuns: 2000 },
    );
  });
});

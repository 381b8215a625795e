// MATLAB's level 5 files. test/numpy/matlab.test.ts exchanges them with SciPy and Octave.
import { deflateSync } from 'node:zlib';
import { array, broadcastTo, eye, loadmat, save, savemat, zeros } from 'lnarray';
import { describe, expect, test } from 'vitest';
import { contents, DTYPES, expectRobust, sample } from './samples.js';

/** Builds the parts of a file in one byte order, without the code under test. */
function builder(order) {
  const numbers = (Type, list) => {
    const bytes = Buffer.from(Type.from(list).buffer);
    const size = Type.BYTES_PER_ELEMENT;
    return order === 'MI' && size > 1 ? bytes[`swap${8 * size}`]() : bytes;
  };
  const words = (...list) => numbers(Uint32Array, list);
  const element = (type, data) =>
    data.length > 0 && data.length <= 4
      ? Buffer.concat([words(type + 65536 * data.length), data], 8)
      : Buffer.concat([words(type, data.length), data], 8 + 8 * Math.ceil(data.length / 8));
  const variable = (name, flags, shape, ...parts) =>
    element(
      14,
      Buffer.concat([
        element(6, words(flags, 0)),
        element(5, words(...shape)),
        element(1, Buffer.from(name)),
        ...parts.map(([type, Type, list]) => element(type, numbers(Type, list))),
      ]),
    );
  const compressed = (bytes) => {
    const stream = deflateSync(bytes);
    return Buffer.concat([words(15, stream.length), stream]);
  };
  const header = (version) =>
    Buffer.concat([
      Buffer.alloc(124, 'MATLAB '),
      numbers(Uint16Array, [version]),
      Buffer.from(order),
    ]);
  const file = (...variables) => Buffer.concat([header(0x100), ...variables]);
  return { variable, compressed, header, file };
}

const { variable, compressed, header, file } = builder('IM');
const ONE = [9, Float64Array, [1]];

describe.each(['IM', 'MI'])('in the byte order %s', (order) => {
  const { variable, compressed, file } = builder(order);
  test.each([
    ['doubles', 6, [[9, Float64Array, [1.5, -0, NaN, 4]]], 'float64', [1.5, NaN, -0, 4]],
    ['doubles stored as bytes', 6, [[2, Uint8Array, [1, 2, 3, 255]]], 'float64', [1, 3, 2, 255]],
    ['singles', 7, [[7, Float32Array, [0.5, 2, 3, 4]]], 'float32', [0.5, 3, 2, 4]],
    ['int16', 10, [[3, Int16Array, [-1, 2, 3, 4]]], 'int32', [-1, 3, 2, 4]],
    ['small int64', 14, [[12, BigInt64Array, [-1n, 2n, 3n, 4n]]], 'int32', [-1, 3, 2, 4]],
    ['large uint32', 13, [[6, Uint32Array, [2 ** 31, 2, 3, 4]]], 'float64', [2 ** 31, 3, 2, 4]],
    ['logicals', 0x209, [[2, Uint8Array, [1, 0, 7, 0]]], 'bool', [1, 1, 0, 0]],
    [
      'complex numbers whose parts are stored differently',
      0x806,
      [
        [9, Float64Array, [0.5, 2, 3, 4]],
        [1, Int8Array, [-5, 6, 7, 8]],
      ],
      'complex128',
      [0.5, -5, 3, 7, 2, 6, 4, 8],
    ],
  ])('%s', (_, flags, parts, dtype, values) => {
    const plain = variable('x', flags, [2, 2], ...parts);
    for (const stored of [plain, compressed(plain)]) {
      expect(contents(loadmat(file(stored)).x)).toEqual({ dtype, shape: [2, 2], values });
    }
  });
});

test('the bytes that are written are fixed', () => {
  const bytes = Buffer.from(
    savemat({
      ab: array(
        [
          [1, 2],
          [3, -4],
        ],
        { dtype: 'int32' },
      ),
    }),
  );
  expect(bytes.toString('latin1', 0, 116)).toBe(
    'MATLAB 5.0 MAT-file, written by lnarray'.padEnd(116),
  );
  expect(bytes.toString('hex', 116).match(/.{8}/g).join(' ')).toBe(
    '00000000 00000000 0001494d 0e000000 48000000 06000000 08000000 0c000000 00000000 ' +
      '05000000 08000000 02000000 02000000 01000000 02000000 61620000 00000000 ' +
      '05000000 10000000 01000000 03000000 02000000 fcffffff',
  );
});

test.each(DTYPES)('any shape and view of %s survives', (dtype) => {
  const a = sample(dtype, [3, 4, 5]);
  const arrays = {
    a,
    t: a.t,
    part: a.slice('1:', '::-2'),
    none: a.slice(':0'),
    large: sample(dtype, [300, 300]),
  };
  const loaded = loadmat(savemat(arrays));
  expect(Object.keys(loaded)).toEqual(Object.keys(arrays));
  for (const name in arrays) expect(Buffer.compare(save(loaded[name]), save(arrays[name]))).toBe(0);
});

test('a scalar and a vector get two axes', () => {
  const loaded = loadmat(savemat([2.5, [1, 2, 3], zeros([0])]));
  expect(Object.values(loaded).map((a) => a.shape.join())).toEqual(['1,1', '1,3', '1,0']);
});

test('names passes over other classes, and over data that is past maxBytes', () => {
  const large = compressed(variable('large', 6, [1e6, 1], [2, Uint8Array, new Uint8Array(1e6)]));
  const bytes = file(
    variable('note', 4, [1, 1], [4, Uint16Array, [65]]),
    large,
    variable('x', 6, [1, 1], ONE),
  );
  expect(() => loadmat(bytes)).toThrow(/'note' is a char array.*option names/);
  expect(() => loadmat(bytes, { names: ['large'], maxBytes: 7e6 })).toThrow(/'large'.*maxBytes/);
  expect(loadmat(bytes, { names: ['x'], maxBytes: 8 }).x.toArray()).toEqual([[1]]);
  expect(loadmat(bytes, { names: ['large'] }).large.shape).toEqual([1e6, 1]);
});

test.each([
  [() => loadmat(header(0x200)), TypeError, /version 7.3.*-v7/],
  [() => loadmat(builder('MI').header(0x200)), TypeError, /version 7.3.*-v7/],
  [() => loadmat(Buffer.from('# Created by Octave 7')), TypeError, /Octave's text.*-v7/],
  [() => loadmat(save(1)), TypeError, /Use load/],
  [() => loadmat('a.mat'), TypeError, /lnarray\/node/],
  [() => loadmat(file(variable('s', 0x205, [1, 1]))), TypeError, /'s' is a sparse matrix/],
  [() => loadmat(savemat({ a: 1 }), { names: ['b'] }), TypeError, /no array 'b'. It has: 'a'/],
  [() => loadmat(file(variable('x', 6, [1e5, 1e5], ONE))), RangeError, /74.51 GiB/],
  [() => loadmat(file(variable('x', 6, [1e4, 1e4], ONE))), TypeError, /do not fit the shape/],
  [() => loadmat(file(variable('x', 6, [2e9, 2e9, 0]))), RangeError, /limit/],
  [() => loadmat(file(variable('x', 6, Array(65).fill(1), ONE))), RangeError, /64 axes/],
  [() => loadmat(file(variable('x', 6, [1, 1], ONE, ONE))), TypeError, /longer than its data/],
  [() => loadmat(file(variable('x', 0x806, [1, 1], ONE))), TypeError, /ends too soon/],
  [
    () => loadmat(file(variable('x', 14, [1, 1], [12, BigInt64Array, [2n ** 53n + 1n]]))),
    RangeError,
    /exactly/,
  ],
  [() => loadmat(savemat([eye(3), eye(3)]), { maxBytes: 143 }), RangeError, /maxBytes/],
  [() => savemat({ 'a b': 1 }), TypeError, /a name in MATLAB/],
  [() => savemat({ _a: 1 }), TypeError, /a name in MATLAB/],
  [() => savemat(eye(2)), TypeError, /by name/],
  [() => savemat({ a: broadcastTo(1, [2 ** 28]) }), RangeError, /less than 2 GiB/],
])('%s is refused', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test('a compressed variable may not inflate past its claim', () => {
  const overlong = Buffer.concat([variable('x', 6, [1, 1], ONE), Buffer.alloc(1e6)]);
  expect(() => loadmat(file(compressed(overlong)))).toThrow(/longer than it claims/);
});

test('cut or corrupt bytes give a clear error, or with a checksum the right array', () => {
  const plain = savemat({ z: sample('complex64', [2, 3]) });
  // A file that is cut between two variables is a whole file.
  const wholeAt = 128;
  expectRobust(loadmat, plain, { wholeAt });
  expectRobust(loadmat, file(compressed(plain.subarray(128))), { wholeAt, hasChecksum: true });
});

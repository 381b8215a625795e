// The safetensors format.
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import {
  array,
  broadcastTo,
  eye,
  load,
  loadSafetensors,
  loadtxt,
  save,
  savemat,
  saveSafetensors,
} from 'lnarray';
import { expect, test } from 'vitest';
import { contents, DTYPES, expectRobust, safetensors, sample } from './samples.js';

const entry = (dtype, shape, from, to) => ({ dtype, shape, data_offsets: [from, to] });
const single = (dtype, data) =>
  safetensors({ x: entry(dtype, [data.length], 0, data.byteLength) }, data);

test('the bytes that are written are fixed', () => {
  const arrays = { on: array([true, false]), w: array([[1, -2]], { dtype: 'float32' }) };
  const header =
    '{"on":{"dtype":"BOOL","shape":[2],"data_offsets":[8,10]},' +
    '"w":{"dtype":"F32","shape":[1,2],"data_offsets":[0,8]}}';
  expect(Buffer.from(saveSafetensors(arrays)).toString('latin1')).toBe(
    `\x70\0\0\0\0\0\0\0${header.padEnd(0x70)}\0\0\x80\x3f\0\0\0\xc0\x01\0`,
  );
});

test('any dtype, shape, view and name survives', () => {
  const arrays = { ['__proto__']: array(2.5), 'größe "λ"': eye(3).slice(':0') };
  for (const dtype of DTYPES.filter((dtype) => dtype !== 'complex128')) {
    arrays[`layer.${dtype}`] = sample(dtype, [3, 4, 5]).slice('1:', '::-1').t;
  }
  const listed = (named) => Object.entries(named).map(([name, a]) => [name, contents(a)]);
  expect(listed(loadSafetensors(saveSafetensors(arrays)))).toEqual(listed(arrays));
  expect(loadSafetensors(saveSafetensors({}))).toEqual({});
});

test.each([
  [
    'F16',
    Uint16Array.of(0x3c00, 0x8000, 1, 0x7bff, 0xfc00, 0x7e00),
    'float32',
    [1, -0, 2 ** -24, 65504, -Infinity, NaN],
  ],
  [
    'BF16',
    Uint16Array.of(0x3f80, 0x8000, 1, 0xc049, 0xff80, 0x7fc0),
    'float32',
    [1, -0, 2 ** -133, -3.140625, -Infinity, NaN],
  ],
  ['I8', Int8Array.of(-128), 'int32', [-128]],
  ['U8', Uint8Array.of(255), 'int32', [255]],
  ['I16', Int16Array.of(-300), 'int32', [-300]],
  ['U16', Uint16Array.of(65535), 'int32', [65535]],
  ['U32', Uint32Array.of(2 ** 31), 'float64', [2 ** 31]],
  ['I64', BigInt64Array.of(-5n), 'int32', [-5]],
  ['U64', BigUint64Array.of(2n ** 63n), 'float64', [2 ** 63]],
])('%s', (type, data, dtype, values) => {
  const { x } = loadSafetensors(single(type, data));
  expect(contents(x)).toEqual({ dtype, shape: [values.length], values });
});

test('names passes over other dtypes, and metadata is no array', () => {
  const header = {
    __metadata__: { format: 'pt' },
    q: entry('F8_E4M3', [1], 0, 1),
    x: entry('U8', [], 1, 2),
  };
  const bytes = safetensors(header, Uint8Array.of(0, 7));
  expect(() => loadSafetensors(bytes)).toThrow(/in 'q'.*'F8_E4M3'.*option names/);
  expect(loadSafetensors(bytes, { names: ['x'] }).x.toArray()).toBe(7);
});

const FOUR = new Uint8Array(4);
const read = (header, data = FOUR) => loadSafetensors(safetensors(header, data));

test.each([
  [() => read({ x: entry('F32', [1e5, 1e5], 0, 4) }), RangeError, /37.25 GiB/],
  [() => read({ x: entry('F32', [2], 0, 4) }), TypeError, /in 4 bytes/],
  [() => read({ x: entry('F32', [2], 0, 8) }), TypeError, /need 8 bytes, but there are 4/],
  [() => read({ x: entry('F32', [-1], 0, 4) }), TypeError, /'x' needs a dtype/],
  [() => read({ x: null }), TypeError, /'x' needs a dtype/],
  [() => read({ x: entry('constructor', [1], 0, 4) }), TypeError, /not supported/],
  [() => read({ x: entry('F32', [1], 0, 4), y: entry('F32', [1], 0, 4) }), TypeError, /overlap/],
  [() => read({ x: entry('U8', [1e12, 0], 0, 0) }, new Uint8Array(0)), RangeError, /limit/],
  [
    () => loadSafetensors(Buffer.from('\xff\xff\xff\xff\0\0\0\0{}', 'latin1')),
    TypeError,
    /header claims/,
  ],
  [
    () => loadSafetensors(single('F16', new Uint16Array(2)), { maxBytes: 7 }),
    RangeError,
    /maxBytes/,
  ],
  [() => loadSafetensors(saveSafetensors([1, 2]), { maxBytes: 15 }), RangeError, /maxBytes/],
  [() => loadSafetensors(save(1)), TypeError, /Use load/],
  [() => saveSafetensors({ z: [{ re: 1, im: 2 }] }), TypeError, /'z' is complex128/],
  [() => saveSafetensors({ __metadata__: 1 }), TypeError, /name/],
  [() => saveSafetensors({ a: broadcastTo(1, [2 ** 29]) }), RangeError, /at most 4 GiB/],
])('%s is refused', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test('cut or corrupt bytes give a clear error', () => {
  expectRobust(loadSafetensors, saveSafetensors({ a: sample('float32', [2, 3]), b: eye(2) }));
});

test.each([load, loadtxt])('%o names the other formats', (reader) => {
  // A header of 128 bytes makes the first byte that of a pickle.
  const likePickle = saveSafetensors({ ['x'.repeat(72)]: 1 });
  expect(likePickle[0]).toBe(0x80);
  expect(() => reader(likePickle)).toThrow(/safetensors file. Use loadSafetensors/);
  expect(() => reader(savemat({ a: 1 }))).toThrow(/MATLAB file. Use loadmat/);
  expect(() => reader(gzipSync(save(1)))).toThrow(/gzip file/);
});

test('load names a file of torch.save, and points to names for a member that it cannot read', () => {
  expect(() => load(zipSync({ 'model/data.pkl': FOUR }))).toThrow(/torch.save.*loadSafetensors/);
  const text = Buffer.from(Buffer.from(save(1)).toString('latin1').replace('<f8', '<U2'), 'latin1');
  expect(() => load(zipSync({ 'a.npy': save(1), 'b.npy': text }))).toThrow(
    /in 'b'.*'<U2'.*option names/,
  );
});

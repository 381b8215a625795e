// The functions of lnarray/node, which read and write files by path.
import { appendFileSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { LnArray } from 'lnarray';
import * as node from 'lnarray/node';
import { expect, test } from 'vitest';
import { contents, safetensors, sample } from './samples.js';
import { temporaryFolder } from '../support/folders.js';

const folder = temporaryFolder();

const at = (name) => join(folder, name);
function fileOf(data) {
  writeFileSync(at('scratch'), data);
  return at('scratch');
}

const a = sample('float64', [3, 4]);

test('binary files, with .npy and .npz added', () => {
  node.save(at('a'), a);
  node.savez(pathToFileURL(at('plain')), { a });
  node.savezCompressed(at('small.npz'), { a });
  node.savemat(at('a.mat'), { a });
  node.saveSafetensors(at('a.safetensors'), { a });
  const loaded = [
    node.loadmat(at('a.mat')).a,
    node.loadSafetensors(at('a.safetensors')).a,
    node.load(pathToFileURL(at('a.npy'))),
    node.load(at('plain.npz')).a,
    node.load(at('small.npz'), { names: ['a'] }).a,
  ];
  for (const b of loaded) {
    expect(b).toBeInstanceOf(LnArray);
    expect(contents(b)).toEqual(contents(a));
  }
});

test.each(['', '.gz'])('text files%s', (suffix) => {
  const [table, matrix] = [at(`a.txt${suffix}`), at(`a.mtx${suffix}`)];
  node.savetxt(table, a);
  node.mmwrite(matrix, a);
  expect(readFileSync(table)[0] === 0x1f).toBe(suffix === '.gz');
  const loaded = [
    node.loadtxt(table),
    node.genfromtxt(table),
    node.fromregex(table, /(\S+) (\S+) (\S+) (\S+)/),
    node.fromfile(table, { sep: ' ' }).reshape(3, 4),
    node.mmread(matrix),
  ];
  for (const b of loaded) expect(contents(b)).toEqual(contents(a));
});

test('fromfile', () => {
  expect(node.fromfile(fileOf(a.data)).data).toEqual(a.data);
  const part = node.fromfile(fileOf(a.data), { dtype: 'complex128', offset: 8, count: 2 });
  expect(part.data).toEqual(a.data.slice(1, 5));
  expect(node.fromfile(fileOf(Buffer.of(1, 2, 255, 254)), { dtype: '>i2' }).toArray()).toEqual([
    258, -2,
  ]);
  expect(node.fromfile(fileOf('')).shape).toEqual([0]);
});

test('a refused write leaves the old file', () => {
  expect(() => node.savetxt(fileOf('old'), 1)).toThrow(/savetxt/);
  expect(readFileSync(at('scratch'), 'utf8')).toBe('old');
});

test('a huge file is refused unread, but a part of it can be read', () => {
  const path = fileOf('');
  truncateSync(path, 2 ** 31);
  for (const read of [node.load, node.fromfile]) {
    expect(() => read(path)).toThrow(/limit/);
  }
  expect(() => node.loadtxt(path)).toThrow(/line 1 has a zero byte/);
  expect(node.fromfile(path, { offset: 2 ** 31 - 16 }).toArray()).toEqual([0, 0]);
});

test('names reads a part of a safetensors file that is larger than any array', () => {
  const size = 2 ** 33;
  const header = {
    large: { dtype: 'F32', shape: [size / 4], data_offsets: [0, size] },
    small: { dtype: 'U8', shape: [2], data_offsets: [size, size + 2] },
  };
  const start = safetensors(header, new Uint8Array(0));
  const path = fileOf(start);
  truncateSync(path, start.length + size);
  appendFileSync(path, Buffer.of(3, 4));
  expect(node.loadSafetensors(path, { names: ['small'] }).small.toArray()).toEqual([3, 4]);
  expect(() => node.loadSafetensors(path)).toThrow(/'large'.*limit/);
  expect(() => node.load(path)).toThrow(/Use loadSafetensors/);
});

test.each([
  [() => node.load(at('absent.npy')), /ENOENT/],
  [() => node.loadtxt('1 2\n3 4'), /loadtxt: needs a path/],
  [() => node.save(a, at('a')), /save: needs a path/],
  [() => node.loadtxt(fileOf(Buffer.of(0x1f, 0x8b, 8))), /gzip file is damaged/],
  [() => node.fromfile(fileOf('123456789')), /not a multiple/],
  [() => node.fromfile(fileOf('12345678'), { count: 2 }), /cut short/],
  [() => node.fromfile(fileOf('1'), { offset: 2 }), /offset is 2/],
  [() => node.fromfile(fileOf('1'), { dtype: 'text' }), /'text'/],
])('%s is refused', (call, message) => {
  expect(call).toThrow(message);
});

test('lnarray/node carries no binary', async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../../src/entries/node.ts', import.meta.url))],
    bundle: true,
    platform: 'node',
    write: false,
  });
  expect(outputFiles[0].text).not.toContain('decodeBase64');
});

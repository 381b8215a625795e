// The compression of the embedded binary.
import { readFileSync } from 'node:fs';
import 'lnarray';
import packed from 'lnarray:binary';
import { expect, test } from 'vitest';
import { compress } from '../../scripts/wasm/compress.mjs';
import { registeredModules } from '../../src/wasm/modules.js';
import { decoderOf, unpack } from '../../src/wasm/unpack.js';
import { numbers } from '../support/matrices.js';

const decoder = new WebAssembly.Module(decoderOf(packed));

test('the embedded base and its modules have all that the whole binary has', () => {
  const namesOf = (bytes) =>
    WebAssembly.Module.exports(new WebAssembly.Module(bytes)).map(({ name }) => name);
  const whole = readFileSync(new URL('../../build/lnarray.wasm', import.meta.url));
  const embedded = [packed, ...registeredModules()].flatMap((part) =>
    namesOf(unpack(part, decoder)),
  );
  expect(embedded).toEqual(expect.arrayContaining(namesOf(whole)));
  expect(namesOf(unpack(packed, decoder))).not.toContain('d_expm');
});

test('literals and LZ77 matches of every length and distance come back', () => {
  const random = numbers(3);
  const noise = (length) => Buffer.from(Array.from({ length }, () => 128 * (random() + 1)));
  const lengths = [0, 1, 2, 3, 11, 15, 16, 17, 95, 96, 531];
  const samples = lengths.flatMap((length) => [
    Buffer.alloc(length),
    ...[0, 1, 2 ** 15].flatMap((gap) => {
      const run = noise(length);
      const twice = Buffer.concat([run, noise(gap), run]);
      return [twice, Buffer.concat([twice, noise(3)])];
    }),
  ]);
  for (const data of samples) {
    const parts = [compress(data).toString('base64')];
    expect(data.equals(unpack({ size: data.length, parts }, decoder))).toBe(true);
  }
});

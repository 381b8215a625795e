// The compression of the embedded binary.
import { readFileSync } from 'node:fs';
import packed from 'lnarray:binary';
import { expect, test } from 'vitest';
import { compress } from '../../scripts/wasm/embed.mjs';
import { decoderOf, unpack } from '../../src/wasm/unpack.js';
import { numbers } from '../support/matrices.js';

const decoder = new WebAssembly.Module(decoderOf(packed));

test('the embedded binary is the built one', () => {
  const built = readFileSync(new URL('../../build/lnarray.wasm', import.meta.url));
  expect(built.equals(unpack(packed, decoder))).toBe(true);
});

test('plain bytes and runs of every length and distance come back', () => {
  const random = numbers(3);
  const noise = (length) => Buffer.from(Array.from({ length }, () => 128 * (random() + 1)));
  const lengths = [0, 1, 5, 6, 14, 15, 16, 20, 21, 22, 269, 270, 271, 275, 276, 277, 531];
  const samples = lengths.flatMap((length) => [
    Buffer.alloc(length),
    ...[...lengths, 2 ** 15 - length - 1, 2 ** 15 - length].flatMap((gap) => {
      const run = noise(length);
      const twice = Buffer.concat([run, noise(gap), run]);
      return [twice, Buffer.concat([twice, noise(3)])];
    }),
  ]);
  for (const data of samples) {
    const pieces = [compress(data).toString('base64')];
    expect(data.equals(unpack({ size: data.length, pieces }, decoder))).toBe(true);
  }
});

// Sample data that the tests of the file formats share.
import fc from 'fast-check';
import { random } from 'lnarray';
import { expect } from 'vitest';
import { IS_FULL } from '../support/matrices.js';

export const DTYPES = ['float64', 'float32', 'complex128', 'complex64', 'int32', 'bool'];

/** A seeded array whose values use all their digits, and span many orders of magnitude. */
export function sample(dtype, shape) {
  const rng = random.defaultRng(shape);
  if (dtype === 'bool') return rng.integers(0, 2, shape).astype(dtype);
  if (dtype === 'int32') return rng.integers(-(2 ** 31), 2 ** 31, shape);
  const scale = rng.choice([1e-20, 1e-3, 1, 1, 1e4, 1e25], shape);
  return rng.standardNormal(shape, { dtype }).mul(scale).astype(dtype);
}

/** All that makes two arrays equal, for `toEqual`, which tells -0 from 0 and takes NaN as itself. */
export function contents(a) {
  return { dtype: a.dtype, shape: a.shape, values: [...a.toTypedArray()] };
}

/** A safetensors file with any header. */
export function safetensors(header, data) {
  const json = Buffer.from(JSON.stringify(header));
  const length = BigUint64Array.of(BigInt(json.length));
  return Buffer.concat([new Uint8Array(length.buffer), json, new Uint8Array(data.buffer)]);
}

/**
 * Checks that a reader of named arrays refuses every cut of a file but that at `wholeAt`, and that
 * with some bytes changed it gives arrays or an error of its own.
 */
export function expectRobust(read, bytes, { wholeAt = -1, hasChecksum = false } = {}) {
  const ownError = new RegExp(`^${read.name}: `);
  for (let length = 0; length < bytes.length; length++) {
    if (length !== wholeAt) expect(() => read(bytes.subarray(0, length))).toThrow(ownError);
  }
  const summary = (file) => Object.entries(read(file)).map(([name, a]) => [name, contents(a)]);
  const expected = summary(bytes);
  const change = fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.nat(255));
  fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
      const changed = Uint8Array.from(bytes);
      for (const [at, byte] of changes) changed[at] = byte;
      let found;
      try {
        found = summary(changed);
      } catch (error) {
        return ownError.test(error.message);
      }
      if (hasChecksum) expect(found).toEqual(expected);
      return true;
    }),
    { seed: 8, numRuns: IS_FULL ? 30_000 : 1500 },
  );
}

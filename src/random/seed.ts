// Turns a seed into a generator's first state.
import { describe } from '../errors.js';

/** A non-negative integer of any size, or a list of them. */
export type Seed = number | bigint | readonly (number | bigint)[];

/** The 32-bit words of a seed, least significant first. With no seed, the platform's entropy. */
export function entropyOf(fn: string, seed: unknown): number[] {
  if (seed === undefined) return [...crypto.getRandomValues(new Uint32Array(4))];
  const words: number[] = [];
  for (const part of Array.isArray(seed) ? seed : [seed]) {
    if (!(typeof part === 'bigint' || Number.isSafeInteger(part)) || part < 0) {
      throw new TypeError(
        `${fn}: a seed must be a non-negative integer (a bigint from 2^53 up), ` +
          `but got ${describe(part)}.`,
      );
    }
    let rest = BigInt(part);
    do {
      words.push(Number(rest & 0xffffffffn));
      rest >>= 32n;
    } while (rest > 0n);
  }
  return words;
}

const POOL_SIZE = 4;

/** A hash of one word, whose key changes with each use. */
function hasher(key: number, multiplier: number): (word: number) => number {
  return (word) => {
    const next = Math.imul(key, multiplier);
    const product = Math.imul(word ^ key, next);
    key = next;
    return (product ^ (product >>> 16)) >>> 0;
  };
}

/** Spreads entropy over `count` words, as NumPy's `SeedSequence.generate_state` does. */
export function expandSeed(entropy: readonly number[], count: number): number[] {
  const hashIn = hasher(0x43b0d7e5, 0x931e8875);
  const pool = Array.from({ length: POOL_SIZE }, (_, i) => hashIn(entropy[i] ?? 0));
  for (let from = 0; from < Math.max(POOL_SIZE, entropy.length); from++) {
    const word = from < POOL_SIZE ? pool[from] : entropy[from];
    for (let to = 0; to < POOL_SIZE; to++) {
      if (to === from) continue;
      const mixed = Math.imul(0xca01f9dd, pool[to]) - Math.imul(0x4973f715, hashIn(word));
      pool[to] = mixed ^ (mixed >>> 16);
    }
  }
  const hashOut = hasher(0x8b51f9dd, 0x58f38ded);
  return Array.from({ length: count }, (_, i) => hashOut(pool[i % POOL_SIZE]));
}

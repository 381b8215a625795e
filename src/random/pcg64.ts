// The bit generator behind `defaultRng`.
import { scratchBuffers } from '../ops/elementwise/scratch-buffers.js';
import { BLOCK } from '../strided/tiling.js';
import { expandSeed } from './seed.js';

// The 128-bit multiplier, in 32-bit limbs from the least significant.
const M0 = 0x9fccf645;
const M1 = 0x4385df64;
const M2 = 0x1fc65da4;
const M3 = 0x2360ed05;

const FIRST_BATCH = 8;

/**
 * The carry out of one column of a long multiplication. `sum` is the column in floating point, off
 * by far less than 2^31, and `low` is its exact low word, so rounding gives the exact carry.
 */
function carry(sum: number, low: number): number {
  return Math.floor((sum - low) * 2 ** -32 + 0.5);
}

function joinLimbs(limbs: readonly number[]): bigint {
  return limbs.reduceRight((high, limb) => (high << 32n) | BigInt(limb), 0n);
}

function splitLimbs(value: bigint): Uint32Array {
  return Uint32Array.from([0n, 32n, 64n, 96n], (shift) => Number((value >> shift) & 0xffffffffn));
}

/** O'Neill's PCG XSL RR 128/64, seeded and consumed as NumPy's `PCG64` is. */
export class Pcg64 {
  /** A batch of outputs, each as its low and its high word. */
  outputs = new Uint32Array(0);
  private used = 0;
  private readonly state: Uint32Array;
  private readonly increment: Uint32Array;
  /** The half of an output that `uint32` has not used yet, if `hasSpare`, as a signed word. */
  private spare = 0;
  private hasSpare = false;

  constructor(entropy: readonly number[]) {
    const w = expandSeed(entropy, 8);
    const start = joinLimbs([w[2], w[3], w[0], w[1]]);
    const increment = (joinLimbs([w[6], w[7], w[4], w[5]]) << 1n) | 1n;
    this.increment = splitLimbs(increment);
    this.state = splitLimbs(start + increment);
    this.next();
  }

  /**
   * Draws 64 bits, and returns their index in `outputs`. Read `outputs` afterwards: it may be new.
   */
  next(): number {
    if (this.used === this.outputs.length) this.refill();
    return (this.used += 2) - 2;
  }

  /**
   * Generates a batch of outputs. Batches double in size, so a little-used generator stays cheap.
   */
  private refill(): void {
    const count = Math.min(Math.max(this.outputs.length, FIRST_BATCH), BLOCK);
    if (2 * count > this.outputs.length) this.outputs = new Uint32Array(2 * count);
    this.used = 0;
    const { instance, buffers } = scratchBuffers(count);
    if (!instance) {
      for (let at = 0; at < 2 * count; at += 2) this.step(at);
      return;
    }
    const [outputs, words] = buffers.map(
      ({ buffer, byteOffset }) => new Uint32Array(buffer, byteOffset, 2 * count),
    );
    words.set(this.state);
    words.set(this.increment, 4);
    (instance.blockLoop('pcg64') as (count: number) => void)(count);
    this.state.set(words.subarray(0, 4));
    this.outputs.set(outputs);
  }

  /** Advances the state, and leaves 64 new bits at a place in `outputs`. */
  private step(at: number): void {
    const { state, increment, outputs } = this;
    const a = state[0];
    const b = state[1];
    const c = state[2];
    const s0 = (Math.imul(a, M0) + increment[0]) >>> 0;
    const add1 = increment[1] + carry(a * M0 + increment[0], s0);
    const s1 = (Math.imul(a, M1) + Math.imul(b, M0) + add1) >>> 0;
    const add2 = increment[2] + carry(a * M1 + b * M0 + add1, s1);
    const s2 = (Math.imul(a, M2) + Math.imul(b, M1) + Math.imul(c, M0) + add2) >>> 0;
    const add3 = increment[3] + carry(a * M2 + b * M1 + c * M0 + add2, s2);
    const s3 =
      (Math.imul(a, M3) + Math.imul(b, M2) + Math.imul(c, M1) + Math.imul(state[3], M0) + add3) | 0;
    state[0] = s0;
    state[1] = s1;
    state[2] = s2;
    state[3] = s3;

    // XSL RR: XOR the 64-bit halves of the state, and rotate right by its top six bits. The top bit
    // swaps the 32-bit words, through a mask because a branch on it would be mispredicted.
    const exchange = (s0 ^ s1 ^ s2 ^ s3) & (s3 >> 31);
    const low = s0 ^ s2 ^ exchange;
    const high = s1 ^ s3 ^ exchange;
    const turn = (s3 >>> 26) & 31;
    outputs[at] = (low >>> turn) | ((high << 1) << (31 - turn));
    outputs[at + 1] = (high >>> turn) | ((low << 1) << (31 - turn));
  }

  /** A multiple of 2^-53 in [0, 1). */
  double(): number {
    const at = this.next();
    return this.outputs[at + 1] * 2 ** -32 + (this.outputs[at] >>> 11) * 2 ** -53;
  }

  /** Fills `data` with what successive calls of `double` would give. */
  fillDoubles(data: Float64Array): void {
    for (let done = 0; done < data.length;) {
      const start = this.next();
      const { outputs } = this;
      const count = Math.min(data.length - done, (outputs.length - start) >> 1);
      for (let i = 0, at = start; i < count; i++, at += 2) {
        data[done + i] = outputs[at + 1] * 2 ** -32 + (outputs[at] >>> 11) * 2 ** -53;
      }
      this.used = start + 2 * count;
      done += count;
    }
  }

  uint32(): number {
    this.hasSpare = !this.hasSpare;
    if (!this.hasSpare) return this.spare >>> 0;
    const at = this.next();
    this.spare = this.outputs[at + 1] | 0;
    return this.outputs[at];
  }

  /** An integer in [0, count), for count up to 2^32, by Lemire's nearly divisionless method. */
  below(count: number): number {
    if (count === 1) return 0;
    for (;;) {
      const word = this.uint32();
      const low = Math.imul(word, count) >>> 0;
      if (low >= count || low >= 2 ** 32 % count) return carry(word * count, low);
    }
  }

  /**
   * An integer in [0, count), for count from 2 to 2^31, by masked rejection, as in NumPy's shuffle.
   */
  belowByMask(count: number): number {
    const mask = -1 >>> Math.clz32(count - 1);
    for (;;) {
      const value = this.uint32() & mask;
      if (value < count) return value;
    }
  }
}

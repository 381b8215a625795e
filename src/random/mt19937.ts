// The bit generator behind `rand` and `randn`.
const WORDS = 624;
const MIDDLE = 397;

/** Matsumoto and Nishimura's Mersenne Twister, consumed as NumPy's `RandomState` does. */
export class Mt19937 {
  private readonly state = new Uint32Array(WORDS);
  private position = 0;
  /** The unused number of the last pair that Marsaglia's polar method made. */
  private spare: number | undefined;

  constructor(seed: number) {
    const { state } = this;
    state[0] = seed;
    for (let i = 1; i < WORDS; i++) {
      state[i] = Math.imul(1812433253, state[i - 1] ^ (state[i - 1] >>> 30)) + i;
    }
  }

  private uint32(): number {
    const { state, position } = this;
    this.position = (position + 1) % WORDS;
    const joined = (state[position] & 0x80000000) | (state[this.position] & 0x7fffffff);
    let word = state[(position + MIDDLE) % WORDS] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    state[position] = word;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }

  /** A multiple of 2^-53 in [0, 1). */
  double(): number {
    return (this.uint32() >>> 5) * 2 ** -27 + (this.uint32() >>> 6) * 2 ** -53;
  }

  /** A standard normal number. */
  normal(): number {
    const { spare } = this;
    this.spare = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.double() - 1;
      const y = 2 * this.double() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spare = scale * x;
      return scale * y;
    }
  }
}

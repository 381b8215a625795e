// The PCG64 generator (O'Neill, 2014), with the same output as src/random/pcg64.ts.
#include "ufuncs/ufuncs.h"

#if defined(LN_TYPE_D)

// The high half of a·b.
INLINE uint64_t high_product(uint64_t a, uint64_t b) {
  const uint64_t a0 = (uint32_t)a, a1 = a >> 32, b0 = (uint32_t)b, b1 = b >> 32;
  const uint64_t middle = a1 * b0 + (a0 * b0 >> 32);
  return a1 * b1 + (middle >> 32) + ((a0 * b1 + (uint32_t)middle) >> 32);
}

// Writes n outputs to buffer 0. Buffer 1 holds the state, which advances, and then the increment.
BLOCK_LOOP(pcg64)(int n) {
  const uint64_t times_low = 0x4385df649fccf645, times_high = 0x2360ed051fc65da4;
  uint64_t *outputs = opaque(buffer(0)), *words = opaque(buffer(1));
  uint64_t low = words[0], high = words[1];
  const uint64_t plus_low = words[2], plus_high = words[3];
  for (int i = 0; i < n; i++) {
    const uint64_t carried = high_product(low, times_low) + low * times_high + plus_high;
    low = low * times_low + plus_low;
    high = high * times_low + carried + (low < plus_low);
    outputs[i] = __builtin_rotateright64(high ^ low, high >> 58);
  }
  words[0] = low, words[1] = high;
}

#endif

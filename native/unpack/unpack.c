// The decompressor for the binaries that the package embeds, itself a separate WebAssembly binary.
// scripts/wasm/compress.mjs writes the format: LZ77, with Huffman codes chosen by the previous
// byte. That beats a server's gzip by a fifth, and engines parse a shorter string sooner.
//
// The format is a stream of bits, lowest first. It starts with the number of byte codes (5 bits),
// which of them follows each value of the previous byte (5 bits each), and then the length of each
// symbol (4 bits) in the distance code and in each byte code. These are canonical Huffman codes. A
// symbol of a byte code is a literal byte, or from 256 on the length of a match, less MIN_MATCH.
// The match's distance follows, where 0 repeats the previous distance.
#include <stdint.h>

enum { MIN_MATCH = 3, SIZES = 96, SYMBOLS = 256 + SIZES, MAX_BITS = 12, BLOCK = 16 };

typedef uint8_t block __attribute__((vector_size(BLOCK), aligned(1), may_alias));
typedef uint64_t word __attribute__((aligned(1), may_alias));
// For each value of the next MAX_BITS bits, the symbol times 16 plus its length.
typedef uint16_t code[1 << MAX_BITS];

typedef struct {
  uint16_t *after[256];
  uint8_t lengths[SYMBOLS];
  code codes[32];
} tables;

#define INLINE static inline __attribute__((always_inline))

// Returns at least 57 bits of the stream, from the bit address `at`.
INLINE uint64_t peek(uint32_t at) { return *(const word *)(uintptr_t)(at >> 3) >> (at & 7); }

INLINE uint32_t take(uint32_t *at, uint32_t count) {
  const uint32_t bits = (uint32_t)peek(*at) & ((1u << count) - 1);
  *at += count;
  return bits;
}

INLINE uint32_t symbol(uint32_t *at, const uint16_t *from) {
  const uint32_t entry = from[peek(*at) & ((1 << MAX_BITS) - 1)];
  *at += entry & 15;
  return entry >> 4;
}

// Decodes a length or a distance. One below 8 is its own symbol. For any other, the symbol gives
// the three leading bits, and the rest follow as extra bits.
INLINE uint32_t size(uint32_t *at, uint32_t symbol) {
  if (symbol < 8) return symbol;
  const uint32_t rest = symbol / 4 - 1;
  return (4 + symbol % 4) << rest | take(at, rest);
}

INLINE void read_code(uint32_t *at, uint32_t count, uint8_t *lengths, uint16_t *to) {
  for (uint32_t i = 0; i < count; i++) lengths[i] = (uint8_t)take(at, 4);
  // Codes are read from their first bit, so they count up with their bits reversed.
  uint32_t next = 0;
  for (uint32_t length = 1; length <= MAX_BITS; length++) {
    const uint32_t half = 1u << (length - 1);
    for (uint32_t i = 0; i < half; i++) to[half + i] = to[i];
    for (uint32_t i = 0; i < count; i++) {
      if (lengths[i] != length) continue;
      to[next] = (uint16_t)(i << 4 | length);
      uint32_t bit = half;
      for (; next & bit; bit >>= 1) next ^= bit;
      next |= bit;
    }
  }
}

// Decompresses the stream at `from` into the bytes from `to` up to `end`. The caller leaves room
// for BLOCK bytes and the tables after `end`.
__attribute__((export_name("unpack"))) void unpack(uintptr_t from, uint8_t *to, uint8_t *end) {
  tables *t = (tables *)(((uintptr_t)end + 2 * BLOCK) / BLOCK * BLOCK);
  uint32_t at = 8 * from, distance = 0;
  const uint32_t count = take(&at, 5);
  for (int i = 0; i < 256; i++) t->after[i] = t->codes[1 + take(&at, 5)];
  for (uint32_t i = 0; i <= count; i++)
    read_code(&at, i ? SYMBOLS : SIZES, t->lengths, t->codes[i]);
  for (uint32_t last = 0; to < end;) {
    last = symbol(&at, t->after[last]);
    if (last < 256) {
      *to++ = (uint8_t)last;
      continue;
    }
    uint8_t *stop = to + size(&at, last - 256) + MIN_MATCH;
    const uint32_t given = size(&at, symbol(&at, t->codes[0]));
    if (given > 0) distance = given;
    if (distance >= BLOCK) {
      do *(block *)to = *(const block *)(to - distance);
      while ((to += BLOCK) < stop);
    } else {
      do *to = *(to - distance);
      while (++to < stop);
    }
    to = stop;
    last = to[-1];
  }
}

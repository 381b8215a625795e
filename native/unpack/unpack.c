// A module of its own, which restores the binary that the package embeds. Engines parse a long
// string slowly, so it pays to embed the binary compressed. scripts/wasm/embed.mjs compresses it.
//
// The format is a series of steps. Each is a byte of two counts, then as many plain bytes as its
// high half says, then the distance back to a run that is to be repeated. The low half is the run's
// length less MIN_RUN. A count of 15 goes on in further bytes, for as long as they are 255. A
// distance is doubled and takes two bytes, or three if it is then made odd. The last step has no
// run.
#include <stdint.h>

enum { MIN_RUN = 6, BLOCK = 16 };

typedef uint8_t block __attribute__((vector_size(BLOCK), aligned(1), may_alias));
typedef uint32_t word __attribute__((aligned(1), may_alias));

#define INLINE static inline __attribute__((always_inline))

INLINE uint32_t whole_count(uint32_t count, const uint8_t **from) {
  if (count == 15) do
      count += **from;
    while (*(*from)++ == 255);
  return count;
}

// Writes whole blocks, so up to BLOCK bytes too many. No distance is less than BLOCK.
INLINE uint8_t *copy(uint8_t *to, const uint8_t *from, uint32_t count) {
  uint8_t *end = to + count;
  do *(block *)to = *(const block *)from;
  while (from += BLOCK, (to += BLOCK) < end);
  return end;
}

__attribute__((export_name("unpack"))) void unpack(const uint8_t *from, uint8_t *to,
                                                   const uint8_t *end) {
  for (;;) {
    const uint32_t counts = *from++, plain = whole_count(counts >> 4, &from);
    to = copy(to, from, plain);
    from += plain;
    if (to >= end) return;
    const uint32_t code = *(const word *)from, is_far = code & 1;
    from += 2 + is_far;
    const uint8_t *run = to - ((code & (is_far ? 0xFFFFFF : 0xFFFF)) >> 1);
    to = copy(to, run, whole_count(counts & 15, &from) + MIN_RUN);
  }
}

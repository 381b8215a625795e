// SIMD loops over blocks of plain numbers, which the host stages in fixed buffers.
//
// Each loop also exists in JavaScript, for small arrays and for use before the binary is loaded.
// The two must give the same bits. A loop may run on into the unused end of a buffer.
#pragma once

#include "ops/common/op.h"
#include "vector.h"

// These sizes must match src/strided/tiling.ts. The padding keeps the buffers out of each other's
// cache sets.
enum { BLOCK = 8192, BUFFERS = 4, BUFFER_BYTES = BLOCK * sizeof(double) + 256 };

extern char ln_buffers[BUFFERS][BUFFER_BYTES];

INLINE real *buffer(int index) { return opaque(ln_buffers[index]); }

// Starts a loop that is exported under a name such as d_add.
#define BLOCK_LOOP(name) void EXPORTED(name)

// Defines the loop that sets n reals of buffer 0 to an expression in the vectors x, y and w,
// which come from buffers 1, 2 and 3.
#define ELEMENTWISE(name, expression)                                                              \
  BLOCK_LOOP(name)(int n) {                                                                        \
    for (real *z = buffer(0), *end = z + n; z < end; z = opaque(z + 4 * REALS_PER_VEC)) {          \
      UNROLL for (int i = 0; i < 4 * REALS_PER_VEC; i += REALS_PER_VEC) {                          \
        const vec x = load(z + i + BUFFER_BYTES / sizeof(real));                                   \
        [[maybe_unused]] const vec y = load(z + i + 2 * BUFFER_BYTES / sizeof(real));              \
        [[maybe_unused]] const vec w = load(z + i + 3 * BUFFER_BYTES / sizeof(real));              \
        store(z + i, expression);                                                                  \
      }                                                                                            \
    }                                                                                              \
  }

// Runs a kernel over a chunk, a group of REALS_PER_VEC matrices at a time.
#pragma once

#include "small/lanes.h"

enum { WIDTH = REALS_PER_VEC, PARTS = 1 + IS_COMPLEX, INPUTS = 2, OUTPUTS = 3 };

// The shape of each operand. One that the operation lacks is 0 by 0.
typedef struct {
  struct {
    int rows, cols;
  } in[INPUTS], out[OUTPUTS];
} shapes;

// The operands of one group, each packed and row-major. A real or an integer output is in `re`.
typedef struct {
  lanes in[INPUTS][MAX_ENTRIES], out[OUTPUTS][MAX_ENTRIES];
  // Whether the first input is shared by the stack, and is as the kernel left it for the last
  // group.
  bool reused;
  // The rows that an LU factorisation swapped, and the lanes in which it made an odd number of
  // swaps or its factors are unfit for use. They last as long as the first input does.
  vec swaps[LN_MAX_DIRECT];
  mask odd, unfit;
  // The sum of the squares of the first input, unless the shapes are fixed.
  vec squares;
} group;

// Computes g->out from g->in, which it may change. Returns the lanes that it declines.
typedef mask lane_kernel(const shapes *s, group *g);

enum {
  // Declines each input that is not finite, or whose square would be near overflow.
  CHECK_RANGE = 1,
  // The kernel heeds `reused`.
  REUSES = 2,
  // It pays to run each phase of the kernel for several groups in turn. See small/fixed_size.h.
  BATCHED = 4,
};

// Runs a kernel for any shapes and layouts. Returns whether it declined any matrix.
bool TYPED(run_groups)(ln_job *job, int first, int count, lane_kernel *kernel, unsigned flags);

// p[0][at], p[1][at], ... as a vector.
INLINE vec across(real *const p[WIDTH], int at) {
#if IS_SINGLE
  return (vec){p[0][at], p[1][at], p[2][at], p[3][at]};
#else
  return (vec){p[0][at], p[1][at]};
#endif
}

// Fills to[0], to[step], ... from the scalars at each p[lane], and adds their squares to *total.
INLINE void gather_run(int count, real *const p[WIDTH], lanes *to, int step, vec *total) {
  FOR (i, 0, count) {
    lanes x = {across(p, i * PARTS) IF_COMPLEX(, across(p, i * PARTS + 1))};
#if defined(LN_TYPE_D)
    // Whole vectors are quicker to load, and serve two entries.
    if ((i | 1) < count) {
      const vec one = load(p[0] + (i & ~1)), other = load(p[1] + (i & ~1));
      x.re = i & 1 ? __builtin_shufflevector(one, other, 1, 3)
                   : __builtin_shufflevector(one, other, 0, 2);
    }
#endif
    to[i * step] = x;
    *total += squared(x);
  }
}

INLINE void scatter_run(int count, real *const p[WIDTH], const lanes *from, int step) {
  FOR (i, 0, count) {
    const lanes x = from[i * step];
    FOR (lane, 0, WIDTH) {
      p[lane][i * PARTS] = x.re[lane];
      IF_COMPLEX(p[lane][i * PARTS + 1] = x.im[lane]);
    }
  }
}

// The lanes that CHECK_RANGE declines, given the sum of the squares of a matrix.
INLINE mask out_of_range(vec total) { return ~(total <= STORED(LIMIT(MAX) * LIMIT(EPSILON))); }

// Marks the declined items of the group at `index`. Lanes past the end of the chunk hold junk.
bool TYPED(decline)(ln_job *job, int index, int count, mask declined);

// Whether the job has exactly these shapes, each row-major and with its own matrix for every item.
bool TYPED(has_fixed_layout)(const ln_job *job, const shapes *s);

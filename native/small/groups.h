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
  // swaps or its entries grew too much. They last as long as the first input does.
  vec swaps[LN_MAX_DIRECT];
  mask odd, grown;
} group;

// Computes g->out from g->in, which it may change. Returns the lanes that it declines.
typedef mask lane_kernel(const shapes *s, group *g);

enum {
  // Declines each input that is not finite, or whose square would be near overflow.
  MODERATE = 1,
  // The kernel heeds `reused`.
  REUSES = 2,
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

// The lanes that MODERATE declines, given the sum of the squares of a matrix.
INLINE mask immoderate(vec total) { return ~(total <= STORED(LIMIT(MAX) * LIMIT(EPSILON))); }

// Marks the declined items of the group at `index`. Lanes past the end of the chunk hold junk.
bool TYPED(decline)(ln_job *job, int index, int count, mask declined);

// Whether the job has exactly these shapes, each row-major and with its own matrix for every item.
bool TYPED(is_plain)(const ln_job *job, const shapes *s);

// Where the chunk of each operand is staged.
typedef struct {
  real *in[INPUTS], *out[OUTPUTS];
} staging;

INLINE staging staging_of(const ln_job *job) {
  return (staging){
      {(real *)job->in[0].staged, (real *)job->in[1].staged},
      {(real *)job->out[0].staged, (real *)job->out[1].staged, (real *)job->out[2].staged}};
}

INLINE void locate_plain(real *staged, int size, int index, real *p[WIDTH]) {
  if (size > 0) staged = opaque(staged + index * size);
  FOR (lane, 0, WIDTH) p[lane] = staged + lane * size;
}

// Fills g->in for the group at `index` of a plain job.
INLINE mask gather_plain(const shapes *s, staging staged, int index, unsigned flags, group *g) {
  mask declined = {};
  g->reused = false;
  FOR (i, 0, INPUTS) {
    const int size = s->in[i].rows * s->in[i].cols;
    real *p[WIDTH];
    vec total = splat(-0.0);
    locate_plain(staged.in[i], size, index, p);
    gather_run(size, p, g->in[i], 1, &total);
    if (flags & MODERATE && size > 0) declined |= immoderate(total);
  }
  // Left to the end, the check would keep every entry alive.
  if (flags & MODERATE) __asm__ volatile("" : "+r"(declined));
  return declined;
}

INLINE void scatter_plain(const shapes *s, staging staged, int index, const group *g) {
  FOR (i, 0, OUTPUTS) {
    const int size = s->out[i].rows * s->out[i].cols;
    real *p[WIDTH];
    locate_plain(staged.out[i], size, index, p);
    scatter_run(size, p, g->out[i], 1);
  }
}

// Defines the direct kernel of an operation, from an INLINE lane_kernel. SHAPES(n) gives its
// commonest shapes. For n = 3 and 4 they are compiled as constants, so that a real group goes from
// the staged inputs to the staged outputs through registers alone. It is a macro because a kernel
// that is passed by address is inlined too late for its loops to unroll.
#define DIRECT(name, kernel, flags, SHAPES)                                                        \
  INLINE bool run_plain_##name(const shapes *s, ln_job *job, int count) {                          \
    const staging staged = staging_of(job);                                                        \
    bool any_declined = false;                                                                     \
    for (int index = 0; index < count; index += WIDTH) {                                           \
      group g;                                                                                     \
      mask declined = gather_plain(s, staged, index, flags, &g);                                   \
      declined |= kernel(s, &g);                                                                   \
      scatter_plain(s, staged, index, &g);                                                         \
      if (__builtin_expect(any(declined), 0))                                                      \
        any_declined |= TYPED(decline)(job, index, count, declined);                               \
    }                                                                                              \
    return any_declined;                                                                           \
  }                                                                                                \
  bool TYPED(direct_##name)(ln_job * job, int first, int count) {                                  \
    static const shapes three = SHAPES(3), four = SHAPES(4);                                       \
    if (!IS_COMPLEX && TYPED(is_plain)(job, &three)) return run_plain_##name(&three, job, count);  \
    if (!IS_COMPLEX && TYPED(is_plain)(job, &four)) return run_plain_##name(&four, job, count);    \
    return TYPED(run_groups)(job, first, count, kernel, flags);                                    \
  }

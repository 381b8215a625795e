// The fastest path of the direct kernels: for matrices of order 2 to 4 that are row-major and not
// broadcast. Their shapes are compiled as constants, so that a kernel works in registers.
#pragma once

#include "small/groups.h"

// Where the chunk of each operand is staged.
typedef struct {
  real *in[INPUTS], *out[OUTPUTS];
} staging;

INLINE staging staging_of(const ln_job *job) {
  return (staging){
      {(real *)job->in[0].staged, (real *)job->in[1].staged},
      {(real *)job->out[0].staged, (real *)job->out[1].staged, (real *)job->out[2].staged}};
}

INLINE void locate_fixed(real *staged, int size, int index, real *p[WIDTH]) {
  if (size > 0) staged = opaque(staged + index * size * PARTS);
  FOR (lane, 0, WIDTH) p[lane] = staged + lane * size * PARTS;
}

// Fills g->in for the group at `index` of a fixed-size job. Returns the lanes that CHECK_RANGE
// declines.
INLINE mask gather_fixed(const shapes *s, staging staged, int index, unsigned flags, group *g) {
  mask declined = {};
  FOR (i, 0, INPUTS) {
    const int size = s->in[i].rows * s->in[i].cols;
    real *p[WIDTH];
    vec total = splat(-0.0);
    locate_fixed(staged.in[i], size, index, p);
    gather_run(size, p, g->in[i], 1, &total);
    if (flags & CHECK_RANGE && size > 0) declined |= out_of_range(total);
  }
  // Left to the end, the check would keep every entry alive.
  if (flags & CHECK_RANGE) __asm__ volatile("" : "+r"(declined));
  return declined;
}

INLINE void scatter_fixed(const shapes *s, staging staged, int index, const group *g) {
  FOR (i, 0, OUTPUTS) {
    const int size = s->out[i].rows * s->out[i].cols;
    real *p[WIDTH];
    locate_fixed(staged.out[i], size, index, p);
    scatter_run(size, p, g->out[i], 1);
  }
}

// A factorisation is one long chain of dependent steps, too long for out-of-order execution to
// overlap with the next. So a kernel of order n comes in n phases. If it is BATCHED, each is run
// for several groups in turn, and those overlap. For any other shapes, a kernel is called once with
// ALL_PHASES.
enum { ALL_PHASES = -1, BATCH = 16, MAX_FIXED_ORDER = 4 };

INLINE bool is_first(int phase) { return phase <= 0; }
INLINE bool is_last(int n, int phase) { return phase == ALL_PHASES || phase == n - 1; }

// What a group keeps between phases: its first input, n entries of its second, and the lanes
// declined. It does not keep `odd`, so a kernel that needs that cannot be BATCHED.
typedef struct {
  lanes matrix[MAX_FIXED_ORDER * MAX_FIXED_ORDER], vector[MAX_FIXED_ORDER];
  mask declined;
} saved_group;

// Phase k may change the first input only from row k − 1 and column k on, so only that part is
// saved.
INLINE void save_group(int n, int phase, const group *g, mask declined, saved_group *to) {
  FOR (i, MAX(phase - 1, 0), n)
    FOR (j, phase, n) to->matrix[i * n + j] = g->in[0][i * n + j];
  FOR (i, 0, n) to->vector[i] = g->in[1][i];
  to->declined = declined;
}

INLINE mask restore_group(int n, const saved_group *from, group *g) {
  FOR (i, 0, n * n) g->in[0][i] = from->matrix[i];
  FOR (i, 0, n) g->in[1][i] = from->vector[i];
  return from->declined;
}

#define TRY_ORDER(name, order, ...)                                                                \
  do {                                                                                             \
    enum { n = order };                                                                            \
    static const shapes s = {__VA_ARGS__};                                                         \
    if (TYPED(has_fixed_layout)(job, &s)) return run_fixed_##name(&s, job, count);                 \
  } while (0)

// Returns from a direct kernel by way of run_fixed_<name>, if its job has the given shapes for an
// order n that is compiled as a constant.
#define TRY_FIXED_SIZES(name, ...)                                                                 \
  TRY_ORDER(name, 3, __VA_ARGS__);                                                                 \
  TRY_ORDER(name, 4, __VA_ARGS__);                                                                 \
  TRY_ORDER(name, 2, __VA_ARGS__)

// Defines the direct kernel of an operation, from the INLINE function of its name: a lane_kernel
// that also takes the phase. Its commonest shapes follow, in terms of the order n. It is a macro
// because a kernel that is passed by address is inlined too late for its loops to unroll.
#define DIRECT(name, flags, ...)                                                                   \
  INLINE bool run_phases_##name(const shapes *s, ln_job *job, int first, int end, int from,        \
                                int to, saved_group *held) {                                       \
    const staging staged = staging_of(job);                                                        \
    const int n = s->in[0].rows;                                                                   \
    bool any_declined = false;                                                                     \
    for (int index = first; index < end; index += WIDTH) {                                         \
      group g;                                                                                     \
      g.odd = (mask){};                                                                            \
      saved_group *own = to - from < n ? opaque(held++) : NULL;                                    \
      mask declined =                                                                              \
          from == 0 ? gather_fixed(s, staged, index, flags, &g) : restore_group(n, own, &g);       \
      FOR (phase, from, to) declined |= name(s, &g, phase);                                        \
      if (to < n) {                                                                                \
        save_group(n, from, &g, declined, own);                                                    \
        continue;                                                                                  \
      }                                                                                            \
      scatter_fixed(s, staged, index, &g);                                                         \
      if (__builtin_expect(any(declined), 0))                                                      \
        any_declined |= TYPED(decline)(job, index, end, declined);                                 \
    }                                                                                              \
    return any_declined;                                                                           \
  }                                                                                                \
  INLINE bool run_fixed_##name(const shapes *s, ln_job *job, int count) {                          \
    const int n = s->in[0].rows;                                                                   \
    if (!((flags) & BATCHED)) return run_phases_##name(s, job, 0, count, 0, n, NULL);              \
    saved_group held[BATCH];                                                                       \
    bool any_declined = false;                                                                     \
    for (int first = 0; first < count; first += BATCH * WIDTH)                                     \
      FOR (phase, 0, n)                                                                            \
        any_declined |= run_phases_##name(s, job, first, MIN(first + BATCH * WIDTH, count), phase, \
                                          phase + 1, held);                                        \
    return any_declined;                                                                           \
  }                                                                                                \
  static mask whole_##name(const shapes *s, group *g) { return name(s, g, ALL_PHASES); }           \
  bool TYPED(direct_##name)(ln_job * job, int first, int count) {                                  \
    TRY_FIXED_SIZES(name, __VA_ARGS__);                                                            \
    return TYPED(run_groups)(job, first, count, whole_##name, flags);                              \
  }

// The SVD of small real matrices by one-sided Jacobi rotations.
//
// Rotating the columns of a until they are orthogonal gives w = a v, whose column norms are the
// singular values, to high relative accuracy even if the rows or columns of a are badly scaled. u
// comes from a QR factorisation of w, so that it is orthogonal whatever the rank.
#include "small/fixed_size.h"
#include "small/householder.h"

#if !IS_COMPLEX
#include "small/sweeps.h"

// Each matrix is scaled to about this size: the highest whose squares cannot overflow in a sweep,
// in which they can double at each shear. That keeps small entries furthest from underflow.
#define TOP (IS_SINGLE ? 0x1p54 : 0x1p502)

// What is kept of a group from `start` to `finish`. w starts as first·second·a, transposed if a is
// wide.
typedef struct {
  vec first, second;
  mask declined, has_tiny_entry;
  lanes s[LN_MAX_DIRECT], tau[LN_MAX_DIRECT];
} svd_state;

INLINE int longer(const shapes *s) { return MAX(s->in[0].rows, s->in[0].cols); }
INLINE int shorter(const shapes *s) { return MIN(s->in[0].rows, s->in[0].cols); }
INLINE bool is_wide(const shapes *s) { return s->in[0].rows < s->in[0].cols; }

// to(i, j) = from(i, j), for to(rows,cols) and a row-major `from` of the given width; or its
// transpose.
INLINE void place(int rows, int cols, lanes *to, const lanes *from, int width, bool transpose) {
  FOR (i, 0, rows)
    FOR (j, 0, cols) to[i * cols + j] = transpose ? from[j * width + i] : from[i * width + j];
}

INLINE void start(const shapes *shape, const lanes *a, jacobi_state *restrict to,
                  svd_state *restrict own) {
  const int m = longer(shape), n = shorter(shape);
  vec total = {};
  FOR (i, 0, m * n) total += lanes_abs1(a[i]);
  const mask declined = outside(total, LIMIT(MIN), LIMIT(MAX)) & (total != 0);
  const vec power = pick(total == 0, splat(1), (vec)((mask)total & (mask)splat(__builtin_inf())));
  // TOP / power could overflow, so it is applied in two exact halves.
  const mask is_small = power < 1;
  const vec first = pick(is_small, 1 / power, splat(1)),
            second = TOP / pick(is_small, splat(1), power);
  mask has_tiny_entry = {};
  FOR (i, 0, m)
    FOR (j, 0, n) {
      const vec entry = a[is_wide(shape) ? j * m + i : i * n + j].re, x = entry * first * second;
      has_tiny_entry |= (entry != 0) & (x * x < STORED(TINY));
      w_of(to)[i * n + j].re = pick(declined, splat(0), x);
    }
  FOR (i, 0, n)
    FOR (j, 0, n) v_of(m, n, to)[i * n + j] = constant(i == j);
  own->first = first, own->second = second;
  own->declined = declined, own->has_tiny_entry = has_tiny_entry;
}

// Finds the singular values, and leaves w with columns of length 1, all in descending order.
INLINE void find_singular_values(int m, int n, jacobi_state *restrict from,
                                 svd_state *restrict own) {
  lanes w[2 * MAX_ENTRIES], s[LN_MAX_DIRECT];
  // A rotation by a zero angle, made for the sake of another lane, can change the sign of a zero.
  // Adding +0 makes the result independent of the other lanes.
  FOR (i, 0, (m + n) * n) w[i].re = w_of(from)[i].re + 0;
  FOR (j, 0, n) s[j].re = column_dot(m, n, w, j, j);
  FOR (p, 0, n - 1)
    FOR (q, p + 1, n) {
      const mask larger = s[q].re > s[p].re;
      swap_if(larger, &s[p], &s[q]);
      FOR (i, 0, m + n) swap_if(larger, &w[i * n + p], &w[i * n + q]);
    }
  mask declined = own->declined | from->active;
  FOR (j, 0, n) {
    // A column too small to have been rotated is below every rounding error, and counts as zero.
    // It could be a true singular value only if the input has entries as small.
    const mask negligible = s[j].re < STORED(TINY);
    declined |= negligible & own->has_tiny_entry;
    const vec size = vec_sqrt(s[j].re), reciprocal = pick(negligible, splat(0), STORED(1) / size);
    FOR (i, 0, m) w_of(from)[i * n + j].re = w[i * n + j].re * reciprocal;
    FOR (i, m, m + n) w_of(from)[i * n + j].re = w[i * n + j].re;
    own->s[j].re = size / own->second / own->first;
  }
  own->declined = declined;
}

// How many vectors of the longer side are wanted.
INLINE int vectors_of(const shapes *s) { return is_wide(s) ? s->out[2].rows : s->out[0].cols; }

// Fills g->out. If there are vectors to form, w must hold its QR factorisation.
INLINE void finish(const shapes *shape, jacobi_state *from, const svd_state *own, group *g) {
  const int m = longer(shape), n = shorter(shape), vectors = vectors_of(shape);
  const bool wide = is_wide(shape);
  lanes *w = w_of(from), *v = v_of(m, n, from), u[MAX_ENTRIES];
  if (vectors > 0) {
    form_q(m, n, vectors, w, own->tau, u);
    FOR (j, 0, n) {
      const mask sign = (mask)w[j * n + j].re & (mask)STORED(-0.0);
      FOR (i, 0, m) u[i * vectors + j].re = (vec)((mask)u[i * vectors + j].re ^ sign);
    }
  }
  place(shape->out[0].rows, shape->out[0].cols, g->out[0], wide ? v : u, wide ? n : vectors, false);
  FOR (j, 0, n) g->out[1][j] = own->s[j];
  place(shape->out[2].rows, shape->out[2].cols, g->out[2], wide ? u : v, wide ? vectors : n, true);
}

static _Alignas(64) char space[JACOBI_STATE_SIZE(LN_MAX_DIRECT, LN_MAX_DIRECT)];

_Static_assert(MAX_INTERLEAVED *JACOBI_STATE_SIZE(MAX_FIXED_ORDER, MAX_FIXED_ORDER) <= sizeof space,
               "The fixed sizes fit together");

static mask jacobi(const shapes *shape, group *g) {
  jacobi_state *const only = (jacobi_state *)space;
  const int m = longer(shape), n = shorter(shape);
  svd_state own;
  start(shape, g->in[0], only, &own);
  sweep_all(m, n, &only, 1);
  find_singular_values(m, n, only, &own);
  if (vectors_of(shape) > 0) own.declined |= householder(m, n, w_of(only), own.tau);
  finish(shape, only, &own, g);
  return own.declined;
}

// What DIRECT would define, but with several groups under way at once.
INLINE bool run_fixed_jacobi(const shapes *s, ln_job *job, int count) {
  bool any_declined = false;
  for (int first = 0; first < count; first += MAX_INTERLEAVED * WIDTH) {
    const int groups = MIN(MAX_INTERLEAVED, (count - first - 1) / WIDTH + 1), n = shorter(s);
    jacobi_state *all[MAX_INTERLEAVED];
    svd_state own[MAX_INTERLEAVED];
    for (int i = 0; i < groups; i++) {
      group g;
      gather_fixed(s, staging_of(job), first + i * WIDTH, 0, &g);
      start(s, g.in[0], all[i] = opaque(space + i * JACOBI_STATE_SIZE(n, n)), opaque(own + i));
    }
    sweep_all(n, n, all, groups);
    for (int i = 0; i < groups; i++) find_singular_values(n, n, all[i], opaque(own + i));
    FOR (k, 0, n)
      for (int i = 0; i < groups; i++) {
        svd_state *state = opaque(own + i);
        state->declined |= householder_step(n, n, k, w_of(all[i]), state->tau);
      }
    for (int i = 0; i < groups; i++) {
      group g;
      const mask declined = own[i].declined;
      finish(s, all[i], opaque(own + i), &g);
      scatter_fixed(s, staging_of(job), first + i * WIDTH, &g);
      if (any(declined)) any_declined |= TYPED(decline)(job, first + i * WIDTH, count, declined);
    }
  }
  return any_declined;
}

bool TYPED(direct_jacobi)(ln_job *job, int first, int count) {
  TRY_FIXED_SIZES(jacobi, .in = {{n, n}}, .out = {{n, n}, {n, 1}, {n, n}});
  return TYPED(run_groups)(job, first, count, jacobi, 0);
}

#endif

// a(d), b(n,d) -> (n): the distances from a point to each row of b. They are summed from the
// differences themselves, since expanding |x − y|² into products would lose close points to
// cancellation. Each is one sum in the order of the coordinates, whatever is beside it.
#include "ops/common/op.h"
#include "vector.h"

#if !IS_SINGLE && !IS_COMPLEX
enum { METRIC };

// In the order of METRICS in src/linalg/norms/cdist.ts. For COSINE the points have length 1. For
// COMPLEX_CITYBLOCK the coordinates are real and imaginary parts in turn.
typedef enum { EUCLIDEAN, SQEUCLIDEAN, COSINE, CITYBLOCK, COMPLEX_CITYBLOCK } metric;

// A tile is 2 points of a by NR points of b, and stays in registers. A panel is as many groups of
// NR points as fit in PANEL_ENTRIES, which stay in the first-level cache while every a passes.
enum { VECS = 4, NR = VECS * PER_VEC, PANEL_ENTRIES = 3072 };

// Above this sum of squares, any squares that underflowed are negligible.
static const real SAFE_SUM = 0x1p-900;

static struct {
  metric metric;
  int n, d, width; // A panel has `width` points.
  real *panel;
} w;

// Copies `count` points of b from `start` on, in groups of NR with their coordinates interleaved.
// The last point fills up the last group.
static void pack(const ln_operand *b, int start, int count) {
  for (int group = 0; group < count; group += NR)
    for (int j = 0; j < NR; j++)
      for (int k = 0; k < w.d; k++)
        w.panel[group * w.d + k * NR + j] = given(b, start + MIN(group + j, count - 1), k);
}

// The distance from x to a packed point y, with no overflow or underflow on the way.
static OUT_OF_LINE real scaled_distance(const real *x, const real *y) {
  real largest = 0, sum = 0;
  for (int k = 0; k < w.d; k++) largest = MAX(largest, abs1(x[k] - y[k * NR]));
  if (largest == 0 || largest > LIMIT(MAX)) return largest;
  for (int k = 0; k < w.d; k++) {
    const real t = (x[k] - y[k * NR]) / largest;
    sum += t * t;
  }
  return largest * MATH(sqrt)(sum);
}

// Turns the sums of x with the packed group y into distances, and writes the first `count` to z.
INLINE void finish(const vec sums[VECS], const real *x, const real *y, real *z, int count) {
  real spare[NR], *to = count < NR ? spare : z;
  UNROLL for (int v = 0; v < VECS; v++) {
    const vec sum = sums[v];
    // For unit vectors 1 − x·y = |x − y|² / 2, which does not cancel at small angles.
    store(to + v * PER_VEC, w.metric == EUCLIDEAN ? vec_sqrt(sum)
                            : w.metric == COSINE  ? vec_min(sum * splat(0.5), splat(2))
                                                  : sum);
    if (w.metric != EUCLIDEAN || !any((sum < splat(SAFE_SUM)) | (sum > splat(LIMIT(MAX)))))
      continue;
    UNROLL for (int i = 0; i < PER_VEC; i++)
      if (sum[i] < SAFE_SUM || sum[i] > LIMIT(MAX))
        to[v * PER_VEC + i] = scaled_distance(x, y + v * PER_VEC + i);
  }
  if (count < NR)
    for (int j = 0; j < count; j++) z[j] = spare[j];
}

// The distances from the points x0 and x1 to the `count` points of the panel.
INLINE void tiles(bool is_squared, const real *x0, const real *x1, real *z0, real *z1, int count) {
  const int d = w.d;
  for (int j = 0; j < count; j += NR) {
    const real *group = w.panel + j * d;
    vec s0[VECS] = {0}, s1[VECS] = {0};
    for (int k = 0; k < d; k++) {
      const real *y = opaque(group + k * NR);
      const vec p0 = splat(x0[k]), p1 = splat(x1[k]);
      UNROLL for (int v = 0; v < VECS; v++) {
        const vec q = load(y + v * PER_VEC), t0 = p0 - q, t1 = p1 - q;
        s0[v] += is_squared ? t0 * t0 : vec_abs(t0);
        s1[v] += is_squared ? t1 * t1 : vec_abs(t1);
      }
    }
    finish(s0, x0, group, z0 + j, count - j);
    finish(s1, x1, group, z1 + j, count - j);
  }
}

static void sum_moduli(const real *x, real *z, int count) {
  for (int j = 0; j < count; j++) {
    const real *y = w.panel + (j - j % NR) * w.d + j % NR;
    z[j] = 0;
    for (int k = 0; k < w.d; k += 2)
      z[j] += MATH(hypot)(x[k] - y[k * NR], x[k + 1] - y[(k + 1) * NR]);
  }
}

static OUT_OF_LINE void two_points(const real *x0, const real *x1, real *z0, real *z1, int count) {
  if (w.metric == COMPLEX_CITYBLOCK)
    sum_moduli(x0, z0, count), sum_moduli(x1, z1, count);
  else if (w.metric == CITYBLOCK)
    tiles(false, x0, x1, z0, z1, count);
  else
    tiles(true, x0, x1, z0, z1, count);
}

// Takes each run of items that share one b together, so that a panel is packed once for them all.
static bool direct(ln_job *job, int first, int count) {
  ln_operand *a = &job->in[0], *b = &job->in[1], *z = &job->out[0];
  for (int begin = 0, end; begin < count; begin = end) {
    b->item = ln_staged(b, first, begin);
    end = begin + MIN(count - begin, b->repeat - (first + begin) % b->repeat);
    for (int start = 0; start < w.n; start += w.width) {
      const int width = MIN(w.width, w.n - start);
      pack(b, start, width);
      for (int i = begin; i < end; i += 2) {
        const int next = MIN(i + 1, end - 1);
        two_points((real *)ln_staged(a, first, i), (real *)ln_staged(a, first, next),
                   (real *)ln_staged(z, first, i) + start,
                   (real *)ln_staged(z, first, next) + start, width);
      }
    }
  }
  return false;
}

static void plan(ln_job *job) {
  w.metric = (metric)job->option[METRIC];
  w.n = job->in[1].rows, w.d = job->in[1].cols;
  w.width = NR * MAX(PANEL_ENTRIES / NR / MAX(w.d, 1), 1);
  w.panel = TAKE(real, (double)w.width * w.d);
  job->direct = direct;
}

OPERATION(distance)
#endif

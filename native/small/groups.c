// Moves groups of matrices of any shape and layout between the staged chunk and the lanes.
#include "small/groups.h"

_Static_assert((int)WIDTH <= LN_MAX_LANES && MAX_ENTRIES * sizeof(scalar) <= LN_SMALL_BYTES,
               "A fixed-size job is run in whole groups");

static shapes shapes_of(const ln_job *job) {
  shapes s = {};
  for (int i = 0; i < job->inputs; i++)
    s.in[i].rows = job->in[i].rows, s.in[i].cols = job->in[i].cols;
  for (int i = 0; i < MIN(job->outputs, OUTPUTS); i++)
    if (job->out[i].bytes) s.out[i].rows = job->out[i].rows, s.out[i].cols = job->out[i].cols;
  return s;
}

static bool is_transposed(const ln_operand *operand) {
  return operand->column_major && MIN(operand->rows, operand->cols) > 1;
}

bool TYPED(has_fixed_layout)(const ln_job *job, const shapes *s) {
  const shapes own = shapes_of(job);
  for (int i = 0; i < INPUTS; i++)
    if (own.in[i].rows != s->in[i].rows || own.in[i].cols != s->in[i].cols ||
        (own.in[i].rows && (is_transposed(&job->in[i]) || job->in[i].repeat != 1)))
      return false;
  for (int i = 0; i < OUTPUTS; i++)
    if (own.out[i].rows != s->out[i].rows || own.out[i].cols != s->out[i].cols ||
        (own.out[i].rows && is_transposed(&job->out[i])))
      return false;
  return true;
}

bool TYPED(decline)(ln_job *job, int index, int count, mask declined) {
  bool found = false;
  for (int lane = 0; lane < WIDTH && index + lane < count; lane++)
    if (declined[lane]) job->statuses[index + lane] = found = true;
  return found;
}

// Where each lane's matrix is staged. The spare lanes of the last group repeat the last matrix.
INLINE void locate(const ln_operand *operand, int first, int index, int count, real *p[WIDTH]) {
  FOR (lane, 0, WIDTH) p[lane] = (real *)ln_staged(operand, first, MIN(index + lane, count - 1));
}

// Moves a matrix into the lanes or out of them, and returns the sum of its squares on the way in.
INLINE vec move(bool inwards, const ln_operand *operand, real *p[WIDTH], lanes *matrix) {
  const bool by_columns = is_transposed(operand);
  const int lines = by_columns ? operand->cols : 1, step = by_columns ? operand->cols : 1;
  vec total = {};
  for (int line = 0; line < lines; line++) {
    lanes *next = matrix + line;
    int rest = by_columns ? operand->rows : operand->rows * operand->cols;
    UNROLL for (int run = 4; run > 0; run -= 3)
      for (; rest >= run; rest -= run, next += run * step) {
        if (inwards)
          gather_run(run, p, next, step, &total);
        else
          scatter_run(run, p, next, step);
        FOR (lane, 0, WIDTH) p[lane] += run * PARTS;
      }
  }
  return total;
}

static void scatter_vector(const ln_operand *out, real *const p[WIDTH], const lanes *from) {
  for (int i = 0; i < out->rows; i++) {
    FOR (lane, 0, WIDTH) {
      if (out->type == LN_INT)
        ((int *)p[lane])[i] = (int)from[i].re[lane];
      else
        p[lane][i] = from[i].re[lane];
    }
  }
}

bool TYPED(run_groups)(ln_job *job, int first, int count, lane_kernel *kernel, unsigned flags) {
  static group g;
  static mask extreme[INPUTS];
  const shapes s = shapes_of(job);
  bool any_declined = false;
  real *p[WIDTH];
  for (int index = 0; index < count; index += WIDTH) {
    g.reused = flags & REUSES && job->in[0].repeat == INT32_MAX && (index > 0 || !job->is_first);
    mask declined = {};
    for (int i = 0; i < job->inputs; i++) {
      if (i > 0 || !g.reused) {
        locate(&job->in[i], first, index, count, p);
        const vec squares = move(true, &job->in[i], p, g.in[i]);
        extreme[i] = out_of_range(squares);
        if (i == 0) g.squares = squares;
      }
      if (flags & CHECK_RANGE) declined |= extreme[i];
    }
    declined |= kernel(&s, &g);
    for (int i = 0; i < OUTPUTS; i++) {
      const ln_operand *out = &job->out[i];
      if (s.out[i].rows == 0) continue;
      locate(out, first, index, count, p);
      if (out->type == LN_INT || (IS_COMPLEX && out->type < LN_C))
        scatter_vector(out, p, g.out[i]);
      else
        move(false, out, p, g.out[i]);
    }
    if (any(declined)) any_declined |= TYPED(decline)(job, index, count, declined);
  }
  return any_declined;
}

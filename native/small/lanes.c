// Moves groups of matrices between the staged chunk and the lanes.
#include "small/lanes.h"

lane_group TYPED(group);

enum { WIDTH = REALS_PER_VEC, PARTS = 1 + IS_COMPLEX };

#define MODERATE (IS_SINGLE ? 0x1p50 : 0x1p480)

// p[0][at], p[1][at], ... as a vector.
INLINE vec across(real *const p[WIDTH], int at) {
#if IS_SINGLE
  return (vec){p[0][at], p[1][at], p[2][at], p[3][at]};
#else
  return (vec)wasm_v128_load64_lane(p[1] + at, wasm_v128_load64_zero(p[0] + at), 1);
#endif
}

// Where each lane's matrix is staged. The spare lanes of the last group repeat the last matrix.
INLINE void locate(const ln_operand *operand, int first, int index, int count, real *p[WIDTH]) {
  FOR(lane, 0, WIDTH) p[lane] = (real *)ln_staged(operand, first, MIN(index + lane, count - 1));
}

// Returns the sum of the magnitudes of each matrix.
INLINE vec gather_matrix(int lines, int length, int line_step, int step, real *p[WIDTH],
                         lanes *to) {
  vec total = {};
  FOR(line, 0, lines) {
    FOR(i, 0, length) {
      const lanes x = {across(p, i * PARTS) IF_COMPLEX(, across(p, i * PARTS + 1))};
      to[line * line_step + i * step] = x;
      total += size1(x);
    }
    FOR(lane, 0, WIDTH) p[lane] += length * PARTS;
  }
  return total;
}

INLINE void scatter_matrix(int lines, int length, int line_step, int step, real *p[WIDTH],
                           const lanes *from) {
  FOR(line, 0, lines) {
    FOR(i, 0, length) {
      const lanes x = from[line * line_step + i * step];
      FOR(lane, 0, WIDTH) {
        p[lane][i * PARTS] = x.re[lane];
        IF_COMPLEX(p[lane][i * PARTS + 1] = x.im[lane]);
      }
    }
    FOR(lane, 0, WIDTH) p[lane] += length * PARTS;
  }
}

// Calls move(lines, length, line_step, step, ...), with constants for the commonest shapes.
#define BY_LAYOUT(move, operand, ...)                                                              \
  (operand->column_major && operand->cols > 1                                                      \
       ? move(operand->cols, operand->rows, 1, operand->cols, __VA_ARGS__)                         \
   : !IS_COMPLEX && operand->bytes == 3 * sizeof(real) ? move(1, 3, 0, 1, __VA_ARGS__)             \
   : !IS_COMPLEX && operand->bytes == 4 * sizeof(real) ? move(1, 4, 0, 1, __VA_ARGS__)             \
   : !IS_COMPLEX && operand->bytes == 9 * sizeof(real) ? move(1, 9, 0, 1, __VA_ARGS__)             \
   : !IS_COMPLEX && operand->bytes == 16 * sizeof(real)                                            \
       ? move(1, 16, 0, 1, __VA_ARGS__)                                                            \
       : move(1, operand->rows * operand->cols, 0, 1, __VA_ARGS__))

static void scatter_vector(const ln_operand *out, real *const p[WIDTH], const lanes *from) {
  for (int i = 0; i < out->rows; i++) {
    FOR(lane, 0, WIDTH) {
      if (out->type == LN_INT)
        ((int *)p[lane])[i] = (int)from[i].re[lane];
      else
        p[lane][i] = from[i].re[lane];
    }
  }
}

void TYPED(run_lanes)(ln_job *job, int first, int count, lane_kernel *kernel, bool moderate) {
  real *p[WIDTH];
  for (int index = 0; index < count; index += WIDTH) {
    mask declined = {};
    for (int i = 0; i < job->inputs; i++) {
      const ln_operand *in = &job->in[i];
      locate(in, first, index, count, p);
      const vec total = BY_LAYOUT(gather_matrix, in, p, GROUP.in[i]);
      if (moderate) declined |= outside(total, 1 / MODERATE, MODERATE) & (total != 0);
    }
    declined |= kernel(job);
    for (int i = 0; i < job->outputs; i++) {
      const ln_operand *out = &job->out[i];
      if (out->bytes == 0) continue;
      locate(out, first, index, count, p);
      if (out->type == LN_INT || (IS_COMPLEX && out->type < LN_C))
        scatter_vector(out, p, GROUP.out[i]);
      else
        BY_LAYOUT(scatter_matrix, out, p, GROUP.out[i]);
    }
    FOR(lane, 0, WIDTH) job->statuses[MIN(index + lane, count - 1)] = (unsigned char)declined[lane];
  }
}

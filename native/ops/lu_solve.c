// lu(n,n), piv(n), b(n,r) -> x(n,r), with a x = b for the a that has those factors, or with
// aᵀ x = b if TRANSPOSED. The host has checked the range of the pivots.
#include "ops/routines.h"
#include "ops/sides.h"

enum { TRANSPOSED };

static ln_status run(ln_job *job) {
  const ln_operand *lu = &job->in[0], *b = &job->in[2];
  for (int i = 0; i < lu->rows; i++)
    if (((const scalar *)lu->work)[i * lu->ld + i] == 0) return LN_SINGULAR;
  int info;
  FORTRAN(getrs)(job->option[TRANSPOSED] ? "T" : "N", &lu->rows, INT(b->cols * job->width),
                 lu->work, &lu->ld, job->in[1].work, b->work, &b->ld, &info, 1);
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_own(&job->in[0], LN_SCALE | LN_PACKED | LN_KEEP);
  ln_own(&job->in[1], LN_KEEP | LN_INDICES);
  bind_sides(job, &job->in[2], &job->out[0]);
  job->out[0].degree[0] = -1;
  job->run = run;
}

OPERATION(lu_solve)

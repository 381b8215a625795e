// a(m,n) -> u(m,k), d(k), e(k-1), vh(k,n). The bidiagonal matrix is lower if a is wide.
#include "ops/common/op.h"
#include "ops/common/routines.h"

void FORTRAN(gebrd)(const int *m, const int *n, scalar *a, const int *lda, real *d, real *e,
                    scalar *tauq, scalar *taup, scalar *work, const int *lwork, int *info);
void EITHER(orgbr, ungbr)(const char *vect, const int *m, const int *n, const int *k, scalar *a,
                          const int *lda, const scalar *tau, scalar *work, const int *lwork,
                          int *info, length);

static struct {
  scalar *tau_u, *tau_vh;
  workspace work;
} w;

static void reduce(const ln_job *job, workspace work) {
  const ln_operand *a = &job->in[0];
  int info;
  FORTRAN(gebrd)(&a->rows, &a->cols, a->work, &a->ld, job->out[1].item, job->out[2].item, w.tau_u,
                 w.tau_vh, work.data, &work.size, &info);
}

// Turns the reflectors of one side into its factor, in place.
static void form(const ln_job *job, bool left, workspace work) {
  const ln_operand *a = &job->in[0], *side = &job->out[left ? 0 : 3];
  int info;
  EITHER(orgbr, ungbr)(left ? "Q" : "P", &side->rows, &side->cols, left ? &a->cols : &a->rows,
                       side->work, &side->ld, left ? w.tau_u : w.tau_vh, work.data, &work.size,
                       &info, 1);
}

// The square one of u and vh. The other has the shape of a, and overwrites it.
static ln_operand *square_side(ln_job *job) {
  return &job->out[job->in[0].rows >= job->in[0].cols ? 3 : 0];
}

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0], *square = square_side(job);
  reduce(job, w.work);
  FORTRAN(lacpy)("A", &square->rows, &square->cols, a->work, &a->ld, square->work, &square->ld, 1);
  form(job, true, w.work);
  form(job, false, w.work);
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_operand *a = &job->in[0];
  ln_own(a, LN_SCALE);
  ln_bind(&job->out[0], a->work, a->ld, 0);
  ln_bind(&job->out[3], a->work, a->ld, 0);
  ln_own(square_side(job), 0);
  job->out[1].degree[0] = job->out[2].degree[0] = 1;
  w.tau_u = TAKE(scalar, job->out[1].rows);
  w.tau_vh = TAKE(scalar, job->out[1].rows);
  job->run = run;
  if (!ln_heap_fits()) return;

  scalar for_b = 0, for_u = 0, for_vh = 0;
  reduce(job, query(&for_b));
  form(job, true, query(&for_u));
  form(job, false, query(&for_vh));
  // gebrd asks for a block as long as a even if a is too thin for blocks, which could dwarf a.
  const double most = 2.0 * a->rows * a->cols;
  if (real_part(for_b) > most) for_b = (real)most;
  w.work =
      take_workspace(larger_answer(for_b, larger_answer(for_u, for_vh)), MAX(a->rows, a->cols));
}

OPERATION(bidiagonalize)

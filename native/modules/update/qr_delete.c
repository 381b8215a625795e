// q(m,c), rᵀ(n,c), position -> the factors of q r without a run of its rows or columns. The shapes
// of the outputs say which, and how many.
#include "modules/update/factors.h"

#if !IS_SINGLE
static struct {
  factors f;
  int rows, cols; // How many are deleted.
} w;

// Rotates the row of q to (1, 0, ...). The first column of q is then zero elsewhere, so it can go,
// with the first row of r. The factors move one column along their workspaces.
static void delete_row(factors *f, int position) {
  if (is_reduced(f)) {
    grow(f)[position] = 1;
    orthonormalize_last(f);
    if (f->coordinates[f->q.cols - 1] == 0) complete_basis(f);
  }
  for (int j = 0; j < f->q.cols; j++) f->coordinates[j] = conjugate(AT(f->q, position, j));
  fold_coordinates(f, 0);
  f->q.data += f->q.ld, f->rt.data += f->rt.ld;
  shrink(f);
  remove_rows(&f->q, position, 1);
}

static void delete_columns(factors *f, int position, int count) {
  remove_rows(&f->rt, position, count);
  for (int j = position; j < f->rt.rows; j++)
    for (int i = j + 1; i <= MIN(j + count, f->q.cols - 1); i++) eliminate_entry(f, i, j);
}

static ln_status run(ln_job *job) {
  factors f = w.f;
  const int position = *(const int *)job->in[2].item;
  for (int k = 0; k < w.rows; k++) delete_row(&f, position);
  if (w.cols) delete_columns(&f, position, w.cols);
  return LN_OK;
}

static void plan(ln_job *job) {
  w.rows = job->in[0].rows - job->out[0].rows, w.cols = job->in[1].rows - job->out[1].rows;
  w.f = take_factors(job, w.rows);
  bind_matrix(&job->out[0], column_of(w.f.q, w.rows));
  bind_matrix(&job->out[1], column_of(w.f.rt, w.rows));
  job->run = run;
}

OPERATION(qr_delete)
#endif

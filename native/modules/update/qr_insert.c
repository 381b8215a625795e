// q(m,c), rᵀ(n,c), u, position -> the factors of q r with the columns of u inserted there, as rows
// or as columns.
#include "modules/update/factors.h"

#if !IS_SINGLE
enum { COLUMNS, RCOND };

static struct {
  factors f;
  matrix u;
} w;

static void insert_as_row(factors *f, int position, matrix u) {
  const bool was_reduced = is_reduced(f);
  const int last = f->q.cols;
  insert_row(&f->q, position);
  grow(f)[position] = 1;
  memcpy(&AT(f->rt, 0, last), u.data, u.rows * sizeof(scalar));
  for (int j = 0; j < MIN(last, f->rt.rows); j++) eliminate_entry(f, last, j);
  if (was_reduced) shrink(f);
}

// Returns false if q is reduced, and [q, u / |u|] has a reciprocal condition number below `rcond`.
static bool insert_as_column(factors *f, int position, matrix u, real rcond) {
  const bool was_reduced = is_reduced(f);
  const int shift = find_coordinates(f, u), last = f->q.cols - 1;
  const real outside = was_reduced ? real_part(f->coordinates[last]) : 1;
  if (was_reduced && rcond > 0 &&
      outside <= rcond * (length_of(u.rows, u.data) + length_of(last, f->coordinates)))
    return false;
  insert_row(&f->rt, position);
  for (int i = 0; i <= last; i++) AT(f->rt, position, i) = shifted(f->coordinates[i], -shift);
  if (outside == 0) complete_basis(f);
  for (int i = last - 1; i >= position; i--)
    eliminate(f, i, i + 1, i + 1, &AT(f->rt, position, i), &AT(f->rt, position, i + 1));
  return true;
}

static ln_status run(ln_job *job) {
  factors f = w.f;
  for (int k = 0; k < w.u.cols; k++) {
    const int position = *(const int *)job->in[3].item + k;
    if (!job->option[COLUMNS])
      insert_as_row(&f, position, column_of(w.u, k));
    else if (!insert_as_column(&f, position, column_of(w.u, k), job->option[RCOND]))
      return LN_SINGULAR;
  }
  return LN_OK;
}

static void plan(ln_job *job) {
  w.f = take_factors(job, 1);
  w.u = own_matrix(&job->in[2], 0);
  job->run = run;
}

OPERATION(qr_insert)
#endif

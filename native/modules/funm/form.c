// Implements form.h, for real and for complex matrices.
#include "modules/funm/form.h"

#if !IS_SINGLE
static struct {
  matrix a;
  schur_form f;
} w;

void TYPED(take_form)(int n) {
  w.a = take_matrix(n, IS_COMPLEX ? 0 : n);
  w.a.cols = n;
  take_schur_form(&w.f, n);
}

bool TYPED(find_form)(const double _Complex *a, balancing least, complex_form *f) {
  IF_COMPLEX(w.a.data = (scalar *)a, w.a.ld = f->ld;)
  IF_REAL(EACH(w.a, i, j) AT(w.a, i, j) = __real__ a[j * f->ld + i];)
  f->verdict = judge_balancing(&w.f, w.a);
  if (!find_schur_form(&w.f, w.a, f->verdict >= least)) return false;
  EACH(w.a, i, j) f->t[j * f->ld + i] = AT(w.f.t, i, j), f->z[j * f->ld + i] = AT(w.f.z, i, j);
  f->units = w.f.units, f->low = w.f.low, f->high = w.f.high, f->error = w.f.error;
  return true;
}
#endif

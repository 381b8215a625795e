// Implements slim/copier.h, and stands in for the copiers that the base of lnarray/slim lacks.
#include "slim/copier.h"

static const ln_copier *lent;

double ln_plan_with_copier(void (*plan)(ln_job *), const ln_copier *copier) {
  lent = copier;
  return ln_plan(plan);
}

static bool copy_in(const ln_operand *operand, const void *item, void *work, int *shift) {
  return lent->in(operand, item, work, shift);
}

static void copy_out(const ln_operand *operand, void *item, const void *work, int shift) {
  lent->out(operand, item, work, shift);
}

static bool is_finite(const ln_operand *operand, const void *item) {
  return lent->is_finite(operand, item);
}

const ln_copier s_copier, c_copier, z_copier = {copy_in, copy_out, is_finite};

// Reduces the Hermitian-definite problem a v = λ b v to a standard one, by the Cholesky factor of
// b. Both matrices are first scaled on each side by powers of two that take the diagonal of b to
// about 1, so that nothing leaves the range.
#pragma once

#include "ops/common/routines.h"
#include "ops/common/scaling.h"

void EITHER(sygst, hegst)(const int *itype, const char *uplo, const int *n, scalar *a,
                          const int *lda, scalar *b, const int *ldb, int *info, length);

enum {
  // The range allowed for the exponent of a's largest entry. The reduction can raise it by as many
  // bits as the mantissa has.
  MIN_EXPONENT = -LIMIT(MAX_EXP) / 2,
  MAX_EXPONENT = LIMIT(MAX_EXP) - LIMIT(MANT_DIG) - 8,
};

// A diagonal between this and its reciprocal needs no scaling.
#define SAFE_DIAGONAL (IS_SINGLE ? 0x1p16f : 0x1p128)

typedef struct {
  int *shifts; // Row i and column i are each multiplied by 2^shifts[i].
  bool is_scaled, is_definite;
} pencil;

static inline void shift_sides(const pencil *p, const ln_operand *x, int shift) {
  for (int j = 0; j < x->cols; j++) {
    scalar *column = (scalar *)x->work + j * x->ld;
    for (int i = 0; i < x->rows; i++)
      column[i] = shifted(column[i], shift + p->shifts[i] + p->shifts[j]);
  }
}

// Scales b, and overwrites it with l, where b = l lᴴ.
static inline void factor_b(pencil *p, const char *uplo, const ln_operand *b) {
  p->is_scaled = false;
  for (int i = 0; i < b->rows; i++) {
    const real entry = real_part(((const scalar *)b->work)[i * b->ld + i]);
    const bool is_extreme = entry > SAFE_DIAGONAL || (entry > 0 && entry < 1 / SAFE_DIAGONAL);
    p->shifts[i] = is_extreme ? -MATH(ilogb)(entry) / 2 : 0;
    p->is_scaled |= is_extreme;
  }
  if (p->is_scaled) shift_sides(p, b, 0);
  int info;
  FORTRAN(potrf)(uplo, &b->rows, b->work, &b->ld, &info, 1);
  p->is_definite = info == 0;
}

// Scales the rows and columns of a as those of b were, and all of a by a power of two that keeps it
// in range.
static inline void scale_like_b(const pencil *p, const ln_operand *a) {
  int top = INT32_MIN;
  for (int j = 0; j < a->cols; j++)
    for (int i = 0; i < a->rows; i++) {
      const scalar entry = ((const scalar *)a->work)[j * a->ld + i];
      if (entry != 0) top = MAX(top, exponent_of(entry) + p->shifts[i] + p->shifts[j]);
    }
  if (top == INT32_MIN) return;
  // An entry of b that is left as it is can add its own exponent.
  const int shift = MAX(MIN_EXPONENT, MIN(top, MAX_EXPONENT - LIMIT(MAX_EXP) / 8)) - top;
  shift_sides(p, a, shift);
  a->shifts[0] += shift;
}

// Replaces a by l⁻¹ a l⁻ᴴ. Returns whether b is definite enough for that.
static inline bool reduce_pencil(const pencil *p, const char *uplo, const ln_operand *a,
                                 const ln_operand *b) {
  const int n = a->rows;
  if (!p->is_definite) return false;
  if (p->is_scaled || __builtin_abs(largest_exponent(n, a->work, a->ld)) > -MIN_EXPONENT)
    scale_like_b(p, a);
  int info;
  EITHER(sygst, hegst)(INT(1), uplo, &n, a->work, &a->ld, b->work, &b->ld, &info, 1);
  return largest_part(n, a->work, a->ld) <= LIMIT(MAX);
}

// v = l⁻ᴴ v, with the scaling undone. It scales as b^(-1/2).
static inline void restore_vectors(const pencil *p, const char *uplo, const ln_operand *v,
                                   const ln_operand *b) {
  FORTRAN(trsm)("L", uplo, is_letter(uplo, 'U') ? "N" : ADJOINT, "N", &v->rows, &v->cols,
                SCALAR(half_power(b->shifts[0])), b->work, &b->ld, v->work, &v->ld, 1, 1, 1, 1);
  for (int j = 0; p->is_scaled && j < v->cols; j++) {
    scalar *column = (scalar *)v->work + j * v->ld;
    for (int i = 0; i < v->rows; i++) column[i] = shifted(column[i], p->shifts[i]);
  }
}

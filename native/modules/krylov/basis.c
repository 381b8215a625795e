// Block Gram-Schmidt, with reorthogonalisation until a pass changes little, and the other
// operations of basis.h.
#include "modules/krylov/basis.h"

enum {
  // rotate_basis multiplies this many rows at a time.
  PANEL_ROWS = 256,
  // The passes of Gram-Schmidt that one column can need. Each gains about half the digits, or
  // replaces the column. A replaced column can hide the next one's lack of rank for a pass, so a
  // block gets two more for each of its columns.
  USUAL_PASSES = 12,
  // A thin product reads this many columns of a at a time, unless a has more than MAX_STREAMED,
  // when adding so many partial sums would lose digits.
  STREAMS = 32,
  MAX_STREAMED = 8192,
};

scratch TYPED(take_scratch)(int rows, int cols, int block) {
  const double transposed = IS_COMPLEX ? 0 : (double)rows * MIN(block, MAX_THIN_BLOCK);
  return (scratch){TAKE(scalar, transposed),
                   TAKE(scalar, transposed),
                   TAKE(scalar, (double)cols * block),
                   TAKE(scalar, (double)block * block),
                   TAKE(scalar, (double)PANEL_ROWS * cols),
                   0};
}

// Whether gemm multiplies by a block of this width without packing. See THIN_BLOCK.
INLINE bool is_thin(int block) {
  return !IS_COMPLEX && block >= THIN_BLOCK && block <= MAX_THIN_BLOCK;
}

// y = a x + beta y. Packing a would take as long as multiplying a thin block by it, and gemm does
// not pack a few columns.
static void add_block(basis a, int cols, int block, basis x, scalar beta, basis y) {
  const int most = is_thin(block) && cols <= MAX_STREAMED ? STREAMS : cols;
  for (int j = 0; j < cols; j += most, beta = 1)
    FORTRAN(gemm)("N", "N", &a.rows, &block, INT(MIN(most, cols - j)), SCALAR(1), column_of(a, j),
                  &a.ld, x.data + j, &x.ld, &beta, y.data, &y.ld, 1, 1);
}

void TYPED(apply_block)(const scratch *s, const char *trans, basis a, int cols, int block, basis x,
                        basis y) {
  if (is_letter(trans, 'N')) return add_block(a, cols, block, x, 0, y);
  if (!is_thin(block))
    return FORTRAN(gemm)(trans, "N", &cols, &block, &a.rows, SCALAR(1), a.data, &a.ld, x.data,
                         &x.ld, SCALAR(0), y.data, &y.ld, 1, 1);
  // As yᵀ = xᵀ a, which packs nothing.
  for (int j = 0; j < block; j++)
    for (int i = 0; i < a.rows; i++) s->transposed_in[i * block + j] = column_of(x, j)[i];
  FORTRAN(gemm)("N", "N", &block, &cols, &a.rows, SCALAR(1), s->transposed_in, &block, a.data,
                &a.ld, SCALAR(0), s->transposed_out, &block, 1, 1);
  for (int j = 0; j < block; j++)
    for (int i = 0; i < cols; i++) column_of(y, j)[i] = s->transposed_out[i * block + j];
}

// Uniform on [-1, 1): a Weyl sequence, mixed by multiplications and shifts.
static real next_random(scratch *s) {
  const uint64_t golden = 0x9E3779B97F4A7C15u;
  uint64_t bits = s->random += golden;
  for (int round = 0; round < 3; round++) bits = (bits ^ bits >> 31) * golden;
  return (real)((int64_t)bits * 0x1p-63);
}

void TYPED(randomize)(scratch *s, basis q, int count) {
  for (int j = 0; j < count; j++)
    for (int i = 0; i < q.rows * (1 + IS_COMPLEX); i++)
      ((real *)column_of(q, j))[i] = next_random(s);
}

// Subtracts from the new block w its projection on the columns `first` to `count` of q, and records
// the coefficients in c.
static void project(const scratch *s, basis q, int first, int count, int block, basis c) {
  const int cols = count - first;
  if (cols == 0) return;
  const basis old = columns_from(q, first), w = columns_from(q, count),
              overlaps = {s->overlaps, cols, cols};
  TYPED(apply_block)(s, ADJOINT, old, cols, block, w, overlaps);
  FORTRAN(gemm)("N", "N", &cols, &block, &block, SCALAR(1), s->overlaps, &cols, c.data + count,
                &c.ld, SCALAR(1), c.data + first, &c.ld, 1, 1);
  for (int i = 0; i < cols * block; i++) s->overlaps[i] = -s->overlaps[i];
  add_block(old, cols, block, overlaps, 1, w);
}

// Makes the columns of w orthonormal, and multiplies r by the triangle that undoes that. A column
// left no longer than `negligible` becomes random. Returns the least length that one was left with.
static real normalize(scratch *s, basis w, int block, real negligible, basis r) {
  real least = LIMIT(MAX);
  for (int j = 0; j < block; j++) {
    scalar *x = column_of(w, j), *t = s->triangle + j * block;
    FORTRAN(gemv)(ADJOINT, &w.rows, &j, SCALAR(1), w.data, &w.ld, x, INT(1), SCALAR(0), t, INT(1),
                  1);
    FORTRAN(gemv)("N", &w.rows, &j, SCALAR(-1), w.data, &w.ld, t, INT(1), SCALAR(1), x, INT(1), 1);
    real size = length_of(w.rows, x);
    least = MIN(least, size);
    t[j] = size;
    if (size <= negligible) {
      t[j] = 0;
      TYPED(randomize)(s, columns_from(w, j), 1);
      size = length_of(w.rows, x);
    }
    const real inverse = 1 / size;
    for (int i = 0; i < w.rows * (1 + IS_COMPLEX); i++) ((real *)x)[i] *= inverse;
  }
  for (int j = 0; j < block; j++)
    for (int i = 0; i <= j; i++) {
      scalar sum = 0;
      for (int p = i; p <= j; p++) sum += s->triangle[p * block + i] * column_of(r, j)[p];
      column_of(r, j)[i] = sum;
    }
  return least;
}

bool TYPED(extend_basis)(scratch *s, basis q, int recent, int count, int block, basis c) {
  const basis w = columns_from(q, count), r = {c.data + count, block, c.ld};
  real size = 0;
  for (int j = 0; j < block; j++) {
    size = MAX(size, length_of(w.rows, column_of(w, j)));
    for (int i = 0; i < count + block; i++) column_of(c, j)[i] = i == count + j;
  }
  project(s, q, recent, count, block, c);
  normalize(s, w, block, MAX(LIMIT(EPSILON) / 2 * size, LIMIT(MIN) / LIMIT(EPSILON)), r);
  // The columns now have length 1. If none loses much of that, they are orthogonal to rounding.
  for (int pass = 1; pass < USUAL_PASSES + 2 * block; pass++) {
    project(s, q, 0, count, block, c);
    // Where the matrix has rows of zeros, rounding errors too can lie within q, pass after pass. So
    // the threshold rises until such a column is replaced. By then its coefficients are negligible.
    const int level = MIN(pass, USUAL_PASSES);
    const real negligible = (real)(4 * level * level * level) * LIMIT(EPSILON);
    if (normalize(s, w, block, negligible, r) > (real)0.8) return true;
  }
  return false;
}

void TYPED(rotate_basis)(const scratch *s, basis q, int count, int kept, const scalar *z) {
  for (int top = 0; top < q.rows; top += PANEL_ROWS) {
    const int rows = MIN(PANEL_ROWS, q.rows - top);
    FORTRAN(gemm)("N", "N", &rows, &kept, &count, SCALAR(1), q.data + top, &q.ld, z, &count,
                  SCALAR(0), s->panel, &rows, 1, 1);
    FORTRAN(lacpy)("A", &rows, &kept, s->panel, &rows, q.data + top, &q.ld, 1);
  }
}

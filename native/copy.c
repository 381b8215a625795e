// Implements copy.h. A copy also detects NaN and Inf, and scales extreme matrices by a power of
// two.
#include "copy.h"
#include "parallel.h"
#include "vector.h"

enum {
  // Rows of a tile of the transposing copy. More would collide in an 8-way cache.
  TILE = 8,
  MAX_TASKS = 16,
  // Matrices are scaled to keep their largest entry between 2^MIN_SAFE and 2^MAX_SAFE.
  MIN_SAFE = LIMIT(MIN_EXP) + 2 * LIMIT(MANT_DIG),
  MAX_SAFE = LIMIT(MAX_EXP) - LIMIT(MANT_DIG) - 4,
  // Scaling leaves at least this many bits below overflow, even if small entries then underflow.
  MIN_HEADROOM = 3,
  EXPONENT_BIT = (LIMIT(MANT_DIG) - 1) % 32,
};

// The largest high word, without its sign, among the reals so far. Compared as integers, NaN and
// Inf come out on top, so one instruction finds both the scale and any non-finite value.
typedef v128_t peak;

INLINE peak update_peak(peak top, vec x) {
  const int low = IS_SINGLE ? INT32_MAX : 0;
  return wasm_i32x4_max(top, (v128_t)x & wasm_i32x4_make(low, INT32_MAX, low, INT32_MAX));
}

// An exponent e such that every real is below 2^e; above MAX_EXP if one is not finite.
INLINE int exponent_bound(peak top) {
  return (MAX(MAX(top[0], top[1]), MAX(top[2], top[3])) >> EXPONENT_BIT) + LIMIT(MIN_EXP) - 1;
}

// Three ways to set to(i, j) = from[i·row_step + j·col_step], where `to` is column-major. The last
// two take a multiple of TILE rows.

// Copies entry by entry, for 1 to TILE − 1 rows.
INLINE peak copy_entries(int rows, int cols, const scalar *from, int row_step, int col_step,
                         scalar *to, int ld, peak top) {
  for (; cols > 0; cols--, from += col_step, to += ld) {
    const scalar *source = from;
    scalar *target = opaque(to);
    UNROLL for (int i = 0; i < TILE - 1; i++, source += row_step) {
      top = update_peak(top, splat_scalar(target[i] = *source));
      if (i + 1 == rows) break;
    }
  }
  return top;
}

// Copies a column-major source: row_step = 1.
INLINE peak copy_columns(int rows, int cols, const scalar *from, int col_step, scalar *to, int ld) {
  peak top = {0};
  for (; cols > 0; cols--, from += col_step, to += ld)
    for (int i = 0; i < rows; i += TILE) {
      const scalar *source = opaque(from + i);
      scalar *target = opaque(to + i);
      UNROLL for (int k = 0; k < TILE; k += PER_VEC) {
        const vec x = load(source + k);
        store(target + k, x);
        top = update_peak(top, x);
      }
    }
  return top;
}

// Copies a row-major source: col_step = 1.
INLINE peak copy_transposed(int rows, int cols, const scalar *from, int row_step, scalar *to,
                            int ld) {
  peak top = {0};
  int at[PER_VEC];
  UNROLL for (int k = 0; k < PER_VEC; k++)
    at[k] = k * row_step;
  for (int i = 0; i < rows; i += TILE)
    for (int j = 0; j < cols; j++) {
      scalar *target = opaque(to + j * ld + i);
      UNROLL for (int k = 0; k < TILE; k += PER_VEC) {
        const vec x = gather(from + (i + k) * row_step + j, at);
        store(target + k, x);
        top = update_peak(top, x);
      }
    }
  return top;
}

typedef struct {
  int rows, cols, row_step, col_step, ld;
  const scalar *from;
  scalar *to;
  peak tops[MAX_TASKS];
} tiles;

static void copy_tiles_task(void *context, int index, int count) {
  tiles *t = context;
  const int first = ln_edge(t->cols, TILE, index, count),
            cols = ln_edge(t->cols, TILE, index + 1, count) - first;
  const scalar *from = t->from + first * t->col_step;
  scalar *to = t->to + first * t->ld;
  t->tops[index] = t->row_step == 1 ? copy_columns(t->rows, cols, from, t->col_step, to, t->ld)
                                    : copy_transposed(t->rows, cols, from, t->row_step, to, t->ld);
}

static OUT_OF_LINE peak copy_tiles(int rows, int cols, const scalar *from, int row_step,
                                   int col_step, scalar *to, int ld) {
  tiles t;
  t.rows = rows, t.cols = cols, t.row_step = row_step, t.col_step = col_step, t.ld = ld;
  t.from = from, t.to = to;
  const int count = ln_tasks((double)sizeof(scalar) * rows * cols, MIN(cols / 64, MAX_TASKS));
  ln_each(count, copy_tiles_task, &t);
  for (int i = 1; i < count; i++) t.tops[0] = wasm_i32x4_max(t.tops[0], t.tops[i]);
  return t.tops[0];
}

// Copies a matrix that has one step equal to 1. Returns the exponent_bound of its entries.
INLINE int copy(int rows, int cols, const scalar *from, int row_step, int col_step, scalar *to,
                int ld) {
  const int tiled = (unsigned)rows / TILE * TILE;
  const peak top = tiled ? copy_tiles(tiled, cols, from, row_step, col_step, to, ld) : (peak){0};
  if (rows == tiled) return exponent_bound(top);
  return exponent_bound(copy_entries(rows - tiled, cols, from + tiled * row_step, row_step,
                                     col_step, to + tiled, ld, top));
}

// The exponent_bound of the entries of a column-major matrix, found by copying it onto itself.
static OUT_OF_LINE int exponent_in(int rows, int cols, const scalar *a, int ld) {
  return copy(rows, cols, a, 1, ld, (scalar *)a, ld);
}

// Applies LN_UPPER, LN_LOWER and LN_UNIT to a column-major matrix.
static OUT_OF_LINE void keep_triangle(int rows, int cols, scalar *a, int ld, bool upper,
                                      bool unit) {
  for (int j = 0; j < cols; j++, a += ld) {
    for (int i = upper ? j + 1 : 0; i < (upper ? rows : MIN(j, rows)); i++) a[i] = 0;
    if (unit && j < rows) a[j] = 1;
  }
}

static OUT_OF_LINE void scale(int rows, int cols, scalar *a, int row_step, int col_step, bool upper,
                              int shift) {
  for (int j = 0; j < cols; j++)
    for (int i = 0; i < (upper ? MIN(j + 1, rows) : rows); i++) {
      real *parts = (real *)(a + i * row_step + j * col_step);
      for (int k = 0; k <= IS_COMPLEX; k++) parts[k] = MATH(scalbn)(parts[k], shift);
    }
}

// The exponent of the power of two that scales a matrix into the safe range. It is as low as
// `wanted` if that range allows. Scaling up is exact. Scaling down stops short where it would push
// a small entry into the subnormal range.
static OUT_OF_LINE int shift_for(int rows, int cols, const scalar *a, int ld, int exponent,
                                 int wanted, bool is_exact) {
  real smallest = LIMIT(MAX), largest = 0;
  for (int j = 0; j < cols; j++)
    for (int i = 0; i < rows; i++) {
      const real size = larger_part(a[j * ld + i]);
      if (size != 0) smallest = MIN(smallest, size), largest = MAX(largest, size);
    }
  if (largest == 0) return 0;
  if (exponent < MIN_SAFE) return MIN_SAFE - MATH(ilogb)(largest);
  int exact = MIN(0, LIMIT(MIN_EXP) - 1 - MATH(ilogb)(smallest));
  wanted = MIN(MAX_SAFE - exponent, MAX(wanted, MIN_SAFE - exponent));
  return MIN(MAX(wanted, exact), is_exact ? 0 : LIMIT(MAX_EXP) - MIN_HEADROOM - exponent);
}

static bool copy_in(const ln_operand *operand, const void *item, void *work, int *shift) {
  const int rows = operand->rows, cols = operand->cols, ld = operand->ld;
  const unsigned flags = operand->flags;
  const bool same = operand->column_major;
  int exponent = copy(rows, cols, item, same ? 1 : cols, same ? rows : 1, work, ld);
  if (flags & (LN_UPPER | LN_LOWER)) {
    keep_triangle(rows, cols, work, ld, flags & LN_UPPER, flags & LN_UNIT);
    exponent = exponent_in(rows, cols, work, ld);
  }
  const int wanted = *shift;
  *shift = 0;
  if (exponent > LIMIT(MAX_EXP)) return false;
  if (flags & LN_SCALE && (exponent < MIN_SAFE || exponent > MAX_SAFE || wanted < 0)) {
    *shift = shift_for(rows, cols, work, ld, exponent, wanted, flags & LN_EXACT);
    if (*shift) scale(rows, cols, work, 1, ld, flags & LN_PACKED, *shift);
  }
  return true;
}

static void copy_out(const ln_operand *operand, void *item, const void *work, int shift) {
  const int rows = operand->rows, cols = operand->cols;
  const unsigned flags = operand->flags;
  // A row-major matrix is a column-major one of the transpose.
  const bool same = operand->column_major || cols == 1;
  const int down = same ? rows : cols, across = same ? cols : rows;
  if (work) copy(down, across, work, same ? 1 : operand->ld, same ? operand->ld : 1, item, down);
  if (flags & (LN_UPPER | LN_LOWER))
    keep_triangle(down, across, item, down, flags & (same ? LN_UPPER : LN_LOWER), flags & LN_UNIT);
  if (shift) scale(rows, cols, item, same ? 1 : cols, same ? rows : 1, flags & LN_PACKED, shift);
}

static bool is_finite(const ln_operand *operand, const void *item) {
  return exponent_in(operand->rows * operand->cols, 1, item, 0) <= LIMIT(MAX_EXP);
}

const ln_copier TYPED(copier) = {copy_in, copy_out, is_finite};

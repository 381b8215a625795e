// The contract between the broadcast loop and an operation.
//
// A job is one operation on a stack of matrices. An item is one position in that stack, and a chunk
// is a run of consecutive items. The host (JavaScript) describes one matrix of each operand, and
// calls the operation's `plan` once for the job. The plan allocates workspace and binds operands to
// it. Then, a chunk at a time, the host stages the inputs, which means copying them into the heap,
// and calls ln_run. For each item, that copies the bound inputs in, calls `run`, copies the bound
// outputs out, and records a status.
#pragma once

#include "heap.h"

typedef enum { LN_S, LN_D, LN_C, LN_Z, LN_INT } ln_type;

typedef enum {
  LN_OK,
  LN_SINGULAR,
  LN_NOT_POSITIVE_DEFINITE,
  LN_NO_CONVERGENCE,
  LN_NON_FINITE,
  // This and every status above it: the item was computed, and its outputs are copied out, but they
  // may have no correct digits. See ln_ill_conditioned.
  LN_ILL_CONDITIONED = 16,
  LN_LAST_STATUS = 255,
} ln_status;

// The status for `run` to return if its item is computed but ill-conditioned. It holds `rcond`, the
// estimate of the reciprocal condition number, to the nearest half bit. NaN counts as 0.
// src/stack/ill-conditioning.ts reads it.
static inline ln_status ln_ill_conditioned(double rcond) {
  int status = LN_ILL_CONDITIONED;
  for (double square = rcond * rcond; status < LN_LAST_STATUS && !(square > 0.7071); square *= 2)
    status++;
  return (ln_status)status;
}

// Whether an item with this status was computed.
static inline bool ln_has_result(int status) {
  return status == LN_OK || status >= LN_ILL_CONDITIONED;
}

enum {
  // Only this triangle is read or written. The rest becomes zero.
  LN_UPPER = 1 << 0,
  LN_LOWER = 1 << 1,
  // With LN_UPPER or LN_LOWER: the diagonal is not read, and becomes one.
  LN_UNIT = 1 << 2,
  // An input near overflow or underflow is multiplied by a power of two. See `degree`.
  LN_SCALE = 1 << 3,
  // Packed factors, whose upper triangle alone is scaled.
  LN_PACKED = 1 << 4,
  // An input that is not copied in again while it stays the same, so that it can be factored in
  // place once. See `reused`.
  LN_KEEP = 1 << 5,
  // Right-hand sides. While the other inputs stay the same, the matrices of consecutive items are
  // joined as columns of one workspace, and one call of `run` serves them all. See `width`.
  LN_COLUMNS = 1 << 6,
  // Integers that count from 0 for the host and from 1 in the workspace.
  LN_INDICES = 1 << 7,
  // An input that may hold NaN or Inf. In any other input, such a value makes its item
  // LN_NON_FINITE.
  LN_ANY_VALUE = 1 << 8,
  // With LN_SCALE: not even a subnormal entry may lose a bit to make room below overflow.
  LN_EXACT = 1 << 9,
  // For a square first input: only the diagonals that `below` and `above` give are read. The rest
  // becomes zero where it is staged, so a direct kernel sees the same matrix.
  LN_BAND = 1 << 10,
};

enum { LN_MAX_INPUTS = 6, LN_MAX_OUTPUTS = 6, LN_MAX_OPTIONS = 6 };

// A matrix of at most LN_SMALL_BYTES is staged in a buffer with room for a multiple of LN_MAX_LANES
// matrices, so that the SIMD kernels of small/ can work on whole groups.
enum { LN_MAX_LANES = 4, LN_SMALL_BYTES = 4096 };

// src/wasm/job.ts knows the first six fields and the size. A vector is one column, and a scalar is
// 1 by 1.
typedef struct __attribute__((aligned(128))) {
  ln_type type;
  int rows, cols;
  int column_major; // Otherwise row-major. Either way it is packed.
  int repeat;       // How many consecutive items use each matrix.
  char *staged;

  // Set by the plan. An operand with no `work` is used where it is staged, through `item`.
  void *work; // Column-major.
  int ld;
  unsigned flags;
  // Multiplying input i by x multiplies this output by x^degree[i]. It undoes LN_SCALE.
  int degree[LN_MAX_INPUTS];
  int below, above; // With LN_BAND: how many diagonals are kept on each side of the main one.

  // Set by the loop.
  void *item;  // The current matrix, where it is staged.
  int *shifts; // With LN_SCALE: each matrix in `work` is 2^shift times the user's.
  int bytes;   // Of one matrix.
  int source;  // Which of the operand's matrices was last copied in.
} ln_operand;

// src/wasm/job.ts knows the fields up to `statuses`.
typedef struct ln_job {
  ln_operand in[LN_MAX_INPUTS], out[LN_MAX_OUTPUTS];
  double option[LN_MAX_OPTIONS];
  int inputs, outputs;
  int capacity; // The most items in a chunk.
  int kernels;  // The flags of kernels.h.
  unsigned char *statuses;

  // Set by the plan.
  ln_status (*run)(struct ln_job *);
  // Optional: a fast path that takes a whole chunk at once. It sets a status other than LN_OK for
  // each item that it leaves to `run`, and returns whether there are any. See small/lanes.h.
  bool (*direct)(struct ln_job *, int first, int count);

  // Set by the loop.
  int max_width; // The upper bound of `width`, known before the plan.
  int width;     // How many items the current call of `run` serves. See LN_COLUMNS.
  bool is_first; // Whether this chunk is the first that this instance has run for the job.
  bool reused;   // Whether the LN_KEEP inputs are as the last `run` left them.
} ln_job;

// Runs `plan` for the job that the host described, and returns the bytes of memory that it needs.
double ln_plan(void (*plan)(ln_job *));

// Allocates a column-major workspace, with a leading dimension that suits the cache.
void *ln_matrix(ln_type type, int rows, int cols, int *ld);

// Binds an operand to a workspace, which another operand may share.
void ln_bind(ln_operand *operand, void *work, int ld, unsigned flags);

// Binds an operand to a new workspace of its own shape, and returns that.
void *ln_own(ln_operand *operand, unsigned flags);

// Makes an operand its own transpose, for the rest of the job. A vector becomes one row.
void ln_transpose(ln_operand *operand);

// Copies the current inputs in again, after a failed driver has destroyed them.
void ln_reload(ln_job *job);

// Returns `info`. The checked build can be told to return 1 in its place, so that the tests can
// force a driver to fail.
int ln_outcome(int info);

// Where the matrix of an operand is staged, for item `index` of the chunk that starts at `first`.
static inline char *ln_staged(const ln_operand *operand, int first, int index) {
  int slot =
      operand->repeat == 1 ? index : (first + index) / operand->repeat - first / operand->repeat;
  return operand->staged + (uintptr_t)slot * (uintptr_t)operand->bytes;
}

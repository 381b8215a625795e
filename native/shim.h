// The contract between the broadcast loop and an operation.
//
// The host describes one matrix of each operand, and calls the operation's plan once a stack. The
// plan sets aside workspace and binds operands to it. Then, a chunk at a time, the host stages the
// inputs in the heap and calls ln_run, which for each item of the stack copies the bound inputs in,
// calls `run`, copies the bound outputs out, and records a status.
#pragma once

#include "heap.h"

typedef enum { LN_S, LN_D, LN_C, LN_Z, LN_INT } ln_type;

typedef enum {
  LN_OK,
  LN_SINGULAR,
  LN_NOT_POSITIVE_DEFINITE,
  LN_NO_CONVERGENCE,
  LN_NON_FINITE,
} ln_status;

enum {
  // Only this triangle is read or written. The rest becomes zero.
  LN_UPPER = 1 << 0,
  LN_LOWER = 1 << 1,
  // With either of those: the diagonal is not read, and becomes one.
  LN_UNIT = 1 << 2,
  // An input near overflow or underflow is multiplied by a power of two. See `degree`.
  LN_SCALE = 1 << 3,
  // Packed factors, whose upper triangle alone is scaled.
  LN_PACKED = 1 << 4,
  // An input that is not copied in again while it stays the same, so that it can be factored in
  // place once. See `reused`.
  LN_KEEP = 1 << 5,
  // While the other inputs stay the same, consecutive matrices lie side by side in the workspace,
  // and one call of `run` serves them all. See `width`.
  LN_COLUMNS = 1 << 6,
  // Integers that count from 0 for the host and from 1 in the workspace.
  LN_INDICES = 1 << 7,
  // An input that may hold NaN or Inf. Any other that does makes its item LN_NON_FINITE.
  LN_ANY_VALUE = 1 << 8,
  // With LN_SCALE: not even a subnormal entry may lose a bit to make room below overflow.
  LN_EXACT = 1 << 9,
};

enum { LN_MAX_INPUTS = 6, LN_MAX_OUTPUTS = 6, LN_MAX_OPTIONS = 6 };

// Small matrices are staged with room for a whole number of groups of this many.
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
  unsigned char *statuses;

  // Set by the plan.
  ln_status (*run)(struct ln_job *);
  // Optional: does all that it can of a chunk at once. It changes the status of each other item
  // from LN_OK, which leaves that to `run`, and returns whether there are any. See small/lanes.h.
  bool (*direct)(struct ln_job *, int first, int count);

  // Set by the loop.
  int max_width; // The most matrices that lie side by side, known before the plan.
  int width;     // How many do now.
  bool is_first; // Whether this chunk is the first that this instance has run for the job.
  bool reused;   // Whether the LN_KEEP inputs are as the last `run` left them.
} ln_job;

// Runs `plan` for the job that the host described, and returns the bytes of memory that it needs.
double ln_plan(void (*plan)(ln_job *));

// Sets aside a column-major workspace, with a leading dimension that suits the cache.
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

// The broadcast loop of every operation. For each item of the stack it copies the inputs in, calls
// the operation, copies the outputs out and records a status.
#include "shim.h"
#include "copy.h"
#include "fortran.h"
#include "kernels.h"

#include <stddef.h>
#include <string.h>

_Static_assert(sizeof(ln_operand) == 128 && offsetof(ln_job, statuses) == 1600,
               "src/wasm/job.ts knows this layout");

static const int SIZES[] = {4, 8, 8, 16, 4};
static const ln_copier *const COPIERS[] = {&s_copier, &d_copier, &c_copier, &z_copier};

static ln_job job;
// The items that `run` is working on: job.width of them, from this index of this chunk.
static int chunk_first, group_index;

ln_job *LN_EXPORT(ln_job_address)(void) { return &job; }

static void prepare(ln_operand *operand) {
  memset(&operand->work, 0, offsetof(ln_operand, bytes) - offsetof(ln_operand, work));
  operand->source = -1;
  // A chunk can begin in the middle of a run of repeats.
  int slots = MIN(job.capacity, (job.capacity - 1) / operand->repeat + 2);
  double bytes = (double)operand->rows * operand->cols * SIZES[operand->type];
  if (operand->repeat == INT32_MAX)
    slots = 1;
  else if (bytes <= LN_SMALL_BYTES)
    slots = (slots + LN_MAX_LANES - 1) / LN_MAX_LANES * LN_MAX_LANES;
  operand->bytes = (int)(uint32_t)MIN(bytes, UINT32_MAX);
  operand->staged = ln_heap_take(slots * bytes);
}

double ln_plan(void (*plan)(ln_job *)) {
  ln_heap_reset();
  ln_kernels = job.kernels;
  for (int i = 0; i < job.inputs; i++) prepare(&job.in[i]);
  for (int i = 0; i < job.outputs; i++) prepare(&job.out[i]);
  job.statuses = ln_heap_take(job.capacity);
  job.max_width = MIN(job.capacity, job.in[0].repeat);
  job.direct = NULL;
  job.is_first = true;
  if (ln_heap_fits()) plan(&job);
  return ln_heap_needed();
}

void *ln_matrix(ln_type type, int rows, int cols, int *ld) {
  const int size = SIZES[type], per_vector = 16 / size;
  *ld = MAX(rows, 1);
  if (rows > 16 && cols > 1) {
    *ld = (rows + per_vector - 1) / per_vector * per_vector;
    // Columns a multiple of 512 bytes apart would crowd into a few sets of the cache.
    if (*ld % (512 / size) == 0) *ld += 64 / size;
  }
  return ln_heap_take((double)*ld * MAX(cols, 1) * size);
}

void ln_bind(ln_operand *operand, void *work, int ld, unsigned flags) {
  operand->work = work;
  operand->ld = ld;
  operand->flags = flags;
  if (flags & LN_SCALE) operand->shifts = ln_heap_take((double)job.max_width * sizeof(int));
}

void *ln_own(ln_operand *operand, unsigned flags) {
  int ld, cols = operand->cols * (flags & LN_COLUMNS ? job.max_width : 1);
  void *work = ln_matrix(operand->type, operand->rows, cols, &ld);
  ln_bind(operand, work, ld, flags);
  return work;
}

void ln_transpose(ln_operand *operand) {
  int rows = operand->rows;
  operand->rows = operand->cols;
  operand->cols = rows;
  operand->column_major = !operand->column_major;
}

// The part of an operand's workspace for item `lane` of the current group. Only an LN_COLUMNS
// operand has a separate part for each item.
static char *work_of(const ln_operand *operand, int lane) {
  if (!(operand->flags & LN_COLUMNS)) return operand->work;
  return (char *)operand->work + (size_t)lane * operand->cols * operand->ld * SIZES[operand->type];
}

static void copy_integers(const ln_operand *operand, const int *from, int *to, int base) {
  for (int i = 0; i < operand->rows; i++)
    to[i] = from[i] + (operand->flags & LN_INDICES ? base : 0);
}

// Copies one input to its workspace, if it has one. Returns false if it has a NaN or Inf that the
// operation does not accept.
static bool copy_in(ln_operand *operand, int lane) {
  const char *item = ln_staged(operand, chunk_first, group_index + lane);
  char *work = work_of(operand, lane);
  if (operand->type == LN_INT) {
    if (work) copy_integers(operand, (const int *)item, (int *)work, 1);
    return true;
  }
  const ln_copier *copier = COPIERS[operand->type];
  const bool any_value = operand->flags & LN_ANY_VALUE;
  if (!work) return any_value || copier->is_finite(operand, item);
  int unused, *shift = operand->shifts ? operand->shifts + lane : &unused;
  // If the coefficient matrix was scaled down, ask for the same scaling of the right-hand side.
  // Otherwise the scaled solution is larger than the true one, and could overflow.
  *shift = operand->flags & LN_COLUMNS && job.in[0].shifts ? MIN(job.in[0].shifts[0], 0) : 0;
  if (copier->in(operand, item, work, shift) || any_value) return true;
  // The other right-hand sides of the group still go to LAPACK, so this one is zeroed.
  if (operand->flags & LN_COLUMNS)
    memset(work, 0, (size_t)operand->cols * operand->ld * SIZES[operand->type]);
  return false;
}

// Copies in the inputs of the current items, and marks those that are not finite. Returns whether
// any item is finite.
static bool copy_inputs(void) {
  unsigned char *statuses = job.statuses + group_index;
  const int position = chunk_first + group_index;
  bool shared_finite = true;
  job.reused = true;
  for (int lane = 0; lane < job.width; lane++) statuses[lane] = LN_OK;
  for (ln_operand *in = job.in; in < job.in + job.inputs; in++) {
    in->item = ln_staged(in, chunk_first, group_index);
    if (in->flags & LN_KEEP && in->source != position / in->repeat) job.reused = false;
  }
  for (ln_operand *in = job.in; in < job.in + job.inputs; in++) {
    if (in->flags & LN_COLUMNS) {
      for (int lane = 0; lane < job.width; lane++)
        if (!copy_in(in, lane)) statuses[lane] = LN_NON_FINITE;
    } else if (!(in->flags & LN_KEEP && job.reused)) {
      shared_finite &= copy_in(in, 0);
      in->source = -1;
    }
  }
  bool any = false;
  for (int lane = 0; lane < job.width; lane++) {
    if (!shared_finite) statuses[lane] = LN_NON_FINITE;
    any |= statuses[lane] == LN_OK;
  }
  for (ln_operand *in = job.in; any && in < job.in + job.inputs; in++)
    if (in->flags & LN_KEEP) in->source = position / in->repeat;
  return any;
}

void ln_reload(ln_job *current) {
  for (ln_operand *in = current->in; in < current->in + current->inputs; in++)
    for (int lane = 0; lane < (in->flags & LN_COLUMNS ? current->width : 1); lane++)
      copy_in(in, lane);
}

static void copy_out(const ln_operand *out, int lane) {
  char *item = ln_staged(out, chunk_first, group_index + lane), *work = work_of(out, lane);
  if (out->type == LN_INT) {
    if (work) copy_integers(out, (const int *)work, (int *)item, -1);
    return;
  }
  int shift = 0;
  for (int i = 0; i < job.inputs; i++)
    if (job.in[i].shifts)
      shift -= out->degree[i] * job.in[i].shifts[job.in[i].flags & LN_COLUMNS ? lane : 0];
  if (work || shift) COPIERS[out->type]->out(out, item, work, shift);
}

// Fills the output of a failed item with NaN (all bits set, in either precision), or with zero if
// it holds integers.
static void fill_with_nan(const ln_operand *out, int lane) {
  memset(ln_staged(out, chunk_first, group_index + lane), out->type == LN_INT ? 0 : 0xFF,
         (size_t)out->bytes);
}

// How many items, from the current one on, differ only in their LN_COLUMNS inputs.
static int group_width(int count) {
  int width = MIN(job.max_width, count - group_index);
  bool columns = false;
  for (const ln_operand *in = job.in; width > 1 && in < job.in + job.inputs; in++) {
    if (in->flags & LN_COLUMNS)
      columns = true;
    else
      width = MIN(width, in->repeat - (chunk_first + group_index) % in->repeat);
  }
  return columns ? width : 1;
}

// Runs the operation on the current group of items, and returns how many are not LN_OK.
static int run_group(void) {
  for (ln_operand *out = job.out; out < job.out + job.outputs; out++)
    out->item = ln_staged(out, chunk_first, group_index);
  const ln_status status = copy_inputs() ? job.run(&job) : LN_NON_FINITE;
  int failures = 0;
  for (int lane = 0; lane < job.width; lane++) {
    unsigned char *own = job.statuses + group_index + lane;
    if (*own == LN_OK) *own = status;
    failures += *own != LN_OK;
    const bool is_computed = ln_has_result(*own);
    for (const ln_operand *out = job.out; out < job.out + job.outputs; out++)
      if (out->bytes) (is_computed ? copy_out : fill_with_nan)(out, lane);
  }
  return failures;
}

// Applies LN_BAND to the staged matrices of `count` items.
static void clear_outside_band(const ln_operand *a, int count) {
  const int n = a->rows, size = SIZES[a->type];
  const int before = a->column_major ? a->above : a->below, after = a->above + a->below - before;
  const char *end = ln_staged(a, chunk_first, count - 1) + (size_t)a->bytes;
  int i = 0;
  for (char *line = a->staged; line < end; line += n * size, i = (i + 1) % n) {
    if (i > before) memset(line, 0, (i - before) * size);
    if (i + after + 1 < n) memset(line + (i + after + 1) * size, 0, (n - i - after - 1) * size);
  }
}

// Runs the operation on the `count` staged items that start at position `first` of the stack.
// Returns how many are not LN_OK.
int LN_EXPORT(ln_run)(int first, int count) {
  int failures = 0;
  chunk_first = first;
  if (job.in[0].flags & LN_BAND) clear_outside_band(&job.in[0], count);
  if (job.direct) {
    memset(job.statuses, LN_OK, count);
    if (!job.direct(&job, first, count)) count = 0;
  }
  for (group_index = 0; group_index < count; group_index += job.width) {
    if (job.direct) {
      while (group_index < count && job.statuses[group_index] == LN_OK) group_index++;
      if (group_index == count) break;
    }
    job.width = job.direct ? 1 : group_width(count);
    failures += run_group();
  }
  job.is_first = false;
  ln_heap_check();
  return failures;
}

#ifdef LN_CHECKED
static int forced_failures;

// Makes the next `count` drivers that report to ln_outcome fail. Returns how many were still to
// fail.
int LN_EXPORT(ln_force_failures)(int count) {
  int left = forced_failures;
  forced_failures = count;
  return left;
}

int ln_outcome(int info) { return forced_failures > 0 && forced_failures-- ? 1 : info; }
#else
int ln_outcome(int info) { return info; }
#endif

// src/wasm/loader.ts accepts only a binary with this export. The number goes up, here and there,
// when a release changes the job's layout or an operation's arguments.
void LN_EXPORT(ln_interface_3)(void) {}

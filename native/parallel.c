// Hands the pieces of parallel.h to the host, whose threads come back here to run them.
#include "parallel.h"
#include "heap.h"

// As STACK_PAGES in src/wasm/threads/pool.ts.
enum { WORKER_STACK = 4 << 20 };

// Past this, smaller pieces even out the threads at little cost.
#define LARGE_WORK 2e6

// Starting a worker writes the initial data again, so nothing that changes may start as other than
// zero. A test checks that.
static struct {
  int helpers, count;
  ln_piece *piece; // Null unless a fork is under way.
  void *context;
} current;

void LN_EXPORT(ln_run_piece)(int index) { current.piece(current.context, index, current.count); }

// A host with threads puts its own function in this one's place in the table.
static void run_pieces(int count) {
  for (int index = 0; index < count; index++) ln_run_piece(index);
}

static void (*const volatile runner)(int) = run_pieces;

// Sets aside the stacks of the workers, and returns that place in the table.
int LN_EXPORT(ln_use_threads)(int threads) {
  current.helpers = threads - 1;
  ln_heap_set_aside((uintptr_t)current.helpers * WORKER_STACK);
  return (int)(uintptr_t)runner;
}

extern char __heap_base;

// Gives the instance of worker `index`, counted from 1, a stack of its own.
void LN_EXPORT(ln_become_worker)(int index) {
  __asm__ volatile(".globaltype __stack_pointer, i32\n"
                   "local.get %0\n"
                   "global.set __stack_pointer" ::"r"(&__heap_base + index * WORKER_STACK));
}

int ln_threads(void) { return current.piece ? 1 : current.helpers + 1; }

void ln_fork(int count, ln_piece *piece, void *context) {
  if (ln_threads() == 1) {
    for (int index = 0; index < count; index++) piece(context, index, count);
    return;
  }
  current.count = count, current.piece = piece, current.context = context;
  runner(count);
  current.piece = 0;
}

int ln_many_pieces(double work, int most) {
  if (ln_threads() == 1) return 1;
  most = MIN(most, LN_MAX_PIECES);
  int count = (int)MIN(MIN(ln_threads(), most), work / LN_PIECE_WORK);
  while (count > 0 && 2 * count <= most && work / count >= LARGE_WORK) count *= 2;
  return MAX(count, 1);
}

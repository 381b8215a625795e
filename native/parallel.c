// Implements parallel.h. The host's worker threads run the tasks by calling ln_run_task.
#include "parallel.h"
#include "heap.h"

// Must match STACK_PAGES in src/wasm/threads/pool.ts.
enum { WORKER_STACK = 4 << 20 };

// A task of at least this many multiply-adds is halved, which balances the load at little cost.
#define LARGE_WORK 2e6

// Starting a worker writes the initial data again, so nothing that changes may start as other than
// zero. A test checks that.
static struct {
  int workers, count;
  ln_task *task; // Null unless a fork is under way.
  void *context;
} current;

void LN_EXPORT(ln_run_task)(int index) { current.task(current.context, index, current.count); }

// A host with threads puts its own function in this one's place in the table.
static void run_tasks(int count) {
  for (int index = 0; index < count; index++) ln_run_task(index);
}

static void (*const volatile runner)(int) = run_tasks;

// Reserves the stacks of the workers. Returns the index of run_tasks in the function table, for the
// host to replace.
int LN_EXPORT(ln_use_threads)(int threads) {
  current.workers = threads - 1;
  ln_heap_set_aside((uintptr_t)current.workers * WORKER_STACK);
  return (int)(uintptr_t)runner;
}

extern char __heap_base;

// Gives the instance of worker `index`, counted from 1, a stack of its own.
void LN_EXPORT(ln_become_worker)(int index) {
  __asm__ volatile(".globaltype __stack_pointer, i32\n"
                   "local.get %0\n"
                   "global.set __stack_pointer" ::"r"(&__heap_base + index * WORKER_STACK));
}

int ln_threads(void) { return current.task ? 1 : current.workers + 1; }

void ln_fork(int count, ln_task *task, void *context) {
  if (ln_threads() == 1) {
    for (int index = 0; index < count; index++) task(context, index, count);
    return;
  }
  current.count = count, current.task = task, current.context = context;
  runner(count);
  current.task = 0;
}

int ln_many_tasks(double work, int most) {
  if (ln_threads() == 1) return 1;
  most = MIN(most, LN_MAX_TASKS);
  int count = (int)MIN(MIN(ln_threads(), most), work / LN_TASK_WORK);
  while (count > 0 && 2 * count <= most && work / count >= LARGE_WORK) count *= 2;
  return MAX(count, 1);
}

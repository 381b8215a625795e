// A parallel for-loop over tasks, which is all that a kernel knows of threads. A task is one
// thread's share of a kernel. The thread pool is in src/wasm/threads/.
//
// A task may run on any thread, so it keeps its scratch on the stack, of which each thread has
// 4 MiB, and never in a static variable. It may call any kernel, which then runs on its thread
// alone.
#pragma once

#include "fortran.h"

#include <stdbool.h>

enum { LN_MAX_TASKS = 1024 };

typedef void ln_task(void *context, int index, int count);

void ln_fork(int count, ln_task *task, void *context);

// Calls task(context, index, count) for each index below count, in any order or all at once.
static inline void ln_each(int count, ln_task *task, void *context) {
  if (count == 1)
    task(context, 0, 1);
  else
    ln_fork(count, task, context);
}

// How many threads ln_each would use: 1 inside a task.
int ln_threads(void);

int ln_many_tasks(double work, int most);

// How many tasks suit work of so many real multiply-adds, up to `most`. That depends on the number
// of threads, so it is only for results whose bits do not depend on where they are cut.
enum { LN_TASK_WORK = 60000 };
static inline int ln_tasks(double work, int most) {
  return work < 2 * LN_TASK_WORK ? 1 : ln_many_tasks(work, most);
}

// How many tasks suit a reduction over `entries` entries of a matrix, in which each task has a
// partial sum of `bytes`. The count does not depend on the number of threads, so the result is
// reproducible if the caller adds the partial sums in order.
static inline int ln_fixed_tasks(double entries, double bytes) {
  int count = entries < 0x1p15 || bytes > 0x1p19 ? 1 : 2;
  while (count > 1 && count < 32 && entries >= count * 0x1p16 && count * bytes <= 0x1p19)
    count *= 2;
  return count;
}

// Where task `index` of `count` starts, in a range of `total` that is cut at multiples of `unit`.
static inline int ln_edge(int total, int unit, int index, int count) {
  if (index == 0) return 0;
  return index == count ? total : (int)((int64_t)total * index / count) / unit * unit;
}

// The column at which task `index` of `count` starts, in a triangle that is cut into equal areas at
// multiples of `unit`.
static inline int ln_triangle_edge(int order, bool lower, int unit, int index, int count) {
  if (index == 0) return 0;
  if (index == count) return order;
  const double share = __builtin_sqrt((double)(lower ? count - index : index) / count);
  return (int)(order * (lower ? 1 - share : share)) / unit * unit;
}

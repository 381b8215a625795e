// native/parallel.h for the testers: work is cut as for three threads, and run last task first.
#include "parallel.h"

#include <stdlib.h>

// The flags of native/kernels.h, which run.sh passes in the environment.
int ln_kernels;
__attribute__((constructor)) static void read_kernels(void) {
  const char *flags = getenv("LN_KERNELS");
  ln_kernels = flags ? atoi(flags) : 0;
}

static int depth;

int ln_threads(void) { return depth > 0 ? 1 : 3; }

int ln_many_tasks(double work, int most) {
  (void)work;
  return MAX(MIN(ln_threads(), most), 1);
}

void ln_fork(int count, ln_task *task, void *context) {
  depth++;
  for (int index = count - 1; index >= 0; index--) task(context, index, count);
  depth--;
}

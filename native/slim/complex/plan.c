// What a module of lnarray/slim needs to hold complex128 code, which the base lacks. Within the
// module, these definitions take the place of the base's.
#include "kernels.h"
#include "parallel.h"
#include "slim/copier.h"

ln_job *ln_job_address(void);

// A module cannot read the base's variables, so its kernels have a copy of this one.
int ln_kernels;

double ln_plan(void (*plan)(ln_job *)) {
  ln_kernels = ln_job_address()->kernels;
  return ln_plan_with_copier(plan, &z_copier);
}

// The workers' function tables have no entries for a module, so its tasks all run on the caller's
// thread. That changes no bit of a result.
void ln_fork(int count, ln_task *task, void *context) {
  for (int index = 0; index < count; index++) task(context, index, count);
}

int ln_threads(void) { return 1; }

int ln_many_tasks(double, int) { return 1; }

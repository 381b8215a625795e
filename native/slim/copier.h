// The base of lnarray/slim copies only float64. A module with complex operands lends it a copier.
#pragma once

#include "copy.h"

// Like ln_plan, for a job whose complex128 operands `copier` copies.
double ln_plan_with_copier(void (*plan)(ln_job *), const ln_copier *copier);

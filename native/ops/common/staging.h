// Lets an output of a lone matrix be staged over memory that is dead by then. The buffer that was
// set aside for it is never touched, so it takes no physical memory.
#pragma once

#include "shim.h"

static inline bool can_stage_over(const ln_job *job, const ln_operand *out, const ln_operand *in) {
  return job->capacity == 1 && !job->direct && (unsigned)out->bytes <= (unsigned)in->bytes;
}

// For an output that is written only after the last use of the input's workspace.
static inline void stage_over_workspace(const ln_job *job, ln_operand *out, const ln_operand *in) {
  if (can_stage_over(job, out, in)) out->staged = in->work;
}

// For an output that is written only after the last use of the staged input.
static inline void stage_over_input(const ln_job *job, ln_operand *out, const ln_operand *in) {
  if (can_stage_over(job, out, in) && in->repeat == 1) out->staged = in->staged;
}

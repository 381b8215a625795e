// native/parallel.h for the testers: work is cut as for three threads, and run last piece first.
#include "parallel.h"

static int depth;

int ln_threads(void) { return depth > 0 ? 1 : 3; }

int ln_many_pieces(double work, int most) {
  (void)work;
  return MAX(MIN(ln_threads(), most), 1);
}

void ln_fork(int count, ln_piece *piece, void *context) {
  depth++;
  for (int index = count - 1; index >= 0; index--) piece(context, index, count);
  depth--;
}

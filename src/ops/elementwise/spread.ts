// Packs a broadcast or strided operand with SIMD, which is several times as fast as a JavaScript loop.
import type { Instance } from '../../bindings.js';
import { copyRun } from '../../strided/copy.js';
import { widthOf } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';
import { BLOCK } from '../../strided/tiling.js';
import { stepOf } from '../../strided/walk.js';

/**
 * Like `pack`, into buffer `index` of `instance`. The memory that `a` spans goes to buffer 0 in one
 * copy, and `spread` in native/ufuncs/arithmetic.c rearranges it. Returns false, having done
 * nothing, if `a` is one number, is contiguous, spans too much, or needs over three nested loops.
 */
export function spread(
  instance: Instance,
  single: boolean,
  index: number,
  a: Strided,
  shape: readonly number[],
): boolean {
  const width = widthOf(a.dtype);
  // The length and the step of each loop, innermost first.
  const lengths = [width, 1, 1];
  const steps = [width - 1, 0, 0];
  let low = 0;
  let span = width;
  for (let axis = shape.length - 1, level = 0; axis >= 0; axis--) {
    const length = shape[axis];
    if (length === 1) continue;
    const step = stepOf(a, axis, shape.length);
    if (lengths[level] > 1 && step !== steps[level] * lengths[level] && ++level === 3) return false;
    if (lengths[level] === 1) steps[level] = step;
    lengths[level] *= length;
    low += Math.min(step, 0) * (length - 1);
    span += Math.abs(step) * (length - 1);
  }
  const entries = lengths[0] * lengths[1] * lengths[2];
  if (span === 1 || span > Math.min(BLOCK, 4 * entries)) return false;
  if (steps[0] === 1 && lengths[0] === entries) return false;
  copyRun(a.data, a.offset * width + low, span, instance.blocks(single)[0], 0);
  const loop = instance.blockLoop('spread', single) as (...counts: number[]) => void;
  loop(index, -low, lengths[0], steps[0], lengths[1], steps[1], lengths[2], steps[2]);
  return true;
}

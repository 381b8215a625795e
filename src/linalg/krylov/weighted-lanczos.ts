// Thick-restart block Lanczos in the inner product of a matrix b that is known only by its products.
// The block has a column for each wanted value, so that no copy of a multiple one is missed.
import { product } from '../../ops/calls/matmul.js';
import { diagonals } from '../../ops/matrix/diagonals.js';
import { blockOf } from '../../ops/matrix/matrix-views.js';
import { copyInto } from '../../strided/copy.js';
import { allocate } from '../../strided/strided.js';
import type { Transform } from './dominant.js';
import type { Request } from './request.js';
import { bestOf, selectPairs } from './selection.js';
import { Breakdown, countOf, type Basis, type Space } from './space.js';

/** A residual of this many epsilons is as small as rounding lets it be known. */
const MIN_TOLERANCE = 8;
/** The basis has up to `perValue` k + `fixed` columns. */
const BASIS_SIZE = { perValue: 7, fixed: 24 };

/**
 * The wanted eigenvectors of an operator outside `locked`, as many as `start` has columns. The
 * space must have room for four times as many besides `locked`.
 */
export function weightedLanczos(
  space: Space,
  transform: Transform,
  start: Basis,
  locked: Basis,
  { fn, which, tol, maxIter }: Request,
): Basis {
  const k = countOf(start);
  const most = Math.min(BASIS_SIZE.perValue * k + BASIS_SIZE.fixed, space.n - countOf(locked) - k);
  // The upper triangle of the operator's projection on the basis.
  const h = allocate(fn, [most, most], space.dtype);
  for (let [basis, block, restarts] = [space.empty(), start, 0]; ;) {
    basis = space.join(basis, block);
    const m = countOf(basis);
    const w = space.project(transform(block), locked);
    copyInto(blockOf(h, 0, m - k, m, k), space.overlaps(basis.bx, w));
    block = space.orthonormalize(w, locked, basis);

    const [values, y] = space.diagonalize(blockOf(h, 0, 0, m, m));
    const residuals = space.lengths(
      product(fn, space.overlaps(block.bx, w), blockOf(y, m - k, 0, k, m)),
    );
    const [norm, wanted] = [space.peak(values), bestOf(values.data, { fn, k, which })];
    const limit = (j: number): number =>
      Math.max(tol * Math.abs(values.data[j]), MIN_TOLERANCE * space.epsilon * norm);
    const found = wanted.filter((j) => residuals[j] <= limit(j)).length;
    if (found === k) return space.rotate(basis, selectPairs({ fn, k, which }, values, y)[1]);
    if (m + k <= most) continue;

    if (++restarts >= maxIter) throw new Breakdown('NO_CONVERGENCE', found);
    const kept = k + Math.floor((most - 2 * k) / 3);
    const [keptValues, keptVectors] = selectPairs({ fn, k: kept, which }, values, y);
    basis = space.rotate(basis, keptVectors);
    h.data.fill(0);
    copyInto(diagonals(blockOf(h, 0, 0, kept, kept)), keptValues);
  }
}

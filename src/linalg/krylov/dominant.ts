// Finds the eigenvectors whose eigenvalues dwarf the rest, as those of the inverse of a nearly
// singular matrix do. Rounding errors in proportion to them would swamp the other eigenvalues, so
// they are locked, and the iteration goes on in their orthogonal complement.
import type { Strided } from '../../strided/strided.js';
import { countOf, type Basis, type Space } from './space.js';

/** An operator that is Hermitian in the inner product of a space, applied to a basis. */
export type Transform = (basis: Basis) => Strided;

/**
 * An eigenvalue dwarfs the next if it is this many times as large. The estimates are rough, so the
 * narrow gap counts only if the vectors then converge, to within `CONVERGED` epsilons.
 */
const [WIDE_GAP, NARROW_GAP, CONVERGED] = [1024, 32, 64];
/** The block has this many columns more than are wanted, to see the gap after them. */
const SPARE_COLUMNS = 4;
/** The steps of subspace iteration that estimate the eigenvalues, and the most that refine them. */
const [ESTIMATING_STEPS, MAX_STEPS] = [3, 16];

/** The result of `lockDominant`. */
export interface Dominant {
  /** The dominant eigenvectors, of which there may be none. */
  readonly locked: Basis;
  /** A block outside `locked`, which leans towards the next eigenvectors. */
  readonly rest: Basis;
  /** A lower bound on the norm of the operator outside `locked`. */
  readonly norm: number;
  /** A lower bound on the norm of the whole operator. */
  readonly wholeNorm: number;
}

/** How many of these sizes, which roughly descend, lie before the first gap: 0 if there is none. */
function countBeforeGap(sizes: Float64Array, gap: number): number {
  for (let count = 1; count < sizes.length; count++) {
    const [above, below] = [sizes.subarray(0, count), sizes.subarray(count)];
    if (Math.min(...above) > gap * Math.max(...below)) return count;
  }
  return 0;
}

/**
 * Subspace iteration on a block, until it stops changing or only rounding changes it. Returns the
 * block, and its last relative change.
 */
function refine(space: Space, transform: Transform, block: Basis, locked: Basis): [Basis, number] {
  for (let step = 1, last = Infinity; ; step++) {
    const next = space.orthonormalize(transform(block), locked);
    const change = space.peak(space.project(next.x, block)) / space.peak(next.x);
    if (change <= 4 * space.epsilon || change > last / 2 || step === MAX_STEPS)
      return [next, change];
    [block, last] = [next, change];
  }
}

/**
 * Locks the dominant eigenvectors, until no gap is left or more than `most` are locked. Subspace
 * iteration needs no symmetry, of which a solve with a singular matrix has little. `start` gives a
 * block of so many columns to begin from.
 */
export function lockDominant(
  space: Space,
  transform: Transform,
  start: (count: number) => Strided,
  most: number,
): Dominant {
  for (let [locked, wholeNorm] = [space.empty(), 0]; ;) {
    const width = Math.min(most + SPARE_COLUMNS, space.n - countOf(locked));
    let rest = space.orthonormalize(start(width), locked);
    let sizes: Float64Array = new Float64Array();
    for (let step = 0; step < ESTIMATING_STEPS; step++) {
      const w = space.project(transform(rest), locked);
      rest = space.orthonormalize(w, locked);
      sizes = space.diagonalSizes(space.overlaps(rest.bx, w));
    }
    const norm = Math.max(...sizes);
    wholeNorm = Math.max(wholeNorm, norm);
    const result = { locked, rest, norm, wholeNorm };
    const certain = countBeforeGap(sizes, WIDE_GAP);
    const count = certain || countBeforeGap(sizes, NARROW_GAP);
    if (count === 0 || countOf(locked) > most) return result;
    const [block, change] = refine(space, transform, space.leading(rest, count), locked);
    if (!certain && change > CONVERGED * space.epsilon) return result;
    locked = space.join(locked, block);
  }
}

// A few eigenpairs of a v = λ b v, where a or b is an operator, by a spectral transformation
// (Ericsson and Ruhe, 1980): the iteration runs on (a − σ b)⁻¹ b, or with no shift on b⁻¹ a.
import { LinAlgError } from '../../errors.js';
import { add, div, mul, sub } from '../../ops/elementwise/arithmetic.js';
import { warnOnce } from '../../stack/warnings.js';
import type { Strided } from '../../strided/strided.js';
import { adjoint, asColumn } from '../../strided/views.js';
import { lockDominant, type Transform } from './dominant.js';
import type { Product } from './products.js';
import type { Request } from './request.js';
import { selectPairs } from './selection.js';
import { columnsOf, countOf, type Basis, type Space } from './space.js';
import { weightedLanczos } from './weighted-lanczos.js';

/** The eigenproblem a v = λ b v and its solver. The product with b is in the `Space`. */
export interface Pencil {
  readonly a: Product;
  readonly sigma: number | undefined;
  /** The solver for a − shift · b, or with no shift for b. */
  readonly inverseAt: (shift: number | undefined) => Product;
}

/** A shift that is too near an eigenvalue is lowered by these many epsilons of the norm, in turn. */
const NUDGES = [16, 1024];
/** A solver whose relative residual exceeds this is solving some other system. */
const MAX_RESIDUAL = 2 ** -10;

/** The least order at which the iteration has room for its locked vectors and its basis. */
export const minShiftInvertOrder = (k: number): number => 6 * k + 64;

/** Throws unless a product is Hermitian on two random vectors. Returns an estimate of its norm. */
export function checkHermitian(space: Space, product: Product, name: string): number {
  const x = space.random(2);
  const y = space.apply(product, x);
  const [length, image] = [x, y].map((z) => Math.max(...space.lengths(z)));
  const h = space.overlaps(x, y);
  const asymmetry = space.peak(sub(space.fn, h, adjoint(space.fn, h)));
  if (asymmetry <= Math.sqrt(space.epsilon) * image) return image / length;
  throw new TypeError(`${space.fn}: ${name} is not Hermitian.`);
}

/**
 * The solver and its solution y for a random x. Where sigma is an eigenvalue the solver may fail,
 * and is then given the next of the `nudges`. `unit` is the scale of the eigenvalues, ‖a‖ / ‖b‖.
 */
function findSolver(
  space: Space,
  { sigma, inverseAt }: Pencil,
  x: Strided,
  unit: number,
  nudges: number[],
) {
  for (const nudge of sigma === undefined ? [] : nudges) {
    const shift = sigma! - nudge * space.epsilon * (unit + Math.abs(sigma!) || 1);
    const inverse = inverseAt(shift);
    try {
      const y = inverse.of(mul(space.fn, x, 1));
      if (Number.isFinite(space.peak(y))) return { inverse, y: mul(space.fn, y, 1), shift };
    } catch (error) {
      if (!(error instanceof LinAlgError) || error.code === 'NON_FINITE') throw error;
      if (nudge !== NUDGES.at(-1)) continue;
      throw new LinAlgError(
        `${space.fn}: inverse fails at sigma = ${sigma} and beside it. If sigma is an eigenvalue, ` +
          `solve with the shift that inverse is given as its second argument. ${error.message}`,
        error.code,
      );
    }
  }
  const inverse = inverseAt(sigma);
  return { inverse, y: space.apply(inverse, x), shift: sigma };
}

/**
 * Returns the solver, after testing it on a random system: a large residual throws, and a moderate
 * one warns. `norms` are those of a and b.
 */
function checkedSolver(
  space: Space,
  pencil: Pencil,
  norms: number[],
  tol: number,
  nudges = [0, ...NUDGES],
): Product {
  const { fn, b } = space;
  const x = space.random(1);
  const { inverse, y, shift } = findSolver(space, pencil, x, norms[0] / norms[1] || 0, nudges);
  const by = b ? space.apply(b, y) : y;
  const [back, norm] =
    shift === undefined
      ? [by, norms[1]]
      : [
          sub(fn, space.apply(pencil.a, y), mul(fn, by, shift)),
          norms[0] + Math.abs(shift) * norms[1],
        ];
  const [error, size, given] = [sub(fn, back, x), y, x].map((z) => space.lengths(z)[0]);
  const residual = error / (norm * size + given);
  const system = shift === undefined ? 'b y = x' : `(a − sigma ${b ? 'b' : 'I'}) y = x`;
  const report = `${system}: its relative residual is ${residual.toExponential(0)}`;
  if (residual > Math.max(MAX_RESIDUAL, tol)) {
    throw new TypeError(`${fn}: inverse does not solve ${report}.`);
  }
  if (residual > Math.max(Math.sqrt(space.epsilon), tol)) {
    warnOnce(fn, `${fn}: inverse only roughly solves ${report}, so the results are as rough.`);
  }
  return inverse;
}

/** A random block, whose first column is mostly v0 if there is one, as in iteration.c. */
function startingBlock(space: Space, { fn, v0, tol }: Request, count: number): Strided {
  const block = space.random(count);
  const peak = v0 ? space.peak(v0) : 0;
  if (peak === 0) return block;
  const first = columnsOf(block, 0, 1);
  const noise = mul(fn, first, Math.sqrt(Math.max(tol, space.epsilon)));
  add(fn, div(fn, asColumn(v0!, fn), peak), noise, first);
  return block;
}

/** A basis that holds the wanted eigenvectors, and perhaps some others near the shift. */
function nearShift(space: Space, pencil: Pencil, norms: number[], request: Request): Basis {
  const { k, which, tol } = request;
  let inverse = checkedSolver(space, pencil, norms, tol);
  const transform: Transform = ({ bx }) => space.apply(inverse, bx);
  const start = (count: number): Strided => startingBlock(space, request, count);
  let dominant = lockDominant(space, transform, start, k);
  // Rounding leaves an epsilon of the locked vectors in any other. If a solve magnifies that past
  // the rest, its own rounding errors spoil them.
  if (space.epsilon * dominant.wholeNorm > dominant.norm) {
    inverse = checkedSolver(space, pencil, norms, tol, NUDGES);
    dominant = lockDominant(space, transform, start, k);
  }
  const { locked, rest } = dominant;
  // The locked eigenvalues may be on the side of the shift that is not wanted.
  const count = which === 'LM' ? k - countOf(locked) : k;
  if (count <= 0) return locked;
  const found = weightedLanczos(space, transform, space.leading(rest, count), locked, request);
  // The errors that remain lie where a magnifies them. One more solve damps them.
  return space.join(locked, space.orthonormalize(transform(found), locked));
}

/** Warns if a v − λ b v is large for some pair, as it can be if the solver ignores a nudge. */
function checkResiduals(
  space: Space,
  { a }: Pencil,
  norms: number[],
  pairs: Strided[],
  tol: number,
): void {
  const { fn, b } = space;
  const [values, v] = pairs;
  const residuals = space.lengths(
    sub(fn, space.apply(a, v), mul(fn, b ? space.apply(b, v) : v, values)),
  );
  const limit =
    Math.sqrt(Math.max(tol, space.epsilon)) * (norms[0] + space.peak(values) * norms[1]);
  if (space.lengths(v).every((length, j) => residuals[j] <= limit * length)) return;
  warnOnce(
    fn,
    `${fn}: the eigenpairs have large residuals, and may be wrong. If sigma is an eigenvalue, ` +
      'move it, or solve with the shift that inverse is given as its second argument.',
  );
}

/**
 * The wanted eigenvalues and eigenvectors. The eigenvalues come from products with a, by the
 * Rayleigh-Ritz method, so that they do not share the errors of the solves.
 */
export function transformedPairs(
  space: Space,
  pencil: Pencil,
  norms: number[],
  request: Request,
): Strided[] {
  const { a, sigma } = pencil;
  let basis: Basis;
  if (sigma === undefined) {
    const inverse = checkedSolver(space, pencil, norms, request.tol);
    const transform: Transform = ({ x }) => space.apply(inverse, space.apply(a, x));
    const start = space.orthonormalize(startingBlock(space, request, request.k));
    basis = weightedLanczos(space, transform, start, space.empty(), request);
  } else basis = nearShift(space, pencil, norms, request);
  const [values, y] = space.diagonalize(space.overlaps(basis.x, space.apply(a, basis.x)));
  const { x } = space.rotate(basis, y);
  const pairs = selectPairs({ ...request, sigma }, values, x, norms[0] / norms[1]);
  if (sigma !== undefined) checkResiduals(space, pencil, norms, pairs, request.tol);
  return pairs;
}

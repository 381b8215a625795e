// Operators that solve an ill-conditioned system. Their products have large rounding errors, and
// their eigenvalues can span more than the precision.
import type { Attempt } from '../../broadcast.js';
import { add, div, mul, sub } from '../../ops/elementwise/arithmetic.js';
import type { FailureOptions } from '../../stack/failures.js';
import { warnOnce } from '../../stack/warnings.js';
import { cast } from '../../strided/copy.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { adjoint, asColumn } from '../../strided/views.js';
import { lockDominant, type Dominant, type Transform } from './dominant.js';
import { decomposeOperator, type Products } from './on-operator.js';
import type { Product } from './products.js';
import type { Request } from './request.js';
import { selectPairs } from './selection.js';
import { Breakdown, countOf, Space, type Basis } from './space.js';

/** The most that rounding may make a product asymmetric, or not linear, relative to its norm. */
const MAX_NOISE = 1 / 16;
/** A plain matrix product is linear to within this many epsilons. */
const USUAL_NOISE = 8;
/** The search for a many-fold dominant eigenvalue uses a block of w columns, with n w² up to this. */
const MAX_BLOCK_WORK = 2 ** 27;
/** A vector is nearly an eigenvector if the cosine of its angle with its image is above this. */
const MIN_COSINE = 0.99;

/** The most copies of a dominant eigenvalue that are looked for. */
const maxCopies = ({ n }: Space, { k }: Request): number =>
  Math.max(k, Math.floor(Math.sqrt(MAX_BLOCK_WORK / n)));

/** The relative rounding error of a product, as its departure from linearity on a random vector. */
function noiseOf(space: Space, a: Product): number {
  const x = space.random(1);
  const [y, thrice] = [x, mul(space.fn, x, 3)].map((z) => space.apply(a, z));
  const error = space.lengths(sub(space.fn, y, div(space.fn, thrice, 3)))[0];
  return error && error / space.lengths(y)[0];
}

/** Whether an iteration on one operator found all k values. Its last output counts them. */
const hasConverged = ({ outputs, statuses }: Attempt, k: number): boolean =>
  !statuses?.[0] && outputs[3].data[0] === k;

/**
 * Decomposes an operator that has shown an asymmetry, with a warning, if rounding explains that:
 * either the asymmetry lies within a many-fold dominant eigenvalue, or the products are as far from
 * linear. Otherwise returns undefined.
 */
function decomposeNoisy(space: Space, request: Request, a: Products, options: FailureOptions) {
  const { fn } = request;
  const isNoisy = noiseOf(space, a.forward) > USUAL_NOISE * space.epsilon;
  const allowed = isNoisy ? { ...request, maxAsymmetry: MAX_NOISE } : request;
  let done = withDeflation(space, allowed, a, maxCopies(space, request));
  if (isNoisy) done ??= decomposeOperator(allowed, a, options);
  const message = `the operator's products lose over half the digits of ${a.dtype}`;
  if (done) warnOnce(fn, `${fn}: ${message}, and so may the results.`);
  return done;
}

/** Whether some of these eigenvalues are below half the digits of the operator's norm. */
function hasSwamped(space: Space, { which }: Request, a: Product, values: Strided): boolean {
  let norm = space.peak(values);
  if (which === 'LA' || which === 'SA') {
    // The largest in magnitude may not be among them. Two steps of the power method estimate it.
    const y = space.apply(a, space.random(1));
    const length = space.lengths(y)[0];
    if (length > 0)
      norm = Math.max(norm, space.lengths(space.apply(a, div(space.fn, y, length)))[0]);
  }
  return values.data.some((value) => Math.abs(value) < Math.sqrt(space.epsilon) * norm);
}

/**
 * Whether one product turns a random vector nearly into an eigenvector, as it does if the dominant
 * eigenvalues are all copies of one.
 */
function hasOneDominantValue(space: Space, a: Product): boolean {
  const y = space.orthonormalize(space.apply(a, space.random(1))).x;
  const z = space.apply(a, y);
  return space.peak(space.overlaps(y, z)) > MIN_COSINE * space.lengths(z)[0];
}

/**
 * Computes swamped eigenvalues again, outside the dominant eigenvectors. Returns undefined if that
 * cannot be done.
 */
function decomposeSwamped(space: Space, request: Request, a: Products): Attempt | undefined {
  const allowed = { ...request, maxAsymmetry: MAX_NOISE };
  const done = withDeflation(space, allowed, a);
  // With 'LM', the values are swamped only if the dominant ones are fewer than k.
  const isOneSided = request.which === 'LA' || request.which === 'SA';
  if (done || !isOneSided || !hasOneDominantValue(space, a.forward)) return done;
  return withDeflation(space, allowed, a, maxCopies(space, request));
}

/** The operator outside a basis. Within it, every eigenvalue becomes `value`. */
function deflated(space: Space, a: Product, locked: Basis, value: number): Product {
  const { fn } = space;
  // A second projection takes out what rounding left of the first, which the operator magnifies.
  const project = (x: Strided): Strided => space.project(space.project(x, locked), locked);
  const of = (x: Strided): Strided => {
    const outside = project(x);
    const y = project(space.apply(a, outside));
    return cast(fn, add(fn, y, mul(fn, sub(fn, x, outside), value)), space.dtype);
  };
  return { name: a.name, of };
}

/**
 * Whether an operator is as near to Hermitian on its dominant eigenvectors as the computed inverse
 * of a Hermitian matrix would be. `h` is its projection on them, and `norm` its norm outside them.
 * Rounding leaves such an inverse a relative asymmetry that grows with the ratio of the two.
 */
function isHermitianOn(space: Space, a: Product, { locked, norm }: Dominant, h: Strided): boolean {
  const size = space.peak(h);
  const limit = Math.sqrt(space.epsilon) * size;
  if (space.peak(sub(space.fn, h, adjoint(space.fn, h))) > limit * (size / norm)) return false;
  // A Hermitian operator also maps the complement of an invariant subspace into itself.
  const outside = space.orthonormalize(space.random(1), locked).x;
  return space.peak(space.overlaps(locked.x, space.apply(a, outside))) <= limit;
}

/**
 * The wanted eigenpairs, from about `maxLocked` dominant eigenvectors at most, and a second
 * iteration outside them. Returns undefined if none dominates, if all that lies outside them is
 * rounding error, or if the operator is not Hermitian.
 */
function withDeflation(
  space: Space,
  request: Request,
  a: Products,
  maxLocked = request.k,
): Attempt | undefined {
  const { fn, k, which } = request;
  if (which === 'singular') return undefined;
  const transform: Transform = ({ x }) => space.apply(a.forward, x);
  const dominant = lockDominant(space, transform, (count) => space.random(count), maxLocked);
  const { locked, norm } = dominant;
  const count = countOf(locked);
  if (count === 0 || norm === 0) return undefined;
  // The locked eigenvalues are moved to where the second iteration does not look.
  const rest = deflated(space, a.forward, locked, { LA: -4, SA: 4, LM: 0 }[which] * norm);
  const noise = noiseOf(space, deflated(space, a.forward, locked, 0));
  if (noise > MAX_NOISE) return undefined;
  // Rounding splits a many-fold eigenvalue into a cluster, which a lower tolerance would not resolve.
  const tol = Math.max(request.tol, Math.min(noise, Math.sqrt(space.epsilon)));
  const more = Math.min(which === 'LM' ? Math.max(k - count, 1) : k, space.n - count);
  const second = decomposeOperator(
    { ...request, k: more, tol },
    { ...a, forward: rest, adjoint: rest },
    { onError: 'nan' },
  );
  if (!second || !hasConverged(second, more)) return undefined;
  const [x, values, vh, found] = second.outputs;
  // More of the locked vectors than rounding explains means that the iteration found those again.
  const maxOverlap = request.maxAsymmetry ?? Math.sqrt(space.epsilon);
  if (space.peak(space.overlaps(locked.x, x)) > maxOverlap) return undefined;

  const h = space.overlaps(locked.x, transform(locked));
  if (!request.maxAsymmetry && !isHermitianOn(space, a.forward, dominant, h)) return undefined;
  const [large, y] = space.diagonalize(h);
  const all = space.join(space.rotate(locked, y), space.orthonormalize(x, locked));
  const allValues = allocate(fn, [count + more], values.dtype);
  allValues.data.set(large.data);
  allValues.data.set(values.data, count);
  const [wanted, vectors] = selectPairs(request, allValues, all.x);
  found.data[0] = k;
  return { ...second, outputs: [vectors, asColumn(wanted, fn), vh, found] };
}

/**
 * Computes the requested values and vectors of an operator, as `decomposeOperator` does. Eigenvalues
 * that a far larger one swamped are computed again without it.
 */
export function decomposeCarefully(
  request: Request,
  a: Products,
  options: FailureOptions,
): Attempt {
  const { fn, k, which, seed } = request;
  const space = new Space(fn, a.n, a.dtype, seed, options);
  let done: Attempt | undefined;
  try {
    done = decomposeOperator(request, a, options);
    if (!done) {
      // The inverse of a matrix with several zero eigenvalues has no symmetry among them.
      done = withDeflation(space, request, a) ?? decomposeNoisy(space, request, a, options);
    } else if (hasConverged(done, k) && hasSwamped(space, request, a.forward, done.outputs[1])) {
      done = decomposeSwamped(space, request, a) ?? done;
    }
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
  }
  if (done) return done;
  const what =
    which === 'singular'
      ? 'adjointMatmul is not the conjugate transpose of matmul'
      : 'the operator is not Hermitian';
  const cure =
    which === 'singular'
      ? ''
      : ' If it solves with a shifted matrix, pass that matrix unshifted, with { sigma, inverse }.';
  throw new TypeError(
    `${fn}: ${what}, or its products lose most of the digits of ${a.dtype}.${cure}`,
  );
}

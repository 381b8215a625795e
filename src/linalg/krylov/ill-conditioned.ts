// Operators that solve an ill-conditioned system. Their products have large rounding errors, and
// their eigenvalues can span more than the precision.
import type { Attempt } from '../../broadcast.js';
import { add, div, mul, sub } from '../../ops/elementwise/arithmetic.js';
import type { FailureOptions } from '../../stack/failures.js';
import { warnOnce } from '../../stack/warnings.js';
import { cast } from '../../strided/copy.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { asColumn } from '../../strided/views.js';
import { lockDominant, type Transform } from './dominant.js';
import { decomposeOperator, type Products } from './on-operator.js';
import type { Product } from './products.js';
import type { Request } from './request.js';
import { selectPairs } from './selection.js';
import { Breakdown, countOf, Space, type Basis } from './space.js';

/** The most that rounding may make a product asymmetric, or not linear, relative to its norm. */
const MAX_NOISE = 1 / 16;
/** A plain matrix product is linear to within this many epsilons. */
const USUAL_NOISE = 8;

/** The relative rounding error of a product, as its departure from linearity on a random vector. */
function noiseOf(space: Space, a: Product): number {
  const x = space.random(1);
  const [y, thrice] = [x, mul(space.fn, x, 3)].map((z) => space.apply(a, z));
  const error = space.lengths(sub(space.fn, y, div(space.fn, thrice, 3)))[0];
  return error && error / space.lengths(y)[0];
}

const hasConverged = ({ outputs, statuses }: Attempt, k: number): boolean =>
  !statuses?.[0] && outputs[3].data[0] === k;

/**
 * Decomposes an operator that has shown an asymmetry, with a warning, if its own rounding errors
 * explain that. Otherwise returns undefined.
 */
function decomposeNoisy(space: Space, request: Request, a: Products, options: FailureOptions) {
  const { fn } = request;
  if (noiseOf(space, a.forward) <= USUAL_NOISE * space.epsilon) return undefined;
  const loose = { ...request, maxAsymmetry: MAX_NOISE };
  const done = withDeflation(space, loose, a) ?? decomposeOperator(loose, a, options);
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

/** The operator outside a basis. Within it, every eigenvalue becomes `value`. */
function deflated(space: Space, a: Product, locked: Basis, value: number): Product {
  const { fn } = space;
  const of = (x: Strided): Strided => {
    // A second projection takes out what rounding left, which the operator would magnify.
    const outside = space.project(space.project(x, locked), locked);
    const y = space.project(space.apply(a, outside), locked);
    return cast(fn, add(fn, y, mul(fn, sub(fn, x, outside), value)), space.dtype);
  };
  return { name: a.name, of };
}

/**
 * The wanted eigenpairs, from the dominant eigenvectors and a second iteration outside them.
 * Returns undefined if none dominates, or if all that lies outside them is rounding error.
 */
function withDeflation(space: Space, request: Request, a: Products): Attempt | undefined {
  const { fn, k, which } = request;
  if (which === 'singular') return undefined;
  const transform: Transform = ({ x }) => space.apply(a.forward, x);
  const { locked, norm } = lockDominant(space, transform, (count) => space.random(count), k);
  const count = countOf(locked);
  if (count === 0 || norm === 0) return undefined;
  const rest = deflated(space, a.forward, locked, { LA: -4, SA: 4, LM: 0 }[which] * norm);
  if (noiseOf(space, deflated(space, a.forward, locked, 0)) > MAX_NOISE) return undefined;
  const more = Math.min(which === 'LM' ? Math.max(k - count, 1) : k, space.n - count);
  const second = decomposeOperator(
    { ...request, k: more },
    { ...a, forward: rest, adjoint: rest },
    { onError: 'nan' },
  );
  if (!second || !hasConverged(second, more)) return undefined;
  const [x, values, vh, found] = second.outputs;
  if (space.peak(space.overlaps(locked.x, x)) > Math.sqrt(space.epsilon)) return undefined;

  const [large, y] = space.diagonalize(space.overlaps(locked.x, transform(locked)));
  const all = space.join(space.rotate(locked, y), { x, bx: x });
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
      done = withDeflation(space, { ...request, maxAsymmetry: MAX_NOISE }, a) ?? done;
    }
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
  }
  if (done) return done;
  const what =
    which === 'singular'
      ? 'adjointMatmul is not the conjugate transpose of matmul'
      : 'the operator is not Hermitian';
  const cure = which === 'singular' ? '' : ' For shift-and-invert, pass sigma and inverse.';
  throw new TypeError(
    `${fn}: ${what}, or its products lose most of the digits of ${a.dtype}.${cure}`,
  );
}

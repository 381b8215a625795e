// What `svds` and `eigsh` ask of native/modules/krylov/, and how its answer is checked.
import type { Attempt } from '../../broadcast.js';
import { LinAlgError } from '../../errors.js';
import { CODES, raiseFailures } from '../../stack/failures.js';
import type { Causes, FailureOptions, Outcome } from '../../stack/failures.js';
import { discardItem } from '../../stack/ill-conditioning.js';
import { unravel, type Strided } from '../../strided/strided.js';
import { withoutAxis } from '../../strided/views.js';
import type { NativeOptions } from '../../wasm/job.js';

/** Which values are wanted, in the order of the enum in native/modules/krylov/spectrum.h. */
const WANTED = ['singular', 'LM', 'LA', 'SA'] as const;

/** A request for k singular values or eigenvalues of a matrix with no fewer rows than columns. */
export interface Request {
  readonly fn: string;
  readonly which: (typeof WANTED)[number];
  readonly k: number;
  /** Which vectors are wanted. Eigenvectors count as u. */
  readonly hasU: boolean;
  readonly hasVh: boolean;
  readonly tol: number;
  readonly maxIter: number;
  readonly seed: number;
  /** A vector of n entries to start from, in the dtype of the matrix. */
  readonly v0?: Strided;
  /** How far, relative to the norm, an operator's products may be from each other's adjoints. */
  readonly maxAsymmetry?: number;
}

/**
 * The least order at which iterating for k values pays. Below it, the Krylov basis would span
 * nearly the whole space.
 */
export const minKrylovOrder = (k: number): number => 5 * k + 64;

/** The lengths of the outputs u(m,p), values(k,1) and vh(q,n). Eigenvectors are in u. */
export function outputSizes({ k, hasU, hasVh }: Request): Record<'k' | 'p' | 'q', number> {
  return { k, p: hasU ? k : 0, q: hasVh ? k : 0 };
}

/** The option names of the Krylov iteration, from native/modules/krylov/iteration.h. */
export const ITERATION_OPTIONS = [
  'which',
  'tolerance',
  'maxRestarts',
  'seed',
  'maxProducts',
  'maxAsymmetry',
];

/** The native options for a request. The iteration may multiply up to `maxProducts` columns. */
export function nativeOptions(request: Request, maxProducts: number): NativeOptions {
  const { which, tol, maxIter, seed, maxAsymmetry = 0 } = request;
  return {
    which: WANTED.indexOf(which),
    tolerance: tol,
    maxRestarts: maxIter,
    seed,
    maxProducts,
    maxAsymmetry,
  };
}

/**
 * Like `raiseFailures`, but an error for 'NO_CONVERGENCE' adds that `found` values had converged, if
 * that is known.
 */
export function raiseUnconverged(
  { fn, k, which, maxIter }: Request,
  outcome: Outcome,
  found: number | undefined,
  options: FailureOptions,
  causes?: Causes,
): void {
  try {
    raiseFailures(fn, outcome, options, causes);
  } catch (error) {
    const { code, message, indices } = error as LinAlgError;
    if (code !== 'NO_CONVERGENCE' || found === undefined) throw error;
    const what = which === 'singular' ? 'singular values' : 'eigenvalues';
    const count = `${found} of the ${k} ${what} converged within maxIter = ${maxIter}`;
    throw new LinAlgError(`${message} Only ${count}. Raise maxIter or tol.`, code, indices);
  }
}

/**
 * Returns u, the values and vh from an attempt whose last output counts the values that converged.
 * An item with fewer than k fails as 'NO_CONVERGENCE'. Throws for the failures that `options` do
 * not excuse.
 */
export function checkConvergence(
  request: Request,
  done: Attempt,
  options: FailureOptions,
): Strided[] {
  const { fn, k } = request;
  const { stack } = done;
  const [u, values, vh, { data: found }] = done.outputs;
  const statuses = done.statuses ?? new Uint8Array(found.length);
  let firstUnconverged: number | undefined;
  for (let item = 0; item < found.length; item++) {
    if (statuses[item] !== 0 || found[item] === k) continue;
    firstUnconverged ??= item;
    statuses[item] = CODES.indexOf('NO_CONVERGENCE');
    for (const output of [u, values, vh]) discardItem(fn, output, unravel(item, stack));
  }
  const count = firstUnconverged === undefined ? undefined : found[firstUnconverged];
  raiseUnconverged(request, { stack, statuses }, count, options);
  return [u, withoutAxis(values, values.shape.length - 1), vh];
}

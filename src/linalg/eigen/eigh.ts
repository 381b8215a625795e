// Eigenvalues and eigenvectors of Hermitian matrices.
import { wrap } from '../../array/lnarray.js';
import { named, type FloatArray, type RealArray, type Results } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { Steps } from '../../ops/calls/call-sequence.js';
import {
  BOUNDS_OPTION,
  byIndex,
  byValue,
  cutTo,
  type Bounds,
  type Subset,
} from '../../ops/calls/eigen-subset.js';
import { eighCall, INDEFINITE } from '../../ops/calls/eigen.js';
import { product } from '../../ops/calls/matmul.js';
import { choleskyCall, triangularCall } from '../../ops/division/structured.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { mirrored } from '../../ops/matrix/matrix-views.js';
import {
  checkArity,
  letter,
  oneOf,
  readOptions,
  unchecked,
  type OptionValues,
} from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { commonFloat } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { adjoint } from '../../strided/views.js';
import { TRIDIAGONAL_MODULE } from '../../wasm/module-names.js';

const EIGH_SUBSET_OP: Operation = {
  name: 'eigh_subset',
  module: TRIDIAGONAL_MODULE,
  options: ['upper'],
  cost: { passes: 3 },
};

/** The options of `eigh` and `eigvalsh`. */
export interface EighOptions<B = ArrayInput> extends FailureOptions {
  /** The triangle that is read, of a and of b: `'L'`, the default, or `'U'`. */
  uplo?: 'L' | 'U' | 'l' | 'u';
  /** Hermitian positive definite matrices (...,n,n), for the generalised problem a v = λ b v. */
  b?: B;
  /** With `b`: 1, the default, solves a v = λ b v; 2 solves a b v = λ v; and 3 solves b a v = λ v. */
  type?: 1 | 2 | 3;
  /** `[low, high]`: only the eigenvalues from one index to the other, counted from 0 at the least. */
  subsetByIndex?: readonly number[];
  /** `[low, high]`: only the eigenvalues above low and up to high. */
  subsetByValue?: readonly number[];
  /**
   * The algorithm. `'jacobi'` is quicker on stacks of matrices up to about 8x8. It is allowed up to
   * 16x16, and takes no `b`. `'ev'`, or with `b` `'gv'`, is the QR iteration. SciPy's other names
   * choose the default: divide and conquer, or bisection for a small subset.
   */
  driver?: 'jacobi' | 'ev' | 'evd' | 'evr' | 'evx' | 'gv' | 'gvd' | 'gvx';
}

/** The real eigenvalues (...,n), ascending, and the eigenvectors in the columns of (...,n,n). */
export type EighResult<A, B = A> = Results<
  { eigenvalues: RealArray<A, B>; eigenvectors: FloatArray<A, B> },
  ['eigenvalues', 'eigenvectors']
>;

interface Driver {
  /** Whether it needs b, or else takes none. Absent if `eighCall` checks that. */
  readonly isGeneralized?: boolean;
  readonly takesSubset: boolean;
}

/** The options that each driver goes with. For SciPy's names, the rules are SciPy's. */
const DRIVERS: Record<NonNullable<EighOptions['driver']>, Driver> = {
  jacobi: { takesSubset: true },
  ev: { isGeneralized: false, takesSubset: false },
  evd: { isGeneralized: false, takesSubset: false },
  evr: { isGeneralized: false, takesSubset: true },
  evx: { isGeneralized: false, takesSubset: true },
  gv: { isGeneralized: true, takesSubset: false },
  gvd: { isGeneralized: true, takesSubset: false },
  gvx: { isGeneralized: true, takesSubset: true },
};

const eighOptions = /* @__PURE__ */ (() => ({
  uplo: letter('L', 'U'),
  b: unchecked(),
  type: oneOf(1, 2, 3),
  subsetByIndex: BOUNDS_OPTION,
  subsetByValue: BOUNDS_OPTION,
  driver: oneOf(undefined, ...(Object.keys(DRIVERS) as (keyof typeof DRIVERS)[])),
  ...FAILURE_OPTIONS,
}))();

type Chosen = OptionValues<typeof eighOptions>;

/** What is wrong with this combination of options, if anything. */
function conflictIn({ b, type, driver, subsetByIndex, subsetByValue }: Chosen): string | undefined {
  if (subsetByIndex && subsetByValue) return 'give subsetByIndex or subsetByValue, but not both';
  if (b === undefined && type !== 1) return `type ${type} needs b`;
  if (!driver) return undefined;
  const { isGeneralized, takesSubset } = DRIVERS[driver];
  if (isGeneralized === true && b === undefined) return `the driver '${driver}' needs b`;
  if (isGeneralized === false && b !== undefined) return `the driver '${driver}' takes no b`;
  if (!takesSubset && (subsetByIndex || subsetByValue))
    return `the driver '${driver}' takes no subset`;
  return undefined;
}

/** A call of `eigh` or `eigvalsh`, with its arguments read. */
interface Problem {
  readonly fn: string;
  readonly steps: Steps;
  readonly a: Strided;
  readonly b: Strided | undefined;
  readonly chosen: Chosen;
}

/** All the eigenvalues and, if `vectors`, all the eigenvectors. */
function allPairs({ fn, steps, a, b, chosen }: Problem, vectors: boolean): Strided[] {
  const { uplo, driver, type } = chosen;
  const call = eighCall(fn, a, { uplo, driver, vectors, b });
  if (!b || type === 1) return steps.run(call, INDEFINITE).slice(0, vectors ? 2 : 1);
  // With b = l lᴴ, both a b and b a have the eigenvalues of lᴴ a l.
  coreSizes(fn, 'a(n,n), b(n,n)', a, b);
  const [l] = steps.run(
    choleskyCall(fn, mirrored(fn, b, uplo === 'L'), false, commonFloat(a, b)),
    INDEFINITE,
  );
  const reduced = product(fn, adjoint(fn, l), product(fn, mirrored(fn, a, uplo === 'L'), l));
  const [values, y] = steps.run(eighCall(fn, reduced, { driver, vectors }));
  if (!vectors) return [values];
  return [
    values,
    type === 3 ? product(fn, l, y) : steps.run(triangularCall(fn, l, y, 'C', true))[0],
  ];
}

/** The subset of the ascending eigenvalues (...,n) that lie in (low, high]. */
function withValuesIn(fn: string, bounds: Bounds, { data, shape }: Strided): Subset {
  const n = shape.at(-1)!;
  return byValue(fn, 'subsetByValue', bounds, shape.slice(0, -1), (item, x) => {
    let count = 0;
    while (count < n && data[item * n + count] <= x) count++;
    return Number.isNaN(data[item * n]) ? NaN : count;
  });
}

/** Whether `subsetPairs` can serve the problem. It has no Jacobi or generalised form. */
function allowsSubsetPairs({ b, chosen }: Problem): boolean {
  return !b && chosen.driver !== 'jacobi';
}

/** The eigenvalues and eigenvectors of a subset, from the native operation for subsets. */
function subsetPairs({ steps, a, chosen }: Problem, { first, count }: Subset): Strided[] {
  return steps.run({
    op: EIGH_SUBSET_OP,
    signature: 'a(n,n), first():int -> (k):real, (n,k)',
    inputs: [a, first],
    sizes: () => ({ k: count }),
    options: { upper: chosen.uplo === 'U' },
  });
}

/** The eigenvalues that `subsetByIndex` selects and, if `vectors`, their eigenvectors. */
function pairsByIndex(problem: Problem, bounds: Bounds, vectors: boolean): Strided[] {
  const { fn, a } = problem;
  const subset = byIndex(fn, 'subsetByIndex', bounds, coreSizes(fn, 'a(n,n)', a).n);
  if (vectors && allowsSubsetPairs(problem)) return subsetPairs(problem, subset);
  return allPairs(problem, vectors).map((x) => cutTo(fn, x, subset));
}

/** The eigenvalues that `subsetByValue` selects and, if `vectors`, their eigenvectors. */
function pairsByValue(problem: Problem, bounds: Bounds, vectors: boolean): Strided[] {
  const { fn } = problem;
  const vectorsFollow = vectors && allowsSubsetPairs(problem);
  const all = allPairs(problem, vectors && !vectorsFollow);
  const subset = withValuesIn(fn, bounds, all[0]);
  const selected = all.map((x) => cutTo(fn, x, subset));
  // The eigenvalues that were counted are kept: recomputed ones could round to outside the range.
  return vectorsFollow ? [selected[0], subsetPairs(problem, subset)[1]] : selected;
}

/** Reads the arguments of `eigh` or `eigvalsh`. Returns the eigenvalues, then any eigenvectors. */
function eigenpairs(fn: string, input: unknown, options: unknown, vectors: boolean): Strided[] {
  const chosen = readOptions(fn, options, eighOptions);
  const conflict = conflictIn(chosen);
  if (conflict) throw new TypeError(`${fn}: ${conflict}.`);
  const { subsetByIndex, subsetByValue } = chosen;
  const a = toStrided(fn, input);
  const b = chosen.b === undefined ? undefined : toStrided(fn, chosen.b, 'b');
  const problem = { fn, steps: new Steps(fn), a, b, chosen };
  let pairs: Strided[];
  if (subsetByIndex) pairs = pairsByIndex(problem, subsetByIndex, vectors);
  else if (subsetByValue) pairs = pairsByValue(problem, subsetByValue, vectors);
  else pairs = allPairs(problem, vectors);
  return problem.steps.finish(pairs, chosen);
}

/**
 * The eigenvalues and orthonormal eigenvectors of each Hermitian matrix of (...,n,n), of which one
 * triangle is read. With `b`, the vectors have vᴴ b v = I, or for type 3 vᴴ b⁻¹ v = I.
 *
 * @example
 * ```js
 * import { eigh } from 'lnarray';
 *
 * const { eigenvalues, eigenvectors } = eigh([[2, 1], [1, 2]]);
 * console.log(eigenvalues); // => array([1., 3.])
 * // The vectors are columns, of either sign.
 * console.log(eigenvectors.slice(':', 1).abs()); // => array([0.707, 0.707])
 * ```
 */
export function eigh<A extends ArrayInput, B extends ArrayInput = A>(
  a: A,
  options?: EighOptions<B>,
): EighResult<A, B> {
  checkArity('eigh', arguments, 2);
  const [eigenvalues, eigenvectors] = eigenpairs('eigh', a, options, true);
  return named({ eigenvalues, eigenvectors });
}

/**
 * The eigenvalues of each Hermitian matrix, ascending: (...,n,n) to (...,n).
 *
 * @example
 * ```js
 * import { eigvalsh } from 'lnarray';
 *
 * console.log(eigvalsh([[2, 1], [1, 2]])); // => array([1., 3.])
 * ```
 */
export function eigvalsh<A extends ArrayInput, B extends ArrayInput = A>(
  a: A,
  options?: EighOptions<B>,
): RealArray<A, B> {
  checkArity('eigvalsh', arguments, 2);
  return wrap(eigenpairs('eigvalsh', a, options, false)[0]);
}

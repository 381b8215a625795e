// Eigenvalues and eigenvectors of Hermitian matrices.
import { wrap } from '../../array/lnarray.js';
import { named, type FloatArray, type RealArray, type Results } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { commonFloat, Steps } from '../../ops/calls/call-sequence.js';
import {
  BOUNDS_OPTION,
  byIndex,
  byValue,
  cutTo,
  type Subset,
} from '../../ops/calls/eigen-subset.js';
import { eighCall } from '../../ops/calls/eigen.js';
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
import { FAILURE_OPTIONS, type Causes, type FailureOptions } from '../../stack/failures.js';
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
   * `'jacobi'` is quicker on stacks of tiny matrices. It takes up to 16x16, and no `b`. `'ev'`, or
   * with `b` `'gv'`, is the QR iteration. SciPy's other names choose the default: divide and conquer,
   * or bisection for a small subset.
   */
  driver?: 'jacobi' | 'ev' | 'evd' | 'evr' | 'evx' | 'gv' | 'gvd' | 'gvx';
}

/** The real eigenvalues (...,n), ascending, and the eigenvectors in the columns of (...,n,n). */
export type EighResult<A, B = A> = Results<
  { eigenvalues: RealArray<A, B>; eigenvectors: FloatArray<A, B> },
  ['eigenvalues', 'eigenvectors']
>;

const eighOptions = /* @__PURE__ */ (() => ({
  uplo: letter('L', 'U'),
  b: unchecked(),
  type: oneOf(1, 2, 3),
  subsetByIndex: BOUNDS_OPTION,
  subsetByValue: BOUNDS_OPTION,
  driver: oneOf(undefined, 'jacobi', 'ev', 'evd', 'evr', 'evx', 'gv', 'gvd', 'gvx'),
  ...FAILURE_OPTIONS,
}))();

type Chosen = OptionValues<typeof eighOptions>;

/** Of the two matrices, only b has to be definite. */
const INDEFINITE: Causes = { NOT_POSITIVE_DEFINITE: 'b is not positive definite' };

function checkTogether(
  fn: string,
  { b, type, driver, subsetByIndex, subsetByValue }: Chosen,
): void {
  let problem: string | undefined;
  if (subsetByIndex && subsetByValue) problem = 'give subsetByIndex or subsetByValue, but not both';
  else if (b === undefined && type !== 1) problem = `type ${type} needs b`;
  else if (b === undefined && driver?.[0] === 'g') problem = `the driver '${driver}' needs b`;
  else if (b !== undefined && driver?.[0] === 'e') problem = `the driver '${driver}' takes no b`;
  else if ((subsetByIndex || subsetByValue) && /^.vd?$/.test(driver ?? ''))
    problem = `the driver '${driver}' takes no subset`;
  if (problem) throw new TypeError(`${fn}: ${problem}.`);
}

/** All the eigenvalues, and maybe their vectors. */
function spectrum(
  fn: string,
  steps: Steps,
  a: Strided,
  b: Strided | undefined,
  chosen: Chosen,
  vectors: boolean,
): Strided[] {
  const { uplo, driver, type } = chosen;
  const call = eighCall(fn, a, { uplo, driver, vectors, b });
  if (!b || type === 1) return steps.run(call, INDEFINITE);
  // With b = l lᴴ, both products have the eigenvalues of lᴴ a l.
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

function withValuesIn(fn: string, bounds: readonly number[], { data, shape }: Strided): Subset {
  const n = shape.at(-1)!;
  return byValue(fn, 'subsetByValue', bounds, shape.slice(0, -1), (item, x) => {
    let count = 0;
    while (count < n && data[item * n + count] <= x) count++;
    return Number.isNaN(data[item * n]) ? NaN : count;
  });
}

function hermitian(fn: string, input: unknown, options: unknown, vectors: boolean): Strided[] {
  const chosen = readOptions(fn, options, eighOptions);
  checkTogether(fn, chosen);
  const { subsetByIndex, subsetByValue } = chosen;
  const a = toStrided(fn, input);
  const b = chosen.b === undefined ? undefined : toStrided(fn, chosen.b, 'b');
  const steps = new Steps(fn);
  if (!subsetByIndex && !subsetByValue)
    return steps.finish(spectrum(fn, steps, a, b, chosen, vectors), chosen);

  let subset =
    subsetByIndex && byIndex(fn, 'subsetByIndex', subsetByIndex, coreSizes(fn, 'a(n,n)', a).n);
  const isDirect = vectors && !b && chosen.driver !== 'jacobi';
  let results: Strided[] = [];
  if (!subset || !isDirect) {
    const all = spectrum(fn, steps, a, b, chosen, vectors && !isDirect);
    const found = (subset ??= withValuesIn(fn, subsetByValue!, all[0]));
    results = all.slice(0, vectors && !isDirect ? 2 : 1).map((x) => cutTo(fn, x, found));
  }
  if (isDirect) {
    const { first, count } = subset;
    const [values, columns] = steps.run({
      op: EIGH_SUBSET_OP,
      signature: 'a(n,n), first():int -> (k):real, (n,k)',
      inputs: [a, first],
      sizes: () => ({ k: count }),
      options: { upper: chosen.uplo === 'U' },
    });
    // The values that were counted are the ones that are surely in the range.
    results = [results[0] ?? values, columns];
  }
  return steps.finish(results, chosen);
}

/**
 * The eigenvalues and orthonormal eigenvectors of each Hermitian matrix of (...,n,n), of which one
 * triangle is read. With `b`, the vectors have vᴴ b v = I, or for type 3 vᴴ b⁻¹ v = I.
 */
export function eigh<A extends ArrayInput, B extends ArrayInput = A>(
  a: A,
  options?: EighOptions<B>,
): EighResult<A, NoInfer<B>> {
  checkArity('eigh', arguments, 2);
  const [eigenvalues, eigenvectors] = hermitian('eigh', a, options, true);
  return named({ eigenvalues, eigenvectors });
}

/** The eigenvalues of each Hermitian matrix, ascending: (...,n,n) to (...,n). */
export function eigvalsh<A extends ArrayInput, B extends ArrayInput = A>(
  a: A,
  options?: EighOptions<B>,
): RealArray<A, NoInfer<B>> {
  checkArity('eigvalsh', arguments, 2);
  return wrap(hermitian('eigvalsh', a, options, false)[0]);
}

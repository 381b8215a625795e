// `eigsh` with a shift, or with a second matrix b.
import { attempt } from '../../broadcast.js';
import { formatShape, ShapeError } from '../../errors.js';
import { eighCall, INDEFINITE } from '../../ops/calls/eigen.js';
import { product } from '../../ops/calls/matmul.js';
import { choleskyCall, triangularCall } from '../../ops/division/structured.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { mirrored } from '../../ops/matrix/matrix-views.js';
import { CODES, raiseFailures, type FailureOptions } from '../../stack/failures.js';
import { asDType } from '../../strided/copy.js';
import { commonFloat, realOf, type FloatDType } from '../../strided/dtype.js';
import { allocate, isSameShape, type Strided } from '../../strided/strided.js';
import { checked, isOperator, matrixOf, type Matrix, type Product } from './products.js';
import { raiseUnconverged, type Request } from './request.js';
import { selectPairs } from './selection.js';
import { checkHermitian, minShiftInvertOrder, transformedPairs } from './shift-invert.js';
import { Breakdown, Space } from './space.js';

/** The eigenproblem a v = λ b v, and the user's solver for it. */
export interface Generalized {
  readonly a: Matrix;
  readonly b: Matrix | undefined;
  readonly sigma: number | undefined;
  readonly inverse: ((x: never, shift: number) => unknown) | undefined;
}

/** The wanted eigenpairs of stacks of arrays, from all of them. */
function densePairs(
  request: Request,
  [a, b]: (Strided | undefined)[],
  sigma: number | undefined,
  onFailure: FailureOptions,
): Strided[] {
  const all = attempt(eighCall(request.fn, a!, { vectors: true, b }));
  raiseFailures(request.fn, all, onFailure, INDEFINITE);
  return selectPairs({ ...request, sigma }, all.outputs[0], all.outputs[1]);
}

/** The product with an operator, or with the Hermitian matrix of an array's lower triangle. */
function productWith(fn: string, name: string, a: Matrix, dtype: FloatDType): Product {
  const label = name === 'a' ? 'matmul' : 'b.matmul';
  if (isOperator(a)) {
    if (a.dtype === dtype) return checked(fn, label, a, a.matmul);
    throw new TypeError(
      `${fn}: the problem is ${dtype}, but the operator ${name} is ${a.dtype}. ` +
        `Pass { dtype: '${dtype}' } to linearOperator.`,
    );
  }
  const whole = asDType(fn, mirrored(fn, a, true), dtype);
  return { name: label, of: (x) => product(fn, whole, x) };
}

/** The user's solver as a function of the shift, or else that of the array b. */
function solverFor(space: Space, { b, inverse }: Generalized) {
  const { fn, n, dtype } = space;
  if (inverse) {
    return (shift = 0): Product =>
      checked(fn, 'inverse', { shape: [n, n], dtype }, (x) => inverse(x, shift));
  }
  const [l] = space.run(choleskyCall(fn, b as Strided, false, dtype));
  const of = (x: Strided): Strided => space.run(triangularCall(fn, l, x, 'cholesky', true))[0];
  return (): Product => ({ name: 'inverse', of });
}

/** Throws unless an iteration on products can take this problem. */
function checkIterable(fn: string, { a, b, sigma, inverse }: Generalized): void {
  if (a.shape.length > 2 || (b && !isSameShape(a.shape, b.shape))) {
    throw new ShapeError(
      `${fn}: with an operator or inverse, a and b must be single matrices of one shape, but a is ` +
        `${formatShape(a.shape)}${b ? ` and b is ${formatShape(b.shape)}` : ''}.`,
    );
  }
  if (inverse || (sigma === undefined && !isOperator(b))) return;
  const system = sigma === undefined ? 'b y = x' : `(a − shift ${b ? 'b' : 'I'}) y = x`;
  const cause = sigma === undefined ? 'an operator b' : 'sigma with an operator';
  throw new TypeError(
    `${fn}: ${cause} needs { inverse: (x, shift) => y }, which solves ${system}.`,
  );
}

/** Raises a breakdown as a failure, or if that is excused gives eigenpairs of NaN. */
function failedPairs(request: Request, space: Space, cause: Breakdown, onFailure: FailureOptions) {
  const { fn, k } = request;
  const outcome = { stack: [], statuses: Uint8Array.of(CODES.indexOf(cause.code)) };
  raiseUnconverged(request, outcome, cause.found, onFailure, INDEFINITE);
  const pairs = [allocate(fn, [k], realOf(space.dtype)), allocate(fn, [space.n, k], space.dtype)];
  for (const { data } of pairs) data.fill(NaN);
  return pairs;
}

/** The wanted eigenvalues, ascending, and their eigenvectors, which have vᴴ b v = I. */
export function generalizedPairs(
  request: Request,
  problem: Generalized,
  onFailure: FailureOptions,
): Strided[] {
  const { fn, k, seed } = request;
  const { a, b, sigma, inverse } = problem;
  if (!isOperator(a) && !isOperator(b)) {
    if (b) coreSizes(fn, 'a(n,n), b(n,n)', a, b);
    if (!inverse) return densePairs(request, [a, b], sigma, onFailure);
  }
  checkIterable(fn, problem);
  const [n, dtype] = [a.shape[0], commonFloat(a, b ?? a)];
  const [timesA, timesB] = [productWith(fn, 'a', a, dtype), b && productWith(fn, 'b', b, dtype)];
  const space = new Space(fn, n, dtype, seed, onFailure, timesB);
  try {
    const norms = [
      checkHermitian(space, timesA, 'a'),
      timesB ? checkHermitian(space, timesB, 'b') : 1,
    ];
    if (n < minShiftInvertOrder(k)) {
      const matrices = [timesA, timesB].map((own) => own && matrixOf(fn, own, n, dtype));
      return densePairs(request, matrices, sigma, onFailure);
    }
    const pencil = { a: timesA, sigma, inverseAt: solverFor(space, problem) };
    return transformedPairs(space, pencil, norms, request);
  } catch (error) {
    if (error instanceof Breakdown) return failedPairs(request, space, error, onFailure);
    throw error;
  }
}

// The roots of a polynomial, and the polynomial with given roots.
import { attempt, execute } from '../../broadcast.js';
import { formatShape, ShapeError } from '../../errors.js';
import { eigCall } from '../../ops/calls/eigen.js';
import { divComplex } from '../../ops/elementwise/complex.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { mapItems } from '../../ops/matrix/items.js';
import { checkArity, readOptions } from '../../options.js';
import {
  CODES,
  FAILURE_OPTIONS,
  raiseFailures,
  type FailureOptions,
} from '../../stack/failures.js';
import { asDType, cast } from '../../strided/copy.js';
import { complexOf, doubleOf, floatOf, isComplex } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { allocate, sizeOf, unravel } from '../../strided/strided.js';
import { atLeast, realPart } from '../../strided/views.js';
import { wrap } from '../lnarray.js';
import type { ComplexArray, FloatArray } from '../results.js';

/** The variable is rescaled if an entry of the companion matrix would pass 2 to ± this power. */
const MAX_EXPONENT = 500;

/** x · 2^exponent, where the power of two alone may overflow or underflow. */
function timesPowerOfTwo(x: number, exponent: number): number {
  const step = Math.max(Math.min(exponent, 1000), -1000);
  const scaled = x * 2 ** step;
  return step === exponent || scaled === 0 ? scaled : timesPowerOfTwo(scaled, exponent - step);
}

/**
 * Writes the first row of the companion matrix of the complex coefficients `p`, whose first and last
 * are not 0, for the variable x / 2^shift. Returns that shift.
 */
function companionRow(row: Float64Array, p: Float64Array): number {
  const degree = p.length / 2 - 1;
  const exponentOf = (i: number): number =>
    Math.round(Math.log2(Math.max(Math.abs(p[2 * i]), Math.abs(p[2 * i + 1]))));
  const lead = exponentOf(0);
  let [shift, isExtreme] = [(exponentOf(degree) - lead) / degree, false];
  for (let i = 1; i <= degree; i++) {
    const exponent = exponentOf(i) - lead;
    isExtreme ||= exponent > -Infinity && Math.abs(exponent) > MAX_EXPONENT;
    // The geometric mean of the roots becomes 1, unless an entry would then overflow.
    shift = Math.max(shift, (exponent - 2 * MAX_EXPONENT) / i);
  }
  shift = isExtreme ? Math.round(shift) : 0;
  const scaled = p.map((value, at) => timesPowerOfTwo(value, -lead - shift * (at >> 1)));
  const divisors = row.map((_, at) => -scaled[at & 1]);
  divComplex(degree, row, scaled.subarray(2), divisors, divisors);
  return shift;
}

/** The eigenvalues of the companion matrices of complex polynomials of one degree, and any failures. */
function companionRoots(
  fn: string,
  polynomials: Float64Array[],
  isReal: boolean,
): { values: Float64Array; statuses?: Uint8Array } {
  const n = polynomials[0].length / 2 - 1;
  const companions = allocate(fn, [polynomials.length, n, n], isReal ? 'float64' : 'complex128');
  const [row, width] = [new Float64Array(2 * n), isReal ? 1 : 2];
  const shifts = polynomials.map((p, item) => {
    const shift = companionRow(row, p);
    const matrix = companions.data.subarray(item * n * n * width);
    for (let j = 0; j < n * width; j++) matrix[j] = row[isReal ? 2 * j : j];
    for (let i = 1; i < n; i++) matrix[(i * n + i - 1) * width] = 1;
    return shift;
  });
  const { outputs, statuses } = attempt(eigCall(fn, companions, false));
  const values = (outputs[0].data as Float64Array).map((value, at) =>
    timesPowerOfTwo(value, shifts[Math.floor(at / (2 * n))]),
  );
  return { values, statuses };
}

/** The positions of the first and the last of the complex coefficients `p` that are not 0. */
function nonzeroRange(p: Float64Array): [first: number, last: number] {
  let [first, last] = [0, p.length - 1];
  while (first < p.length && p[first] === 0) first++;
  while (last > first && p[last] === 0) last--;
  return [first >> 1, last >> 1];
}

/**
 * The roots of each polynomial p[0] xⁿ + … + p[n], as the eigenvalues of its balanced companion
 * matrix: (...,n + 1) to (...,n). They are always complex. Leading zeros lower the degree, which a
 * stack must share, and trailing zeros give roots of exactly 0.
 */
export function roots<P extends ArrayInput>(p: P, options?: FailureOptions): ComplexArray<P> {
  const fn = 'roots';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, FAILURE_OPTIONS);
  const given = atLeast(fn, toStrided(fn, p, 'p'), 1);
  const [stack, length] = [given.shape.slice(0, -1), given.shape.at(-1)!];
  const { data } = cast(fn, given, 'complex128');
  const count = length === 0 ? 0 : sizeOf(stack);
  const itemAt = (item: number): Float64Array =>
    data.subarray(2 * length * item, 2 * length * (item + 1));
  const statuses = new Uint8Array(count);
  // Without their trailing zeros, the polynomials fall into groups by degree.
  const groups = new Map<number, number[]>();
  let lead: number | undefined;
  for (let item = 0; item < count; item++) {
    if (!itemAt(item).every(Number.isFinite)) {
      statuses[item] = CODES.indexOf('NON_FINITE');
      continue;
    }
    const [first, last] = nonzeroRange(itemAt(item));
    if (first !== (lead ??= first)) {
      throw new ShapeError(
        `${fn}: the polynomials of a stack must have one degree, but that at stack index ` +
          `[${unravel(item, stack)}] has ${first} leading zeros, and those before it ${lead}.`,
      );
    }
    if (last > first) (groups.get(last) ?? groups.set(last, []).get(last)!).push(item);
  }
  const first = lead ?? 0;
  const degree = Math.max(length - 1 - first, 0);
  const result = allocate(fn, [...stack, degree], 'complex128');
  for (const [last, items] of groups) {
    const trimmed = items.map((item) => itemAt(item).subarray(2 * first, 2 * last + 2));
    const found = companionRoots(fn, trimmed, !isComplex(given.dtype));
    const size = 2 * (last - first);
    items.forEach((item, i) => {
      result.data.set(found.values.subarray(i * size, (i + 1) * size), 2 * degree * item);
      statuses[item] = found.statuses?.[i] ?? 0;
    });
  }
  raiseFailures(fn, { stack, statuses }, chosen);
  statuses.forEach((status, item) => {
    if (status) result.data.fill(NaN, 2 * degree * item, 2 * degree * (item + 1));
  });
  return wrap(asDType(fn, result, complexOf(given.dtype)));
}

/** Whether the complex numbers `x` are their own conjugates, in some order. */
function isSelfConjugate(x: Float64Array): boolean {
  const surplus = new Map<string, number>();
  for (let i = 0; i < x.length; i += 2) {
    const key = `${x[i]} ${Math.abs(x[i + 1])}`;
    surplus.set(key, (surplus.get(key) ?? 0) + Math.sign(x[i + 1]));
  }
  return [...surplus.values()].every((count) => count === 0);
}

/** Multiplies out the factors x − r for the complex `zeros`, into the coefficients `p`. */
function expand(p: Float64Array, zeros: Float64Array): void {
  p[0] = 1;
  for (let k = 0; k < zeros.length; k += 2) {
    const [re, im] = [zeros[k], zeros[k + 1]];
    for (let i = k; i >= 0; i -= 2) {
      p[i + 2] -= re * p[i] - (im && im * p[i + 1]);
      p[i + 3] -= re * p[i + 1] + im * p[i];
    }
  }
  if (isSelfConjugate(zeros)) for (let i = 1; i < p.length; i += 2) p[i] = 0;
}

/**
 * The monic polynomial with the roots in a vector, (n) to (n + 1), or the characteristic polynomial
 * of each square matrix, (...,n,n) to (...,n + 1). Complex input gives a complex result, whose
 * imaginary parts are exactly 0 if the roots come in conjugate pairs.
 */
export function poly<A extends ArrayInput>(a: A, options?: FailureOptions): FloatArray<A> {
  const fn = 'poly';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, FAILURE_OPTIONS);
  const given = atLeast(fn, toStrided(fn, a), 1);
  if (given.shape.length > 1 && given.shape.at(-1) !== given.shape.at(-2)) {
    throw new ShapeError(
      `${fn}: a must be a vector of roots or square matrices, but is ${formatShape(given.shape)}.`,
    );
  }
  const zeros =
    given.shape.length === 1
      ? asDType(fn, given, 'complex128')
      : execute({ ...eigCall(fn, given, false), dtype: doubleOf(given.dtype) }, chosen)[0];
  const core = [coreSizes(fn, 'a(n)', zeros).n + 1];
  const p = mapItems({ fn, inputs: { a: zeros }, core, dtype: 'complex128' }, expand);
  return wrap(cast(fn, isComplex(given.dtype) ? p : realPart(p), floatOf(given.dtype)));
}

// Least-squares fits of polynomials.
import { attempt, execute } from '../../broadcast.js';
import { formatShape, ShapeError } from '../../errors.js';
import { product } from '../../ops/calls/matmul.js';
import { lstsqCall, pinvCall, RANK_OPTIONS } from '../../ops/division/lstsq.js';
import { binary, unary, type Elementwise } from '../../ops/elementwise/apply.js';
import { div, mul, sub } from '../../ops/elementwise/arithmetic.js';
import { where } from '../../ops/elementwise/choose.js';
import { POW } from '../../ops/elementwise/elementary.js';
import { AND, EQUAL, GREATER } from '../../ops/elementwise/masks.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { sharedStack } from '../../ops/matrix/matrix-views.js';
import { vectorNorms } from '../../ops/matrix/norms.js';
import { powerOfTwoBelow } from '../../ops/matrix/scaling.js';
import { sum } from '../../ops/reduce/sums.js';
import { checkArity, flag, oneOf, readOptions, unchecked } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { warnOnce } from '../../stack/warnings.js';
import { readLength } from '../../strided/arguments.js';
import { asDType, copyInto } from '../../strided/copy.js';
import { doubleOf, type DoubleOf, type Promote } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { allocate, broadcastView, unravel, type Strided } from '../../strided/strided.js';
import * as views from '../../strided/views.js';
import { wrap, type LnArray } from '../lnarray.js';
import { inOrder, named, type ArrayOf, type Results } from '../results.js';

/** The options of `polyfit`. */
export interface PolyfitOptions extends FailureOptions {
  /** A weight for each point, which multiplies its residual: 1 / σ, not 1 / σ². */
  w?: ArrayInput;
  /**
   * Gives `{ p, cov }`, with the covariance of the coefficients. `true` scales it by χ² over the
   * degrees of freedom. `'unscaled'` does not, for weights that are known to be 1 / σ.
   */
  cov?: boolean | 'unscaled';
  /** Gives `{ p, residuals, rank, s, rcond }`, and no warning if the rank is too low. */
  full?: boolean;
  /** Singular values up to this times the largest count as zero. Default: points × epsilon. */
  rcond?: number;
}

type Coefficients<X, Y> = ArrayOf<DoubleOf<Promote<DTypeOf<X>, DTypeOf<Y>>>>;

/**
 * The result of `polyfit` with `full`. `p` holds the coefficients. `residuals` is the weighted sum of
 * squared residuals, which for a lone fit is empty unless the fit is overdetermined and of full rank.
 * `rank`, the singular values `s` and the cutoff `rcond` are those of the Vandermonde matrix, with its
 * columns scaled to length 1.
 */
export type PolyfitResult<X, Y> = Results<
  {
    p: Coefficients<X, Y>;
    residuals: LnArray<'float64'>;
    rank: LnArray<'int32'>;
    s: LnArray<'float64'>;
    rcond: number;
  },
  ['p', 'residuals', 'rank', 's', 'rcond']
>;

/** The power of two at or just below each finite positive number, and 1 for any other. */
const POWER_OF_TWO: Elementwise = {
  real(n, z, x) {
    for (let i = 0; i < n; i++) z[i] = x[i] < Infinity ? powerOfTwoBelow(x[i]) : 1;
  },
};

/** The weighted Vandermonde matrix of a variable t = (x − centre) / unit. */
interface Basis {
  /** (...,m,n): the powers of t, highest first, each column with length 1. */
  readonly matrix: Strided;
  /** Converts coefficients of those columns, (...,n,k), to coefficients of the powers of x. */
  readonly toPowers: (coefficients: Strided) => Strided;
}

/** `x` and `w` are (...,m), and `centre` is (...,1). */
function basisOf(fn: string, x: Strided, w: Strided, n: number, centre?: Strided): Basis {
  const shifted = centre ? sub(fn, x, centre) : x;
  const unit = views.asColumn(unary(fn, POWER_OF_TWO, vectorNorms(fn, shifted, Infinity)));
  const t = div(fn, shifted, unit);
  const powers = allocate(fn, [...x.shape.slice(0, -1), n, x.shape.at(-1)!], x.dtype, true);
  const row = (a: Strided, i: number): Strided => views.withoutAxis(a, a.shape.length - 2, i);
  copyInto(row(powers, n - 1), w);
  for (let i = n - 2; i >= 0; i--) mul(fn, row(powers, i + 1), t, row(powers, i));
  const norms = views.asColumn(vectorNorms(fn, powers, 2));
  const lengths = where(fn, asDType(fn, norms, 'bool'), norms, 1);
  return {
    matrix: views.transposed(div(fn, powers, lengths, powers)),
    toPowers(coefficients) {
      const p = div(fn, coefficients, lengths);
      // A Taylor shift, by repeated synthetic division, gives the powers of x / unit.
      const shift = centre && div(fn, centre, unit);
      for (let end = n; shift && end > 1; end--) {
        for (let i = 1; i < end; i++) sub(fn, row(p, i), mul(fn, row(p, i - 1), shift), row(p, i));
      }
      // A power of the unit may be out of range where its two halves are not.
      for (const round of [Math.floor, Math.ceil]) {
        const exponents = allocate(fn, [n, 1], 'float64');
        for (let i = 0; i < n; i++) exponents.data[i] = round((n - 1 - i) / 2);
        div(fn, p, binary(fn, POW, views.asColumn(unit), exponents), p);
      }
      return p;
    },
  };
}

/** Reads x and w as (...,m) with one stack, and y as (...,m,k). All are in double precision. */
function readPoints(fn: string, x: unknown, y: unknown, w: unknown): [Strided[], boolean] {
  const wide = (a: Strided): Strided => asDType(fn, a, doubleOf(a.dtype));
  const [points, values] = [wide(toStrided(fn, x, 'x')), wide(toStrided(fn, y, 'y'))];
  const weights = asDType(fn, toStrided(fn, w ?? 1, 'w'), 'float64');
  const isVector = values.shape.length <= points.shape.length;
  const { m } = coreSizes(fn, isVector ? 'x(m), y(m)' : 'x(m), y(m,k)', points, values);
  if (m === 0)
    throw new ShapeError(`${fn}: x must not be empty, but is ${formatShape(points.shape)}.`);
  if (w != null) coreSizes(fn, 'x(m), w(m)', points, weights);
  const stack = sharedStack(fn, [points, weights], [1, 1], ['x', 'w']);
  sharedStack(fn, [points, values, weights], [1, isVector ? 1 : 2, 1], ['x', 'y', 'w']);
  const columns = isVector ? views.asColumn(values) : values;
  return [[broadcastView(fn, points, [...stack, m]), columns, weights], isVector];
}

/**
 * Where the points are far from 0, as years and timestamps are, their powers are nearly parallel.
 * Returns a mask of those items, (...,1,1), and the basis about the mean, or nothing if there is none.
 */
function centredBasis(
  fn: string,
  x: Strided,
  w: Strided,
  n: number,
  rank: Strided,
): [Strided<'bool'>, Basis] | undefined {
  const centre = sum(fn, div(fn, x, x.shape.at(-1)), { axis: -1, keepdims: true });
  const reach = vectorNorms(fn, sub(fn, x, centre), Infinity);
  const isFar = binary(fn, GREATER, vectorNorms(fn, centre, 1), mul(fn, reach, 2));
  const mask = binary(fn, AND, isFar, binary(fn, EQUAL, rank, n)) as Strided<'bool'>;
  return mask.data.includes(1) ? [views.asScalar(mask), basisOf(fn, x, w, n, centre)] : undefined;
}

function warnOfRank(fn: string, { data, shape }: Strided, n: number, solution: Strided): void {
  const size = solution.data.length / data.length;
  // A failed item has rank 0 and NaN for its solution.
  const at = data.findIndex((rank, i) => rank < n && !Number.isNaN(solution.data[i * size]));
  if (at < 0) return;
  const place = shape.length > 0 ? ` at stack index [${unravel(at, shape)}]` : '';
  warnOnce(
    fn,
    `${fn}: the rank is ${data[at]}${place}, so the data do not determine all ${n} coefficients. ` +
      'Lower deg, or subtract the mean from x. { full: true } gives the rank and no warning.',
  );
}

/**
 * The polynomial of degree `deg` that fits the points (x, y) best by least squares, with the highest
 * power first, in double precision. x is (...,m). y is the same, or (...,m,k) for k fits, which give
 * the columns of (...,deg + 1,k). It warns if the data do not determine every coefficient.
 *
 * @example
 * ```js
 * import { polyfit, polyval } from 'lnarray';
 *
 * // The parabola 2x² + 1.
 * const p = polyfit([0, 1, 2, 3], [1, 3, 9, 19], 2);
 * console.log(p.get(0), polyval(p, 4).item()); // => 2.000 33.000
 * ```
 */
export function polyfit<X extends ArrayInput, Y extends ArrayInput>(
  x: X,
  y: Y,
  deg: number,
  options?: PolyfitOptions & { cov?: false; full?: false },
): Coefficients<X, Y>;
/** The least-squares polynomial of degree `deg`, with its residuals, rank and singular values. */
export function polyfit<X extends ArrayInput, Y extends ArrayInput>(
  x: X,
  y: Y,
  deg: number,
  options: PolyfitOptions & { full: true },
): PolyfitResult<X, Y>;
/**
 * The least-squares polynomial of degree `deg`, and the covariance of its n coefficients: (...,n,n),
 * or for k fits (...,n,n,k), which unscaled is (...,n,n,1).
 */
export function polyfit<X extends ArrayInput, Y extends ArrayInput>(
  x: X,
  y: Y,
  deg: number,
  options: PolyfitOptions & { cov: true | 'unscaled'; full?: false },
): Results<{ p: Coefficients<X, Y>; cov: Coefficients<X, X> }, ['p', 'cov']>;
export function polyfit(x: unknown, y: unknown, deg: number, options?: unknown): unknown {
  const fn = 'polyfit';
  checkArity(fn, arguments, 4);
  const chosen = readOptions(fn, options, {
    rcond: RANK_OPTIONS.rcond,
    full: flag(false),
    w: unchecked(),
    cov: oneOf(false, true, 'unscaled'),
    ...FAILURE_OPTIONS,
  });
  const n = readLength(fn, 'deg', deg) + 1;
  const [[points, values, weights], isVector] = readPoints(fn, x, y, chosen.w);
  const m = points.shape.at(-1)!;
  if (chosen.cov === true && !chosen.full && m <= n) {
    throw new RangeError(
      `${fn}: scaling cov needs more points than the ${n} coefficients, but there are ${m}. ` +
        "For known weights, pass { cov: 'unscaled' }.",
    );
  }
  const rcond = chosen.rcond ?? m * Number.EPSILON;
  const weighted = mul(fn, values, views.asColumn(weights));
  const fitTo = ({ matrix }: Basis) =>
    lstsqCall(fn, 'left', matrix, weighted, { rcond, full: true });

  // The rank is that of the powers of x itself, since the result must be written in those.
  const plain = basisOf(fn, points, weights, n);
  const [solution, misfit, rank, s] = execute(fitTo(plain), chosen);
  let [p, residuals] = [plain.toPowers(solution), misfit];
  const [isCentred, centred] = centredBasis(fn, points, weights, n, rank) ?? [];
  if (isCentred && centred) {
    const [better, least] = attempt(fitTo(centred)).outputs;
    p = where(fn, isCentred, centred.toPowers(better), p);
    residuals = where(fn, views.fromColumn(isCentred), least, residuals);
  }
  if (isVector) p = views.fromColumn(p);

  if (chosen.full) {
    const isLone = rank.shape.length === 0;
    if (isLone && !(m > n && rank.data[0] === n)) residuals = allocate(fn, [0], 'float64');
    if (!isLone && isVector) residuals = views.fromColumn(residuals);
    return inOrder({ p: wrap(p), residuals: wrap(residuals), rank: wrap(rank), s: wrap(s), rcond });
  }
  warnOfRank(fn, rank, n, solution);
  if (!chosen.cov) return wrap(p);

  // p = G y, so for y of unit variance the covariance of p is G Gᴴ.
  const unscaled = (basis: Basis): Strided => {
    const g = basis.toPowers(attempt(pinvCall(fn, basis.matrix, { rcond })).outputs[0]);
    return product(fn, g, views.adjoint(fn, g));
  };
  let cov = unscaled(plain);
  if (isCentred && centred) cov = where(fn, isCentred, unscaled(centred), cov);
  cov = views.asColumn(cov);
  if (chosen.cov === true) cov = mul(fn, cov, views.asRow(views.asRow(div(fn, residuals, m - n))));
  return named({ p, cov: isVector ? views.fromColumn(cov) : cov });
}

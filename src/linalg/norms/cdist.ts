// Distances between two sets of points.
import { wrap } from '../../array/lnarray.js';
import type { RealArray } from '../../array/results.js';
import { execute, type Operation } from '../../broadcast.js';
import { div } from '../../ops/elementwise/arithmetic.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { sharedStack } from '../../ops/matrix/matrix-views.js';
import { vectorNorms } from '../../ops/matrix/norms.js';
import { checkArity, oneOf, readOptions } from '../../options.js';
import { asDType, cast } from '../../strided/copy.js';
import { commonFloat, isComplex, realOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { rowMajorStrides, type Strided } from '../../strided/strided.js';
import { asColumn, withAxis } from '../../strided/views.js';
import { DISTANCE_MODULE } from '../../wasm/module-names.js';

const DISTANCE_OP: Operation = {
  name: 'distance',
  module: DISTANCE_MODULE,
  options: ['metric'],
  cost: { passes: 2, onlyApplies: true, isSerial: true, depth: 'rows' },
};

/** The metrics, in the order of the enum in native/modules/distance/distance.c. */
const METRICS = ['euclidean', 'sqeuclidean', 'cosine', 'cityblock'] as const;
/** The last of that enum: the city block distance of complex points, which sums moduli. */
const COMPLEX_CITYBLOCK = 4;

/** The option of `cdist`. */
export interface CdistOptions {
  /**
   * The distance: `'euclidean'`, the default; `'sqeuclidean'`, its square; `'cosine'`, 1 − cos of the
   * angle at the origin, which is NaN for a zero vector; or `'cityblock'`, the sum of the absolute
   * differences.
   */
  metric?: (typeof METRICS)[number];
}

/** Complex points, (...,d), as real ones with twice the coordinates. */
function asRealPoints(fn: string, points: Strided): Strided {
  const shape = [...points.shape.slice(0, -1), 2 * points.shape.at(-1)!];
  const { data } = cast(fn, points, 'complex128');
  return { dtype: 'float64', data, shape, strides: rowMajorStrides(shape), offset: 0 };
}

/** Each point over its length, in double precision. The first division keeps that length in range. */
function directions(fn: string, points: Strided): Strided {
  return [Infinity, 2].reduce((x, p) => div(fn, x, asColumn(vectorNorms(fn, x, p))), points);
}

/**
 * The distance from each row of `a` to each row of `b`: (...,m,d), (...,n,d) to (...,m,n). It is
 * accurate for close points far from the origin, and exactly 0 for equal ones.
 */
export function cdist<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: CdistOptions,
): RealArray<A, B> {
  const fn = 'cdist';
  checkArity(fn, arguments, 3);
  const { metric } = readOptions(fn, options, { metric: oneOf(...METRICS) });
  let points = [toStrided(fn, a), toStrided(fn, b, 'b')];
  const { d } = coreSizes(fn, 'a(m,d), b(n,d)', ...points);
  sharedStack(fn, points, [2, 2], ['a', 'b']);
  const dtype = commonFloat(...points);
  if (isComplex(dtype)) points = points.map((x) => asRealPoints(fn, x));
  if (metric === 'cosine' && d > 0) points = points.map((x) => directions(fn, x));
  const [x, y] = points;
  const sumsModuli = metric === 'cityblock' && isComplex(dtype);
  // Each row of `a` is one item, so the result passes through the heap a few rows at a time.
  const [distances] = execute({
    fn,
    op: DISTANCE_OP,
    signature: 'a(d), b(n,d) -> (n)',
    inputs: [x, withAxis(fn, y, y.shape.length - 2)],
    options: { metric: sumsModuli ? COMPLEX_CITYBLOCK : METRICS.indexOf(metric) },
    dtype: 'float64',
  });
  if (metric === 'cosine' && d === 0) distances.data.fill(NaN);
  return wrap(asDType(fn, distances, realOf(dtype)));
}

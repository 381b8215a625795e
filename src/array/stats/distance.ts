// Distances between two sets of points.
import * as pairwise from '../../ops/distance/pairwise.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { mapItems } from '../../ops/matrix/items.js';
import { checkArity, oneOf, readOptions } from '../../options.js';
import { asDType } from '../../strided/copy.js';
import { commonFloat, doubleOf, isComplex, realOf, widthOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { wrap } from '../lnarray.js';
import type { RealArray } from '../results.js';

/** The option of `cdist`. */
export interface CdistOptions {
  /**
   * `'euclidean'`, the default; its square; `'cosine'`, 1 − cos of the angle at the origin, which is
   * NaN for a zero vector; or `'cityblock'`, the sum of the absolute differences.
   */
  metric?: 'euclidean' | 'sqeuclidean' | 'cosine' | 'cityblock';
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
  const { metric } = readOptions(fn, options, {
    metric: oneOf('euclidean', 'sqeuclidean', 'cosine', 'cityblock'),
  });
  const given = [toStrided(fn, a), toStrided(fn, b, 'b')];
  const { m, n, d } = coreSizes(fn, 'a(m,d), b(n,d)', ...given);
  const dtype = commonFloat(...given);
  const [x, y] = given.map((points) => asDType(fn, points, doubleOf(dtype)));
  const { euclidean, sqeuclidean, cosine } = pairwise;
  const cityblock = isComplex(dtype) ? pairwise.complexCityblock : pairwise.cityblock;
  const distances = { euclidean, sqeuclidean, cosine, cityblock }[metric];
  const call = { fn, inputs: { a: x, b: y }, rank: 2, core: [m, n], dtype: realOf(dtype) };
  return wrap(
    mapItems(call, (z, from, to) => {
      if (d > 0) distances(z, from, to, d * widthOf(dtype));
      else if (metric === 'cosine') z.fill(NaN);
    }),
  );
}

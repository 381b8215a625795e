// The orthogonal Procrustes problem, and the principal angles between subspaces.
import { wrap } from '../../array/lnarray.js';
import { named, type FloatArray, type RealArray, type Results } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { ShapeError } from '../../errors.js';
import { Steps } from '../../ops/calls/call-sequence.js';
import { roundedTo } from '../../ops/calls/double-precision.js';
import { product } from '../../ops/calls/matmul.js';
import { svdCall } from '../../ops/calls/svd.js';
import { mul, sub } from '../../ops/elementwise/arithmetic.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { blockOf, sharedStack } from '../../ops/matrix/matrix-views.js';
import { portableAngle } from '../../ops/matrix/portable-math.js';
import { normalized } from '../../ops/matrix/scaling.js';
import { sum } from '../../ops/reduce/sums.js';
import { checkArity, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { commonFloat, epsilonOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { adjoint } from '../../strided/views.js';

/** The unitary matrix (...,n,n), and the sum of the singular values of aᴴ b, (...). */
export type ProcrustesResult<A, B = A> = Results<
  { r: FloatArray<A, B>; scale: RealArray<A, B> },
  ['r', 'scale']
>;

const REDUCED = { fullMatrices: false, computeUv: true };
const VALUES = { fullMatrices: false, computeUv: false };

/** The unitary r that brings a r closest to b, both of (...,m,n). It may include a reflection. */
export function orthogonalProcrustes<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: FailureOptions,
): ProcrustesResult<A, B> {
  const fn = 'orthogonalProcrustes';
  checkArity(fn, arguments, 3);
  const onFailure = readOptions(fn, options, FAILURE_OPTIONS);
  const given = [toStrided(fn, a), toStrided(fn, b, 'b')];
  coreSizes(fn, 'a(m,n), b(m,n)', ...given);
  const [[x, ofX], [y, ofY]] = given.map((points) => normalized(fn, points));
  const [u, s, vh] = execute(svdCall(fn, product(fn, adjoint(fn, x), y), REDUCED), onFailure);
  const scale = mul(fn, sum(fn, s, { axis: -1 }), mul(fn, ofX, ofY));
  const dtype = commonFloat(...given);
  return named({ r: roundedTo(fn, product(fn, u, vh), dtype), scale: roundedTo(fn, scale, dtype) });
}

/** An orthonormal basis of the range of each matrix. Throws if their ranks differ. */
function basisOf(fn: string, steps: Steps, name: string, a: Strided): Strided {
  const [m, n] = a.shape.slice(-2);
  const [u, { data }] = steps.run(
    svdCall(fn, normalized(fn, a)[0], { ...REDUCED, computeUv: 'u' }),
  );
  const k = Math.min(m, n);
  // In single precision, only what the rounding of the data could account for is dropped.
  const cutoff = Math.max(Math.max(m, n) * Number.EPSILON, 2 * Math.sqrt(k) * epsilonOf(a.dtype));
  let rank: number | undefined;
  for (let at = 0; at < data.length; at += k) {
    let own = 0;
    while (own < k && data[at + own] > cutoff * data[at]) own++;
    if (Number.isNaN(data[at])) continue;
    rank ??= own;
    if (rank === own) continue;
    throw new ShapeError(
      `${fn}: ${name} has matrices of rank ${rank} and ${own}, so the results do not make a stack. Take them one at a time.`,
    );
  }
  return blockOf(u, 0, 0, m, rank ?? k);
}

/**
 * The principal angles, descending and in radians, between the spans of the columns of a (...,m,n)
 * and b (...,m,k). They are as many as the lesser rank. Small ones are as accurate as large ones.
 */
export function subspaceAngles<A extends ArrayInput, B extends ArrayInput>(
  a: A,
  b: B,
  options?: FailureOptions,
): RealArray<A, B> {
  const fn = 'subspaceAngles';
  checkArity(fn, arguments, 3);
  const onFailure = readOptions(fn, options, FAILURE_OPTIONS);
  const given = [toStrided(fn, a), toStrided(fn, b, 'b')];
  coreSizes(fn, 'a(m,n), b(m,k)', ...given);
  sharedStack(fn, given, [2, 2]);
  const steps = new Steps(fn);
  const [narrow, wide] = given
    .map((x, i) => basisOf(fn, steps, 'ab'[i], x))
    .sort((x, y) => x.shape.at(-1)! - y.shape.at(-1)!);
  const inside = product(fn, adjoint(fn, wide), narrow);
  const outside = sub(fn, narrow, product(fn, wide, inside));
  const [cosines, angles] = [inside, outside].map((x) => steps.run(svdCall(fn, x, VALUES))[1]);
  const k = angles.shape.at(-1)!;
  // The sines and the cosines both descend, so each sine pairs with a cosine from the other end.
  for (let at = 0; at < angles.data.length; at++) {
    angles.data[at] = portableAngle(angles.data[at], cosines.data[at + k - 1 - 2 * (at % k)]);
  }
  return steps.finish(wrap(roundedTo(fn, angles, commonFloat(...given))), onFailure);
}

// Least squares for single-precision data that may lack full rank. It is done in double precision,
// and drops only the directions that the rounding of the data could account for.
import { attempt, type Attempt } from '../../broadcast.js';
import { cast } from '../../strided/copy.js';
import { doubleOf, epsilonOf } from '../../strided/dtype.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { adjoint, asColumn, asRow, asScalar, transposed } from '../../strided/views.js';
import { product } from '../calls/matmul.js';
import { defaultSvdCall } from '../calls/svd.js';
import { mul, sub } from '../elementwise/arithmetic.js';
import { euclideanNorms } from '../matrix/euclidean-norms.js';

/**
 * The relative error assumed in the data, in epsilons. One rounding gives half an epsilon, and a
 * column that was computed from others has had a few.
 */
const DATA_ERROR = 2;

/**
 * First-order bounds on how far the singular values move per unit of relative error in the data.
 * For a tall matrix the bound is Σⱼ ‖column j‖ |vⱼ|, where v is the right singular vector, and for
 * a wide one likewise with the rows and the left vector. A square matrix has one bound for all,
 * ‖a‖_F.
 */
function sensitivitiesOf(fn: string, a: Strided, u: Strided, vh: Strided): Strided {
  const [m, n] = a.shape.slice(-2);
  if (m === n) return euclideanNorms(fn, a, 2);
  const [lines, weights] = m > n ? [transposed(a), vh] : [a, transposed(u)];
  const moduli = euclideanNorms(fn, asColumn(weights));
  return product(fn, moduli, asColumn(euclideanNorms(fn, lines)));
}

/**
 * For single-precision matrices: two factors whose product is the pseudoinverse, the rank (...,1,1)
 * and the singular values (...,1,k), all computed in double precision. `atol` is added to the cutoff.
 * `longer` is the longer side of the user's matrices, where `single` has been condensed from them.
 */
export function pinvFactorsInDouble(fn: string, single: Strided, atol = 0, longer = 0): Attempt {
  const a = cast(fn, single, doubleOf(single.dtype));
  const result = attempt(defaultSvdCall(fn, a, { fullMatrices: false, computeUv: true }));
  const [u, s, vh] = result.outputs;
  const sensitivities = sensitivitiesOf(fn, a, u, vh).data;
  const k = s.shape.at(-1)!;
  const valuesPerBound = s.data.length / sensitivities.length;
  const floor = Math.max(longer, ...a.shape.slice(-2)) * epsilonOf(a.dtype);
  const noise = DATA_ERROR * epsilonOf('float32');
  const roots = allocate(fn, s.shape, 'float64');
  const rank = allocate(fn, result.stack, 'int32');
  s.data.forEach((value, i) => {
    const item = Math.floor(i / k);
    const bound = noise * sensitivities[Math.floor(i / valuesPerBound)];
    if (!(value > atol + Math.max(bound, floor * s.data[item * k]))) return;
    roots.data[i] = 1 / Math.sqrt(value);
    rank.data[item]++;
  });
  const left = mul(fn, adjoint(fn, vh), asRow(roots));
  const right = mul(fn, asColumn(roots), adjoint(fn, u));
  return { ...result, outputs: [left, right, asScalar(rank), asRow(s)] };
}

/** The pseudoinverse and the rank of single-precision matrices, computed in double precision. */
export function pinvInDouble(fn: string, a: Strided, atol: number): Attempt {
  const factors = pinvFactorsInDouble(fn, a, atol);
  const [left, right, rank] = factors.outputs;
  return { ...factors, outputs: [product(fn, left, right), rank] };
}

/** x in a x ≈ b and, if `full`, the squared residuals, the rank and the singular values. */
export function lstsqInDouble(
  fn: string,
  a: Strided,
  rhs: Strided,
  full: boolean,
  longer: number,
): Attempt {
  const factors = pinvFactorsInDouble(fn, a, 0, longer);
  const [left, right, rank, s] = factors.outputs;
  const b = cast(fn, rhs, doubleOf(rhs.dtype));
  const x = product(fn, left, product(fn, right, b));
  if (!full) return { ...factors, outputs: [x] };
  const residuals = sub(fn, b, product(fn, cast(fn, a, doubleOf(a.dtype)), x));
  const lengths = euclideanNorms(fn, transposed(residuals));
  return { ...factors, outputs: [x, asRow(mul(fn, lengths, lengths)), rank, s] };
}

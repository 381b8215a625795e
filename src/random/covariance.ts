// Factors a covariance matrix, for multivariate normal numbers.
import { LinAlgError } from '../errors.js';

/**
 * The n x n row-major F with F Fᵀ = `cov`, by pivoted Cholesky factorisation, which stops at the
 * rank of a semidefinite matrix. It works on the correlations, so that a variable with small units
 * is not taken for rounding error. `epsilon` is that of the dtype of `cov`.
 */
export function factorCovariance(
  fn: string,
  cov: Float64Array,
  n: number,
  epsilon: number,
): Float64Array {
  const refuse = (why: string): never => {
    throw new LinAlgError(
      `${fn}: cov must be symmetric and positive semidefinite, but ${why}.`,
      'NOT_POSITIVE_DEFINITE',
    );
  };
  const tolerance = Math.sqrt(epsilon);
  const deviation = Float64Array.from({ length: n }, (_, i) => Math.sqrt(cov[i * n + i]));
  const negative = deviation.findIndex(Number.isNaN);
  if (negative >= 0) refuse(`the variance at [${negative}, ${negative}] is negative`);

  const rest = cov.map((x, at) => x && x / deviation[Math.floor(at / n)] / deviation[at % n]);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      if (Math.abs(rest[i * n + j] - rest[j * n + i]) > tolerance) {
        refuse(`[${i}, ${j}] is ${cov[i * n + j]} and [${j}, ${i}] is ${cov[j * n + i]}`);
      }
      rest[j * n + i] = rest[i * n + j];
    }
  }

  const factor = new Float64Array(n * n);
  for (let k = 0; k < n; k++) {
    let pivot = 0;
    for (let i = 1; i < n; i++) if (rest[i * n + i] > rest[pivot * n + pivot]) pivot = i;
    const variance = rest[pivot * n + pivot];
    if (!(variance > 4 * n * epsilon)) break;
    const column = rest.slice(pivot * n, pivot * n + n).map((x) => x / Math.sqrt(variance));
    for (let i = 0; i < n; i++) {
      factor[i * n + k] = column[i] * deviation[i];
      for (let j = 0; j < n; j++) rest[i * n + j] -= column[i] * column[j];
    }
  }
  if (!rest.every((x) => Math.abs(x) <= tolerance)) refuse('it has a negative eigenvalue');
  return factor;
}

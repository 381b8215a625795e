// What the functions for bidiagonal matrices share.
import { attempt, type Call } from '../../broadcast.js';
import { LinAlgError } from '../../errors.js';
import { CODES, raiseFailures, type FailureOptions } from '../../stack/failures.js';
import { discardItem } from '../../stack/ill-conditioning.js';
import { isSingle, type DType } from '../../strided/dtype.js';
import { unravel, type Strided } from '../../strided/strided.js';

/** The largest order that bdsdc solves by QR iteration, without dividing it: SMLSIZ in LAPACK. */
export const LEAF_SIZE = 25;

/** The lengths of q and iq that bdsdc needs for `compq: 'P'`. Throws where it cannot give them. */
export function compactLengths(
  fn: string,
  n: number,
  uplo: string,
  dtype: DType,
): [q: number, iq: number] {
  if (n < 2) return [n * (LEAF_SIZE + 1), n];
  if (n <= LEAF_SIZE) {
    throw new TypeError(
      `${fn}: compq 'P' needs n = 1 or n > ${LEAF_SIZE}, but n is ${n}. For 2 ≤ n ≤ ${LEAF_SIZE}, LAPACK's ` +
        "compact output is unusable, because it writes U and VT over each other. Use compq 'I'.",
    );
  }
  const levels = 32 - Math.clz32(n / (LEAF_SIZE + 1));
  // sbdsdc counts the levels with a logarithm, which for a few n past 200,000 rounds across an integer.
  const { fround, log, LN2 } = Math;
  const counted = Math.floor(fround(fround(log(fround(n / (LEAF_SIZE + 1)))) / fround(LN2))) + 1;
  if (isSingle(dtype) && counted !== levels) {
    throw new RangeError(
      `${fn}: for n = ${n}, LAPACK's compact output is unusable in single precision. Use double.`,
    );
  }
  return [n * ((uplo === 'L' ? 4 : 2) + 2 * LEAF_SIZE + 3 + 8 * levels), n * (3 + 3 * levels)];
}

/**
 * Like `execute`, for a bidiagonal SVD whose last output, `(z):int`, counts the superdiagonals that
 * did not converge, or is an upper bound on them if `isBound`. An item with a nonzero count fails
 * as 'NO_CONVERGENCE', and the error gives the count. Returns the other outputs.
 */
export function executeBidiagonal(call: Call, options: FailureOptions, isBound = false): Strided[] {
  // Empty matrices get an empty count, so that a long stack of them takes no time or memory.
  const z = call.inputs.every(({ shape }) => shape.includes(0)) ? 0 : 1;
  const result = attempt({ ...call, sizes: (sizes) => ({ ...call.sizes?.(sizes), z }) });
  const { outputs, stack } = result;
  const unconverged = outputs.pop()!.data;
  let { statuses } = result;
  let first = 0;
  for (let item = 0; item < unconverged.length; item++) {
    if (unconverged[item] === 0) continue;
    first ||= unconverged[item];
    statuses ??= new Uint8Array(unconverged.length);
    statuses[item] = CODES.indexOf('NO_CONVERGENCE');
    for (const output of outputs) discardItem(call.fn, output, unravel(item, stack));
  }
  try {
    raiseFailures(call.fn, { stack, statuses }, options);
  } catch (error) {
    if (!(error instanceof LinAlgError) || error.code !== 'NO_CONVERGENCE') throw error;
    const count = `${first} ${first === 1 ? 'superdiagonal was' : 'superdiagonals were'} left`;
    const where = stack.length > 0 ? ' in the first that failed' : '';
    const message = `${error.message} ${isBound ? 'At most ' : ''}${count}${where}.`;
    throw new LinAlgError(message, error.code, error.indices);
  }
  return outputs;
}

// Checks on matrices in band storage.
import { formatShape, ShapeError } from '../../errors.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { toStrided } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';

/**
 * Reads one triangle of a Hermitian matrix in band storage (...,k,n), which must have a row for the
 * diagonal.
 */
export function readBand(fn: string, input: unknown, name = 'ab'): Strided {
  const ab = toStrided(fn, input, name);
  const { k, n } = coreSizes(fn, `${name}(k,n)`, ab);
  if (k > 0 || n === 0) return ab;
  throw new ShapeError(
    `${fn}: ${name} needs a row for the diagonal, but it is ${formatShape(ab.shape)}.`,
  );
}

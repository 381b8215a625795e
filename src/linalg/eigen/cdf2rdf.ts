// The real form of the eigenvalues and eigenvectors of a real matrix.
import { named, type RealArray, type Results } from '../../array/results.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { imagAt, realAt } from '../../ops/matrix/interleaved.js';
import { sharedStack } from '../../ops/matrix/matrix-views.js';
import { checkArity } from '../../options.js';
import { cast } from '../../strided/copy.js';
import { commonFloat, complexOf, epsilonOf, realOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { allocate, broadcastView, sizeOf } from '../../strided/strided.js';
import { realPart } from '../../strided/views.js';

/** The real matrices in a vr = vr wr, where wr has blocks of order 1 and 2 on its diagonal. */
export type Cdf2rdfResult<W, V = W> = Results<
  { wr: RealArray<W, V>; vr: RealArray<W, V> },
  ['wr', 'vr']
>;

/**
 * Turns what `eig` gives for real matrices, w (...,n) and v (...,n,n), into real arrays. Each complex
 * eigenvalue must have its conjugate as the next complex one.
 */
export function cdf2rdf<W extends ArrayInput, V extends ArrayInput>(
  w: W,
  v: V,
): Cdf2rdfResult<W, V> {
  const fn = 'cdf2rdf';
  checkArity(fn, arguments, 2);
  const given = [toStrided(fn, w, 'w'), toStrided(fn, v, 'v')];
  const { n } = coreSizes(fn, 'w(n), v(n,n)', ...given);
  const stack = sharedStack(fn, given, [1, 2]);
  const dtype = complexOf(commonFloat(...given));
  const values = cast(fn, broadcastView(fn, given[0], [...stack, n]), dtype);
  const vectors = cast(fn, broadcastView(fn, given[1], [...stack, n, n]), dtype);
  const vr = cast(fn, realPart(vectors), realOf(dtype));
  const wr = allocate(fn, vr.shape, vr.dtype);
  const unpaired = (j: number): RangeError =>
    new RangeError(`${fn}: the complex eigenvalue at index ${j} is not followed by its conjugate.`);
  const count = sizeOf(values.shape);
  for (let row = 0; row < count; row += n) {
    // The index of the complex eigenvalue that still awaits its conjugate, or -1.
    let j = -1;
    for (let k = 0; k < n; k++) {
      const [re, im] = [realAt(values, row + k), imagAt(values, row + k)];
      wr.data[(row + k) * n + k] = re;
      if (!im) continue;
      if (j < 0) {
        j = k;
        continue;
      }
      const gap = Math.abs(realAt(values, row + j) - re) + Math.abs(imagAt(values, row + j) + im);
      if (gap > Math.sqrt(epsilonOf(dtype)) * (Math.abs(re) + Math.abs(im))) throw unpaired(j);
      wr.data[(row + j) * n + k] = -im;
      wr.data[(row + k) * n + j] = im;
      for (let at = row * n; at < (row + n) * n; at += n) {
        vr.data[at + k] = vr.data[at + j];
        vr.data[at + j] = -imagAt(vectors, at + j);
      }
      j = -1;
    }
    if (j >= 0) throw unpaired(j);
  }
  return named({ wr, vr });
}

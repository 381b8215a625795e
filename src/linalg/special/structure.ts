// Tests of a matrix's structure: its bandwidth and its symmetry.
import { wrap, type LnArray } from '../../array/lnarray.js';
import { named, type Results } from '../../array/results.js';
import { checkSquare } from '../../ops/division/solve.js';
import { closeMask, toleranceOption } from '../../ops/elementwise/close.js';
import { readPair } from '../../ops/elementwise/operands.js';
import { coreSizes } from '../../ops/matrix/core-sizes.js';
import { diagonals } from '../../ops/matrix/diagonals.js';
import { truth } from '../../ops/reduce/extremes.js';
import { checkArity, readOptions } from '../../options.js';
import { copyInto, packed } from '../../strided/copy.js';
import { isComplex, widthOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { allocate } from '../../strided/strided.js';
import { adjoint, transposed } from '../../strided/views.js';

/** How many diagonals below and above the main one reach an entry other than zero: each is (...). */
export type BandwidthResult = Results<
  { lower: LnArray<'int32'>; upper: LnArray<'int32'> },
  ['lower', 'upper']
>;

/**
 * The lower and upper bandwidth of each matrix: (...,m,n) to (...), (...). A `lower` of 0 means
 * upper triangular. NaN counts as other than zero.
 */
export function bandwidth(a: ArrayInput): BandwidthResult {
  const fn = 'bandwidth';
  checkArity(fn, arguments, 1);
  const given = toStrided(fn, a);
  const { m, n } = coreSizes(fn, 'a(m,n)', given);
  const [lower, upper] = [0, 1].map(() => allocate(fn, given.shape.slice(0, -2), 'int32'));
  const { data, offset } = packed(fn, given, given.dtype);
  const width = widthOf(given.dtype);
  const isZero = (at: number): boolean =>
    data[at * width] === 0 && data[(at + 1) * width - 1] === 0;
  for (let item = 0, row = offset; item < lower.data.length; item++) {
    let [below, above] = [0, 0];
    // Each row is read from its ends, as far as the band that is already known.
    for (let i = 0; i < m; i++, row += n) {
      for (let j = 0; j < n && j < i - below; j++) if (!isZero(row + j)) below = i - j;
      for (let j = n - 1; j > i + above; j--) if (!isZero(row + j)) above = j - i;
    }
    lower.data[item] = below;
    upper.data[item] = above;
  }
  return named({ lower, upper });
}

/** The tolerances of `issymmetric` and `ishermitian`, as in `isclose`. Both are 0 by default. */
export interface SymmetryOptions {
  /** How far an entry may be from its mirror image, besides `rtol`. By default, 0. */
  atol?: number;
  /** How far an entry may be from its mirror image, as a fraction of its size. By default, 0. */
  rtol?: number;
}

const symmetryOptions = /* @__PURE__ */ (() => ({
  atol: toleranceOption(0),
  rtol: toleranceOption(0),
}))();

function equalsMirror(
  fn: string,
  input: ArrayInput,
  options: unknown,
  isConjugated: boolean,
): boolean | LnArray<'bool'> {
  const within = { ...readOptions(fn, options, symmetryOptions), equalNan: false };
  const a = toStrided(fn, input);
  checkSquare(fn, a);
  const mirror = isConjugated ? adjoint(fn, a) : transposed(a);
  const close = closeMask(fn, readPair(fn, a, mirror), within);
  // An entry of the diagonal is its own mirror image, even if it is NaN, unless it is conjugated.
  if (!(isConjugated && isComplex(a.dtype))) copyInto(diagonals(close), toStrided(fn, true));
  const all = truth(fn, close, { axis: [-2, -1] }, true);
  return a.shape.length === 2 ? all.data[all.offset] === 1 : wrap(all);
}

/**
 * Whether a matrix equals its transpose. It gives a boolean for (n,n), and a bool array (...) for a
 * stack (...,n,n). NaN off the diagonal makes it false.
 */
export function issymmetric(a: ArrayInput, options?: SymmetryOptions): boolean | LnArray<'bool'> {
  checkArity('issymmetric', arguments, 2);
  return equalsMirror('issymmetric', a, options, false);
}

/**
 * Whether a matrix equals its conjugate transpose. It gives a boolean for (n,n), and a bool array
 * (...) for a stack (...,n,n).
 */
export function ishermitian(a: ArrayInput, options?: SymmetryOptions): boolean | LnArray<'bool'> {
  checkArity('ishermitian', arguments, 2);
  return equalsMirror('ishermitian', a, options, true);
}

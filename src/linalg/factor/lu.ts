// The LU factorisation.
import type { LnArray } from '../../array/lnarray.js';
import { named, type FloatArray, type Results } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { luCall } from '../../ops/calls/lu.js';
import { checkArity, flag, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { widthOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { allocate, type Strided } from '../../strided/strided.js';

/** The options of `lu`. */
export interface LuOptions extends FailureOptions {
  /** `'separate'`, the default, gives l (m,k) and u (k,n); `'raw'` one (n,m) matrix with both. */
  mode?: 'separate' | 'raw';
}

/** The options of `lu` that give the permutation in one of SciPy's forms. */
export interface LuPermutationOptions extends FailureOptions {
  /** The factors are separate: `pIndices` and `permuteL` do not go with the mode `'raw'`. */
  mode?: 'separate';
  /** Gives `{ p, l, u }`, where the rows `p` of l u are a. */
  pIndices?: boolean;
  /** Gives `{ pl, u }`, where pl is l with its rows permuted so that a = pl u. It overrides `pIndices`. */
  permuteL?: boolean;
}

/** The factors in l u = P a, and the row swaps `piv` that make up the permutation P. */
export type LuResult<A> = Results<
  { l: FloatArray<A>; u: FloatArray<A>; piv: LnArray<'int32'> },
  ['l', 'u', 'piv']
>;
/** The packed factors: `lu.t` holds u on and above its diagonal, and l below. */
export type PackedLuResult<A> = Results<
  { lu: FloatArray<A>; piv: LnArray<'int32'> },
  ['lu', 'piv']
>;
/** The factors, and the order `p` of the rows of l u that gives a. */
export type IndexedLuResult<A> = Results<
  { p: LnArray<'int32'>; l: FloatArray<A>; u: FloatArray<A> },
  ['p', 'l', 'u']
>;
/** The factors in a = pl u, where pl is lower triangular but for the order of its rows. */
export type PermutedLuResult<A> = Results<{ pl: FloatArray<A>; u: FloatArray<A> }, ['pl', 'u']>;

const luOptions = /* @__PURE__ */ (() => ({
  mode: oneOf('separate', 'raw'),
  pIndices: flag(false),
  permuteL: flag(false),
  ...FAILURE_OPTIONS,
}))();

/** For each of the m rows of a matrix, the row that the swaps `piv` take it to. */
function rowsAfterSwaps(piv: Strided, m: number): Strided {
  const k = piv.shape.at(-1)!;
  const p = allocate('lu', [...piv.shape.slice(0, -1), m], 'int32');
  for (let at = 0, from = 0; at < p.data.length; at += m, from += k) {
    for (let i = 0; i < m; i++) p.data[at + i] = i;
    // The swaps in reverse order make the inverse permutation.
    for (let i = k - 1; i >= 0; i--) {
      const [here, there] = [at + i, at + piv.data[from + i]];
      [p.data[here], p.data[there]] = [p.data[there], p.data[here]];
    }
  }
  return p;
}

/** The rows `p` of each matrix of l. Both are row-major. */
function takeRows(l: Strided, p: Strided): Strided {
  const result = allocate('lu', l.shape, l.dtype);
  const [m, k] = l.shape.slice(-2);
  const length = k * widthOf(l.dtype);
  for (let row = 0; row < p.data.length; row++) {
    const from = (row - (row % m) + p.data[row]) * length;
    for (let j = 0; j < length; j++) result.data[row * length + j] = l.data[from + j];
  }
  return result;
}

/**
 * The LU factorisation, with partial pivoting, of each matrix of (...,m,n). l has a unit diagonal.
 * `piv` (...,k) lists swaps from 0: at step i, row i trades places with row `piv[i]`. A singular
 * matrix has factors too.
 *
 * @example
 * ```js
 * import { lu } from 'lnarray';
 *
 * const { l, u, piv } = lu([[1, 3], [2, 4]]);
 * console.log(l); // => array([[1., 0.], [0.5, 1.]])
 * console.log(u); // => array([[2., 4.], [0., 1.]])
 * console.log(piv.toArray()); // => [1, 1]
 * ```
 */
export function lu<A extends ArrayInput>(
  a: A,
  options?: LuOptions & { mode?: 'separate'; pIndices?: false; permuteL?: false },
): LuResult<A>;
/**
 * The LU factorisation of each matrix of (...,m,n), with l and u packed into one transposed matrix.
 */
export function lu<A extends ArrayInput>(
  a: A,
  options: LuOptions & { mode: 'raw' },
): PackedLuResult<A>;
/** The LU factorisation a = pl u of each matrix of (...,m,n), with the row swaps made in l. */
export function lu<A extends ArrayInput>(
  a: A,
  options: LuPermutationOptions & { permuteL: true },
): PermutedLuResult<A>;
/** The LU factorisation of each matrix of (...,m,n), where the rows `p` (...,m) of l u are a. */
export function lu<A extends ArrayInput>(
  a: A,
  options: LuPermutationOptions & { pIndices: true; permuteL?: false },
): IndexedLuResult<A>;
/** The LU factorisation of each matrix of (...,m,n), with the permutation as the options say. */
export function lu<A extends ArrayInput>(
  a: A,
  options: LuPermutationOptions & ({ pIndices: boolean } | { permuteL: boolean }),
): LuResult<A> | IndexedLuResult<A> | PermutedLuResult<A>;
/** The LU factorisation of each matrix of (...,m,n), separate or packed as `mode` says. */
export function lu<A extends ArrayInput>(
  a: A,
  options?: LuOptions,
): LuResult<A> | PackedLuResult<A>;
export function lu(a: ArrayInput, options?: LuOptions): unknown {
  checkArity('lu', arguments, 2);
  const chosen = readOptions('lu', options, luOptions);
  const packed = chosen.mode === 'raw';
  const permutes = chosen.pIndices || chosen.permuteL;
  if (packed && permutes) {
    throw new TypeError("lu: pIndices and permuteL need separate factors, but the mode is 'raw'.");
  }
  const [l, u, piv] = execute(luCall('lu', toStrided('lu', a), packed), chosen);
  if (!permutes) return named(packed ? { lu: u, piv } : { l, u, piv });
  const p = rowsAfterSwaps(piv, l.shape.at(-2)!);
  return named(chosen.permuteL ? { pl: takeRows(l, p), u } : { p, l, u });
}

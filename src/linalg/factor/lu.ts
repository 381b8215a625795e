// The LU factorisation.
import type { LnArray } from '../../array/lnarray.js';
import { named, type FloatArray, type Results } from '../../array/results.js';
import { execute } from '../../broadcast.js';
import { luCall } from '../../ops/calls/lu.js';
import { checkArity, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';

/** The options of `lu`. */
export interface LuOptions extends FailureOptions {
  /** `'separate'`, the default, gives l (m,k) and u (k,n); `'raw'` one (n,m) matrix with both. */
  mode?: 'separate' | 'raw';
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

const luOptions = /* @__PURE__ */ (() => ({
  mode: oneOf('separate', 'raw'),
  ...FAILURE_OPTIONS,
}))();

/**
 * The LU factorisation, with partial pivoting, of each matrix of (...,m,n). l has a unit diagonal.
 * `piv` (...,k) lists swaps from 0: at step i, row i trades places with row `piv[i]`. A singular
 * matrix has factors too.
 */
export function lu<A extends ArrayInput>(
  a: A,
  options?: LuOptions & { mode?: 'separate' },
): LuResult<A>;
/**
 * The LU factorisation of each matrix of (...,m,n), with l and u packed into one transposed matrix.
 */
export function lu<A extends ArrayInput>(
  a: A,
  options: LuOptions & { mode: 'raw' },
): PackedLuResult<A>;
/** The LU factorisation of each matrix of (...,m,n), separate or packed as `mode` says. */
export function lu<A extends ArrayInput>(
  a: A,
  options?: LuOptions,
): LuResult<A> | PackedLuResult<A>;
export function lu(a: ArrayInput, options?: LuOptions): unknown {
  checkArity('lu', arguments, 2);
  const chosen = readOptions('lu', options, luOptions);
  const packed = chosen.mode === 'raw';
  const [l, u, piv] = execute(luCall('lu', toStrided('lu', a), packed), chosen);
  return named(packed ? { lu: u, piv } : { l, u, piv });
}

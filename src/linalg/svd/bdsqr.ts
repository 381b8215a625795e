// The SVD of bidiagonal matrices, by the QR iteration.
import { fillOnes } from '../../array/create/basic.js';
import { wrap, type LnArray } from '../../array/lnarray.js';
import { inOrder, type Results } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { executeBidiagonal } from '../../ops/calls/bidiagonal.js';
import { diagonals } from '../../ops/matrix/diagonals.js';
import {
  checkArity,
  flag,
  letter,
  oneOf,
  readOptions,
  unchecked,
  type OptionValues,
} from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import type { DType, FloatOf, Promote, RealOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput, type DTypeOf } from '../../strided/input.js';
import { allocate, type Strided } from '../../strided/strided.js';

const BDSQR_OP: Operation = {
  name: 'bdsqr',
  options: ['lower', 'sqre', 'ascending'],
  cost: { passes: 8, depth: 'rows' },
};

/** The options of `bdsqr`, for B = Q diag(s) Pᴴ. */
export interface BdsqrOptions extends FailureOptions {
  /** Whether e is above the diagonal, as by default, or below. */
  uplo?: 'U' | 'L' | 'u' | 'l';
  /** A matrix (...,r,n), or one row (n), to be returned as u Q. */
  u?: ArrayInput;
  /** A matrix (...,n,r), or one column (n), to be returned as Pᴴ vt. */
  vt?: ArrayInput;
  /** A matrix (...,n,r), or one column (n), to be returned as Qᴴ c. */
  c?: ArrayInput;
  /** Takes the identity for whichever of u and vt is not given, and so returns Q and Pᴴ. */
  computeUv?: boolean;
}

/** The options of `lasdq`. */
export interface LasdqOptions extends BdsqrOptions {
  /**
   * With `sqre: 1`, B is not square and e has n entries. An upper B is then (n,n+1), and vt has n+1
   * rows. A lower B is (n+1,n), u has n+1 columns and c has n+1 rows.
   */
  sqre?: 0 | 1;
}

type Field<O, K> = K extends keyof O ? O[K] : undefined;
/** The dtype of an operand. One that is not given counts as 'bool', which promotes to any other. */
type Given<X> = [X] extends [undefined] ? 'bool' : DTypeOf<NonNullable<X>>;
type Common<D, E, O> = Promote<
  Promote<DTypeOf<D>, DTypeOf<E>>,
  Promote<Given<Field<O, 'u'>>, Promote<Given<Field<O, 'vt'>>, Given<Field<O, 'c'>>>>
>;
type Updated<X, T extends DType, Identity = false> = X extends undefined
  ? Identity extends true
    ? LnArray<FloatOf<T>>
    : undefined
  : LnArray<FloatOf<T>>;
/** `O`, with a misspelt option as an error. */
type Only<O, Known> = O & Record<Exclude<keyof O, keyof Known>, never>;

/** The singular values and the updated matrices. One that the options `O` do not ask for is undefined. */
export type BdsqrResult<D, E, O = object> = Results<
  {
    s: LnArray<RealOf<Common<D, E, O>>>;
    u: Updated<Field<O, 'u'>, Common<D, E, O>, Field<O, 'computeUv'>>;
    vt: Updated<Field<O, 'vt'>, Common<D, E, O>, Field<O, 'computeUv'>>;
    c: Updated<Field<O, 'c'>, Common<D, E, O>>;
  },
  ['s', 'u', 'vt', 'c']
>;

const bdsqrOptions = /* @__PURE__ */ (() => ({
  uplo: letter('U', 'L'),
  u: unchecked(),
  vt: unchecked(),
  c: unchecked(),
  computeUv: flag(false),
  ...FAILURE_OPTIONS,
}))();
const lasdqOptions = /* @__PURE__ */ (() => ({ sqre: oneOf(0, 1), ...bdsqrOptions }))();

const SIGNATURES = {
  bdsqr:
    'd(n):real, e(l):real, u(r?,p), vt(q,w?), c(o,x?) -> (n):real, (r,p), (q,w), (o,x), (z):int',
  lasdq:
    'd(n):real, e(l):real, u(r?,p):real, vt(q,w?):real, c(o,x?):real -> (n), (r,p), (q,w), (o,x), (z):int',
};

function iterate<T>(
  fn: keyof typeof SIGNATURES,
  d: unknown,
  e: unknown,
  chosen: OptionValues<typeof bdsqrOptions> & { sqre?: number },
): T {
  const { uplo, computeUv, sqre = 0 } = chosen;
  const bands = [toStrided(fn, d, 'd'), toStrided(fn, e, 'e')];
  const n = bands[0].shape.at(-1) ?? 0;
  const [rows, cols] = uplo === 'U' ? [n, n + sqre] : [n + sqre, n];
  const isWanted = (name: 'u' | 'vt' | 'c'): boolean =>
    chosen[name] !== undefined || (computeUv && name !== 'c');
  // A matrix that is not given is replaced by a bool one, which does not affect the promoted dtype.
  const operand = (name: 'u' | 'vt' | 'c', size: number): Strided => {
    if (chosen[name] !== undefined) return toStrided(fn, chosen[name], name);
    const count = isWanted(name) ? size : 0;
    const identity = allocate(fn, name === 'u' ? [count, size] : [size, count], 'bool');
    if (count > 0) fillOnes(fn, diagonals(identity));
    return identity;
  };
  const [s, u, vt, c] = executeBidiagonal(
    {
      fn,
      op: BDSQR_OP,
      signature: SIGNATURES[fn],
      inputs: [...bands, operand('u', rows), operand('vt', cols), operand('c', rows)],
      sizes: () => ({ l: Math.max(n - 1 + sqre, 0), p: rows, q: cols, o: rows }),
      options: { lower: uplo === 'L', sqre, ascending: fn === 'lasdq' },
    },
    chosen,
  );
  return inOrder({
    s: wrap(s),
    u: isWanted('u') ? wrap(u) : undefined,
    vt: isWanted('vt') ? wrap(vt) : undefined,
    c: isWanted('c') ? wrap(c) : undefined,
  });
}

/**
 * The SVD B = Q diag(s) Pᴴ of each real bidiagonal matrix with the diagonal d (...,n) and the
 * off-diagonal e (...,n-1), by QR iteration. s is descending, and even its smallest entries have high
 * relative accuracy. The options u, vt and c, which may be complex, come back as u Q, Pᴴ vt and Qᴴ c.
 */
export function bdsqr<D extends ArrayInput, E extends ArrayInput, O extends BdsqrOptions = object>(
  d: D,
  e: E,
  options?: Only<O, BdsqrOptions>,
): BdsqrResult<D, E, O> {
  checkArity('bdsqr', arguments, 3);
  return iterate('bdsqr', d, e, readOptions('bdsqr', options, bdsqrOptions));
}

/**
 * The SVD of each real bidiagonal matrix B with the diagonal d (...,n) and the off-diagonal e, by
 * QR iteration. Unlike in `bdsqr`, s is ascending, u, vt and c are real, and with `sqre: 1` B has
 * one more column or row.
 */
export function lasdq<D extends ArrayInput, E extends ArrayInput, O extends LasdqOptions = object>(
  d: D,
  e: E,
  options?: Only<O, LasdqOptions>,
): BdsqrResult<D, E, O> {
  checkArity('lasdq', arguments, 3);
  return iterate('lasdq', d, e, readOptions('lasdq', options, lasdqOptions));
}

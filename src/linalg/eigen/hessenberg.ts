// Similarity transformations that need no QR iteration: balancing, the Hessenberg form, and
// rsf2csf.
import { wrap, type LnArray } from '../../array/lnarray.js';
import {
  named,
  type ComplexArray,
  type FloatArray,
  type RealArray,
  type Results,
} from '../../array/results.js';
import { execute, type Call, type Operation } from '../../broadcast.js';
import { executeInDouble } from '../../ops/calls/double-precision.js';
import { checkArity, flag, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { commonFloat, complexOf } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import { allocate } from '../../strided/strided.js';
import { SCHUR_MODULE } from '../../wasm/module-names.js';

const HESSENBERG_OP: Operation = { name: 'hessenberg', module: SCHUR_MODULE, cost: { passes: 3 } };
const BALANCE_OP: Operation = {
  name: 'balance',
  module: SCHUR_MODULE,
  options: ['permute', 'scale'],
  cost: { passes: 0 },
};
const SPLIT_BLOCKS_OP: Operation = {
  name: 'split_blocks',
  module: SCHUR_MODULE,
  cost: { passes: 0 },
};

/** The options of `hessenberg`. */
export interface HessenbergOptions<WithQ extends boolean = boolean> extends FailureOptions {
  /** Whether to return the unitary q in a = q h qᴴ as well as h. */
  calcQ?: WithQ;
}

/** The options of `matrixBalance`. */
export interface MatrixBalanceOptions<Separate extends boolean = boolean> extends FailureOptions {
  /** Whether to reorder the rows and columns to expose eigenvalues, as by default. */
  permute?: boolean;
  /** Whether to scale the rows and columns by powers of two, as by default. */
  scale?: boolean;
  /** Whether to return the scales and the order in place of the matrix t. */
  separate?: Separate;
}

/** The factors in a = q h qᴴ. */
export type HessenbergResult<A> = Results<{ h: FloatArray<A>; q: FloatArray<A> }, ['h', 'q']>;
/** The matrices in b = t⁻¹ a t. */
export type MatrixBalanceResult<A> = Results<{ b: FloatArray<A>; t: RealArray<A> }, ['b', 't']>;
/** The balanced matrix, where `b[i][j] = a[perm[i]][perm[j]] * scale[j] / scale[i]`. */
export type SeparateBalanceResult<A> = Results<
  { b: FloatArray<A>; scale: RealArray<A>; perm: LnArray<'int32'> },
  ['b', 'scale', 'perm']
>;
/** The complex factors in a = z t zᴴ. */
export type Rsf2csfResult<T, Z = T> = Results<
  { t: ComplexArray<T, Z>; z: ComplexArray<T, Z> },
  ['t', 'z']
>;

const hessenbergOptions = /* @__PURE__ */ (() => ({ calcQ: flag(false), ...FAILURE_OPTIONS }))();
const balanceOptions = /* @__PURE__ */ (() => ({
  permute: flag(true),
  scale: flag(true),
  separate: flag(false),
  ...FAILURE_OPTIONS,
}))();

/** The h in a = q h qᴴ for each matrix of (...,n,n): q is unitary, and h zero below its subdiagonal. */
export function hessenberg<A extends ArrayInput, WithQ extends boolean = false>(
  a: A,
  options?: HessenbergOptions<WithQ>,
): WithQ extends true ? HessenbergResult<A> : FloatArray<A>;
export function hessenberg(a: ArrayInput, options?: HessenbergOptions): unknown {
  const fn = 'hessenberg';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, hessenbergOptions);
  const call: Call = {
    fn,
    op: HESSENBERG_OP,
    signature: 'a(n,n) -> (n,n), (n,p)',
    inputs: [toStrided(fn, a)],
    sizes: ({ n }) => ({ p: chosen.calcQ ? n : 0 }),
  };
  const [h, q] = execute(call, chosen);
  return chosen.calcQ ? named({ h, q }) : wrap(h);
}

/** An exact similarity b = t⁻¹ a t that evens out the rows and columns of each matrix of (...,n,n). */
export function matrixBalance<A extends ArrayInput, Separate extends boolean = false>(
  a: A,
  options?: MatrixBalanceOptions<Separate>,
): Separate extends true ? SeparateBalanceResult<A> : MatrixBalanceResult<A> {
  const fn = 'matrixBalance';
  checkArity(fn, arguments, 2);
  const chosen = readOptions(fn, options, balanceOptions);
  const call = {
    fn,
    op: BALANCE_OP,
    signature: 'a(n,n) -> (n,n), (n):real, (n):int',
    inputs: [toStrided(fn, a)],
    options: { permute: chosen.permute, scale: chosen.scale },
  };
  const [b, scale, perm] = execute(call, chosen);
  if (chosen.separate) return named({ b, scale, perm });
  const t = allocate(fn, b.shape, scale.dtype);
  const n = b.shape.at(-1)!;
  scale.data.forEach((factor, at) => {
    const j = at % n;
    if (Number.isNaN(factor)) t.data.fill(NaN, at * n, (at + 1) * n);
    else t.data[(at - j + perm.data[at]) * n + j] = factor;
  });
  return named({ b, t });
}

/**
 * Converts a real Schur form t, z, both (...,n,n), to the complex one, in which t is triangular.
 */
export function rsf2csf<T extends ArrayInput, Z extends ArrayInput>(
  t: T,
  z: Z,
  options?: FailureOptions,
): Rsf2csfResult<T, Z> {
  const fn = 'rsf2csf';
  checkArity(fn, arguments, 3);
  const onFailure = readOptions(fn, options, FAILURE_OPTIONS);
  const inputs = [toStrided(fn, t, 't'), toStrided(fn, z, 'z')];
  const dtype = complexOf(commonFloat(...inputs));
  const call = {
    fn,
    op: SPLIT_BLOCKS_OP,
    signature: 't(n,n), z(n,n) -> (n,n), (n,n)',
    inputs,
    dtype,
  };
  const form = executeInDouble(call, onFailure, {
    SINGULAR: 't is not triangular apart from 2x2 blocks on its diagonal',
  });
  return named({ t: form[0], z: form[1] });
}

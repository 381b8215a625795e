// The generalised Schur decomposition of a pair of matrices.
import { named, type ComplexArray, type FloatArray, type Results } from '../../array/results.js';
import type { Operation } from '../../broadcast.js';
import { Steps } from '../../ops/calls/call-sequence.js';
import { roundedTo } from '../../ops/calls/double-precision.js';
import { checkArity, oneOf, readOptions } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { commonFloat, complexOf, doubleOf, type Complex } from '../../strided/dtype.js';
import { toStrided, type ArrayInput } from '../../strided/input.js';
import type { Strided } from '../../strided/strided.js';
import { QZ_MODULE } from '../../wasm/module-names.js';
import { REORDER_FAILURE, selectRatios, SORT_OPTION, type Region } from './schur-select.js';

const QZ_OP: Operation = { name: 'qz', module: QZ_MODULE, cost: { passes: 30 } };

/** The options of `qz`. */
export interface QzOptions<Output = 'real' | 'complex'> extends FailureOptions {
  /** For real matrices, `'real'`, the default, leaves a 2x2 block in aa for each complex pair. */
  output?: Output;
}

/** The options of `ordqz`. */
export interface OrdqzOptions<Output = 'real' | 'complex'> extends QzOptions<Output> {
  /**
   * Which eigenvalues alpha / beta come first: by default `'lhp'`. A region leaves out its boundary,
   * and only `'ouc'` holds infinity. In the real form, a conjugate pair moves if either is chosen.
   */
  sort?: Region | ((alpha: Complex, beta: number) => boolean);
}

/** A factor of the pair `A`, `B`, for a value of the option `output`. */
export type QzFactor<A, B, Output> = Output extends 'complex'
  ? ComplexArray<A, B>
  : FloatArray<A, B>;
/** The factors in a = q aa zᴴ and b = q bb zᴴ, of the type `F`. */
export type QzResult<F> = Results<{ aa: F; bb: F; q: F; z: F }, ['aa', 'bb', 'q', 'z']>;
/**
 * The factors in a = q aa zᴴ and b = q bb zᴴ, and the eigenvalues as ratios alpha / beta, (...,n).
 */
export type OrdqzResult<F, Alpha> = Results<
  { aa: F; bb: F; alpha: Alpha; beta: F; q: F; z: F },
  ['aa', 'bb', 'alpha', 'beta', 'q', 'z']
>;

const qzOptions = /* @__PURE__ */ (() => ({
  output: oneOf('real', 'complex'),
  ...FAILURE_OPTIONS,
}))();
const ordqzOptions = /* @__PURE__ */ (() => ({ sort: SORT_OPTION, ...qzOptions }))();

const FORM = '(n,n), (n,n), (n):complex, (n), (n,n), (n,n)';

function decompose(fn: string, a: unknown, b: unknown, chosen: OrdqzOptions): Strided[] {
  const inputs = [toStrided(fn, a), toStrided(fn, b, 'b')];
  const dtype =
    chosen.output === 'complex' ? complexOf(commonFloat(...inputs)) : commonFloat(...inputs);
  const steps = new Steps(fn);
  let form = steps.run({
    op: QZ_OP,
    signature: `a(n,n), b(n,n) -> ${FORM}`,
    inputs,
    dtype: doubleOf(dtype),
  });
  if (chosen.sort) {
    const [aa, bb, alpha, beta, q, z] = form;
    const signature = `a(n,n), b(n,n), q(n,n), z(n,n), selected(n):int -> ${FORM}`;
    form = steps.run(
      { op: QZ_OP, signature, inputs: [aa, bb, q, z, selectRatios(fn, alpha, beta, chosen.sort)] },
      REORDER_FAILURE,
    );
  }
  return steps.finish(form, chosen).map((x) => roundedTo(fn, x, dtype));
}

/**
 * The decomposition a = q aa zᴴ, b = q bb zᴴ of each pair of (...,n,n). q and z are unitary, and bb
 * is upper triangular with a real diagonal that is not negative. aa is upper triangular, apart from
 * a 2x2 block for each complex pair in the real form.
 */
export function qz<
  A extends ArrayInput,
  B extends ArrayInput,
  Output extends 'real' | 'complex' = 'real',
>(a: A, b: B, options?: QzOptions<Output>): QzResult<QzFactor<A, B, NoInfer<Output>>> {
  checkArity('qz', arguments, 3);
  const [aa, bb, , , q, z] = decompose('qz', a, b, readOptions('qz', options, qzOptions));
  return named({ aa, bb, q, z });
}

/**
 * The generalised Schur decomposition a = q aa zᴴ, b = q bb zᴴ of each pair of (...,n,n), with the
 * eigenvalues that `sort` chooses first.
 */
export function ordqz<
  A extends ArrayInput,
  B extends ArrayInput,
  Output extends 'real' | 'complex' = 'real',
>(
  a: A,
  b: B,
  options?: OrdqzOptions<Output>,
): OrdqzResult<QzFactor<A, B, NoInfer<Output>>, ComplexArray<A, B>> {
  checkArity('ordqz', arguments, 3);
  const chosen = readOptions('ordqz', options, ordqzOptions);
  const [aa, bb, alpha, beta, q, z] = decompose('ordqz', a, b, {
    ...chosen,
    sort: chosen.sort ?? 'lhp',
  });
  return named({ aa, bb, alpha, beta, q, z });
}

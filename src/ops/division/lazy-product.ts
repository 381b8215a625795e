// Products whose terms are arrays or lazy inverses. Every division is one: solve(a, b) is a⁻¹ b.
import { raiseFailures, type Outcome } from '../../stack/failures.js';
import { Memo } from '../../stack/memo.js';
import { commonFloat } from '../../strided/dtype.js';
import { toStrided } from '../../strided/input.js';
import { checkOut, refuseLazyOut } from '../../strided/out.js';
import type { Strided } from '../../strided/strided.js';
import { checkBounds } from '../../strided/typed.js';
import { mergeFailures } from '../calls/call-sequence.js';
import { product } from '../calls/matmul.js';
import {
  addVectorAxes,
  asMatrix,
  chainStack,
  dropVectorAxes,
  planChain,
  type Chain,
} from '../matrix/chain.js';
import { applyInverse, asMatrixInverse, inverseOf, shapeOf } from './inverse.js';
import type { Inverse, Kind } from './inverse.js';
import type { Side } from './lstsq.js';
import type { DivisionOptions } from './solve.js';

/** The key of the `Inverse` behind a lazy inverse. Every copy of the package shares this symbol. */
export const INVERSE: unique symbol = /* @__PURE__ */ Symbol.for('lnarray.Inverse');

/** An array, or a lazy inverse. */
export type Term = Strided | Inverse;

export function isLazy(input: unknown): input is { [INVERSE]: Inverse } {
  return typeof input === 'function' && INVERSE in input;
}

export function isInverse(term: Term): term is Inverse {
  return (term as Strided).dtype === undefined;
}

/**
 * The `Inverse` behind a lazy inverse. Throws if the buffer of its matrix was detached or shrunk.
 */
export function recordOf(fn: string, lazy: { [INVERSE]: Inverse }): Inverse {
  checkBounds(fn, 'the matrix of the lazy inverse', lazy[INVERSE].matrix);
  return lazy[INVERSE];
}

export function toTerm(fn: string, input: unknown, name: string): Term {
  return isLazy(input) ? recordOf(fn, input) : toStrided(fn, input, name);
}

const matrixOf = (term: Term): Strided => (isInverse(term) ? term.matrix : term);
const termShape = (term: Term): readonly number[] => (isInverse(term) ? shapeOf(term) : term.shape);

/** The lazy product of inverses, by a⁻¹ b⁻¹ = (b a)⁻¹. No such rule holds for pseudoinverses. */
function multiplyInverses(fn: string, terms: readonly Inverse[]): Inverse {
  if (terms.some(({ kind }) => kind === 'pinv')) {
    throw new TypeError(
      `${fn}: this is the product of a pseudoinverse and another inverse, which has no lazy form. ` +
        'Call a lazy operand first to get its matrix, as in a.pinv().',
    );
  }
  chainStack(fn, terms.map(shapeOf));
  return { kind: 'inv', matrix: multiplyTerms(fn, terms.map(matrixOf).reverse()) as Strided };
}

const chains = /* @__PURE__ */ new Memo<Chain>();

/** A product that is under way, with the divisions that have failed so far. */
interface Work {
  readonly fn: string;
  readonly terms: readonly Term[];
  readonly chain: Chain;
  readonly failed: Outcome[];
  readonly options: DivisionOptions;
}

/**
 * Partial products of up to this many entries are kept for reuse: allocating them costs more than
 * computing them.
 */
const SPARE_SIZE = 256;

/**
 * The product of terms `i` to `j`, with vectors as matrices. Its memory may be reused by a later
 * call, so it must not reach the user.
 */
function partOf(work: Work, i: number, j: number): Term {
  const { fn, terms, chain } = work;
  const term = terms[i];
  if (i === j) return isInverse(term) ? asMatrixInverse(term, i === 0) : asMatrix(fn, term, i);
  const at = i * terms.length + j;
  const part = multiplyRun(work, i, j, chain.spares[at]);
  if (part.data.length <= SPARE_SIZE) chain.spares[at] = part;
  return part;
}

function multiplyRun(work: Work, i: number, j: number, out: Strided | undefined): Strided {
  const { fn, terms, chain, options } = work;
  const split = chain.splits[i * terms.length + j];
  const left = partOf(work, i, split);
  const right = partOf(work, split + 1, j);
  if (!isInverse(left) && !isInverse(right)) return product(fn, left, right, chain.dtype, out);
  const step = isInverse(left)
    ? applyInverse(fn, 'left', left, right as Strided, chain.dtype, out, options)
    : applyInverse(fn, 'right', right as Inverse, left, chain.dtype, out, options);
  if (step.statuses) work.failed.push(step);
  return step.outputs[0];
}

const NO_OPTIONS = {};

/** The product of two or more terms. It forms no inverse, and is lazy only if every term is. */
export function multiplyTerms(
  fn: string,
  terms: readonly Term[],
  options: DivisionOptions = NO_OPTIONS,
): Term {
  const { out } = options;
  if (terms.length === 2 && !isInverse(terms[0]) && !isInverse(terms[1])) {
    return product(fn, terms[0], terms[1], undefined, out);
  }
  let kinds = '';
  for (const term of terms) kinds += isInverse(term) ? '/' : '*';
  if (!kinds.includes('*')) {
    refuseLazyOut(fn, out);
    return multiplyInverses(fn, terms as Inverse[]);
  }
  const matrices = terms.map(matrixOf);
  let chain = chains.get(matrices, kinds);
  if (!chain) {
    const links = terms.map((term) => ({ shape: termShape(term), divides: isInverse(term) }));
    // One dtype serves every step, so that the grouping does not affect the precision.
    chain = chains.set(matrices, kinds, planChain(fn, links, commonFloat(...matrices)));
  }
  const target = out && addVectorAxes(fn, checkOut(fn, out, chain.shape, chain.dtype), chain);
  const work: Work = { fn, terms, chain, failed: [], options };
  const result = multiplyRun(work, 0, terms.length - 1, target);
  // An empty result depends on none of the divisions that failed.
  if (work.failed.length > 0 && !chain.stack.includes(0)) {
    raiseFailures(
      fn,
      { ...mergeFailures(fn, chain.stack, work.failed), outputs: [result] },
      options,
    );
  }
  return out ?? dropVectorAxes(result, chain);
}

/** Divides `b` by `a`, either of which may be lazy: exactly, or for 'pinv' by least squares. */
export function divideTerms(
  fn: string,
  kind: Kind,
  side: Side,
  a: unknown,
  b: unknown,
  options: DivisionOptions,
): Term {
  const divisor = toTerm(fn, a, 'a');
  if (isInverse(divisor) && divisor.kind === 'pinv' && kind === 'inv') {
    throw new TypeError(
      `${fn}: cannot divide exactly by a lazy pseudoinverse. ` +
        `Use ${side === 'left' ? 'lstsq' : 'rlstsq'}, or call it first to get its matrix.`,
    );
  }
  const inverted = isInverse(divisor) ? divisor.matrix : inverseOf(fn, kind, divisor);
  const terms = [inverted, toTerm(fn, b, 'b')];
  return multiplyTerms(fn, side === 'left' ? terms : terms.reverse(), options);
}

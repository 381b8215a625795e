// Products whose terms are arrays or lazy inverses. Every division is one: solve(a, b) is a⁻¹ b.
import { raiseFailures, type FailureOptions, type Outcome } from '../stack/failures.js';
import { toStrided } from '../strided/input.js';
import { sizeOf, unravel, type Strided } from '../strided/strided.js';
import { checkBounds } from '../strided/typed.js';
import { asMatrix, chainDType, chainProduct, chainStack } from './chain.js';
import { dropVectorAxes, foldChain } from './chain.js';
import { applyInverse, asMatrixInverse, inverseOf, shapeOf } from './inverse.js';
import type { Inverse, Kind } from './inverse.js';
import type { Side } from './least.js';
import { product } from './product.js';

/** Holds the record of a lazy inverse, from every copy of the package. */
export const INVERSE: unique symbol = /* @__PURE__ */ Symbol.for('lnarray.Inverse');

/** An array, or a lazy inverse. */
export type Term = Strided | Inverse;

export function isLazy(input: unknown): input is { [INVERSE]: Inverse } {
  return typeof input === 'function' && INVERSE in input;
}

export function isInverse(term: Term): term is Inverse {
  return !('dtype' in term);
}

/** The record of a lazy inverse, once it is known that its matrix's buffer is still whole. */
export function recordOf(fn: string, lazy: { [INVERSE]: Inverse }): Inverse {
  checkBounds(fn, 'the matrix of the lazy inverse', lazy[INVERSE].matrix);
  return lazy[INVERSE];
}

export function toTerm(fn: string, input: unknown, name: string): Term {
  return isLazy(input) ? recordOf(fn, input) : toStrided(fn, input, name);
}

const matrixOf = (term: Term): Strided => (isInverse(term) ? term.matrix : term);
const termShape = (term: Term): readonly number[] => (isInverse(term) ? shapeOf(term) : term.shape);

/** For each item of the whole stack, the first failure among the steps that it comes from. */
function overallOutcome(stack: readonly number[], steps: readonly Outcome[]): Outcome {
  const statuses = new Uint8Array(sizeOf(stack));
  for (let position = 0; position < statuses.length; position++) {
    const index = unravel(position, stack);
    for (const { stack: own, statuses: failed } of steps) {
      const lead = stack.length - own.length;
      const at = own.reduce((sum, length, i) => sum * length + (index[lead + i] % length), 0);
      statuses[position] ||= failed![at];
    }
  }
  return { stack, statuses };
}

/** a⁻¹ b⁻¹ is (b a)⁻¹. No such rule holds for pseudoinverses. */
function multiplyInverses(fn: string, terms: readonly Inverse[]): Inverse {
  if (terms.some(({ kind }) => kind === 'pinv')) {
    throw new TypeError(
      `${fn}: this is the product of a pseudoinverse and another inverse, which has no lazy form. ` +
        'Call a lazy operand first to get its matrix, as in a.pinv().',
    );
  }
  chainStack(fn, terms.map(shapeOf));
  return { kind: 'inv', matrix: chainProduct(fn, terms.map(matrixOf).reverse()) };
}

/** The product of two or more terms. It forms no inverse, and is lazy only if they all are. */
export function multiplyTerms(fn: string, terms: readonly Term[], options?: FailureOptions): Term {
  if (!terms.some(isInverse)) return chainProduct(fn, terms as Strided[]);
  if (terms.every(isInverse)) return multiplyInverses(fn, terms);
  const shapes = terms.map(termShape);
  const stack = chainStack(fn, shapes);
  const dtype = chainDType(terms.map(matrixOf));
  const matrices = terms.map((term, i) =>
    isInverse(term) ? asMatrixInverse(term, i === 0) : asMatrix(fn, term, i),
  );
  const failed: Outcome[] = [];
  const divide = (side: Side, inverse: Inverse, b: Term): Strided => {
    const step = applyInverse(fn, side, inverse, b as Strided, dtype);
    if (step.statuses) failed.push(step);
    return step.outputs[0];
  };
  const links = matrices.map((term) => ({ shape: termShape(term), divides: isInverse(term) }));
  const result = foldChain<Term>(matrices, links, (left, right) => {
    if (isInverse(left)) return divide('left', left, right);
    return isInverse(right) ? divide('right', right, left) : product(fn, left, right, dtype);
  });
  if (failed.length > 0) raiseFailures(fn, overallOutcome(stack, failed), options);
  return dropVectorAxes(result as Strided, shapes);
}

/** Divides `b` by `a`, either of which may be lazy: exactly, or for 'pinv' by least squares. */
export function divideTerms(
  fn: string,
  kind: Kind,
  side: Side,
  a: unknown,
  b: unknown,
  options: FailureOptions,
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

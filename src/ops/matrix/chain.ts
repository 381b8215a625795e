// Products of any number of matrices, grouped so that they take the fewest multiplications.
import { formatShape, ShapeError } from '../../errors.js';
import type { FloatDType } from '../../strided/dtype.js';
import { commonShape, sizeOf, type Strided } from '../../strided/strided.js';
import { asColumn, asRow, fromColumn, withoutAxis } from '../../strided/views.js';

type Shape = readonly number[];

/** One operand of a chain. */
interface Link {
  readonly shape: Shape;
  /** Whether it is a lazy inverse, which can multiply an array but not another lazy inverse. */
  readonly divides?: boolean;
}

/** How a product is to be computed. */
export interface Chain {
  /** The stack and the whole shape of the result. */
  readonly stack: Shape;
  readonly shape: Shape;
  readonly dtype: FloatDType;
  /**
   * At [i·count + j], where the product of operands i..j splits: the last operand of its left
   * factor.
   */
  readonly splits: Int32Array;
  /**
   * Small partial products of the previous call, indexed as `splits` is. Their memory is reused.
   */
  readonly spares: (Strided | undefined)[];
  readonly startsWithVector: boolean;
  readonly endsWithVector: boolean;
}

/** Checks that operands of these shapes can be multiplied in turn, and returns their stack's shape. */
export function chainStack(fn: string, shapes: readonly Shape[]): number[] {
  const is = (i: number): string => `operand ${i + 1} is ${formatShape(shapes[i])}`;
  let stack: number[] | undefined = [];
  for (let i = 0; i < shapes.length; i++) {
    const shape = shapes[i];
    if (shape.length === 0) {
      throw new ShapeError(`${fn}: needs vectors or matrices, but ${is(i)}. To scale, use mul.`);
    }
    if (shape.length === 1 && i > 0 && i < shapes.length - 1) {
      throw new ShapeError(
        `${fn}: only the first and last operands may be vectors, but ${is(i)}. ` +
          'Make it a row with .r or a column with .c.',
      );
    }
    const needed = i > 0 ? shapes[i - 1].at(-1) : undefined;
    if (i > 0 && shape[Math.max(shape.length - 2, 0)] !== needed) {
      const unit = shape.length === 1 ? 'a length' : 'a row count';
      throw new ShapeError(
        `${fn}: ${is(i - 1)}, so the next needs ${unit} of ${needed}, but ${is(i)}.` +
          (shape.at(-1) === needed ? ' For a stack of vectors, pass its .c.' : ''),
      );
    }
    if (shape.length > 2) stack &&= commonShape(stack, shape.slice(0, -2));
  }
  if (stack) return stack;
  const all = shapes.map((_, i) => is(i)).join(', ');
  throw new ShapeError(`${fn}: the stack axes do not broadcast: ${all}.`);
}

/** The `splits` with the fewest multiplications, by the matrix-chain dynamic programme. */
function cheapestSplits(links: readonly Link[]): Int32Array {
  const count = links.length;
  const costs = new Float64Array(count * count);
  const splits = new Int32Array(count * count);
  const rows = links.map(({ shape }) => shape[shape.length - 2]);
  const cols = links.map(({ shape }) => shape[shape.length - 1]);
  const stacks = links.map(({ shape }) => shape.slice(0, -2));
  for (let i = count - 2; i >= 0; i--) {
    let stack = stacks[i];
    for (let j = i + 1; j < count; j++) {
      stack = commonShape(stack, stacks[j])!;
      const entries = sizeOf(stack) * rows[i] * cols[j];
      const isBarred = j === i + 1 && links[i].divides && links[j].divides;
      let least = Infinity;
      // Among equals, the latest split wins: that is the order in which the product is written.
      for (let k = i; k < j && !isBarred; k++) {
        const cost = costs[i * count + k] + costs[(k + 1) * count + j] + entries * cols[k];
        if (cost > least) continue;
        least = cost;
        splits[i * count + j] = k;
      }
      costs[i * count + j] = least;
    }
  }
  return splits;
}

/** Operand number `position` of a chain as a matrix: a vector is a row if first, else a column. */
export function asMatrix(fn: string, operand: Strided, position: number): Strided {
  return operand.shape.length > 1 ? operand : (position === 0 ? asRow : asColumn)(operand, fn);
}

/** Removes from the product of a chain the axes of length 1 that `asMatrix` gave to its vectors. */
export function dropVectorAxes(
  result: Strided,
  { startsWithVector, endsWithVector }: Chain,
): Strided {
  if (startsWithVector) result = withoutAxis(result, result.shape.length - 2);
  return endsWithVector ? fromColumn(result) : result;
}

/** Undoes `dropVectorAxes`: views an array with the shape of the result as a stack of matrices. */
export function addVectorAxes(fn: string, result: Strided, chain: Chain): Strided {
  if (chain.endsWithVector) result = asColumn(result, fn);
  return chain.startsWithVector ? asRow(result, fn) : result;
}

/** Plans a product with at least one operand that is not lazy. Only the ends may be vectors. */
export function planChain(fn: string, links: readonly Link[], dtype: FloatDType): Chain {
  const shapes = links.map(({ shape }) => shape);
  const stack = chainStack(fn, shapes);
  const [first, last] = [shapes[0], shapes[shapes.length - 1]];
  const matrices = links.map(({ shape, divides }, i) => ({
    shape: shape.length > 1 ? shape : i === 0 ? [1, shape[0]] : [shape[0], 1],
    divides,
  }));
  return {
    stack,
    shape: [...stack, ...first.slice(-2, -1), ...last.slice(1).slice(-1)],
    dtype,
    splits: cheapestSplits(matrices),
    spares: [],
    startsWithVector: first.length === 1,
    endsWithVector: last.length === 1,
  };
}

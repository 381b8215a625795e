// Products of any number of matrices, grouped so that they take the fewest multiplications.
import { formatShape, ShapeError } from '../errors.js';
import { floatOf, promote, type DType, type FloatDType } from '../strided/dtype.js';
import { commonShape, sizeOf, type Strided } from '../strided/strided.js';
import { asColumn, asRow, fromColumn, withoutAxis } from '../strided/views.js';
import { product } from './product.js';

type Shape = readonly number[];

/** One operand of a chain, as a stack of matrices. */
export interface Link {
  readonly shape: Shape;
  /** Whether it can only be applied to an array, and not to another link of its kind. */
  readonly divides?: boolean;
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

/** The dtype that every step computes in, so that the grouping has no bearing on the precision. */
export function chainDType(operands: readonly Strided[]): FloatDType {
  return floatOf(operands.reduce<DType>((dtype, operand) => promote(dtype, operand.dtype), 'bool'));
}

/** For each run of links i..j, at [i·count + j], the last link of its left part. */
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

/**
 * Joins neighbours, in the cheapest order, until one operand is left. `links` describes the operands,
 * whose shapes fit, and of which at least one does not divide.
 */
export function foldChain<T>(
  operands: readonly T[],
  links: readonly Link[],
  join: (left: T, right: T) => T,
): T {
  const count = operands.length;
  if (count === 2) return join(operands[0], operands[1]);
  const splits = cheapestSplits(links);
  const fold = (i: number, j: number): T => {
    if (i === j) return operands[i];
    const k = splits[i * count + j];
    return join(fold(i, k), fold(k + 1, j));
  };
  return fold(0, count - 1);
}

/** Operand number `position` of a chain as a matrix: a vector is a row if first, else a column. */
export function asMatrix(fn: string, operand: Strided, position: number): Strided {
  return operand.shape.length > 1 ? operand : (position === 0 ? asRow : asColumn)(operand, fn);
}

/** The product of a chain, without the axes that its vectors were given. */
export function dropVectorAxes(result: Strided, shapes: readonly Shape[]): Strided {
  if (shapes[0].length === 1) result = withoutAxis(result, result.shape.length - 2);
  return shapes[shapes.length - 1].length === 1 ? fromColumn(result) : result;
}

/** The product of two or more arrays. Only the first and the last may be vectors. */
export function chainProduct(fn: string, operands: readonly Strided[]): Strided {
  if (operands.length === 2) return product(fn, operands[0], operands[1]);
  const shapes = operands.map(({ shape }) => shape);
  chainStack(fn, shapes);
  const dtype = chainDType(operands);
  const matrices = operands.map((operand, i) => asMatrix(fn, operand, i));
  const result = foldChain(matrices, matrices, (a, b) => product(fn, a, b, dtype));
  return dropVectorAxes(result, shapes);
}

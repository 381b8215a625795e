// Evaluates a sum of products, as a series of matrix products.
//
// The axes of `...` are a stack. They stay outside each product and have no say in the order of
// the products, so that an item has the same bits alone as in a stack.
import { product } from '../../ops/calls/matmul.js';
import { apply } from '../../ops/elementwise/apply.js';
import { MUL } from '../../ops/elementwise/arithmetic.js';
import { sum } from '../../ops/reduce/sums.js';
import { asDType, cast, packed } from '../../strided/copy.js';
import type { FloatDType } from '../../strided/dtype.js';
import { allocate, sizeOf, viewOf, type Strided } from '../../strided/strided.js';
import { permuted, reshape } from '../../strided/views.js';
import { afterStep, cheapestPath } from './einsum-path.js';
import { isStackLabel, type Equation, type Labelled } from './einsum-subscripts.js';

type Labels = readonly string[];

interface Context {
  readonly fn: string;
  readonly dtype: FloatDType;
  readonly shapeOf: (labels: Labels) => number[];
}

const coreOf = (labels: Labels): Labels => labels.filter((label) => !isStackLabel(label));

/** A view with an axis for each of `order`, of length 1 where the term has no such label. */
function aligned({ array, labels }: Labelled, order: Labels): Strided {
  const axes = order.map((label) => labels.indexOf(label));
  const { shape, strides } = permuted(array, axes);
  return viewOf(
    array,
    shape.map((length) => length ?? 1),
    strides.map((stride) => stride ?? 0),
  );
}

/** A term, summed over all of its labels but those that are needed. */
function summed({ fn, dtype }: Context, term: Labelled, needed: Labels): Labelled {
  const axis = [...term.labels.keys()].filter((i) => !needed.includes(term.labels[i]));
  if (axis.length === 0) return term;
  const labels = term.labels.filter((label) => needed.includes(label));
  return { array: sum(fn, asDType(fn, term.array, dtype), { axis }), labels };
}

/** The product of two terms, summed over the labels that they share and that are not kept. */
function contracted(context: Context, a: Labelled, b: Labelled, kept: Labels): Labelled {
  const { fn, dtype, shapeOf } = context;
  const shared = a.labels.filter((label) => b.labels.includes(label));
  const inner = shared.filter((label) => !kept.includes(label));
  if (inner.length === 0) {
    const factors = [a, b].map((term) => aligned(term, kept));
    return { array: apply(fn, MUL, factors, shapeOf(kept), dtype), labels: kept };
  }
  // If the result's last label is one of a's, swapping the operands saves transposing the product.
  const ownOf = ({ labels }: Labelled): Labels => coreOf(labels).filter((x) => !shared.includes(x));
  if (ownOf(a).includes(coreOf(kept).at(-1)!) && ownOf(b).length > 0) [a, b] = [b, a];
  const stack = kept.filter((label) => isStackLabel(label) || shared.includes(label));
  const [rows, columns] = [a, b].map(ownOf);
  const matrices = (term: Labelled, down: Labels, across: Labels): Strided => {
    const view = aligned(term, [...stack, ...down, ...across]);
    const sides = [down, across].map((labels) => sizeOf(shapeOf(labels)));
    return reshape(fn, view, [...view.shape.slice(0, stack.length), ...sides]);
  };
  const flat = product(fn, matrices(a, rows, inner), matrices(b, inner, columns), dtype);
  const labels = [...stack, ...rows, ...columns];
  return { array: reshape(fn, flat, shapeOf(labels)), labels };
}

/** The value of an equation, in a new row-major array. */
export function evaluate(fn: string, equation: Equation, dtype: FloatDType): Strided {
  const { terms: given, output, sizes } = equation;
  const shapeOf = (labels: Labels): number[] => labels.map((label) => sizes.get(label)!);
  // An empty sum is 0, whatever else would have multiplied it.
  if ([...sizes.values()].includes(0)) return allocate(fn, shapeOf(output), dtype);
  const context = { fn, dtype, shapeOf };
  let terms = given.map((term, i) =>
    summed(context, term, output.concat(...given.map(({ labels }, k) => (k === i ? [] : labels)))),
  );
  const lists = terms.map(({ labels }) => coreOf(labels));
  for (const step of cheapestPath(lists, output, (labels) => sizeOf(shapeOf(labels)))) {
    const [a, b] = [terms[step.i], terms[step.j]];
    const stack = output.filter((x) => isStackLabel(x) && [...a.labels, ...b.labels].includes(x));
    const all = [...stack, ...step.kept];
    const kept = terms.length > 2 ? all : output.filter((x) => all.includes(x));
    terms = afterStep(terms, step, contracted(context, a, b, kept));
  }
  const result = aligned(terms[0], output);
  const own = (terms[0] === given[0] ? cast : packed)(fn, result, dtype);
  return reshape(fn, own, own.shape);
}

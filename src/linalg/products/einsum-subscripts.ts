// Reads Einstein's notation, and gives each axis of each operand its label.
import { describe, formatShape, ShapeError } from '../../errors.js';
import { viewOf, type Strided } from '../../strided/strided.js';

/** An array with a distinct label for each axis. No axis has length 1. */
export interface Labelled {
  readonly array: Strided;
  readonly labels: readonly string[];
}

/** A sum of products, over all the labels that are not in `output`. */
export interface Equation {
  readonly terms: readonly Labelled[];
  readonly output: readonly string[];
  readonly sizes: ReadonlyMap<string, number>;
}

const TERM = /^[a-zA-Z]*(\.\.\.)?[a-zA-Z]*$/;

/**
 * The labels of a term whose ellipsis stands for `count` axes. Those axes get numbers as labels,
 * counted from the last, so that they line up as in broadcasting.
 */
function labelsOf(term: string, count: number): string[] {
  const [before, after = ''] = term.split('...');
  return [...before, ...Array.from({ length: count }, (_, i) => `${count - i}`), ...after];
}

/** Whether a label is that of an axis of `...`. */
export const isStackLabel = (label: string): boolean => /\d/.test(label);

/** How many axes of an operand the ellipsis of its term stands for. */
function unnamedAxes(fn: string, term: string, { shape }: Strided, position: number): number {
  const named = term.replace('...', '').length;
  if (shape.length === named || (shape.length > named && term.includes('...'))) {
    return shape.length - named;
  }
  throw new ShapeError(
    `${fn}: '${term}' names ${named} axes, but operand ${position + 1} is ${formatShape(shape)}. ` +
      "Give one letter an axis, or '...' for the rest.",
  );
}

/** An operand without its axes of length 1, and with the diagonal of those that share a label. */
function labelled(a: Strided, all: readonly string[]): Labelled {
  const labels = [...new Set(all.filter((_, axis) => a.shape[axis] !== 1))];
  const shape = labels.map((label) => a.shape[all.indexOf(label)]);
  const strides = labels.map((label) =>
    a.strides.reduce((sum, stride, axis) => (all[axis] === label ? sum + stride : sum), 0),
  );
  return { array: viewOf(a, shape, strides), labels };
}

/** The length of each label. Between operands, but not within one, a length of 1 broadcasts. */
function sizesOf(fn: string, operands: readonly Strided[], lists: string[][]): Map<string, number> {
  const sizes = new Map<string, number>();
  operands.forEach(({ shape }, i) =>
    lists[i].forEach((label, axis) => {
      const [length, own] = [shape[axis], shape[lists[i].indexOf(label)]];
      const known = own === length ? (sizes.get(label) ?? 1) : own;
      if (own !== length || (known !== length && known !== 1 && length !== 1)) {
        throw new ShapeError(
          `${fn}: ${isStackLabel(label) ? "an axis of '...'" : `'${label}'`} has length ${known}, ` +
            `but axis ${axis} of operand ${i + 1}, which is ${formatShape(shape)}, has ${length}.`,
        );
      }
      sizes.set(label, known === 1 ? length : known);
    }),
  );
  return sizes;
}

function outputOf(fn: string, term: string | undefined, all: string[], unnamed: number): string[] {
  const isOnce = (label: string, list: string[]): boolean =>
    list.indexOf(label) === list.lastIndexOf(label);
  if (term === undefined) {
    const free = all.filter((label) => !isStackLabel(label) && isOnce(label, all));
    return labelsOf(`...${free.sort().join('')}`, unnamed);
  }
  if (unnamed > 0 && !term.includes('...')) {
    throw new ShapeError(`${fn}: '...' stands for ${unnamed} axes, so the output needs it too.`);
  }
  const output = labelsOf(term, unnamed);
  const odd = output.find((label) => !all.includes(label) || !isOnce(label, output));
  if (odd === undefined) return output;
  const fault = all.includes(odd) ? 'may appear there only once' : 'is in no operand';
  throw new TypeError(`${fn}: the output has '${odd}', which ${fault}.`);
}

export function readEquation(fn: string, text: unknown, operands: readonly Strided[]): Equation {
  const sides = typeof text === 'string' ? text.replace(/\s/g, '').split('->') : [];
  const inputs = sides[0]?.split(',');
  if (!inputs || sides.length > 2 || ![...inputs, sides[1] ?? ''].every((x) => TERM.test(x))) {
    throw new TypeError(
      `${fn}: the subscripts must be like '...ij,jk->...ik', with a letter an axis and at most ` +
        `one '...' a term, but got ${describe(text)}.`,
    );
  }
  if (inputs.length !== operands.length) {
    throw new TypeError(
      `${fn}: ${describe(text)} takes ${inputs.length} operands, but got ${operands.length}.`,
    );
  }
  const counts = inputs.map((term, i) => unnamedAxes(fn, term, operands[i], i));
  const lists = inputs.map((term, i) => labelsOf(term, counts[i]));
  return {
    sizes: sizesOf(fn, operands, lists),
    output: outputOf(fn, sides[1], lists.flat(), Math.max(...counts)),
    terms: operands.map((a, i) => labelled(a, lists[i])),
  };
}

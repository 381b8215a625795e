// Core signatures, such as `a(m,n?), b(m,r?) -> (n?,r?), (k):real`.
//
// - Each letter is the length of a core axis. The axes before the core ones are the stack.
// - An axis marked `?` is absent if its input is exactly 1-D, and is then absent from the outputs.
// - An operand has the dtype of the computation, unless it ends in `:real`, `:complex` or `:int`.
// - A matrix marked `'` is transposed on its way to or from native code.
import { formatShape, ShapeError } from '../errors.js';
import type { Strided } from '../strided/strided.js';

export interface Operand {
  readonly name: string;
  readonly axes: readonly string[];
  /** The index in `axes` of the one that may be absent, or -1. */
  readonly optional: number;
  readonly kind: 'scalar' | 'real' | 'complex' | 'int';
  readonly transposed: boolean;
}

export interface Signature {
  readonly inputs: readonly Operand[];
  readonly outputs: readonly Operand[];
}

/** The length of each core axis, by its letter. An absent axis has length 1. */
export type Sizes = Record<string, number>;

/** The values that one call's inputs give to the letters of a signature. */
export interface Binding {
  readonly sizes: Sizes;
  /** The letters of the absent axes. */
  readonly absent: string;
  /** The sizes that the inputs have, and those that follow from them. */
  readonly given: Sizes;
  readonly derived: Sizes | undefined;
}

const parsed = /* @__PURE__ */ new Map<string, Signature>();

function parseOperands(text: string): Operand[] {
  return [...text.matchAll(/(\w*)\((.*?)\)('?)(?::(\w+))?/g)].map(([, name, list, prime, kind]) => {
    const axes = list === '' ? [] : list.split(',');
    return {
      name,
      axes: axes.map((axis) => axis[0]),
      optional: axes.findIndex((axis) => axis.endsWith('?')),
      kind: (kind ?? 'scalar') as Operand['kind'],
      transposed: prime !== '',
    };
  });
}

export function parseSignature(text: string): Signature {
  let signature = parsed.get(text);
  if (!signature) {
    const [inputs, outputs] = text.split('->').map(parseOperands);
    signature = { inputs, outputs };
    parsed.set(text, signature);
  }
  return signature;
}

/** How many of the trailing axes of `array` are core axes. */
export function coreRank(operand: Operand, array: Strided): number {
  return operand.optional >= 0 && array.shape.length === 1 ? 1 : operand.axes.length;
}

/**
 * Reads the core sizes from the inputs' shapes. `derive` computes further sizes from those, and if
 * an input has such an axis too, its length must agree.
 */
export function bindSizes(
  fn: string,
  operands: readonly Operand[],
  arrays: readonly Strided[],
  derive?: (sizes: Sizes) => Sizes,
): Binding {
  const sizes: Sizes = {};
  let absent = '';
  for (let i = 0; i < operands.length; i++) {
    const { axes, optional } = operands[i];
    const { shape } = arrays[i];
    const rank = coreRank(operands[i], arrays[i]);
    if (shape.length < rank) throw tooFewAxes(fn, operands[i], shape);
    for (let j = 0, axis = shape.length - rank; j < axes.length; j++) {
      const isAbsent = rank < axes.length && j === optional;
      if (isAbsent) absent += axes[j];
      const length = isAbsent ? 1 : shape[axis++];
      if ((sizes[axes[j]] ??= length) !== length)
        throw wrongLength(fn, operands, arrays, i, j, sizes[axes[j]]);
    }
  }
  const given = derive ? { ...sizes } : sizes;
  const derived = derive?.(given);
  for (const letter in derived) {
    if ((sizes[letter] ??= derived[letter]) !== derived[letter]) {
      const i = operands.findIndex(({ axes }) => axes.includes(letter));
      throw wrongLength(fn, operands, arrays, i, operands[i].axes.indexOf(letter), derived[letter]);
    }
  }
  return { sizes, absent, given, derived };
}

function tooFewAxes(
  fn: string,
  { name, axes, optional }: Operand,
  shape: readonly number[],
): ShapeError {
  let wanted = optional >= 0 ? 'a vector or a matrix' : 'a matrix';
  if (axes.length === 1) wanted = 'a vector';
  return new ShapeError(
    `${fn}: ${name} must be ${wanted} or a stack, (...,${axes.join(',')}), but it is ${formatShape(shape)}.`,
  );
}

/** The error for core axis `j` of input `i`, which should have the length `needed`. */
function wrongLength(
  fn: string,
  operands: readonly Operand[],
  arrays: readonly Strided[],
  i: number,
  j: number,
  needed: number,
): ShapeError {
  const { name, axes, optional } = operands[i];
  const { shape } = arrays[i];
  const is = (k: number): string => `${operands[k].name} is ${formatShape(arrays[k].shape)}`;
  if (axes[0] === axes[1] && shape.at(-1) !== shape.at(-2)) {
    return new ShapeError(`${fn}: ${name} must be square, but ${is(i)}.`);
  }
  const owner = operands.findIndex((operand) => operand.axes.includes(axes[j]));
  const other = owner !== i ? owner : i === 0 ? 1 : 0;
  const isVector = coreRank(operands[i], arrays[i]) === 1;
  const unit = isVector ? ['entry', 'entries'] : j === 0 ? ['row', 'rows'] : ['column', 'columns'];
  const isStackOfVectors = optional === 1 && !isVector && shape.at(-1) === needed;
  return new ShapeError(
    `${fn}: ${is(other)}, so ${name} needs ${needed} ${unit[needed === 1 ? 0 : 1]}, but ${is(i)}.` +
      (isStackOfVectors ? ` For a stack of vectors, pass ${name}.c.` : ''),
  );
}

// Arrays as text, laid out as NumPy's `str` and `repr` do.
import { alignFloats, floatText, widest } from './digits.js';
import { isComplex, isSingle, widthOf } from './dtype.js';
import { sizeOf, type Strided } from './strided.js';

const LINE_WIDTH = 75;
/** An array with more elements than this shows only the ends of each long axis. */
const THRESHOLD = 1000;
const EDGE_ITEMS = 3;
/** The most elements shown, which only an array with very many axes reaches. */
const MAX_SHOWN = 100_000;
const GAP = -1;

/** The indices that are shown along each axis, with `GAP` where some are left out. */
function shownIndices(shape: readonly number[]): number[][] {
  const summarise = sizeOf(shape) > THRESHOLD;
  const range = (start: number, length: number): number[] =>
    Array.from({ length }, (_, i) => start + i);
  let count = 1;
  const shown = [...shape].reverse().map((length) => {
    const isLong = summarise && length > 2 * EDGE_ITEMS;
    const ends = [...range(0, EDGE_ITEMS), GAP, ...range(length - EDGE_ITEMS, EDGE_ITEMS)];
    const indices = isLong ? ends : range(0, length);
    count *= indices.length;
    return count > MAX_SHOWN && length > 1 ? [0, GAP] : indices;
  });
  return shown.reverse();
}

/** The text of each shown element, in row-major order and all of one width. */
function wordsOf(a: Strided, shown: number[][]): string[] {
  let positions = [a.offset];
  shown.forEach((indices, axis) => {
    const steps = indices.filter((i) => i !== GAP).map((i) => i * a.strides[axis]);
    positions = positions.flatMap((at) => steps.map((step) => at + step));
  });
  const values = positions.map((at) => a.data[at * widthOf(a.dtype)]);
  if (a.dtype === 'bool') {
    return values.map((value) => (value ? 'True'.padStart(shown.length && 5) : 'False'));
  }
  if (a.dtype === 'int32') {
    const width = widest(values.map(String));
    return values.map((value) => String(value).padStart(width));
  }
  const reals = alignFloats(values, isSingle(a.dtype), false);
  if (!isComplex(a.dtype)) return reals;
  const imaginary = positions.map((at) => a.data[2 * at + 1]);
  return alignFloats(imaginary, isSingle(a.dtype), true).map(
    (text, i) =>
      reals[i] +
      text
        .trimEnd()
        .concat('j')
        .padEnd(text.length + 1),
  );
}

function wrapRow(words: string[], comma: string, indent: string, width: number): string {
  const lines: string[] = [];
  let line = indent;
  words.forEach((word, i) => {
    if (line.length + word.length > width && line.length > indent.length) {
      lines.push(line.trimEnd());
      line = indent;
    }
    line += i < words.length - 1 ? `${word}${comma} ` : word;
  });
  return [...lines, line].join('\n').slice(indent.length);
}

/** The elements in nested brackets. The text starts in column `start` and wraps at `width`. */
function bracketed(a: Strided, comma: string, start: number, width: number): string {
  if (sizeOf(a.shape) === 0) return '[]';
  const shown = shownIndices(a.shape);
  const words = wordsOf(a, shown);
  const ndim = shown.length;
  let next = 0;
  const block = (axis: number): string => {
    if (axis === ndim) return words[next++];
    const items = shown[axis].map((i) => (i === GAP ? '...' : block(axis + 1)));
    const indent = ' '.repeat(start + axis + 1);
    if (axis === ndim - 1) return `[${wrapRow(items, comma, indent, width - ndim)}]`;
    return `[${items.join(comma + '\n'.repeat(ndim - axis - 1) + indent)}]`;
  };
  return block(0);
}

/** Formats an array as NumPy's `str` does: `[[1. 2.]\n [3. 4.]]`. */
export function toText(a: Strided): string {
  const { dtype, data, offset } = a;
  if (a.shape.length > 0 || dtype === 'bool' || dtype === 'int32') {
    return bracketed(a, '', 0, LINE_WIDTH);
  }
  const real = floatText(data[offset * widthOf(dtype)], isSingle(dtype));
  if (!isComplex(dtype)) return /^-?\d+$/.test(real) ? `${real}.0` : real;
  const imaginary = floatText(data[2 * offset + 1], isSingle(dtype), real !== '0');
  return real === '0' ? `${imaginary}j` : `(${real}${imaginary}j)`;
}

/** Formats an array as NumPy's `repr` does: `array([1., 2.], dtype=float32)`. */
export function toRepr(a: Strided): string {
  const { dtype, shape } = a;
  const prefix = 'array(';
  const text = prefix + bracketed(a, ',', prefix.length, LINE_WIDTH - 1);
  const size = sizeOf(shape);
  const extras: string[] = [];
  if (size > THRESHOLD || (size === 0 && shape.length > 1)) {
    extras.push(`shape=(${shape.join(', ')}${shape.length === 1 ? ',' : ''})`);
  }
  if (size === 0 || isSingle(dtype) || dtype === 'int32') extras.push(`dtype=${dtype}`);
  if (extras.length === 0) return `${text})`;
  const suffix = `${extras.join(', ')})`;
  const lastLine = text.length - text.lastIndexOf('\n') - 1;
  const fits = lastLine + ', '.length + suffix.length <= LINE_WIDTH;
  return `${text},${fits ? ' ' : `\n${' '.repeat(prefix.length)}`}${suffix}`;
}

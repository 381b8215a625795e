// Assertions and matchers for arrays.
import { formatShape } from '../errors.js';
import { closeMask, toleranceOption, type CloseOptions } from '../ops/elementwise/close.js';
import { modulus } from '../ops/elementwise/complex.js';
import { readPair, type Pair } from '../ops/elementwise/operands.js';
import { checkArity, flag, option, readOptions } from '../options.js';
import { packed } from '../strided/copy.js';
import { isSingle } from '../strided/dtype.js';
import { toStrided, type ArrayInput } from '../strided/input.js';
import { toRepr, toText } from '../strided/print.js';
import { sliced } from '../strided/slice.js';
import { broadcastView, unravel, type Strided } from '../strided/strided.js';

/**
 * The options of `assertAllClose`. By default `rtol` is 1e-7 (1e-5 if either side is single
 * precision), `atol` is 0, and `equalNan` is true.
 */
export interface AssertOptions extends CloseOptions {
  /** Whether the dtypes must be equal too, and a scalar matches only a scalar. By default, false. */
  strict?: boolean;
  /** Text to start the report with. */
  message?: string;
}

/** The matchers' types, for adding to those of vitest or jest. */
export interface LnArrayMatchers<R = void> {
  /** Passes when `assertAllClose` would. */
  toBeAllClose(expected: ArrayInput, options?: AssertOptions): R;
}

/** The row-major position and the size of the largest mismatch. NaN counts as the largest. */
function worstMismatch(fn: string, { x, y, shape }: Pair, close: Uint8Array): [number, number] {
  const [a, b] = [x, y].map((side) => {
    const { data, offset } = packed(fn, broadcastView(fn, side, shape), 'complex128');
    return data.subarray(2 * offset);
  });
  let worst: [number, number] = [-1, -1];
  for (let i = 0; i < close.length && !Number.isNaN(worst[1]); i++) {
    const gap = modulus(a[2 * i] - b[2 * i], a[2 * i + 1] - b[2 * i + 1]);
    if (!close[i] && !(gap <= worst[1])) worst = [i, gap];
  }
  return worst;
}

function labelled(label: string, a: Strided): string {
  return `${label}: ${toRepr(a).replace(/\n(?=.)/g, `\n${' '.repeat(label.length + 2)}`)}`;
}

/** The report of how two arrays differ, or undefined if they are close. */
function compare(fn: string, actual: unknown, expected: unknown, options: unknown): string | void {
  const given = readOptions(fn, options, {
    rtol: toleranceOption(undefined),
    atol: toleranceOption(0),
    equalNan: flag(true),
    strict: flag(false),
    message: option('', 'a string', (value) => typeof value === 'string'),
  });
  const x = toStrided(fn, actual, 'actual');
  const y = toStrided(fn, expected, 'expected');
  const report = (...lines: string[]): string =>
    [given.message, ...lines, labelled('  actual', x), labelled('expected', y)].join('\n').trim();

  if (x.shape.join() !== y.shape.join() && (given.strict || y.shape.length > 0)) {
    return report(`The shape is ${formatShape(x.shape)}, but ${formatShape(y.shape)} is expected.`);
  }
  if (given.strict && x.dtype !== y.dtype) {
    return report(`The dtype is ${x.dtype}, but ${y.dtype} is expected.`);
  }
  const { atol, equalNan, rtol = isSingle(x.dtype) || isSingle(y.dtype) ? 1e-5 : 1e-7 } = given;
  const pair = readPair(fn, x, y);
  const close = closeMask(fn, pair, { rtol, atol, equalNan }).data;
  if (!close.includes(0)) return;

  const count = close.length - close.reduce((total, value) => total + value, 0);
  const [position, gap] = worstMismatch(fn, pair, close);
  const index = unravel(position, pair.shape);
  const [got, wanted] = [x, y].map((side) =>
    toText(sliced(fn, broadcastView(fn, side, pair.shape), index)),
  );
  return report(
    `Not close at ${count} of ${close.length} elements, with rtol ${rtol} and atol ${atol}.`,
    `The largest mismatch is ${Number(gap.toPrecision(3))}, at index [${index.join(', ')}]: ` +
      `got ${got}, expected ${wanted}.`,
  );
}

/**
 * Throws unless the shapes are equal and |actual − expected| ≤ atol + rtol |expected| everywhere.
 * A scalar `expected` stands for every element. The error gives the largest mismatch and its index.
 */
export function assertAllClose(
  actual: ArrayInput,
  expected: ArrayInput,
  options?: AssertOptions,
): void {
  checkArity('assertAllClose', arguments, 3);
  const report = compare('assertAllClose', actual, expected, options);
  if (report) throw Object.assign(new Error(report), { name: 'AssertionError' });
}

/** Matchers for `expect.extend`, in vitest and in jest. */
export const matchers = {
  toBeAllClose(
    actual: unknown,
    expected: ArrayInput,
    options?: AssertOptions,
  ): { pass: boolean; message: () => string } {
    const report = compare('toBeAllClose', actual, expected, options);
    return { pass: !report, message: () => report || 'The arrays are close, but should not be.' };
  },
};

// Numbers as text, as NumPy writes them with its default print options.

/** The most digits after the point, inside an array. */
const PRECISION = 8;
/** The most digits that `toFixed` and `toExponential` accept. */
const MAX_DIGITS = 100;

/** The number with the fewest digits that rounds to `value` in its precision. */
function shortest(value: number, single: boolean): number {
  for (let digits = 1; single && digits <= 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return value;
}

function signOf(value: number, plus: boolean): string {
  if (value < 0 || Object.is(value, -0)) return '-';
  return plus ? '+' : '';
}

function nonFinite(value: number, plus: boolean): string {
  return signOf(value, plus) + (Number.isNaN(value) ? 'nan' : 'inf');
}

/** A magnitude's digits before and after the point, and its exponent. */
type Digits = [whole: string, fraction: string, exponent: string];

function split(text: string): Digits {
  const [mantissa, exponent = ''] = text.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [whole, fraction, exponent];
}

/**
 * Formats `size` ≥ 0 with `places` digits after the point. JavaScript rounds an exact tie up; this
 * rounds it to even, as C and NumPy do.
 */
export function roundedText(size: number, scientific: boolean, places: number): string {
  const write = (count: number): string =>
    scientific ? size.toExponential(count) : size.toFixed(count);
  const [digits, exponent] = write(places + 1).split('e');
  const isTie =
    /[02468]\.?5$/.test(digits) && write(MAX_DIGITS).split('e')[0].replace(/0*$/, '') === digits;
  if (!isTie) return write(places);
  return digits.replace(/\.?5$/, '') + (scientific ? `e${exponent}` : '');
}

function digitsOf(size: number, single: boolean, scientific: boolean): Digits {
  const brief = shortest(size, single);
  const digits = split(scientific ? brief.toExponential() : String(brief));
  if (digits[1].length <= PRECISION) return digits;
  const [whole, fraction, exponent] = split(roundedText(size, scientific, PRECISION));
  return [whole, fraction.replace(/0+$/, ''), exponent];
}

function exponentText(exponent: string, width: number): string {
  return `e${exponent[0]}${exponent.slice(1).padStart(Math.max(width, 2), '0')}`;
}

/** The length of the longest text. */
export function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, text.length), 0);
}

/** Formats `values` to one width, with the decimal points aligned. `plus` adds a '+' sign. */
export function alignFloats(values: readonly number[], single: boolean, plus: boolean): string[] {
  const round = single ? Math.fround : Number;
  const sizes = values.filter((value) => Number.isFinite(value) && value !== 0).map(Math.abs);
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  const smallest = sizes.reduce((a, b) => Math.min(a, b), Infinity);
  const scientific = largest >= 1e8 || smallest < round(1e-4) || round(largest / smallest) > 1000;
  const digits = values.map((value) =>
    Number.isFinite(value) ? digitsOf(Math.abs(value), single, scientific) : undefined,
  );
  const [places, exponentWidth] = [1, 2].map((i) =>
    widest(digits.map((parts) => parts?.[i] ?? '')),
  );
  const texts = values.map((value, i) => {
    if (!digits[i]) return nonFinite(value, plus);
    const [whole, fraction, exponent] = scientific
      ? split(roundedText(Math.abs(value), true, places))
      : digits[i];
    const tail = scientific ? exponentText(exponent, exponentWidth - 1) : '';
    return `${signOf(value, plus)}${whole}.${fraction.padEnd(places)}${tail}`;
  });
  const hasNonFinite = digits.includes(undefined);
  const width = Math.max(widest(texts), hasNonFinite && plus ? '+nan'.length : 0);
  return texts.map((text) => text.padStart(width));
}

/** Formats one number in the fewest digits that round-trip, as Python does, but with no `.0`. */
export function floatText(value: number, single: boolean, plus = false): string {
  if (!Number.isFinite(value)) return nonFinite(value, plus);
  const size = shortest(Math.abs(value), single);
  if (size === 0 || (Math.abs(value) >= 1e-4 && size < 1e16)) return signOf(value, plus) + size;
  const [mantissa, exponent] = size.toExponential().split('e');
  return signOf(value, plus) + mantissa + exponentText(exponent, 2);
}

// Medians and paired ratios.

/** The q-th quantile, by linear interpolation. */
function quantile(values, q) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = q * (sorted.length - 1);
  const [low, high] = [sorted[Math.floor(at)], sorted[Math.ceil(at)]];
  return low + (high - low) * (at % 1);
}

export const median = (values) => quantile(values, 0.5);

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** How far apart two positive numbers are: 0.1 if one is 10% more than the other. */
export const gap = (a, b) => Math.max(a / b, b / a) - 1;

/**
 * @typedef {object} Figure
 * @property {number} value The median.
 * @property {number} [spread] Half the interquartile range, over the median. Needs three values.
 * @property {boolean} [isBound] Whether the true value is lower, since the divisor timed out.
 */

/** @returns {Figure | undefined} */
export function figureOf(values) {
  if (values.length === 0) return undefined;
  const value = median(values);
  if (values.length < 3) return { value };
  return { value, spread: (quantile(values, 0.75) - quantile(values, 0.25)) / 2 / value };
}

/** The time of a call, in ms. A contender that sat out the rounds has one from its warm-up. */
export function timeOf(outcome) {
  if (outcome?.status !== 'ok') return undefined;
  return figureOf(outcome.samples?.filter((ms) => ms !== null) ?? [outcome.ms]);
}

/** One outcome's time over another's: the median of the ratios within each round that both ran. */
export function ratioOf(outcome, divisor) {
  const time = timeOf(outcome);
  if (time && divisor?.status === 'timeout') {
    return { value: time.value / divisor.ms, isBound: true };
  }
  if (!time || !timeOf(divisor)) return undefined;
  const pairs = outcome.samples?.map((ms, round) => [ms, divisor.samples?.[round]]) ?? [];
  const ratios = pairs.filter(([a, b]) => a && b).map(([a, b]) => a / b);
  return figureOf(ratios) ?? { value: time.value / timeOf(divisor).value };
}

/** A case is repeated if two processes of the same contender differ by more than this. */
export const CONTROL_TOLERANCE = 0.1;

/** How far the control is off. It is 0 where no control ran, and Infinity where no round counted. */
export function controlError({ lnarray, control }) {
  if (lnarray?.status === 'crowded') return Infinity;
  return gap(ratioOf(lnarray, control)?.value ?? 1, 1);
}

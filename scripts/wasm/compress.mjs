// Compresses with LZ77 and Huffman codes, in the format of native/unpack/unpack.c. The engines' own
// decoders are not synchronous.
import { cheapestSteps, findMatches, MIN_MATCH, extraBitsOf, SIZES, symbolOf } from './lz77.mjs';

const SYMBOLS = 256 + SIZES;
const MAX_BITS = 12;
const MAX_CODES = 31;
/** A byte code takes 176 bytes to write down, which about this much data repays. */
const BYTES_PER_CODE = 40_000;
/** Each pass prices the symbols by how often the last one used them. */
const PASSES = 2;

/** @param {number} length */
const zeros = (length) => new Float64Array(length);

/** The bits that each symbol would ideally take. @param {Float64Array} counts */
function pricesOf(counts) {
  const total = counts.reduce((sum, count) => sum + count, 1);
  return counts.map((count) => Math.min(Math.log2(total / (count + 0.3)), MAX_BITS + 2));
}

/**
 * The lengths of a Huffman code. The counts of rare symbols are raised until none exceeds MAX_BITS.
 * @param {Float64Array} counts
 * @returns {number[]}
 */
function lengthsOf(counts, least = 1) {
  const lengths = Array(counts.length).fill(0);
  const trees = [...counts.keys()]
    .filter((i) => counts[i] > 0)
    .map((i) => ({ weight: Math.max(counts[i], least), leaves: [i] }));
  if (trees.length === 1) lengths[trees[0].leaves[0]] = 1;
  while (trees.length > 1) {
    const [a, b] = trees.sort((x, y) => x.weight - y.weight).splice(0, 2);
    const leaves = [...a.leaves, ...b.leaves];
    for (const i of leaves) lengths[i]++;
    trees.push({ weight: a.weight + b.weight, leaves });
  }
  return Math.max(...lengths) > MAX_BITS ? lengthsOf(counts, 2 * least) : lengths;
}

/**
 * Clusters the previous bytes into groups that share a code: k-means, seeded with the commonest.
 * @param {Float64Array[]} counts The symbols that follow each byte.
 * @param {number} wanted
 */
function grouped(counts, wanted) {
  const totals = counts.map((own) => own.reduce((sum, count) => sum + count));
  let sums = [...counts.keys()]
    .sort((i, j) => totals[j] - totals[i])
    .slice(0, wanted)
    .map((i) => counts[i]);
  /** @type {number[]} */
  let groups = [];
  for (let round = 0; round < 6; round++) {
    const prices = sums.map(pricesOf);
    groups = counts.map((own) => {
      const costs = prices.map((price) => own.reduce((sum, count, i) => sum + count * price[i], 0));
      return costs.indexOf(Math.min(...costs));
    });
    sums = sums.map(() => zeros(SYMBOLS));
    counts.forEach((own, byte) => own.forEach((count, i) => (sums[groups[byte]][i] += count)));
  }
  return { groups, sums };
}

/** Each symbol's canonical code, first bit first. @param {number[]} lengths */
function codesOf(lengths) {
  const codes = lengths.map(() => 0);
  for (let length = 1, next = 0; length <= MAX_BITS; length++, next *= 2) {
    lengths.forEach((own, i) => {
      if (own !== length) return;
      for (let bit = 0; bit < length; bit++) codes[i] |= ((next >> bit) & 1) << (length - 1 - bit);
      next++;
    });
  }
  return codes;
}

/**
 * The steps through the data, and the codes that suit them: that of the distances comes first.
 * @param {Uint8Array} data
 */
function model(data) {
  const matches = findMatches(data);
  const wanted = Math.min(Math.ceil((data.length + 1) / BYTES_PER_CODE), MAX_CODES);
  let prices = {
    after: Array(256).fill(zeros(SYMBOLS).fill(5.5)),
    distances: zeros(SIZES).fill(6),
  };
  for (let pass = 1; ; pass++) {
    const steps = cheapestSteps(data, matches, prices);
    const [counts, distances] = [Array.from({ length: 256 }, () => zeros(SYMBOLS)), zeros(SIZES)];
    for (const { at, length, distance } of steps) {
      counts[at > 0 ? data[at - 1] : 0][
        length === 1 ? data[at] : 256 + symbolOf(length - MIN_MATCH)
      ]++;
      if (length > 1) distances[symbolOf(distance)]++;
    }
    const { groups, sums } = grouped(counts, wanted);
    if (pass === PASSES)
      return { steps, groups, lengths: [distances, ...sums].map((own) => lengthsOf(own)) };
    const own = sums.map(pricesOf);
    prices = { after: groups.map((group) => own[group]), distances: pricesOf(distances) };
  }
}

/** @param {Uint8Array} data */
export function compress(data) {
  const { steps, groups, lengths } = model(data);
  const codes = lengths.map(codesOf);
  /** @type {number[]} */
  const bytes = [];
  let [held, count] = [0, 0];
  const put = (/** @type {number} */ value, /** @type {number} */ bits) => {
    held |= (value & ((1 << bits) - 1)) << count;
    for (count += bits; count >= 8; count -= 8, held >>>= 8) bytes.push(held & 255);
  };
  const putSymbol = (/** @type {number} */ code, /** @type {number} */ symbol) =>
    put(codes[code][symbol], lengths[code][symbol]);
  put(lengths.length - 1, 5);
  for (const group of groups) put(group, 5);
  for (const length of lengths.flat()) put(length, 4);
  for (const { at, length, distance } of steps) {
    const code = 1 + groups[at > 0 ? data[at - 1] : 0];
    putSymbol(code, length === 1 ? data[at] : 256 + symbolOf(length - MIN_MATCH));
    if (length === 1) continue;
    put(length - MIN_MATCH, extraBitsOf(length - MIN_MATCH));
    putSymbol(0, symbolOf(distance));
    put(distance, extraBitsOf(distance));
  }
  put(0, 7);
  return Buffer.from(bytes);
}

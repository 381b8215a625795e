// LZ77 with near-optimal parsing: cuts data into literal bytes and matches, which repeat earlier
// bytes, so as to take few bits.

export const MIN_MATCH = 3;
/** Sizes and distances have this many symbols, which reach 2^24. */
export const SIZES = 96;

/** How many earlier places with the same first bytes are tried. */
const TRIES = 48;
/** A match this long is taken whole, and no other is looked for within it. */
const LONG_MATCH = 96;
/** The most matches that are kept for a place, each longer and further off than the last. */
const KEPT = 4;

/** How many extra bits follow the symbol of a size. @param {number} size */
export const extraBitsOf = (size) => (size < 8 ? 0 : 29 - Math.clz32(size));

/** @param {number} size */
export const symbolOf = (size) => 4 * extraBitsOf(size) + (size >> extraBitsOf(size));

/**
 * @param {Uint8Array} data
 * @param {number} from
 * @param {number} at
 */
function sharedLength(data, from, at) {
  let length = 0;
  while (at + length < data.length && data[from + length] === data[at + length]) length++;
  return length;
}

/**
 * Finds matches by hash chains. Returns KEPT pairs of a length and a distance for each place. An
 * unused pair has the length 0.
 * @param {Uint8Array} data
 */
export function findMatches(data) {
  const matches = new Int32Array(2 * KEPT * data.length);
  const bits = Math.min(33 - Math.clz32(data.length), 20);
  // Short keys find near matches, and long ones the far matches that short ones would never reach.
  const chains = [MIN_MATCH, 6, 12].map((key) => ({
    key,
    latest: new Int32Array(2 ** bits).fill(-1),
    earlier: new Int32Array(data.length),
  }));
  for (let at = 0, skip = 0; at < data.length; at++) {
    let [best, count] = [MIN_MATCH - 1, 0];
    for (const { key, latest, earlier } of chains) {
      let hash = 0;
      for (let i = 0; i < key; i++)
        hash = Math.imul(hash + data[at + i], 2654435761) ^ (hash >>> 15);
      let from = (earlier[at] = latest[hash >>> (32 - bits)]);
      latest[hash >>> (32 - bits)] = at;
      for (let left = at < skip ? 0 : TRIES / 3; from >= 0 && left-- > 0; from = earlier[from]) {
        if (data[from + best] !== data[at + best]) continue;
        const length = sharedLength(data, from, at);
        if (length <= best) continue;
        const place = 2 * (KEPT * at + Math.min(count++, KEPT - 1));
        matches[place] = best = length;
        matches[place + 1] = at - from;
      }
    }
    if (best >= LONG_MATCH) skip = at + best;
  }
  return matches;
}

/**
 * The bits that each symbol takes.
 * @typedef {object} Prices
 * @property {ArrayLike<number>[]} after The byte code that follows each byte.
 * @property {ArrayLike<number>} distances
 */

/**
 * The cheapest way through the data, as a list of steps. A literal has the length 1, and a match at
 * the last distance has the distance 0.
 * @param {Uint8Array} data
 * @param {Int32Array} matches
 * @param {Prices} prices
 */
export function cheapestSteps(data, matches, { after, distances }) {
  const costs = new Float64Array(data.length + 1).fill(Infinity);
  /** The last step of the best way to each place, and the last distance on that way. */
  const [lengths, lasts] = [0, 1].map(() => new Int32Array(data.length + 1));
  const offer = (/** @type {number} */ at, length = 1, distance = 0, price = 0) => {
    if (costs[at] + price >= costs[at + length]) return;
    costs[at + length] = costs[at] + price;
    lengths[at + length] = length;
    lasts[at + length] = distance;
  };
  costs[0] = 0;
  for (let at = 0; at < data.length;) {
    const code = after[at > 0 ? data[at - 1] : 0];
    const last = lasts[at];
    offer(at, 1, last, code[data[at]]);
    let longest = 0;
    for (let i = -1, shortest = MIN_MATCH; i < KEPT; i++) {
      const length =
        i < 0 ? last && sharedLength(data, at - last, at) : matches[2 * (KEPT * at + i)];
      const distance = i < 0 ? last : matches[2 * (KEPT * at + i) + 1];
      const price =
        distance === last ? distances[0] : distances[symbolOf(distance)] + extraBitsOf(distance);
      for (let n = length < LONG_MATCH ? shortest : length; n <= length; n++) {
        offer(
          at,
          n,
          distance,
          price + code[256 + symbolOf(n - MIN_MATCH)] + extraBitsOf(n - MIN_MATCH),
        );
      }
      shortest = Math.max(shortest, length + 1);
      longest = Math.max(longest, length);
    }
    at += longest < LONG_MATCH ? 1 : longest;
  }
  const steps = [];
  for (let end = data.length; end > 0; end -= lengths[end]) {
    const at = end - lengths[end];
    steps.push({ at, length: lengths[end], distance: lasts[end] === lasts[at] ? 0 : lasts[end] });
  }
  return steps.reverse();
}

// Expands bdsdc's compact output into u and vt, from the layout in docs/lapack.md alone.
import { array } from 'lnarray';

const LEAF = 25;
const range = (length) => Array.from({ length }, (_, i) => i);
const combine = (vectors, weights) =>
  vectors[0].map((_, at) => weights.reduce((sum, w, i) => sum + w * vectors[i][at], 0));

function rotate(vectors, i, j, c, s) {
  const pair = [vectors[i], vectors[j]];
  [vectors[i], vectors[j]] = [combine(pair, [c, s]), combine(pair, [-s, c])];
}

/** A function (row, column) for each named group of columns. */
function groupsOf(data, n, widths) {
  let next = 0;
  return Object.fromEntries(
    Object.entries(widths).map(([name, width]) => {
      const first = (next += width) - width;
      return [name, (row, column = 0) => data[(first + column) * n + row]];
    }),
  );
}

/** The [start, size] of each block into which the matrix splits. */
function blocksOf(f, n, lower, threshold) {
  const [d, e] = [range(n).map((i) => f.d(i)), range(n - 1).map((i) => f.e(i))];
  for (let i = 0; lower && i < n - 1; i++) {
    const [c, s] = [f.rotation(i, 0), f.rotation(i, 1)];
    [d[i], e[i], d[i + 1]] = [c * d[i] + s * e[i], s * d[i + 1], c * d[i + 1]];
  }
  const largest = Math.max(...[...d, ...e].map(Math.abs)) || 1;
  const ends = range(n).filter((i) => i === n - 1 || Math.abs(e[i]) / largest < threshold);
  return ends.map((end, i) => [(ends[i - 1] ?? -1) + 1, end - (ends[i - 1] ?? -1)]);
}

/** Applies one merge to the left and right vectors of the rows from `top` on. */
function merge(f, sides, { top, size, sqre, level, slot }) {
  const k = f.k(slot);
  const z = (i) => f.z(top + i, level);
  const [root, pole] = [0, 1].map((which) => (i) => f.poles(top + i, 2 * level + which));
  const gap = (i, j) =>
    i <= j
      ? pole(i) - pole(j) - f.difl(top + j, level)
      : pole(i) - pole(j + 1) - f.difr(top + j, 2 * level);
  const secular = (j) => range(k).map((i) => z(i) / gap(i, j) / (pole(i) + root(j)));
  const weights = [
    (j) => (k === 1 ? [Math.sign(z(0))] : secular(j).map((x, i) => (i === 0 ? -1 : x * pole(i)))),
    (j) => (k === 1 ? [1] : secular(j)),
  ];
  sides.forEach((vectors, side) => {
    for (let row = top; row < top + f.givptr(slot); row++) {
      const [j, i] = [0, 1].map((which) => top - 1 + f.givcol(row, 2 * level + which));
      rotate(vectors, i, j, f.givnum(row, 2 * level + 1), f.givnum(row, 2 * level));
    }
    const order = range(size).map((i) => (i === 0 ? size >> 1 : f.perm(top + i, level) - 1));
    vectors.splice(top, size, ...order.map((i) => vectors[top + i]));
    if (side === 1 && sqre) rotate(vectors, top, top + size, f.c(slot), -f.s(slot));
    const old = vectors.slice(top, top + k);
    for (let j = 0; j < k; j++) {
      const w = weights[side](j);
      const norm = Math.hypot(...w);
      vectors[top + j] = combine(old, w).map((x) => x / norm);
    }
  });
}

const levelsOf = (n) => (n <= LEAF ? 0 : Math.floor(Math.log2(n / (LEAF + 1))) + 1);

export function expandCompact({ s, q, iq }) {
  const [n, L] = [s.size, levelsOf(s.size)];
  const lower = iq.get(n - 1) === 0;
  const before = { d: 1, e: 1, rotation: lower ? 2 : 0, u: LEAF, vt: LEAF + 1 };
  const tree = { difl: L, difr: 2 * L, z: L, c: 1, s: 1, poles: 2 * L, givnum: 2 * L };
  const f = {
    ...groupsOf(q.data, n, { ...before, ...tree }),
    ...groupsOf(iq.data, n, { swaps: 1, k: 1, givptr: 1, perm: L, givcol: 2 * L }),
  };
  const sides = [0, 1].map(() => range(n).map((i) => range(n).map((j) => +(i === j))));
  const [left, right] = sides;
  for (let i = 0; lower && i < n - 1; i++) rotate(left, i, i + 1, f.rotation(i), f.rotation(i, 1));

  const leaf = (vectors, top, size, entry) => {
    const old = vectors.slice(top, top + size);
    for (let j = 0; j < size; j++) {
      vectors[top + j] = combine(
        old,
        range(size).map((i) => entry(i, j)),
      );
    }
  };
  const threshold = s.dtype === 'float32' ? 2 ** -24 : 0.9 * 2 ** -53;
  for (const [start, length] of blocksOf(f, n, lower, threshold)) {
    const visit = (top, size, sqre, level, position) => {
      if (level === levelsOf(length)) {
        leaf(left, top, size, (i, j) => f.u(top + i, j));
        leaf(right, top, size + sqre, (i, j) => f.vt(top + j, i));
        return;
      }
      const half = size >> 1;
      visit(top, half, 1, level + 1, 2 * position);
      visit(top + half + 1, size - half - 1, sqre, level + 1, 2 * position + 1);
      merge(f, sides, { top, size, sqre, level, slot: start + 2 ** (level + 1) - 2 - position });
    };
    visit(start, length, 0, 0, 0);
  }
  for (const vectors of sides) {
    for (let i = 0; i < n - 1; i++) {
      const j = f.swaps(i) - 1;
      [vectors[i], vectors[j]] = [vectors[j], vectors[i]];
    }
  }
  return { s, u: array(left, { dtype: s.dtype }).t, vt: array(right, { dtype: s.dtype }) };
}

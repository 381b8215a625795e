// Small real matrices in double-double arithmetic, about 32 digits, as a reference for the tests.

/** The unevaluated sum of two doubles. */
export type Wide = readonly [high: number, low: number];
export type WideMatrix = Wide[][];

const ZERO: Wide = [0, 0];

function renormalized(high: number, low: number): Wide {
  const sum = high + low;
  return [sum, low - (sum - high)];
}

/** x + sign · y, by Knuth's exact sum. */
export function plus(x: Wide, y: Wide, sign = 1): Wide {
  const term = sign * y[0];
  const sum = x[0] + term;
  const added = sum - x[0];
  return renormalized(sum, x[0] - (sum - added) + (term - added) + (x[1] + sign * y[1]));
}

function upperHalf(x: number): number {
  const scaled = (2 ** 27 + 1) * x;
  return scaled - (scaled - x);
}

/** x y, by Dekker's exact product. */
export function times(x: Wide, y: Wide): Wide {
  const product = x[0] * y[0];
  const x1 = upperHalf(x[0]);
  const y1 = upperHalf(y[0]);
  const x2 = x[0] - x1;
  const y2 = y[0] - y1;
  const error = x1 * y1 - product + x1 * y2 + x2 * y1 + x2 * y2;
  return renormalized(product, error + (x[0] * y[1] + x[1] * y[0]));
}

function over(x: Wide, y: Wide): Wide {
  const first = x[0] / y[0];
  return renormalized(first, plus(x, times(y, [first, 0]), -1)[0] / y[0]);
}

export const widened = (a: number[][]): WideMatrix => a.map((row) => row.map((x) => [x, 0]));
export const rounded = (a: WideMatrix): number[][] => a.map((row) => row.map((x) => x[0]));
export const transposed = <T>(a: T[][]): T[][] => a[0].map((_, j) => a.map((row) => row[j]));

export const sum = (a: WideMatrix, b: WideMatrix, sign = 1): WideMatrix =>
  a.map((row, i) => row.map((x, j) => plus(x, b[i][j], sign)));

export const product = (...factors: WideMatrix[]): WideMatrix =>
  factors.reduce((a, b) =>
    a.map((row) =>
      b[0].map((_, j) => row.reduce((total, x, k) => plus(total, times(x, b[k][j])), ZERO)),
    ),
  );

/** a⁻¹ b, by Gaussian elimination with scaled partial pivoting. */
export function divided(a: WideMatrix, b: WideMatrix): WideMatrix {
  const n = a.length;
  const rows = a.map((row, i) => ({
    entries: [...row, ...b[i]],
    scale: Math.max(...row.map((x) => Math.abs(x[0]))),
  }));
  const subtract = (from: Wide[], factor: Wide, row: Wide[], start: number) => {
    if (factor[0] === 0) return;
    for (let j = start; j < row.length; j++) {
      if (row[j][0] !== 0) from[j] = plus(from[j], times(factor, row[j]), -1);
    }
  };
  for (let k = 0; k < n; k++) {
    const size = (i: number) => Math.abs(rows[i].entries[k][0]) / rows[i].scale;
    for (let i = k + 1; i < n; i++) if (size(i) > size(k)) [rows[i], rows[k]] = [rows[k], rows[i]];
    const row = rows[k].entries;
    for (let j = k + 1; j < row.length; j++) row[j] = over(row[j], row[k]);
    for (let i = k + 1; i < n; i++) subtract(rows[i].entries, rows[i].entries[k], row, k + 1);
  }
  for (let k = n - 1; k > 0; k--) {
    for (let i = 0; i < k; i++) subtract(rows[i].entries, rows[i].entries[k], rows[k].entries, n);
  }
  return rows.map(({ entries }) => entries.slice(n));
}

/** The x with a x + x aᵀ + q = 0, or a x aᵀ − x + q = 0, as one linear system for its lower triangle. */
export function lyapunov(a: WideMatrix, q: WideMatrix, isDiscrete: boolean): WideMatrix {
  const indexOf = (i: number, j: number): number => (i < j ? indexOf(j, i) : (i * (i + 1)) / 2 + j);
  const system: WideMatrix = [];
  const given: WideMatrix = [];
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j <= i; j++) {
      const row = new Array<Wide>(indexOf(a.length, 0)).fill(ZERO);
      const take = (at: number, x: Wide) => (row[at] = plus(row[at], x, -1));
      a[i].forEach((x, k) => {
        if (!isDiscrete) take(indexOf(k, j), x);
        else if (x[0] !== 0) a[j].forEach((y, l) => take(indexOf(k, l), times(x, y)));
      });
      if (isDiscrete) take(indexOf(i, j), [-1, 0]);
      else a[j].forEach((y, l) => take(indexOf(i, l), y));
      system.push(row);
      given.push([q[i][j]]);
    }
  }
  const x = divided(system, given);
  return a.map((_, i) => a.map((_, j) => x[indexOf(i, j)][0]));
}

/** The x with a x + x b = q, as one linear system. */
export function sylvester(a: WideMatrix, b: WideMatrix, q: WideMatrix): WideMatrix {
  const places = a.flatMap((_, i) => b.map((_, j) => [i, j]));
  const system = places.map(([i, j]) =>
    places.map(([k, l]) => plus(j === l ? a[i][k] : ZERO, i === k ? b[l][j] : ZERO)),
  );
  const x = divided(
    system,
    q.flat().map((entry) => [entry]),
  );
  return a.map((_, i) => b.map((_, j) => x[i * b.length + j][0]));
}

/** Whether a symmetric matrix is positive definite, by the pivots of its elimination. */
export function isDefinite(a: WideMatrix): boolean {
  if (a.length === 0) return true;
  const [[pivot, ...first], ...rest] = a;
  const reduced = rest.map(([x, ...row]) =>
    row.map((y, j) => plus(y, times(over(x, pivot), first[j]), -1)),
  );
  return pivot[0] > 0 && isDefinite(reduced);
}

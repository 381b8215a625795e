// Seeded stacks of small matrices with many zeros, whose other entries span many powers of ten.
import { zeros } from 'lnarray';
import { isComplex, isSingle, numbers } from '../../support/matrices.js';

/** Past 16 there are no direct kernels, and past 25 the drivers divide and conquer. */
const ORDERS = [3, 4, 2, 5, 3, 4, 6, 4, 3, 8, 4, 5, 3, 4, 5, 3, 4, 17, 3, 4, 5, 6, 27];
/** How much longer one side is, in turn, where a matrix need not be square. */
const EXCESS = [0, 1, -1, 0, 3, 0, -3];

export type Form = 'any' | 'square' | 'hermitian' | 'definite';

/** The shape of stack number `seed`. A stack of large matrices has fewer. */
export function shapeOf(form: Form, seed: number, count: number): number[] {
  const n = ORDERS[seed % ORDERS.length];
  const excess = form === 'any' ? EXCESS[seed % EXCESS.length] : 0;
  return [n > 8 ? Math.ceil(count / n) : count, n + Math.max(excess, 0), n - Math.min(excess, 0)];
}

/** Each matrix has its own density and span, and half of them have only round numbers. */
export function drawWideRange(form: Form, shape: number[], dtype, seed: number) {
  const stack = zeros(shape, { dtype });
  const [count, m, n] = shape;
  const { data } = stack;
  const next = numbers(seed);
  const width = isComplex(dtype) ? 2 : 1;
  const limit = isSingle(dtype) ? 36 : 300;
  const powers = Float64Array.from({ length: 2 * limit + 1 }, (_, i) => 10 ** (i - limit));
  const isHermitian = form === 'hermitian' || form === 'definite';
  for (let item = 0; item < count; item++) {
    const density = (0.55 + 0.35 * next()) * Math.min(1, 6 / n);
    const span = limit * (0.05 + 0.95 * next() ** 2);
    const [isRound, ordinary] = [next() > 0, next()];
    const part = (): number => {
      const power = Math.abs(next()) < ordinary ? 1 : powers[limit + Math.round(span * next())];
      return power * (isRound ? Math.sign(next()) : next());
    };
    for (let i = 0; i < m; i++) {
      for (let j = 0; j < (isHermitian ? i + 1 : n); j++) {
        if (Math.abs(next()) > density) continue;
        const at = ((item * m + i) * n + j) * width;
        data[at] = part();
        if (width === 2 && !(isHermitian && i === j)) {
          const kind = next();
          if (kind > -0.5) data[at + 1] = kind > 0.5 ? data[at] * next() : part();
          if (Math.abs(kind) < 0.25) data[at] = 0;
        }
        if (!isHermitian || i === j) continue;
        const mirror = ((item * m + j) * n + i) * width;
        data[mirror] = data[at];
        if (width === 2) data[mirror + 1] = -data[at + 1];
      }
    }
    for (let i = 0; form === 'definite' && i < n; i++) {
      const row = (item * n + i) * n * width;
      let sum = Math.abs(part());
      for (let j = 0; j < n * width; j++) sum += Math.abs(data[row + j]);
      data[row + i * width] = 1.5 * sum;
    }
  }
  return stack;
}

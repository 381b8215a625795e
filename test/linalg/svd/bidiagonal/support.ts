// Bidiagonal test matrices, and references that use none of the native code.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { array, eye, zeros } from 'lnarray';
import { expectSvd, randomArray } from '../../../support/matrices.js';

export const REALS = ['float32', 'float64'] as const;
export const UPLOS = ['U', 'L'] as const;

export function randomBands(n, dtype = 'float64', sqre = 0, stack = []) {
  const e = randomArray([...stack, Math.max(n - 1 + sqre, 0)], dtype, n + 1);
  return [randomArray([...stack, n], dtype, n), e];
}

/** The matrices with the diagonal d and the off-diagonal e. */
export function dense(d, e, uplo = 'U', sqre = 0) {
  const n = d.shape.at(-1);
  const b = zeros([...d.shape.slice(0, -1), n, n + sqre], { dtype: d.dtype });
  const [x, y, length] = [d.toTypedArray(), e.toTypedArray(), e.shape.at(-1)];
  for (let at = 0; at < x.length; at++) {
    const i = at % n;
    b.data[at * (n + sqre) + i] = x[at];
    if (i < length) b.data[at * (n + sqre) + i + 1] = y[((at - i) / n) * length + i];
  }
  return uplo === 'U' ? b : b.t;
}

/** Checks an SVD whose values are descending or, for lasdq, ascending. */
export function expectFactors(b, { s, u, vt }, ascending = false) {
  if (!ascending) return expectSvd(b, { u, s, vh: vt });
  const n = s.shape.at(-1);
  const reversal = (size) => {
    const p = eye(size, { dtype: s.dtype });
    p.set([`:${n}`, `:${n}`], eye(n).slice('::-1'));
    return p;
  };
  const [left, right] = [reversal(u.shape.at(-1)), reversal(vt.shape.at(-2))];
  return expectSvd(b, { u: u.matmul(left), s: s.slice('...', '::-1'), vh: right.matmul(vt) });
}

/** The STCollection matrices (Marques, Demmel, Voemel and Parlett), if the test data is there. */
export function collection() {
  if (!process.env.LNARRAY_TEST_DATA) return [];
  const folder = join(process.env.LNARRAY_TEST_DATA, 'bidiagonal');
  return readdirSync(folder).map((name) => {
    const [n, ...rest] = readFileSync(join(folder, name), 'utf8').trim().split(/\s+/).map(Number);
    const column = (k, length) => array(Array.from({ length }, (_, i) => rest[3 * i + k]));
    return { name, d: column(1, n), e: column(2, n - 1) };
  });
}

/** Every double is a whole multiple of 2^-1074. This is which. */
function exact(x) {
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(x)).buffer);
  const [exponent, fraction] = [bits >> 52n, bits & (2n ** 52n - 1n)];
  return exponent === 0n ? fraction : (fraction | (2n ** 52n)) << (exponent - 1n);
}

/**
 * The singular values, descending and rounded down to doubles, by bisection. They are the positive
 * eigenvalues of the tridiagonal matrix with a zero diagonal and d1, e1, d2, ... beside it, whose
 * Sturm sequence is taken in fixed point with 1,400 binary places.
 */
export function bisect(d, e) {
  const fixed = (x) => exact(x) << 326n;
  const beside = d.flatMap((x, i) => (i < e.length ? [x, e[i]] : [x]));
  const squares = beside.map((x) => fixed(x) ** 2n);
  const countBelow = (x) => {
    const shift = fixed(x);
    let [pivot, count] = [-shift, 1];
    for (const square of squares) {
      pivot = -shift - square / pivot || -1n;
      if (pivot < 0n) count++;
    }
    return count - d.length;
  };
  const doubleOf = (bits) => new Float64Array(BigUint64Array.of(bits).buffer)[0];
  return d.map((_, i) => {
    let [low, high] = [0n, 0x7ffn << 52n];
    while (high - low > 1n) {
      const middle = (low + high) / 2n;
      if (countBelow(doubleOf(middle)) >= d.length - i) high = middle;
      else low = middle;
    }
    return doubleOf(low);
  });
}

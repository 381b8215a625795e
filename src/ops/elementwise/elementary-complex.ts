// The elementary functions of a complex number, with the branch cuts and special values of C99.
import type { Loop } from './apply.js';
import { divComplex, modulus, mulComplex, signOf, sqrtComplex } from './complex.js';

/** Writes f(a + bi) to `z[i]` and `z[i + 1]`. */
type ComplexFunction = (z: Float64Array, i: number, a: number, b: number) => void;

/** exp is finite up to here. */
const EXP_LIMIT = 709;
/** Above this magnitude, x² may overflow, and 1 + x rounds to x. */
const LARGE = 1e150;

const temporaries = /* @__PURE__ */ (() => [0, 1, 2].map(() => new Float64Array(2)))();

function put(z: Float64Array, i: number, re: number, im: number): void {
  z[i] = re;
  z[i + 1] = im;
}

/** The loop that applies `f` to each element. */
export function complexLoop(f: ComplexFunction): Loop {
  return (n, z, x) => {
    for (let i = 0; i < 2 * n; i += 2) f(z, i, x[i], x[i + 1]);
  };
}

/** −i f(iz), which turns sinh into sin, tanh into tan, and atanh into atan. */
export function rotated(f: ComplexFunction): ComplexFunction {
  return (z, i, a, b) => {
    f(z, i, -b, a);
    put(z, i, z[i + 1], -z[i]);
  };
}

/** c · exp(a), which overflows only if the product does. */
function timesExp(c: number, a: number): number {
  if (!(a > EXP_LIMIT)) return c * Math.exp(a);
  const half = Math.min(a, 4 * EXP_LIMIT) / 2;
  return timesExp(timesExp(c, half), half);
}

export const exp: ComplexFunction = (z, i, a, b) => {
  if (b === 0) put(z, i, Math.exp(a), b);
  else if (Math.abs(a) === Infinity && !Number.isFinite(b)) {
    put(z, i, Math.exp(a), a > 0 ? NaN : signOf(b) * 0);
  } else put(z, i, timesExp(Math.cos(b), a), timesExp(Math.sin(b), a));
};

export const expm1: ComplexFunction = (z, i, a, b) => {
  exp(z, i, a, b);
  const sine = Math.sin(b / 2);
  z[i] = Math.abs(a) < 1 ? Math.expm1(a) * Math.cos(b) - 2 * sine * sine : z[i] - 1;
};

/** log |a + bi|. */
function logModulus(a: number, b: number): number {
  const large = Math.max(Math.abs(a), Math.abs(b));
  const small = Math.min(Math.abs(a), Math.abs(b));
  if (large > 0.5 && large < 2) return Math.log1p((large - 1) * (large + 1) + small * small) / 2;
  const shift = large > LARGE ? -64 : large < 1 / LARGE ? 64 : 0;
  return Math.log(modulus(a * 2 ** shift, b * 2 ** shift)) - shift * Math.LN2;
}

export const log: ComplexFunction = (z, i, a, b) => put(z, i, logModulus(a, b), Math.atan2(b, a));

/** The logarithm to the base whose natural logarithm is `unit`. */
export function logToBase(unit: number): ComplexFunction {
  return (z, i, a, b) => put(z, i, logModulus(a, b) / unit, Math.atan2(b, a) / unit);
}

export const log1p: ComplexFunction = (z, i, a, b) => {
  log(z, i, 1 + a, b);
  if (Math.abs(a) < 0.5 && Math.abs(b) < 0.5) z[i] = Math.log1p(a * (2 + a) + b * b) / 2;
};

function timesCosh(c: number, a: number): number {
  return Math.abs(a) > EXP_LIMIT ? timesExp(c, Math.abs(a) - 1) * (Math.E / 2) : c * Math.cosh(a);
}

function timesSinh(c: number, a: number): number {
  return Math.abs(a) > EXP_LIMIT ? signOf(a) * timesCosh(c, a) : c * Math.sinh(a);
}

export const sinh: ComplexFunction = (z, i, a, b) => {
  if (b === 0) put(z, i, Math.sinh(a), b);
  else if (!Number.isFinite(b)) put(z, i, a === 0 || Math.abs(a) === Infinity ? a : NaN, NaN);
  else put(z, i, timesSinh(Math.cos(b), a), timesCosh(Math.sin(b), a));
};

export const cosh: ComplexFunction = (z, i, a, b) => {
  if (b === 0) put(z, i, Math.cosh(a), signOf(a) * b);
  else if (!Number.isFinite(b)) {
    put(z, i, Math.abs(a) === Infinity ? Infinity : NaN, a === 0 ? 0 : NaN);
  } else put(z, i, timesCosh(Math.cos(b), a), timesSinh(Math.sin(b), a));
};

export const cos: ComplexFunction = (z, i, a, b) => cosh(z, i, -b, a);

/** tanh by Kahan's formula, which has no cancellation. For |a| > 22 the real part rounds to ±1. */
export const tanh: ComplexFunction = (z, i, a, b) => {
  if (b === 0) return put(z, i, Math.tanh(a), b);
  if (!Number.isFinite(b)) {
    if (Math.abs(a) === Infinity) return put(z, i, signOf(a), signOf(b) * 0);
    return put(z, i, a === 0 ? a : NaN, NaN);
  }
  if (Math.abs(a) > 22) {
    return put(z, i, signOf(a), 4 * Math.sin(b) * Math.cos(b) * Math.exp(-2 * Math.abs(a)));
  }
  const tangent = Math.tan(b);
  const sine = Math.sinh(a);
  const scaled = (1 + tangent * tangent) * sine;
  const divisor = 1 + scaled * sine;
  put(z, i, (scaled * Math.cosh(a)) / divisor, tangent / divisor);
};

const isLarge = (a: number, b: number): boolean => Math.abs(a) > LARGE || Math.abs(b) > LARGE;

/**
 * asin or acos from √(1 − z) and √(1 + z), which give the right side of each branch cut (Kahan,
 * "Branch Cuts for Complex Elementary Functions", 1987).
 */
function inverseSineOrCosine(isSine: boolean): ComplexFunction {
  return (z, i, a, b) => {
    let im: number;
    if (isLarge(a, b)) {
      z[i] = isSine ? Math.atan2(a, Math.abs(b)) : Math.atan2(Math.abs(b), a);
      im = signOf(b) * (logModulus(a, b) + Math.LN2);
    } else {
      const [w, p, q] = temporaries;
      put(w, 0, 1 - a, -b);
      sqrtComplex(1, p, w, w, w);
      put(w, 0, 1 + a, b);
      sqrtComplex(1, q, w, w, w);
      if (a === 0) z[i] = isSine ? a : Math.PI / 2;
      else z[i] = isSine ? Math.atan2(a, p[0] * q[0] - p[1] * q[1]) : 2 * Math.atan2(p[0], q[0]);
      im = Math.asinh(p[0] * q[1] - p[1] * q[0]);
    }
    z[i + 1] = isSine ? im : -im;
  };
}

export const asin: ComplexFunction = /* @__PURE__ */ inverseSineOrCosine(true);
export const acos: ComplexFunction = /* @__PURE__ */ inverseSineOrCosine(false);

export const atanh: ComplexFunction = (z, i, a, b) => {
  const x = Math.abs(a);
  let re: number;
  let im = Math.atan2(2 * b, (1 - x) * (1 + x) - b * b) / 2;
  if (isLarge(a, b)) {
    const half = modulus(a / 2, b / 2);
    re = half === Infinity ? 0 : x / 4 / half / half;
    im = b !== b || (a !== a && half !== Infinity) ? NaN : (signOf(b) * Math.PI) / 2;
  } else if (x === 1 && Math.abs(b) < 1 / LARGE) re = (Math.LN2 - Math.log(Math.abs(b))) / 2;
  else re = x === 0 ? 0 : Math.log1p((4 * x) / ((1 - x) * (1 - x) + b * b)) / 4;
  put(z, i, signOf(a) * re, im);
};

/** z / |z|, and 0 for 0. One infinite part gives the direction of its axis. */
export const sign: ComplexFunction = (z, i, a, b) => {
  const [isReInfinite, isImInfinite] = [Math.abs(a) === Infinity, Math.abs(b) === Infinity];
  if (isReInfinite && isImInfinite) return put(z, i, NaN, NaN);
  if (isReInfinite || isImInfinite)
    return put(z, i, isReInfinite ? signOf(a) : 0, isImInfinite ? signOf(b) : 0);
  const large = Math.max(Math.abs(a), Math.abs(b));
  if (large === 0) return put(z, i, 0, 0);
  const size = modulus(a / large, b / large);
  put(z, i, a / large / size, b / large / size);
};

/** Integer exponents below this use repeated squaring, which keeps exact results exact. */
const SQUARING_LIMIT = 100;

function integerPower(z: Float64Array, i: number, a: number, b: number, power: number): void {
  const [base, result, next] = temporaries;
  put(base, 0, a, b);
  result.set(base);
  const count = Math.abs(power);
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    mulComplex(1, next, result, result, result);
    if ((count >> bit) & 1) mulComplex(1, result, next, base, base);
    else put(result, 0, next[0], next[1]);
  }
  if (power > 0) return put(z, i, result[0], result[1]);
  put(base, 0, 1, 0);
  divComplex(1, next, base, result, result);
  put(z, i, next[0], next[1]);
}

export const powComplex: Loop = (n, z, x, y) => {
  for (let i = 0; i < 2 * n; i += 2) {
    const [a, b, c, d] = [x[i], x[i + 1], y[i], y[i + 1]];
    if (c === 0 && d === 0) put(z, i, 1, 0);
    else if (a === 0 && b === 0) z.fill(c > 0 ? 0 : NaN, i, i + 2);
    else {
      const size = logModulus(a, b);
      // Repeated squaring would turn an overflow into NaN.
      const isSafe = c === 1 || Math.abs(c * size) < EXP_LIMIT;
      if (d === 0 && Number.isInteger(c) && Math.abs(c) < SQUARING_LIMIT && isSafe) {
        integerPower(z, i, a, b, c);
      } else {
        const angle = Math.atan2(b, a);
        exp(z, i, c * size - d * angle, d === 0 ? c * angle : c * angle + d * size);
      }
    }
  }
};

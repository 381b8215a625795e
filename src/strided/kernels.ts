// The inner loops of elementwise arithmetic. Each sees float32 or float64 data only, and one
// operation only, which is what lets the engine compile it to a tight loop.
import type { Kernel } from './walk.js';

/** Between these bounds, squares and sums of a few numbers neither overflow nor lose digits. */
const TINY = 2 ** -500;
const HUGE = 2 ** 500;

export const addReal: Kernel = (n, z, iz, sz, x, ix, sx, y, iy, sy) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) z[iz] = x[ix] + y[iy];
};

export const subReal: Kernel = (n, z, iz, sz, x, ix, sx, y, iy, sy) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) z[iz] = x[ix] - y[iy];
};

export const mulReal: Kernel = (n, z, iz, sz, x, ix, sx, y, iy, sy) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) z[iz] = x[ix] * y[iy];
};

export const divReal: Kernel = (n, z, iz, sz, x, ix, sx, y, iy, sy) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) z[iz] = x[ix] / y[iy];
};

export const negReal: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) z[iz] = -x[ix];
};

export const absReal: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) z[iz] = Math.abs(x[ix]);
};

export const sqrtReal: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) z[iz] = Math.sqrt(x[ix]);
};

/** The complex kernel that applies a real one to the real parts and then the imaginary parts. */
export function partwise(kernel: Kernel): Kernel {
  return (n, z, iz, sz, x, ix, sx, y, iy, sy) => {
    kernel(n, z, iz, sz, x, ix, sx, y, iy, sy);
    kernel(n, z, iz + 1, sz, x, ix + 1, sx, y, iy + 1, sy);
  };
}

export const mulComplex: Kernel = (n, z, iz, sz, x, ix, sx, y, iy, sy) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) {
    z[iz] = x[ix] * y[iy] - x[ix + 1] * y[iy + 1];
    z[iz + 1] = x[ix] * y[iy + 1] + x[ix + 1] * y[iy];
  }
};

/** An even power of two that moves a complex number away from overflow and from underflow. */
function safeScale(re: number, im: number): number {
  const size = Math.max(Math.abs(re), Math.abs(im));
  if (size > 2 ** 1020) return 1 / 16;
  return size < 2 ** -960 ? 2 ** 120 : 1;
}

/** Smith's method, which divides through by the larger part of the divisor. */
export const divComplex: Kernel = (n, z, iz, sz, x, ix, sx, y, iy, sy) => {
  for (; n > 0; n--, iz += sz, ix += sx, iy += sy) {
    const above = safeScale(x[ix], x[ix + 1]);
    const below = safeScale(y[iy], y[iy + 1]);
    const a = x[ix] * above;
    const b = x[ix + 1] * above;
    const c = y[iy] * below;
    const d = y[iy + 1] * below;
    const undo = below / above;
    if (c === 0 && d === 0) {
      z[iz] = a / 0;
      z[iz + 1] = b / 0;
    } else if (Math.abs(c) >= Math.abs(d)) {
      const ratio = d / c;
      z[iz] = ((a + b * ratio) / (c + d * ratio)) * undo;
      z[iz + 1] = ((b - a * ratio) / (c + d * ratio)) * undo;
    } else {
      const ratio = c / d;
      z[iz] = ((a * ratio + b) / (c * ratio + d)) * undo;
      z[iz + 1] = ((b * ratio - a) / (c * ratio + d)) * undo;
    }
  }
};

/** The absolute value of a complex number. `Math.hypot` is slow, so it takes only the extremes. */
export function modulus(re: number, im: number): number {
  const plain = Math.sqrt(re * re + im * im);
  return plain > TINY && plain < HUGE ? plain : Math.hypot(re, im);
}

export const absComplex: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) z[iz] = modulus(x[ix], x[ix + 1]);
};

/** The principal root. On the negative real axis, the sign of the zero picks the side. */
export const sqrtComplex: Kernel = (n, z, iz, sz, x, ix, sx) => {
  for (; n > 0; n--, iz += sz, ix += sx) {
    const re = x[ix];
    const im = Math.abs(x[ix + 1]);
    const sign = x[ix + 1] < 0 || Object.is(x[ix + 1], -0) ? -1 : 1;
    const scale = safeScale(re, im);
    const large = Math.sqrt((Math.abs(re * scale) + modulus(re * scale, im * scale)) / 2);
    const major = im === Infinity ? im : large / Math.sqrt(scale);
    const minor = im === Infinity || major === 0 ? major : im / (2 * major);
    z[iz] = re < 0 ? minor : major;
    z[iz + 1] = sign * (re < 0 ? major : minor);
  }
};

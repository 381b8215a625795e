// What sets `lnarray/slim` apart. It is a second build of the same sources.
import type { DType } from './dtype.js';

/** The bundler defines this. It is undefined where the sources run as they are, as in the tests. */
declare const LNARRAY_SLIM: boolean | undefined;

/** Whether this build is `lnarray/slim`. */
export const IS_SLIM: boolean = typeof LNARRAY_SLIM === 'boolean' && LNARRAY_SLIM;

/** Whether a function from `withComplexInside` is running. */
let isComplexAllowed = false;

/** The error for a dtype that `lnarray/slim` does not have. */
export function notOffered(fn: string, dtype: DType): TypeError {
  return new TypeError(`${fn}: lnarray/slim has no ${dtype}. For that, import from 'lnarray'.`);
}

/** Throws for a dtype that `lnarray/slim` does not have. */
export function checkOffered(fn: string, dtype: DType): void {
  if (dtype === 'float64' || dtype === 'int32' || dtype === 'bool') return;
  if (dtype !== 'complex128' || !isComplexAllowed) throw notOffered(fn, dtype);
}

/**
 * A version of `f` that may hold complex128 arrays while it runs, as `sqrtm` does for a real
 * matrix. Its result, an array or a list of arrays, is still refused if it is complex.
 */
export function withComplexInside<F extends (...args: never[]) => unknown>(fn: string, f: F): F {
  return new Proxy(f, {
    apply(_f, _this, args: never[]) {
      const wasAllowed = isComplexAllowed;
      let result: unknown;
      isComplexAllowed = true;
      try {
        result = f(...args);
      } finally {
        isComplexAllowed = wasAllowed;
      }
      const isList = result instanceof Array;
      for (const { dtype } of (isList ? result : [result]) as { dtype: DType }[]) {
        checkOffered(fn, dtype);
      }
      return result;
    },
  });
}

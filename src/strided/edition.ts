// What sets `lnarray/slim` apart. It is a second build of the same sources.
import type { DType } from './dtype.js';

/** The bundler defines this. It is undefined where the sources run as they are, as in the tests. */
declare const LNARRAY_SLIM: boolean | undefined;

/** Whether this build is `lnarray/slim`. */
export const IS_SLIM: boolean = typeof LNARRAY_SLIM === 'boolean' && LNARRAY_SLIM;

/** Throws for a dtype that `lnarray/slim` does not have. */
export function checkOffered(fn: string, dtype: DType): void {
  if (dtype === 'float64' || dtype === 'int32' || dtype === 'bool') return;
  throw new TypeError(`${fn}: lnarray/slim has no ${dtype}. For that, import from 'lnarray'.`);
}

// What sets `lnarray/slim` apart. It is a second build of the same sources.
import type { DType } from './dtype.js';

/** scripts/build.mjs makes this true there. */
export const IS_SLIM: boolean = false;

/** Throws for a dtype that `lnarray/slim` does not have. */
export function checkOffered(fn: string, dtype: DType): void {
  if (dtype === 'float64' || dtype === 'int32' || dtype === 'bool') return;
  throw new TypeError(`${fn}: lnarray/slim has no ${dtype}. For that, import from 'lnarray'.`);
}

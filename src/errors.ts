// The error classes, and how messages name shapes, values and sizes.
/** Marks an error as ours in every copy of the package, such as its ESM and CommonJS builds. */
const BRAND = /* @__PURE__ */ Symbol.for('lnarray.error');

/**
 * Implements `value instanceof asked`: by brand if `asked` is `own`, and as usual for a subclass.
 */
function isInstance(value: unknown, asked: unknown, own: unknown, name: string): boolean {
  if (asked !== own) return Function.prototype[Symbol.hasInstance].call(asked, value);
  return (value as { [BRAND]?: string } | null | undefined)?.[BRAND] === name;
}

/** Shapes that do not fit the operation, or each other. */
export class ShapeError extends Error {
  override readonly name = 'ShapeError';

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, ShapeError, 'ShapeError');
  }

  /** @internal */
  get [BRAND](): string {
    return 'ShapeError';
  }
}

/** The kinds of numerical failure. */
export type LinAlgErrorCode =
  'SINGULAR' | 'NOT_POSITIVE_DEFINITE' | 'NO_CONVERGENCE' | 'NON_FINITE';

/** A numerical failure of one or more matrices of a stack. */
export class LinAlgError extends Error {
  override readonly name = 'LinAlgError';
  /** Why the first failed matrix failed. */
  readonly code: LinAlgErrorCode;
  /**
   * The stack index of each matrix that failed, with one number for each stack axis: `[[2]]` is the
   * third matrix of a 3-D array, and `[[]]` is a lone matrix. Only the first 1,048,576 are listed.
   */
  readonly indices: number[][];

  constructor(message: string, code: LinAlgErrorCode, indices: number[][] = [[]]) {
    super(message);
    this.code = code;
    this.indices = indices;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, LinAlgError, 'LinAlgError');
  }

  /** @internal */
  get [BRAND](): string {
    return 'LinAlgError';
  }
}

/** Writes a shape as NumPy does, without the spaces: `(5,3,3)`, `(3,)`, `()`. */
export function formatShape(shape: readonly number[]): string {
  return `(${shape.join(',')}${shape.length === 1 ? ',' : ''})`;
}

/** Names a value of any kind in a message, briefly. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 40 ? `${value.slice(0, 40)}…` : value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  const { shape } = value as { shape?: number[] };
  if ('data' in value && Array.isArray(shape)) return `an array of shape ${formatShape(shape)}`;
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  return tag === 'Object' ? 'an object' : `${/^[AEIO]/.test(tag) ? 'an' : 'a'} ${tag}`;
}

/** Writes a number of bytes for a message: `74.5 GiB`. */
export function formatBytes(bytes: number): string {
  const units = ['bytes', 'KiB', 'MiB', 'GiB', 'TiB'];
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
  return `${Number((bytes / 1024 ** power).toPrecision(4))} ${units[power]}`;
}

// Parses one variable of a MATLAB file.
import { formatShape } from '../../errors.js';
import { widthOf, type DType } from '../../strided/dtype.js';
import { allocate, sizeOf, type Strided } from '../../strided/strided.js';
import {
  columnMajorView,
  convertElements,
  elementType,
  matchByteOrder,
  narrowIntegers,
  TYPE_CODES,
} from '../binary.js';
import { damaged, dataView } from '../source.js';
import type { Contents } from './contents.js';
import {
  CLASSES,
  COMPLEX_FLAG,
  ELEMENT_TYPES,
  LOGICAL_FLAG,
  MATRIX,
  padded,
  TAG_BYTES,
} from './format.js';

/** The class of MATLAB's newer objects. It alone has no shape before its name. */
const OPAQUE = 17;
const OTHER_CLASSES: Readonly<Record<number, string>> = {
  1: 'a cell array',
  2: 'a struct',
  3: 'an object',
  4: 'a char array',
  5: 'a sparse matrix',
  16: 'a function handle',
  17: 'an object, such as a string or a table',
};
/** The most bytes in the flags, the shape or the name of a variable. */
const MAX_FIELD_BYTES = 4096;

function codeOf(codes: Readonly<Record<string, number>>, value: number): string | undefined {
  return Object.keys(codes).find((code) => codes[code] === value);
}

/** A variable whose name, class and shape have been read. Its values can be read once. */
export class Variable {
  readonly name: string;
  readonly shape: number[];
  /** The dtype that holds every value of the class. Undefined if the class is not numeric. */
  readonly dtype: DType | undefined;
  private readonly classId: number;
  /** How many bytes of the variable are unread, by its own claim. */
  private left = TAG_BYTES;

  constructor(
    private readonly fn: string,
    private readonly contents: Contents,
    private readonly littleEndian: boolean,
  ) {
    const [type, length] = this.words(this.bytes(TAG_BYTES));
    if (type !== MATRIX) throw damaged(fn, `a variable has the unknown type ${type}`);
    if (TAG_BYTES + length > contents.capacity) throw damaged(fn, 'a variable ends too soon');
    this.left = length;
    const [flags = 0] = this.words(this.field());
    this.classId = flags & 255;
    this.shape = this.classId === OPAQUE ? [] : this.words(this.field());
    if (this.shape.some((axis) => axis >= 2 ** 31)) throw damaged(fn, 'a length is negative');
    this.name = new TextDecoder().decode(this.field());
    const code = codeOf(CLASSES, this.classId);
    if (code === undefined) this.dtype = undefined;
    else if (flags & COMPLEX_FLAG) this.dtype = code === 'f4' ? 'complex64' : 'complex128';
    else this.dtype = flags & LOGICAL_FLAG ? 'bool' : elementType(fn, code).dtype;
  }

  /** Names a class that is not numeric, for a message. */
  describeClass(): string {
    return OTHER_CLASSES[this.classId] ?? `of the unknown class ${this.classId}`;
  }

  /** The values, as `dtype`. `fn` names the function and the variable in messages. */
  read(fn: string, dtype: DType): Strided {
    const { shape, littleEndian } = this;
    const count = sizeOf(shape);
    const parts = widthOf(dtype);
    let a: Strided | undefined;
    for (let part = 0; part < parts; part++) {
      const { type, length, inline } = this.tag();
      // MATLAB stores numbers in the smallest type that holds them, whatever their class.
      const code = codeOf(ELEMENT_TYPES, type);
      if (code === undefined) throw damaged(fn, `the numbers have the unknown type ${type}`);
      const stored = elementType(fn, (littleEndian ? '<' : '>') + code);
      if (length !== count * stored.size) {
        throw damaged(fn, `${length} bytes of data do not fit the shape ${formatShape(shape)}`);
      }
      a ??= allocate(fn, shape, dtype);
      const read = (target: Uint8Array): void => (inline ? target.set(inline) : this.fill(target));
      if (code === TYPE_CODES[dtype]) {
        const target = new Uint8Array(a.data.buffer);
        read(target);
        matchByteOrder(target, stored.size, littleEndian);
      } else if (!convertElements(fn, read, stored, a, part)) {
        throw damaged(fn, 'a value does not fit the class of its variable');
      }
      if (!inline) this.skipPadding(length);
    }
    if (this.left >= TAG_BYTES) throw damaged(fn, 'the variable is longer than its data');
    this.contents.finish(this.left);
    return columnMajorView(this.classId === CLASSES.f8 ? a! : narrowIntegers(a!));
  }

  private fill(target: Uint8Array): void {
    if ((this.left -= target.length) < 0) throw damaged(this.fn, 'a variable ends too soon');
    this.contents.read(target);
  }

  private bytes(length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    this.fill(bytes);
    return bytes;
  }

  private words(bytes: Uint8Array): number[] {
    const view = dataView(bytes);
    return Array.from({ length: bytes.length >> 2 }, (_, i) =>
      view.getUint32(4 * i, this.littleEndian),
    );
  }

  /** Some writers leave the padding off the last element. */
  private skipPadding(length: number): void {
    this.bytes(Math.min(padded(length) - length, this.left));
  }

  /** Reads a tag. Up to 4 bytes of data may be `inline`, in its second half. */
  private tag(): { type: number; length: number; inline?: Uint8Array } {
    const bytes = this.bytes(TAG_BYTES);
    const [first, second] = this.words(bytes);
    const isSmall = first > 0xffff;
    const length = isSmall ? first >>> 16 : second;
    if (length > (isSmall ? 4 : this.left)) throw damaged(this.fn, 'a variable ends too soon');
    const inline = isSmall ? bytes.subarray(4, 4 + length) : undefined;
    return { type: first & 0xffff, length, inline };
  }

  /** Reads one of the short elements before the values. */
  private field(): Uint8Array {
    const { length, inline } = this.tag();
    if (inline) return inline;
    if (length > MAX_FIELD_BYTES) throw damaged(this.fn, 'the header of a variable is too long');
    const bytes = this.bytes(length);
    this.skipPadding(length);
    return bytes;
  }
}

// The codes of MATLAB's level 5 format, which MathWorks describes in "MAT-File Format".
//
// After a header, a file is a run of data elements. Each is a tag (its type and its length), then
// its bytes, padded to a multiple of 8. A variable is an element of the type MATRIX, whose own
// elements are its flags, shape, name, real parts and any imaginary parts, in column-major order.

export const HEADER_BYTES = 128;
export const TAG_BYTES = 8;

/** The types of element that hold no numbers. A COMPRESSED one is a zlib stream of a MATRIX. */
export const MATRIX = 14;
export const COMPRESSED = 15;

/** The type of an element that holds numbers, by NumPy's code for them. */
export const ELEMENT_TYPES = {
  i1: 1,
  u1: 2,
  i2: 3,
  u2: 4,
  i4: 5,
  u4: 6,
  f4: 7,
  f8: 9,
  i8: 12,
  u8: 13,
} as const;

/** The class of a numeric variable, by NumPy's code. It is the low byte of the flags. */
export const CLASSES = {
  f8: 6,
  f4: 7,
  i1: 8,
  u1: 9,
  i2: 10,
  u2: 11,
  i4: 12,
  u4: 13,
  i8: 14,
  u8: 15,
} as const;

export const COMPLEX_FLAG = 0x800;
export const LOGICAL_FLAG = 0x200;

/** Rounds a length up to the boundary at which the next element starts. */
export function padded(length: number): number {
  return Math.ceil(length / 8) * 8;
}

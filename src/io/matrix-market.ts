// What the reader and the writer of Matrix Market files share.

export const SYMMETRIES = ['general', 'symmetric', 'skew-symmetric', 'hermitian'] as const;

/** Which part of a matrix a file lists: all of it, or the lower triangle. */
export type Symmetry = (typeof SYMMETRIES)[number];

/** What the real and imaginary parts of an entry are multiplied by across the diagonal. */
export function mirrorSigns(symmetry: Symmetry): [number, number] {
  if (symmetry === 'skew-symmetric') return [-1, -1];
  return [1, symmetry === 'hermitian' ? -1 : 1];
}

/** The first row of a column that a file lists. */
export function firstStoredRow(symmetry: Symmetry, column: number): number {
  if (symmetry === 'general') return 0;
  return symmetry === 'skew-symmetric' ? column + 1 : column;
}

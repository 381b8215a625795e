// The exact rounding error of a product, for arithmetic in twice the precision.

/** The rounding error of `product`, the computed a * b (Dekker's two-product). */
export function productError(a: number, b: number, product: number): number {
  // Multiplying by 2^27 + 1 splits a double into halves whose products are exact (Veltkamp).
  const aSplit = a * 134217729;
  const bSplit = b * 134217729;
  const aHigh = aSplit - (aSplit - a);
  const bHigh = bSplit - (bSplit - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

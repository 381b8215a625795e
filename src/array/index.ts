export { LnArray } from './lnarray.js';
export type { Complex, ComplexDType, DType, FloatDType, RealDType } from './dtype.js';

// The native operation behind expm, its Fréchet derivative, and the sines and cosines.
import type { Operation } from '../../broadcast.js';
import { EXPM_MODULE } from '../../wasm/module-names.js';

export const EXPM_OP: Operation = {
  name: 'expm',
  module: EXPM_MODULE,
  options: ['lessOne'],
  cost: { passes: 8 },
};

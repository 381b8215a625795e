// The native operation behind expm and its Fréchet derivative.
import type { Operation } from '../../broadcast.js';
import { EXPM_MODULE } from '../../wasm/module-names.js';

export const EXPM_OP: Operation = { name: 'expm', module: EXPM_MODULE, cost: { passes: 8 } };

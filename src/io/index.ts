// The file functions that the package exports.
export {
  fromregex,
  fromstring,
  type FromregexOptions,
  type FromstringOptions,
} from './fromtext.js';
export { load, type LoadOptions } from './load.js';
export {
  genfromtxt,
  loadtxt,
  readTable,
  type GenfromtxtOptions,
  type LoadtxtOptions,
  type ReadTableOptions,
  type TableResult,
} from './loadtxt.js';
export { loadmat } from './mat/loadmat.js';
export { savemat } from './mat/savemat.js';
export { mmread, type MmreadOptions } from './mmread.js';
export { mmwrite, type MmwriteOptions } from './mmwrite.js';
export type { NamesOptions } from './named-arrays.js';
export { loadSafetensors, saveSafetensors } from './safetensors.js';
export { save, savez, savezCompressed } from './save.js';
export { savetxt, type SavetxtOptions } from './savetxt.js';

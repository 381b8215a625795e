// numpy-ts as a contender.
import * as np from 'numpy-ts';
import { versionOf } from './version.mjs';

/** The arrays of a result, in NumPy's order. */
const partsOf = (result) => (result.shape ? [result] : Object.values(result));

export default function load() {
  // It slows down for good once its heap has been full, so it gets room and its arrays are freed.
  np.configureWasm({ maxMemory: 2 ** 30 });
  const { linalg } = np;
  const operations = {
    matmul: np.matmul,
    svd: (a) => linalg.svd(a, false),
    solve: linalg.solve,
  };
  return {
    version: versionOf('numpy-ts'),
    takesStacks: ({ op }) => op !== 'solve',
    array({ data, shape, dtype }) {
      const array = np.zeros(shape, dtype);
      array.data.set(data);
      return array;
    },
    operation: ({ op }) => operations[op] ?? ((a) => linalg[op](a)),
    read: (result) => partsOf(result).map((part) => part.copy().data.slice()),
    free: (result) => partsOf(result).forEach((part) => part.dispose()),
  };
}

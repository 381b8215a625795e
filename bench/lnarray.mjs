// lnarray as a contender: the package that is built in `folder`, or its core on another binary.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { everydayPrograms } from './programs/everyday.mjs';
import { programsFor } from './programs/lnarray.mjs';

export default async function load(folder, binary) {
  const ln = await import(pathToFileURL(join(folder, `dist/esm/${binary ? 'core' : 'index'}.js`)));
  if (binary) await ln.init(readFileSync(binary));
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const programs = { ...programsFor(ln), ...everydayPrograms(ln) };
  return {
    get version() {
      if (binary) return `${version} on ${basename(binary)}`;
      const kernels = ln.kernelInfo?.();
      return kernels
        ? `${version}, ${kernels.fma ? 'with' : 'without'} fused multiply-add`
        : version;
    },
    takesStacks: () => true,
    array({ data, shape, dtype }) {
      const array = ln.zeros(shape, { dtype });
      array.data.set(data);
      return array;
    },
    operation({ op, driver, threads = 1 }) {
      ln.setNumThreads(threads);
      programs.mix();
      const options = { fullMatrices: false, ...(driver && { driver }) };
      if (op === 'svd') return (a) => ln.svd(a, options);
      return driver ? (a) => ln[op](a, { driver }) : (programs[op] ?? ln[op]);
    },
    read: (result) =>
      (result instanceof ln.LnArray ? [result] : [...result]).map((x) => x.toTypedArray()),
  };
}

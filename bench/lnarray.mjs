// lnarray as a contender: the package as it ships, or `lnarray/core` on another binary.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { programsFor } from './programs/lnarray.mjs';

export default async function load(binary) {
  const ln = await (binary ? import('lnarray/core') : import('lnarray'));
  if (binary) await ln.init(readFileSync(binary));
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const programs = programsFor(ln);
  programs.mix();
  return {
    version: binary ? `lnarray ${version} on ${basename(binary)}` : version,
    takesStacks: () => true,
    array({ data, shape, dtype }) {
      const array = ln.zeros(shape, { dtype });
      array.data.set(data);
      return array;
    },
    async operation({ op, shapes, driver }) {
      if (op === 'peak') return (await import('./peers/peak.mjs')).peakLoop(shapes[0][0] ** 3);
      const options = { fullMatrices: false, ...(driver && { driver }) };
      if (op === 'svd') return (a) => ln.svd(a, options);
      return driver ? (a) => ln[op](a, { driver }) : (programs[op] ?? ln[op]);
    },
    read(result, { op }) {
      if (op === 'peak') return [];
      return (result instanceof ln.LnArray ? [result] : [...result]).map((x) => x.toTypedArray());
    },
  };
}

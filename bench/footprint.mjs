// What lnarray costs apart from computing: memory, start-up and download.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { pathOf } from './contenders.mjs';
import { median } from './peers/statistics.mjs';

/** The probes that call the garbage collector. */
const COLLECTING = ['worker', 'leak'];

const probe = (node, name) =>
  JSON.parse(
    execFileSync(node, [
      ...(COLLECTING.includes(name) ? ['--expose-gc'] : []),
      pathOf('probe.mjs'),
      name,
    ]),
  );
const medianOf =
  (name) =>
  ({ node, rounds }) =>
    median(Array.from({ length: rounds }, () => probe(node, name)));

export const FOOTPRINTS = [
  {
    name: 'heap-growth',
    label: 'heap growth for stacks of 1,000,000 3x3 matrices, MiB',
    most: 16,
    measure: ({ node }) => probe(node, 'heap'),
  },
  {
    name: 'import-time',
    label: 'import to first 3x3 result, ms',
    measure: medianOf('import'),
  },
  {
    name: 'import-slim',
    label: 'import of lnarray/slim to first 3x3 result, ms',
    measure: medianOf('slim'),
  },
  {
    name: 'first-touch',
    label: "this machine's first touch of new memory, ms for each MB",
    measure: medianOf('touch'),
  },
  {
    name: 'pool-busy',
    label: 'beside three busy processes, the worst time of two threads over one',
    most: 1.25,
    measure: ({ node }) => probe(node, 'busy'),
  },
  {
    name: 'pool-idle',
    label: 'an idle pool, % of a core',
    most: 1,
    measure: ({ node }) => probe(node, 'idle'),
  },
  {
    name: 'pool-memory',
    label: 'memory of each worker, MB',
    most: 20,
    measure: ({ node }) => probe(node, 'worker'),
  },
  {
    name: 'async-stall',
    label: 'lnarray/async: the longest stall of the event loop during svd 1000, ms',
    most: 50,
    measure: ({ node }) => probe(node, 'stall'),
  },
  {
    name: 'async-overhead',
    label: 'lnarray/async: svd 1000, warm, over the synchronous time',
    most: 1.1,
    measure: ({ node }) => probe(node, 'overhead'),
  },
  {
    name: 'async-trip',
    label: 'lnarray/async: the round trip of a 3x3 svd, ms',
    most: 0.5,
    measure: ({ node }) => probe(node, 'trip'),
  },
  {
    name: 'async-leak',
    label: 'lnarray/async: growth of memory over 10,000 calls, MB',
    most: 5,
    measure: ({ node }) => probe(node, 'leak'),
  },
  {
    name: 'async-abort',
    label: 'lnarray/async: from an abort within one matrix until the cores are idle, ms',
    most: 100,
    measure: ({ node }) => probe(node, 'abort'),
  },
  {
    name: 'binary-size',
    label: 'the whole binary, gzipped, kB',
    measure: () =>
      gzipSync(readFileSync(pathOf('../dist/lnarray.wasm')), { level: 9 }).length / 1000,
  },
];

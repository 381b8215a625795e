// What lnarray costs apart from computing: memory, start-up and download.
import { execFileSync } from 'node:child_process';
import { ENVIRONMENT } from './contenders.mjs';
import { pathOf } from './install.mjs';
import { figureOf } from './statistics.mjs';

const numberFrom = (command, args, env) =>
  Number(execFileSync(command, args, { env: { ...ENVIRONMENT, ...env } }));

/** The peak resident MB of a Python that makes one call, on one thread. */
function peakOfNumpy(python, op, n) {
  const program = `import resource, sys, numpy as np
np.linalg.${op}(np.random.default_rng(0).random((${n}, ${n})))
unit = 1024 if sys.platform == "darwin" else 1
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit / 1000)`;
  return numberFrom(python, ['-c', program], { OPENBLAS_NUM_THREADS: '1' });
}

/** Runs a probe of probe.mjs for lnarray and the release, in turns. Returns a figure for each. */
export function measureFootprint({ probe, runs = 1, flags = [], divisor }, contenders, options) {
  const ours = contenders.filter(({ name }) => name === 'lnarray' || name === 'release');
  const unit = divisor?.(options) ?? 1;
  const once = ({ launch: { command, folder, env } }) =>
    numberFrom(command, [...flags, pathOf('probe.mjs'), folder, probe], env) / unit;
  const rounds = Array.from({ length: runs }, () => ours.map(once));
  return Object.fromEntries(ours.map(({ name }, i) => [name, figureOf(rounds.map((x) => x[i]))]));
}

/** Each names a `probe`, and may have a target: the `most` that it should give. */
export const FOOTPRINTS = [
  {
    name: 'first-call',
    label: 'the first svd 500, with the default threads, over a warm one on one thread',
    most: 1.5,
    isHeadline: true,
    probe: 'first',
    runs: 5,
  },
  ...Object.entries({ svd: 2000, inv: 3000 }).map(([op, n]) => ({
    name: `peak-memory-${op}`,
    label: `peak memory of ${op} ${n}, over NumPy's`,
    most: 1.2,
    isHeadline: true,
    probe: `${op}Peak`,
    divisor: ({ python }) => peakOfNumpy(python, op, n),
  })),
  {
    name: 'heap-growth',
    label: 'heap growth for stacks of 1,000,000 3x3 matrices, MiB',
    most: 16,
    probe: 'heap',
  },
  {
    name: 'import-time',
    label: 'import to first 3x3 result, ms',
    probe: 'import',
    runs: 7,
  },
  {
    name: 'import-slim',
    label: 'import of lnarray/slim to first 3x3 result, ms',
    probe: 'slim',
    runs: 7,
  },
  {
    name: 'first-touch',
    label: "this machine's first touch of new memory, ms for each MB",
    probe: 'touch',
    runs: 7,
  },
  {
    name: 'pool-busy',
    label: 'beside three busy processes, the worst time of two threads over one',
    most: 1.25,
    probe: 'busy',
  },
  {
    name: 'pool-idle',
    label: 'an idle pool, % of a core',
    most: 1,
    probe: 'idle',
  },
  {
    name: 'pool-memory',
    label: 'memory of each worker, MB',
    most: 20,
    probe: 'worker',
    flags: ['--expose-gc'],
  },
  {
    name: 'async-stall',
    label: 'lnarray/async: the longest stall of the event loop during svd 1000, ms',
    most: 50,
    probe: 'stall',
  },
  {
    name: 'async-overhead',
    label: 'lnarray/async: svd 1000, warm, over the synchronous time',
    most: 1.1,
    probe: 'overhead',
  },
  {
    name: 'async-trip',
    label: 'lnarray/async: the round trip of a 3x3 svd, ms',
    most: 0.5,
    probe: 'trip',
  },
  {
    name: 'async-leak',
    label: 'lnarray/async: growth of memory over 10,000 calls, MB',
    most: 5,
    probe: 'leak',
    flags: ['--expose-gc'],
  },
  {
    name: 'async-abort',
    label: 'lnarray/async: from an abort within one matrix until the cores are idle, ms',
    most: 100,
    probe: 'abort',
  },
  { name: 'binary-size', label: 'the whole binary, gzipped, kB', probe: 'size' },
];

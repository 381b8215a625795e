// Times the readers and writers of files against NumPy and SciPy, and takes their peak memory.
// Usage: node bench/files/run.mjs [--mb=10,100] [--only=NAME,...] [--runs=3] [--python=PROGRAM]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { CASES } from './cases.mjs';

const text = (fallback) => ({ type: 'string', default: fallback });
const { values: args } = parseArgs({
  options: {
    mb: text('10,100'),
    only: text(Object.keys(CASES).join()),
    runs: text('3'),
    python: text('/usr/bin/python3'),
  },
});

/** The fastest of several runs, each the first call of a new process. */
function best(program, ...words) {
  const run = () => JSON.parse(execFileSync(program, words, { encoding: 'utf8' }));
  return Array.from({ length: Number(args.runs) }, run).sort((a, b) => a.ms - b.ms)[0];
}

const peer = (call) => `
import sys, time, numpy as np, scipy.io
path = sys.argv[1]
start = time.perf_counter()
${call}
print('{"ms": %f}' % (1000 * (time.perf_counter() - start)))`;

const script = fileURLToPath(new URL('process.mjs', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'lnarray-bench-'));
console.log('| Case | File, MB | lnarray, ms | Python, ms | Ratio | Peak, MB | Allowed, MB |');
console.log('| --- | --: | --: | --: | --: | --: | --: |');
try {
  for (const name of args.only.split(',')) {
    for (const mb of args.mb.split(',')) {
      const { python, memoryFactor = 2.5 } = CASES[name];
      const path = join(folder, 'data.npy');
      execFileSync(process.execPath, [script, 'write', name, path, mb]);
      const ours = best(process.execPath, script, 'read', name, path);
      const theirs = best(args.python, '-c', peer(python), path);
      const cells = [
        (statSync(path).size / 1e6).toFixed(),
        ...[ours.ms, theirs.ms].map((ms) => ms.toFixed()),
        (ours.ms / theirs.ms).toFixed(2),
        ...[ours.peak, 1e8 + memoryFactor * ours.bytes].map((bytes) => (bytes / 1e6).toFixed()),
      ];
      console.log(`| ${[name, ...cells].join(' | ')} |`);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}

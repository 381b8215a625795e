// Runs each scenario of isolated/ in a process of its own, where a hang or a crash can be survived.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { totalmem } from 'node:os';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';

/** These get 1 GiB of memory in all, by a limit that only Linux enforces. */
const CAPPED = ['pastTheLimits', 'pastTheMemoryAvailable', 'hugeCallsDoNotPileUp'];

const canRun = (name) =>
  CAPPED.includes(name) ? process.platform === 'linux' : !name.endsWith('2GiB') || totalmem() > 6e9;

function runScenario(url, name) {
  const code = `await (await import(${JSON.stringify(url)})).${name}(); console.log('done');`;
  const flags = ['--expose-gc', '--max-old-space-size=256', '--input-type=module'];
  const node = [process.execPath, ...flags, '--eval', code];
  const [file, ...args] = CAPPED.includes(name)
    ? ['sh', '-c', 'ulimit -d 1048576 && exec "$@"', 'sh', ...node]
    : node;
  return promisify(execFile)(file, args, { timeout: 110_000, killSignal: 'SIGKILL' });
}

// The scenarios use dist/, which is the same whatever build the other tests run on.
describe.skipIf(process.env.LNARRAY_BUILD).each(['non-finite', 'sizes', 'memory', 'threads'])(
  '%s',
  (file) => {
    const url = new URL(`isolated/${file}.mjs`, import.meta.url);
    for (const [, name] of readFileSync(url, 'utf8').matchAll(
      /^export (?:async )?function (\w+)/gm,
    )) {
      test.runIf(canRun(name))(name, async () => {
        expect((await runScenario(url, name)).stdout).toBe('done\n');
      });
    }
  },
);

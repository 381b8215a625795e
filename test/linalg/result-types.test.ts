import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';

test('linear algebra results are typed by dtype and by option', () => {
  const { resolve } = createRequire(import.meta.url);
  const flags = '--noEmit --strict --skipLibCheck --target es2022 --module nodenext'.split(' ');
  const command = [resolve('typescript/bin/tsc'), ...flags, resolve('../types/linalg.ts')];
  const { stdout, status } = spawnSync(process.execPath, command, {
    cwd: tmpdir(),
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

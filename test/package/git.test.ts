import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { newProject, ROOT } from '../support/consumer.js';
import { expectSvd, SMOKE_ESM } from '../support/smoke.js';

const [repository, project] = [newProject(), newProject()];

test('an install from a git URL builds the package', { timeout: 900_000 }, async () => {
  // A repository of the working tree, so that uncommitted changes are tested too.
  const listing = execFileSync(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    { cwd: ROOT, encoding: 'utf8' },
  );
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(ROOT, file)))
      cpSync(join(ROOT, file), join(repository.folder, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  for (const command of ['init', 'add .', 'commit -m test']) {
    await repository.run('git', [
      ...settings.flatMap((setting) => ['-c', setting]),
      ...command.split(' '),
    ]);
  }

  await project.install('--prefer-offline', `git+file://${repository.folder}`);
  expectSvd(await project.evaluate(SMOKE_ESM));
});

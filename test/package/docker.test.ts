// The way from scripts/build-wasm.sh to Docker, with a stand-in for `docker` that prints its arguments.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { newProject, ROOT } from '../support/consumer.js';

const project = newProject();
const inProject = (path) => join(project.folder, path);

// A machine with no apt, no Node.js and no GNU extras.
mkdirSync(inProject('basic'));
for (const name of [
  'bash',
  'cat',
  'dirname',
  'echo',
  'grep',
  'mkdir',
  'mktemp',
  'rm',
  'uname',
  'xargs',
]) {
  const path = execFileSync('bash', ['-c', `type -P ${name}`], { encoding: 'utf8' }).trim();
  symlinkSync(path, inProject(`basic/${name}`));
}
const mocks = {
  'working/docker': '#!/bin/sh\nprintf "<%s>" "$@"',
  'stopped/docker': '#!/bin/sh\nexit 1',
};
project.write(mocks);
for (const path in mocks) chmodSync(inProject(path), 0o755);

const build = (docker, ...options) =>
  project.run('bash', [join(ROOT, 'scripts/build-wasm.sh'), ...options], {
    PATH: `${inProject('basic')}:${inProject(docker)}`,
    LNARRAY_CACHE: inProject('cache'),
  });

test('--docker passes the options on', async () => {
  expect(
    await build('working', '--docker', '--checked', '--blas=reference', '--out=my out'),
  ).toMatch(
    '<build><--platform><linux/amd64><--build-arg><OPTIONS=--blas=reference --checked>' +
      `<--output><type=local,dest=my out><${resolve(ROOT)}>`,
  );
});

describe.skipIf(existsSync('/usr/lib/llvm-22/bin/flang'))('without a toolchain', () => {
  test('the script turns to Docker', async () => {
    expect(await build('working')).toMatch(`<type=local,dest=${join(ROOT, 'build')}>`);
  });

  test.each([
    ['absent', [], /missing: flang-22.*needs either Debian 12.* or Docker/s],
    ['stopped', [], /Check that the Docker engine is running/],
    ['working', ['--lapack-tarball=a.tgz'], /the Docker build does not take them/],
  ])('with Docker %s and options %j, it says what is wrong', async (docker, options, message) => {
    await expect(build(docker, ...options)).rejects.toThrow(message);
  });
});

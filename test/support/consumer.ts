// A user's project outside the checkout, with lnarray installed in it.
import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from './folders.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The user's environment, without what `npm run` and vitest add for this checkout. */
const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle)_|npm_config_local_prefix|NODE_(ENV|PATH)|VITEST)/.test(name),
  ),
);

/** An empty project, which is removed after the tests of the calling file. */
export function newProject() {
  const folder = temporaryFolder();

  const project = {
    folder,
    write(files) {
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), text);
      }
    },
    /** Runs a program, which must succeed, and gives all that it printed. */
    run: (command, args, env = {}) =>
      new Promise((resolve, reject) => {
        const options = { cwd: folder, env: { ...userEnv, NO_COLOR: '1', ...env } };
        execFile(command, args, options, (error, stdout, stderr) =>
          error ? reject(new Error(error.message + stdout)) : resolve(stdout + stderr),
        );
      }),
    /** Runs an ES module that prints JSON. */
    async evaluate(code, flags = []) {
      project.write({ 'script.mjs': code });
      return JSON.parse(await project.run(process.execPath, [...flags, 'script.mjs']));
    },
    install: (...args) => project.run('npm', ['install', '--no-audit', '--no-fund', ...args]),
    /** Packs the built checkout, installs that with no network and no scripts, and gives its path. */
    async installTarball() {
      await project.run('npm', ['pack', '--ignore-scripts', ROOT]);
      const tarball = join(
        folder,
        readdirSync(folder).find((name) => name.endsWith('.tgz')),
      );
      await project.install('--offline', '--ignore-scripts', tarball);
      return tarball;
    },
  };
  project.write({ 'package.json': '{ "private": true }' });
  return project;
}

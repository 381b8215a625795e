// Fetches or builds what the contenders need, once.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The path of a file, given relative to bench/. */
export const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'lnarray', 'bench');

const run = (command, args, cwd) => execFileSync(command, args, { cwd, stdio: ['ignore', 2, 2] });

/** A folder of the cache. `make` fills it, unless an earlier run did so to the end. */
function cached(name, make) {
  const folder = join(CACHE, name);
  const stamp = join(folder, '.complete');
  if (existsSync(stamp)) return folder;
  console.error(`bench: making ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(CACHE, { recursive: true });
  make(folder);
  writeFileSync(stamp, '');
  return folder;
}

/** Installs the npm peers and Node.js 24 if their lockfile has changed, and returns that Node.js. */
export function installPeers() {
  const lock = readFileSync(pathOf('peers/package-lock.json'), 'utf8');
  const stamp = pathOf('peers/node_modules/.installed');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
    console.error('bench: installing the peers in bench/peers');
    const args = ['ci', '--no-audit', '--no-fund', '--loglevel=error', '--ignore-scripts=false'];
    run('npm', args, pathOf('peers'));
    writeFileSync(stamp, lock);
  }
  return pathOf('peers/node_modules/node/bin/node');
}

/** A Python with NumPy 2 and SciPy from conda-forge, or the system's if there is no micromamba. */
export function installPython() {
  if (spawnSync('micromamba', ['--version']).error) return 'python3';
  const packages = ['numpy>=2', 'scipy', 'libblas=*=*openblas'];
  const create = (folder) =>
    run('micromamba', ['create', '-qy', '-p', folder, '-c', 'conda-forge', ...packages]);
  return join(cached('python', create), 'bin', 'python');
}

/** The folder of another lnarray: `source` if that is a built one, or else a build of that revision. */
export function installRelease(source) {
  if (existsSync(join(source, 'dist/esm/index.js'))) return resolve(source);
  const git = (...args) => spawnSync('git', args, { cwd: pathOf('..'), encoding: 'utf8' });
  const commit = git('rev-parse', '--verify', '--short', `${source}^{commit}`).stdout?.trim();
  if (!commit) throw new Error(`--release needs a built folder or a git revision: "${source}"`);
  return cached(commit, (folder) => {
    mkdirSync(folder);
    run('git', ['archive', '-o', join(folder, 'source.tar'), commit], pathOf('..'));
    run('tar', ['xf', 'source.tar'], folder);
    run('npm', ['run', '-s', 'build'], folder);
  });
}

/** Builds lnarray on another BLAS, and returns the path of the binary. */
export function installBlas(name) {
  run('bash', [pathOf('../scripts/build-wasm.sh'), `--blas=${name}`]);
  return pathOf(`../build/lnarray-${name}.wasm`);
}

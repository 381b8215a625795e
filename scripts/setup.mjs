// Installs the development dependencies if any is missing, so that one command serves a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

if (!Object.keys(devDependencies).every((name) => existsSync(`node_modules/${name}`))) {
  console.error('setup: installing the development dependencies');
  // Without scripts, since `preprepare` would start the build that is calling this.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=warn';
  process.exit(spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1);
}

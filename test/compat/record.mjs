// Records a release, so that the tests of this folder hold every later one to it.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { entryPoints, inspect, SCRIPT_TAG } from './entries.mjs';
import { FOLDER } from './releases.mjs';
import { CASES } from './stored.mjs';
import { condense } from './types/condense.mjs';

const FIELDS = `name type engines main module types unpkg jsdelivr exports typesVersions sideEffects`;

/** Entry points with the same members share one list of them. */
function membersByEntry(root, manifest) {
  const groups = new Map();
  for (const entry of [...entryPoints(manifest), SCRIPT_TAG]) {
    const members = inspect(root, entry, 'members.mjs');
    const key = JSON.stringify(members);
    if (!groups.has(key)) groups.set(key, { entries: [], members });
    groups.get(key).entries.push(entry);
  }
  return [...groups.values()];
}

function record(name, root) {
  const folder = join(FOLDER, name);
  if (existsSync(folder)) throw new Error(`${name} is recorded already, and a record is final.`);
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const api = {
    manifest: Object.fromEntries(FIELDS.split(' ').map((field) => [field, manifest[field]])),
    exported: membersByEntry(root, manifest),
    beforeInit: inspect(root, 'import lnarray/core', 'before-init.mjs').worked,
    files: Object.keys(CASES).join(' '),
  };
  const types = condense(root, manifest);

  mkdirSync(join(folder, 'stored'), { recursive: true });
  const require = createRequire(join(root, 'package.json'));
  const ln = { ...require('lnarray'), node: require('lnarray/node') };
  for (const [file, { write }] of Object.entries(CASES)) write(ln, join(folder, 'stored', file));
  writeFileSync(join(folder, 'api.json'), `${JSON.stringify(api, null, 2)}\n`);
  writeFileSync(join(folder, 'types.d.ts'), types);
}

const [name, root = '.'] = process.argv.slice(2);
if (name) {
  record(name, resolve(root));
} else {
  console.error('Usage: node test/compat/record.mjs NAME [FOLDER of the built package]');
  process.exitCode = 2;
}

// The recorded releases: one folder each, as record.mjs wrote it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const FOLDER = fileURLToPath(new URL('releases', import.meta.url));

export function readRelease(name) {
  const read = (file) => readFileSync(join(FOLDER, name, file), 'utf8');
  const stored = join(FOLDER, name, 'stored');
  return { name, stored, types: read('types.d.ts'), ...JSON.parse(read('api.json')) };
}

export function readReleases() {
  return readdirSync(FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => readRelease(name));
}

// The installed version of a peer.
import { readFileSync } from 'node:fs';

/** The installed version of a peer. Not every package exports its package.json. */
export function versionOf(name) {
  const manifest = new URL(`node_modules/${name}/package.json`, import.meta.url);
  return JSON.parse(readFileSync(manifest, 'utf8')).version;
}

// The types of `lnarray/slim`: those of `lnarray`, with `never` for each dtype that it lacks.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const LAYERS = ['array', 'entries', 'linalg', 'ops', 'stack', 'strided', 'wasm'];
const FILES = ['bindings', 'broadcast', 'errors', 'options'].map((name) => `${name}.d.ts`);

/** @param {string} line */
function narrowed(line) {
  if (/^ *\/?\*/.test(line)) return line;
  return (
    line
      .replace(/["'](float32|complex64|complex128)["']|\bFloat32Array\b/g, 'never')
      .replace(/^( +(?:re|im)): number;/, '$1: never;')
      // A record may name its storage as scijs does.
      .replace('dtype?: string;', "dtype?: DType | 'array' | 'buffer' | `${string}int${string}`;")
  );
}

/** @param {string} folder Holds the declarations of `lnarray`, and gets these. */
export function writeSlimTypes(folder) {
  const slim = join(folder, 'slim');
  for (const name of [...LAYERS, ...FILES])
    cpSync(join(folder, name), join(slim, name), { recursive: true });
  for (const name of readdirSync(slim, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue;
    const path = join(slim, name);
    writeFileSync(path, readFileSync(path, 'utf8').split('\n').map(narrowed).join('\n'));
  }
  writeFileSync(join(folder, 'slim.d.ts'), "export * from './slim/entries/slim.js';\n");
}

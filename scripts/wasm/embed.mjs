// The binaries as JavaScript modules: compressed, beside the small module that restores them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileC } from './c.mjs';
import { compress } from './compress.mjs';
import { run } from './tools.mjs';

const PAGE = 2 ** 16;
/** What the decoder needs after the binary, for its tables. */
const SPARE = 5 * PAGE;

/**
 * A binary in the form of `Packed` in src/wasm/unpack.ts.
 * @param {Buffer} binary
 */
function pack(binary) {
  // V8 parses these parts a quarter faster than one long string.
  const parts =
    compress(binary)
      .toString('base64')
      .match(/.{1,65536}/g) ?? [];
  return { size: binary.length, parts };
}

/**
 * The decoder in base64, with the memory for any of these.
 * @param {import('./tools.mjs').Context} context
 * @param {{ size: number, parts: string[] }[]} binaries
 */
async function decoderFor(context, binaries) {
  const [{ path }] = await compileC(context, ['unpack'], []);
  const decoder = join(context.scratch, 'unpack.wasm');
  const bytes = Math.max(
    ...binaries.map(({ size, parts }) => size + (parts.join('').length / 4) * 3),
  );
  const memory = PAGE * Math.ceil((bytes + SPARE) / PAGE);
  const flags = ['--no-entry', `--initial-memory=${memory}`, '-zstack-size=0', '--strip-all'];
  await run(context, 'wasm-ld', [...flags, path, '-o', decoder]);
  return readFileSync(decoder).toString('base64');
}

/**
 * The files behind `lnarray:binary` and `lnarray:modules/*` (src/entries/virtual.d.ts), by name.
 * Each module has a file of its own, so that a bundler can drop it.
 * @param {import('./tools.mjs').Context} context
 * @param {string} stem What the names of the files start with.
 * @param {{ base: Buffer, modules: { name: string, binary: Buffer }[] }} linked
 */
export async function embed(context, stem, { base, modules }) {
  const exported = (/** @type {object} */ value) => `export default ${JSON.stringify(value)};\n`;
  const main = pack(base);
  const packed = modules.map(({ name, binary }) => ({ name, ...pack(binary) }));
  const decoder = await decoderFor(context, [main, ...packed]);
  const files = { [`${stem}.base64.js`]: exported({ decoder, ...main }) };
  for (const module of packed) {
    // The complex form of a module serves the same operations, so it is found by the same name.
    const name = module.name.replace(/_complex$/, '');
    files[`${stem}-${module.name}.base64.js`] = exported({ ...module, name });
  }
  return files;
}

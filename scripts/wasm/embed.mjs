// The binary as a JavaScript module: compressed, beside the small module that restores it. The
// format is in native/unpack/unpack.c. It is not deflate, whose decoders take longer to start and
// run than the shorter text saves.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileC } from './c.mjs';
import { run } from './tools.mjs';

const PAGE = 2 ** 16;
/** The decoder writes up to this many bytes too many. */
const OVERRUN = 16;
const MIN_RUN = 6;
const MIN_DISTANCE = 16;
const NEAR = 2 ** 15;
const FAR = 2 ** 23;
const HASH_BITS = 18;
/** How many earlier places with the same first bytes are tried. */
const TRIES = 128;

/**
 * Returns a function that finds the run from a place that saves the most bytes.
 * @param {Buffer} data
 */
function runFinder(data) {
  const latest = new Int32Array(2 ** HASH_BITS).fill(-1);
  const earlier = new Int32Array(data.length).fill(-1);
  for (let at = 0; at + MIN_RUN <= data.length; at++) {
    const mixed = Math.imul(data.readInt32LE(at), 40503) ^ data.readUInt16LE(at + 4);
    const hash = Math.imul(mixed, 2654435761) >>> (32 - HASH_BITS);
    earlier[at] = latest[hash];
    latest[hash] = at;
  }
  return (/** @type {number} */ at) => {
    let best = { length: 0, distance: 0, saving: 0 };
    for (let from = earlier[at], left = TRIES; from >= 0 && left-- > 0; from = earlier[from]) {
      const distance = at - from;
      if (distance < MIN_DISTANCE || distance >= FAR) continue;
      if (data[from + best.length] !== data[at + best.length]) continue;
      let length = 0;
      while (at + length < data.length && data[from + length] === data[at + length]) length++;
      const saving = length - (distance < NEAR ? 3 : 4);
      if (length >= MIN_RUN && saving > best.saving) best = { length, distance, saving };
    }
    return best;
  };
}

/** @param {Buffer} data */
export function compress(data) {
  /** @type {number[]} */
  const bytes = [];
  const extend = (/** @type {number} */ count) => {
    for (count -= 15; count >= 0; count -= 255) bytes.push(Math.min(count, 255));
  };
  const runAt = runFinder(data);
  for (let start = 0, at = 0; ; at++) {
    const { length, distance, saving } = runAt(at);
    const isLast = at === data.length;
    if (!isLast && (length === 0 || runAt(at + 1).saving > saving)) continue;
    bytes.push((Math.min(at - start, 15) << 4) | (isLast ? 0 : Math.min(length - MIN_RUN, 15)));
    extend(at - start);
    while (start < at) bytes.push(data[start++]);
    if (isLast) return Buffer.from(bytes);
    const code = 2 * distance + (distance < NEAR ? 0 : 1);
    bytes.push(code & 255, (code >> 8) & 255);
    if (distance >= NEAR) bytes.push(code >> 16);
    extend(length - MIN_RUN);
    start += length;
    at = start - 1;
  }
}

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
  const memory = PAGE * Math.ceil((bytes + OVERRUN) / PAGE);
  const flags = ['--no-entry', `--initial-memory=${memory}`, '-zstack-size=0', '--strip-all'];
  await run(context, 'wasm-ld', [...flags, path, '-o', decoder]);
  return readFileSync(decoder).toString('base64');
}

/**
 * The files of the module that src/entries/binary.d.ts describes, and of its slim twin, by name.
 * Each piece has a file of its own, so that a bundler can drop it.
 * @param {import('./tools.mjs').Context} context
 * @param {{ base: Buffer, pieces: { name: string, binary: Buffer }[] }} linked
 * @param {Buffer} slimBinary
 */
export async function embedAll(context, { base, pieces }, slimBinary) {
  const exported = (/** @type {object} */ value) => `export default ${JSON.stringify(value)};\n`;
  const [main, slim] = [base, slimBinary].map(pack);
  const packed = pieces.map(({ binary }) => {
    const exports = WebAssembly.Module.exports(new WebAssembly.Module(new Uint8Array(binary)));
    const ops = new Set(exports.flatMap(({ name }) => /^[sdcz]_(.*)/.exec(name)?.[1] ?? []));
    return { ops: [...ops], ...pack(binary) };
  });
  const fileOf = (/** @type {number} */ i) => `lnarray-${pieces[i].name}.base64.js`;
  return {
    ...Object.fromEntries(packed.map((piece, i) => [fileOf(i), exported(piece)])),
    'lnarray.base64.js':
      packed.map((_, i) => `import piece${i} from './${fileOf(i)}';\n`).join('') +
      `export const pieces = [${packed.map((_, i) => `piece${i}`)}];\n` +
      exported({ decoder: await decoderFor(context, [main, ...packed]), ...main }),
    'lnarray.slim.base64.js':
      'export const pieces = [];\n' +
      exported({ decoder: await decoderFor(context, [slim]), ...slim }),
  };
}

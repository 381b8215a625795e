// Running the compilers, and the content-addressed store of what they make.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';

/**
 * @typedef {object} Context
 * @property {string} root The checkout.
 * @property {string} cache
 * @property {string} scratch A private folder on the cache's file system.
 * @property {string} tools The folder of the LLVM programs.
 * @property {string} libraries The library path that they need.
 * @property {string} usr The toolchain's usr/ tree.
 * @property {string} sysroot Emscripten's headers and libraries.
 * @property {string} lapack The unpacked LAPACK source.
 * @property {string} compiler The compiler's version, which is part of every key.
 */

/**
 * @typedef {object} ObjectFile
 * @property {string} path
 * @property {string[]} defines
 * @property {string[]} needs
 */

/** Plain SIMD only, so that the binary loads in every engine. See fma.mjs for the fused kernels. */
export const TARGET_FLAGS = [
  '--target=wasm32-unknown-emscripten',
  '-mcpu=mvp',
  '-msimd128',
  '-msign-ext',
  '-mnontrapping-fptoint',
  '-ffp-contract=off',
  // Loop strength reduction hides constant offsets from the load instructions.
  '-mllvm',
  '-disable-lsr',
];

export const CORES = availableParallelism();

/** @param {string} message */
export function say(message) {
  console.error(`build-wasm: ${message}`);
}

/** @param {...(string | Uint8Array)} parts */
export function keyOf(...parts) {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex').slice(0, 32);
}

/**
 * Runs one of the LLVM programs and returns what it printed.
 * @param {Pick<Context, 'tools' | 'libraries'>} context
 * @param {string} tool
 * @param {string[]} args
 * @param {string} [cwd]
 * @returns {Promise<string>}
 */
export function run(context, tool, args, cwd) {
  const env = { ...process.env, LD_LIBRARY_PATH: context.libraries };
  return new Promise((resolve, reject) => {
    const options = { cwd, env, maxBuffer: 2 ** 26 };
    execFile(join(context.tools, tool), args, options, (error, stdout, stderr) =>
      error ? reject(new Error(`${tool} failed:\n${stderr || error.message}`)) : resolve(stdout),
    );
  });
}

/**
 * Does `work` on each item, one to a core.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => Promise<unknown>} work
 */
export async function inParallel(items, work) {
  const queue = items.values();
  const worker = async () => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: CORES }, worker));
}

/**
 * Moves a finished file into the cache, where it appears whole or not at all.
 * @param {string} from
 * @param {string} to
 */
export function publish(from, to) {
  mkdirSync(dirname(to), { recursive: true });
  renameSync(from, to);
}

/**
 * @typedef {object} Compilation
 * @property {string} key Covers all that the object depends on.
 * @property {(output: string) => Promise<unknown>} compile
 */

/**
 * @param {Context} context
 * @param {string} key
 */
const objectPath = (context, key) => join(context.cache, 'objects', `${key}.o`);

/**
 * @param {Context} context
 * @param {string} key
 */
export const isCompiled = (context, key) => existsSync(`${objectPath(context, key)}.json`);

/**
 * Compiles those objects that the cache lacks, and returns them all with their symbols.
 * @param {Context} context
 * @param {Compilation[]} compilations
 * @returns {Promise<ObjectFile[]>}
 */
export async function objectsOf(context, compilations) {
  const missing = compilations.filter(({ key }) => !isCompiled(context, key));
  await inParallel(missing, ({ key, compile }) => compile(join(context.scratch, key)));
  if (missing.length > 0) {
    const names = missing.map(({ key }) => key);
    const table = await run(context, 'llvm-nm', ['-A', '-P', '-g', ...names], context.scratch);
    const rows = table.split('\n').map((line) => line.split(/:? /));
    for (const key of names) {
      const own = rows.filter(([file]) => file === key);
      const defines = own.filter((row) => row[2] !== 'U').map((row) => row[1]);
      const needs = own.filter((row) => row[2] === 'U').map((row) => row[1]);
      const made = join(context.scratch, key);
      writeFileSync(`${made}.json`, JSON.stringify({ defines, needs }));
      publish(made, objectPath(context, key));
      publish(`${made}.json`, `${objectPath(context, key)}.json`);
    }
  }
  return compilations.map(({ key }) => {
    const path = objectPath(context, key);
    return { path, ...JSON.parse(readFileSync(`${path}.json`, 'utf8')) };
  });
}

/**
 * Reads a list of routines. `#` starts a comment, and `?` stands for each of s, d, c and z.
 * @param {string} path
 */
export function readRoutines(path) {
  const names = readFileSync(path, 'utf8').replace(/#.*/g, '').split(/\s+/).filter(Boolean);
  return names.flatMap((name) =>
    name.includes('?') ? [...'sdcz'].map((prefix) => name.replace('?', prefix)) : name,
  );
}

// Makes dist/ from src/ and from the binary that scripts/build-wasm.sh left in build/.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { build, transform } from 'esbuild';
import { asyncExports, asyncModules, asyncNames, writeAsyncTypes } from './async.mjs';
import { exportsWithPieces, IN_EVERY_ENTRY, usersOfPieces } from './modules.mjs';
import { writeSlimTypes } from './slim-types.mjs';

/** The source of each entry point, by its path in dist/. */
const ENTRIES = {
  index: 'src/entries/index.ts',
  core: 'src/entries/core.ts',
  async: 'src/entries/async.ts',
  node: 'src/entries/node.ts',
  workerd: 'src/entries/workerd.ts',
  'testing/index': 'src/testing/index.ts',
};
const { version, license } = JSON.parse(readFileSync('package.json', 'utf8'));

/**
 * @param {string} file The embedded binary, in build/.
 * @returns {import('esbuild').Plugin}
 */
const binary = (file) => ({
  name: 'binary',
  setup({ onResolve }) {
    onResolve({ filter: /^lnarray:binary$/ }, () => ({ path: resolve('build', file) }));
    onResolve({ filter: /^lnarray:module$/ }, () => ({ path: '../lnarray.wasm', external: true }));
  },
});

/** @type {import('esbuild').Plugin} */
const slimEdition = {
  name: 'slim-edition',
  setup({ onLoad }) {
    onLoad({ filter: /strided.edition\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace('boolean = false', 'boolean = true'),
      loader: 'ts',
    }));
  },
};

/**
 * fflate fills its tables as it loads. This defers that to the first use of an archive, which also
 * lets a bundler drop fflate from a program that uses none.
 * @type {import('esbuild').Plugin}
 */
const lazyFflate = {
  name: 'lazy-fflate',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^fflate\/browser$/ }, ({ path }) => ({ path, namespace: 'lazy' }));
    onLoad({ filter: /./, namespace: 'lazy' }, async ({ path }) => {
      const { outputFiles } = await build({
        stdin: { contents: `export { Inflate, zipSync } from '${path}';`, resolveDir: '.' },
        bundle: true,
        globalName: 'fflate',
        write: false,
      });
      const contents = `
        let loaded;
        function load() { ${outputFiles[0].text}; return fflate; }
        export function Inflate(...args) { return new (loaded ??= load()).Inflate(...args); }
        export function zipSync(...args) { return (loaded ??= load()).zipSync(...args); }`;
      return { contents };
    });
  },
};

const users = await usersOfPieces();
const offloaded = await asyncNames();
/** What is added to the end of some sources. */
const ENDINGS = {
  [resolve(ENTRIES.async)]: asyncExports(offloaded),
  [resolve('src/entries/api.ts')]: exportsWithPieces(
    users.filter(({ name }) => IN_EVERY_ENTRY.includes(name)),
  ),
  [resolve(ENTRIES.index)]: exportsWithPieces(
    users.filter(({ name }) => !IN_EVERY_ENTRY.includes(name)),
  ),
};

/**
 * Makes every entry point reach the whole API, which then lands in one chunk. Node takes a tenth
 * longer to load it as several. A user's bundler still drops what is not used.
 * @type {import('esbuild').Plugin}
 */
const oneChunk = {
  name: 'one-chunk',
  setup({ onResolve, onLoad }) {
    const entries = Object.values(ENTRIES).map((path) => resolve(path));
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const lead = entries.includes(path) ? "import 'lnarray:api';\n" : '';
      return {
        contents: lead + readFileSync(path, 'utf8') + (ENDINGS[path] ?? ''),
        loader: 'ts',
      };
    });
    onLoad({ filter: /lnarray\.base64\.js$/ }, ({ path }) => ({
      contents: `export const modules = [];\n${/^export default.*/m.exec(readFileSync(path, 'utf8'))}`,
    }));
    onResolve({ filter: /^lnarray:api$/ }, () => ({ path: resolve('src/entries/api.ts') }));
    // A path from a plugin counts as having side effects, so the import is followed.
    onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path).replace(/js$/, 'ts'),
    }));
  },
};

/**
 * esbuild fills a namespace, such as `random`, in a statement that no bundler may remove. This makes
 * it an expression that goes, with all that it names, if it is not used.
 * @param {string} code
 */
function withPureNamespaces(code) {
  return code.replace(
    /^var (\w+) = \{\};\n__export\(\1, \{$.*?^\}\);$/gms,
    'var $1 = /* @__PURE__ */ (() => {\n$&\nreturn $1;\n})();',
  );
}

/**
 * esbuild calls a class that refers to itself `_Name`, which users would see in errors and debuggers.
 * Its `keepNames` option would stop bundlers from dropping anything.
 * @param {string} code
 */
function withClassNames(code) {
  const names = [...code.matchAll(/^var (\w+) = class _\1\b/gm)].map((match) => match[1]);
  return code.replace(/\b_(\w+)/g, (word, name) => (names.includes(name) ? name : word));
}

/**
 * esbuild leaves other characters in regular expressions and comments. A page that names no charset
 * would misread them, and with even one an engine takes longer to load the file.
 * @param {string} code
 */
function inAscii(code) {
  const hex = (/** @type {string} */ unit) => unit.charCodeAt(0).toString(16).padStart(4, '0');
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${hex(unit)}`);
}

/** @type {import('esbuild').BuildOptions} */
const COMMON = {
  bundle: true,
  target: 'es2022',
  external: ['node:*'],
};
const WHOLE = [binary('lnarray.base64.js'), lazyFflate];
const SLIM = {
  entryPoints: ['src/entries/slim.ts'],
  plugins: [binary('lnarray.slim.base64.js'), slimEdition],
};

/**
 * @param {string} path
 * @param {string} text
 */
function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

async function declarations() {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });
  for (const name of ['index', 'core', 'node']) {
    write(`dist/esm/${name}.d.ts`, `export * from './entries/${name}.js';\n`);
  }
  writeSlimTypes('dist/esm');
  await writeAsyncTypes('dist/esm', offloaded);
  cpSync('dist/esm', 'dist/cjs', { recursive: true });
  write('dist/cjs/package.json', '{ "type": "commonjs" }\n');
}

/**
 * Entry points that are built together share chunks, and so their classes and the compiled module.
 * @param {import('esbuild').BuildOptions} options
 */
async function modules(options) {
  const { outputFiles } = await build({
    ...COMMON,
    ...options,
    format: 'esm',
    outdir: 'dist/esm',
    write: false,
  });
  for (const { path, text: given } of outputFiles) {
    const text = inAscii(given);
    const name = relative('dist/esm', path);
    write(path, withPureNamespaces(withClassNames(text)));
    if (name === 'workerd.js') continue;
    // esbuild splits only ES modules, so each CommonJS file is a translation of one.
    const { code } = await transform(text, { format: 'cjs', platform: 'node' });
    write(`dist/cjs/${name}`, `'use strict';\n${withClassNames(code)}`);
  }
}

/** @param {import('esbuild').BuildOptions} options */
async function scriptTag(options) {
  const { outputFiles } = await build({
    ...COMMON,
    ...options,
    format: 'iife',
    globalName: 'lnarray',
    minify: true,
    banner: { js: `/*! lnarray ${version} | ${license} | see lnarray.notices.txt */` },
    write: false,
  });
  for (const { path, text } of outputFiles) write(path, inAscii(text));
}

function notices() {
  const fflate = readFileSync('node_modules/fflate/LICENSE', 'utf8');
  const linked = readFileSync('build/lnarray.notices.txt', 'utf8');
  write('dist/lnarray.notices.txt', `${linked}\n\nfflate\n======\n\n${fflate}`);
}

rmSync('dist', { recursive: true, force: true });
await declarations();
await Promise.all([
  modules({ entryPoints: ENTRIES, splitting: true, plugins: [...WHOLE, asyncModules, oneChunk] }),
  modules(SLIM),
  scriptTag({ entryPoints: [ENTRIES.index], plugins: WHOLE, outfile: 'dist/lnarray.min.js' }),
  scriptTag({ ...SLIM, outfile: 'dist/lnarray.slim.min.js' }),
]);
// In workerd its functions only say that there are no workers, and must not bring a second binary.
write(
  'dist/esm/async-workerd.js',
  readFileSync('dist/esm/async.js', 'utf8').replace('"./index.js"', '"./workerd.js"'),
);
writeFileSync('dist/lnarray.wasm', readFileSync('build/lnarray.wasm'));
notices();
console.error('build: wrote dist/');

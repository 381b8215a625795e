// Bundles the JavaScript of the package with Rolldown: ES modules, CommonJS and the script tags.
import { readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { build } from 'rolldown';
import { linalgNamespace, slimLinalgNamespace } from './linalg-namespace.mjs';

/** @typedef {import('rolldown').Plugin} Plugin */
/** @typedef {import('rolldown').OutputOptions} OutputOptions */

/** The source of each entry point, by its path in dist/esm/ and dist/cjs/. */
const ENTRIES = {
  index: 'src/entries/index.ts',
  core: 'src/entries/core.ts',
  async: 'src/entries/async.ts',
  node: 'src/entries/node.ts',
  'testing/index': 'src/testing/index.ts',
};

/** `lnarray/async` for workerd is the same source under another id, which imports workerd's entry. */
const ASYNC_FOR_WORKERD = `${resolve(ENTRIES.async)}?workerd`;
const WORKERD_ENTRIES = { workerd: 'src/entries/workerd.ts', 'async-workerd': ASYNC_FOR_WORKERD };

/** The functions and classes of fflate that src/io/ imports. */
const FFLATE = { functions: ['zipSync'], classes: ['Inflate'] };

const { version, license } = JSON.parse(readFileSync('package.json', 'utf8'));

/**
 * Provides the modules that src/entries/virtual.d.ts declares.
 * @param {string} stem What the embedded binary's files in build/ start with.
 * @returns {Plugin}
 */
const virtualModules = (stem) => ({
  name: 'virtual-modules',
  resolveId(id, importer) {
    if (id === 'lnarray:binary') return resolve(`build/${stem}.base64.js`);
    if (id.startsWith('lnarray:modules/'))
      return resolve(`build/${stem}-${id.split('/')[1]}.base64.js`);
    if (id === 'lnarray:wasm') return { id: '../lnarray.wasm', external: true };
    // The binary stays in that entry's own file, which package.json lists as having side effects.
    if (id === 'lnarray:index') {
      return { id: importer === ASYNC_FOR_WORKERD ? './workerd.js' : './index.js', external: true };
    }
    return id === 'lnarray:runner' || id === ASYNC_FOR_WORKERD ? id : null;
  },
  async load(id) {
    if (id === ASYNC_FOR_WORKERD)
      return { code: readFileSync(ENTRIES.async, 'utf8'), moduleType: 'ts' };
    if (id !== 'lnarray:runner') return null;
    const { output } = await build({
      ...optionsOf('lnarray'),
      input: 'src/async/runner.ts',
      write: false,
      output: { format: 'iife', minify: true, comments: false },
    });
    return { code: output[0].code, moduleType: 'text' };
  },
});

/**
 * fflate fills its tables as it loads. This defers that to its first use, which also lets a user's
 * bundler drop fflate from a program that reads no archive.
 * @type {Plugin}
 */
const lazyFflate = {
  name: 'lazy-fflate',
  resolveId: (id) => (id === 'fflate/browser' ? 'lazy:fflate' : null),
  async load(id) {
    if (id !== 'lazy:fflate') return null;
    const { functions, classes } = FFLATE;
    const entry = `export { ${[...functions, ...classes]} } from 'fflate/browser';`;
    const { output } = await build({
      input: 'entry',
      plugins: [
        {
          name: 'entry',
          resolveId: (name) => (name === 'entry' ? name : null),
          load: (name) => (name === 'entry' ? entry : null),
        },
      ],
      write: false,
      output: { format: 'iife', name: 'fflate', comments: false },
    });
    const forward = (/** @type {string} */ name) =>
      `export function ${name}(...args) {
        return ${classes.includes(name) ? 'new' : ''} (loaded ??= load()).${name}(...args);
      }`;
    return `let loaded;
      function load() { ${output[0].code}; return fflate; }
      ${[...functions, ...classes].map(forward).join('\n')}`;
  },
};

/**
 * Escapes every character past ASCII. A page that names no charset would misread them, and with even
 * one an engine takes longer to load the file. Rolldown has no option for this.
 * @type {Plugin}
 */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, bundle) {
    const escape = (/** @type {string} */ unit) =>
      `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(bundle)) {
      if (file.type === 'chunk') file.code = file.code.replace(/[\u0080-\uffff]/g, escape);
    }
  },
};

/**
 * @param {'lnarray' | 'lnarray.slim'} edition
 * @returns {import('rolldown').InputOptions}
 */
function optionsOf(edition) {
  return {
    platform: 'neutral',
    external: [/^node:/],
    transform: { target: 'es2022', define: { LNARRAY_SLIM: String(edition !== 'lnarray') } },
    plugins: [virtualModules(edition), lazyFflate, asciiOnly],
    experimental: { attachDebugInfo: 'none' },
    checks: { pluginTimings: false },
    onLog(level, log, print) {
      print(level === 'warn' ? 'error' : level, log);
    },
  };
}

/**
 * Whether a file belongs in shared.js, which holds the whole API for every entry point. Node.js takes
 * a tenth longer to load that as several files. A user's bundler still drops what is not used.
 * @param {string} id
 */
function isShared(id) {
  const path = relative('src', id).replaceAll(sep, '/');
  if (path.startsWith('entries/'))
    return ['entries/api.ts', 'entries/generated/core.ts'].includes(path);
  return id.endsWith('.ts') && !/^(async|testing|io\/node)\//.test(path);
}

/**
 * Whether a file belongs in slim-shared.js: all but the two entry points, and the base binary.
 * @param {string} id
 */
const isSlimShared = (id) => !/slim(-linalg)?\.(ts|base64\.js)$/.test(id);

/** @type {(format: 'esm' | 'cjs') => OutputOptions} */
const asModules = (format) => ({
  format,
  dir: `dist/${format}`,
  chunkFileNames: '[name].js',
  comments: { jsdoc: false, legal: false },
  minifyInternalExports: false,
  esModule: true,
  strict: format === 'cjs',
  generatedCode: { symbols: false },
});

/** @type {(file: string) => OutputOptions} */
const asScriptTag = (file) => ({
  format: 'iife',
  file,
  name: 'lnarray',
  minify: true,
  comments: false,
  esModule: true,
  strict: true,
  generatedCode: { symbols: false },
  postBanner: `/*! lnarray ${version} | ${license} | see lnarray.notices.txt */`,
});

export async function writeScripts() {
  const [full, slim] = [optionsOf('lnarray'), optionsOf('lnarray.slim')];
  const codeSplitting = { groups: [{ name: 'shared', test: isShared }] };
  const slimEntry = 'src/entries/slim.ts';
  await build([
    {
      ...full,
      plugins: [linalgNamespace, full.plugins],
      input: { ...ENTRIES, ...WORKERD_ENTRIES },
      output: { ...asModules('esm'), codeSplitting },
    },
    { ...full, input: ENTRIES, output: { ...asModules('cjs'), codeSplitting } },
    { ...full, input: ENTRIES.index, output: asScriptTag('dist/lnarray.min.js') },
    {
      ...slim,
      plugins: [slimLinalgNamespace, slim.plugins],
      input: { slim: slimEntry, 'slim-linalg': 'src/entries/generated/slim-linalg.ts' },
      output: {
        ...asModules('esm'),
        codeSplitting: { groups: [{ name: 'slim-shared', test: isSlimShared }] },
      },
    },
    { ...slim, input: slimEntry, output: asModules('cjs') },
    {
      ...slim,
      input: 'src/entries/slim-script.ts',
      output: asScriptTag('dist/lnarray.slim.min.js'),
    },
  ]);
}

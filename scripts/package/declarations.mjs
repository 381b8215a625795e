// Writes the declarations of the package: tsc emits one for each source, and Rollup bundles them.
import { execFile } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { writeAsyncTypes } from './async-types.mjs';
import { narrowToSlim } from './slim-types.mjs';

/** The `outDir` of tsconfig.build.json, and its copy for `lnarray/slim`. */
const FULL = 'build/types';
const SLIM = 'build/types-slim';

/**
 * fast-check is an optional peer. A directive above its import lets those who lack it compile the rest
 * of `lnarray/testing`.
 * @type {import('rollup').Plugin}
 */
const optionalPeer = {
  name: 'optional-peer',
  generateBundle(_options, bundle) {
    const file = /** @type {import('rollup').OutputChunk} */ (bundle['testing/index.d.ts']);
    const marked = file.code.replace(/^import .* from 'fast-check';$/m, '// @ts-ignore\n$&');
    if (marked === file.code) this.error('lnarray/testing has no import of fast-check to mark.');
    file.code = marked;
  },
};

/**
 * @param {Record<string, string>} input The declarations of each entry point, by its path in dist/.
 * @param {import('rollup').Plugin[]} plugins
 */
async function bundle(input, ...plugins) {
  const bundled = await rollup({
    input,
    external: ['fast-check'],
    plugins: [dts(), ...plugins],
    onwarn({ message }) {
      // Helper types, such as `Promote`, are private on purpose: an export is a promise.
      if (!message.includes('private shared type exports')) throw new Error(message);
    },
  });
  for (const dir of ['dist/esm', 'dist/cjs']) {
    await bundled.write({
      dir,
      entryFileNames: '[name].d.ts',
      chunkFileNames: ({ name }) => `types/${name.split('.')[0]}.d.ts`,
      minifyInternalExports: false,
      hoistTransitiveImports: false,
    });
  }
}

export async function writeDeclarations() {
  for (const folder of [FULL, SLIM]) rmSync(folder, { recursive: true, force: true });
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'];
  await promisify(execFile)(process.execPath, tsc).catch(({ stdout }) => {
    throw new Error(`tsc failed:\n${stdout}`);
  });
  cpSync(FULL, SLIM, { recursive: true });
  narrowToSlim(SLIM);
  // `lnarray` and `lnarray/core` differ only in their binary.
  const api = `${FULL}/entries/api.d.ts`;
  const entries = {
    index: api,
    core: api,
    async: writeAsyncTypes(FULL),
    node: `${FULL}/entries/node.d.ts`,
    'testing/index': `${FULL}/testing/index.d.ts`,
  };
  await bundle(entries, optionalPeer);
  await bundle({ slim: `${SLIM}/entries/slim.d.ts` });
}

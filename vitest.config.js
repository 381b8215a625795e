// The test projects. Within them, 'lnarray' is src/.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** The folders of test/ that judge the built package, need more than Node.js, or take long. */
const SUITES = ['compat', 'numpy', 'package', 'browser', 'runtimes', 'site', 'arm'];

/** The files that take too long for `npm test`. They run when LNARRAY_FULL is set. */
const FULL_ONLY = [
  'test/accuracy/isolated.test.ts',
  'test/compat/types.test.ts',
  'test/io/limits.test.ts',
  'test/random/choice-long.test.ts',
  'test/wasm/threads/bits.test.ts',
  'test/wasm/unpack.test.ts',
];

/** The calls that change the state of the library or of its modules for the tests that follow. */
const CHANGES_STATE =
  /\b(init|setNumThreads|withFailures|vi\.(mock|doMock|resetModules|stub\w+))\(/;

/**
 * Unit tests share their processes, so that the sources are loaded and compiled once. These files
 * would disturb the others, and each gets a process of its own.
 */
const STATEFUL = readdirSync(path('test'), { recursive: true })
  .map((name) => `test/${name}`)
  .filter((file) => file.endsWith('.test.ts') && !file.includes('node_modules'))
  .filter(
    (file) =>
      /^test\/(async|wasm)\//.test(file) || CHANGES_STATE.test(readFileSync(path(file), 'utf8')),
  );

const NOT_UNIT = ['test/docs.test.ts', `test/{${SUITES}}/**`];
const LEFT_OUT = ['**/node_modules/**', ...(process.env.LNARRAY_FULL ? [] : FULL_ONLY)];

const project = (name, include, { exclude = [], isolate = true } = {}) => ({
  extends: true,
  test: { name, include, exclude: [...LEFT_OUT, ...exclude], isolate },
});

export default defineConfig({
  resolve: {
    alias: [
      { find: 'lnarray:binary', replacement: path('build/lnarray.base64.js') },
      { find: /^lnarray:modules\/(.*)$/, replacement: path('build/lnarray-$1.base64.js') },
      { find: /^lnarray$/, replacement: path('src/entries/index.ts') },
      { find: /^lnarray\/(core|node)$/, replacement: path('src/entries/$1.ts') },
      { find: /^lnarray\/testing$/, replacement: path('src/testing/index.ts') },
    ],
  },
  test: {
    // By default one core stays idle, which on a small machine doubles the time.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 300_000,
    setupFiles: ['test/support/binary.ts'],
    server: { deps: { external: [/\.base64\.js/, /dist\/esm\//] } },
    projects: [
      project('unit', ['test/**/*.test.ts'], {
        exclude: [...NOT_UNIT, ...STATEFUL],
        isolate: false,
      }),
      project('unit-stateful', STATEFUL, { exclude: NOT_UNIT }),
      project('docs', ['test/docs.test.ts']),
      ...SUITES.map((name) => project(name, [`test/${name}/**/*.test.ts`])),
    ],
  },
});

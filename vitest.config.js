// The test projects. Within them, 'lnarray' is src/.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** The folders of test/ that judge the built package, need more than Node.js, or take long. */
const SUITES = ['compat', 'numpy', 'package', 'browser', 'runtimes', 'site'];

const project = (name, include, exclude = []) => ({
  extends: true,
  test: { name, include: [include], exclude: ['**/node_modules/**', ...exclude] },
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
      project('unit', 'test/**/*.test.ts', ['test/docs.test.ts', `test/{${SUITES}}/**`]),
      project('docs', 'test/docs.test.ts'),
      ...SUITES.map((name) => project(name, `test/${name}/**/*.test.ts`)),
    ],
  },
});

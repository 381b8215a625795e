import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: 'lnarray:binary', replacement: path('build/lnarray.base64.js') },
      { find: /^lnarray$/, replacement: path('src/index.ts') },
      { find: /^lnarray\/(core|node)$/, replacement: path('src/$1.ts') },
      { find: /^lnarray\/testing$/, replacement: path('src/testing/index.ts') },
    ],
  },
  test: {
    testTimeout: 120_000,
    setupFiles: ['test/support/binary.ts'],
    server: { deps: { external: [/lnarray\.base64\.js/] } },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/numpy/**'] },
      },
      { extends: true, test: { name: 'numpy', include: ['test/numpy/**/*.test.ts'] } },
    ],
  },
});

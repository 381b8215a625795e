// The linter's rules, among them the order of the layers.
import { relative, sep } from 'node:path';
import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The layers of src/, from the top. Each imports only from itself and those after it. */
const LAYERS = [
  ['entries'],
  ['async'],
  ['linalg', 'io', 'random', 'interop', 'testing', 'lapack'],
  ['array'],
  ['ops'],
  ['broadcast.ts', 'stack'],
  ['bindings.ts', 'wasm'],
  ['strided'],
  ['errors.ts', 'options.ts'],
].map((names) => names.map((name) => `src/${name}`));

const zones = LAYERS.slice(1).map((target, i) => ({
  target,
  from: LAYERS.slice(0, i + 1).flat(),
  message: 'That is in a higher layer: see docs/architecture.md.',
}));

zones.push({
  target: ['src/!(entries|io)/**', 'src/entries/!(node).ts', 'src/io/!(node)/**', 'src/io/*.ts'],
  from: 'src/io/node',
  message: 'Only lnarray/node may reach the modules of Node.',
});

/** Every source file says in its first line what it is for, and lies in one of the layers. */
const place = {
  create: (context) => ({
    Program(node) {
      const report = (message) => context.report({ node, loc: { line: 1, column: 0 }, message });
      if (!context.sourceCode.text.startsWith('// ')) report('Open with what the file is for.');
      const path = relative(import.meta.dirname, context.filename).split(sep);
      if (!LAYERS.flat().includes(`src/${path[1]}`)) report('This file is in none of the layers.');
    },
  }),
};

export default ts.config(
  { ignores: ['build', 'dist', '**/node_modules', 'test/compat/releases'] },
  { ignores: ['site/pages', 'site/.vitepress/.temp', 'site/.vitepress/cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX, lnarray: { rules: { place } } },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones, basePath: import.meta.dirname }],
      'import-x/order': ['error', { alphabetize: { order: 'asc' } }],
      'lnarray/place': 'error',
      'import-x/no-nodejs-modules': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // `arguments` lets a function refuse extra ones without a place for them in its type.
      'prefer-rest-params': 'off',
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  { files: ['src/io/node/{files,replace}.ts'], rules: { 'import-x/no-nodejs-modules': 'off' } },
);

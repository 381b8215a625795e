import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import ts from 'typescript-eslint';

export default ts.config(
  { ignores: ['build', 'dist', '**/node_modules'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-nodejs-modules': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // `arguments` lets a function refuse extra ones without a place for them in its type.
      'prefer-rest-params': 'off',
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  { files: ['src/entries/node.ts'], rules: { 'import-x/no-nodejs-modules': 'off' } },
);

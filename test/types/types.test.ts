// Compiles the other files of this folder, which state the types that a user gets.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const ts = createRequire(import.meta.url)('typescript');
const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const names = readdirSync(pathOf('.')).filter((name) => !name.endsWith('.test.ts'));

const options = {
  strict: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
};
const host = ts.createCompilerHost(options);
const program = ts.createProgram(names.map(pathOf), options, host);

test.each(names)('the types that %s states hold', (name) => {
  const file = program.getSourceFile(pathOf(name));
  const problems = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  expect(ts.formatDiagnostics(problems, host)).toBe('');
});

test('an editor shows the types that hovers.ts states', () => {
  const file = program.getSourceFile(pathOf('hovers.ts'));
  const checker = program.getTypeChecker();
  const shown = file.statements
    .filter(ts.isVariableStatement)
    .map(({ declarationList }) => declarationList.declarations[0].name)
    .map((name) => checker.typeToString(checker.getTypeAtLocation(name)));
  expect(shown).toEqual(file.text.match(/(?<=; \/\/ ).*/g));
});

import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

test.each(['types.ts', 'function-types.ts'])('results are typed by dtype: %s', (name) => {
  const program = ts.createProgram([fileURLToPath(new URL(name, import.meta.url))], {
    strict: true,
    noUncheckedIndexedAccess: name !== 'types.ts',
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  });
  const source = program.getSourceFile(program.getRootFileNames()[0]);
  const problems = program.getSemanticDiagnostics(source).map(({ start, messageText }) => {
    const { line } = source.getLineAndCharacterOfPosition(start);
    return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
  expect(problems).toEqual([]);
});

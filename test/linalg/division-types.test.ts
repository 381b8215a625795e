import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

test('divisions are typed by dtype, and undefined pairings do not compile', () => {
  const file = fileURLToPath(new URL('division-types.ts', import.meta.url));
  const options = { strict: true, types: [], module: ts.ModuleKind.NodeNext };
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram([file], options, host);
  const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(ts.formatDiagnostics(diagnostics, host)).toBe('');
});

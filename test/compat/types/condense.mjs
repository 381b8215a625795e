// Condenses the declarations of a built package into one file, of what its entry points reach.
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { resolveTarget } from '../entries.mjs';
import { compile, exportsOf, resolveAlias } from './program.mjs';

const isLink = (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node);

/** The statements below `dist` that the exports of some files need, and the imports that they use. */
function reachable(checker, entries, dist) {
  const kept = new Set();
  function keep(symbol) {
    for (const declaration of symbol.declarations ?? []) {
      if (!declaration.getSourceFile().fileName.startsWith(dist)) continue;
      const statement = ts.findAncestor(declaration, ({ parent }) => parent && !parent.parent);
      if (isLink(statement ?? declaration)) kept.add(declaration);
      if (!statement || kept.has(statement)) continue;
      kept.add(statement);
      if (!isLink(statement)) visit(statement);
    }
  }
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) [symbol, resolveAlias(checker, symbol)].forEach(keep);
    ts.forEachChild(node, visit);
  }
  for (const file of entries) exportsOf(checker, checker.getSymbolAtLocation(file)).forEach(keep);
  return kept;
}

/** A statement on one line, or a line a member, with no comments and no unused imports. */
function print(statement, kept) {
  const text = ts
    .createPrinter({ removeComments: true })
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?declare /, '$1');
  const names = statement.importClause?.namedBindings?.elements?.filter((name) => kept.has(name));
  if (names) return text.replace(/\{.*\}/s, `{ ${names.map((n) => n.getText()).join(', ')} }`);
  return statement.members ? text.replaceAll('    ', '  ') : text.replace(/\n\s*/g, ' ');
}

/** Each file becomes a module 'release/dist/...', and each entry point 'release/lnarray...'. */
export function condense(root, { name, exports }) {
  const entries = Object.entries(exports)
    .map(([path, target]) => [name + path.slice(1), resolveTarget(target, ['types', 'import'])])
    .filter(([specifier]) => !specifier.includes('.'))
    .map(([specifier, file]) => [specifier, join(root, file.replace(/\.js$/, '.d.ts'))]);
  const paths = entries.map(([, path]) => path);
  const { program, checker } = compile({}, paths);
  const dist = join(root, 'dist/');
  const kept = reachable(checker, paths.map(program.getSourceFile), dist);

  const moduleOf = (path) => `release/${relative(root, path).replace(/\.(d\.ts|js)$/, '')}`;
  const declare = (module, lines) => `declare module "${module}" {\n${lines.join('\n')}\n}\n`;
  const files = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(dist));
  const modules = files.flatMap(({ fileName, statements }) => {
    const lines = statements
      .filter((statement) => kept.has(statement) || ts.isExportDeclaration(statement))
      .map((statement) => print(statement, kept))
      .map((line) =>
        line.replace(
          /['"](\.\.?\/.+?)['"]/g,
          (_, to) => `"${moduleOf(join(dirname(fileName), to))}"`,
        ),
      );
    return lines.some((line) => line !== 'export {};') ? [declare(moduleOf(fileName), lines)] : [];
  });
  return [
    '// The public types of one release, as record.mjs wrote them.\n',
    ...entries.map(([to, path]) =>
      declare(`release/${to}`, [`export * from "${moduleOf(path)}";`]),
    ),
    ...modules,
  ].join('');
}

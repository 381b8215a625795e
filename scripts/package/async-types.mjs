// Derives the types of `lnarray/async` from those of src/linalg/.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

/** @param {string} path */
const parse = (path) =>
  ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true);

/**
 * A declaration that returns a promise, and whose options include `AsyncOptions`. One that has no
 * options gains them, which after a rest parameter takes a second overload.
 * @param {ts.FunctionDeclaration} node
 */
function promised(node) {
  let hasOptions = false;
  /** @type {(part: ts.Node) => string} */
  const widened = (part) => {
    if (ts.isTypeReferenceNode(part) && part.typeName.getText().endsWith('Options')) {
      hasOptions = true;
      return `(${part.getText()} & AsyncOptions)`;
    }
    let [text, at] = ['', part.getStart()];
    const source = part.getSourceFile().text;
    part.forEachChild((child) => {
      text += source.slice(at, child.getStart()) + widened(child);
      at = child.end;
    });
    return text + source.slice(at, part.end);
  };
  const generics = node.typeParameters ? `<${node.typeParameters.map(widened).join(', ')}>` : '';
  const list = node.parameters.map(widened);
  const comment = node.getFullText().slice(0, node.getLeadingTriviaWidth());
  const declare = (/** @type {string[]} */ parameters) =>
    `${comment}export declare function ${node.name?.text}${generics}(${parameters.join(', ')}): ` +
    `Promise<${node.type?.getText()}>;`;
  const last = node.parameters.at(-1);
  const [name, type, others] = [last?.name.getText(), last?.type?.getText(), list.slice(0, -1)];
  if (hasOptions) return declare(list);
  if (name === 'options') {
    return declare([
      ...others,
      `options${last?.questionToken ? '?' : ''}: (${type}) & AsyncOptions`,
    ]);
  }
  if (!last?.dotDotDotToken) return declare([...list, 'options?: AsyncOptions']);
  return declare(list) + declare([...others, `...${name}: [...${type}, options: AsyncOptions]`]);
}

/**
 * No mapped type can keep a function's overloads and type parameters, so the declarations of
 * src/linalg/ are copied, with each function rewritten. Returns the path of the entry's declarations.
 * @param {string} folder The declarations of src/.
 */
export function writeAsyncTypes(folder) {
  const copy = join(folder, 'linalg-async');
  cpSync(join(folder, 'linalg'), copy, { recursive: true });
  const rewritten = new Set();
  for (const name of readdirSync(copy, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue;
    const path = join(copy, name);
    const statements = parse(path).statements.map((node) => {
      if (
        ts.isExportDeclaration(node) &&
        node.exportClause?.kind === ts.SyntaxKind.NamespaceExport
      ) {
        rewritten.add(node.exportClause.name.text);
      }
      if (!ts.isFunctionDeclaration(node)) return node.getFullText();
      rewritten.add(node.name?.text);
      return promised(node);
    });
    const from = relative(dirname(path), join(folder, 'async/call.js')).replaceAll('\\', '/');
    writeFileSync(path, `import type { AsyncOptions } from '${from}';\n${statements.join('')}\n`);
  }

  const names = parse('src/entries/async.ts')
    .statements.filter(ts.isVariableStatement)
    .map(({ declarationList }) => declarationList.declarations[0].name.getText());
  const missed = names.filter((name) => !rewritten.has(name));
  if (missed.length > 0) {
    throw new Error(`lnarray/async has no type for ${missed}: declare each with \`function\`.`);
  }
  const entry = join(folder, 'entries/async.d.ts');
  writeFileSync(
    entry,
    "export type { AsyncOptions } from '../async/call.js';\n" +
      `export { ${names.join(', ')} } from '../linalg-async/index.js';\n`,
  );
  return entry;
}

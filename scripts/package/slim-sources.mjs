// Derives the exports of `lnarray/slim` from the whole API, for scripts/generate.mjs.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { SLIM_COMPLEX, slimOperationModules } from '../wasm/link.mjs';

/** Each of these has a complex result, whatever its input. */
const ALWAYS_COMPLEX = ['eig', 'eigvals', 'ordqz', 'roots', 'rsf2csf'];

/** These are real in and out, but hold complex arrays on the way. */
const COMPLEX_INSIDE = [
  ...['sqrtm', 'logm', 'fractionalMatrixPower', 'signm', 'sinm', 'cosm'],
  ...['qz', 'cdf2rdf', 'poly'],
];

const FOLDER = 'src/entries/generated';

/**
 * Whether `lnarray/slim` has a member of the API. Of LAPACK's routines it has those for float64.
 * @param {string} name
 * @param {string} [namespace]
 */
const isInSlim = (name, namespace) =>
  namespace === 'lapack' ? name.startsWith('d') : !ALWAYS_COMPLEX.includes(name);

/** @param {ts.Symbol} symbol */
const fileOf = (symbol) => symbol.declarations?.[0].getSourceFile().fileName;

/**
 * The text of each generated file of `lnarray/slim`, by its path: one for the entry point, and one
 * for each namespace that lacks a member or needs a module.
 * @param {string} root The checkout.
 * @param {import('../generate.mjs').Sources} sources
 * @param {string} notice The comment that marks a generated file.
 */
export function slimSources(root, { exportsOf, typesOf, modulesOf, operationsOf }, notice) {
  const operationModules = slimOperationModules(root);
  /** @type {Record<string, string>} */
  const files = {};

  /** @type {(name: string, symbol: ts.Symbol, namespace?: string) => string[]} */
  function slimModulesOf(name, symbol, namespace) {
    if (namespace === 'lapack') return ['lapack'];
    const operations = operationsOf(symbol).filter((own) => operationModules.includes(own));
    const modules = [...new Set([...modulesOf(symbol), ...operations])].sort();
    if (!COMPLEX_INSIDE.includes(name)) return modules;
    return modules.map((own) => (`${own}_complex` in SLIM_COMPLEX ? `${own}_complex` : own));
  }

  /**
   * Adds the file for what `path` exports, unless that can serve as it is, and says whether it did.
   * @param {string} path
   * @param {string} [namespace]
   */
  function addFile(path, namespace) {
    const from = `'${relative(join(root, FOLDER), path).replaceAll('\\', '/').replace(/ts$/, 'js')}'`;
    const all = exportsOf(path);
    const kept = all.filter(([name]) => isInSlim(name, namespace));
    const [plain, namespaces, tied] = /** @type {string[][]} */ ([[], [], []]);
    const imported = new Set();
    for (const [name, symbol] of kept) {
      const declaration = symbol.declarations?.[0];
      if (declaration && ts.isSourceFile(declaration)) {
        if (!addFile(declaration.fileName, name)) plain.push(name);
        else namespaces.push(`export * as ${name} from './slim-${name}.js';`);
        continue;
      }
      const modules = slimModulesOf(name, symbol, namespace);
      if (modules.length > 0 && symbol.flags & ts.SymbolFlags.Class) {
        throw new Error(`${name} reaches ${modules}, which must be in native/slim.txt.`);
      }
      let value = `api.${name}`;
      if (COMPLEX_INSIDE.includes(name)) {
        value = `/* @__PURE__ */ withComplexInside('${name}', ${value})`;
      }
      if (modules.length > 0) {
        value = `/* @__PURE__ */ withModules(${value}, [${modules.map(variableOf)}])`;
      }
      for (const module of modules) imported.add(module);
      if (value === `api.${name}`) plain.push(name);
      else tied.push(`export const ${name} = ${value};`);
    }
    if (plain.length === all.length) return false;

    // A type is left out along with the functions of its file.
    const isDropped = (/** @type {string | undefined} */ file) =>
      all.some(([, x]) => fileOf(x) === file) && !kept.some(([, x]) => fileOf(x) === file);
    const types = typesOf(path).filter(([, symbol]) => !isDropped(fileOf(symbol)));
    const imports = [
      `import * as api from ${from};`,
      "import { withModules } from '../../wasm/modules.js';",
    ];
    if (tied.some((line) => line.includes('withComplexInside'))) {
      imports.push("import { withComplexInside } from '../../strided/edition.js';");
    }
    const subject = namespace ? `The \`${namespace}\` namespace` : 'The API';
    files[`${FOLDER}/slim${namespace ? `-${namespace}` : ''}.ts`] = [
      `// ${subject} of \`lnarray/slim\`, with each function tied to its modules.`,
      notice.trim(),
      ...[...imported].sort().map((x) => `import ${variableOf(x)} from 'lnarray:modules/${x}';`),
      ...imports.sort((x, y) => (pathOf(x) < pathOf(y) ? -1 : 1)),
      '',
      ...(plain.length > 0 ? [`export { ${plain.sort()} } from ${from};`] : []),
      ...(types.length > 0
        ? [`export type { ${types.map(([x]) => x).sort()} } from ${from};`]
        : []),
      ...namespaces,
      '',
      ...tied,
    ].join('\n');
    return true;
  }

  addFile(join(root, 'src/entries/api.ts'));
  return files;
}

/** @param {string} module */
const variableOf = (module) => `${module.replace(/_(.)/g, (_, x) => x.toUpperCase())}Module`;

/** What an import statement imports from. @param {string} statement */
const pathOf = (statement) => statement.split("'")[1];

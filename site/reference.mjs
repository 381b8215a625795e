// The API reference: TypeDoc's Markdown, one page a topic. An export's folder decides its topic.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { Application } from 'typedoc';
import ts from 'typescript';

/** The title of each folder of src/ that has a page, in the order of the pages. */
const TITLES = {
  'linalg/svd': 'The SVD',
  'linalg/solve': 'Linear systems and least squares',
  'linalg/factor': 'QR, LU and Cholesky',
  'linalg/eigen': 'Eigenproblems',
  'linalg/krylov': 'Truncated SVD and partial eigenproblems',
  'linalg/banded': 'Banded matrices',
  'linalg/matfun': 'Matrix functions',
  'linalg/equations': 'Matrix equations',
  'linalg/products': 'Products',
  'linalg/norms': 'Norms and distances',
  'linalg/special': 'Special matrices',
  array: 'LnArray and lazy inverses',
  'array/create': 'Making arrays',
  'array/math': 'Elementwise functions',
  'array/stats': 'Statistics',
  'array/signal': 'Convolution, interpolation and gradients',
  'array/polynomial': 'Polynomials',
  'array/sort': 'Sorting and searching',
  'array/shape': 'Shapes',
  io: 'Files',
  interop: 'Other libraries',
  wasm: 'Loading and threads',
  '.': 'Errors and types',
};

/** The folder whose page takes the exports of a source: the nearest above it that has a title. */
function topicOf(path) {
  const folder = dirname(path);
  if (folder in TITLES) return folder;
  if (dirname(folder) === 'linalg') throw new Error(`src/${folder} needs a title in TITLES.`);
  return topicOf(folder);
}

const MAIN = 'src/entries/api.ts';
const OTHER_ENTRIES = {
  async: 'src/entries/async.ts',
  node: 'src/entries/node.ts',
  testing: 'src/testing/index.ts',
};

/** The modules that TypeDoc reads. They only re-export. */
const SCRATCH = 'build/reference';

const TYPEDOC = {
  plugin: ['typedoc-plugin-markdown'],
  readme: 'none',
  router: 'module',
  flattenOutputFiles: true,
  disableSources: true,
  excludeInternal: true,
  excludeExternals: true,
  skipErrorChecking: true,
  logLevel: 'Error',
  groupOrder: ['Functions', 'Classes', 'Variables', '*'],
  hidePageHeader: true,
  hideBreadcrumbs: true,
  hidePageTitle: true,
  useCodeBlocks: true,
  expandParameters: true,
  expandObjects: true,
  sanitizeComments: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
};

/** The page of `lnarray/async` shows only its options: its functions are on the other pages. */
const isShown = (page, name) => page.name !== 'entry-async' || name === 'AsyncOptions';

/** Sorts the exports into pages, each with the lines of a module that exports its share. */
function plan() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const program = ts.createProgram([MAIN, ...Object.values(OTHER_ENTRIES)], options);
  const checker = program.getTypeChecker();
  const exportsOf = (file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map((symbol) => ({
      name: symbol.name,
      target: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));
  const specifier = (file) => `'${relative(SCRATCH, file.fileName).replace(/ts$/, 'js')}'`;

  function add(page, file, { name, target }) {
    if (target.flags & ts.SymbolFlags.Value) page.values.push(name);
    else page.types.push(name);
    const isCallable =
      target.flags & ts.SymbolFlags.Variable &&
      checker.getTypeOfSymbol(target).getCallSignatures().length > 0;
    if (!isCallable) return page.lines.push(`export { ${name} } from ${specifier(file)};`);
    // For a constant that holds a function, TypeDoc would show only the name of its type.
    const comment = ts.displayPartsToString(target.getDocumentationComment(checker));
    page.lines.push(
      `import { ${name} as _${name} } from ${specifier(file)};`,
      `/** ${comment}\n@function */ export const ${name} = _${name};`,
    );
  }
  const newPage = (name, title, from) => ({ name, title, from, values: [], types: [], lines: [] });
  function wholePage(file, ...heading) {
    const page = newPage(...heading);
    for (const item of exportsOf(file).filter(({ name }) => isShown(page, name)))
      add(page, file, item);
    return page;
  }

  const pages = Object.entries(TITLES).map(([folder, title]) =>
    newPage(folder === '.' ? 'types' : basename(folder), title, 'lnarray'),
  );
  const main = program.getSourceFile(MAIN);
  for (const item of exportsOf(main)) {
    const [declaration] = item.target.declarations;
    if (ts.isSourceFile(declaration)) {
      const page = wholePage(declaration, item.name, `The ${item.name} namespace`, 'lnarray');
      pages.push({ ...page, values: [item.name] });
    } else {
      const path = relative('src', declaration.getSourceFile().fileName);
      add(pages[Object.keys(TITLES).indexOf(topicOf(path))], main, item);
    }
  }
  for (const [name, path] of Object.entries(OTHER_ENTRIES)) {
    const from = `lnarray/${name}`;
    pages.push(wholePage(program.getSourceFile(path), `entry-${name}`, from, from));
  }
  return pages.filter((page) => page.lines.length > 0);
}

/** A page's title, and the import that it needs. */
function opening({ name, title, from, values }) {
  const names = name === 'entry-async' ? 'svd' : values.slice(0, 3).join(', ');
  const note =
    name === 'entry-async'
      ? 'Each linear algebra function of `lnarray` is here under its own name. It returns a promise ' +
        'of the same result, and also takes the options below. See [the guide](../async.md).\n\n'
      : '';
  return `# API: ${title}\n\n\`\`\`ts\nimport { ${names} } from '${from}';\n\`\`\`\n\n${note}`;
}

/** Drops the tables that only repeat a signature, and the levels that only group its overloads. */
function tidy(text) {
  return text
    .replace(/^#+ (Type )?Parameters\n\n\|[^|\n]*\|( Type \|| Default type \|)?\n(\|.*\n)+\n/gm, '')
    .replace(/^#+ Returns\n\n.+\n(?=\n(#|\*\*\*)|$(?!\n))/gm, '')
    .replace(/^#+ (Call|Get) Signature\n\n/gm, '')
    .replace(/^\*\*\*\n/gm, '');
}

/** Ends each function's section with links to the options and results that its signatures name. */
function withTypeLinks(text, pages) {
  const link = (type) => {
    const page = pages.find(({ types }) => types.includes(type));
    return page ? [`[\`${type}\`](${page.name}.md#${type.toLowerCase()})`] : [];
  };
  return text.replace(/^### \S+\(\)\n(?:(?!#{2,3} ).*\n)*/gm, (section) => {
    const links = [...new Set(section.match(/\w+(Options|Result)\b/g))].flatMap(link);
    return links.length > 0 ? `${section}\nSee ${links.join(', ')}.\n\n` : section;
  });
}

/** Writes the pages into `folder`, and returns the name and title of each. */
export async function writeReference(folder) {
  const pages = plan();
  rmSync(SCRATCH, { recursive: true, force: true });
  mkdirSync(SCRATCH, { recursive: true });
  for (const { name, lines } of pages) writeFileSync(`${SCRATCH}/${name}.ts`, lines.join('\n'));
  const tsconfig = `${SCRATCH}/tsconfig.json`;
  writeFileSync(
    tsconfig,
    JSON.stringify({
      extends: '../../tsconfig.json',
      include: ['*.ts', '../../src/entries/virtual.d.ts'],
    }),
  );

  const app = await Application.bootstrapWithPlugins({
    ...TYPEDOC,
    tsconfig,
    entryPoints: pages.map(({ name }) => `${SCRATCH}/${name}.ts`),
    out: resolve(folder),
  });
  const project = await app.convert();
  if (project) await app.generateOutputs(project);
  if (!project || app.logger.hasErrors()) throw new Error('TypeDoc failed.');

  rmSync(join(folder, 'README.md'));
  for (const page of pages) {
    const path = join(folder, `${page.name}.md`);
    writeFileSync(path, opening(page) + withTypeLinks(tidy(readFileSync(path, 'utf8')), pages));
  }
  return pages.map(({ name, title }) => ({ name, title }));
}

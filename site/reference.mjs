// The API reference: TypeDoc's Markdown, one page a topic. An export's folder decides its topic.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { format } from 'prettier';
import { Application, Converter } from 'typedoc';
import ts from 'typescript';

/**
 * The folders of src/ that have a page, in the order of the pages. Each has its title, and then the
 * exports that open the page, the main one first. The rest follow alphabetically.
 */
const TOPICS = {
  'linalg/svd': ['The SVD', 'svd', 'svdvals', 'matrixRank'],
  'linalg/solve': ['Linear systems and least squares', 'solve', 'lstsq', 'inv', 'pinv'],
  'linalg/factor': ['QR, LU and Cholesky', 'qr', 'lu', 'cholesky', 'det', 'slogdet'],
  'linalg/eigen': ['Eigenproblems', 'eig', 'eigh', 'eigvals', 'eigvalsh', 'schur'],
  'linalg/krylov': ['Truncated SVD and partial eigenproblems', 'svds', 'eigsh'],
  'linalg/banded': ['Banded matrices', 'solveBanded', 'solvehBanded', 'eigBanded'],
  'linalg/matfun': ['Matrix functions', 'expm', 'logm', 'sqrtm', 'matrixPower'],
  'linalg/equations': ['Matrix equations', 'solveSylvester', 'solveContinuousLyapunov'],
  'linalg/products': ['Products', 'matmul', 'dot', 'einsum'],
  'linalg/norms': ['Norms and distances', 'norm', 'cond'],
  'linalg/special': ['Special matrices', 'toeplitz', 'blockDiag', 'vander'],
  array: ['LnArray and lazy inverses', 'LnArray'],
  'array/create': ['Making arrays', 'array', 'zeros', 'ones', 'eye', 'arange', 'linspace'],
  'array/math': ['Elementwise functions', 'add', 'subtract', 'multiply', 'divide'],
  'array/stats': ['Statistics', 'mean', 'sum', 'std', 'cov'],
  'array/signal': ['Convolution, interpolation and gradients', 'convolve', 'interp', 'gradient'],
  'array/polynomial': ['Polynomials', 'polyfit', 'polyval', 'roots'],
  'array/sort': ['Sorting and searching', 'sort', 'argsort', 'searchsorted'],
  'array/shape': ['Shapes', 'reshape', 'transpose', 'concatenate', 'stack'],
  io: ['Files', 'load', 'save', 'loadtxt', 'readTable'],
  interop: ['Other libraries', 'convert'],
  wasm: ['Loading and threads', 'init', 'setNumThreads', 'threadInfo', 'kernelInfo'],
  '.': ['Errors and types', 'LinAlgError', 'ShapeError'],
};

/** The exports that open the page of each namespace, and of each other entry point. */
const LEADING = {
  fft: ['fftfreq'],
  gufuncs: ['solveLu', 'luSolve'],
  lapack: ['dgesdd', 'dgesvd'],
  linalg: ['norm', 'lstsq'],
  random: ['defaultRng'],
  wrappers: ['one'],
  'entry-async': ['AsyncOptions'],
  'entry-node': ['load', 'save', 'readTable'],
  'entry-testing': ['assertAllClose', 'matchers', 'arbitraries'],
};

/** The folder whose page takes the exports of a source: the nearest above it that has a title. */
function topicOf(path) {
  const folder = dirname(path);
  if (folder in TOPICS) return folder;
  if (dirname(folder) === 'linalg') throw new Error(`src/${folder} needs a title in TOPICS.`);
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
    if (!(target.flags & ts.SymbolFlags.Value)) page.types.push(name);
    const isCallable =
      target.flags & ts.SymbolFlags.Variable &&
      checker.getTypeOfSymbol(target).getCallSignatures().length > 0;
    if (!isCallable) return page.lines.push(`export { ${name} } from ${specifier(file)};`);
    // For a constant that holds a function, TypeDoc would show only the name of its type.
    const comment = ts.displayPartsToString(target.getDocumentationComment(checker));
    const tags = target
      .getJsDocTags(checker)
      .map((tag) => `@${tag.name}\n${ts.displayPartsToString(tag.text)}\n`);
    page.lines.push(
      `import { ${name} as _${name} } from ${specifier(file)};`,
      `/** ${comment}\n${tags.join('')}@function */ export const ${name} = _${name};`,
    );
  }
  function newPage(name, title, from, leading = LEADING[name]) {
    if (!leading) throw new Error(`${title} needs its main function in LEADING.`);
    return {
      name,
      title,
      from,
      leading,
      imports: leading.slice(0, 3),
      shared: [],
      types: [],
      lines: [],
    };
  }
  const main = program.getSourceFile(MAIN);
  const mainExports = exportsOf(main);
  const topicPageOf = ({ declarations }) => {
    const path = relative('src', declarations[0].getSourceFile().fileName);
    return pages[Object.keys(TOPICS).indexOf(topicOf(path))];
  };
  function wholePage(file, ...heading) {
    const page = newPage(...heading);
    for (const item of exportsOf(file).filter(({ name }) => isShown(page, name))) {
      // What `lnarray` also exports under the same name is described once, on its topic's page.
      const isShared = mainExports.some(
        ({ name, target }) => name === item.name && target === item.target,
      );
      if (isShared) page.shared.push({ name: item.name, home: topicPageOf(item.target).name });
      else add(page, file, item);
    }
    return page;
  }

  const pages = Object.entries(TOPICS).map(([folder, [title, ...leading]]) =>
    newPage(folder === '.' ? 'types' : basename(folder), title, 'lnarray', leading),
  );
  for (const item of mainExports) {
    const [declaration] = item.target.declarations;
    if (ts.isSourceFile(declaration)) {
      const page = wholePage(declaration, item.name, `The ${item.name} namespace`, 'lnarray');
      pages.push({ ...page, imports: [item.name] });
    } else {
      add(topicPageOf(item.target), main, item);
    }
  }
  for (const [name, path] of Object.entries(OTHER_ENTRIES)) {
    const from = `lnarray/${name}`;
    pages.push(wholePage(program.getSourceFile(path), `entry-${name}`, from, from));
  }
  return pages.filter((page) => page.lines.length > 0);
}

/** A page's title, and the import that it needs. */
function opening({ name, title, from, imports, shared }) {
  const names = name === 'entry-async' ? 'svd' : imports.join(', ');
  const links = shared.map(({ name, home }) => `[\`${name}\`](${home}.md#${name.toLowerCase()})`);
  const sharedNote =
    links.length > 0 ? `These are the same as in \`lnarray\`: ${links.join(', ')}.\n\n` : '';
  const note =
    name === 'entry-async'
      ? 'Each linear algebra function of `lnarray` is here under its own name. It returns a promise ' +
        'of the same result, and also takes the options below. See [the guide](../async.md).\n\n'
      : '';
  return `# API: ${title}\n\n\`\`\`ts\nimport { ${names} } from '${from}';\n\`\`\`\n\n${note}${sharedNote}`;
}

/** Moves a page's leading exports to the front of their groups, and the main one's group to the top. */
function putLeadingFirst(module, { title, leading }) {
  const missing = leading.find((name) => !module.children.some((child) => child.name === name));
  if (missing) throw new Error(`The page "${title}" has no ${missing} to open with.`);
  const rank = ({ name }) => (leading.includes(name) ? leading.indexOf(name) : leading.length);
  for (const { children } of module.groups) children.sort((a, b) => rank(a) - rank(b));
  module.groups.sort((a, b) => rank(a.children[0]) - rank(b.children[0]));
}

/**
 * Drops the tables that only repeat a signature, and the levels that only group its overloads.
 * "Example" becomes a label, since as a heading it would take in the overloads after it.
 */
function tidy(text) {
  return text
    .replace(/^#+ (Type )?Parameters\n\n\|[^|\n]*\|( Type \|| Default type \|)?\n(\|.*\n)+\n/gm, '')
    .replace(/^#+ Returns\n\n(?:.+\n)+(?=\n(#|\*\*\*)|$(?!\n))/gm, '')
    .replace(/^#+ (Call|Get) Signature\n\n/gm, '')
    .replace(/^#+ (Examples?)$/gm, '**$1**')
    .replace(/^\*\*\*\n/gm, '');
}

/** Lays out a signature with Prettier. That of a method or an accessor parses only inside a type. */
async function formatSignature(code) {
  const options = {
    parser: 'typescript',
    printWidth: 100,
    singleQuote: true,
    objectWrap: 'collapse',
  };
  if (/^(function|type|const) /.test(code)) return format(code, options);
  const wrapped = await format(`interface I {\n${code}}`, options);
  return wrapped.replace(/^.*\n|\}\n$/g, '').replace(/^ {2}/gm, '');
}

async function withFormattedSignatures(text) {
  const parts = text.split(/(?<=^```ts\n)([^]*?)(?=^```$)/m);
  // What is not TypeScript, such as `optional x: number`, stays as TypeDoc wrote it.
  const formatted = parts.map((part, i) =>
    i % 2 ? formatSignature(part).catch(() => part) : part,
  );
  return (await Promise.all(formatted)).join('');
}

/** Shows a return type as the source has it, where TypeDoc would expand `RealArray<A>` and the like. */
function keepReturnType(context, signature, declaration) {
  if (
    declaration?.type &&
    (ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration))
  ) {
    signature.type = context.converter.convertType(context.withScope(signature), declaration.type);
  }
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
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, keepReturnType);
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the sources.');
  for (const page of pages) putLeadingFirst(project.getChildByName([page.name]), page);
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error('TypeDoc failed.');

  rmSync(join(folder, 'README.md'));
  for (const page of pages) {
    const path = join(folder, `${page.name}.md`);
    const text = await withFormattedSignatures(tidy(readFileSync(path, 'utf8')));
    writeFileSync(path, opening(page) + withTypeLinks(text, pages));
  }
  return pages.map(({ name, title }) => ({ name, title }));
}

// Builds the site into build/site/. It gathers the pages in site/pages/, laid out as in the
// repository so that the same links serve both, and hands them to VitePress.
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vitepress';
import { writeReference } from './reference.mjs';

const PAGES = 'site/pages';
const read = (path) => readFileSync(path, 'utf8');
const listing = (title, language, path) => `# ${title}\n\n\`\`\`${language}\n${read(path)}\`\`\`\n`;

/** The README's table of pages is the sidebar: a row with a first cell starts a group. */
function groupsOfReadme() {
  const groups = [];
  const rows = read('README.md').matchAll(/^\|([^|]*)\| \[(.*?)\]\((.*?)\.md\)/gm);
  for (const [, group, text, path] of rows) {
    if (group.trim()) groups.push({ text: group.trim(), items: [] });
    groups.at(-1).items.push({ text, link: `/${path}` });
  }
  return groups;
}

rmSync(PAGES, { recursive: true, force: true });
cpSync('docs', `${PAGES}/docs`, { recursive: true });
cpSync('README.md', `${PAGES}/index.md`);
cpSync('CONTRIBUTING.md', `${PAGES}/CONTRIBUTING.md`);
writeFileSync(`${PAGES}/LICENSE.md`, listing('Licence', 'text', 'LICENSE'));

cpSync('examples/demo', `${PAGES}/public/examples/demo`, { recursive: true });
rmSync(`${PAGES}/public/examples/demo/serve.mjs`);
cpSync('dist/esm', `${PAGES}/public/dist/esm`, {
  recursive: true,
  filter: (path) => !path.endsWith('.d.ts'),
});
cpSync('dist/lnarray.notices.txt', `${PAGES}/public/dist/lnarray.notices.txt`);
writeFileSync(
  `${PAGES}/public/examples/demo/index.html`,
  read('examples/demo/index.html').replace('README.md', 'index.html').replace('.md"', '.html"'),
);

// A link to an example leads to a page that lists it.
for (const name of readdirSync('examples').filter((name) => name.endsWith('.mjs'))) {
  const page = `${PAGES}/docs/example-${name.replace(/mjs$/, 'md')}`;
  writeFileSync(page, listing(`examples/${name}`, 'js', `examples/${name}`));
}

const reference = await writeReference(`${PAGES}/docs/reference`);
const links = reference.map(({ name, title }) => `- [${title}](reference/${name}.md)\n`);
appendFileSync(`${PAGES}/docs/api.md`, `\n## Topics\n\n${links.join('')}`);

const items = reference.map(({ name, title }) => ({
  text: title,
  link: `/docs/reference/${name}`,
}));
const sidebar = [...groupsOfReadme(), { text: 'API by topic', collapsed: true, items }];
writeFileSync(`${PAGES}/sidebar.json`, JSON.stringify(sidebar));

await build('site');
console.error('docs: wrote build/site/. `npm run docs:serve` serves it.');

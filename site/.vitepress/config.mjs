// The site's settings. site/build.mjs first gathers the pages and writes the sidebar.
import { readFileSync } from 'node:fs';
import { isRunnable } from './theme/samples/imports.js';

const base = process.env.LNARRAY_SITE_BASE ?? '/';
const DEMO = 'examples/demo/index.html';

/** Points the links to the repository's other files at their places in the site. */
function repositoryLinks(md) {
  md.core.ruler.push('repository-links', ({ tokens }) => {
    for (const link of tokens.flatMap((token) => token.children ?? [])) {
      if (link.type !== 'link_open') continue;
      const href = link.attrGet('href');
      if (href.endsWith('examples/demo')) {
        link.attrSet('href', base + DEMO);
        // With a target, the router leaves the link to the browser.
        link.attrSet('target', '_self');
      } else {
        const page = href
          .replace(/.*examples\/(\w+)\.mjs$/, '/docs/example-$1.md')
          .replace('README.md', 'index.md');
        link.attrSet('href', page);
      }
    }
  });
}

/** Gives an editor and a Run button to each `js` block that can run in a page. */
function runnableSamples(md) {
  const { fence } = md.renderer.rules;
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index];
    const html = fence(tokens, index, ...rest);
    return info === 'js' && isRunnable(content) ? `<RunnableSample>${html}</RunnableSample>` : html;
  };
}

/** A heading's anchor, by GitHub's rule, so that one link serves there and here. */
const slugify = (heading) =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

export default {
  title: 'lnarray',
  description: 'NumPy-style linear algebra for JavaScript and TypeScript',
  lang: 'en-GB',
  base,
  srcDir: 'pages',
  outDir: '../build/site',
  head: [['link', { rel: 'icon', href: `${base}examples/demo/icon.svg` }]],
  markdown: {
    // Braces in the text are options objects, and not attributes.
    attrs: { disable: true },
    anchor: { slugify },
    config: (md) => md.use(repositoryLinks).use(runnableSamples),
  },
  vite: { build: { chunkSizeWarningLimit: 2000 }, worker: { format: 'es' } },
  transformPageData(page) {
    // In the reference, the third level is the exports.
    if (page.relativePath.startsWith('docs/reference/')) {
      page.frontmatter.outline = [2, 3];
    }
  },
  themeConfig: {
    nav: [
      { text: 'Guides', link: '/docs/svd' },
      { text: 'Recipes', link: '/docs/recipes' },
      { text: 'API', link: '/docs/api' },
      { text: 'Demo', link: `/${DEMO}`, target: '_self' },
    ],
    sidebar: JSON.parse(readFileSync('site/pages/sidebar.json', 'utf8')),
    search: { provider: 'local' },
  },
};

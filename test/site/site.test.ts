// The site that `npm run docs` built, in Chromium. It leaves screenshots in build/screenshots/.
import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as lnarray from 'lnarray';
import { DESKTOP, html, PHONE, SITE, startSite } from './support.js';

const { origin, newTab } = await startSite();

test('every link, anchor and picture leads somewhere', () => {
  const dead = [];
  for (const [path, text] of html) {
    for (const [, link] of text.matchAll(/<(?:a|img) [^>]*?(?:href|src)="([^"]+)"/g)) {
      const url = new URL(link, origin + path);
      if (url.origin !== origin) continue;
      const file = url.pathname.replace(/\/$/, '/index.html');
      const isAlive = url.hash
        ? html.get(file)?.includes(`id="${decodeURIComponent(url.hash.slice(1))}"`)
        : existsSync(SITE + file);
      if (!isAlive) dead.push(`${path}: ${link}`);
    }
  }
  expect([...new Set(dead)]).toEqual([]);
});

test('the reference has every export, and the arguments of the LAPACK routines', () => {
  const reference = [...html].filter(([path]) => path.startsWith('/docs/reference/')).join();
  const isListed = (name) =>
    html.has(`/docs/reference/${name}.html`) ||
    new RegExp(`<h3 [^>]*>${name}(\\(\\))? `).test(reference);
  expect(Object.keys(lnarray).filter((name) => !isListed(name))).toEqual([]);
  expect(html.get('/docs/reference/lapack.html')).toMatch('ldvt');
});

test('the page of the linalg namespace names each of its members', () => {
  const text = html.get('/docs/reference/linalg.html');
  const isNamed = (name) => new RegExp(`<code>${name}</code></a>|<h3 [^>]*>${name}\\(`).test(text);
  expect(Object.keys(lnarray.linalg).filter((name) => !isNamed(name))).toEqual([]);
});

test.each([
  ['svd', 'svd'],
  ['solve', 'solve'],
  ['eigen', 'eig'],
  ['create', 'array'],
])('the reference on %s opens with %s, whose example can be run', (topic, name) => {
  const [, first] = html.get(`/docs/reference/${topic}.html`).split('<h3 ');
  expect(first).toMatch(new RegExp(`^id="${name}"`));
  expect(first).toMatch('class="sample"');
});

describe.each([
  ['desktop', DESKTOP],
  ['phone', PHONE],
])('on a %s', async (device, viewport) => {
  const { page, problems, open, shoot } = await newTab(device, viewport);

  test.each(['index', 'docs/svd', 'docs/numpy', 'docs/recipes', 'docs/reference/svd'])(
    '%s fits the width, with no error',
    async (path) => {
      await open(path);
      await shoot(path.replaceAll('/', '-'));
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect(width).toBeLessThanOrEqual(viewport.width);
      expect(problems).toEqual([]);
    },
  );

  test('search finds a function, and leads to it', async () => {
    await open('index');
    await page.click('#local-search button');
    await (await page.waitForSelector('#localsearch-input')).type('solveSylvester');
    const result = await page.waitForSelector('a.result[href$="#solvesylvester"]');
    await shoot('search');
    await result.click();
    await page.waitForSelector('h3#solvesylvester');
    expect(problems).toEqual([]);
  });

  test('the demo is a link away, and computes', async () => {
    await open('index');
    await Promise.all([page.waitForNavigation(), page.click('.vp-doc a[href*="examples/demo"]')]);
    await page.waitForSelector('main[aria-busy="false"]');
    await shoot('demo');
    expect(await page.$eval('#error', (element) => element.textContent)).toMatch(/\d/);
    expect(problems).toEqual([]);
  });
});

// The site that `npm run docs` built, in Chromium. It leaves screenshots in build/screenshots/.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import * as lnarray from 'lnarray';
import { serve } from '../../scripts/static-server.mjs';
import { launch } from '../support/browsers.js';

const SITE = 'build/site';
const server = await serve({ '/': SITE });
const browser = await launch('chromium');
afterAll(async () => {
  await browser.close();
  server.close();
});
mkdirSync('build/screenshots', { recursive: true });

const html = new Map(
  readdirSync(SITE, { recursive: true })
    .filter((path) => path.endsWith('.html'))
    .map((path) => [`/${path}`, readFileSync(`${SITE}/${path}`, 'utf8')]),
);

test('every link, anchor and picture leads somewhere', () => {
  const dead = [];
  for (const [path, text] of html) {
    for (const [, link] of text.matchAll(/<(?:a|img) [^>]*?(?:href|src)="([^"]+)"/g)) {
      const url = new URL(link, server.origin + path);
      if (url.origin !== server.origin) continue;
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

describe.each([
  ['desktop', { width: 1360, height: 900 }],
  ['phone', { width: 375, height: 740, isMobile: true, hasTouch: true }],
])('on a %s', async (device, viewport) => {
  const page = await browser.newPage();
  await page.setViewport(viewport);
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));

  async function open(path) {
    await page.bringToFront();
    await page.goto(`${server.origin}/${path}.html`);
    await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
  }
  const shoot = (name) => page.screenshot({ path: `build/screenshots/${device}-${name}.png` });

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

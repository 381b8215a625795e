// The site that `npm run docs` built, served to Chromium.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { afterAll } from 'vitest';
import { serve } from '../../scripts/static-server.mjs';
import { launch } from '../support/browsers.js';

export const SITE = 'build/site';

export const DESKTOP = { width: 1360, height: 900 };
export const PHONE = { width: 375, height: 740, isMobile: true, hasTouch: true };

/** The text of each page, by its path. */
export const html = new Map(
  readdirSync(SITE, { recursive: true })
    .filter((path) => path.endsWith('.html'))
    .map((path) => [`/${path}`, readFileSync(`${SITE}/${path}`, 'utf8')]),
);

/** Starts a server and a browser, which last until the end of the test file. */
export async function startSite() {
  const server = await serve({ '/': SITE });
  const browser = await launch('chromium');
  afterAll(async () => {
    await browser.close();
    server.close();
  });
  mkdirSync('build/screenshots', { recursive: true });

  /** A tab, with the errors that it has logged. Its screenshots' names start with `device`. */
  async function newTab(device, viewport) {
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
    return { page, problems, open, shoot };
  }
  return { origin: server.origin, newTab };
}

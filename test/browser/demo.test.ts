// The picture demo, in headless browsers.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../../scripts/static-server.mjs';
import { launch, STRICT_POLICY } from '../support/browsers.js';

const server = await serve(
  { '/dist/': 'dist', '/docs/': 'docs', '/README.md': 'README.md', '/': 'examples/demo' },
  { headers: { 'content-security-policy': `${STRICT_POLICY}; worker-src blob:` } },
);
afterAll(() => server.close());

describe.each(['chromium', 'firefox'])('the demo in %s', (browserName) => {
  let browser, page;
  const text = (id) => page.$eval(`#${id}`, (element) => element.textContent);
  const waitForText = (id, wanted) =>
    expect.poll(() => text(id), { timeout: 60_000 }).toMatch(wanted);

  /** The largest difference between the two pictures, in levels of 255. */
  const difference = () =>
    page.$$eval('canvas', (canvases) => {
      const [a, b] = canvases.map(
        (canvas) => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data,
      );
      return a.reduce((worst, value, i) => Math.max(worst, Math.abs(value - b[i])), 0);
    });

  /** Drops a plain picture of that size, or without a size a text file. Tells if the page got busy. */
  const drop = (size) =>
    page.evaluate(async (size) => {
      let blob = new Blob(['words']);
      if (size) {
        const canvas = new OffscreenCanvas(...size);
        canvas.getContext('2d').fillRect(0, 0, ...size);
        blob = await canvas.convertToBlob();
      }
      const main = document.querySelector('main');
      const changed = new Promise((resolve) => {
        const options = { subtree: true, attributeFilter: ['aria-busy', 'hidden'] };
        new MutationObserver(() => resolve(main.getAttribute('aria-busy'))).observe(
          document.body,
          options,
        );
      });
      const dataTransfer = { files: [new File([blob], 'dropped')] };
      dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
      return (await changed) === 'true';
    }, size);

  beforeAll(async () => {
    browser = await launch(browserName);
    page = await browser.newPage();
    await page.goto(server.origin);
  });
  afterAll(() => browser?.close());

  test('opens with a picture of its own, which is exact at full rank', async () => {
    await waitForText('svd-time', /\d ms$/);
    expect(await page.$$('#plot polyline')).toHaveLength(3);
    expect(await difference()).toBeGreaterThan(20);
    await page.focus('#slider');
    await page.keyboard.press('End');
    await waitForText('rank', /^400$/);
    expect(await difference()).toBe(0);
  });

  test('scales down a dropped picture, and is busy meanwhile', async () => {
    expect(await drop([1440, 20])).toBe(true);
    await waitForText('ranks', 'of 10');
    expect(await text('source')).toBe('Scaled down');
    expect(await text('size')).toBe('1440 × 20 to 720 × 10');
    expect(await text('error')).toBe('0.0%');
  });

  test('drops the work on a picture when another comes', async () => {
    await drop([720, 720]);
    await drop([30, 20]);
    await waitForText('ranks', 'of 20');
    expect(await text('source')).toBe('Original');
    expect(await text('problem')).toBe('');
    expect(await page.$eval('#progress', ({ position }) => position)).toBe(1);
  });

  test('has an icon, and links that lead somewhere', async () => {
    const statuses = await page.$$eval('a, [rel=icon]', (links) =>
      Promise.all(links.map(async ({ href }) => (await fetch(href)).status)),
    );
    expect(statuses).toEqual([200, 200, 200]);
  });

  test('fits both pictures and the slider on the screen of a phone', async () => {
    await page.setViewport({ width: 360, height: 640 });
    const [first, slider] = await page.$$eval('#original, #slider', (elements) =>
      elements.map((element) => element.getBoundingClientRect().toJSON()),
    );
    expect(slider.bottom - first.top).toBeLessThan(640);
  });

  test('says so when a file is not a picture', async () => {
    expect(await drop()).toBe(false);
    await waitForText('problem', 'dropped is not a picture');
  });
});

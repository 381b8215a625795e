// The choice of kernels in each browser, and their bits against those of Node.js.
import * as ln from 'lnarray';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../scripts/static-server.mjs';
import { launch } from '../support/browsers.js';
import { expectKernels, KERNEL_SAMPLE } from '../support/kernel-sample.js';

test.each(['chromium', 'firefox'])('%s fuses, in the tile of its processor', async (name) => {
  const server = await serve({ '/dist/': 'dist', '/': 'test/browser/pages' });
  const browser = await launch(name);
  onTestFinished(() => browser.close().finally(() => server.close()));
  const page = await browser.newPage();
  await page.goto(`${server.origin}/?name=script&thread=main`);
  const [embedded, fetched] = await page.evaluate(`(async () => {
    const core = await import('/dist/esm/core.js');
    await core.init('/dist/lnarray.wasm');
    return [lnarray, core].map((ln) => ${KERNEL_SAMPLE});
  })()`);
  expectKernels(embedded, { fma: true, rows: process.arch === 'arm64' ? 8 : 4 }, ln);
  expect(fetched).toEqual(embedded);
});

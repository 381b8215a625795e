// Each way of loading the package in a browser, on the main thread and in a worker.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../../scripts/static-server.mjs';
import { launch, STRICT_POLICY } from '../support/browsers.js';
import { expectSvd } from '../support/smoke.js';

const folders = { '/dist/': 'dist', '/': 'test/browser/pages' };
const under = (policy) => serve(folders, { headers: { 'content-security-policy': policy } });
const servers = {
  none: await serve(folders),
  strict: await under(STRICT_POLICY),
  noWasm: await under("default-src 'self'"),
};
afterAll(() => Object.values(servers).forEach((server) => server.close()));

describe.each(['chromium', 'firefox'])('%s', (browserName) => {
  let browser, page;
  beforeAll(async () => {
    browser = await launch(browserName);
    page = await browser.newPage();
  });
  afterAll(() => browser?.close());

  describe.each(['main', 'worker'])('%s thread', (thread) => {
    async function outcomeOf(name, policy = 'strict') {
      await page.goto(`${servers[policy].origin}/?name=${name}&thread=${thread}`);
      return page.evaluate('window.outcome');
    }

    describe.each(['none', 'strict'])('with policy %s', (policy) => {
      test.each(['script', 'module', 'moduleWithInit'])('%s', async (name) => {
        expectSvd(await outcomeOf(name, policy));
      });

      test('lnarray/core loads its binary from a URL', async () => {
        const outcome = await outcomeOf('core', policy);
        expectSvd(outcome);
      });
    });

    test.each(['script', 'moduleWithInit', 'core'])('%s says what a policy lacks', async (name) => {
      expect((await outcomeOf(name, 'noWasm')).message).toMatch("Add 'wasm-unsafe-eval'");
    });

    test.each([
      ['noInit', /has no binary yet\. First call `await init/],
      ['missing', /missing\.wasm has status 404\. Serve lnarray\/lnarray\.wasm there/],
      ['notWasm', /Check that it is lnarray\/lnarray\.wasm/],
      ['blocked', /could not fetch .* connect-src/],
    ])('%s says what to do', async (name, advice) => {
      expect((await outcomeOf(name)).message).toMatch(advice);
    });
  });
});

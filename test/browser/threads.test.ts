// Threads in real browsers, on a page and in a worker.
import { afterAll, describe, expect, test } from 'vitest';
import { serve } from '../../scripts/static-server.mjs';
import { ISOLATED, reportOf, STRICT_POLICY, trustedTypes } from '../support/browsers.js';

const under = (headers) => serve({ '/dist/': 'dist', '/': 'test/browser/pages' }, { headers });
const servers = {
  plain: await under({}),
  isolated: await under(ISOLATED),
  strict: await under({ ...ISOLATED, 'content-security-policy': STRICT_POLICY }),
  blob: await under({
    ...ISOLATED,
    'content-security-policy': `${STRICT_POLICY}; worker-src 'self' blob:`,
  }),
  trusted: await under({ ...ISOLATED, 'content-security-policy': trustedTypes('lnarray') }),
  untrusted: await under({ ...ISOLATED, 'content-security-policy': trustedTypes('other') }),
};
afterAll(() => Object.values(servers).forEach((server) => server.close()));

test.each([
  ['trusted', 3, /set that number/],
  ['untrusted', 1, /'lnarray' in trusted-types/],
])('under Trusted Types, the page %s has %i', async (server, threads, reason) => {
  const url = `${servers[server].origin}/?name=threads&thread=main`;
  expect(await reportOf('chromium', url)).toMatchObject({
    info: { threads, reason: expect.stringMatching(reason) },
    isSame: true,
    hasHelped: threads > 1,
  });
});

describe.each(['chromium', 'firefox'])('%s', (browserName) => {
  test('a page keeps its workers while idle, and after a large heap', async () => {
    const url = `${servers.isolated.origin}/?name=idleThreads&thread=main`;
    expect(await reportOf(browserName, url)).toMatchObject({ isSame: true, hasHelped: true });
  });

  describe.each(['main', 'worker'])('%s thread', (thread) => {
    test.each([
      ['isolated', 'threads', 3, /set that number/],
      ['isolated', 'coreThreads', 3, /set that number/],
      ['blob', 'threads', 3, /set that number/],
      ['plain', 'threads', 1, /cross-origin isolated/],
      ['strict', 'threads', 1, /could not start/],
    ])('on the page %s, the case %s has %i', async (server, name, threads, reason) => {
      const url = `${servers[server].origin}/?name=${name}&thread=${thread}`;
      expect(await reportOf(browserName, url)).toMatchObject({
        before: 1,
        info: { threads, reason: expect.stringMatching(reason) },
        isSame: true,
        hasHelped: threads > 1,
      });
    });
  });
});

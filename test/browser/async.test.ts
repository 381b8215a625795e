// lnarray/async in real browsers.
import { afterAll, describe, expect, test } from 'vitest';
import { serve } from '../../scripts/static-server.mjs';
import { ISOLATED, reportOf, STRICT_POLICY, trustedTypes } from '../support/browsers.js';

const under = (headers) => serve({ '/dist/': 'dist', '/': 'test/browser/pages' }, { headers });
const policy = (text) => under({ 'content-security-policy': text });
const servers = {
  plain: await under({}),
  isolated: await under(ISOLATED),
  blob: await policy(`${STRICT_POLICY}; worker-src 'self' blob:`),
  strict: await policy(STRICT_POLICY),
  noWasm: await policy("default-src 'self'; worker-src 'self' blob:"),
  trusted: await under({ ...ISOLATED, 'content-security-policy': trustedTypes('lnarray') }),
  untrusted: await policy(trustedTypes('other')),
};
afterAll(() => Object.values(servers).forEach((server) => server.close()));

test('under Trusted Types, the policy lnarray is enough, and is named as the cure', async () => {
  const outcomeOf = ({ origin }) => reportOf('chromium', `${origin}/?name=offloaded&thread=main`);
  expect(await outcomeOf(servers.trusted)).toMatchObject({ isSame: true, reason: 'stop' });
  const { message } = await outcomeOf(servers.untrusted);
  expect(message).toMatch("'lnarray' in trusted-types");
  expect(message).not.toMatch('worker-src');
});

describe.each(['chromium', 'firefox'])('%s', (browserName) => {
  const outcomeOf = (server, thread = 'main') =>
    reportOf(browserName, `${servers[server].origin}/?name=offloaded&thread=${thread}`);

  test.each([
    ['plain', 'main', 2],
    ['blob', 'worker', 2],
    ['isolated', 'main', 0],
  ])('on the page %s, from its %s thread, a stack has %i parts', async (server, thread, parts) => {
    expect(await outcomeOf(server, thread)).toMatchObject({
      isSame: true,
      parts,
      last: [1000, 1000],
      reason: 'stop',
      indices: [[1]],
    });
  });

  test.each([
    ['strict', /could not start a worker.*'worker-src blob:'/],
    ['noWasm', /Add 'wasm-unsafe-eval'/],
  ])('the page %s is told what its policy lacks', async (server, advice) => {
    expect((await outcomeOf(server)).message).toMatch(advice);
  });
});

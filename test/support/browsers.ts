// Headless browsers from PATH, or from where CHROMIUM and FIREFOX say.
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createProfile, launch as spawnBrowser } from '@puppeteer/browsers';
import puppeteer from 'puppeteer-core';
import { onTestFinished } from 'vitest';

/** The policy that lnarray promises to work under. */
export const STRICT_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** A policy that requires Trusted Types, and allows only the named Trusted Types policy. */
export const trustedTypes = (name) => `require-trusted-types-for 'script'; trusted-types ${name}`;

/** The headers that make a page cross-origin isolated. */
export const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const BROWSERS = {
  chromium: {
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    browser: 'chrome',
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      // Chromium does not start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
    useProfile: (path) => [
      `--user-data-dir=${path}`,
      ...puppeteer.defaultArgs().filter((arg) => arg.startsWith('--')),
    ],
  },
  firefox: {
    commands: ['firefox-esr', 'firefox'],
    browser: 'firefox',
    args: [],
    async useProfile(path) {
      await createProfile('firefox', { path, preferences: {} });
      return ['--profile', path];
    },
  },
};

function executableOf(name) {
  const folders = process.env.PATH.split(delimiter);
  const variable = name.toUpperCase();
  const paths = BROWSERS[name].commands.flatMap((command) =>
    folders.map((folder) => join(folder, command)),
  );
  const path = process.env[variable] ?? paths.find(existsSync);
  if (!path) throw new Error(`Install ${name}, or set ${variable} to its path.`);
  return path;
}

/** A browser that Puppeteer drives. */
export function launch(name) {
  const { browser, args } = BROWSERS[name];
  return puppeteer.launch({ browser, executablePath: executableOf(name), args, timeout: 100_000 });
}

/**
 * Opens a page of test/browser/pages in a new browser with no driver, and gives what it reports.
 * This is for pages whose workers start workers: while WebDriver BiDi is attached, Firefox 153
 * deadlocks in about one such `new Worker` in a hundred, whatever the script.
 */
export async function reportOf(name, url) {
  const executablePath = executableOf(name);
  const profile = mkdtempSync(join(tmpdir(), 'lnarray-profile-'));
  const listener = createServer((request, response) => response.end());
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${listener.address().port}`;
  const args = [...BROWSERS[name].args, ...(await BROWSERS[name].useProfile(profile))];
  const browser = spawnBrowser({
    executablePath,
    args: [...args, '--headless', `${url}&report=${origin}`],
    env: process.env,
  });
  onTestFinished(async () => {
    await browser.close();
    listener.close().closeAllConnections();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  });
  const ended = browser.hasClosed().then(() => {
    throw new Error(`${name} ended before its report:\n${browser.getRecentLogs().join('\n')}`);
  });
  const [request] = await Promise.race([once(listener, 'request'), ended]);
  return JSON.parse(new URL(request.url, origin).searchParams.get('outcome'));
}

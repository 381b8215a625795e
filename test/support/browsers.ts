// Headless browsers from PATH, or from where CHROMIUM and FIREFOX say.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

/** The policy that lnarray promises to work under. */
export const STRICT_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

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
  },
  firefox: { commands: ['firefox-esr', 'firefox'], browser: 'firefox', args: [] },
};

export function launch(name) {
  const { commands, browser, args } = BROWSERS[name];
  const folders = process.env.PATH.split(delimiter);
  const variable = name.toUpperCase();
  const executablePath =
    process.env[variable] ??
    commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
  if (!executablePath) throw new Error(`Install ${name}, or set ${variable} to its path.`);
  return puppeteer.launch({ browser, executablePath, args, timeout: 100_000 });
}

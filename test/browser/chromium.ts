// A headless Chromium, and servers on loopback for it to visit.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));

export const LOOPBACK = { host: '127.0.0.1', port: 0 };
export const addressOf = (server) => `http://${LOOPBACK.host}:${server.httpServer.address().port}/`;

/** A suite whose tests can `open` pages. With no browser it is skipped, and says so. */
export function describeInChromium(title, define) {
  if (!executablePath) {
    process.stderr.write(`Skipping "${title}" in a browser: there is no Chromium on PATH or in $CHROMIUM.\n`);
  }
  describe.runIf(executablePath)(title, () => {
    let browser;
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: FLAGS });
    });
    afterAll(() => browser?.close());

    define(async function open(address, options = {}) {
      const page = await browser.newPage(options);
      onTestFinished(() => page.close());
      page.setDefaultTimeout(30_000);
      const [errors, warnings] = [[], []];
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => message.text().startsWith('gapwise:') && warnings.push(message.text()));
      await page.goto(address);
      return { page, errors, warnings };
    });
  });
}

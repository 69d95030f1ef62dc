import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, inject, test } from 'vitest';
import { NO_BROWSER } from '../../bench/chromium.js';
import { writeFiles } from '../../site/build/folder.js';

export const WIDE = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 390, height: 844 } };

/** Serves a site on the loopback address under a path, and nothing outside that path. */
export async function host(site, prefix = '/') {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = pathname.startsWith(prefix) ? await site.get(pathname.slice(prefix.length)) : undefined;
    response.writeHead(file ? 200 : 404, { 'content-type': file?.type ?? 'text/plain' }).end(file?.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    base: `http://127.0.0.1:${server.address().port}${prefix}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Writes the files that match `wanted` to a folder. The whole site takes long to write. */
export async function onDisk(site, wanted) {
  const folder = mkdtempSync(join(tmpdir(), 'qrt site '));
  const paths = site.paths().filter((path) => wanted.test(path));
  await writeFiles(
    folder,
    paths,
    paths.map(async (path) => [path, (await site.get(path)).body]),
  );
  return { base: `${pathToFileURL(folder)}/`, close: () => rmSync(folder, { recursive: true }) };
}

/**
 * A suite that needs a browser. `start` gives the site's `base` address and a `close` function; `define` gets
 * `visit(path, options)`. A test also fails if a page logs an error or asks for anything outside the site.
 */
export function inBrowser(title, start, define) {
  const endpoint = inject('browserEndpoint');
  if (!endpoint) {
    if (process.env.CI) test(title, () => expect.fail(`CI must run the browser tests, but ${NO_BROWSER}`));
    else {
      process.stderr.write(`Skipping "${title}": ${NO_BROWSER}\n`);
      test.skip(`${title} (${NO_BROWSER})`);
    }
    return;
  }
  describe(title, () => {
    let browser;
    let place;
    const faults = [];
    beforeAll(async () => {
      [browser, place] = await Promise.all([chromium.connect(endpoint), start()]);
    });
    afterEach(async () => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      expect(faults.splice(0)).toEqual([]);
    });
    afterAll(async () => {
      await browser?.close();
      place?.close();
    });
    define(async (path, { ready = 'html.ready', ...options } = {}) => {
      const context = await browser.newContext({ ...WIDE, locale: 'en-GB', ...options });
      const page = await context.newPage();
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('request', (request) => {
        if (!request.url().startsWith(place.base) && !request.url().startsWith('blob:')) faults.push(request.url());
      });
      await page.goto(place.base + path);
      if (options.javaScriptEnabled !== false) await page.waitForSelector(ready);
      return page;
    });
  });
}

/** Waits until the page is at an address and its script has started. */
export async function arrive(page, ending) {
  await page.waitForURL((url) => url.href.endsWith(ending));
  await page.waitForSelector('html.ready');
}

/** Waits for the suggestions of the whole query. Those for its first letters stand until these replace them. */
export const suggested = (page, query) =>
  page.waitForSelector(`.all-results[href$="?${new URLSearchParams({ q: query })}"]`);

/** Copies the citation of an entry. The button says so only for a moment, but stays a live region. */
export async function citation(page, within) {
  await page.locator(`${within} .cite`).first().click();
  await page.waitForSelector(`${within} .cite[aria-live]`);
  return page.evaluate(() => navigator.clipboard.readText());
}

export const isOnScreen = (locator) =>
  locator.evaluate((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(left + width / 2, top + Math.min(height / 2, 20)));
  });

/** Asks the page itself: `page.url()` lags behind a change of the address by script. */
export const addressOf = (page) => page.evaluate(() => location.href);

import { expect, test } from 'vitest';
import { fact, xmlOf } from '../filing/sample.js';
import { site } from '../support/shipped-site.js';
import { host, inBrowser } from './harness.js';

/** Keeps a script of the site from a page. `asked` waits for the request, and `release` until the script has run. */
async function holdBack(page, name) {
  let hold;
  const held = new Promise((resolve) => {
    hold = resolve;
  });
  await page.route(`**/assets/${name}.js`, hold, { times: 1 });
  return {
    asked: () => held,
    async release() {
      await (await held).continue();
      await page.waitForSelector(`script[src$="${name}.js"]`, { state: 'detached' });
    },
  };
}

const choose = (page, name, text) =>
  page.setInputFiles('#file', { name, mimeType: 'text/plain', buffer: Buffer.from(text) });

inBrowser(
  'what arrives late',
  () => host(site),
  (visit) => {
    test('does not undo a later choice of language', async () => {
      const page = await visit('api.html');
      const german = await holdBack(page, 'locales/de');
      await page.selectOption('#interface-language', 'de');
      await page.selectOption('#interface-language', 'it');
      await page.waitForSelector('html[lang="it"]');
      await german.release();
      expect(await page.getAttribute('html', 'lang')).toBe('it');
    });

    test('does not lose a file that was chosen before the page was ready', async () => {
      const page = await visit('annotate.html');
      const strings = await holdBack(page, 'locales/en');
      await page.reload({ waitUntil: 'domcontentloaded' });
      await choose(page, 'early.csv', 'Code;Amount\nS.02.01 R0030;1\n');
      await strings.release();
      await page.waitForSelector('#status:has-text("Codes labelled: 1 of 1")');
    });

    test('does not put a missing cell in the panel of one that was chosen since', async () => {
      const page = await visit('templates/S.23.01.html?variant=S.23.01.04', { ready: '#form .grid' });
      const other = await holdBack(page, 'forms/S.23.01.01');
      await page.evaluate(() => location.assign('#C0010-R0580'));
      await other.asked();
      await page.click('#C0010-R0010');
      await other.release();
      await page.waitForSelector('script[src*="/forms/"]', { state: 'detached' });
      expect(await page.innerText('#panel h3')).toBe('S.23.01.04 C0010/R0010');
    });

    test('does not show one filing under the refusal of the next', async () => {
      const page = await visit('filing.html');
      const summary = await holdBack(page, 'summaries/S.02.01');
      await choose(page, 'first.xbrl', xmlOf([fact('S.02.01.02.01', 'C0010/R0030', '1')], { entryPoint: 'qrs' }));
      await summary.asked();
      await choose(page, 'second.xbrl', 'no filing');
      await summary.release();
      await page.waitForSelector('#status.notice');
      expect(await page.isVisible('#opened')).toBe(false);
    });

    test('suggests what was typed before the script of the suggestions came', async () => {
      const page = await visit('acts/2023-895/it/S.02.01.html', { locale: 'de' });
      const script = await holdBack(page, 'suggestions');
      await page.fill('#search', 'Bilanz');
      await script.release();
      await page.waitForSelector('#suggestions .hit:has-text("Deutsch")');
      await page.selectOption('#interface-language', 'it');
      await page.waitForSelector('html[lang="it"]');
      await page.fill('#search', 'Eigenmittel');
      await page.waitForSelector('#suggestions .hit:has-text("Eigenmittel"):has-text("Tedesco")');
    });
  },
);

import { expect, test } from 'vitest';
import { site } from '../support/shipped-site.js';
import { addressOf, arrive, host, inBrowser } from './harness.js';

const RULE = '{S.23.01.22.01,r0010,c0030} > {r0030} <b>or</b> PFE.02.01.30 R0040';

inBrowser(
  'a pasted text',
  () => host(site, '/atlas/'),
  (visit) => {
    test('has its references named under the search box, each leading to its cell', async () => {
      const page = await visit('api.html', { locale: 'it' });
      await page.fill('#search', RULE);
      const option = page.locator('#suggestions .hit').first();
      expect(await option.innerText()).toMatch(/Capitale sociale ordinario.*C0030\/R0010 è barrata/s);
      await option.click();
      await arrive(page, 'templates/S.23.01.html?variant=S.23.01.22#C0030-R0010');
    });

    test('comes back whole and as text on the search page, and a long one stays out of the request', async () => {
      const page = await visit('api.html', { locale: 'it' });
      await page.fill('#search', `${'Gentile collega, '.repeat(600)}${RULE}`);
      await page.press('#search', 'Enter');
      expect(await page.innerText('.explained')).toMatch(
        /\{r0030\} .*Sovrapprezzo.* <b>or<\/b> PFE.02.01.30 R0040 \?$/,
      );
      expect(await page.innerText('#results')).toMatch(
        /attribuito a S.23.01.22.01.*non contiene il modello PFE.02.01/s,
      );
      expect(new URL(await addressOf(page)).search).toBe('');

      await page.fill('#search', 'riserve tecniche');
      await page.waitForSelector('#results mark');
      expect(await page.locator('.explained').count()).toBe(0);
      expect(await addressOf(page)).toMatch(/search.html\?q=riserve\+tecniche$/);
    });
  },
);

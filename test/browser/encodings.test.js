import { expect, test } from 'vitest';
import { inCodePage } from '../support/encodings.js';
import { site } from '../support/shipped-site.js';
import { host, inBrowser } from './harness.js';

const table = (label) => `code;name\r\nS.02.01 R0030;${label}\r\n`;

inBrowser(
  'the encoding of a file to label',
  () => host(site, '/atlas/'),
  (visit) => {
    test.each([
      ['utf-16le', 'Āķis – Größe', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
      ['windows-1252', 'Vermögenswerte – „Überschüsse“', inCodePage],
      ['windows-1257', 'Pārapdrošināšanas līgumi un ieguldījumu daļa, kas ir pieejama', inCodePage],
    ])('%s is read right', async (encoding, label, encode) => {
      const page = await visit('annotate.html', { locale: 'it' });
      const buffer = Buffer.from(encode(table(label), encoding));
      await page.setInputFiles('input[type="file"]', { name: 'balance.csv', mimeType: 'text/csv', buffer });
      await page.waitForSelector('#save');
      expect(await page.innerText('.preview')).toContain(label);
    });
  },
);

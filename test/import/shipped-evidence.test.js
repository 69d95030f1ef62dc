// The shipped catalogue confirms the codes inside a range of an imported text, unless it was made from that very text.
import { expect, test, vi } from 'vitest';
import { readOptions } from '../../src/import/options.js';
import { prepareText } from '../../src/import/text.js';
import { readTextSource } from '../../src/read/source.js';
import { editionOf } from '../support/made-up-text.js';

vi.mock('../../src/open/open.js', () => ({
  shippedCatalogue: () => ({ records: () => shipped.entries, forms: { formsOf: () => [] } }),
}));

const shipped = editionOf(['S.99.01.01', '', 'Obstbau', '', 'Äpfel|R0010', 'Birnen|R0020', 'Kiwis|R0030']);
const text = Buffer.from('S.99.01 – Obstbau\n\n\tELEMENT\tHINWEISE\nR0010-R0030\tSorten\tAnzugeben ist der Wert.\n');

/** The text's instruction, where the one shipped act was made from a source with this hash. */
async function importBeside(sha256) {
  const act = { id: 'orchard', name: 'Orchard', type: 'base', standing: 'unknown', sources: [{ lang: 'de', sha256 }] };
  const job = readOptions('sample.txt', { labels: 'no-such-folder', act: 'mine', lang: 'de' });
  const { edition } = await prepareText(text, job, { shipped: [act], own: [] });
  return edition.entries.find(({ kind }) => kind === 'instruction');
}

test('the grid of another text fills a range', async () => {
  expect(await importBeside('0'.repeat(64))).toMatchObject({
    codes: ['R0010', 'R0020', 'R0030'],
    confirmedBy: ['orchard'],
  });
});

test('a shipped text is no evidence for itself', async () => {
  const { codes, confirmedBy } = await importBeside(readTextSource(text, { name: 'sample.txt' }).sha256);
  expect(codes).toEqual(['R0010', 'R0030']);
  expect(confirmedBy).toBeUndefined();
});

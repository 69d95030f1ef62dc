import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { readOptions } from '../../src/import/options.js';
import { prepareText } from '../../src/import/text.js';
import { prepareWorkbook } from '../../src/import/workbook.js';
import { QrtError } from '../../src/model/error.js';
import { entrySchema } from '../../src/model/schema.js';
import { isWorkbook, readTextSource } from '../../src/read/source.js';

const RUNS = Number(process.env.QRT_RUNS ?? 1);
const settings = (runs) => ({ seed: 7, numRuns: runs * RUNS });

/** The result of some work, or nothing where it ends in our own error. */
async function unlessRefused(work) {
  try {
    return await work();
  } catch (error) {
    if (error instanceof QrtError) return undefined;
    throw error;
  }
}

async function importsOrRefuses(content, options = {}) {
  const bytes = Buffer.from(content);
  const job = readOptions('sample', { labels: 'no-such-folder', lang: 'en', force: true, ...options });
  const prepare = isWorkbook(bytes) ? prepareWorkbook : prepareText;
  const { entries, balance } =
    (await unlessRefused(() => prepare(bytes, job, { shipped: [], own: [] })))?.edition ?? {};
  if (!entries) return;
  for (const entry of entries) entrySchema.parse(entry);
  const furniture = Object.values(balance.furniture).reduce((sum, count) => sum + count, 0);
  expect(balance.inEntries + furniture + balance.unaccounted).toBe(balance.lines);
}

const WORDS = [
  'C0010',
  'R0020',
  'Z0010',
  ' to ',
  '/',
  ',',
  'S.99.01 — Plants',
  'S.99.01.01',
  'ANNEX II',
  'Article 1',
  'Ferns',
  'ITEM',
  '(a) ',
  '1 — Yes',
  ' is replaced by the following:',
  '‘',
  '’',
  '*',
  '$',
  '&#55296;',
  'ā',
  '😀',
];
const SPACING = ['\n', '\n', '\n\n', '\t', '|', '|---|', ' ', '   ', ' '.repeat(20), '\f', '\r', '\0'];
const TAGS = [
  'table',
  'table border="0"',
  'table class="table"',
  'tr',
  'td',
  'td colspan="3" rowspan="0"',
  'td rowspan="9" colspan="-1"',
  'p',
  'p class="arrow"',
  'div class="grid-list"',
  'span class="no-parag"',
  'b',
  'sup',
  'li',
  'img',
  'br',
  'svg',
  'template',
  'select',
  'caption',
  '!--',
].flatMap((tag) => [`<${tag}>`, `<${tag}/>`, `</${tag.split(' ')[0]}>`]);
const soup = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 120, size: 'max' }).map((parts) => parts.join(''));

/** A text with some stretches cut out, repeated or replaced. */
const damaged = (text, pieces) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.integer({ min: -60, max: 60 }), fc.constantFrom('', ...pieces)), {
      minLength: 1,
      maxLength: 8,
    })
    .map((edits) =>
      edits.reduce((so, [at, length, piece]) => so.slice(0, at) + piece + so.slice(Math.max(at + length, 0)), text),
    );

test.each([
  ['bytes', fc.uint8Array({ maxLength: 300, size: 'max' })],
  ['text', soup([...WORDS, ...SPACING])],
  ['aligned text', soup([...WORDS, '\n', '\n', '\n\n', '\f', '   ', '   ', ' '.repeat(20)])],
  ['HTML', soup([...WORDS, ...TAGS, '\n']).map((html) => `<html>${html}`)],
])('any %s gives blocks within the file, or our own error', async (_, inputs) => {
  const property = fc.asyncProperty(inputs, async (content) => {
    const bytes = Buffer.from(content);
    const blocks = (await unlessRefused(() => readTextSource(bytes, { name: 'sample' })))?.blocks ?? [];
    for (const {
      lines: [first, last],
    } of blocks)
      expect(1 <= first && first <= last && last <= bytes.length).toBe(true);
  });
  await fc.assert(property, settings(250));
});

test.each([
  ['test/fixtures/import/plants.html', TAGS],
  ['test/fixtures/import/plants.txt', SPACING],
  ['examples/made-up-act.md', SPACING],
])('%s, however damaged, gives valid entries that balance, or our own error', async (file, pieces) => {
  const options = fc.constantFrom(
    {},
    { amends: 'other' },
    { lang: 'es' },
    { template: 'S.99.01' },
    { template: 'S.99.01.01' },
  );
  await fc.assert(
    fc.asyncProperty(damaged(readFileSync(file, 'utf8'), [...WORDS, ...pieces]), options, importsOrRefuses),
    settings(25),
  );
});

test('a workbook, however damaged, gives valid entries that balance, or our own error', async () => {
  const rows = [
    ['S.99.01.01', 'Plants'],
    ['S.99.01.01.01 - Counts'],
    [null, null, 'Number'],
    [null, null, 'C0010'],
    ['Ferns', 'R0010'],
  ];
  const book = await writeXlsx(rows, { sheet: 'S.99.01.01' }).toBuffer();
  const parts = unzipSync(book);
  const withDamagedPart = fc
    .constantFrom(...Object.keys(parts).filter((path) => path.startsWith('xl/')))
    .chain((path) =>
      damaged(Buffer.from(parts[path]).toString(), WORDS).map((xml) => zipSync({ ...parts, [path]: strToU8(xml) })),
    );
  const withDamagedZip = damaged(book.toString('latin1'), ['\xff']).map((bytes) => Buffer.from(bytes, 'latin1'));
  await fc.assert(
    fc.asyncProperty(fc.oneof(withDamagedPart, withDamagedZip), (bytes) => importsOrRefuses(bytes)),
    settings(150),
  );
});

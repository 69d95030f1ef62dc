// A folder under test/fixtures/extract/ shows one rule: a small text, and the entries that it must give.
// `npm run fixtures` writes the expected files anew; read their diff before you commit it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { parse, stringify } from 'yaml';
import { buildEditions } from '../../src/curate/pipeline.js';
import { divideAct } from '../../src/extract/divide.js';
import { Ledger } from '../../src/extract/ledger.js';
import { EXTRACTORS } from '../../src/extract/registry.js';
import { prepareWorkbook } from '../../src/import/workbook.js';
import { loadLanguage } from '../../src/platform/languages.js';
import { readTextSource } from '../../src/read/source.js';

const ROOT = join('test', 'fixtures', 'extract');
/** `input.<lang>.txt` or `.html`; for a workbook `.yaml`, with the rows of each sheet under its name. */
const INPUT = /^input\.([a-z]{2})\.\w+$/;
const ACT = { id: 'sample', name: 'Sample', type: 'base', standing: 'unknown', sources: [] };

const inputs = readdirSync(ROOT, { recursive: true }).filter((file) => INPUT.test(basename(file)));
const isWorkbook = (input) => input.endsWith('.yaml');
const readYaml = (file) => (existsSync(join(ROOT, file)) ? parse(readFileSync(join(ROOT, file), 'utf8')) : {});

const languages = new Map();
const languageOf = (code) => languages.get(code) ?? languages.set(code, loadLanguage(code)).get(code);

/** An `act.yaml` in the folder of the area or of the rule overrides fields of the act; a `form.yaml` is every template's form. */
const textOf = (input) => ({
  act: { ...ACT, ...readYaml(join(input, '..', '..', 'act.yaml')), ...readYaml(join(input, '..', 'act.yaml')) },
  formsOf: () => [readYaml(join(input, '..', 'form.yaml'))].filter(({ variants }) => variants),
  language: languageOf(INPUT.exec(basename(input))[1]),
  blocks: readTextSource(readFileSync(join(ROOT, input)), { name: input }).blocks,
});

async function editionOf(input) {
  if (!isWorkbook(input)) return buildEditions([textOf(input)])[0];
  const cellOf = (cell) => (typeof cell === 'string' ? { value: cell } : cell);
  const sheets = Object.entries(readYaml(input)).map(([sheet, rows]) => ({
    sheet,
    data: rows.map((row) => row.map(cellOf)),
  }));
  const job = { file: input, onProgress: () => {} };
  return prepareWorkbook(await writeXlsx(sheets).toBuffer(), job, { shipped: [], own: [] }).edition;
}

const isEmpty = (value) => value === null || value === '' || value?.length === 0;

/** Without what is empty or the same for every entry, so that a reader sees the rule at work. */
const inShort = ({ id: _id, act: _act, lang: _lang, kind, source, ...entry }) => ({
  kind,
  ...Object.fromEntries(Object.entries(entry).filter(([, value]) => !isEmpty(value))),
  source: Object.values({ ...source, lines: source.lines.join('-') }).join(' '),
});

it.each(inputs.map((input) => [dirname(input), input]))('%s', async (name, input) => {
  const { entries, balance } = await editionOf(input);
  const lines = dirname(name) === 'ledger' ? { balance } : { unaccounted: balance.unaccounted };
  const result = { entries: entries.map(inShort), ...lines };
  await expect(stringify(result, { lineWidth: 0, aliasDuplicateObjects: false })).toMatchFileSnapshot(
    join('..', '..', ROOT, name, 'expected.yaml'),
  );
});

it('has a text for each kind that an extractor is listed with, and no text gives another', () => {
  const texts = inputs.filter((input) => !isWorkbook(input)).map(textOf);
  const divided = texts.map(({ blocks, act, language }) =>
    divideAct(blocks, act, { language, ledger: new Ledger(), scope: null }),
  );
  const given = EXTRACTORS.map(({ extract }) => divided.flatMap((text) => extract(text, [])).map(({ kind }) => kind));
  expect(given.map((kinds) => new Set(kinds))).toEqual(EXTRACTORS.map(({ gives }) => new Set(gives)));
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { qrt } from '../support/qrt.js';

const shared = (path) => readFileSync(new URL(`../../../shared/${path}`, import.meta.url), 'utf8');

function exported(act, lang) {
  const { stdout } = qrt('export', '--format', 'jsonl', '--act', act, '--lang', lang);
  return stdout.trim().split('\n').map(JSON.parse);
}

const axisCodes = (records) =>
  new Set(records.filter(({ kind }) => kind === 'axis').map(({ template, codes }) => `${template} ${codes[0]}`));

const annexOne = (text, start, end) => text.slice(text.indexOf(`\n${start}\n`), text.indexOf(`\n${end}\n`));

test("the Italian grid codes that EIOPA's taxonomy has are in the catalogue, under their variant", () => {
  const eiopa = new Set(
    shared('outside/eiopa-codes-2.8.2.tsv')
      .split('\n')
      .map((line) => line.split('\t'))
      .map(([variant, , , code]) => `${variant} ${code}`),
  );
  // Read without the extractor: the Italian text prints every heading, at the start of a line.
  const grids = annexOne(shared('sources/2023-895.it.txt'), 'ALLEGATO I', 'ALLEGATO II').split(
    /^(?=S(?:\.\d\d){3}(?!\.\d))/m,
  );
  const printed = grids.flatMap((grid) =>
    (grid.match(/[RCZ]\d{4}/g) ?? []).map((code) => `${grid.slice(0, 10)} ${code}`),
  );
  const confirmed = [...new Set(printed)].filter((code) => eiopa.has(code));
  const catalogue = axisCodes(exported('2023-895', 'it'));
  expect(confirmed).toHaveLength(662);
  expect(confirmed.filter((code) => !catalogue.has(code))).toEqual([]);
});

test('every code that the Latvian grids print is an entry of the variant whose lines hold it', () => {
  const records = exported('2015-2450', 'lv');
  const catalogue = axisCodes(records);
  const variants = records.filter(({ kind, tables }) => kind === 'template' && tables?.length > 0);
  const lines = shared('sources/2015-2450.lv.txt').split('\n');
  const lost = lines.slice(lines.indexOf('I PIELIKUMS'), lines.indexOf('II PIELIKUMS')).flatMap((line, at) => {
    const number = lines.indexOf('I PIELIKUMS') + at + 1;
    const holders = variants.filter(({ source }) => source.lines[0] <= number && number <= source.lines[1]);
    const codes = line.match(/[RCZ]\d{4}/g) ?? [];
    return codes.filter((code) => !holders.some(({ template }) => catalogue.has(`${template} ${code}`)));
  });
  expect(variants).toHaveLength(126);
  expect(lost).toEqual([]);
});

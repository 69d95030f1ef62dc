import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { rebuildForms } from '../../src/import/rebuild-forms.js';
import { importFile, openCatalogue } from '../../src/index.js';
import { wordingId } from '../../src/model/wording-id.js';
import { hashOf } from '../../src/platform/hash.js';
import { readReleases } from '../../src/store/forms.js';
import { scratch } from '../support/small-catalogue.js';
import { partsOf, sheetXml, workbookOf } from '../support/workbook.js';

const contents = (day) => [
  [`Office plants, ${day}`],
  [null, null, 'Quarterly counting, group', 'Annual public disclosure, solo', 'For tests'],
  ['Code', 'Description', 'qrg', 'aps', 'tep'],
  ['S.98.01.01', 'Appendix I: Forms about plants'],
  ['S.98.01.01.01', 'Greenery. Indoors', 'x', null, 'x'],
];
const grid = [
  ['S.98.01.01', 'Appendix I: Forms about plants'],
  ['S.98.01.01.01 - Indoors'],
  ['Floor "mandatory" (Z0010)'],
  [null, null, null, null, 'Sunny', 'Shady'],
  [null, null, null, null, 'C0010', 'C0020'],
  ['Plants', 'Ferns', null, 'R0010', null, null, 's2md_met:ii1'],
  [null, null, 'Wilted', 'R0020', null, 'cross', 's2md_met:pi2'],
  [null, 'Palms', null, 'R0030', null, null, 's2md_met:ii3'],
];
const MERGES = '<mergeCells><mergeCell ref="A6:A8"/><mergeCell ref="B6:B7"/></mergeCells></worksheet>';
const BORDERS = '<borders><border><diagonal/></border><border diagonalUp="1"/></borders><cellXfs>';

function workbook(day) {
  const sheet = sheetXml(grid)
    .replace(/<c r="F7".*?<\/c>/, '<c r="F7" s="1"/>')
    .replace('</worksheet>', MERGES);
  const parts = partsOf(
    workbookOf({ Contents: contents(day), 'S.98.01.01': sheet }, { formats: '<xf/><xf borderId="1"/>' }),
  );
  parts['xl/styles.xml'] = parts['xl/styles.xml'].replace('<cellXfs>', BORDERS);
  const file = join(scratch(), 'plants.xlsx');
  writeFileSync(file, zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)]))));
  return file;
}

it('a workbook of an unknown day adds a taxonomy, with labels that join its form', async () => {
  const labels = scratch();
  await importFile(workbook('2040-05-01'), { labels });
  const catalogue = await openCatalogue({ labels });
  expect(catalogue.forms.taxonomies().map(({ version, current }) => [version, current])).toEqual([
    ['2.8.2', true],
    ['2.10.0', false],
    ['2040-05-01', false],
  ]);
  expect(catalogue.forms.taxonomy('2040-05-01').entryPoints.map(Object.values)).toEqual([
    ['qrg', 'group', 'quarterly', 'supervision'],
    ['aps', 'solo', 'annual', 'disclosure'],
    ['tep', null, null, 'technical'],
  ]);
  const { matches, cells } = catalogue.lookup('S.98.01.01.01 R0020');
  expect(matches).toMatchObject([{ act: catalogue.forms.workbookAct('2040-05-01'), parents: ['Plants', 'Ferns'] }]);
  expect(cells).toMatchObject([
    { column: 'C0010', crossedOut: false, type: 'percent', rowParent: 'R0010', entryPoints: ['qrg', 'tep'] },
    { column: 'C0020', crossedOut: true },
  ]);
  expect(catalogue.label('S.98.01.01', 'en')).toBe('Greenery');
});

it('a workbook of a shipped day leaves the forms as they are, and says where it differs', async () => {
  const labels = scratch();
  const { act, warnings } = await importFile(workbook('2024-10-15'), { labels });
  expect([act.taxonomy, readReleases(labels)]).toEqual(['2.8.2', []]);
  expect(warnings).toContainEqual(
    expect.stringMatching(/differs from the shipped forms of 2\.8\.2.* S\.98\.01\.01\.01/),
  );
});

it('a rebuild finds a workbook by its hash and writes no word of it', () => {
  const [labels, file] = [scratch(), workbook('2040-05-01')];
  mkdirSync(join(labels, 'forms'));
  const notes = `format: 1\ntaxonomies:\n  - { version: 3.0.0, sha256: "${hashOf(readFileSync(file))}" }\n`;
  writeFileSync(join(labels, 'forms', 'taxonomies.yaml'), notes);
  expect(() => rebuildForms(labels, [scratch()])).toThrow('the hash of taxonomy 3.0.0');
  expect(rebuildForms(labels, [scratch(), join(file, '..')])).toEqual(['3.0.0']);
  expect(readFileSync(join(labels, 'forms', '3.0.0', 'S.98.01.yaml'), 'utf8').split('tables:\n')[1]).toBe(
    `  - table: S.98.01.01.01
    entryPoints: [qrg, tep]
    z: [Z0010]
    columns: [C0010, C0020]
    rows:
      - heading:
          - R0010: [R0020]
          - R0030
    keys:
      mandatory: [Z0010]
    types:
      integer: [R0010, R0030]
      percent: [R0020]
    wordings:
      variant: ${wordingId('Greenery')}
      table: ${wordingId('Greenery. Indoors')}
      R#1: ${wordingId('Plants')}
      Z0010: ${wordingId('Floor')}
      C0010: ${wordingId('Sunny')}
      C0020: ${wordingId('Shady')}
      R0010: ${wordingId('Ferns')}
      R0020: ${wordingId('Wilted')}
      R0030: ${wordingId('Palms')}
    points:
      R0010: s2md_met:ii1
      R0020: s2md_met:pi2
      R0030: s2md_met:ii3
    open:
      - code: Z0010
    crossedOut:
      R0020: [C0020]
`,
  );
  expect(rebuildForms(labels, [scratch()])).toEqual([]);
});

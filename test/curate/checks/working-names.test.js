import { expect, it } from 'vitest';
import { nameIncomplete, nameMissing, nameShared, nameStale } from '../../../src/curate/checks/working-names.js';
import { formsOfTables } from '../../../src/model/form.js';

const TABLE = 'S.99.01.01.01';
const table = {
  code: TABLE,
  z: [],
  columns: [{ code: 'C0010', path: [], figure: 'N-1' }],
  rows: [
    { code: 'R0010', path: ['#1'], wording: 'gross' },
    { code: 'R0020', path: ['#1'], wording: 'net' },
  ],
  wordings: { variant: 'title', table: 'title', 'R#1': 'heading' },
};
const NAMES = {
  title: ['S.99.01.01', 'Ferns', 'Farne'],
  heading: [`${TABLE} above R0010`, 'Fronds of 2 years', 'Wedel von 2 Jahren'],
  gross: [`${TABLE} R0010`, 'Gross', 'Brutto'],
  net: [`${TABLE} R0020`, 'Net', 'Netto'],
};

const faultsOf = (changed) => {
  const names = Object.entries({ ...NAMES, ...changed }).map(([wording, [at, en, de]]) => ({
    wording,
    at,
    names: { en, ...(de && { de }) },
  }));
  const subject = { names, releases: [{ version: '1.0', forms: formsOfTables('1.0', [table]) }], under: [] };
  return [nameMissing, nameStale, nameShared, nameIncomplete]
    .flatMap((rule) => rule(subject))
    .map((each) => each.message);
};

it('passes names that are whole', () => {
  expect(faultsOf({})).toEqual([]);
});

it.each([
  ['a line without a name', { net: [`${TABLE} R0020`, 'Net'] }, /R0020 \(net\) has no name in German/],
  ['a wording that has changed', { old: [`${TABLE} R0020`, 'Old', 'Alt'] }, /R0020 \(old\) no longer has/],
  [
    'siblings with one name',
    { net: [`${TABLE} R0020`, 'Kept', 'brutto'] },
    /R0010 and .*R0020 have one name in German/,
  ],
  ['a lost number', { heading: [`${TABLE} above R0010`, 'Fronds of 2 years', 'Wedel'] }, /in a number/],
  ['a lost opposite', { net: [`${TABLE} R0020`, 'Net', 'Rest'] }, /in "net"/],
])('finds %s', (_, changed, message) => {
  expect(faultsOf(changed)).toEqual([expect.stringMatching(message)]);
});

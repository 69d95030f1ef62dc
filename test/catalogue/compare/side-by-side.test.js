import { expect, it } from 'vitest';
import { compare } from '../../../src/index.js';
import { catalogueOf } from '../../support/catalogue-of.js';
import { acts, editions } from '../../support/small-catalogue.js';

const catalogue = catalogueOf(acts, editions);
const labels = ({ rows }) => rows.map(({ records }) => records.map((record) => record?.label ?? null));

it('gives a column an act, language and scope, and grades every pair', () => {
  const comparison = catalogue.compare('S.23.01 C0020/R0010');
  expect(comparison.columns.map((column) => Object.values(column).join(' '))).toEqual([
    'new it solo',
    'new it group',
    'old lv solo',
  ]);
  expect(labels(comparison)[0]).toEqual(['Capitale — classe 1', null, 'Kapitāls — 1. līmenis']);
  expect(comparison.rows[0].pairs).toMatchObject([
    { columns: [0, 2], grade: 'same-code', reason: expect.stringMatching(/different acts/) },
  ]);
});

it('takes lists, narrows by variant, and says what is not at hand', () => {
  const comparison = catalogue.compare('S.23.01.22', { lang: ['it', 'fr,LV'] });
  expect(comparison.columns).toEqual([{ act: 'new', lang: 'it', scope: 'group' }]);
  expect(comparison.notes).toEqual([expect.stringMatching(/in French/), expect.stringMatching(/in Latvian/)]);
});

it('lists what a later act adds, and warns where it is no successor', () => {
  const dated = (more) =>
    catalogueOf(
      acts.map((act) => (act.id === 'old' ? { ...act, adopted: '2015-01-01', ...more } : act)),
      editions,
    ).compare('S.02.01 R0100');
  expect(dated().differences).toMatchObject([
    { columns: [2, 0], added: [{ record: { label: 'Crediti' } }], removed: [] },
  ]);
  expect(dated().notes).toEqual([expect.stringMatching(/^new is not the successor of old/)]);
  expect(dated({ repealedBy: 'new' }).notes).toEqual([]);
});

it('explains a cell that no text has, and refuses what is no template', () => {
  expect(catalogue.compare('S.02.01 R0035')).toMatchObject({
    rows: [],
    notes: [expect.stringMatching(/The nearest are S\.02\.01 R0030/)],
  });
  expect(() => catalogue.compare('CIC 48')).toThrow(/Only a template/);
});

it('knows the recorded changes of meaning of the shipped catalogue', () => {
  const { rows } = compare('S.05.01 C0200/R1200', { lang: 'de,it', scope: 'group' });
  expect(rows[0].pairs).toMatchObject([{ grade: 'differs' }]);
});

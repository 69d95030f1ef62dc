import { expect, it } from 'vitest';
import { differences } from '../../site/compare/differences.js';
import { difference } from '../../src/catalogue/compare/difference.js';
import { gridLabel, record } from '../catalogue/compare/records.js';

const column = (act, scope, ...rows) => ({
  act,
  actNumber: act,
  adopted: act,
  whole: true,
  scope,
  records: rows.map((code) => record(act, [code], { scope })),
  changes: [],
});

const OLD_GROUP = column('2015', 'group', 'R0010', 'R0020');
const NEW_SOLO = column('2023', 'solo', 'R0010');

it('the page does not count solo against group as a change between acts', () => {
  expect(differences([OLD_GROUP, NEW_SOLO])).toBeUndefined();
  const [, , pairs] = differences([OLD_GROUP, NEW_SOLO, column('2023', 'group', 'R0010', 'R0020')]);
  expect(pairs).toHaveLength(1);
  expect(JSON.stringify(pairs)).toContain('compare.noDifference');
});

it('the group grid of a text without scopes adds nothing to a solo text', () => {
  const solo = [record('old', ['R0010']), gridLabel('old', '01', 'R0010')];
  const workbook = [gridLabel('new', '01', 'R0010'), gridLabel('new', '04', 'R0020')];
  expect(difference(solo, workbook, [])).toMatchObject({ added: [], removed: [] });
});

import { expect, it } from 'vitest';
import { catalogueOf } from '../../support/catalogue-of.js';
import { act, axis, edition } from '../../support/small-catalogue.js';
import { forms } from '../../support/small-forms.js';

const FIELDS = ['subject', 'change', 'place', 'code', 'from', 'to', 'label'];
const lines = ({ changes }) =>
  changes.map((change) => FIELDS.flatMap((field) => (field in change ? String(change[field]) : [])).join(' '));
const bare = catalogueOf([], [], [], forms);

it('lists every difference once, and nothing inside what comes or goes as a whole', () => {
  expect(lines(bare.changes())).toEqual([
    'template removed E.98.02',
    'variant removed SR.98.01.01',
    'table added S.98.01.01.03',
    'row added S.98.01.01.01 R0040',
    'row parent S.98.01.01.01 R0020 R0010 null',
    'cell crossed-out S.98.01.01.01 C0020/R0010',
    'cell opened S.98.01.01.01 C0020/R0020',
    'row type S.98.01.01.01 R0030 percent monetary',
    'row removed S.98.01.01.02 R0050',
    'table entry-points S.98.01.04.01 qrg qrb qrg',
    'template added T.98.03',
  ]);
  expect(bare.changes().withoutWording).toEqual(['1.2', '1.10']);
});

it('narrows to a variant, and goes backwards too', () => {
  expect(lines(bare.changes({ from: '1.10', to: '1.2', template: 'SR.98.01.01' }))).toEqual([
    'variant added SR.98.01.01',
  ]);
});

it.each([
  [{ from: '9.9' }, 'unknown-taxonomy'],
  [{ from: '1.10' }, 'bad-option'],
  [{ from: '1.2', to: '1.2' }, 'bad-option'],
  [{ template: 'S.98.01,S.97.01' }, 'unknown-template'],
  [{ entryPoint: 'xyz' }, 'unknown-entry-point'],
])('refuses %j', (options, code) => {
  expect(() => bare.changes(options)).toThrow(expect.objectContaining({ code }));
});

it('adds rewordings, table by table, once both workbooks are imported', () => {
  const under = (heading, entry) => ({ ...entry, parents: [heading] });
  const old = edition('a', 'en', [
    under('Indoors', axis('S.98.01.01', 'R0010', 'Ferns', 1)),
    axis('S.98.01.01', 'R0010', 'Pots', 2),
  ]);
  const now = edition('b', 'en', [
    axis('S.98.01.01', 'R0010', 'Ferns', 1),
    axis('S.98.01.01', 'R0040', 'Cacti', 1),
    axis('S.98.01.01', 'R0010', 'Clay pots', 2),
  ]);
  const acts = [act('a', 'unknown', { taxonomy: '1.2' }), act('b', 'unknown', { taxonomy: '1.10' })];
  const more = (editions) =>
    lines(catalogueOf(acts, editions, [], forms).changes()).filter((line) => !lines(bare.changes()).includes(line));
  expect(more([old, now])).toEqual([
    'row added S.98.01.01.01 R0040 Cacti',
    'heading reworded S.98.01.01.01 R0010 Indoors null',
    'row reworded S.98.01.01.02 R0010 Pots Clay pots',
  ]);
  expect(more([old])).toEqual([]);
});

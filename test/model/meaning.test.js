import { expect, it } from 'vitest';
import { namesCell, sideOf } from '../../src/model/meaning.js';

const entry = { act: 'old', lang: 'de', scope: 'solo', template: 'S.05.01' };

it.each([
  ['act', [{ acts: ['new'] }, { acts: ['old'] }], entry, 1],
  ['language', [{ lang: 'it' }, { lang: 'de' }], entry, 1],
  ['scope', [{ scope: 'group' }, { scope: 'solo' }], entry, 1],
  [
    'the scope of its variant',
    [{ scope: 'solo' }, { scope: 'group' }],
    { ...entry, scope: null, template: 'S.05.01.22' },
    1,
  ],
  ['its template first of all', [{ acts: ['old'] }], { ...entry, template: 'S.05.02' }, -1],
])('an entry is put on a side of a change by %s', (_, sides, placed, side) => {
  expect(sideOf({ template: 'S.05.01', sides }, placed)).toBe(side);
});

it('a change of one cell is no change of its row or column', () => {
  const change = { codes: 'C0200/R1200' };
  expect(['C0200/R1200', 'R1200', 'C0200'].map((cell) => namesCell(change, cell))).toEqual([true, false, false]);
});

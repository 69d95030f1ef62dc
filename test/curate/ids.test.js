import { expect, it } from 'vitest';
import { assignIds } from '../../src/curate/ids.js';
import { editionOf, ofKind } from '../support/made-up-text.js';
import { row } from '../support/small-catalogue.js';

it('names an entry by its place, and counts repeats from 2', () => {
  const cell = (scope) => row('S.02.01', scope, ['C0010/R0030'], 'Patents');
  expect(assignIds(['solo', 'group', 'solo', 'solo'].map(cell), 'act', 'en').map(({ id }) => id)).toEqual([
    'act.en.solo.S.02.01.C0010_R0030',
    'act.en.group.S.02.01.C0010_R0030',
    'act.en.solo.S.02.01.C0010_R0030_2',
    'act.en.solo.S.02.01.C0010_R0030_3',
  ]);
});

it('an id names act, language, scope, template and cell, column first', () => {
  const edition = editionOf(['ANHANG III', 'Hinweise für Gruppen', 'S.99.01 – Farben', 'R0020/C0010|Blau|Text.']);
  expect(ofKind(edition, 'instruction')).toMatchObject([{ id: 'sample.de.group.S.99.01.C0010_R0020' }]);
});

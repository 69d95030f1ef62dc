import { expect, it } from 'vitest';
import { editionOf, ofKind } from '../support/made-up-text.js';

it('an id names act, language, scope, template and cell, column first', () => {
  const edition = editionOf(['ANHANG III', 'Hinweise für Gruppen', 'S.99.01 – Farben', 'R0020/C0010|Blau|Text.']);
  expect(ofKind(edition, 'instruction')).toMatchObject([{ id: 'sample.de.group.S.99.01.C0010_R0020' }]);
});

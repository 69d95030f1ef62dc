import fc from 'fast-check';
import { expect, it } from 'vitest';
import { entrySchema } from '../../src/model/schema.js';
import { editionOf, rowsOf } from '../support/made-up-text.js';

const HEADER = '|ELEMENT|HINWEISE';

it('page breaks change no instruction, wherever they fall', () => {
  const words = fc.array(fc.constantFrom('anteil', 'der', 'Farbe', 'nach', 'Tabelle'), {
    minLength: 2,
    maxLength: 6,
  });
  const row = fc.record({
    label: words,
    text: words,
    cuts: fc.array(fc.nat(6), { minLength: 3, maxLength: 3 }),
    header: fc.boolean(),
  });
  const content = ({ codes, label, markdown }) => ({ codes, label, markdown });
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 5 }), (rows) => {
      const cellsOf = ({ label, text }, index) => [
        ['C0010 bis', 'C0050/', `R0${index}10`],
        label,
        ['Wert', ...text, 'hier.'],
      ];
      const whole = rows.map((r, index) =>
        cellsOf(r, index)
          .map((cell) => cell.join(' '))
          .join('|'),
      );
      const cut = rows.flatMap((r, index) => {
        const part = (slice) =>
          cellsOf(r, index)
            .map((cell, column) => slice(cell, r.cuts[column] + 1).join(' '))
            .join('|');
        return [part((cell, at) => cell.slice(0, at)), '', r.header ? HEADER : '', part((cell, at) => cell.slice(at))];
      });
      expect(rowsOf(cut).map(content)).toEqual(rowsOf(whole).map(content));
    }),
    { seed: 2452, numRuns: 100 },
  );
});

it('any jumble of amending points and wording gives valid entries', () => {
  const starts = [
    '',
    '- ',
    '1. ',
    '(2) ',
    'a) ',
    '(i) ',
    '„',
    'In S.99.01 ',
    'In S.99.01.01.R0010 ',
    'Absatz 1.2 ',
    'Code 7 ',
  ];
  const ends = [
    '',
    '“;',
    ':',
    'wird wie folgt geändert:',
    'erhält der Titel folgende Fassung:',
    'wird gestrichen;',
    'wird nach Zeile R0010 eingefügt:',
    'C0010|a|b',
    'a|R0020',
    'Zeilencode R0010 geändert',
  ];
  const line = fc
    .tuple(fc.constantFrom(...starts), fc.constantFrom(...starts), fc.constantFrom(...ends))
    .map((parts) => parts.join(''));
  const isValid = (lines) =>
    editionOf(lines, { act: { type: 'amending' } }).entries.every((entry) => entrySchema.parse(entry));
  fc.assert(fc.property(fc.array(line, { maxLength: 12 }), isValid), { seed: 1868, numRuns: 150 });
});

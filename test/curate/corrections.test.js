import { expect, it } from 'vitest';
import { alterationNotes } from '../../src/model/alterations.js';
import { editionOf, ofKind, rowsOf } from '../support/made-up-text.js';

const lines = ['R0790/C00160|Roter Antel|Text und Text.', 'C0070|Blau|Text.'];
const corrected = (...corrections) =>
  rowsOf(lines, { corrections: corrections.map((c) => ({ line: 2, reason: 'Why.', ...c })) });

it('mends codes and words, and keeps what was printed', () => {
  const [row, next] = corrected(
    { expect: 'R0790/C00160', replace: 'R0790/C0060' },
    { expect: 'Antel', replace: 'Anteil' },
  );
  expect(row).toMatchObject({
    codes: ['C0060/R0790'],
    label: 'Roter Anteil',
    printed: { codes: 'R0790/C00160', label: 'Roter Antel' },
    repairs: [
      { rule: 'correction', reason: 'Why.' },
      { printed: 'Antel', repaired: 'Anteil' },
    ],
  });
  expect(next.repairs).toBeUndefined();
});

it('tells a changed code by rule, and flags the entry whose own code it is', () => {
  const [row] = corrected({ expect: 'R0790/C00160', replace: 'R0790/C0060' }, { expect: 'Antel', replace: 'Anteil' });
  expect(row.repairs.map(({ changes }) => changes)).toEqual(['code', undefined]);
  expect(row.flags).toEqual([{ type: 'code-inferred', detail: 'A correction supplies C0060.' }]);
});

it('does not flag the entry for a code that its text only names', () => {
  const corrections = [{ line: 2, expect: 'Wie C0080', replace: 'Wie C0070', reason: 'Why.' }];
  const [row] = rowsOf(['C0070|Blau|Wie C0080.'], { corrections });
  expect([alterationNotes(row), row.flags]).toEqual([
    ['Printed as "Wie C0080", corrected to "Wie C0070". Why.'],
    undefined,
  ]);
});

it('takes a changed meaning as stated', () => {
  const [row] = corrected(
    { expect: 'R0790/C00160', replace: 'R0790/C0060', changes: 'layout' },
    { expect: 'Roter', replace: 'Blauer', changes: 'meaning' },
  );
  expect(alterationNotes(row)).toEqual(['Printed as "Roter", corrected to "Blauer". Why.']);
});

it('flags the column that gets its lost code, and not the one that only moves', () => {
  const corrections = [{ line: 4, expect: '\t\t\tC0010', replace: '\t\tC0010\tC0020', reason: 'Why.' }];
  const grid = ['S.99.01.01', 'Muster', '||Rot|Blau', '|||C0010', 'Farn|R0010||'];
  const [moved, supplied] = ofKind(editionOf(grid, { corrections }), 'axis');
  expect([moved.codes, alterationNotes(moved), moved.flags]).toEqual([['C0010'], [], undefined]);
  expect([alterationNotes(supplied), supplied.flags[0].type]).toEqual([
    ['Printed without "C0020". Why.'],
    'code-inferred',
  ]);
});

it('classes the stored repairs of an older folder by their codes', () => {
  const repairs = [
    { rule: 'correction', printed: 'R0410', repaired: 'R0110', reason: 'Why.' },
    { rule: 'correction', printed: 'C 0090', repaired: 'C0090', reason: 'A space.' },
  ];
  expect(alterationNotes({ repairs })).toEqual(['Printed as "R0410", corrected to "R0110". Why.']);
});

it('ends a heading before the entry of a line', () => {
  const corrections = [{ line: 5, expect: 'R0020', endsHeading: true, reason: 'Why.' }];
  const rows = rowsOf(
    [
      '|ELEMENT|HINWEISE',
      'Abgänge||',
      'R0010|Rot|Text.',
      'R0020|Blau|Text.',
      'R0030|Gelb|Text.',
      'Zugänge||',
      'R0040|Grün|Text.',
    ],
    { corrections },
  );
  expect(rows.map(({ parents }) => parents)).toEqual([['Abgänge'], undefined, undefined, ['Zugänge']]);
  expect(rows[1].repairs).toMatchObject([{ printed: 'Abgänge', changes: 'layout', reason: 'Why.' }]);
});

it('flags what cannot be mended', () => {
  const [, row] = corrected({ line: 3, expect: 'Text.', flag: 'words-lost' });
  expect(row).toMatchObject({ markdown: 'Text.', flags: [{ type: 'words-lost', detail: 'Why.' }] });
});

it('fails where the expected text is gone or ambiguous', () => {
  expect(() => corrected({ expect: 'Grün', replace: 'Gelb' })).toThrow(/line 2.*"Grün", which is not there/);
  expect(() => corrected({ expect: 'Text', replace: 'Wort' })).toThrow(/is there 2 times/);
});

it.each([
  ['adds a word', 'Text und Text', 'Text und mehr Text', 'words'],
  ['drops a word', 'Text und Text', 'Text', 'words'],
  ['moves a word', 'Roter Antel', 'Antel Roter', 'words'],
  ['swaps a word', 'Roter', 'Blauer', 'words'],
  ['swaps a short word for a similar one', 'und', 'uns', 'words'],
  ['mends a letter', 'Antel', 'Anteil', undefined],
  ['mends an ending', 'Roter', 'Rotes', undefined],
  ['joins two words', 'Roter Antel', 'Roterantel', undefined],
  ['adds a mark', 'Text und', 'Text, und', undefined],
  ['begins a paragraph', 'Text und', 'Text<p>und', undefined],
])('tells by rule whether words change where a correction %s', (_, printed, replace, changes) => {
  const [row] = corrected({ expect: printed, replace });
  expect(row.repairs.map((repair) => repair.changes)).toEqual([changes]);
  expect(alterationNotes(row)).toHaveLength(changes ? 1 : 0);
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { editionOf, ofKind, rowsOf } from '../support/made-up-text.js';

const HEADER = '|ELEMENT|HINWEISE';

describe('an instruction annex', () => {
  const edition = editionOf([
    'ANHANG III',
    'Hinweise für Gruppen',
    'S. 99.01. – Farben**Allgemeine Bemerkungen:**',
    'S.99.02 wird hier nur erwähnt.',
    HEADER,
    '<b>Warme</b>||',
    'C0010/R0010|Rot|Anteil an Rot ⁽¹⁾.',
    '---|--|--',
    'Kalte',
    'R0020/C0010|Blau|Anteil an Blau.',
    '- (¹) Eine Fußnote.',
    '### S.99.02 — Formen',
    'Z0010|Form|Die Form.',
  ]);

  it('gives titles, remarks, headings, rows and footnotes in printed order', () => {
    expect(edition.entries.map(({ kind, template, label }) => `${kind} ${template} ${label}`)).toEqual([
      'remarks null Hinweise für Gruppen',
      'template S.99.01 Farben',
      'remarks S.99.01 Allgemeine Bemerkungen',
      'heading S.99.01 Warme',
      'instruction S.99.01 Rot',
      'heading S.99.01 Kalte',
      'instruction S.99.01 Blau',
      'footnote S.99.01 1',
      'template S.99.02 Formen',
      'instruction S.99.02 Form',
    ]);
  });

  it('places each row', () => {
    expect(ofKind(edition, 'instruction')[1]).toMatchObject({
      id: 'sample.de.group.S.99.01.C0010_R0020',
      scope: 'group',
      codes: ['C0010/R0020'],
      parents: ['Kalte'],
      source: { lines: [10, 10], annex: 'III', section: 'S.99.01' },
    });
  });

  it('accounts for every line', () => {
    expect(edition.balance).toEqual({
      lines: 13,
      inEntries: 10,
      furniture: { 'annex-heading': 1, 'repeated-header': 1, 'rule-line': 1 },
      unaccounted: 0,
      reports: [],
    });
  });
});

describe('page breaks', () => {
  it.each([
    [
      'a sentence',
      ['C0010|Rot|<p>Anteil nach der</p>', '', HEADER, '||<p>Tabelle.</p>'],
      'Rot',
      'Anteil nach der Tabelle.',
    ],
    ['paragraphs', ['C0010|Rot|Der Anteil.', '', '||Ohne Blau.'], 'Rot', 'Der Anteil.\n\nOhne Blau.'],
    ['a label alone', ['C0010|Anteil an|Text.', '', '|Rot|'], 'Anteil an Rot', 'Text.'],
    ['a word', ['C0010|Farb-|Text.', '', '|anteil|'], 'Farbanteil', 'Text.'],
    ['a repeated last word', ['C0010|Rot|<p>Ist zu melden.</p>', '', '||melden.'], 'Rot', 'Ist zu melden.'],
    ['a list', ['C0010|Rot|Liste: 1 – Ja', '', '||<p>2 – Nein</p>'], 'Rot', 'Liste:\n\n- 1 – Ja\n- 2 – Nein'],
  ])('are joined in %s', (_, lines, label, markdown) => {
    expect(rowsOf(lines)).toMatchObject([{ label, markdown, source: { lines: [2, lines.length + 1] } }]);
  });

  it('do not join a subheading in the label column to the row before', () => {
    const rows = rowsOf(['C0010|Rot|Text.', '', '|<i>Kalte</i>|', 'C0020|Blau|Text.']);
    expect(rows).toMatchObject([{ label: 'Rot' }, { label: 'Blau', parents: ['Kalte'] }]);
  });

  it('change nothing, wherever they fall', () => {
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
          return [
            part((cell, at) => cell.slice(0, at)),
            '',
            r.header ? HEADER : '',
            part((cell, at) => cell.slice(at)),
          ];
        });
        expect(rowsOf(cut).map(content)).toEqual(rowsOf(whole).map(content));
      }),
      { seed: 2452, numRuns: 100 },
    );
  });
});

it('keeps and flags a row whose codes are misprinted', () => {
  expect(rowsOf(['R0790/C00160|Rot|Text.'])).toMatchObject([
    { codes: [], label: 'Rot', printed: { codes: 'R0790/C00160' }, flags: [{ type: 'code-unreadable' }] },
  ]);
});

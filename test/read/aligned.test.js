import { expect, test } from 'vitest';
import { shapesOf } from '../support/blocks.js';

test.each([
  [
    'rows with no blank line between them, and one space after the codes',
    [
      'C0010        Ferns         Green plants that',
      '             and mosses    like the shade.',
      'C0020/R0010 Cacti          Spiny.',
    ],
    [
      ['C0010', 'Ferns and mosses', 'Green plants that like the shade.'],
      ['C0020/R0010', 'Cacti', 'Spiny.'],
    ],
  ],
  [
    'cells centred in the height of their row',
    [
      '                     Green plants that',
      'C0010     Ferns      like the shade of',
      '                     other plants.',
      '',
      '          Cacti      Spiny plants that',
      'C0020     and        store much water',
      '          aloes      in their stems.',
    ],
    [
      ['C0010', 'Ferns', 'Green plants that like the shade of other plants.'],
      ['C0020', 'Cacti and aloes', 'Spiny plants that store much water in their stems.'],
    ],
  ],
  [
    'codes that a page break cuts after a comma',
    ['C0010,        Number of      All that are', '\fC0020/R0010    plants         alive.'],
    [
      ['C0010, C0020/R0010', 'Number of', 'All that are'],
      ['', 'plants', 'alive.'],
    ],
  ],
  [
    'a page whose first column is much narrower than on the page before',
    [
      'C0010/R0010                   Ferns     Green and',
      '\f                   leafy.',
      '',
      'C0020   Cacti and  Spiny.',
      '        aloes',
    ],
    [
      ['C0010/R0010', 'Ferns', 'Green and'],
      ['', '', 'leafy.'],
      ['C0020', 'Cacti and aloes', 'Spiny.'],
    ],
  ],
  [
    'grid rows with a wrapped label, a title, and a code close to its label',
    ['Ferns and       R0010', 'mosses', 'Spiny plants', 'Cacti of Mexico R0020'],
    [['Ferns and mosses', 'R0010'], 'Spiny plants', ['Cacti of Mexico', 'R0020']],
  ],
  [
    'points, and a footnote that looks like one',
    [
      '(1)  In S.99.01 the row for the ferns of',
      '     the office is deleted.',
      '(2) OJ L 12, 17.1.2099, p. 1.',
      '',
      'Ferns     R0010',
    ],
    [
      '- (1) In S.99.01 the row for the ferns of the office is deleted.',
      '⁽²⁾ OJ L 12, 17.1.2099, p. 1.',
      ['Ferns', 'R0010'],
    ],
  ],
])('%s', (_, lines, shapes) => {
  expect(shapesOf(lines.join('\n'))).toEqual(shapes);
});

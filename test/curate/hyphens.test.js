import { expect, it } from 'vitest';
import { rowsOf } from '../support/made-up-text.js';

it.each([
  ['de', 'Farb- anteil', 'Farbanteil'],
  ['de', 'Far-ben- anteil', 'Farbenanteil'],
  ['de', 'Brutto- Anteil', 'Brutto-Anteil'],
  ['de', 'Typ-2- oder Typ-3-Farbe', 'Typ-2- oder Typ-3-Farbe'],
  ['de', 'Farb- und Formanteil', 'Farb- und Formanteil'],
  ['lv', 'ad-hoc krā- sa', 'ad-hoc krāsa'],
  ['it', 'data aaaa-mm-gg', 'data aaaa-mm-gg'],
  ['et', 'võib-olla', 'võib-olla'],
  ['et', 'vär- vus ja värvus', 'värvus ja värvus'],
])('%s: "%s" becomes "%s"', (lang, printed, repaired) => {
  expect(rowsOf([`C0010|${printed}|Text.`], { lang })[0].label).toBe(repaired);
});

it('keeps the printed wording and leaves addresses alone', () => {
  expect(rowsOf(['C0010|Farb- anteil|Siehe <https://example.org/rot-blau>'])[0]).toMatchObject({
    markdown: 'Siehe <https://example.org/rot-blau>',
    printed: { label: 'Farb- anteil' },
    repairs: [{ rule: 'hyphen', printed: 'Farb- anteil', repaired: 'Farbanteil' }],
  });
});

import { expect, test } from 'vitest';
import { duplicateLabel } from '../../../src/curate/checks/duplicate-label.js';
import { axis, messagesOf, row } from './subject.js';

const loans = (code, more) => row('S.99.01', 'solo', [`C0010/${code}`], 'Darlehen', more);
const gridRows = (...labels) => labels.map((label, index) => axis('S.99.01.01', `R00${index + 1}0`, label));

test('reports one label on two rows that the grid tells apart', () => {
  const drafts = [loans('R0010'), loans('R0020'), ...gridRows('Darlehen', 'Andere Darlehen')];
  expect(messagesOf(duplicateLabel, drafts)).toEqual(['R0020 has the label of R0010, line 1.']);
});

test('reports neighbours in a grid', () => {
  expect(messagesOf(duplicateLabel, gridRows('Netto', 'Netto'))).toEqual(['R0020 has the label of R0010, line 1.']);
});

test.each([
  ['other headings', [loans('R0010', { parents: ['Aktiva'] }), loans('R0020', { parents: ['Passiva'] })]],
  ['another scope', [loans('R0010'), loans('R0020', { scope: 'group' })]],
  ['a label in doubt', [loans('R0010'), loans('R0020', { flags: [{ type: 'doubtful-label', detail: 'Copied.' }] })]],
  ['rows that the grid names alike', [loans('R0010'), loans('R0030'), ...gridRows('Darlehen', 'Aktien', 'Darlehen')]],
  ['labels that differ in a sign', gridRows('-10%', '+10%')],
])('passes %s', (_title, drafts) => {
  expect(messagesOf(duplicateLabel, drafts)).toEqual([]);
});

import { expect, test } from 'vitest';
import { leftoverMarkup } from '../../../src/curate/checks/leftover-markup.js';
import { messagesOf, row } from './subject.js';

const faultsOf = (fields) => messagesOf(leftoverMarkup, [row('S.99.01', 'solo', ['C0010'], 'Name', fields)]);

test.each([
  [{ label: '<i>Name</i>' }, '<i>'],
  [{ label: '**Name' }, '**'],
  [{ label: 'V_{prem}' }, '_{'],
  [{ parents: ['Soll &amp; Haben'] }, '&amp;'],
  [{ options: [{ code: '1', label: 'Ja\tNein' }] }, '\t'],
  [{ markdown: 'Erster Satz. \\<p>Zweiter Satz.' }, '<p>'],
  [{ markdown: 'Ein \\*\\*Wort' }, '\\*\\*'],
])('reports %j', (fields, markup) => {
  expect(faultsOf(fields)).toEqual([`The wording holds ${JSON.stringify(markup)}.`]);
});

test('allows signs that are text, and the structure of Markdown', () => {
  const markdown = '**Summe** aus $V_{prem}$ und C0010\\*C0020, MCR<sub>NL</sub>';
  expect(faultsOf({ label: '10 & +, < 5 und > 1', markdown })).toEqual([]);
});

import { expect, test } from 'vitest';
import { danglingReference } from '../../../src/curate/checks/dangling-reference.js';
import { axis, messagesOf, row } from './subject.js';

const faultsOf = (markdown) =>
  messagesOf(danglingReference, [
    row('S.99.01', 'solo', ['C0010/R0010'], 'Summe', { markdown }),
    row('S.99.01', 'solo', ['C0010/R0100', 'C0010/R0200'], 'Posten', { range: 'C0010/R0100-R0200' }),
    axis('S.99.01.01', 'R0020', 'Rest'),
    row('S.99.02', 'solo', ['C0500'], 'Name'),
  ]);

test.each([
  ['Wie C0010/R0030 und R0040.', 'R0030, R0040'],
  ['Wie C0500.', 'C0500'],
  ['Wie C0510 in S.99.02.', 'C0510'],
])('reports %s', (text, codes) => {
  expect(faultsOf(text)).toEqual([`The text refers to ${codes}, which S.99.01 does not have.`]);
});

test.each([
  ['a code of the grid', 'Ohne C0010/R0020.'],
  ['a code inside a printed range', 'Ohne R0150.'],
  ['a code of a template that the text names', 'Siehe S.99.02. Dort gilt C0500.'],
  ['a template that is not at hand', 'Wie S.98.01 C0990.'],
])('allows %s', (_, text) => {
  expect(faultsOf(text)).toEqual([]);
});

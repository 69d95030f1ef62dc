import { expect, it } from 'vitest';
import { staleTerm } from '../../../src/curate/checks/stale-term.js';
import { concepts, editions } from '../../support/termbase.js';

const faultsOf = (own) => staleTerm({ editions, under: [], concepts: own }).map(({ message }) => message);
const [first, second] = editions[0].entries;
const withTerm = (term, entry) => [{ ...concepts[0], terms: { de: { [term]: entry } } }];

it('accepts terms that their entries hold in another form', () => {
  expect(faultsOf(concepts)).toEqual([]);
});

it.each([
  [withTerm('Risikomarge', second.id), `does not hold "Risikomarge". ${first.id} holds it.`],
  [withTerm('Risikozuschlag', first.id), 'No entry holds it'],
  [withTerm('Risikomarge', editions[1].entries[0].id), 'no German entry has the id'],
  [[concepts[0], concepts[0]], 'Two concepts have the id risk-margin'],
])('finds fault %#', (own, message) => {
  expect(faultsOf(own)).toEqual([expect.stringContaining(message)]);
});

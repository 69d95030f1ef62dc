import { expect, it } from 'vitest';
import { findHits } from '../../../src/catalogue/search/find.js';
import { openedAt } from '../../../src/catalogue/search/on-form.js';
import { parseQuery } from '../../../src/catalogue/search/query.js';
import { shippedCatalogue } from '../../../src/open/open.js';

const catalogue = shippedCatalogue();

it.each([
  ['S.19.01 C0020 R0150', {}, 'S.19.01 C0020/R0150'],
  ['s0201 r30', {}, 'S.02.01 R0030'],
  ['S.25.04 R0010 C0010', {}, 'S.25.04 C0010/R0010'],
  ['S.23.01.04', {}, 'S.23.01.04'],
  ['R0030', { template: 'S.02.01.02' }, 'S.02.01.02 R0030'],
  ['R0030', {}, undefined],
  ['S.02.01 R0031', {}, undefined],
  ['S.02.01 R0030', { template: 'S.05.01' }, undefined],
  ['S.23.01.04 Vorzugsaktien', {}, undefined],
])('%s with %o names %s', (query, options, reference) => {
  expect(findHits(catalogue, query, options).reference?.reference).toBe(reference);
});

it('gives a row in a range its own name', () => {
  expect(findHits(catalogue, 'S.25.01.21.01 R0020', { lang: 'it' }).reference.label).toMatch(/controparte/);
});

it('opens a range that words found at a cell that is not crossed out', () => {
  const place = { template: 'S.19.01', scope: 'solo', codes: ['C0010/R0100', 'C0010/R0110'] };
  expect(openedAt(catalogue, parseQuery('claims paid'), place).cell).toBe('C0010/R0110');
});

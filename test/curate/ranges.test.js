import { expect, it } from 'vitest';
import { resolveRanges } from '../../src/curate/ranges.js';
import { formFinder } from '../../src/model/form.js';
import { releaseOf } from '../support/small-forms.js';

const row = (fields) => ({ kind: 'instruction', template: 'S.99.01', scope: 'solo', codes: [], ...fields });
const grid = (template, ...codes) => codes.map((code) => ({ kind: 'axis', template, codes: [code] }));

function resolve(own, others = [], scope = 'solo') {
  const ranged = row({ range: 'R0010-R0050', scope });
  const known = others.map(([adopted, entries]) => ({ act: { id: adopted, adopted }, entries }));
  resolveRanges([{ act: { id: 'own', adopted: '2020' }, entries: [ranged, ...own] }], known);
  return [ranged.codes.join(' '), ranged.confirmedBy];
}

it('takes codes from the grid and from other rows, never by counting', () => {
  const own = [...grid('S.99.01.01', 'R0010', 'R0021', 'R0050', 'R0060'), row({ codes: ['C0010/R0040'] })];
  expect(resolve(own)).toEqual(['R0010 R0021 R0040 R0050', undefined]);
});

it('uses the grid of the same scope', () => {
  const own = [...grid('S.99.01.01', 'R0010', 'R0020', 'R0050'), ...grid('S.99.01.04', 'R0010', 'R0030', 'R0050')];
  expect(resolve(own, [], 'group')[0]).toBe('R0010 R0030 R0050');
});

it('falls back on the nearest act only where its own grid does not reach', () => {
  const others = [
    ['2010', grid('S.99.01.01', 'R0010', 'R0020', 'R0050')],
    ['2021', grid('S.99.01.01', 'R0010', 'R0030', 'R0050')],
  ];
  expect(resolve([], others)).toEqual(['R0010 R0030 R0050', ['2021']]);
  expect(resolve(grid('S.99.01.01', 'R0010', 'R0050'), others)).toEqual(['R0010 R0050', undefined]);
});

it('leaves out a code that belongs to another table of the grid', () => {
  const second = grid('S.99.01.01', 'R0030').map((axis) => ({ ...axis, table: 2 }));
  const own = [...grid('S.99.01.01', 'R0010', 'R0020', 'R0050'), ...second, row({ codes: ['C0100/R0030'] })];
  expect(resolve(own)[0]).toBe('R0010 R0020 R0050');
});

it("asks the act's grid for the other scope where a page of its own is lost", () => {
  const own = [...grid('S.99.01.01', 'R0010', 'R0020', 'R0050'), ...grid('S.99.01.04', 'R0010')];
  expect(resolve(own, [], 'group')).toEqual(['R0010 R0020 R0050', undefined]);
});

it('keeps only the ends of an absurdly long range', () => {
  const codes = Array.from({ length: 500 }, (_, index) => `R${1000 + index}`);
  const ranged = row({ range: 'R1000-R1499' });
  resolveRanges([{ act: { id: 'own' }, entries: [ranged, ...grid('S.99.01.01', ...codes)] }]);
  expect(ranged.codes).toEqual(['R1000', 'R1499']);
});

it.each([
  ['repealed', [], ['R0010 R0040 R0050', ['taxonomy-1.2']]],
  ['repealed', grid('S.99.01.01', 'R0010', 'R0020', 'R0050'), ['R0010 R0020 R0050', ['other']]],
  ['in-force', grid('S.99.01.01', 'R0010', 'R0020', 'R0050'), ['R0010 R0040 R0050', ['taxonomy-1.2']]],
])('asks the form before other acts only for an act in force: %s, %#', (standing, entries, wanted) => {
  const tables = [
    { table: 'S.99.01.01.01', rows: ['R0010', 'R0040', 'R0050'] },
    { table: 'S.99.01.01.02', rows: ['R0030'] },
  ];
  const [ranged, formsOf] = [row({ range: 'R0010-R0050' }), formFinder([releaseOf('1.2', '2030-01-01', tables)])];
  resolveRanges([{ act: { id: 'own', standing }, entries: [ranged], formsOf }], [{ act: { id: 'other' }, entries }]);
  expect([ranged.codes.join(' '), ranged.confirmedBy]).toEqual(wanted);
});

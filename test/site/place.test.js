import { expect, it } from 'vitest';
import { placeAt, placePath } from '../../site/place.js';

const at = (path) => placeAt(new URL(path, 'http://127.0.0.1/atlas/'));

it.each([
  [{ template: 'S.02.01' }, 'S.02.01.html'],
  [{ template: 'S.02.01', cell: 'C0010/R0040' }, 'S.02.01.html#C0010-R0040'],
  [
    { template: 'S.06.02', variant: 'S.06.02.04', table: 'S.06.02.04.02', lang: 'it', scope: 'group', cell: 'C0040' },
    'S.06.02.html?variant=S.06.02.04&table=S.06.02.04.02&lang=it&scope=group#C0040',
  ],
])('%j is at %s, and is read back', (place, address) => {
  expect(placePath(place)).toBe(`templates/${address}`);
  expect(at(placePath(place))).toEqual(place);
});

it('takes the variant from a longer code', () => {
  expect(placePath({ template: 'SR.02.01.01' })).toBe('templates/S.02.01.html?variant=SR.02.01.01');
});

it.each([
  ['acts/new/it/S.23.01-group.html#S.23.01.22', { template: 'S.23.01', variant: 'S.23.01.22', scope: 'group' }],
  ['templates/S.23.01?scope=nobody#texts', { template: 'S.23.01' }],
  ['templates/S.23.01.html#R0010-C0010', { template: 'S.23.01', cell: 'C0010/R0010' }],
  ['search.html', undefined],
])('reads %s', (address, place) => {
  expect(at(address)).toEqual(place);
});

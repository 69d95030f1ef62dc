import { expect, it } from 'vitest';
import { hitsOf, indexesOf, record } from './records.js';

const cell = { codes: ['C0010/R0030'], label: 'Goodwill' };
const indexes = indexesOf([
  record('et', { ...cell, lang: 'et' }),
  record('de-solo', cell),
  record('de-group', { ...cell, scope: 'group' }),
  record('lv-label', { ...cell, lang: 'lv', kind: 'axis', scope: null, template: 'S.02.01.01', codes: ['R0030'] }),
  record('it-neighbour', { ...cell, lang: 'it', codes: ['C0020/R0030'] }),
]);

it.each([
  ['goodwill', undefined, 'et'],
  ['goodwill', 'de', 'de-solo'],
  ['S.02.01 R0030', 'de', 'de-solo'],
  ['S.02.01.04 C0010/R0030', 'de', 'de-group'],
  ['S.02.01 C0010/R0030', 'it', 'et'],
])('%s for a reader of %s gives %s first', (query, prefer, id) => {
  expect(hitsOf(indexes, query, { prefer })[0].id).toBe(id);
});

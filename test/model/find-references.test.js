import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatSpec, spansHold } from '../../src/model/codes.js';
import { formatReference } from '../../src/model/reference.js';
import { findReferences } from '../../src/model/references/find.js';

/** An inherited template is marked with ^. */
const read = (text) =>
  findReferences(text).map((found) => {
    if (found.fault) return `${found.fault} ${text.slice(found.start, found.end)}`;
    if (!found.template) return formatSpec([found.codes]);
    return (found.inherited ? '^' : '') + formatReference({ ...found, type: 'template' });
  });

it.each([
  ['IF{S.05.01.01.01,r0140,c0200}+{r0150}<>0', ['S.05.01.01.01 C0200/R0140', '^S.05.01.01.01 R0150']],
  ['isum({t: S.23.01.02.02, r: R0710; R0720, c: C0060, z: Z0001, id: v1})', ['S.23.01.02.02 C0060/R0710,R0720']],
  [
    '{t: S.06.02.01.01, c: C0170, filter: {t: S.06.02.01.02, c: C0290} = 1, id: v1}',
    ['S.06.02.01.01 C0170', 'S.06.02.01.02 C0290'],
  ],
  ['S.17.01.01.01 (r0010;0050;0110-0150)', ['S.17.01.01.01 R0010,R0050,R0110-R0150']],
  ['S.02.01: R0100=R0110-R0120', ['S.02.01 R0100', '^S.02.01 R0110', '^S.02.01 R0120']],
  ['S.02.01 R0110 - R0120', ['S.02.01 R0110', '^S.02.01 R0120']],
  ['See S.02.01 R0110–R0120.', ['S.02.01 R0110-R0120']],
  ['S.02.01 R0030 - 1000, R0040, 1500', ['S.02.01 R0030', '^S.02.01 R0040']],
  ['S.23.01 R0010/C0010, R0030/C0020', ['S.23.01 C0010/R0010', '^S.23.01 C0020/R0030']],
  ['S.02.01 R1000 differs from R0700 in S.23.01', ['S.02.01 R1000', 'S.23.01 R0700']],
  ['Zeile 0030 und R0040 im Meldebogen S.02.01', ['S.02.01 R0030', 'S.02.01 R0040']],
  ['S.02.01 R0030, R0040 is reported in S.06.02', ['S.02.01 R0030', '^S.02.01 R0040', 'S.06.02']],
  ['R0030 is wrong. So is S.02.01 31.12.2025', ['R0030', 'S.02.01']],
  ['try s.2.1 r30, then r40c10', ['S.02.01 R0030', '^S.02.01 C0010/R0040']],
  ['S.02.01 = {T9E,r010,c020} + {r0030}', ['S.02.01', 'foreign {T9E,r010,c020}', 'R0030']],
  ['R00300 or CO010', ['malformed R00300', 'malformed CO010']],
  ['Error in row 120, cell C4, see S. 12.3 and s2md_c1234; LEI 5493C0010X, E 12 50', []],
])('reads %s', (text, references) => {
  expect(read(text)).toEqual(references);
});

it('gives places in the text as it was typed', () => {
  const text = '😀 ﬁle… ｛Ｓ.02.01, r00\u00ad30｝ & S.23.01 (R0010, C0010)!';
  expect(findReferences(text).map(({ start, end }) => text.slice(start, end))).toEqual([
    '｛Ｓ.02.01, r00\u00ad30｝',
    'S.23.01 (R0010, C0010)',
  ]);
});

it('gives places in order and apart, in any text', () => {
  const pieces = fc.constantFrom(
    ...'S.02.01 R0030 c10 0040 { } ( ) , ; - t: dv: in row … \u200b snnn T9E'.split(' '),
    ' ',
  );
  const property = fc.property(fc.array(pieces, { maxLength: 16 }), (parts) => {
    const places = findReferences(parts.join('')).flatMap(({ start, end }) => [start, end]);
    expect(places).toEqual(places.toSorted((a, b) => a - b));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

it.each([
  ['a {{S.02.01, r0030}} b', ['{{S.02.01, r0030}}']],
  ['{{S.02.01, r0030} + {r0040}}', ['{S.02.01, r0030}', '{r0040}']],
])('takes in the braces that pair around a term in %s', (text, terms) => {
  expect(findReferences(text).map(({ start, end }) => text.slice(start, end))).toEqual(terms);
});

it('orders a range across code families by number', () => {
  const [{ codes }] = findReferences('S.36.01 NC0040-C0060');
  expect(codes.C).toEqual([{ from: 'NC0040', to: 'C0060' }]);
  const held = ['C0030', 'NC0040', 'C0050', 'EC0050', 'C0060', 'NC0070'].filter((code) => spansHold(codes.C, code));
  expect(held).toEqual(['NC0040', 'C0050', 'C0060']);
});

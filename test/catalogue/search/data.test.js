import fc from 'fast-check';
import { expect, it } from 'vitest';
import { packReferences, unpackReferences } from '../../../src/catalogue/search/packing.js';
import { hitsOf, indexesOf, record } from './records.js';

const check = (property) => fc.assert(property, { seed: 1, numRuns: 60 });

it('unpacks the numbers that it packed', () => {
  const number = fc.oneof(fc.nat(4), fc.nat(3_000_000));
  check(
    fc.property(fc.array(fc.array(number)), (lists) => {
      const unpacked = unpackReferences(packReferences(lists));
      expect(Array.from({ length: unpacked.count }, (_, list) => [...unpacked.at(list)])).toEqual(lists);
    }),
  );
});

it('gives back any label, id and codes unchanged', () => {
  const cells = fc.shuffledSubarray(['C0010/R0010', 'C0010/R0020', 'C0020/R0010', 'C0020/R0020', 'C0030', 'Z0010']);
  const id = fc.constantFrom('own', 'base.de.solo.S.02.01.C0010_R0010', 'base.de.solo.S.02.01.remarks_2');
  check(
    fc.property(fc.string({ unit: 'grapheme' }), cells, id, (text, codes, id) => {
      const label = `Wort ${text}`;
      expect(hitsOf(indexesOf([record(id, { label, codes })]), 'Wort')).toMatchObject([
        { id, codes, label: { text: label } },
      ]);
    }),
  );
});

it('answers any query with marks that lie inside their text', () => {
  const indexes = indexesOf([record('one', { codes: ['C0010/R0010'], label: 'Größe (netto)', text: 'Eine Größe.' })]);
  const piece = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('größe', 'S.02', 'r10', ' ', 'net', 'eine'));
  check(
    fc.property(fc.array(piece), (pieces) => {
      for (const { label } of hitsOf(indexes, pieces.join(' '))) {
        for (const [start, end] of label.marks) expect(label.text.slice(start, end)).toMatch(/^(Größe|netto)$/);
      }
    }),
  );
});

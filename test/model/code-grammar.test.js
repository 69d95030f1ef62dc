import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseCodes } from '../../src/model/code-grammar.js';
import { formatSpec, resolveSpec, specHolds } from '../../src/model/codes.js';

const words = { from: ['da'], to: ['a', 'bis', 'līdz'], and: ['e'] };

describe('the code grammar', () => {
  it.each([
    ['C0010/R0030', 'C0010/R0030'],
    ['R0030/ C0010', 'C0010/R0030'],
    ['Z0020', 'Z0020'],
    ['C0010 bis C0120/R0110', 'C0010-C0120/R0110'],
    ['Da C0170/R0100 a R0260', 'C0170/R0100-R0260'],
    ['C0010 līdz C0030/ R0010– R0020', 'C0010-C0030/R0010-R0020'],
    ['C0020, da C0100 a C0140, /R0220', 'C0020,C0100-C0140/R0220'],
    ['C0010/R0100–R0200, C0020/R0100– /R0200', 'C0010/R0100-R0200; C0020/R0100-R0200'],
    ['C0010– C0020/R0810 (L20)', 'C0010-C0020/R0810'],
  ])('reads %s', (printed, canonical) => {
    expect(formatSpec(parseCodes(printed, words).spec)).toBe(canonical);
  });

  it.each(['', 'Summe', 'R0790/C00160', 'C0260/1400', 'C0120 bis C0010', 'C0010 bis R0020', 'siehe C0010'])(
    'refuses "%s"',
    (text) => expect(parseCodes(text, words)).toBeUndefined(),
  );

  it('tells open-ended and unfinished codes', () => {
    expect(parseCodes('C0010/R0010 ...')).toMatchObject({ openEnded: true, unfinished: false });
    expect(parseCodes('C0130 bis', words).unfinished).toBe(true);
    expect(parseCodes('C0090/').unfinished).toBe(true);
  });

  it('takes any word between two codes for a range where the language is unknown', () => {
    expect(formatSpec(parseCodes('od C0010 do C0050/R0100', 'any').spec)).toBe('C0010-C0050/R0100');
  });

  it('resolves a range to its ends and the known codes alone', () => {
    const { spec } = parseCodes('C0010/R0020-R0080');
    expect(resolveSpec(spec, () => ['R0021'])).toEqual(['C0010/R0020', 'C0010/R0021', 'C0010/R0080']);
    expect([specHolds(spec, 'C0010/R0050'), specHolds(spec, 'C0020/R0050')]).toEqual([true, false]);
  });

  it('reads back whatever it writes', () => {
    const spans = (letter, maxLength) =>
      fc.array(
        fc.tuple(fc.nat(9999), fc.nat(9999), fc.boolean()).map(([a, b, isRange]) => {
          const [from, to] = [a, isRange ? b : a].map((n) => letter + String(n).padStart(4, '0')).sort();
          return { from, to };
        }),
        { maxLength },
      );
    const group = fc.record({ C: spans('C', 3), R: spans('R', 3), Z: spans('Z', 1) });
    const filled = group.filter(({ C, R, Z }) => C.length + R.length + Z.length > 0);
    fc.assert(
      fc.property(fc.array(filled, { minLength: 1, maxLength: 3 }), (spec) => {
        expect(parseCodes(formatSpec(spec)).spec).toEqual(spec);
      }),
      { seed: 2450, numRuns: 300 },
    );
  });
});

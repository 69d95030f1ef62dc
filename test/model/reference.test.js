import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { QrtError } from '../../src/model/error.js';
import { formatReference, parseReference, parseTemplate, scanReference } from '../../src/model/reference.js';

describe('parseReference', () => {
  it.each([
    ['S.02.01 C0010/R0030', 'S.02.01 C0010/R0030'],
    ['s0201 r30', 'S.02.01 R0030'],
    ['S.02.01.02.01,R0030,C0010', 'S.02.01.02.01 C0010/R0030'],
    ['{S.02.01.02.01, r0030, c0010}', 'S.02.01.02.01 C0010/R0030'],
    ['S 32.01 C180', 'S.32.01 C0180'],
    ['s.2.1 R 0030', 'S.02.01 R0030'],
    ['s02010201r0030c0010', 'S.02.01.02.01 C0010/R0030'],
    ['S_02_01_02_R0030_C0010', 'S.02.01.02 C0010/R0030'],
    ['R0030\u00a0S.02.01', 'S.02.01 R0030'],
    ['SR.02.01.01. Z20', 'SR.02.01.01 Z0020'],
    ['S.05.01 R0200–R0110, R0300', 'S.05.01 R0110-R0200,R0300'],
    ['SE.02.01.16 er0010', 'SE.02.01.16 ER0010'],
    ['cic xla1', 'CIC XLA1'],
    ['spv0101 r10', 'SPV.01.01 R0010'],
    ['t.99.01.01 c10', 'T.99.01.01 C0010'],
    ['CIC 48', 'CIC 48'],
    ['Art. 6', 'Article 6'],
    ['recital (3)', 'Recital 3'],
  ])('reads %s', (typed, canonical) => {
    expect(formatReference(parseReference(typed))).toBe(canonical);
    expect(parseReference(canonical)).toEqual(parseReference(typed));
  });

  it('files a ring-fenced variant under its template', () => {
    expect(parseReference('SR.02.01.01')).toMatchObject({ template: 'S.02.01', variant: 'SR.02.01.01' });
  });

  it.each([
    ['', /empty/],
    ['C0010/R0030', /names no template/],
    ['S.02.01 __proto__', /"__proto__" in .* is not a row, column or Z code/],
    ['S.02.01 R00300', /"R00300"/],
    ['S.02.01 S.02.02', /"S.02.02"/],
    [`S.02.01 ${'R10 '.repeat(60)}`, /longer than 200/],
  ])('refuses %j', (typed, message) => {
    expect(() => parseReference(typed)).toThrow(message);
  });

  it('gives a reference that reads back, or our own error, for any text', () => {
    const pieces = fc.constantFrom('S', 'SR', '.', '02', '1', 'R', 'c', '0030', '-', ' ', '/', 'cic', 'é', '{');
    const property = fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
      for (const typed of [parts.join(''), `S.02.01${parts.join('')}`]) {
        try {
          const reference = parseReference(typed);
          expect(parseReference(formatReference(reference))).toEqual(reference);
        } catch (error) {
          expect(error).toBeInstanceOf(QrtError);
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

it('scanReference leaves the words of a query', () => {
  expect(scanReference('latente s0201 Steuern r40')).toMatchObject({ template: 'S.02.01', rest: 'latente Steuern' });
});

it('parseTemplate takes a loose code, and any that can be stored', () => {
  expect(['s020102', 'PF.02.01'].map(parseTemplate)).toEqual(['S.02.01.02', 'PF.02.01']);
  expect(() => parseTemplate('S.02.01 R0030')).toThrow(/not a template code/);
});

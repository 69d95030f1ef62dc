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
    ['tblS020102 (2) YE2020', 'S.02.01.02'],
    ['s2md_BV139-1_W S.19.01 R0110 N-14', 'S.19.01 R0110'],
    [
      '{t: S.02.01.02.01, r: R0060, c: C0010, dv: 0, seq: False, id: v1, f: solvency, fv: solvency2}',
      'S.02.01.02.01 C0010/R0060',
    ],
    [
      '{t: S.23.01.02.02, r: R0710; R0720, c: C0060, z: Z0001, dv: emptySequence(), seq: True}',
      'S.23.01.02.02 C0060/R0710,R0720',
    ],
    [
      '{t: S.06.02.01.02, c: C0290, filter: matches(dim(this(), [s2c_dim:UI]), "^C1/(R2,.{12})") and {t: S.06.02.01.01, c: C0060} = [s2c_LB:x28], dv: [Default], seq: False, id: v1, f: solvency, fv: solvency2}',
      'S.06.02.01.02 C0290',
    ],
    ['(t: S.02.01.02.01, c:C0010)', 'S.02.01.02.01 C0010'],
    ['{S.06.02.01.01,c0170,snnn}', 'S.06.02.01.01 C0170'],
    ['{S.25.02.01.01,rNNN,c0030}', 'S.25.02.01.01 C0030'],
    ['{tS.02.01.01.01, r0030, c*, s0010}', 'S.02.01.01.01 R0030'],
    ['{SR.27.01.01.20, c1300, (r3300-3600)}', 'SR.27.01.01.20 C1300/R3300-R3600'],
    ['S.27.01.01.03 (c0140-0150;0170-0200)', 'S.27.01.01.03 C0140-C0150,C0170-C0200'],
    ['S.27.01.01.03 (r1010;1020;1030-1050)', 'S.27.01.01.03 R1010,R1020,R1030-R1050'],
    ['s1601 r40-190', 'S.16.01 R0040-R0190'],
    ['s2md_tS.02.01.01.01', 'S.02.01.01.01'],
    ['http://example.org/s2md/solvency2/2019-07-15/tab/S.01.01.02.01#s2md_tS.01.01.02.01', 'S.01.01.02.01'],
    ['<find:filingIndicator contextRef="c1">S.02.01</find:filingIndicator>', 'S.02.01'],
    ['QRT_S.23.01_2024.xlsx', 'S.23.01'],
    ['QRT 23.01 Q4 2025', 'S.23.01'],
    ['S.02.01 31.12.2025', 'S.02.01'],
    ['BV321_1-3: S.02.01.02.01 R0510', 'S.02.01.02.01 R0510'],
    ['S.02.01.01.01 - Balance sheet', 'S.02.01.01.01'],
    ['R0230.C0050 of the template S.23.01.01', 'S.23.01.01 C0050/R0230'],
    ['S.02.01 R0030xC0010', 'S.02.01 C0010/R0030'],
    ['SE.02.01.16 ER0021EC0021', 'SE.02.01.16 EC0021/ER0021'],
    ['S.02.01 r=0030 c:0010', 'S.02.01 C0010/R0030'],
    ['S.02.01 rows 0030 to 0050, col. 10', 'S.02.01 C0010/R0030-R0050'],
    ['Meldebogen S.02.01, Zeile 30, Spalte C0010', 'S.02.01 C0010/R0030'],
    ['riga 0030 e 0040 del modello S.02.01', 'S.02.01 R0030,R0040'],
    ['état S.02.01 ligne n° 0030 colonne 0010', 'S.02.01 C0010/R0030'],
    ['veidne S.02.01 30. rinda 0010. aile', 'S.02.01 C0010/R0030'],
    ['vorm S.02.01 rida R0030 kuni R0050 veerg 0010', 'S.02.01 C0010/R0030-R0050'],
    ['S‑02‑01\u202fR0030\u200b‒0050', 'S.02.01 R0030-R0050'],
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
    ['S.02.01 R0030 40', /"40" in .* is not a row, column or Z code/],
    ['S.02.01 RO030', /"RO030" in/],
    ['S.02.01 X0030', /"X0030" in/],
    ['S.02.01 row 3', /"row 3" in/],
    ['S.02.01 R0030, 1500', /"1500" in/],
    ['Ｓ.02.01 – Ｒ00300 ½', '"Ｒ00300" in "Ｓ.02.01 – Ｒ00300 ½"'],
    ['{T9E,r010,c020}', /names no template/],
    ['{t: S.02.01.02.01, r: R0030} = {t: S.23.01.01.01, r: R0700}', /second template, "t: S.23.01.01.01"/],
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

it('scanReference gets through a run of words that several languages share', () => {
  expect(scanReference(`S.02.01 ${'in '.repeat(60)}x`).rest).toMatch(/in x$/);
});

it('parseTemplate takes a loose code, and any that can be stored', () => {
  expect(['s020102', 'PF.02.01'].map(parseTemplate)).toEqual(['S.02.01.02', 'PF.02.01']);
  expect(() => parseTemplate('S.02.01 R0030')).toThrow(/not a template code/);
});

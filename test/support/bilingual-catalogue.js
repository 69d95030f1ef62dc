import { catalogueOf } from './catalogue-of.js';
import { act, axis, edition, row } from './small-catalogue.js';

const options = (...labels) => labels.map((label, at) => ({ code: String(at + 1), label }));
const range = (...rows) => rows.map((code) => `C0010/${code}`);
const point = (number, code, markdown) => ({
  kind: 'amendment',
  template: 'S.06.02',
  markdown,
  action: 'append',
  part: 'instruction',
  extent: 'fragment',
  within: 'instructions',
  targets: [{ template: 'S.06.02', codes: [code] }],
  source: { lines: [1, 1], point: number },
});

/** German and Estonian from one act, Italian from another, in which S.05.01 R1200 means something else. */
export const catalogue = catalogueOf(
  [act('new', 'in-force'), act('old', 'repealed')],
  [
    edition('old', 'de', [
      row('S.02.01', 'solo', ['C0010/R0040'], 'Latente Steuern', {
        markdown: 'Erster Absatz.\n\nBeträge ohne feste Gestalt.',
      }),
      row('S.02.01', 'group', ['C0010/R0040'], 'Latente Steuern'),
      row('S.02.01', 'solo', ['C0010/R0050'], 'Latente Steuern – netto'),
      axis('S.02.01.02', 'R0040', 'Steuern im Raster'),
      row('S.05.01', 'solo', ['C0200/R1200'], 'Sonstige Kosten'),
      row('S.05.01', 'solo', range('R0100', 'R0110', 'R0120'), 'Alle Zeilen'),
      row('S.06.02', 'solo', ['C0121'], 'Depot <A> & "B"', { markdown: 'Liste.', options: options('Ja', 'Nein') }),
      row('S.06.02', 'solo', ['C0122'], 'Art', { markdown: 'Arten.', options: options('Kurz', 'Lang') }),
      row('S.06.02', 'solo', ['C0130'], 'Menge', {
        flags: [{ type: 'doubtful-label', detail: 'It may be misplaced.' }],
      }),
      row('S.23.01', 'solo', ['C0010/R0010'], 'Grundkapital'),
      point('(a)', 'C0140', 'Satz über Nennwerte.'),
      point('(b)', 'C0150', 'Satz über Preise.'),
    ]),
    edition('old', 'et', [
      row('S.02.01', 'solo', ['C0010/R0040'], 'Edasilükkunud maksud', {
        markdown: 'Esimene lõik.\n\nKindla kujuta summad.',
      }),
      row('S.06.02', 'solo', ['C0121'], 'Hoidla', { markdown: 'Loetelu.', options: options('jah', 'ei') }),
      row('S.06.02', 'solo', ['C0122'], 'Liik', { markdown: 'Liigid.', options: options('pikk') }),
      row('S.06.02', 'solo', ['C0130'], 'Kogus'),
      point('(a)', 'C0150', 'Lause hindade kohta.'),
    ]),
    edition('new', 'it', [
      row('S.02.01', 'solo', ['C0010/R0040'], 'Imposte differite', { markdown: 'Importi senza forma fissa.' }),
      row('S.02.01', 'group', ['C0010/R0040'], 'Imposte differite del gruppo'),
      row('S.02.01', 'solo', ['C0010/R0050'], 'Imposte differite — netto'),
      axis('S.02.01.02', 'R0040', 'Imposte in griglia'),
      row('S.05.01', 'solo', ['C0200/R1200'], 'Saldo di oneri e proventi'),
      row('S.05.01', 'solo', range('R0100'), 'Una riga'),
    ]),
  ],
  [
    {
      template: 'S.05.01',
      codes: 'C0200/R1200',
      sides: [{ acts: ['old'] }, { acts: ['new'] }],
      affects: 'item',
      reason: 'Expenses became a balance.',
    },
  ],
);

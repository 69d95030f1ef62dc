// A made-up catalogue with the cases that labelling has to tell apart.
import { parse } from 'csv-parse/sync';
import { annotate } from '../../src/index.js';
import { catalogueOf } from '../support/catalogue-of.js';
import { act, axis, edition, row } from '../support/small-catalogue.js';

export const catalogue = catalogueOf(
  [act('new', 'in-force'), act('old', 'repealed')],
  [
    edition('new', 'it', [
      axis('S.02.01.02', 'C0010', 'Valore'),
      axis('S.02.01.02', 'R0030', 'Brevetti'),
      axis('S.02.01.02', 'R0040', 'Imposte'),
      row('S.02.01', 'solo', ['C0010/R0030'], 'Brevetti', { markdown: 'Marchi; licenze.' }),
      row('S.02.01', 'solo', ['C0010/R0040'], 'Imposte'),
      row('S.02.01', 'solo', ['C0010/R0050'], '=1+1 & <più>'),
      row('S.02.01', 'group', ['C0010/R0030'], 'brevetti'),
      axis('S.05.01.02', 'C0010', 'Salute'),
      axis('S.05.01.02', 'C0020', 'Auto'),
      axis('S.05.01.02', 'R0030', 'Lordo'),
      { ...axis('S.05.01.02', 'R0040', 'Netto'), parents: ['Premi'] },
      row('S.05.01', 'solo', ['C0010/R0030', 'C0020/R0030'], 'Premi lordi'),
      row('S.01.01', 'solo', ['C0010/R0030'], 'Bilancio inviato'),
      row('S.01.01', 'solo', ['C0010/R0040'], 'Premi inviati'),
      row('S.01.02', 'solo', ['C0010/R0050'], 'Paese di autorizzazione'),
      row('S.01.02', 'group', ['C0010/R0050'], 'Paese del gruppo'),
      row('S.06.02', 'solo', ['C0040'], 'Codice'),
      row('S.23.01', 'solo', ['C0010/R0010'], 'Capitale — totale'),
      row('S.23.01', 'solo', ['C0020/R0010'], 'Capitale — classe 1'),
      row('S.23.01', 'solo', ['C0010/R0020'], 'Riserva — totale'),
      row('S.23.01', 'solo', ['C0020/R0020'], 'Riserva — classe 1'),
      row('S.23.01', 'solo', ['C0010/R0030'], 'Riserva — altro'),
      row('S.23.01', 'solo', ['C0090/R0010', 'C0090/R0020'], 'Somma'),
      row('S.23.01', 'solo', ['C0010/R0040'], 'Uno'),
      row('S.23.01', 'solo', ['C0010/R0040'], 'Due'),
    ]),
    edition('old', 'it', [
      row('S.02.01', 'solo', ['C0010/R0030'], 'Vecchi brevetti'),
      row('S.02.01', 'solo', ['C0010/R0060'], 'Vecchi crediti'),
      row('S.06.02', 'solo', ['C0040'], 'Vecchio codice'),
      row('S.06.02', 'solo', ['C0230'], 'Settore'),
    ]),
    edition('old', 'lv', [row('S.02.01', 'solo', ['C0010/R0030'], 'Patenti')]),
  ],
);

/** Labels bytes, or lines of text, in Italian. `text` and `rows` are the result read as CSV. */
export async function labelled(input, options = {}) {
  const bytes = input instanceof Uint8Array ? input : Buffer.from(`${input.join('\n')}\n`);
  const result = await annotate(bytes, { lang: 'it', catalogue, ...options });
  const labels = Object.fromEntries(result.codes.map(({ cell, label }) => [cell, label]));
  if (result.format === 'xlsx') return { ...result, labels };
  const text = new TextDecoder().decode(result.content);
  const rows = () => parse(text, { relax_column_count: true, relax_quotes: true });
  return { ...result, labels, text, rows };
}

import { join } from 'node:path';
import type { ImportResult } from '../../import/index.js';
import type { FormComparison, VariantCodes } from '../../model/act-form.js';
import type { Kind } from '../../model/entry.js';
import { KIND_TABLE } from '../../model/kind-table.js';
import { firstOf, languageName } from '../../util/english.js';
import { blocks, bold, lines, table, wrap } from '../output.js';
import { spanOf } from './coverage.js';

const ROWS_SHOWN = 20;
const CODES_SHOWN = 8;
const FORMATS: Record<ImportResult['format'], string> = {
  html: 'HTML',
  text: 'text',
  pdf: 'PDF',
  'aligned-text': 'text with aligned columns',
  workbook: 'a workbook',
};

const number = (count: number): string => count.toLocaleString('en');

/** Counts to the right, under a heading. */
function tally(heading: string, rows: readonly (readonly [string, number])[]): string {
  const width = Math.max(...rows.map(([, count]) => number(count).length));
  return lines(bold(heading), table(rows.map(([name, count]) => [number(count).padStart(width), name])));
}

/** The first rows, and where the others are listed. */
function firstRows(rows: string[][], rest: string): string {
  const more = rows.length - ROWS_SHOWN;
  return lines(table(rows.slice(0, ROWS_SHOWN)), more > 0 && `  and ${more} ${rest} lists them`);
}

function renderReports({ act, lang, balance: { reports }, folder, written }: ImportResult): string {
  const rows = reports.map((report) => [spanOf(report.lines), report.reason]);
  const lister = `qrt coverage --act ${act.id} --lang ${lang} --labels "${join(folder, '..', '..')}"`;
  return lines(bold('Not placed or not settled'), firstRows(rows, `more: ${written ? lister : '--json'}`));
}

function renderForm({ taxonomy, codes, labelled, missingGrids, unlabelled, unknown }: FormComparison): string {
  const codeTable = (variants: readonly VariantCodes[]): string =>
    firstRows(
      variants.map((own) => [own.template, firstOf(own.codes, CODES_SHOWN)]),
      'more variants: --json',
    );
  const count = `${number(labelled)} of ${number(codes)} codes in taxonomy ${taxonomy} have a label`;
  const lacking = unlabelled.filter(({ template }) => !missingGrids.includes(template));
  if (missingGrids.length > 0) lacking.unshift({ template: 'no grid', codes: missingGrids });
  return blocks(
    labelled === codes ? bold(count) : lines(bold(`${count}; these do not`), codeTable(lacking)),
    unknown.length > 0 && lines(bold('Printed, but not in the taxonomy'), codeTable(unknown)),
  );
}

/** What an import found, and where the lines of the file went. */
export function renderImport(result: ImportResult): string {
  const { act, lang, format, counts, templates, balance } = result;
  const name = act.name === act.id ? '' : ` (${act.name})`;
  const amends = act.amends ? `, amending ${act.amends}` : '';
  const entries = Object.entries(counts).map(([kind, count]) => [KIND_TABLE[kind as Kind].shown.name, count] as const);
  const total = entries.reduce((sum, [, count]) => sum + count, 0);
  const furniture = Object.entries(balance.furniture).map(
    ([kind, count]) => [kind.replaceAll('-', ' '), count] as const,
  );
  const about = templates.length === 1 ? templates[0] : `${templates.length} templates`;
  return blocks(
    wrap(`Act ${act.id}${name}${amends}, in ${languageName(lang)}, read as ${FORMATS[format]}.`, ''),
    tally(`Entries: ${number(total)}, about ${about}`, entries),
    tally(`${format === 'workbook' ? 'Rows' : 'Lines'} with text: ${number(balance.lines)}`, [
      ['in entries', balance.inEntries],
      ...furniture,
      ['not placed', balance.unaccounted],
    ]),
    balance.reports.length > 0 && renderReports(result),
    result.form && renderForm(result.form),
  );
}

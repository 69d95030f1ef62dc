import { join } from 'node:path';
import type { ImportResult } from '../../import/index.js';
import type { FormComparison, VariantCodes } from '../../model/act-form.js';
import type { Kind } from '../../model/entry.js';
import { KIND_TABLE } from '../../model/kind-table.js';
import { bold, table, wrap } from '../output.js';

const REPORTS_SHOWN = 20;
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
  return `${bold(heading)}\n${table(
    rows.map(([name, count]) => [number(count).padStart(width), name]),
    '  ',
  )}`;
}

function renderReports({ act, lang, balance: { reports }, folder, written }: ImportResult): string[] {
  if (reports.length === 0) return [];
  const shown = reports
    .slice(0, REPORTS_SHOWN)
    .map(({ lines: [first, last], reason }) => [first === last ? `line ${first}` : `lines ${first}-${last}`, reason]);
  const rest = reports.length - shown.length;
  const lister = written
    ? `qrt coverage --act ${act.id} --lang ${lang} --labels "${join(folder, '..', '..')}"`
    : '--json';
  return [
    `${bold('Not placed or not settled')}\n${table(shown, '  ')}${rest > 0 ? `\n  and ${rest} more: ${lister} lists them` : ''}`,
  ];
}

const some = (names: readonly string[]): string =>
  names.slice(0, CODES_SHOWN).join(', ') +
  (names.length > CODES_SHOWN ? ` and ${number(names.length - CODES_SHOWN)} more` : '');

function codeTable(variants: readonly VariantCodes[], first: string[][] = []): string {
  const rows = [...first, ...variants.slice(0, REPORTS_SHOWN).map(({ template, codes }) => [template, some(codes)])];
  const rest = variants.length - REPORTS_SHOWN;
  return table(rows, '  ') + (rest > 0 ? `\n  and ${rest} more variants: --json lists them` : '');
}

function renderForm({ taxonomy, codes, labelled, missingGrids, unlabelled, unknown }: FormComparison): string[] {
  const count = `${number(labelled)} of ${number(codes)} codes in taxonomy ${taxonomy} have a label`;
  const inGrids = unlabelled.filter(({ template }) => !missingGrids.includes(template));
  const withoutGrid = missingGrids.length > 0 ? [['no grid', some(missingGrids)]] : [];
  return [
    labelled === codes ? bold(count) : `${bold(`${count}; these do not`)}\n${codeTable(inGrids, withoutGrid)}`,
    ...(unknown.length > 0 ? [`${bold('Printed, but not in the taxonomy')}\n${codeTable(unknown)}`] : []),
  ];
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
  return [
    wrap(`Act ${act.id}${name}${amends}, language ${lang}, read as ${FORMATS[format]}.`, ''),
    tally(`Entries: ${number(total)}, about ${about}`, entries),
    tally(`${format === 'workbook' ? 'Rows' : 'Lines'} with text: ${number(balance.lines)}`, [
      ['in entries', balance.inEntries],
      ...furniture,
      ['not placed', balance.unaccounted],
    ]),
    ...renderReports(result),
    ...(result.form ? renderForm(result.form) : []),
  ].join('\n\n');
}

import { join } from 'node:path';
import type { ImportResult } from '../../import/index.js';
import type { Kind } from '../../model/entry.js';
import { KIND_TABLE } from '../../model/kind-table.js';
import { bold, table, wrap } from '../output.js';

const REPORTS_SHOWN = 20;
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
  ].join('\n\n');
}

import { nameOf } from '../../catalogue/citation.js';
import type { EditionCoverage, Tally, TemplateCoverage } from '../../catalogue/coverage.js';
import type { CatalogueRecord } from '../../catalogue/types.js';
import type { Balance } from '../../model/edition.js';
import { KIND_TABLE } from '../../model/kind-table.js';
import { blocks, bold, dim, dotted, item, lines, table, wrap } from '../output.js';

const COUNTS = ['entries', 'instructions', 'grid labels', 'repaired', 'doubtful', 'missing'];

const countsOf = ({ entries, kinds, repaired, doubtful, missing }: Tally): number[] => [
  entries,
  kinds.instruction ?? 0,
  kinds.axis ?? 0,
  repaired,
  doubtful,
  missing,
];

/** All lines, and those in entries, set aside and unaccounted for. */
const linesOf = ({ lines: all, inEntries, unaccounted }: Balance): number[] => [
  all,
  inEntries,
  all - inEntries - unaccounted,
  unaccounted,
];

/** Numbers stand flush right under their heading. */
function numberTable(head: readonly string[], rows: readonly (string | number)[][]): string {
  const padded = (cell: string | number, column: number): string =>
    typeof cell === 'number' ? String(cell).padStart(head[column]?.length ?? 0) : cell;
  return table([head, ...rows.map((row) => row.map(padded))], '');
}

export const spanOf = ([first, last]: readonly number[]): string =>
  first === last ? `line ${first}` : `lines ${first}-${last}`;

function gridNote(templates: readonly TemplateCoverage[]): string {
  const lost = templates.flatMap(({ lostGrids }) => lostGrids);
  const partial = templates.flatMap(({ partialGrids }) => partialGrids);
  return [lost.length > 0 && `lost: ${lost.join(', ')}`, partial.length > 0 && `in part: ${partial.join(', ')}`]
    .filter(Boolean)
    .join('; ');
}

/** A line for each act and language, and either the balance of its source or the state of its grids. */
export function renderOverview(editions: readonly EditionCoverage[], { withLines }: { withLines: boolean }): string {
  const rowOf = (edition: EditionCoverage): (string | number)[] => [edition.act, edition.lang, ...countsOf(edition)];
  if (!withLines) {
    const rows = editions.map((edition) => [...rowOf(edition), gridNote(edition.templates)]);
    return numberTable(['act', 'lang', ...COUNTS, 'grids'], rows);
  }
  const balances = editions.map(({ act, lang, balance }) => [act, lang, ...linesOf(balance)]);
  return blocks(
    numberTable(['act', 'lang', ...COUNTS], editions.map(rowOf)),
    numberTable(['act', 'lang', 'source lines', 'in entries', 'set aside', 'unaccounted'], balances),
    dim('Add --act or --lang to see each template and the unaccounted lines, or --flags to see each doubt and gap.'),
  );
}

function renderBalance(balance: Balance): string {
  const [all, inEntries, aside, unaccounted] = linesOf(balance);
  const kinds = Object.entries(balance.furniture).map(([kind, count]) => `${count} ${kind}`);
  const reports = balance.reports.map((report) => item(`${spanOf(report.lines)}: ${report.reason}`));
  return lines(
    `${all} source lines = ${inEntries} in entries + ${aside} set aside + ${unaccounted} unaccounted`,
    kinds.length > 0 && wrap(`Set aside: ${kinds.join(', ')}`, '', '  '),
    reports.length > 0 && ['Unaccounted for, or placed but not settled:', reports],
  );
}

/** One act in one language, template by template. */
export function renderEdition(edition: EditionCoverage): string {
  const rows = edition.templates.map((own) => [own.template ?? 'other', ...countsOf(own), gridNote([own])]);
  const counts = numberTable(['template', ...COUNTS, 'grids'], [...rows, ['all', ...countsOf(edition)]]);
  return blocks(lines(bold(dotted(edition.act, edition.lang)), counts), renderBalance(edition.balance));
}

export function renderFlags(records: readonly CatalogueRecord[]): string {
  const flagged = records.map((record) => {
    const { flags = [], lang, act, scope, source } = record;
    const name = nameOf(record) || KIND_TABLE[record.kind].shown.name;
    const head = `${bold(name)}  ${dim(dotted(lang, act, scope, `line ${source.lines[0]}`))}`;
    return flags.length > 0 && [head, flags.map(({ type, detail }) => item(`${type}: ${detail}`))];
  });
  return lines(flagged) || 'No entry is flagged.';
}

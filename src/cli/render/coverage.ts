import { nameOf } from '../../catalogue/citation.js';
import type { EditionCoverage, Tally, TemplateCoverage } from '../../catalogue/coverage.js';
import type { CatalogueRecord } from '../../catalogue/types.js';
import type { Balance } from '../../model/edition.js';
import { KIND_TABLE } from '../../model/kind-table.js';
import { bold, dim, table, wrap } from '../output.js';

const COUNTS = ['entries', 'instructions', 'grid labels', 'repaired', 'doubtful', 'missing'];

const countsOf = ({ entries, kinds, repaired, doubtful, missing }: Tally): number[] => [
  entries,
  kinds.instruction ?? 0,
  kinds.axis ?? 0,
  repaired,
  doubtful,
  missing,
];

const furnitureOf = ({ lines, inEntries, unaccounted }: Balance): number => lines - inEntries - unaccounted;

/** Numbers stand flush right under their heading. */
const numberTable = (head: readonly string[], rows: readonly (string | number)[][]): string =>
  table([
    head,
    ...rows.map((row) =>
      row.map((cell, column) => (typeof cell === 'number' ? String(cell).padStart(head[column]?.length ?? 0) : cell)),
    ),
  ]);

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
  const balances = editions.map(({ act, lang, balance }) => [
    act,
    lang,
    balance.lines,
    balance.inEntries,
    furnitureOf(balance),
    balance.unaccounted,
  ]);
  return [
    numberTable(['act', 'lang', ...COUNTS], editions.map(rowOf)),
    numberTable(['act', 'lang', 'source lines', 'in entries', 'set aside', 'unaccounted'], balances),
    dim('Add --act or --lang to see each template and the unaccounted lines, or --flags to see each doubt and gap.'),
  ].join('\n\n');
}

function renderBalance(balance: Balance): string {
  const kinds = Object.entries(balance.furniture).map(([kind, lines]) => `${lines} ${kind}`);
  const sum = `${balance.lines} source lines = ${balance.inEntries} in entries + ${furnitureOf(balance)} set aside + ${balance.unaccounted} unaccounted`;
  const reports = balance.reports.map(({ lines: [first, last], reason }) =>
    wrap(`${first === last ? `line ${first}` : `lines ${first}-${last}`}: ${reason}`, '  ', '    '),
  );
  return [
    sum,
    ...(kinds.length > 0 ? [wrap(`Set aside: ${kinds.join(', ')}`, '', '  ')] : []),
    ...(reports.length > 0 ? ['Unaccounted for, or placed but not settled:'] : []),
    ...reports,
  ].join('\n');
}

/** One act in one language, template by template. */
export function renderEdition(edition: EditionCoverage): string {
  const rows = edition.templates.map((own) => [own.template ?? 'other', ...countsOf(own), gridNote([own])]);
  return [
    bold(`${edition.act} · ${edition.lang}`),
    numberTable(['template', ...COUNTS, 'grids'], [...rows, ['all', ...countsOf(edition)]]),
    '',
    renderBalance(edition.balance),
  ].join('\n');
}

export function renderFlags(records: readonly CatalogueRecord[]): string {
  const blocks = records.flatMap((record) => {
    const { flags = [], lang, act, scope, source } = record;
    const origin = [lang, act, scope, `line ${source.lines[0]}`].filter(Boolean).join(' · ');
    const details = flags.map(({ type, detail }) => wrap(`${type}: ${detail}`, '  ', '    '));
    return flags.length > 0
      ? [`${bold(nameOf(record) || KIND_TABLE[record.kind].shown.name)}  ${dim(origin)}`, ...details].join('\n')
      : [];
  });
  return blocks.join('\n') || 'No entry is flagged.';
}

import { type CellFuture, codeOfCell, type FormCell } from '../../catalogue/forms/cells.js';
import { type Filing, filedIn } from '../../catalogue/forms/filings.js';
import type { Forms, FoundCell } from '../../catalogue/forms/forms.js';
import type { EntryPoint } from '../../model/form.js';
import { groupsOf } from '../../util/group-by.js';
import { bold, dim, table } from '../output.js';

/** Beyond this many cells that are alike in one table, they are counted. */
const MOST_NAMED = 2;

const FOR_WHOM: Partial<Record<EntryPoint['purpose'], string>> = { ecb: 'ECB ', 'financial-stability': 'stability ' };

function occasionOf({ purpose, frequency }: EntryPoint): string {
  return purpose === 'disclosure' ? purpose : `${FOR_WHOM[purpose] ?? ''}${frequency}`;
}

/** `solo (annual, ECB annual), group (disclosure)` */
const whoReports = (entryPoints: readonly EntryPoint[]): string =>
  groupsOf(entryPoints, ({ filer }) => String(filer))
    .map((own) => `${own[0].filer} (${own.map(occasionOf).join(', ')})`)
    .join(', ') || 'nobody';

function taxonomyHeadline(title: string, forms: Forms, version: string): string {
  const { current, appliesFrom } = forms.taxonomy(version) ?? {};
  const standing = current ? ", today's" : appliesFrom ? `, for reports as at ${appliesFrom} and later` : '';
  return `${bold(title)}  ${dim(`taxonomy ${version}${standing}`)}`;
}

/** A line a variant, under each taxonomy. One that changes nothing says just that. */
export function renderFilings(filings: readonly Filing[], forms: Forms): string[] {
  const blocks = groupsOf(filings, ({ taxonomy }) => taxonomy).map((own) => ({
    headline: taxonomyHeadline('Who reports', forms, own[0].taxonomy),
    lines: table(
      own.map(({ variant, entryPoints }) => [variant, whoReports(entryPoints)]),
      '  ',
    ),
  }));
  return blocks.map(
    ({ headline, lines }, at) => `${headline}\n${lines === blocks[at - 1]?.lines ? '  The same.' : lines}`,
  );
}

const factOf = ({ crossedOut, key, type }: FormCell): string =>
  crossedOut ? 'crossed out' : key ? `${key} key` : (type ?? 'type not stated');

function fateOf({ change, to = {} }: CellFuture): string {
  const facts = [
    to.table && `moved to ${to.table}`,
    to.crossedOut !== undefined && (to.crossedOut ? 'crossed out' : 'no longer crossed out'),
    to.type !== undefined && `type ${to.type ?? 'not stated'}`,
    to.rowParent !== undefined && `under ${to.rowParent ?? 'no other row'}`,
    to.entryPoints && `entry points ${to.entryPoints.join(' ')}`,
  ];
  return facts.filter(Boolean).join(', ') || change;
}

/** The cells of a table of which the same is said share a line. */
function cellLines(cells: readonly FoundCell[], say: (cell: FoundCell) => string[], full: boolean): string {
  const alike = full
    ? cells.map((cell) => [cell] as [FoundCell])
    : groupsOf(cells, (cell) => `${cell.table} ${say(cell)}`);
  const named = (same: FoundCell[]): string =>
    same.length > MOST_NAMED ? `${same.length} cells` : same.map(codeOfCell).join(', ');
  return table(
    alike.map((same) => [same[0].table, named(same), ...say(same[0])]),
    '  ',
  );
}

/** Today's cells, then what the next taxonomy does to them and what it adds. */
export function renderCells(cells: readonly FoundCell[], forms: Forms, full = false): string[] {
  const facts = (cell: FoundCell): string[] => [factOf(cell), whoReports(filedIn(forms, [cell], cell.taxonomy))];
  const keyOf = (cell: FoundCell, table = cell.table): string => `${table} ${codeOfCell(cell)}`;
  const today = cells.filter(({ current }) => current);
  const carried = new Set(today.map((cell) => keyOf(cell, cell.next?.to?.table)));
  const others = cells.filter((cell) => !cell.current && !carried.has(keyOf(cell)));
  const blocks = groupsOf([...today, ...others], ({ taxonomy }) => taxonomy).map(
    (own) =>
      `${taxonomyHeadline(own[0].current ? 'Form' : 'Only in', forms, own[0].taxonomy)}\n${cellLines(own, facts, full)}`,
  );
  const next = today[0]?.next?.taxonomy;
  if (!next) return blocks;
  const changed = today.filter((cell) => cell.next?.change !== 'kept');
  const fates = cellLines(changed, (cell) => (cell.next ? [fateOf(cell.next)] : []), full);
  return blocks.toSpliced(
    1,
    0,
    `${taxonomyHeadline('Next', forms, next)}\n${fates || '  No change to the form. For new wording, see "qrt changes".'}`,
  );
}

import { type Aspect, codeOfCell, type FormCell } from '../../catalogue/forms/cells.js';
import { type Filing, filedIn } from '../../catalogue/forms/filings.js';
import type { Forms, FoundCell } from '../../catalogue/forms/forms.js';
import type { EntryPoint } from '../../model/form.js';
import { distinct } from '../../util/distinct.js';
import { groupsOf } from '../../util/group-by.js';
import { blocks, bold, dim, item, lines, table } from '../output.js';
import { type FormView, pointText, renderDataPoints, valueLines } from './data-points.js';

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
  const parts = groupsOf(filings, ({ taxonomy }) => taxonomy).map((own) => ({
    headline: taxonomyHeadline('Who reports', forms, own[0].taxonomy),
    rows: table(own.map(({ variant, entryPoints }) => [variant, whoReports(entryPoints)])),
  }));
  return parts.map(({ headline, rows }, at) =>
    lines(headline, rows === parts[at - 1]?.rows ? '  It is the same.' : rows),
  );
}

const factOf = ({ crossedOut, key, type }: FormCell): string =>
  crossedOut ? 'crossed out' : key ? `${key} key` : (type ?? 'type not stated');

/** The entry points that one cell has and the other lacks, in words. */
function filingsOnlyOf(cell: FormCell, other: FormCell, forms: Forms, lead: string): string[] {
  const own = filedIn(forms, [cell], cell.taxonomy).filter(({ code }) => !other.entryPoints.includes(code));
  return own.length > 0 ? [`${lead} ${whoReports(own)}`] : [];
}

const successorOf = (cell: FoundCell): FormCell => ({ ...cell, ...cell.next?.to, taxonomy: cell.next?.taxonomy ?? '' });

function fateOf(cell: FoundCell, forms: Forms): string {
  const to = successorOf(cell);
  const words: Record<Aspect, string | string[]> = {
    meaning: 'another meaning',
    dataPoint: cell.next?.aspects.includes('meaning') ? 'another data point' : 'another data point (remodelled)',
    values: 'other allowed values',
    openDimensions: 'its table has other keys or sheet dimensions',
    type: `type ${to.type ?? 'not stated'}`,
    crossedOut: to.crossedOut ? 'crossed out' : 'no longer crossed out',
    key: to.key ? `${to.key} key` : 'no longer a key',
    wording: 'reworded',
    heading: 'under another heading',
    table: `moved to ${to.table}`,
    rowParent: `under ${to.rowParent ?? 'no other row'}`,
    entryPoints: [
      ...filingsOnlyOf(cell, to, forms, 'no longer filed by'),
      ...filingsOnlyOf(to, cell, forms, 'now also filed by'),
    ],
  };
  return cell.next?.aspects.flatMap((aspect) => words[aspect]).join('; ') || (cell.next?.change ?? '');
}

/** The new data point of one cell, and the values that come and go. */
function fateDetails(cell: FoundCell, view: FormView): string {
  const [to, { forms }] = [successorOf(cell), view.catalogue];
  const onlyIn = (own: FormCell, other: FormCell, lead: string): string | false => {
    const shared = new Set(forms.values(other)?.map(({ code }) => code));
    const values = forms.values(own)?.filter(({ code }) => !shared.has(code)) ?? [];
    return values.length > 0 && lines(`  ${lead} (${values.length}):`, valueLines(values, own.taxonomy, view));
  };
  const point = cell.next?.aspects.includes('dataPoint') && item(`New data point: ${pointText(to)}`);
  return lines(point, onlyIn(cell, to, 'No longer allowed'), onlyIn(to, cell, 'Newly allowed'));
}

/** The cells of a table of which the same is said share a line. */
function cellLines(cells: readonly FoundCell[], say: (cell: FoundCell) => string[], full: boolean): string {
  const alike = groupsOf(cells, (cell) => (full ? cell : `${cell.table} ${say(cell)}`));
  const named = (same: FoundCell[]): string =>
    same.length > MOST_NAMED ? `${same.length} cells` : same.map(codeOfCell).join(', ');
  return table(alike.map((same) => [same[0].table, named(same), ...say(same[0])]));
}

/** The cells of the first taxonomy that has any, then what the next does to them and what it adds. */
export function renderCells(cells: readonly FoundCell[], view: FormView): string {
  const [{ forms }, full] = [view.catalogue, view.full ?? false];
  const facts = (cell: FoundCell): string[] => [factOf(cell), whoReports(filedIn(forms, [cell], cell.taxonomy))];
  const keyOf = (cell: FoundCell, table = cell.table): string => `${table} ${codeOfCell(cell)}`;
  const first = cells.filter(({ taxonomy }) => taxonomy === cells[0]?.taxonomy);
  const carried = new Set(first.map((cell) => keyOf(cell, cell.next?.to?.table)));
  const others = cells.slice(first.length).filter((cell) => !carried.has(keyOf(cell)));
  const [today, ...rest] = groupsOf([...first, ...others], ({ taxonomy }) => taxonomy).map((own, at) =>
    lines(taxonomyHeadline(at === 0 ? 'Form' : 'Only in', forms, own[0].taxonomy), cellLines(own, facts, full)),
  );
  const next = first[0]?.next?.taxonomy;
  const changed = first.filter((cell) => cell.next && cell.next.change !== 'kept');
  const isOneCell = first.every((cell) => codeOfCell(cell) === codeOfCell(first[0] ?? cell));
  const fates = cellLines(changed, (cell) => [fateOf(cell, forms)], full) || '  The form does not change.';
  const details = isOneCell && distinct(changed.map((cell) => fateDetails(cell, view)));
  const future = next && lines(taxonomyHeadline('Next', forms, next), fates, details);
  return blocks(today, renderDataPoints(first, view), future, rest);
}

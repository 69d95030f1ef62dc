import { AXIS_CODE, cellOf, partsOf } from '../../model/codes.js';
import type { Flag } from '../../model/entry.js';
import { flagTraits, withFlag } from '../../model/flag-table.js';
import type { CatalogueRecord } from '../../model/record.js';
import { citeEffect } from './describe.js';
import { type Point, targetHolds, targetsFor } from './reach.js';

export const applied = (record: CatalogueRecord, point: Point): CatalogueRecord =>
  withFlag(record, 'amended', `${citeEffect(point)}. The change is applied here.`);

export const notApplied = (record: CatalogueRecord, point: Point, reason: string): CatalogueRecord =>
  withFlag(record, 'amendment-not-applied', `${citeEffect(point)}. The change is not applied here: ${reason}.`);

type NewText = Partial<Pick<CatalogueRecord, 'label' | 'markdown' | 'text' | 'options'>>;

/** What was printed, repaired and doubted in the old wording says nothing of the new. */
function reworded(record: CatalogueRecord, wording: NewText, isReplacement: boolean): CatalogueRecord {
  const { printed: before = {}, repairs: all = [], flags: doubts = [], ...rest } = record;
  const next = { ...rest, ...wording };
  const printed = Object.fromEntries(Object.entries(before).filter(([field]) => !(field in wording)));
  const kept = `${'label' in wording ? '' : record.label}\n${'text' in wording ? '' : record.text}\n${record.codes}`;
  const repairs = all.filter(({ repaired }) => kept.includes(repaired));
  const isOutdated = ({ type }: Flag): boolean => isReplacement && (flagTraits(type).about ?? '') in wording;
  const flags = doubts.filter((flag) => !isOutdated(flag));
  return {
    ...next,
    flags,
    ...(Object.keys(printed).length > 0 && { printed }),
    ...(repairs.length > 0 && { repairs }),
  };
}

function withoutPassage({ markdown, text }: CatalogueRecord, passage: string): NewText | undefined {
  if ([markdown, text].some((whole) => whole.split(passage).length !== 2)) return undefined;
  const cut = (whole: string): string => {
    const [before = '', after = ''] = whole.split(passage);
    const [trailing, leading] = [before.slice(before.trimEnd().length), after.slice(0, after.search(/\S|$/))];
    return (before.trimEnd() + (leading.length > trailing.length ? leading : trailing) + after.trimStart()).trim();
  };
  return { markdown: cut(markdown), text: cut(text) };
}

/** The record's new wording, where the point settles it. */
function wordingAfter(record: CatalogueRecord, point: Point, row: CatalogueRecord | undefined): NewText | undefined {
  const { action, part, extent, markdown, text, options, oldWording } = point;
  if (action === 'delete') return oldWording ? withoutPassage(record, oldWording) : undefined;
  if (action === 'append' && part !== 'label' && markdown) {
    return {
      markdown: `${record.markdown}\n\n${markdown}`.trim(),
      text: `${record.text}\n${text}`.trim(),
      options: record.options.length > 0 ? record.options : options,
    };
  }
  if (action !== 'replace' || extent !== 'whole' || !markdown) return undefined;
  if (part === 'label') return { label: text };
  if (part === 'instruction' || part === 'remarks')
    return { markdown, text, options, ...(row?.label && { label: row.label }) };
  return row?.label ? { label: row.label, markdown: row.markdown, text: row.text, options: row.options } : undefined;
}

function renumber(record: CatalogueRecord, { renumbered = [] }: Point): CatalogueRecord {
  const renamed = (code: string): string => renumbered.find(({ from }) => from === code)?.to ?? code;
  const codes = record.codes.map((cell) => cellOf(partsOf(renamed(cell)).map(renamed)));
  const range = record.kind === 'instruction' && record.range?.replace(new RegExp(AXIS_CODE, 'g'), renamed);
  return { ...record, codes, ...(range && { range }) };
}

/** What becomes of a record that a point changes: nothing where it is deleted. `row` is the new one that it quotes. */
export function rewrite(record: CatalogueRecord, point: Point, row: CatalogueRecord | undefined): CatalogueRecord[] {
  if (point.action === 'renumber') return [applied(renumber(record, point), point)];
  const targets = targetsFor(point, record);
  if (!record.codes.every((cell) => targets.some((target) => targetHolds(target, cell)))) {
    return [notApplied(record, point, 'this row also stands for cells that the point leaves as they are')];
  }
  if (point.action === 'delete' && point.extent === 'whole') return [];
  const wording = wordingAfter(record, point, row);
  if (wording) return [applied(reworded(record, wording, point.action === 'replace'), point)];
  if (point.oldWording) return [notApplied(record, point, 'the words that it quotes are not found exactly once')];
  const reason = point.extent === 'whole' ? 'the new wording is not at hand' : 'it concerns a passage only';
  return [notApplied(record, point, reason)];
}

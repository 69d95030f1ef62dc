// Which words name one cell, row or column of one table. Where a text leaves that in doubt, it gives none.
import { axisOf, cellOf, partsOf } from '../../model/codes.js';
import { hasFlag } from '../../model/flag-table.js';
import { scopeOfText } from '../../model/meaning.js';
import type { TemplateReference } from '../../model/reference.js';
import { groupBy } from '../../util/group-by.js';
import { labelOf } from '../lookup/label.js';
import { textKey } from '../texts/line-names.js';
import { meansSomethingElse, rankTexts } from '../texts/rank.js';
import type { Ranked, Reader, Step } from '../texts/types.js';
import type { CatalogueRecord } from '../types.js';
import { writtenCodes } from './form-remarks.js';
import type { SourcedPart } from './types.js';

type Records = readonly CatalogueRecord[];

export interface Offers {
  reader: Reader;
  /** What a look-up finds. */
  matches: Records;
  /** The names of a row or column on the form; undefined where the form does not have the cell. */
  lineNames: ((code: string) => Records) | undefined;
  /** Whether a text may name the cell. */
  accepts(ranked: Ranked<CatalogueRecord>): boolean;
}

/** What is left of a text when case and punctuation do not count. */
export const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d<>%]/gu, '');

const agree = (records: Records): boolean => new Set(records.map(({ label }) => lettersOf(label))).size === 1;

const isSound = (record: CatalogueRecord): boolean =>
  Boolean(record.label) && !hasFlag(record, 'doubtful-label') && !hasFlag(record, 'unconfirmed-code');

/** Whether an instruction is for this row and no other row, or for this column and no other column. */
function isOnlyFor({ codes }: CatalogueRecord, code: string): boolean {
  const own = codes.flatMap(partsOf).filter((each) => axisOf(each) === axisOf(code));
  return own.length > 0 && own.every((each) => each === code);
}

export function partOf(code: string, { text: record, steps }: Ranked<CatalogueRecord>): SourcedPart {
  const { label, id, act, lang } = record;
  const parents = (record.kind === 'axis' && record.parents) || [];
  return {
    code,
    label,
    parents,
    id,
    act,
    lang,
    scope: record.scope ?? (steps.includes('other-scope') ? scopeOfText(record) : null),
    steps,
    record,
  };
}

/** Of each text, the instruction whose label a look-up gives. */
function itemNames(reference: TemplateReference, codes: readonly string[], matches: Records): CatalogueRecord[] {
  const instructions = matches.filter((record) => record.kind === 'instruction' && isSound(record));
  return [...groupBy(instructions, textKey).values()].flatMap((own) => {
    const listing = own.filter((record) => record.codes.includes(cellOf(codes)));
    const label = labelOf(reference, own);
    const record = own.find((each) => each.label === label);
    if (!record || (listing.length > 1 && !agree(listing))) return [];
    const [lone = ''] = codes;
    if (codes.length > 1) return record;
    // The cells of a column have the names of their rows.
    return isOnlyFor(record, lone) && (axisOf(lone) === 'R' || listing.includes(record)) ? record : [];
  });
}

/** A code's grid label in each text whose tables agree on it. */
function gridNames(code: string, matches: Records): CatalogueRecord[] {
  const axes = matches.filter(({ kind, codes }) => kind === 'axis' && codes[0] === code);
  return [...groupBy(axes, ({ act, lang }) => `${act} ${lang}`).values()].filter(agree).flat().filter(isSound);
}

const FOR_OTHERS: Step[] = ['other-language', 'other-scope', 'other-item'];
const WORST_FIRST: Step[] = ['other-language', 'other-scope', 'older-act'];

const shortfall = ({ steps }: SourcedPart): string => WORST_FIRST.map((step) => Number(steps.includes(step))).join('');

/**
 * The item's name, with the label of a row or column that the name leaves open; else the labels of row and column.
 * `former` is the best text in the reader's language that was passed over because the code meant something else.
 */
export function nameCell(
  reference: TemplateReference,
  { reader, matches, lineNames, accepts }: Offers,
): { parts: SourcedPart[]; former?: SourcedPart | undefined } {
  let former: SourcedPart | undefined;
  const best = (code: string, texts: Records): SourcedPart[] => {
    const ranked = rankTexts(texts, reader, code);
    const changed = ranked.find(
      ({ steps }) => steps.includes('changed') && !steps.some((step) => FOR_OTHERS.includes(step)),
    );
    former ??= changed && partOf(code, changed);
    const first = ranked.find((each) => !meansSomethingElse(each) && accepts(each)) ?? ranked.find(accepts);
    // No text is for another variant where none was asked for.
    const steps = first?.steps.filter((step) => reference.variant || step !== 'other-variant') ?? [];
    return first ? [partOf(code, { ...first, steps })] : [];
  };
  const all = writtenCodes(reference.codes);
  const inCell = all.length > 1 ? all.filter((code) => axisOf(code) !== 'Z') : all;
  const [item] = best(cellOf(inCell), itemNames(reference, inCell, matches));
  const lines = all.flatMap((code) => best(code, lineNames?.(code) ?? gridNames(code, matches)));
  const [line] = lines;
  if (!item || (line && line.code === inCell[0] && shortfall(line) < shortfall(item))) return { parts: lines, former };
  const open = lines.filter(({ code, record }) => !isOnlyFor(item.record, code) && !agree([record, item.record]));
  return { parts: [item, ...open], former };
}

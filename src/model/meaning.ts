import { distinct } from '../util/distinct.js';
import { groupBy } from '../util/group-by.js';
import { weakMemo } from '../util/memo.js';
import { AXES, axisOf, partsOf, spansHold } from './codes.js';
import type { Entry } from './entry.js';
import { tableNumberOf } from './form.js';
import type { MeaningChange } from './meaning-change.js';
import { specOf } from './printed-spec.js';
import { familyOf, layoutScopeOf, variantOf } from './template.js';

type Place = Pick<Entry, 'scope' | 'template'> & { kind?: Entry['kind']; table?: number };
type Origin = Place & Pick<Entry, 'act' | 'lang'>;

/** Whether a change names a cell. C0200/R1200 names that cell alone, not the whole of its row or column. */
export function namesCell(change: MeaningChange, cell: string): boolean {
  const parts = partsOf(cell);
  return specOf(change.codes ?? '').some(
    (group) =>
      parts.every((code) => spansHold(group[axisOf(code)] ?? [], code)) &&
      AXES.filter((axis) => group[axis].length > 0).length === parts.length,
  );
}

/** An entry can have hundreds of cells, and is judged at each look-up of any. */
const namesAny = weakMemo((change: MeaningChange) =>
  weakMemo((cells: readonly string[]) => cells.some((cell) => namesCell(change, cell))),
);

/** Whether a change is about an entry of its template: about one of its cells, or about the title. */
export const isAbout = (change: MeaningChange, { kind, codes }: Pick<Entry, 'kind' | 'codes'>): boolean =>
  change.codes === undefined ? kind === 'template' : namesAny(change)(codes);

/** The scope that a text is written for. A grid label has the one that its variant is laid out for. */
export function scopeOfText({ scope, template }: Place): Place['scope'] {
  const variant = variantOf(template ?? '');
  if (scope || !variant) return scope;
  return layoutScopeOf(variant);
}

/** An instruction is in no table, and fits any. The title of a template is not that of one of its tables. */
const fits = ({ scope, table }: MeaningChange['sides'][number], place: Place): boolean =>
  (!scope || scope === scopeOfText(place)) &&
  (!table || table === (place.table ?? (place.kind === 'template' ? 0 : table)));

/** The index of the side of a change that an entry's text is on, or -1. */
export function sideOf(change: MeaningChange, entry: Origin): number {
  if (familyOf(entry.template ?? '') !== change.template) return -1;
  return change.sides.findIndex(
    (side) =>
      (side.acts ? side.acts.includes(entry.act) : !side.taxonomies) &&
      (!side.lang || side.lang === entry.lang) &&
      fits(side, entry),
  );
}

/** The index of the side that a taxonomy is on for a scope and table, or -1. */
export const sideOfTaxonomy = (change: MeaningChange, version: string, place: Place): number =>
  change.sides.findIndex((side) => side.taxonomies?.includes(version) && fits(side, place));

const byTemplate = weakMemo((changes: readonly MeaningChange[]) => groupBy(changes, ({ template }) => template));

/** The changes in a template, or in that of a variant or table. The list is shared. */
export const changesOf = (changes: readonly MeaningChange[], code: string): MeaningChange[] =>
  byTemplate(changes).get(familyOf(code)) ?? [];

const partsTaxonomies = ({ affects, sides }: MeaningChange): boolean =>
  affects !== 'wording' && sides.filter(({ taxonomies }) => taxonomies).length > 1;

const ofTaxonomies = weakMemo((changes: readonly MeaningChange[]) => changes.filter(partsTaxonomies));

/**
 * The recorded change of item or definition between two taxonomies: for a line of a table, for a cell (`C0010/R0030`)
 * or either of its lines, or without a code for the template's title. Several come as one, with their reasons joined.
 */
export function meaningBetween(
  changes: readonly MeaningChange[],
  [table, code]: [table: string, code?: string],
  from: string,
  to: string,
): MeaningChange | undefined {
  const place: Place = { scope: null, template: table, table: tableNumberOf(table) };
  const found = changesOf(ofTaxonomies(changes), table).filter((change) => {
    const [before, after] = [from, to].map((version) => sideOfTaxonomy(change, version, place));
    if (before === after || before === -1 || after === -1) return false;
    return code ? [code, ...partsOf(code)].some((cell) => namesCell(change, cell)) : change.codes === undefined;
  });
  if (!found[0]) return undefined;
  const reason = distinct(found.map((change) => change.reason)).join(' ');
  const told = Object.keys(found[0].translations ?? {}).map((lang) => [lang, reasonIn(reason, lang, found).text]);
  return { ...found[0], reason, translations: Object.fromEntries(told) };
}

/** One or several recorded reasons in a reader's language, or else in English. `lang` says which it is. */
export function reasonIn(
  reasons: string,
  lang: string,
  changes: readonly MeaningChange[],
): { text: string; lang: string } {
  const text = changes.reduce(
    (text, { reason, translations }) => text.replace(reason, () => translations?.[lang] ?? reason),
    reasons,
  );
  return { text, lang: text === reasons ? 'en' : lang };
}

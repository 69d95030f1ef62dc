// How a record is set, on whichever page it stands.

import { withOldOptions } from '../../src/catalogue/lookup/old-options.js';
import type { CatalogueRecord } from '../../src/catalogue/types.js';
import { alterationsOf } from '../../src/model/alterations.js';
import type { Repair } from '../../src/model/entry.js';
import { FLAG_TABLE, type FlagType } from '../../src/model/flag-table.js';
import { weakMemo } from '../../src/util/memo.js';
import type { Atlas } from '../model/atlas.js';
import { referencesIn } from '../model/references.js';
import { renderText } from '../text/render.js';
import { type Child, type Element, h, say, t } from './h.js';
import { historyNotes } from './history.js';
import { englishNote } from './languages.js';
import { list } from './parts.js';
import { sourceLine } from './source-line.js';

const textsOf = weakMemo((atlas: Atlas) =>
  weakMemo((record: CatalogueRecord) => renderText(record, (text) => referencesIn(atlas, record, text))),
);

/** A record's text, with its references as links and its closed list as a table. It is set once for all its pages. */
export function entryText(atlas: Atlas, record: CatalogueRecord): Element | undefined {
  const text = textsOf(atlas)(record);
  // A copy, since each page makes the links relative to itself.
  return text.value ? h('.text', { lang: record.lang }, [{ ...text }]) : undefined;
}

/** Gaps that a page names in the interface language, where the label or the grid would stand. */
const SAID_BY_THE_PAGE: readonly string[] = ['label-not-stated', 'grid-missing'] satisfies FlagType[];

export const flagName = (type: string): Child => (Object.hasOwn(FLAG_TABLE, type) ? t(`flagName.${type}`) : undefined);

/** A flag's detail is in English, so its name and meaning stand for it in any other interface language. */
const flagLead = (type: string): Child =>
  flagName(type)
    ? [h('strong', [flagName(type)], ':'), ' ', say('span.flag-meaning', `flagMeaning.${type}`)]
    : say('strong', 'entry.flag');

const alterationNote = ({ printed, repaired, reason }: Repair, lang: string): Element =>
  h('.flag.altered', [
    say('strong', printed ? 'entry.printedAs' : 'entry.printedWithout'),
    ' ',
    h('q', { lang }, printed || repaired),
    printed && repaired ? [', ', t('entry.correctedTo'), ' ', h('q', { lang }, repaired)] : undefined,
    '. ',
    englishNote(reason),
  ]);

/** What a reader must not miss: a corrected code or meaning, then each flag. */
export const flagNotes = ({ flags = [], repairs, lang }: CatalogueRecord): Element[] => [
  ...alterationsOf({ repairs }).map((repair) => alterationNote(repair, lang)),
  ...flags
    .filter(({ type }) => !SAID_BY_THE_PAGE.includes(type))
    .map(({ type, detail }) => h('.flag', flagLead(type), ' ', englishNote(detail))),
];

/** What was repaired, and the wording as the source has it. */
export function repairNotes({ repairs = [], printed, lang }: CatalogueRecord): Child {
  if (repairs.length === 0 && !printed) return undefined;
  const changes = repairs.map(({ printed, repaired, rule, reason }) => [
    [h('del', { lang }, printed), ' → ', h('ins', { lang }, repaired)],
    [' (', t(`repair.${rule}`), ') ', englishNote(reason)],
  ]);
  const heading = [printed?.codes, printed?.label].filter(Boolean).join(' ');
  return h('details.repairs', [
    say('summary', 'entry.asPrinted'),
    changes.length > 0 ? list('ul', changes) : undefined,
    printed && h('blockquote.text', { lang }, heading && h('p', h('strong', heading)), renderText(printed)),
  ]);
}

/** Everything of a record below its heading. */
export const entryBody = (atlas: Atlas, record: CatalogueRecord, ...notes: Child[]): Child[] => [
  entryText(atlas, record),
  ...flagNotes(withOldOptions(record, atlas.acts, [])),
  historyNotes(atlas, record),
  ...notes,
  repairNotes(record),
  sourceLine(record),
];

/** A heading whose code is the permanent link to it. */
export const entryHeading = (level: number, anchor: string, code: Child, label: Child): Element =>
  h(`h${level}.entry-head`, h('a.code', { href: `#${anchor}` }, code), ' ', h('span.label', label));

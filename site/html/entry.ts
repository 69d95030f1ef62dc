// How a record is set, on whichever page it stands.

import type { Element } from 'hast';
import type { CatalogueRecord } from '../../src/catalogue/types.js';
import type { FlagType } from '../../src/model/flag-table.js';
import type { Atlas } from '../model/atlas.js';
import { referencesIn } from '../model/references.js';
import { renderText } from '../text/render.js';
import { type Child, h } from './h.js';
import { historyNotes } from './history.js';
import { joined, list } from './parts.js';
import { say, says, t } from './strings.js';

/** A record's text, with its references as links and its closed list as a table. */
export function entryText(atlas: Atlas, record: CatalogueRecord): Element | undefined {
  const content = renderText(record, (text) => referencesIn(atlas, record, text));
  return content.length > 0 ? h('.text', { lang: record.lang }, content) : undefined;
}

/** Gaps that a page names in the interface language, where the label or the grid would stand. */
const SAID_BY_THE_PAGE: readonly string[] = ['label-not-stated', 'grid-missing'] satisfies FlagType[];

export const flagNotes = ({ flags = [] }: CatalogueRecord): Element[] =>
  flags
    .filter(({ type }) => !SAID_BY_THE_PAGE.includes(type))
    .map(({ detail }) => h('p.flag', [say('strong', 'entry.flag'), ' ', h('span', { lang: 'en' }, detail)]));

/** What was repaired, and the wording as the source has it. */
export function repairNotes({ repairs = [], printed, lang }: CatalogueRecord): Child {
  if (repairs.length === 0 && !printed) return undefined;
  const changes = repairs.map((repair) => [
    h('del', { lang }, repair.printed),
    ' → ',
    h('ins', { lang }, repair.repaired),
    ' (',
    t(`repair.${repair.rule}`),
    ')',
    repair.reason && h('span.reason', { lang: 'en' }, ` ${repair.reason}`),
  ]);
  const heading = [printed?.codes, printed?.label].filter(Boolean).join(' ');
  return h('details.repairs', [
    say('summary', 'entry.asPrinted'),
    changes.length > 0 ? list('ul', changes) : undefined,
    printed &&
      h('blockquote.text', { lang }, [
        heading && h('p', h('strong', heading)),
        ...renderText({ markdown: printed.markdown ?? '' }),
      ]),
  ]);
}

export const lineNumbers = ([first, last]: [number, number]): Element =>
  first === last ? t('source.line', { first }) : t('source.lines', { first, last });

const pageNumbers = ([first, last]: [number, number]): Element =>
  first === last ? t('source.page', { first }) : t('source.pages', { first, last });

/** The place of a record within its annex, so far as its own heading does not give it. */
function whereLine(record: CatalogueRecord): Child[] {
  const { section, point } = record.source;
  switch (record.kind) {
    case 'obligation':
      return [[t('article', { number: record.article }), point]];
    case 'list-item':
      return [t(`list.${record.list}`)];
    case 'article':
      return [];
    case 'template':
    case 'remarks':
    case 'heading':
    case 'instruction':
    case 'footnote':
    case 'axis':
    case 'amendment':
    case 'recital':
      return [section, point];
    default:
      return record satisfies never;
  }
}

/** Where a record stands in its act, and the button that copies its citation. */
export function sourceLine(record: CatalogueRecord): Element {
  const { source } = record;
  const place = joined(
    [
      source.annex && t('source.annex', { annex: source.annex }),
      ...whereLine(record),
      source.pages && pageNumbers(source.pages),
    ],
    ', ',
  );
  return h('footer.source', [
    place.length > 0 ? h('span.place', ...place) : undefined,
    lineNumbers(source.lines),
    source.url && h('a', { href: source.url }, 'EUR-Lex'),

    h('button.cite.needs-script', { type: 'button', ...says('entry.cite') }),
  ]);
}

/** Everything of a record below its heading. */
export const entryBody = (atlas: Atlas, record: CatalogueRecord, ...notes: Child[]): Child[] => [
  entryText(atlas, record),
  ...flagNotes(record),
  historyNotes(atlas, record),
  ...notes,
  repairNotes(record),
  sourceLine(record),
];

/** A heading whose code is the permanent link to it. */
export const entryHeading = (level: number, anchor: string, code: Child, label: Child): Element =>
  h(`h${level}.entry-head`, h('a.code', { href: `#${anchor}` }, code), ' ', h('span.label', label));

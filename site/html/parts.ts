// Small pieces that many pages share.

import type { CatalogueRecord, RecordOf } from '../../src/catalogue/types.js';
import type { Act } from '../../src/model/act.js';
import { filersOf } from '../../src/model/filer.js';
import { hasFlag } from '../../src/model/flag-table.js';
import { type Child, type Element, english, h, say, t } from './h.js';
import type { Part } from './outline.js';

export const actName = (act: Act): Element => english(`acts.${act.id}.name`, act.name);

export const actSubject = (act: Act): Child => act.subject && english(`acts.${act.id}.subject`, act.subject);

export const language = (lang: string): Element => t('language', { lang });

export const standingBadge = ({ standing }: Act): Child =>
  standing === 'unknown' ? undefined : say(`span.badge.${standing}`, `standing.${standing}`);

/** Words of the legal text; where it gives none, a gap that says so. */
export const wordsOrGap = (words: string, lang: string, gapKey = 'gap.label'): Element =>
  words ? h('span', { lang }, words) : say('span.gap', gapKey);

/** A record's label. An amending point that gives none has not lost it. */
export const labelOf = (record: CatalogueRecord): Element =>
  wordsOrGap(record.label, record.lang, hasFlag(record, 'label-not-stated') ? 'gap.notStated' : 'gap.label');

export const joined = (items: Child[], separator: string): Child[] =>
  items.filter(Boolean).flatMap((item, index) => (index === 0 ? [item] : [separator, item]));

export const filerNames = (record: RecordOf<'obligation'>): Child[] => {
  const names = filersOf(record).map((filer) => t(`filer.${filer}`));
  return joined(names, ', ');
};

export const list = (selector: string, items: Child[]): Element =>
  h(selector, ...items.filter(Boolean).map((item) => h('li', item)));

export const notice = (tone: 'warning' | 'info', ...content: Child[]): Element => h(`p.notice.${tone}`, ...content);

const columnHead = (head: Child): Element => h('th', { scope: 'col' }, typeof head === 'string' ? t(head) : head);

export const rowHead = (...content: Child[]): Element => h('th', { scope: 'row' }, content);

/** A table that scrolls sideways where it does not fit. A head that is a string is the key of an interface string. */
export const dataTable = (selector: string, heads: Child[], rows: Element[]): Element =>
  h('.table-scroll', { tabIndex: 0 }, [
    h(`table.data${selector}`, h('thead', h('tr', heads.map(columnHead))), h('tbody', rows)),
  ]);

/** A text with its contents list beside it. */
export function withContents({ contents, content }: Part): Element {
  const details = h('details', { open: true }, say('summary', 'contents'), list('ol', contents));
  return h('#text.with-contents', h('nav.contents', { dataTLabel: 'contents' }, details), h('.reading', content));
}

export interface Choice {
  label: Child;
  href: string;
  current: boolean;
}

/** A row of links of which one is the current page. The browser script adds the reader's cell to each. */
export function switcher(key: string, choices: Choice[]): Child {
  if (choices.length === 0) return undefined;
  const links = choices.map(({ label, href, current }) =>
    h('a', { href, ariaCurrent: current ? 'page' : undefined }, label),
  );
  return h('nav.switch', { dataTLabel: key }, say('span.switch-name', key), list('ul', links));
}

/** What a page is about, with its switches. The former stays in sight on any screen, the latter on a wide one. */
export const pinnedBar = (identity: Child, ...switches: Child[]): Element =>
  h('.pinned', h('.identity', [identity]), h('.switches', switches));

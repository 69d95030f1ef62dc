import type { CatalogueRecord } from '../../src/catalogue/types.js';
import { type Child, type Element, h, says, t } from './h.js';
import { joined } from './parts.js';

export const lineNumbers = ([first, last]: [number, number]): Element =>
  first === last ? t('source.line', { first }) : t('source.lines', { first, last });

const pageNumbers = ([first, last]: [number, number]): Element =>
  first === last ? t('source.page', { first }) : t('source.pages', { first, last });

export const annexName = (annex: string | undefined): Child => annex && t('source.annex', { annex });

/** The place of a record within its annex, so far as its own heading does not give it. */
function whereLine(record: CatalogueRecord): Child[] {
  const { section, point } = record.source;
  if (record.kind === 'obligation') return [[t('article', { number: record.article }), point]];
  if (record.kind === 'list-item') return [t(`list.${record.list}`)];
  return record.kind === 'article' ? [] : [section, point];
}

/** Where a record stands in its act, and the button that copies its citation. */
export function sourceLine(record: CatalogueRecord): Element {
  const { source } = record;
  const place = joined(
    [annexName(source.annex), ...whereLine(record), source.pages && pageNumbers(source.pages)],
    ', ',
  );
  return h('footer.source', [
    place.length > 0 ? h('span.place', ...place) : undefined,
    lineNumbers(source.lines),
    source.url && h('a', { href: source.url }, 'EUR-Lex'),
    h('button.cite.needs-script', { type: 'button', ...says('entry.cite') }),
  ]);
}

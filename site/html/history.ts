import type { CatalogueRecord } from '../../src/catalogue/types.js';
import type { Change } from '../../src/model/change.js';
import { hasFlag } from '../../src/model/flag-table.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber } from '../names.js';
import { renderText } from '../text/render.js';
import { type Child, type Element, h, say, t } from './h.js';
import { joined, language } from './parts.js';
import { annexName } from './source-line.js';

/** What a point does, and to which part. */
export const effect = ({ action, part, extent }: Pick<Change, 'action' | 'part' | 'extent'>): Child => [
  say(`span.badge.${action}`, `action.${action}`),
  ' ',
  t(`part.${part}`),
  extent === 'fragment' ? [' (', t('history.inPart'), ')'] : undefined,
];

const wording = (point: CatalogueRecord): Element =>
  h('blockquote.text', { lang: point.lang }, h('p', h('em', point.label)), renderText(point));

function changeNote(atlas: Atlas, { lang }: CatalogueRecord, change: Change): Element {
  const points = change.languages.flatMap(
    (each, index) => atlas.points({ act: change.act, lang: each }).get(change.ids[index] ?? '') ?? [],
  );
  const point = points.find((each) => each.lang === lang) ?? points[0];
  const place = joined([actNumber(atlas.act(change.act)), annexName(change.annex), change.point], ', ');
  const summary =
    point?.lang === lang ? t('duty.wording') : [t('history.onlyIn'), ' ', joined(change.languages.map(language), ', ')];
  return h('li', [
    h(
      'p',
      effect(change),
      change.renumberedTo && [' → ', h('code', change.renumberedTo)],
      ' · ',
      h('a', { href: point && atlas.href(point) }, place),
    ),
    point && h('details', h('summary', summary), wording(point)),
  ]);
}

/** The amending points that change a record. */
export function historyNotes(atlas: Atlas, record: CatalogueRecord): Element | undefined {
  const { history = [] } = record;
  if (history.length === 0) return undefined;
  const notes = history.map((change) => changeNote(atlas, record, change));
  const title = hasFlag(record, 'amended') ? 'flagName.amended' : 'history.title';
  return h('.history', say('strong', title), h('ul', notes));
}

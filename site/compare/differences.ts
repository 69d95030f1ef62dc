import { pairsOfActs } from '../../src/catalogue/compare/act-pairs.js';
import { difference } from '../../src/catalogue/compare/difference.js';
import type { Unmatched } from '../../src/catalogue/compare/types.js';
import { type Child, type Element, h, say, t } from '../html/h.js';
import { reasonWords } from '../html/languages.js';
import { labelOf, list } from '../html/parts.js';
import { briefCodes } from '../names.js';
import type { Column, SetRecord } from './column.js';

const line = ({ codes, record }: Unmatched): Child => [
  h('a.code', { href: (record as SetRecord).href }, briefCodes({ codes })),
  ' ',
  labelOf(record),
  record.kind === 'axis' ? [' ', say('span.badge', 'kind.axis')] : undefined,
];

function between(before: Column, after: Column): Element {
  const { changes } = after;
  const { added, removed, changed } = difference(before.records, after.records, changes);
  const lists = Object.entries({
    added: added.map(line),
    removed: removed.map(line),
    changed: changed.map(({ codes, after, notes }) => [
      line({ codes, record: after }),
      h('p.hint', reasonWords(notes.join(' '), changes)),
    ]),
  });
  const counts = lists.map(([name, items]) => [
    ' ',
    say(`span.badge${items.length > 0 ? `.${name}` : ''}`, `difference.${name}`, { count: items.length }),
  ]);
  const scope = before.scope ?? after.scope;
  const filled = lists.filter(([, items]) => items.length > 0);
  return h('details.difference', [
    h(
      'summary',
      h('strong', `${before.actNumber} → ${after.actNumber}`),
      scope && [' · ', t(`scope.${scope}`)],
      counts,
    ),
    filled.length === 0 ? say('p.hint', 'compare.noDifference') : undefined,
    h(
      '.difference-lists',
      filled.map(([name, items]) =>
        h('div', say('h3', `difference.${name}`, { count: items.length }), list('ul', items)),
      ),
    ),
  ]);
}

/** For each two whole acts in one scope, older first: the codes added, removed and changed in meaning. */
export function differences(columns: readonly Column[]): Child {
  const texts = columns.filter(
    (column) => column === columns.find(({ act, scope }) => act === column.act && scope === column.scope),
  );
  const pairs = pairsOfActs(texts).map(([before, after]) => between(texts[before] as Column, texts[after] as Column));
  return pairs.length > 0
    ? [say('h2#between-acts', 'compare.betweenActs'), say('p.hint', 'compare.betweenActsHint'), pairs]
    : undefined;
}

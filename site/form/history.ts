import type { CatalogueRecord } from '../../src/catalogue/types.js';
import { partsOf } from '../../src/model/codes.js';
import { type Form, linesOf, tablesOf } from '../../src/model/form.js';
import { groupsOf } from '../../src/util/group-by.js';
import { type Child, h, say, t } from '../html/h.js';
import { dataTable, labelOf } from '../html/parts.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber, briefCodes } from '../names.js';

/** The entries of older texts whose code the form has dropped, or uses for something else. */
export function formHistory(atlas: Atlas, form: Form): Child {
  const { template, taxonomy } = form;
  const today = new Set(tablesOf(form).flatMap((table) => linesOf(table).map(({ code }) => code)));
  const isDropped = (cell: string): boolean => partsOf(cell).some((code) => !today.has(code));
  const past = atlas.catalogue
    .records({ template })
    .filter(
      ({ kind, act, label }) =>
        (kind === 'axis' || kind === 'instruction') && label && atlas.act(act).type !== 'taxonomy',
    )
    .filter(
      ({ codes, inTaxonomy }) => inTaxonomy?.[taxonomy] === 'changed' || (codes.length > 0 && codes.every(isDropped)),
    );
  // A text says the same in each variant and scope, and an instruction repeats its row or column.
  const keyOf = ({ act, lang }: CatalogueRecord, codes: string[]): string => `${act} ${lang} ${codes}`;
  const once = groupsOf(past, (record) => keyOf(record, record.codes)).map(([first]) => first);
  const labelled = new Set(once.filter(({ kind }) => kind === 'axis').map((axis) => keyOf(axis, axis.codes)));
  const isRepeated = (record: CatalogueRecord): boolean =>
    record.kind !== 'axis' && partsOf(record.codes[0] ?? '').some((code) => labelled.has(keyOf(record, [code])));
  const rows = once
    .filter((record) => !isRepeated(record))
    .map((record) =>
      h('tr', [
        h('th.code', { scope: 'row' }, briefCodes(record)),
        h('td', h('a', { href: atlas.href(record) }, labelOf(record))),
        h('td', actNumber(atlas.act(record.act))),
        h('td', t(record.codes.every(isDropped) ? 'step.absent' : 'step.changed')),
      ]),
    );
  if (rows.length === 0) return undefined;
  const heads = ['column.code', 'part.label', 'switch.act', 'form.today'];
  return h('details.listing#history', say('summary', 'form.past', { count: rows.length }), dataTable('', heads, rows));
}

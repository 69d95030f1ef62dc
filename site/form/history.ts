import { partsOf } from '../../src/model/codes.js';
import { type Form, linesOf, tablesOf } from '../../src/model/form.js';
import { groupBy } from '../../src/util/group-by.js';
import { type Child, h, say, t } from '../html/h.js';
import { dataTable, labelOf } from '../html/parts.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber, briefCodes } from '../names.js';

/** The entries of older texts whose code the form has dropped, or uses for something else. */
export function formHistory(atlas: Atlas, form: Form): Child {
  const { template, taxonomy } = form;
  const today = new Set(
    tablesOf(form)
      .flatMap(linesOf)
      .map(({ code }) => code),
  );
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
  const once = [...groupBy(past, ({ act, lang, codes }) => `${act} ${lang} ${codes}`).values()].flatMap(
    ([first]) => first ?? [],
  );
  const labelled = new Set(
    once.filter(({ kind }) => kind === 'axis').map(({ act, lang, codes }) => `${act} ${lang} ${codes}`),
  );
  const rows = once
    .filter(
      ({ kind, act, lang, codes }) =>
        kind === 'axis' || !partsOf(codes[0] ?? '').some((code) => labelled.has(`${act} ${lang} ${code}`)),
    )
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

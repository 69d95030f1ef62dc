// What the next taxonomy does to the cells of a reference.

import { formatSpec } from '../../model/codes.js';
import { reasonIn } from '../../model/meaning.js';
import { hasCodes, type TemplateReference } from '../../model/reference.js';
import { variantOf } from '../../model/template.js';
import { groupsOf } from '../../util/group-by.js';
import type { Catalogue } from '../catalogue.js';
import { listed, remark } from '../explain/remarks.js';
import type { Remark, RemarkType } from '../explain/types.js';
import { codeOfCell, type FormCell } from '../forms/cells.js';
import { pairByCode } from '../forms/table-changes.js';
import type { NamingOptions } from '../names/types.js';
import { filingsMoved } from './filings.js';

type Fate = [type: RemarkType, values?: Remark['values']];

/** The most pressing first. A change of meaning, type or list says more than "remodelled" or "reworded". */
function fatesOf(catalogue: Catalogue, cell: FormCell, lang: string): Fate[] {
  const { forms } = catalogue;
  const { change, taxonomy = '', aspects = [], to = {} } = forms.future(cell) ?? {};
  if (change === 'removed') return [['ending', { tables: '' }]];
  if (aspects.length === 0) return [];
  const has = (...some: string[]): boolean => aspects.some((aspect) => some.includes(aspect));
  const fates: Fate[] = to.table ? [['moving', { tables: to.table }]] : [];
  if (has('crossedOut')) fates.push([to.crossedOut ? 'closing' : 'opening']);
  if (cell.crossedOut || to.crossedOut) return fates;
  const meaning = forms.meaningChange([cell.table, codeOfCell(cell)], cell.taxonomy, taxonomy);
  if (meaning) fates.push(['new-meaning', { reason: reasonIn(meaning.reason, lang, [meaning]).text }]);
  if (to.type) fates.push(['new-type', { type: to.type }]);
  if (has('values')) {
    const { removed, added } = pairByCode(forms.values(cell) ?? [], forms.values({ taxonomy, list: to.list }) ?? []);
    fates.push(['new-values', { dropped: String(removed.length), added: String(added.length) }]);
  }
  if (has('dataPoint') && !meaning && !has('type', 'values')) fates.push(['remodelled']);
  if (has('openDimensions', 'key')) fates.push(['new-keys']);
  if (to.entryPoints) {
    const { left, joined, frequency } = filingsMoved(forms, cell.entryPoints, to.entryPoints);
    if (left.length + joined.length > 0)
      fates.push([frequency === 'quarterly' && !joined.length ? 'not-quarterly' : 'other-filings']);
  }
  if (has('rowParent')) fates.push(['new-parent']);
  if (has('wording', 'heading') && !meaning) fates.push(['reworded']);
  return fates;
}

/** Each fate once. Where it is not that of all the cells, it names those that it befalls, or their variants. */
export function nextRemarks(
  catalogue: Catalogue,
  reference: TemplateReference,
  { taxonomy, lang }: NamingOptions,
): Remark[] {
  const { forms } = catalogue;
  const [today, version] = [forms.taxonomy(taxonomy)?.version, forms.next(taxonomy)?.version];
  if (!today || !version || !hasCodes(reference)) return [];
  const cells = forms.cellsIn(today, reference);
  const filled = cells.filter(({ crossedOut }) => !crossedOut);
  const told = cells.flatMap((cell) => fatesOf(catalogue, cell, lang).map((fate) => ({ cell, fate })));
  return groupsOf(told, ({ fate }) => JSON.stringify(fate)).flatMap((same) => {
    const [type, values] = same[0].fate;
    const struck = new Set(same.map(({ cell }) => cell));
    if (type === 'ending' && filled.length > 0 && !filled.some((cell) => struck.has(cell))) return [];
    const spared = filled.filter((cell) => !struck.has(cell));
    const own = new Set([...struck].map(codeOfCell));
    const isWhole = spared.every((cell) => own.has(codeOfCell(cell)));
    const variants = listed([...struck].map(({ table }) => variantOf(table) ?? table));
    const where = spared.some((cell) => own.has(codeOfCell(cell))) ? ` (${variants})` : '';
    return remark(type, {
      codes: (isWhole ? formatSpec([reference.codes]) : listed([...own])) + where,
      version,
      ...values,
    });
  });
}

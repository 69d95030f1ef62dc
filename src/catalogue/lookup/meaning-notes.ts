import { formatSpec } from '../../model/codes.js';
import { ownsCells } from '../../model/kind-table.js';
import { hasCodes, type Reference } from '../../model/reference.js';
import { variantOf } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import { textName } from '../../util/english.js';
import { isOneCell } from '../names/asked-codes.js';
import type { Names } from '../names/names.js';
import { judge } from '../names/rank.js';
import type { CatalogueRecord, LookupOptions } from '../types.js';

/** Says where a match does not mean what the cell does on the form: as a name is judged, so is an answer. */
export function meaningNotes(
  names: Names,
  reference: Reference,
  matches: readonly CatalogueRecord[],
  options: LookupOptions,
): string[] {
  if (reference.type !== 'template' || !hasCodes(reference)) return [];
  const variant = variantOf(names.tablesOf(reference, options).tables[0]?.code ?? '');
  if (!variant) return [];
  const reader = names.reader(variant, options);
  const codes = formatSpec([reference.codes]);
  const cell = isOneCell(reference.codes) ? codes : '';
  const notes = matches.filter(ownsCells).flatMap((record) => {
    const { steps, reason } = judge(record, reader, cell);
    const why = reason ? ` ${reason}` : '';
    const text = (): string => textName(record) + (record.scope ? ` (${record.scope})` : '');
    // A record already says where the taxonomy has changed its meaning.
    const isOther = steps.includes('other-item') || (steps.includes('changed') && !record.taxonomyReasons);
    if (isOther)
      return `In ${variant} (${reader.scope}), ${codes} is not the item that ${text()} describes, but something else.${why}`;
    return steps.includes('redefined') ? `${codes} is defined otherwise today than in ${text()}.${why}` : [];
  });
  return distinct(notes);
}

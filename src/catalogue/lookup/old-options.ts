import type { Act } from '../../model/act.js';
import { withFlag } from '../../model/flag-table.js';
import type { CatalogueRecord } from '../../model/record.js';
import { distinct } from '../../util/distinct.js';
import type { FoundCell } from '../forms/forms.js';

/** Flags the options of a repealed act, and counts them against the lists of the cells that are filed. */
export function withOldOptions(
  record: CatalogueRecord,
  acts: readonly Act[],
  cells: readonly FoundCell[],
): CatalogueRecord {
  if (record.options.length === 0 || !acts.some(({ id, standing }) => id === record.act && standing === 'repealed'))
    return record;
  const own = cells.filter(({ row, column }) =>
    record.codes.some((cell) => cell.split('/').every((code) => code === row || code === column)),
  );
  const counts = distinct(own.flatMap(({ values }) => values?.length ?? [])).sort((a, b) => a - b);
  const onForm =
    counts.length > 0 ? ` The form of taxonomy ${own[0]?.taxonomy} has ${counts.join(' or ')} values.` : '';
  const detail = `These ${record.options.length} options are those of a repealed act: do not file by them.${onForm}`;
  return withFlag(record, 'repealed-options', detail);
}

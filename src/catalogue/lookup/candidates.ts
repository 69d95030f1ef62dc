import type { CodeGroup } from '../../model/codes.js';
import { AXES, isRange, partsOf } from '../../model/codes.js';
import type { CatalogueRecord } from '../../model/record.js';

interface CodeIndex {
  /** Positions in the shard. */
  byCode: Map<string, number[]>;
  /** Records that can match without listing the code: ranges and amendments. */
  always: number[];
}

const indexes = new WeakMap<readonly CatalogueRecord[], CodeIndex>();

function indexOf(records: readonly CatalogueRecord[]): CodeIndex {
  const index: CodeIndex = { byCode: new Map(), always: [] };
  records.forEach((record, position) => {
    if (record.kind === 'amendment' || (record.kind === 'instruction' && record.range)) index.always.push(position);
    else
      for (const code of record.codes.flatMap(partsOf))
        if (!index.byCode.get(code)?.push(position)) index.byCode.set(code, [position]);
  });
  indexes.set(records, index);
  return index;
}

/** The records of a shard that can bear on the codes, in printed order: a look-up need not read the others. */
export function candidatesFor(records: readonly CatalogueRecord[], codes: CodeGroup): readonly CatalogueRecord[] {
  const spans = AXES.flatMap((axis) => codes[axis]);
  if (spans.some(isRange)) return records;
  const { byCode, always } = indexes.get(records) ?? indexOf(records);
  const positions = new Set(always.concat(...spans.map((span) => byCode.get(span.from) ?? [])));
  return [...positions].sort((a, b) => a - b).map((position) => records[position] as CatalogueRecord);
}

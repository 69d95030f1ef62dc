import { ownsCells } from '../../model/kind-table.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import type { CatalogueRecord } from '../../model/record.js';
import { align } from './align.js';
import type { Changed, Difference, Unmatched } from './types.js';

type Column = readonly CatalogueRecord[];

/** Only like is held against like: a text without grids has not lost their codes. */
function lacking(column: Column, other: Column): Unmatched[] {
  const kinds = new Set(other.map(({ kind }) => kind));
  const known = new Set(other.flatMap(({ kind, codes }) => codes.map((cell) => `${kind} ${cell}`)));
  return column.flatMap((record) => {
    if (!kinds.has(record.kind) || !ownsCells(record)) return [];
    const codes = record.codes.filter((cell) => !known.has(`${record.kind} ${cell}`));
    for (const cell of codes) known.add(`${record.kind} ${cell}`);
    return codes.length > 0 ? [{ codes, record }] : [];
  });
}

/** The codes that were added, removed and changed in meaning between two texts of one template. */
export function difference(before: Column, after: Column, changes: readonly MeaningChange[]): Difference {
  const pairs = align([before, after], changes).flatMap(({ codes, records: [first, second], pairs: [pair] }) => {
    if (!first || !second || !pair) return [];
    const { columns: _columns, ...grading } = pair;
    return [{ codes, before: first, after: second, ...grading } satisfies Changed];
  });
  return {
    added: lacking(after, before),
    removed: lacking(before, after),
    changed: pairs.filter(({ grade }) => grade === 'differs'),
    noted: pairs.filter(({ grade, notes, signals }) => grade !== 'differs' && notes.length + signals.length > 0),
  };
}

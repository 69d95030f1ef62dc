import { partsOf } from '../../model/codes.js';
import type { Scope } from '../../model/entry.js';
import { ownsCells } from '../../model/kind-table.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import { align } from './align.js';
import { gridNamer, laidOutFor } from './grid-names.js';
import type { Changed, Column, Difference, Unmatched } from './types.js';

const scopeOf = (column: Column): Scope | null => column.find(({ scope }) => scope)?.scope ?? null;

/** Between a text that has only instructions and one that has only grids. */
function lackingAcrossKinds(column: Column, other: Column): Unmatched[] {
  const namesInOther = gridNamer(other);
  const known = new Set(
    other.filter(({ kind }) => kind === 'instruction').flatMap(({ codes }) => codes.flatMap(partsOf)),
  );
  const own = column[0]?.kind === 'axis' ? laidOutFor(column, other[0]?.scope ?? null) : column;
  return own.flatMap((record) => {
    const codes = record.codes.filter((cell) => !known.has(cell) && namesInOther([cell], record.scope).length === 0);
    for (const cell of codes) known.add(cell);
    return codes.length > 0 ? [{ codes, record }] : [];
  });
}

/** Like is held against like where there is any: a text without grids has not lost their codes. */
function lacking(column: Column, other: Column): Unmatched[] {
  const kinds = new Set(other.map(({ kind }) => kind));
  if (kinds.size > 0 && !column.some(({ kind }) => kinds.has(kind))) return lackingAcrossKinds(column, other);
  const known = new Set(other.flatMap(({ kind, codes }) => codes.map((cell) => `${kind} ${cell}`)));
  // A workbook has the grids of every scope, and the group's rows are no change to a solo text.
  const scope = !scopeOf(column) && scopeOf(other);
  return (scope ? laidOutFor(column, scope) : column).flatMap((record) => {
    if (!kinds.has(record.kind)) return [];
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
  const [earlier, later] = [before.filter(ownsCells), after.filter(ownsCells)];
  return {
    added: lacking(later, earlier),
    removed: lacking(earlier, later),
    changed: pairs.filter(({ grade }) => grade === 'differs'),
    noted: pairs.filter(({ grade, notes, signals }) => grade !== 'differs' && notes.length + signals.length > 0),
  };
}

import { codesOf } from '../../catalogue/citation.js';
import { endsOf } from '../../catalogue/compare/grid-names.js';
import type { Comparison } from '../../catalogue/compare/side-by-side.js';
import type { AlignedRow, Changed, Unmatched } from '../../catalogue/compare/types.js';
import { KIND_TABLE } from '../../model/kind-table.js';
import type { CatalogueRecord } from '../../model/record.js';
import { groupsOf } from '../../util/group-by.js';
import { blocks, bold, dim, item, lines, table, wrap, yellow } from '../output.js';
import { flagLines, originOf, pathOf, type View } from './record.js';

const mark = (column: number): string => `[${column + 1}]`;

function textLines(record: CatalogueRecord | null, gridLabels: CatalogueRecord[][], lead: string, view: View): string {
  const line = (name: string): string => wrap(`${lead}  ${name}`, '  ', '          ');
  if (!record) return line('(not in this text)');
  if (gridLabels.length === 0) {
    const text = view.full && record.text && wrap(record.text, '          ');
    return lines(line(record.label || '(no label in the source)'), text, flagLines(record));
  }
  const names = gridLabels.map((labels) =>
    (labels.length > 1 ? endsOf(labels).map(({ label }) => label) : labels.map(pathOf)).join(' … '),
  );
  const flags = gridLabels.flatMap(endsOf).map(flagLines);
  return lines(line(`${names.join(' · ')} ${dim(`(grid ${record.template})`)}`), flags);
}

function renderRow({ kind, codes, records, gridLabels, pairs }: AlignedRow, whole: Comparison, view: View): string {
  const texts = records.map((record, column) =>
    textLines(record, gridLabels?.[column] ?? [], `${mark(column)} ${whole.columns[column]?.lang}`, view),
  );
  const grades = groupsOf(pairs, ({ grade, reason }) => `${grade} ${reason}`).map((same) => {
    const { grade, reason } = same[0];
    const line = item(`${same.map((pair) => pair.columns.map(mark).join('')).join(' ')} ${grade}: ${reason}`);
    return grade === 'differs' ? yellow(line) : dim(line);
  });
  return lines(`${bold(codesOf({ codes }))}  ${dim(KIND_TABLE[kind].shown.name)}`.trim(), texts, grades);
}

function renderDifference({ columns, added, removed, changed, noted }: Comparison['differences'][number]): string {
  const unmatched = (name: string, items: readonly Unmatched[]): string[][] =>
    items.map(({ codes, record }) => [
      name,
      codesOf({ codes }),
      `${record.label}${record.kind === 'axis' ? ' (grid)' : ''}`.trim(),
    ]);
  const graded = ({ codes, before, after, grade, reason }: Changed): string =>
    lines(item(`${grade}  ${codesOf({ codes })}  ${before.label} → ${after.label}`), dim(wrap(reason, '    ')));
  const rows = [...unmatched('added', added), ...unmatched('removed', removed)];
  const body = lines(table(rows), changed.map(graded), noted.map(graded));
  const none = '  No code was added or removed, and no change of meaning is known.';
  return lines(bold(`From ${columns.map(mark).join(' to ')}`), body || none);
}

/** A key to the texts, then either the aligned rows or what changed between acts. */
export function renderComparison(comparison: Comparison, view: View & { changes?: boolean | undefined }): string {
  const key = comparison.columns.map((column, index) => `  ${mark(index)} ${originOf(column, view.catalogue.acts())}`);
  const body = view.changes
    ? comparison.differences.map(renderDifference)
    : comparison.rows.map((row) => renderRow(row, comparison, view));
  return blocks(lines(bold(comparison.reference), key), body);
}

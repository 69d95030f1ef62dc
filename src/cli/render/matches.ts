import { nameOf } from '../../catalogue/citation.js';
import type { CatalogueRecord, RecordOf } from '../../catalogue/types.js';
import { partsOf } from '../../model/codes.js';
import { bold, dim, table } from '../output.js';
import { originOf, pathOf, renderAxis, renderRecord, type View } from './record.js';

/** Beyond this many instructions in one act, language and scope, a list reads better than the texts. */
const MOST_IN_FULL = 6;

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

/** Variants that agree on a label share a line. */
const gridLines = (axes: readonly RecordOf<'axis'>[], view: View): string[] =>
  groupBy(axes, (axis) => `${axis.codes} ${pathOf(axis)}`).flatMap((same) =>
    renderAxis(same[0], [...new Set(same.map(({ template }) => template ?? ''))], view),
  );

function renderList(
  records: readonly [CatalogueRecord, ...CatalogueRecord[]],
  title: string,
  rows: string[],
  view: View,
): string {
  return [`${bold(title)}  ${dim(originOf(records[0], view.acts))}`, ...rows].join('\n');
}

function renderEdition(records: readonly CatalogueRecord[], view: View & { full?: boolean | undefined }): string[] {
  const axes = records.filter((record) => record.kind === 'axis');
  const shown = new Set<CatalogueRecord>();
  const blocks = groupBy(
    records.filter(({ kind }) => kind !== 'axis'),
    (record) => {
      const listed = record.kind === 'obligation' || (record.kind === 'template' && record.grid);
      return listed ? `${record.kind} list` : `${record.kind} ${record.scope}`;
    },
  ).flatMap((group) => {
    const [first] = group;
    const list = (title: string, cells: (record: CatalogueRecord) => string[]): string =>
      renderList(
        [{ ...first, scope: first.kind === 'instruction' ? first.scope : null }],
        title,
        [table(group.map(cells), '  ')],
        view,
      );
    if (!view.full && first.kind === 'obligation') {
      return list('Who must file', (duty) =>
        duty.kind === 'obligation'
          ? [
              nameOf(duty),
              duty.filer,
              duty.frequency,
              `Article ${duty.article}${duty.source.point ?? ''}`,
              duty.condition ? 'conditional' : '',
            ]
          : [],
      );
    }
    if (!view.full && first.kind === 'template' && first.grid && group.length > 1) {
      return list('Variants', (variant) => [
        nameOf(variant),
        variant.kind === 'template' ? `grid ${variant.grid}` : '',
        variant.label,
      ]);
    }
    if (!view.full && group.length > MOST_IN_FULL) {
      return list(`${group.length} ${first.kind} entries (--full shows their texts)`, (record) => [
        nameOf(record),
        `${record.label}${record.flags?.length ? ' (!)' : ''}`,
      ]);
    }
    return group.map((record) => {
      const codes = new Set(record.kind === 'instruction' ? record.codes.flatMap(partsOf) : []);
      const own =
        group.length === 1 && record.kind === 'instruction'
          ? axes
          : axes.filter((axis) => codes.has(axis.codes[0] ?? ''));
      const grid = own.filter((axis) => !axis.scope || axis.scope === record.scope);
      for (const axis of grid) shown.add(axis);
      return renderRecord(record, view, gridLines(grid, view));
    });
  });
  const [left, ...more] = axes.filter((axis) => !shown.has(axis));
  if (!left) return blocks;
  const grid = renderList([{ ...left, scope: null }], 'Grid', gridLines([left, ...more], view), view);
  return [grid, ...blocks];
}

/** The matches of a look-up, with each cell's row and column labels beside its instruction. */
export function renderMatches(
  matches: readonly CatalogueRecord[],
  view: View & { full?: boolean | undefined },
): string {
  return groupBy(matches, ({ act, lang, kind }) => `${act} ${lang} ${kind === 'amendment'}`)
    .flatMap((records) => renderEdition(records, view))
    .join('\n\n');
}

// What the form says of a chosen cell: its labels, its type, its future and the rows around it.
import { type CellFuture, cellAt, type FormCell } from '../../src/catalogue/forms/cells.js';
import { futureAmong } from '../../src/catalogue/forms/future.js';
import { axisOf, partsOf } from '../../src/model/codes.js';
import { type FormLine, type FormTable, linesOf, parentOf } from '../../src/model/form.js';
import { typeName } from '../html/form-parts.js';
import { parentsLine } from '../html/grid.js';
import { type Child, h, t } from '../html/h.js';
import { joined, list, notice } from '../html/parts.js';
import { AXIS_KEYS } from '../names.js';
import { cellAnchor } from '../paths.js';
import type { VariantData } from './data.js';
import { gridLine, type VariantView } from './variant.js';

type View = VariantView & { variant: VariantData };

const term = (name: Child, value: Child): Child => (value ? [h('dt', [name]), h('dd', [value])] : undefined);

function futureWords({ change, to = {} }: CellFuture): Child {
  if (change === 'kept' || change === 'removed') return t(`future.${change}`);
  const { table, crossedOut, type, rowParent, entryPoints } = to;
  return joined(
    [
      table && t('future.table', { table }),
      crossedOut === undefined ? undefined : t(crossedOut ? 'future.crossedOut' : 'future.opened'),
      type === undefined ? undefined : [t('future.type'), ' ', typeName({ type }) ?? t('form.noType')],
      rowParent === undefined ? undefined : rowParent ? t('future.parent', { row: rowParent }) : t('future.noParent'),
      entryPoints && t('future.filings'),
    ],
    ' ',
  );
}

function future({ summary: { next }, variant }: View, cell: FormCell): Child {
  if (!next) return undefined;
  const found = futureAmong(cell, variant.tables, next, variant.nextTables ?? variant.tables);
  return term(
    t('future.title', { version: next }),
    h('span', { className: `future-${found.change}` }, futureWords(found)),
  );
}

/** `code` is that of a cell, row or column in one of the variant's tables. */
export function cellFacts(view: View, table: FormTable, code: string): { above: Child; below: Child } {
  const index = view.variant.tables.indexOf(table);
  const lines = partsOf(code).flatMap((part) => linesOf(table).find((line) => line.code === part) ?? []);
  const row = lines.find((line) => table.rows.includes(line));
  const column = lines.find((line) => line !== row);
  const isCell = column && (row || table.rows.length === 0 || table.z.includes(column));
  const cell = isCell ? cellAt(view.summary.reader.taxonomy, table, column, row) : undefined;
  const named = (line: FormLine): Child => {
    const { parents, label } = gridLine(view, index, line);
    const path = parentsLine(parents.filter(({ words }) => words));
    return term([t(AXIS_KEYS[axisOf(line.code)]), ' ', h('code', line.code)], [path, h('span.label', [label.draw()])]);
  };
  const link = (line: FormLine): Child =>
    h(
      'a',
      { href: `#${cellAnchor(column ? `${column.code}/${line.code}` : line.code)}` },
      h('code', line.code),
      ' ',
      gridLine(view, index, line).label.draw(),
    );
  const related = (key: string, fits: (line: FormLine) => boolean): Child => {
    const links = table.rows.filter(fits).map(link);
    return links.length > 0 ? [h('h4', t(key)), list('ul.cell-list', links)] : undefined;
  };
  return {
    above: [
      h(
        'dl.axes',
        lines.toReversed().map(named),
        cell && [
          cell.crossedOut ? undefined : term(t('form.type'), typeName(cell) ?? t('form.noType')),
          future(view, cell),
        ],
      ),
      cell?.crossedOut ? notice('warning', t('form.crossedOutCell')) : undefined,
    ],
    below: row && [
      related('form.parent', (line) => line.code === parentOf(row)),
      related('form.children', (line) => parentOf(line) === row.code),
    ],
  };
}

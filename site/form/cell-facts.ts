// What the form says of a chosen cell: its names, its type, its data point and the rows around it.
import type { FormCell } from '../../src/catalogue/forms/cells.js';
import { axisOf, partsOf } from '../../src/model/codes.js';
import { type FormLine, type FormTable, linesOf, parentOf } from '../../src/model/form.js';
import { typeName } from '../html/form-parts.js';
import { parentsLine } from '../html/grid.js';
import { type Child, h, say, t } from '../html/h.js';
import { list, notice } from '../html/parts.js';
import { AXIS_KEYS } from '../names.js';
import { cellAnchor } from '../paths.js';
import { sourceOfName } from './marks.js';
import { gridLine, type VariantView } from './variant.js';

const term = (name: Child, value: Child): Child => (value ? [h('dt', [name]), h('dd', [value])] : undefined);

/** The lines of a cell or lone code. They make a cell unless they are just one side of a grid. */
export function linesAt(table: FormTable, code: string): { row?: FormLine; column?: FormLine; isCell: boolean } {
  const lines = partsOf(code).flatMap((part) => linesOf(table).find((line) => line.code === part) ?? []);
  const row = lines.find((line) => table.rows.includes(line));
  const column = lines.find((line) => line !== row);
  return { row, column, isCell: Boolean(column && (row || table.rows.length === 0 || table.z.includes(column))) };
}

/** `code` is that of a cell, row or column in one of the variant's tables. */
export function cellNames(view: VariantView, table: FormTable, code: string): Child {
  const index = view.variant.tables.indexOf(table);
  const { row, column } = linesAt(table, code);
  const named = (line: FormLine): Child => {
    const { parents, label } = gridLine(view, index, line);
    const words = view.labels.tables[index]?.lines[line.code];
    return term(
      [t(AXIS_KEYS[axisOf(line.code)]), ' ', h('code', line.code)],
      [
        parentsLine(parents.filter(({ words }) => words)),
        h('span.label', [label.draw()]),
        words && h('small.name-source', [sourceOfName(view.summary, view.labels, words)]),
      ],
    );
  };
  return h('dl.axes', row && named(row), column && named(column));
}

export function relatedRows(view: VariantView, table: FormTable, code: string): Child {
  const { row, column } = linesAt(table, code);
  const link = (line: FormLine): Child =>
    h(
      'a',
      { href: `#${cellAnchor(column ? `${column.code}/${line.code}` : line.code)}` },
      h('code', line.code),
      ' ',
      gridLine(view, view.variant.tables.indexOf(table), line).label.draw(),
    );
  const related = (key: string, fits: (line: FormLine) => boolean): Child => {
    const links = table.rows.filter(fits).map(link);
    return links.length > 0 ? [h('h4', t(key)), list('ul.cell-list', links)] : undefined;
  };
  return (
    row && [
      related('form.parent', (line) => line.code === parentOf(row)),
      related('form.children', (line) => parentOf(line) === row.code),
    ]
  );
}

export const cellType = (cell: FormCell): Child =>
  cell.crossedOut
    ? notice('warning', t('form.crossedOutCell'))
    : h('dl.axes', [term(t('form.type'), typeName(cell) ?? t('form.noType'))]);

/** The metric, the fixed dimensions, and those that take their value from the filing. A key has only its own. */
export function dataPoint({ metric, dimensions, key, column, crossedOut }: FormCell, { open = [] }: FormTable): Child {
  if (crossedOut) return undefined;
  const terms = [
    ...(metric ? [term(t('form.metric'), h('code', metric))] : []),
    ...Object.entries(dimensions).map(([dimension, member]) => term(h('code', dimension), h('code', member))),
    ...open
      .filter(({ code }) => !key || code === column)
      .map(({ code, dimension }) =>
        term(
          dimension ? h('code', dimension) : t('form.unknownDimension'),
          /\d/.test(code) ? t('form.openAt', { code }) : t('form.openAcross'),
        ),
      ),
  ];
  return terms.length > 0 ? [say('h4', 'form.dataPoint'), h('dl.axes.data-point', terms)] : undefined;
}

import type { Element } from 'hast';
import { type Child, h } from '../html/h.js';
import { wordsOrGap } from '../html/parts.js';
import { say, says } from '../html/strings.js';
import { type Axis, codeOf, type PrintedTable, type TemplateText } from '../model/template-text.js';
import { cellAnchor } from '../paths.js';
import { columnHeads } from './column-heads.js';

const DEEPEST_INDENT = 4;

const pathOf = (axis: Axis): string[] => [...(axis.parents ?? []), axis.label];
const span = (count: number): number | undefined => (count > 1 ? count : undefined);
const indent = (depth: number): number | undefined => Math.min(depth, DEEPEST_INDENT) || undefined;

export const hasNotes = ({ flags, repairs, history }: Axis): boolean =>
  Boolean(flags?.length || repairs?.length || history);

/** The code of a row, column or sheet. It carries what the panel shows of it, and its anchor unless an instruction does. */
function codeCell(templateText: TemplateText, axis: Axis, scope: 'row' | 'col'): Element {
  const code = codeOf(axis);
  const id = templateText.cellsAt(axis).length > 0 ? code : undefined;

  return h(
    'th.code',
    {
      scope,
      id,
      dataCode: code,
      dataPath: pathOf(axis).join('\n'),
      dataNote: hasNotes(axis) ? axis.id : undefined,
      dataFlagged: Boolean(axis.flags?.length || axis.history),
    },
    h('a', { href: `#${code}`, tabIndex: -1 }, code),
  );
}

// Written out, because a large template has tens of thousands of cells and `h` is slow.
function dataCell(templateText: TemplateText, cell: string): Element {
  const properties = { href: `#${cellAnchor(cell)}`, tabIndex: -1, ariaLabel: cell };
  const children: Element[] = templateText.has(cell)
    ? [{ type: 'element', tagName: 'a', properties, children: [] }]
    : [];
  return { type: 'element', tagName: 'td', properties: {}, children };
}

function head(templateText: TemplateText, columns: Axis[]): Element {
  const levels = columnHeads(columns.map(pathOf));
  const labels = levels.map((cells, level) =>
    h('tr', [
      level === 0 ? h('td.corner', { colSpan: 2, rowSpan: span(levels.length) }) : undefined,
      ...cells.map(({ label, colSpan, rowSpan }) => {
        const size = { colSpan: span(colSpan), rowSpan: span(rowSpan) };
        return label === undefined
          ? h('td', size)
          : h('th', { scope: 'col', ...size }, wordsOrGap(label, templateText.key.lang));
      }),
    ]),
  );
  const codes = h('tr.codes', [
    h('td.corner', { colSpan: 2 }),
    ...columns.map((column) => codeCell(templateText, column, 'col')),
  ]);
  return h('thead', [...labels, codes]);
}

/** The rows, each under those of its headings that the row before has not already given. */
function body(templateText: TemplateText, rows: Axis[], columns: Axis[]): Element {
  const { lang } = templateText.key;
  // Where each row has a heading to itself, as in S.01.01, the two share a line.
  const inline =
    rows.length > 2 &&
    new Set(rows.map(({ parents }) => (parents?.length === 1 ? parents[0] : ''))).size > 0.9 * rows.length;
  const lines = rows.flatMap((row, index) => {
    const parents = inline ? [] : (row.parents ?? []);
    const lead = inline
      ? h(
          'span.parents',
          { lang },
          row.parents?.map((parent) => `${parent} › `),
        )
      : undefined;
    const before = rows[index - 1];
    const above = before ? pathOf(before) : [];
    const firstNew = parents.findIndex((parent, depth) => parent !== above[depth]);
    const headings = (firstNew < 0 ? [] : parents.slice(firstNew)).map((heading, offset) =>
      h('tr.heading', [
        h('td.corner'),
        h('th.stub', { scope: 'row', dataDepth: indent(firstNew + offset) }, wordsOrGap(heading, lang)),
        columns.length > 0 ? h('td', { colSpan: span(columns.length) }) : undefined,
      ]),
    );
    const stubs = [
      codeCell(templateText, row, 'row'),
      h('th.stub', { scope: 'row', dataDepth: indent(parents.length) }, lead, wordsOrGap(row.label, lang)),
    ];
    const line = h('tr', stubs);
    line.children.push(...columns.map((column) => dataCell(templateText, `${codeOf(column)}/${codeOf(row)}`)));
    return [...headings, line];
  });
  return h('tbody', lines);
}

/** Classes by which a table takes no more room than its labels need. */
function shapeOf({ columns, rows }: PrintedTable): string[] {
  const mostlyWithin = (axes: Axis[], length: number): boolean =>
    axes.filter(({ label }) => label !== '' && label.length <= length).length >= 0.75 * axes.length;
  const shapes = {
    narrow: columns.length <= 2,
    'short-rows': mostlyWithin(rows, 14) && rows.every(({ parents }) => !parents?.length),
    'short-columns': mostlyWithin(columns, 8),
  };
  return Object.entries(shapes).flatMap(([name, fits]) => (fits ? [name] : []));
}

/** Labels that belong to no printed grid, as a plain list. */
export const looseLabels = (templateText: TemplateText, { zLabels, columns, rows }: PrintedTable): Element =>
  h('.grid-table', h('table.grid.single', body(templateText, [...zLabels, ...columns, ...rows], [])));

/** One table of a grid. A list has columns alone, dozens of them, and reads better turned on its side. */
export function gridTable(templateText: TemplateText, table: PrintedTable, numbered: boolean): Element {
  const { columns, rows, zLabels, title, number } = table;
  const isList = rows.length === 0 && columns.length > 0;
  const single = (axes: Axis[]): Child =>
    axes.length > 0 ? h('table.grid.single', body(templateText, axes, [])) : undefined;
  return h('.grid-table', [
    title || numbered || isList
      ? h('h4', [
          numbered ? h('span.table-number', says('grid.table', { number })) : undefined,
          title && h('span.table-title', { lang: templateText.key.lang }, title),
          isList ? say('span.hint', 'grid.list') : undefined,
        ])
      : undefined,
    single(zLabels),
    rows.length > 0 && columns.length > 0
      ? h('table.grid', { className: shapeOf(table) }, [head(templateText, columns), body(templateText, rows, columns)])
      : single(isList ? columns : rows),
  ]);
}

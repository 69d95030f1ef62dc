// Draws the tables of a grid: today's form, or the one that an act prints. browser/grid-cells.ts reads them.
import type { Element, Properties } from 'hast';
import { columnHeads } from './column-heads.js';
import { type Child, h, say, says } from './h.js';

const DEEPEST_INDENT = 4;
const MOST_COLUMNS_UPRIGHT = 10;
const MOST_ANCHORED_CELLS = 2000;

/** Only a reader without JavaScript needs a cell's anchor. In a larger form they would be most of the page's weight. */
export const anchorsCells = (tables: readonly Record<'rows' | 'columns', unknown[]>[]): boolean =>
  tables.reduce((sum, { rows, columns }) => sum + rows.length * columns.length, 0) <= MOST_ANCHORED_CELLS;

/** A heading, or a line's own label. Neighbours that have the same key stand under one heading. */
export interface GridStep {
  key: string;
  /** Empty where nothing names it. */
  words: string;
  draw(): Child;
}

export interface GridLine {
  code: string;
  parents: GridStep[];
  label: GridStep;
  /** Of the cell that holds the code. */
  properties?: Properties;
  /** Stands beside the label. */
  aside?: Child;
}

export interface GridTable {
  /** Left out where the grid has no other table. */
  number?: number | undefined;
  title?: Child;
  z: GridLine[];
  columns: GridLine[];
  rows: GridLine[];
  cell(column: string, row: string): Element;
}

const pathOf = ({ parents, label }: GridLine): GridStep[] => [...parents, label];
const span = (count: number): number | undefined => (count > 1 ? count : undefined);
const indent = (depth: number): number | undefined => Math.min(depth, DEEPEST_INDENT) || undefined;

export const parentsLine = (parents: GridStep[]): Element =>
  h('span.parents', ...parents.map((parent) => [parent.draw(), ' › ']));

const codeCell = ({ code, properties }: GridLine, scope: 'row' | 'col'): Element =>
  h('th.code', { scope, ...properties }, h('a', { href: `#${code}`, tabIndex: -1 }, code));

function head(columns: GridLine[]): Element {
  const paths = columns.map(pathOf);
  const levels = columnHeads(paths.map((path) => path.map(({ key }) => key)));
  const labels = levels.map((cells, level) =>
    h('tr', [
      level === 0 ? h('td.corner', { colSpan: 2, rowSpan: span(levels.length) }) : undefined,
      ...cells.map(({ column, colSpan, rowSpan }) => {
        const size = { colSpan: span(colSpan), rowSpan: span(rowSpan) };
        const step = paths[column]?.[level];
        return step ? h('th', { scope: 'col', ...size }, step.draw()) : h('td', size);
      }),
    ]),
  );
  const codes = h('tr.codes', [h('td.corner', { colSpan: 2 }), ...columns.map((column) => codeCell(column, 'col'))]);
  return h('thead', [...labels, codes]);
}

/** The rows, each under those of its headings that the row before has not already given. */
function body(rows: GridLine[], cellsOf: (row: GridLine) => Element[] = () => []): Element {
  // Where each row has a heading to itself, as in S.01.01, the two share a line.
  const inline =
    rows.length > 2 &&
    new Set(rows.map(({ parents }) => (parents.length === 1 ? parents[0]?.key : ''))).size > 0.9 * rows.length;
  const lines = rows.flatMap((row, index) => {
    const cells = cellsOf(row);
    const parents = inline ? [] : row.parents;
    const lead = inline ? parentsLine(row.parents) : undefined;
    const before = rows[index - 1];
    const above = before ? pathOf(before) : [];
    const firstNew = parents.findIndex(({ key }, depth) => key !== above[depth]?.key);
    const headings = (firstNew < 0 ? [] : parents.slice(firstNew)).map((heading, offset) =>
      h('tr.heading', [
        h('td.corner'),
        h('th.stub', { scope: 'row', dataDepth: indent(firstNew + offset) }, heading.draw()),
        cells.length > 0 ? h('td', { colSpan: span(cells.length) }) : undefined,
      ]),
    );
    const isParent = rows[index + 1]?.parents.at(parents.length)?.key === row.label.key && !inline;
    const line = h('tr', { className: isParent ? 'parent' : undefined }, [
      codeCell(row, 'row'),
      h('th.stub', { scope: 'row', dataDepth: indent(parents.length) }, row.aside, lead, row.label.draw()),
    ]);
    line.children.push(...cells);
    return [...headings, line];
  });
  return h('tbody', lines);
}

/** Classes by which a table takes no more room than its labels need. */
function shapeOf({ columns, rows }: GridTable): string[] {
  const mostlyWithin = (lines: GridLine[], length: number): boolean =>
    lines.filter(({ label }) => label.words.length <= length).length >= 0.75 * lines.length;
  const shapes = {
    narrow: columns.length <= 2,
    many: columns.length > MOST_COLUMNS_UPRIGHT,
    'short-rows': mostlyWithin(rows, 14) && rows.every(({ parents }) => parents.every(({ words }) => !words)),
    'short-columns': mostlyWithin(columns, 8),
  };
  return Object.entries(shapes).flatMap(([name, fits]) => (fits ? [name] : []));
}

/** Lines without cells, one beneath the other. */
export const lineList = (lines: GridLine[]): Child =>
  lines.length > 0 ? h('table.grid.single', body(lines)) : undefined;

/** One table of a grid. A list has columns alone, dozens of them, and reads better turned on its side. */
export function gridTable(table: GridTable): Element {
  const { columns, rows, z, title, number, cell } = table;
  const isList = rows.length === 0 && columns.length > 0;
  return h('.grid-table', [
    title || number || isList
      ? h('h4', [
          number ? h('span.table-number', says('grid.table', { number })) : undefined,
          title ? h('span.table-title', [title]) : undefined,
          isList ? say('span.hint', 'grid.list') : undefined,
        ])
      : undefined,
    lineList(z),
    rows.length > 0 && columns.length > 0
      ? h('table.grid', { className: shapeOf(table) }, [
          head(columns),
          body(rows, (row) => columns.map((column) => cell(column.code, row.code))),
        ])
      : lineList(isList ? columns : rows),
  ]);
}

const FEWEST_WITH_JUMP = 4;

/** The head of a variant: its code and title, a way to the tables of a long grid, and the buttons that print and download it. */
export function variantHead(code: string, title: Child, tables: Element[]): Element {
  return h('.variant-head', [
    h('h3', h('a.code', { href: `#${code}` }, code), ' ', title),
    tables.length >= FEWEST_WITH_JUMP
      ? h('select.jump.needs-script', { dataTLabel: 'grid.goTo' }, say('option', 'grid.goTo'), tables)
      : undefined,
    h('button.print.needs-script', { type: 'button', ...says('grid.print') }),
    h('button.print.with-instructions.needs-script', { type: 'button', ...says('grid.printAll') }),
    h('button.sheet.needs-script', { type: 'button', dataSheet: 'xlsx', ...says('formSheet.download') }),
    h('button.sheet.needs-script', { type: 'button', dataSheet: 'csv' }, 'CSV'),
  ]);
}

export const gridScroller = (variant: string, tables: Child[]): Child => [
  h('.grid-scroll', { tabIndex: 0, role: 'group', ariaLabel: variant }, tables),
  say('p.keys.needs-script', 'panel.keys'),
];

export const cellPanel = (): Element => h('section.panel#panel', { dataTLabel: 'panel.title', tabIndex: 0 });

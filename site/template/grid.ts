// The grid that an act prints, as the shared drawing takes it.

import type { Element } from 'hast';
import { alterationsOf } from '../../src/model/alterations.js';
import { type GridLine, type GridStep, gridTable, lineList } from '../html/grid.js';
import { h } from '../html/h.js';
import { wordsOrGap } from '../html/parts.js';
import { type Axis, codeOf, type PrintedTable, type TemplateText } from '../model/template-text.js';
import { cellAnchor } from '../paths.js';

export const hasNotes = ({ flags, repairs, history }: Axis): boolean =>
  Boolean(flags?.length || repairs?.length || history);

/** Its code carries what the panel shows of it, and its anchor unless an instruction does. */
function lineOf(templateText: TemplateText, axis: Axis): GridLine {
  const { parents = [], label, lang } = axis;
  const step = (words: string): GridStep => ({ key: words, words, draw: () => wordsOrGap(words, lang) });
  return {
    code: codeOf(axis),
    parents: parents.map(step),
    label: step(label),
    properties: {
      id: templateText.cellsAt(axis).length > 0 ? codeOf(axis) : undefined,
      dataPath: [...parents, label].join('\n'),
      dataNote: hasNotes(axis) ? axis.id : undefined,
      dataFlagged: Boolean(axis.flags?.length || axis.history || alterationsOf(axis).length),
    },
  };
}

// Written out, because a large template has tens of thousands of cells and `h` is slow.
function dataCell(templateText: TemplateText, cell: string): Element {
  const properties = { href: `#${cellAnchor(cell)}`, tabIndex: -1, ariaLabel: cell };
  const children: Element[] = templateText.has(cell)
    ? [{ type: 'element', tagName: 'a', properties, children: [] }]
    : [];
  return { type: 'element', tagName: 'td', properties: {}, children };
}

/** Labels that belong to no printed grid, as a plain list. */
export const looseLabels = (templateText: TemplateText, { zLabels, columns, rows }: PrintedTable): Element =>
  h('.grid-table', [lineList([...zLabels, ...columns, ...rows].map((axis) => lineOf(templateText, axis)))]);

export function printedTable(templateText: TemplateText, table: PrintedTable, numbered: boolean): Element {
  const lines = (axes: Axis[]): GridLine[] => axes.map((axis) => lineOf(templateText, axis));
  return gridTable({
    number: numbered ? table.number : undefined,
    title: table.title && h('span', { lang: templateText.key.lang }, table.title),
    z: lines(table.zLabels),
    columns: lines(table.columns),
    rows: lines(table.rows),
    cell: (column, row) => dataCell(templateText, `${column}/${row}`),
  });
}

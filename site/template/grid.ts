// The grid that an act prints, as the shared drawing takes it.

import { alterationsOf } from '../../src/model/alterations.js';
import { type GridLine, type GridStep, gridTable, lineList } from '../html/grid.js';
import { type Element, h } from '../html/h.js';
import { wordsOrGap } from '../html/parts.js';
import type { Atlas } from '../model/atlas.js';
import { formLink } from '../model/form-links.js';
import { type Axis, codeOf, type PrintedTable, type TemplateText, type Variant } from '../model/template-text.js';
import { cellAnchor } from '../paths.js';

/** Its code carries its anchor, unless an instruction does. */
function lineOf(templateText: TemplateText, axis: Axis): GridLine {
  const { parents = [], label, lang } = axis;
  const step = (words: string): GridStep => ({ key: words, words, draw: () => wordsOrGap(words, lang) });
  return {
    code: codeOf(axis),
    parents: parents.map(step),
    label: step(label),
    properties: {
      id: templateText.cellsAt(axis).length > 0 ? codeOf(axis) : undefined,
      dataFlagged: Boolean(axis.flags?.length || axis.history || alterationsOf(axis).length),
    },
  };
}

// Written out, because a large template has tens of thousands of cells and `h` is slow.
function dataCell(atlas: Atlas, templateText: TemplateText, variant: string, cell: string): Element {
  const { template, scope, lang } = templateText.key;
  const onForm = formLink(atlas, { template, variant, scope, lang, cell });
  const href = onForm ?? (templateText.has(cell) ? `#${cellAnchor(cell)}` : undefined);
  // The table's heads name the cell. Its code in every link's name would add 13 kB to S.27.01.
  const properties = { href, tabIndex: -1, dataTLabel: onForm ? 'form.link' : 'template.instructions' };
  const children: Element[] = href ? [{ type: 'element', tagName: 'a', properties, children: [] }] : [];
  return { type: 'element', tagName: 'td', properties: {}, children };
}

/** Labels that belong to no printed grid, as a plain list. */
export const looseLabels = (templateText: TemplateText, { zLabels, columns, rows }: PrintedTable): Element =>
  h('.grid-table', [lineList([...zLabels, ...columns, ...rows].map((axis) => lineOf(templateText, axis)))]);

export function printedTable(atlas: Atlas, templateText: TemplateText, variant: Variant, table: PrintedTable): Element {
  const lines = (axes: Axis[]): GridLine[] => axes.map((axis) => lineOf(templateText, axis));
  return gridTable({
    number: variant.tables.length > 1 ? table.number : undefined,
    title: table.title && h('span', { lang: templateText.key.lang }, table.title),
    z: lines(table.zLabels),
    columns: lines(table.columns),
    rows: lines(table.rows),
    cell: (column, row) => dataCell(atlas, templateText, variant.code, `${column}/${row}`),
  });
}

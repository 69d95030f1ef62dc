// The grid that an act prints, as the shared drawing takes it.

import type { Properties } from 'hast';
import { alterationsOf } from '../../src/model/alterations.js';
import { variantsOf } from '../form/summary.js';
import { anchorsCells, type GridLine, type GridStep, type GridTable, gridTable, lineList } from '../html/grid.js';
import { type Element, h } from '../html/h.js';
import { wordsOrGap } from '../html/parts.js';
import type { Atlas } from '../model/atlas.js';
import { isFilledIn } from '../model/form-links.js';
import { type Axis, codeOf, type PrintedTable, type TemplateText, type Variant } from '../model/template-text.js';
import { cellAnchor } from '../paths.js';
import { placeHref } from '../place.js';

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

/**
 * Whether a cell's link to today's form is left to browser/template-page.ts. Only a script can find a cell in a form
 * of such a size, and the links would be a quarter of the page's weight.
 */
export const scriptLinksCells = ({ catalogue }: Atlas, { key }: TemplateText): boolean =>
  !anchorsCells(variantsOf(catalogue.forms.formsOf(key.template)[0])[0]?.tables ?? []);

// Written out, because a large template has thousands of cells and `h` is slow.
function cellWith(link?: Properties): Element {
  const children: Element[] = link ? [{ type: 'element', tagName: 'a', properties: link, children: [] }] : [];
  return { type: 'element', tagName: 'td', properties: {}, children };
}

/** A cell links to itself on today's form, or else to its instruction. */
function cellsOf(atlas: Atlas, templateText: TemplateText, variant: string): GridTable['cell'] {
  const [tables, form] = [atlas.catalogue.forms.tables(variant), placeHref({ ...templateText.key, variant })];
  const isLeft = scriptLinksCells(atlas, templateText);
  return (column, row) => {
    const cell = `${column}/${row}`;
    // The table's heads name the cell, so its link does not.
    const link = (page: string, dataTLabel: string) => ({
      href: `${page}#${cellAnchor(cell)}`,
      tabIndex: -1,
      dataTLabel,
    });
    if (isFilledIn(tables, cell)) return cellWith(isLeft ? {} : link(form, 'form.link'));
    return cellWith(templateText.has(cell) ? link('', 'template.instructions') : undefined);
  };
}

/** Labels that belong to no printed grid, as a plain list. */
export const looseLabels = (templateText: TemplateText, { axes }: PrintedTable): Element =>
  h('.grid-table', [lineList(axes.map((axis) => lineOf(templateText, axis)))]);

export function printedTable(atlas: Atlas, templateText: TemplateText, variant: Variant, table: PrintedTable): Element {
  const lines = (axes: Axis[]): GridLine[] => axes.map((axis) => lineOf(templateText, axis));
  return gridTable({
    number: variant.tables.length > 1 ? table.number : undefined,
    title: table.title && h('span', { lang: templateText.key.lang }, table.title),
    z: lines(table.zLabels),
    columns: lines(table.columns),
    rows: lines(table.rows),
    cell: cellsOf(atlas, templateText, variant.code),
  });
}

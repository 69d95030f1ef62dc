// A filing's figures in the grids of the template's page, and what is said about it.
import { contentAt, type GridColumn, type GridRow, isCrossed } from '../../../src/filing/grids.js';
import { factText, keyText, type ValueNames } from '../../../src/filing/names.js';
import type { Fact } from '../../../src/filing/types.js';
import { hasType, typeOf } from '../../../src/filing/values.js';
import { ACROSS, tableNumberOf } from '../../../src/model/form.js';
import { memo } from '../../../src/util/memo.js';
import { markedWords } from '../../form/marks.js';
import { gridLine, type VariantView } from '../../form/variant.js';
import { type GridLine, type GridStep, gridScroller, gridTable } from '../../html/grid.js';
import { type Child, type Element, h, say } from '../../html/h.js';
import { dataTable, notice } from '../../html/parts.js';
import type { Described, ShownGrid } from './worker.js';

const NUMBERS = ['monetary', 'percent', 'decimal', 'integer'];
/** The most that every browser's formats take. */
const MOST_DECIMALS = 20;

const formatOf = memo(
  (lang: string, isPercent: boolean, decimals: number) =>
    new Intl.NumberFormat(lang, {
      style: isPercent ? 'percent' : 'decimal',
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    }),
  (...options) => options.join(),
);

/** In the reader's notation, with every digit that is filed. */
function figureOf({ metric, value, rivals }: Fact): string | undefined {
  const type = typeOf(metric);
  if (!value || rivals || !NUMBERS.includes(type) || !hasType(value, type)) return undefined;
  const decimals = (value.split('.')[1]?.length ?? 0) - (type === 'percent' ? 2 : 0);
  const shown = Math.min(Math.max(decimals, 0), MOST_DECIMALS);
  return formatOf(document.documentElement.lang, type === 'percent', shown).format(value as Intl.StringNumericLiteral);
}

const plainStep = (words: string): GridStep => ({ key: words, words, draw: () => h('span', words) });

function filledTable(view: VariantView, names: ValueNames, grid: ShownGrid): Element {
  const { form, z, currencies, columns, rows, start } = grid;
  const index = view.variant.tables.findIndex(({ code }) => code === form.code);
  const cellOf = (row: GridRow, column: GridColumn): Element => {
    const [content, { code }] = [contentAt(row, column), column.line];
    const dataCell = row.line && !column.line.key ? `${code}/${row.line.code}` : code;
    if (typeof content !== 'object')
      return h(
        isCrossed(form, row, column) ? 'td.x' : 'td.filed',
        { dataCell },
        content && keyText(names, form, code, content),
      );
    const figure = figureOf(content);
    if (figure) return h('td.figure', { dataCell }, figure);
    return h('td.filed', { dataCell }, factText(names, content, column.line, row.line));
  };
  // Codes repeat here, so they cannot tell the cells apart. The grid asks for them row by row.
  const cells = rows.flatMap((row) => columns.map((column) => cellOf(row, column))).values();
  return h(
    'div',
    { dataTable: form.code, className: form.rows.length === 0 ? 'records' : undefined },
    gridTable({
      number: tableNumberOf(form.code),
      title: [
        markedWords(view.labels, view.labels.tables[index]?.title),
        currencies.length > 0 ? ` (${currencies.join(', ')})` : '',
      ],
      z: form.z.map((line, at) => ({
        ...gridLine(view, index, line),
        aside: h('strong.chosen', keyText(names, form, line.code, z[at] ?? '')),
      })),
      columns: columns.map(({ line, across }): GridLine => {
        const drawn = gridLine(view, index, line);
        return across
          ? { ...drawn, parents: [plainStep(keyText(names, form, ACROSS, across)), ...drawn.parents] }
          : drawn;
      }),
      rows: rows.map(({ line }, at) =>
        line ? gridLine(view, index, line) : { code: String(start + at + 1), parents: [], label: plainStep('') },
      ),
      cell: () => cells.next().value as Element,
    }),
  );
}

export function filledForm(view: VariantView, names: ValueNames, grids: ShownGrid[]): Element {
  const { variant, labels } = view;
  const head = h('.variant-head', h('h3', h('span.code', variant.code), ' ', markedWords(labels, labels.title)));
  const tables = grids.map((grid) => filledTable(view, names, grid));
  return h('section.variant', head, say('p.hint', 'explain.working'), gridScroller(variant.code, tables));
}

function listing({ title, heads, count, rows }: Described['listings'][number]): Element {
  const each = (tag: string, words: readonly (string | number)[]): Element[] => words.map((own) => h(tag, own));
  const lines = rows.map((cells) => h('tr', each('td', cells)));
  const more = count > rows.length ? say('p.hint', 'filing.more', { number: count - rows.length }) : undefined;
  return h('details.listing', h('summary', `${title} (${count})`), dataTable('', each('span', heads), lines), more);
}

export const reportView = ({ summary, cautions, listings }: Described): Child => [
  h('dl.filing-summary', ...summary.map(([label, value]) => [h('dt', label), h('dd', value)])),
  cautions.map((caution) => notice('warning', caution)),
  listings.map(listing),
];

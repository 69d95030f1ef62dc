// One variant of today's form, labelled for one language. The page holds the first; the browser draws any.

import type { FormLabels } from '../../src/catalogue/names/types.js';
import {
  type FormLine,
  type FormTable,
  type FormVariant,
  isHeading,
  linesOf,
  stepKey,
  tableNumberOf,
} from '../../src/model/form.js';
import { fetchCommand, filingNames, typeName } from '../html/form-parts.js';
import { type GridLine, type GridStep, gridScroller, gridTable, variantHead } from '../html/grid.js';
import { type Child, type Element, h, say, t } from '../html/h.js';
import { joined, list } from '../html/parts.js';
import { cellAnchor } from '../paths.js';
import type { FormSummary } from './data.js';
import { markedWords, markOf, originName } from './marks.js';

/** Only a reader without JavaScript needs a cell's anchor. In a larger form they would be most of the page's weight. */
const MOST_ANCHORED_CELLS = 2000;

export interface VariantView {
  summary: FormSummary;
  variant: FormVariant;
  labels: FormLabels;
  lang: string;
}

/** A line under those of its headings that a text names. */
export function gridLine({ labels }: VariantView, index: number, { code, path }: FormLine): GridLine {
  const step = (key: string): GridStep => {
    const wording = labels.tables[index]?.lines[stepKey(code, key)];
    return { key, words: wording?.[0] ?? '', draw: () => markedWords(labels, wording) ?? h('span.unnamed', '–') };
  };
  return { code, parents: path.map(step).filter(({ key, words }) => words || !isHeading(key)), label: step(code) };
}

function formTable(
  view: VariantView,
  table: FormTable,
  index: number,
  anchor: (cell: string) => string | undefined,
): Element {
  const { variant, labels } = view;
  const lines = (own: FormLine[], typed: boolean): GridLine[] =>
    own.map((line) => ({
      ...gridLine(view, index, line),
      properties: { id: anchor(line.code) },
      aside: typed && (line.key || line.type) ? h('small.type', [typeName(line)]) : undefined,
    }));
  const sheetOf = (each?: FormTable): string => String(each?.z.map(({ code }) => code));
  return gridTable({
    number: variant.tables.length > 1 ? tableNumberOf(table.code) : undefined,
    title: markedWords(labels, labels.tables[index]?.title),
    // A run of tables shares its Z codes.
    z: sheetOf(table) === sheetOf(variant.tables[index - 1]) ? [] : lines(table.z, true),
    columns: lines(table.columns, table.rows.length === 0),
    rows: lines(table.rows, false),
    // Written out, because a large template has thousands of cells and `h` is slow.
    cell: (column, row) => ({
      type: 'element',
      tagName: 'td',
      properties: table.crossedOut[row]?.includes(column) ? { className: ['x'] } : { id: anchor(`${column}/${row}`) },
      children: [],
    }),
  });
}

/** The commands that bring what the reader lacks: the act in force in their language, and EIOPA's English labels. */
function howToGet({ summary, variant, labels, lang }: VariantView, hasGaps: boolean): Child {
  const { reader, variants } = summary;
  const wanted = variants.find(({ code }) => code === variant.code)?.inForce;
  const languages = labels.tables.flatMap(({ lines }) =>
    Object.values(lines).map(([, at]) => labels.origins[at]?.lang),
  );
  const hasOwn = languages.includes(lang);
  const lacksAct = wanted && !wanted.languages.includes(lang) && (hasGaps || labels.origins.some(markOf));
  const ways = [
    lacksAct ? [t('form.getAct'), ' ', fetchCommand(wanted.act, lang)] : undefined,
    !reader.workbook && (hasGaps || !hasOwn) ? [t('form.getWorkbook'), ' ', fetchCommand(reader.taxonomy)] : undefined,
  ];
  const lack =
    languages.length === 0
      ? say('strong', 'form.noText')
      : hasOwn
        ? undefined
        : say('strong', 'form.noLanguage', { lang });
  const parts = [lack, ...ways].filter(Boolean).map((part) => h('span', [part]));
  return parts.length > 0 ? h(hasOwn ? 'p.get-text' : 'p.get-text.notice', joined(parts, ' ')) : undefined;
}

function legend({ summary, variant, labels }: VariantView, hasGaps: boolean): Element {
  const origins = labels.origins.map((origin) => {
    const standing = origin.steps.find((step) => step === 'older-act' || step === 'other-taxonomy');
    return h(
      'span',
      { dataMark: markOf(origin) },
      originName(summary, origin),
      standing && [' · ', t(`step.${standing}`)],
    );
  });
  const isCrossed = variant.tables.some(({ crossedOut }) => Object.keys(crossedOut).length > 0);
  return list('ul.legend', [
    origins.length > 0 ? t('form.labels') : undefined,
    ...origins,
    hasGaps && origins.length > 0 ? ['– ', t('form.unnamed')] : undefined,
    isCrossed ? [h('span.swatch.x'), t('form.crossedOut')] : undefined,
  ]);
}

export function formVariant(view: VariantView): Element {
  const { summary, variant, labels } = view;
  const { code, tables } = variant;
  const taken = new Set<string>();
  const size = tables.reduce((sum, { rows, columns }) => sum + rows.length * columns.length, 0);
  const anchor = (cell: string): string | undefined => {
    if (taken.has(cell) || (size > MOST_ANCHORED_CELLS && cell.includes('/'))) return undefined;
    taken.add(cell);
    return cellAnchor(cell);
  };
  const hasGaps = tables.some((table, index) => linesOf(table).some((line) => !labels.tables[index]?.lines[line.code]));
  const jumps = tables.map((table, index) => {
    const [words = '', origin = -1] = labels.tables[index]?.title ?? [];
    return h('option', { lang: labels.origins[origin]?.lang }, `${tableNumberOf(table.code)}. ${words}`);
  });
  const filings = summary.variants.find((each) => each.code === code)?.filings ?? [];
  return h('section.variant', { id: code }, [
    variantHead(code, markedWords(labels, labels.title), jumps),
    filings.length > 0 ? h('p.filings', t('form.filedBy'), ' ', filingNames(filings)) : undefined,
    howToGet(view, hasGaps),
    legend(view, hasGaps),
    gridScroller(
      code,
      tables.map((table, index) => formTable(view, table, index, anchor)),
    ),
  ]);
}

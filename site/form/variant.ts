// One variant of a form, labelled for one language. The page holds the first; the browser draws any.

import type { FormLabels } from '../../src/catalogue/names/types.js';
import { regulationUrl } from '../../src/model/eur-lex.js';
import {
  type FormLine,
  type FormTable,
  type FormVariant,
  isHeading,
  linesOf,
  stepKey,
  tableNumberOf,
} from '../../src/model/form.js';
import { distinct } from '../../src/util/distinct.js';
import { filingNames, setupLink, typeName } from '../html/form-parts.js';
import { anchorsCells, type GridLine, type GridStep, gridScroller, gridTable, variantHead } from '../html/grid.js';
import { type Child, type Element, h, t } from '../html/h.js';
import { joined, list } from '../html/parts.js';
import { actNumber } from '../names.js';
import { cellAnchor } from '../paths.js';
import type { FormSummary, Period } from './data.js';
import { actWithStanding, markedWords } from './marks.js';

export interface VariantView {
  summary: FormSummary;
  period: Period;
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

/** Where the reader's language lacks the act in force: the way to it on EUR-Lex, and to the guide that adds it here. */
export function actInForce({ period, variant, lang }: VariantView): Child {
  const wanted = period.variants.find(({ code }) => code === variant.code)?.inForce;
  const href = wanted && !wanted.languages.includes(lang) && regulationUrl(wanted.act, lang);
  if (!href) return undefined;
  const link = h('a', { href }, t('form.readAct', { act: actNumber({ id: wanted.act }) }));
  return h('p.get-text', link, ' · ', setupLink());
}

function legend({ summary, variant, labels }: VariantView): Element {
  const { tables } = variant;
  const acts = distinct(labels.origins.flatMap(({ act }) => act ?? [])).map((act) => actWithStanding(summary, act));
  const hasGaps = tables.some((table, index) => linesOf(table).some((line) => !labels.tables[index]?.lines[line.code]));
  const isCrossed = tables.some(({ crossedOut }) => Object.keys(crossedOut).length > 0);
  return list('ul.legend', [
    acts.length > 0 ? [t('form.labels'), ' ', joined(acts, ', ')] : undefined,
    labels.origins.some(({ origin }) => origin === 'working') ? t('explain.working') : undefined,
    hasGaps ? ['– ', t('form.unnamed')] : undefined,
    isCrossed ? [h('span.swatch.x'), t('form.crossedOut')] : undefined,
  ]);
}

export function formVariant(view: VariantView): Element {
  const { period, variant, labels } = view;
  const { code, tables } = variant;
  const taken = new Set<string>();
  const hasCellAnchors = anchorsCells(tables);
  const anchor = (cell: string): string | undefined => {
    if (taken.has(cell) || (!hasCellAnchors && cell.includes('/'))) return undefined;
    taken.add(cell);
    return cellAnchor(cell);
  };
  const jumps = tables.map((table, index) => {
    const [words = '', origin = -1] = labels.tables[index]?.title ?? [];
    const mark = labels.origins[origin]?.origin === 'working' ? '°' : '';
    return h('option', { lang: view.lang }, `${tableNumberOf(table.code)}. ${words}${mark}`);
  });
  const filings = period.variants.find((each) => each.code === code)?.filings ?? [];
  return h('section.variant', { id: code }, [
    variantHead(code, markedWords(labels, labels.title), jumps),
    filings.length > 0 ? h('p.filings', t('form.filedBy'), ' ', filingNames(filings)) : undefined,
    legend(view),
    gridScroller(
      code,
      tables.map((table, index) => formTable(view, table, index, anchor)),
    ),
    actInForce(view),
  ]);
}

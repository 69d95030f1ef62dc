// What is said about a filing, in the same words in the terminal, the workbook and the page.
import type { Catalogue } from '../catalogue/catalogue.js';
import { checklistOf } from '../catalogue/checklist/checklist.js';
import { filingName } from '../catalogue/checklist/filings.js';
import type { ChecklistItem } from '../catalogue/checklist/items.js';
import { codeOfCell, type FormCell } from '../catalogue/forms/cells.js';
import { distinct } from '../util/distinct.js';
import type { Translator } from '../util/translator.js';
import { templateOf } from './place.js';
import type { Filing, Finding, UnplacedFact } from './types.js';

export interface Report {
  /** Who, which period, how many facts. */
  summary: [label: string, value: string][];
  /** What the reader must know before trusting the rest. */
  cautions: string[];
  /** What the next taxonomy changes of the cells and values that are used. Left out where there is no next. */
  checklist?: ChecklistItem[];
}

function checklistFor(catalogue: Catalogue, filing: Filing, words: Translator, lang: string): ChecklistItem[] {
  const { tables, taxonomy, entryPoint } = filing;
  const used = new Map<string, Set<string | null>>();
  const use = (cell: string, value: string | null): unknown =>
    used.set(cell, (used.get(cell) ?? new Set<string | null>()).add(value?.startsWith('s2c_') ? value : null));
  for (const { form, records } of tables) {
    for (const { keys, facts } of records) {
      for (const [code, value] of Object.entries(keys)) use(`${form.code} ${code}`, value);
      for (const [cell, { value }] of facts) use(`${form.code} ${cell}`, value);
    }
  }
  const valuesIn = (cell: FormCell) => used.get(`${cell.table} ${cell.key ? cell.column : codeOfCell(cell)}`);
  const uses = {
    cell: (cell: FormCell) => Boolean(valuesIn(cell)),
    value: (cell: FormCell, code: string) => Boolean(valuesIn(cell)?.has(code)),
  };
  return checklistOf(catalogue, words, { from: taxonomy, entryPoint, lang, uses }).items;
}

/** The sentences are in the language of `words`, and the names in `lang`. */
export function reportOn(catalogue: Catalogue, filing: Filing, words: Translator, lang: string): Report {
  const { entity, date, entryPoint, released, taxonomy, ownTaxonomy, tables, factCount, unplaced, findings } = filing;
  const { text } = words;
  const basics = tables.find(({ form }) => /^S\.01\.02\.\d\d\.01$/.test(form.code));
  const name = basics?.records[0]?.facts.get('C0010/R0010')?.value;
  const kind = catalogue.forms.entryPoint(entryPoint, taxonomy);
  const summary = {
    filer: name ? `${name} (${entity})` : entity,
    date,
    kind: kind?.filer ? `${filingName(kind, words)}: ${entryPoint}` : entryPoint,
    taxonomy: ownTaxonomy ? taxonomy : `${released} → ${taxonomy}`,
    templates: distinct(tables.map(({ form }) => templateOf(form))).join(', '),
    facts: factCount,
    placed: factCount - unplaced.length,
    unplaced: unplaced.length,
    findings: findings.length,
  };
  return {
    summary: Object.entries(summary).map(([key, value]) => [text(`filing.${key}`), value.toLocaleString(words.lang)]),
    cautions: [...(ownTaxonomy ? [] : [text('filing.nearest', { released, taxonomy })]), text('filing.noValidation')],
    ...(ownTaxonomy && catalogue.forms.next(taxonomy) && { checklist: checklistFor(catalogue, filing, words, lang) }),
  };
}

const pairs = (values: Record<string, string>): string =>
  Object.entries(values)
    .map((pair) => pair.join('='))
    .join('; ');

function findingRow(finding: Finding, { text }: Translator): string[] {
  const sentence = text(`filingFinding.${finding.type}`);
  if ('template' in finding) return [sentence, finding.template, '', ''];
  const { table, column, row, value, keys } = finding;
  return [sentence, `${table} ${column}${row ? `/${row}` : ''}`, value ?? '', pairs(keys)];
}

function unplacedRow({ reason, metric, value, dimensions }: UnplacedFact, { text }: Translator): string[] {
  return [text(`filingReason.${reason}`), metric, value ?? '', pairs(dimensions)];
}

/** The findings and the unplaced facts as tables. There may be millions, so rows are made when asked for. */
export function listingsOf({ findings, unplaced }: Filing, words: Translator) {
  const listing = <Item>(keys: string[], items: Item[], rowOf: (item: Item, words: Translator) => string[]) => {
    const [title = '', ...heads] = keys.map((key) => words.text(`filing.${key}`));
    function* rows(start: number, count: number): Generator<string[]> {
      for (const item of items.slice(start, start + count)) yield rowOf(item, words);
    }
    return { title, heads, count: items.length, rows };
  };
  return [
    listing(['findings', 'finding', 'place', 'value', 'keys'], findings, findingRow),
    listing(['unplaced', 'reason', 'metric', 'value', 'dimensions'], unplaced, unplacedRow),
  ].filter(({ count }) => count > 0);
}

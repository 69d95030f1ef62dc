// What the texts say of a chosen cell, in the order in which they serve the reader.
import { meansSomethingElse, rankTexts } from '../../src/catalogue/names/rank.js';
import type { Ranked, Reader } from '../../src/catalogue/names/types.js';
import { partsOf } from '../../src/model/codes.js';
import type { Column, SetRecord } from '../compare/column.js';
import { type Child, type Element, h, say, t } from '../html/h.js';
import { reasonWords } from '../html/languages.js';
import { joined, labelOf, list } from '../html/parts.js';
import { sourceLine } from '../html/source-line.js';
import { instructionsFor, MOST_IN_FULL } from '../instructions-for.js';
import { briefCodes } from '../names.js';
import { placeHref } from '../place.js';
import { textName } from './marks.js';
import type { VariantView } from './variant.js';

/** All that one act says in one language and scope, ranked by the first of it. */
export type CellText = Ranked<SetRecord & { records: SetRecord[]; changes: Column['changes'] }>;

/** A text's instructions for a cell, or else the labels that its grid gives it. Without a cell, its general remarks. */
function recordsFor({ records }: Column, code: string, variant?: string): SetRecord[] {
  const ofKind = (wanted: SetRecord['kind']): SetRecord[] => records.filter(({ kind }) => kind === wanted);
  if (!code) return ofKind('remarks');
  const instructions = instructionsFor(code, ofKind('instruction'));
  const labels = partsOf(code)
    .toReversed()
    .map((part) => {
      const own = ofKind('axis').filter(({ codes, label }) => label && codes[0] === part);
      return own.find(({ template }) => template === variant) ?? own[0];
    });
  // The form shows the grid's labels, so one whose code or meaning is corrected is explained here.
  const altered = labels.flatMap((label) => (label?.repairs && label.template === variant ? label : []));
  if (instructions.length > 0) return [...instructions, ...altered];
  return labels[0] ? labels.filter((label) => label !== undefined) : [];
}

export function cellTexts(columns: readonly Column[], reader: Reader, code: string): CellText[] {
  const texts = columns.flatMap((column) => {
    const records = recordsFor(column, code, reader.variant);
    return records[0] ? { ...records[0], records, changes: column.changes } : [];
  });
  return rankTexts(texts, reader, code);
}

/** A grid's labels add nothing to those of the form, and history must not pass for today's meaning. */
export const canLead = (ranked: CellText): boolean => ranked.text.kind !== 'axis' && !meansSomethingElse(ranked);

export const isInForce = ({ steps }: CellText): boolean =>
  !steps.some((step) => step === 'older-act' || step === 'unknown-standing' || step === 'other-taxonomy');

function entry(record: SetRecord): Element {
  const name =
    record.kind === 'remarks'
      ? undefined
      : h('h4.entry-head', h('span.code', briefCodes(record)), ' ', h('span.label', labelOf(record)));
  return h('article.entry', [name, record.content, record.kind === 'axis' ? undefined : sourceLine(record)]);
}

function cellLink(record: SetRecord): Element {
  const href = placeHref({ template: record.template ?? '', cell: record.codes[0] });
  return h('a', { href }, h('code', briefCodes(record)), ' ', labelOf(record));
}

/** `cited` is the link in a copied citation. */
export function cellText({ summary, period }: VariantView, ranked: CellText, cited?: string): Element {
  const { text, steps, reason } = ranked;
  const { records } = text;
  const inForce = isInForce(ranked) && text.kind !== 'axis';
  const body: Child =
    records.length > MOST_IN_FULL && text.kind === 'instruction'
      ? [say('p.hint', 'panel.several', { count: records.length }), list('ul.cell-list', records.map(cellLink))]
      : records.map(entry);
  const hasOtherOptions = !(inForce && period.current) && records.some(({ options }) => options.length > 0);
  const cautions = [
    meansSomethingElse(ranked) ? t('form.history') : undefined,
    reason && reasonWords(reason, text.changes),
    hasOtherOptions ? t('form.otherOptions') : undefined,
  ];
  const properties = { className: inForce ? 'in-force' : undefined, dataAct: summary.actNames[text.act]?.name };
  return h('section.cell-text', { ...properties, dataCited: cited }, [
    h('p.origin', [
      h('a', { href: text.href }, textName(summary, text)),
      inForce ? [' ', say('span.badge.in-force', 'standing.in-force')] : undefined,
      steps.map((step) => [' ', say(`span.badge.step.${step}`, `step.${step}`)]),
    ]),
    cautions.some(Boolean) ? h('p.flag', joined(cautions, ' ')) : undefined,
    body,
  ]);
}

import type { CatalogueRecord } from '../../src/catalogue/types.js';
import { KIND_TABLE } from '../../src/model/kind-table.js';
import { namesCell, sideOf } from '../../src/model/meaning.js';
import { contrastHref } from '../compare/choice.js';
import { cellAnchors, wholeLines } from '../html/anchors.js';
import { entryBody, entryHeading, flagNotes, repairNotes } from '../html/entry.js';
import { type Child, type Element, h, say, says, t } from '../html/h.js';
import { reasonWords } from '../html/languages.js';
import { joinParts, type Part, section, subheading, unlisted } from '../html/outline.js';
import { joined, labelOf } from '../html/parts.js';
import type { Atlas } from '../model/atlas.js';
import { formLink } from '../model/form-links.js';
import { referrersIn } from '../model/referrers.js';
import { type Instruction, ofKind, type TemplateText } from '../model/template-text.js';
import { briefCodes, printedCodes } from '../names.js';

/** Beyond this many rows the contents list gives subheadings alone. */
const LONGEST_CONTENTS = 150;

/** The texts that name an instruction or a page, as links. */
export function referredToBy(atlas: Atlas, templateText: TemplateText, target: string): Child {
  const referrers = [...(referrersIn(atlas, templateText.key).get(target) ?? [])];
  if (referrers.length === 0) return undefined;
  const link = (record: CatalogueRecord): Element => {
    const elsewhere = record.template !== templateText.key.template;
    const otherScope = record.template && record.scope && record.scope !== templateText.key.scope;
    const name =
      record.kind === 'article' ? t('article', { number: record.number }) : briefCodes(record) || t('kind.remarks');
    const parts = [
      elsewhere ? record.template : undefined,
      name,
      otherScope ? ['(', t(`scope.${record.scope}`), ')'] : undefined,
    ];
    return h('a', { href: atlas.href(record) }, ...joined(parts, ' '));
  };
  return h('p.referrers', t('entry.referredToBy'), ' ', ...joined(referrers.map(link), ' · '));
}

/** A warning for one who switches act or scope at a cell whose meaning does not carry over. */
function meaningNotes(atlas: Atlas, { key }: TemplateText, record: Instruction): Child {
  return atlas.changesOf(key.template).flatMap((change) => {
    const cell = record.codes.find((each) => namesCell(change, each));
    if (!cell || change.affects === 'wording' || sideOf(change, record) < 0) return [];
    const href = contrastHref(atlas, key, change, record, cell);
    return h(
      'details.meaning',
      say('summary', 'entry.meaning'),
      h('p', reasonWords(change.reason, [change]), ' ', href && h('a', { href }, t('compare.link'))),
    );
  });
}

function instructionEntry(atlas: Atlas, templateText: TemplateText, record: Instruction, level: number): Element {
  const anchor = templateText.anchorOf(record);
  const { key } = templateText;
  const [cell] = record.codes;
  const href = cell && formLink(atlas, { ...key, template: record.template ?? key.template, cell });
  const notes = [meaningNotes(atlas, templateText, record), referredToBy(atlas, templateText, record.id)];
  return h('article.entry', { id: anchor, dataLines: wholeLines(record.codes) }, [
    cellAnchors(templateText.cellsAt(record).slice(1)),
    href && h('a.on-form', { href, ...says('form.link') }),
    entryHeading(level, anchor, printedCodes(record) || t('gap.code'), labelOf(record)),
    record.markdown || record.flags ? undefined : say('p.gap', 'gap.text'),
    entryBody(atlas, record, notes),
  ]);
}

/** Remarks, or a footnote under its mark. */
export function proseEntry(atlas: Atlas, record: CatalogueRecord): Element {
  const mark = record.kind === 'footnote' ? h('span.mark', record.label) : undefined;
  return h('article.entry.prose', { id: record.id }, mark, entryBody(atlas, record));
}

/** The rows of an instruction table with their subheadings, and the prose between them. */
function rowsPart(atlas: Atlas, templateText: TemplateText, records: CatalogueRecord[]): Part {
  const firstHeading = records.findIndex(({ kind }) => kind === 'heading');
  const listRows = templateText.instructions.length <= LONGEST_CONTENTS || ofKind(records, 'heading').length < 2;
  const parts = records.map((record, index): Part => {
    if (record.kind === 'heading')
      return joinParts(
        subheading('h3.subheading', record.id, labelOf(record)),
        unlisted(flagNotes(record), repairNotes(record)),
      );
    if (record.kind !== 'instruction') return unlisted(proseEntry(atlas, record));
    const link = h(
      'a.row',
      { href: `#${templateText.anchorOf(record)}` },
      h('code', briefCodes(record)),
      ' ',
      labelOf(record),
    );
    const entry = instructionEntry(atlas, templateText, record, firstHeading >= 0 && index > firstHeading ? 4 : 3);
    return { contents: listRows ? [link] : [], content: [entry] };
  });
  return joinParts(...parts);
}

/** The general remarks and all instructions of a page, in printed order. */
export function instructionParts(atlas: Atlas, templateText: TemplateText): Part {
  const records = templateText.records.filter(({ kind }) => KIND_TABLE[kind].shown.amongInstructions);
  const firstRow = records.findIndex(({ kind }) => kind === 'heading' || kind === 'instruction');
  const remarks = firstRow < 0 ? records : records.slice(0, firstRow);
  const rows = rowsPart(atlas, templateText, records.slice(remarks.length));
  return joinParts(
    section('remarks', t('template.remarks'), unlisted(...remarks.map((record) => proseEntry(atlas, record)))),
    section('instructions', t('template.instructions'), rows),
  );
}

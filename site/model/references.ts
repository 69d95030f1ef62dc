import type { CatalogueRecord } from '../../src/catalogue/types.js';
import type { Scope } from '../../src/model/entry.js';
import { eurLexUrl } from '../../src/model/eur-lex.js';
import { type CellMention, findActs, findCells } from '../../src/model/mentions.js';
import { findTemplates, variantOf } from '../../src/model/template.js';
import { loadLanguage } from '../../src/platform/languages.js';
import { memo } from '../../src/util/memo.js';
import { cellAnchor } from '../paths.js';
import type { Atlas } from './atlas.js';
import { ofKind, type TemplateTextKey, type Variant } from './template-text.js';

export interface Reference {
  start: number;
  end: number;
  href: string;
  /** Within the site: the page, and the cell where one is named. */
  templateText?: TemplateTextKey;
  cell?: string;
}

const mentionWords = memo((lang: string) => loadLanguage(lang).mentions);

/** An article has the scope of the duties that it imposes, where they agree. */
function scopeOf(atlas: Atlas, record: CatalogueRecord): Scope | null {
  if (record.scope || record.kind !== 'article') return record.scope;
  const duties = ofKind(atlas.recordsOn(record, 'obligations'), 'obligation').filter(
    ({ article }) => article === record.number,
  );
  const [scope = null, other] = new Set(duties.map((duty) => duty.scope));
  return other === undefined ? scope : null;
}

function variantIn(atlas: Atlas, key: TemplateTextKey, code: string): Variant | undefined {
  const variant = variantOf(code);
  return variant ? atlas.templateText(key).variants.find((each) => each.code === variant) : undefined;
}

/** The page of a template that a record names, in the record's own act and language. */
function textFor(atlas: Atlas, record: CatalogueRecord, template: string): TemplateTextKey | undefined {
  const nearest = atlas.nearestText(record, template, scopeOf(atlas, record));
  const prints = (key?: TemplateTextKey) => key && variantIn(atlas, key, template);
  return [nearest, ...atlas.textsIn(record, template)].find(prints) ?? nearest;
}

/** Where a template or variant that a record names is to be found. */
export function templateLink(atlas: Atlas, record: CatalogueRecord, code: string) {
  const templateText = textFor(atlas, record, code);
  const variant = templateText && variantIn(atlas, templateText, code);
  return templateText && { href: `/${templateText.path}${variant ? `#${variant.code}` : ''}`, templateText, variant };
}

/** The page of a named cell. Where the sentence leaves two templates possible, there is none: a wrong link misleads. */
function textOfCell(atlas: Atlas, record: CatalogueRecord, mention: CellMention): TemplateTextKey | undefined {
  const templates = mention.qualified ? mention.templates.slice(0, 1) : [record.template, ...mention.templates];
  const keys = templates.flatMap((template) => (template && textFor(atlas, record, template)) || []);
  const holders = [...new Set(keys)].filter((key) => atlas.templateText(key).has(mention.cell));
  const allAtHand = keys.length === templates.filter(Boolean).length;
  return holders.length === 1 && allAtHand ? holders[0] : undefined;
}

/** The cells, templates and acts that a piece of a record's text names and that have a page, in text order. */
export function referencesIn(atlas: Atlas, record: CatalogueRecord, text: string): Reference[] {
  if (!/\d{2}/.test(text)) return [];
  const templates = findTemplates(text).flatMap(({ code, start, end }): Reference[] => {
    const link = templateLink(atlas, record, code);
    return link ? [{ start, end: text[end - 1] === '.' ? end - 1 : end, ...link }] : [];
  });
  const cells = findCells(text).flatMap((mention): Reference[] => {
    const templateText = textOfCell(atlas, record, mention);
    const { start, end, cell } = mention;
    return templateText ? [{ start, end, href: `/${templateText.path}#${cellAnchor(cell)}`, templateText, cell }] : [];
  });
  const acts = findActs(text, mentionWords(record.lang)).map(({ celex, start, end }) => ({
    start,
    end,
    href: eurLexUrl(celex, record.lang),
  }));
  return [...templates, ...cells, ...acts].sort((a, b) => a.start - b.start);
}

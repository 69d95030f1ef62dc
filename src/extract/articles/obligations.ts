import type { DraftOf } from '../../model/entry.js';
import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import { findTemplates } from '../../model/template.js';
import { type ExtractContext, sourceOf } from '../context.js';
import { proseToMarkdown } from '../markup/rich-text.js';
import type { Provision } from './outline.js';
import { type Paragraph, type Passage, paragraphsOf } from './points.js';

type Obligation = DraftOf<'obligation'>;

/** The variants from one to another that differ in the template's last number alone: S.36.01.01 to S.36.04.01. */
function variantsBetween(from: string, to: string, named: readonly string[]): string[] {
  const series = (code: string): string => code.replace(/\.\d\d(\.\d\d)$/, '$1');
  return named.filter((code) => from < code && code < to && series(code) === series(from));
}

/** The variants that a passage asks for, and the words before it does so. Those it only cites are left out. */
function dueIn(text: string, language: Language, named: readonly string[]): { variants: string[]; before: string } {
  const match = language.articles.dueTemplates.map((pattern) => pattern.exec(text)).find(Boolean);
  if (!match) return { variants: [], before: '' };
  const rest = text.slice(match.index + match[0].length);
  const variants: string[] = [];
  let end = 0;
  for (const mention of findTemplates(rest)) {
    const between = rest.slice(end, mention.start).trim();
    const isRange = language.ranges?.to.includes(between) ?? false;
    if (mention.parts !== 4 || !(isRange || ['', ',', ...(language.ranges?.and ?? [])].includes(between))) break;
    if (isRange) variants.push(...variantsBetween(variants.at(-1) ?? '', mention.code, named));
    variants.push(mention.code);
    end = mention.end;
  }
  return { variants, before: text.slice(0, match.index).replace(/[\s,]+$/, '') };
}

/** Whether a paragraph limits the templates of a lettered point: "the templates in points (d) to (k) are not…". */
function limits({ leadIn }: Paragraph, letter: string, language: Language): boolean {
  const cited = language.articles.citedPoints.map((pattern) => pattern.exec(leadIn.text)?.[1]).find(Boolean) ?? '';
  const tokens: string[] = cited.match(/\p{L}+/gu) ?? [];
  return tokens.some((first, index) => {
    const [joiner = '', end = first] = tokens.slice(index + 1);
    const last = language.ranges?.to.includes(joiner) ? end : first;
    return first <= letter && letter <= last;
  });
}

function frequencyOf(texts: readonly string[], { articles: { frequencies } }: Language): Obligation['frequency'] {
  const kinds = ['disclosure', 'opening', 'quarterly', 'annual', 'on-event'] as const;
  return texts.map((text) => kinds.find((kind) => matchesAny(frequencies[kind], text))).find(Boolean) ?? 'unstated';
}

function obligationsIn(article: Provision, named: readonly string[], context: ExtractContext): Obligation[] {
  const { language } = context;
  const isConditional = (text: string): boolean => matchesAny(language.articles.conditional, text);
  const scope = matchesAny(language.scopes.solo, article.title)
    ? 'solo'
    : matchesAny(language.scopes.group, article.title)
      ? 'group'
      : undefined;
  if (!scope) return [];
  const paragraphs = paragraphsOf(article.body);

  const dutiesOf = (passage: Passage, { number, leadIn }: Paragraph): Obligation[] => {
    const { variants, before } = dueIn(passage.text, language, named);
    const { letter } = passage;
    const provisos = letter
      ? [
          ...(isConditional(leadIn.text) ? [leadIn.text] : []),
          ...paragraphs.filter((other) => limits(other, letter, language)).map((other) => other.leadIn.text),
        ]
      : [];
    const point = [number, letter].map((part) => (part ? `(${part})` : '')).join('');
    return variants.map((template) => ({
      kind: 'obligation',
      scope,
      template,
      codes: [],
      label: article.title,
      markdown: proseToMarkdown(passage.blocks, language),
      source: { ...sourceOf(passage.blocks, context), ...(point && { point }) },
      article: article.number,
      filer: matchesAny(language.articles.ringFenced, article.title) ? 'ring-fenced-fund' : scope,
      frequency: frequencyOf([article.title, leadIn.text], language),
      ...(isConditional(before) && { condition: before }),
      ...(provisos.length > 0 && { provisos }),
    }));
  };
  return paragraphs.flatMap((paragraph) =>
    [paragraph.leadIn, ...paragraph.points].flatMap((passage) => dutiesOf(passage, paragraph)),
  );
}

/** Which variant each article asks of whom, and when. */
export function extractObligations(articles: readonly Provision[], context: ExtractContext): Obligation[] {
  const mentions = articles.flatMap(({ body }) => body.flatMap(({ text }) => findTemplates(text)));
  const named = [...new Set(mentions.filter(({ parts }) => parts === 4).map(({ code }) => code))].sort();
  return articles.flatMap((article) => obligationsIn(article, named, context));
}

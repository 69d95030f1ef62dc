import type { Block } from '../../model/block.js';
import type { DraftOf } from '../../model/entry.js';
import type { Filer } from '../../model/filer.js';
import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import { findTemplates } from '../../model/template.js';
import { blankAt, type ExtractContext, sourceOf } from '../context.js';
import { proseToMarkdown } from '../markup/rich-text.js';
import { demandsOf } from './demands.js';
import { dueVariants, type KnownVariants, variantsIn } from './due-variants.js';
import type { Provision } from './outline.js';
import { type Paragraph, type Passage, paragraphsOf } from './points.js';
import { provisosOf } from './provisos.js';

type Obligation = DraftOf<'obligation'>;

/** Whom an article's title addresses. Single undertakings come first, since their titles also speak of groups. */
function addresseesOf(
  title: string,
  { scopes, articles }: Language,
): (Pick<Obligation, 'filer' | 'furtherFilers'> & { scope: 'solo' | 'group' }) | undefined {
  const singles: [Filer, RegExp[]][] = [
    ['solo', scopes.solo],
    ['captive-insurer', articles.captives.insurer],
    ['captive-reinsurer', articles.captives.reinsurer],
  ];
  const [first, ...furtherFilers] = singles.flatMap(([filer, words]) => (matchesAny(words, title) ? [filer] : []));
  if (!first && !matchesAny(scopes.group, title)) return undefined;
  const scope = first ? 'solo' : 'group';
  if (matchesAny(articles.ringFenced, title)) return { scope, filer: 'ring-fenced-fund' };
  return { scope, filer: first ?? 'group', ...(furtherFilers.length > 0 && { furtherFilers }) };
}

function frequencyOf(texts: readonly string[], { articles: { frequencies } }: Language): Obligation['frequency'] {
  const kinds = ['disclosure', 'opening', 'quarterly', 'annual', 'on-event'] as const;
  return texts.map((text) => kinds.find((kind) => matchesAny(frequencies[kind], text))).find(Boolean) ?? 'unstated';
}

const pointOf = ({ number }: Paragraph, { letter }: Passage): string =>
  [number, letter].map((part) => (part ? `(${part})` : '')).join('');

function obligationsIn(article: Provision, known: KnownVariants, context: ExtractContext): Obligation[] {
  const { language, ledger } = context;
  const addressees = addresseesOf(article.title, language);
  const paragraphs = paragraphsOf(article.body);
  const passages = paragraphs.flatMap((paragraph) =>
    [paragraph.leadIn, ...paragraph.points].map((passage) => ({
      paragraph,
      passage,
      demands: demandsOf(passage, language),
    })),
  );
  const demanding = passages.filter(({ demands }) => demands.length > 0);

  return passages.flatMap(({ paragraph, passage, demands }) => {
    const point = pointOf(paragraph, passage);
    const source = { ...sourceOf(passage.blocks, context), ...(point && { point }) };
    const report = (cause: string): [] => {
      ledger.report(source.lines, `Article ${article.number}${point} gives no duty: ${cause}.`);
      return [];
    };
    if (!addressees) return demands.length > 0 ? report('the title does not say who files') : [];
    if (demands.length === 0) {
      const isAmongDuties =
        passage.letter && demanding.some((other) => other.paragraph === paragraph && other.passage.letter);
      const namesTemplate = (passage.letter || demanding.length === 0) && findTemplates(passage.text).length > 0;
      return isAmongDuties || namesTemplate ? report('no words that ask for a template were recognised') : [];
    }
    const { scope, ...filers } = addressees;
    const provisos = passage.letter ? provisosOf(passage.letter, paragraph, paragraphs, language) : [];
    const duty: Obligation = {
      ...blankAt(source, scope),
      kind: 'obligation',
      label: article.title,
      markdown: proseToMarkdown(passage.blocks, language),
      article: article.number,
      ...filers,
      frequency: frequencyOf([article.title, paragraph.leadIn.text], language),
    };
    return demands.flatMap(({ templates, ...condition }) =>
      dueVariants(templates, known, scope).map((due) => ({
        ...duty,
        ...condition,
        ...(provisos.length > 0 && { provisos }),
        ...due,
      })),
    );
  });
}

/** Which variant each article asks of whom, and when. `grids` are the blocks of the act's blank forms. */
export function extractObligations(
  articles: readonly Provision[],
  grids: readonly Block[],
  context: ExtractContext,
): Obligation[] {
  const known = { all: variantsIn([...articles.flatMap(({ body }) => body), ...grids]), inGrids: variantsIn(grids) };
  return articles.flatMap((article) => obligationsIn(article, known, context));
}

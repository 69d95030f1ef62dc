import type { Block, TextBlock } from '../../model/block.js';
import type { Draft } from '../../model/entry.js';
import { type ExtractContext, sourceOf } from '../context.js';
import { extractFootnote } from '../footnotes.js';
import { remarksOf } from '../instructions/table.js';
import { plain } from '../markup/plain.js';
import { proseToMarkdown } from '../markup/rich-text.js';
import { extractObligations } from './obligations.js';
import { outlineOf, type Provision } from './outline.js';

function provisionOf(kind: 'recital' | 'article', provision: Provision, context: ExtractContext): Draft {
  const { number, title, chapter, heading, body } = provision;
  const blocks = [...heading, ...body];
  for (const block of blocks) context.ledger.use(block);
  return {
    kind,
    scope: null,
    template: null,
    codes: [],
    label: title,
    markdown: proseToMarkdown(body, context.language),
    ...(chapter && { parents: [chapter] }),
    source: sourceOf(blocks, context),
    number,
  };
}

/** The act's name is the label; the rest of its title and the legal basis are the text. */
function preambleOf([first, ...rest]: readonly TextBlock[], context: ExtractContext): Draft[] {
  if (!first) return [];
  const [name = '', ...glued] = first.text.split(/\*{2,}/).filter(Boolean);
  const blocks = [...glued.map((text) => ({ ...first, text })), ...rest];
  // Citations end in commas, so they would be taken for one sentence that a page break had cut.
  const markdown = blocks.map((block) => proseToMarkdown([block], context.language)).join('\n\n');
  return [{ ...remarksOf([first, ...rest], plain(name), context), markdown }];
}

/** Preamble, recitals, articles and the obligations in them; `rest` is what is none of these. */
export function extractArticles(
  blocks: readonly Block[],
  context: ExtractContext,
): { drafts: Draft[]; rest: readonly Block[] } {
  const outline = outlineOf(blocks, context);
  if (!outline) return { drafts: [], rest: blocks };
  const drafts = [
    ...preambleOf(outline.preamble, context),
    ...outline.recitals.map((recital) => provisionOf('recital', recital, context)),
    ...outline.articles.map((article) => provisionOf('article', article, context)),
    ...outline.footnotes.flatMap((block) => extractFootnote(block, context) ?? []),
    ...extractObligations(outline.articles, context),
  ];
  return { drafts, rest: outline.rest };
}

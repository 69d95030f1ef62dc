import type { TextBlock } from '../../model/block.js';
import type { Draft } from '../../model/entry.js';
import { type ExtractContext, sourceOf } from '../context.js';
import { remarksOf } from '../instructions/table.js';
import { plain } from '../markup/plain.js';
import { proseToMarkdown } from '../markup/rich-text.js';
import type { Provision } from './outline.js';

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

export const extractProvisions = (
  kind: 'recital' | 'article',
  provisions: readonly Provision[],
  context: ExtractContext,
): Draft[] => provisions.map((provision) => provisionOf(kind, provision, context));

/** The act's name is the label; the rest of its title and the legal basis are the text. */
export function extractPreamble([first, ...rest]: readonly TextBlock[], context: ExtractContext): Draft[] {
  if (!first) return [];
  const [name = '', ...glued] = first.text.split(/\*{2,}/).filter(Boolean);
  const blocks = [...glued.map((text) => ({ ...first, text })), ...rest];
  // Citations end in commas, so they would be taken for one sentence that a page break had cut.
  const markdown = blocks.map((block) => proseToMarkdown([block], context.language)).join('\n\n');
  return [{ ...remarksOf([first, ...rest], plain(name), context), markdown }];
}

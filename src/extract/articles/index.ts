import type { TextBlock } from '../../model/block.js';
import type { Draft } from '../../model/entry.js';
import { blankFrom, type ExtractContext } from '../context.js';
import { extractFootnotes } from '../footnotes.js';
import { plain } from '../markup/plain.js';
import { proseToMarkdown } from '../markup/rich-text.js';
import type { Outline } from './outline.js';

/** The act's name is the label; the rest of its title and the legal basis are the text. */
function preambleOf([first, ...rest]: readonly TextBlock[], context: ExtractContext): Draft[] {
  if (!first) return [];
  const [name = '', ...glued] = first.text.split(/\*{2,}/).filter(Boolean);
  const blocks = [...glued.map((text) => ({ ...first, text })), ...rest];
  // Citations end in commas, so they would be taken for one sentence that a page break had cut.
  const markdown = blocks.map((block) => proseToMarkdown([block], context.language)).join('\n\n');
  return [{ ...blankFrom([first, ...rest], context), kind: 'remarks', label: plain(name), markdown }];
}

/** The title, recitals, articles and footnotes before the annexes. */
export function extractEnactingPart(
  { preamble, recitals, articles, footnotes }: Outline,
  context: ExtractContext,
): Draft[] {
  const provisions = [...recitals, ...articles].map(
    ({ kind, number, title, chapter, heading, body }): Draft => ({
      ...blankFrom([...heading, ...body], context),
      kind,
      label: title,
      markdown: proseToMarkdown(body, context.language),
      ...(chapter && { parents: [chapter] }),
      number,
    }),
  );
  return [...preambleOf(preamble, context), ...provisions, ...extractFootnotes(footnotes, context)];
}

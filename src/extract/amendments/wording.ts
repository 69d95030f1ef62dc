import { type Block, isText, textsOf } from '../../model/block.js';
import type { Option } from '../../model/entry.js';
import type { Language } from '../../model/language.js';
import { richText } from '../markup/rich-text.js';
import { continuesSentence } from '../markup/sentences.js';
import { opensQuote, unquote } from './quotes.js';
import { BULLET } from './sentence.js';

const OPTION = /^(?:\d{1,2}[A-Z]?|[A-Z]) ?[–—] ?\S/;

interface Paragraph {
  text: string;
  item: boolean;
  indent: number;
}

/** The blocks of a new wording without the quotation marks that enclose it. */
export function unquoteBlocks(blocks: readonly Block[]): Block[] {
  const content = blocks.filter((block) => block.type !== 'rule');
  return content.flatMap((block, index): Block[] => {
    if (block.type === 'row') return [{ ...block, cells: block.cells.map((cell) => unquote(cell, false, true)) }];
    const bullet = /^- +/.exec(block.text)?.[0] ?? '';
    const text = unquote(block.text.slice(bullet.length), index === 0, index === content.length - 1);
    return text ? [{ ...block, text: bullet + text }] : [];
  });
}

/** Some converters put a bullet before every paragraph of a point, the one that opens the quotation too. */
function hasStrayBullets([first]: readonly Block[]): boolean {
  return isText(first) && first.text.startsWith('-') && opensQuote(first.text);
}

/** Options and list items often have no full stop, so after them only a small letter shows that the words go on. */
function goesOn(last: Paragraph, text: string, afterGap: boolean, language: Language): boolean {
  const isCutProse = afterGap && !last.item && !OPTION.test(last.text) && !last.text.endsWith('.');
  return (isCutProse || /^\p{Ll}/u.test(text)) && continuesSentence(last.text, text, language);
}

function paragraphsOf(blocks: readonly Block[], strayBullets: boolean, language: Language): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const block of blocks) {
    const [printed, indent] = [textsOf(block).filter(Boolean).join(' '), isText(block) ? block.indent : 0];
    const last = paragraphs.at(-1);
    const text = printed.replace(BULLET, '');
    const goesOnWithList = last !== undefined && (indent > 0 || (last.item ? last.indent === 0 : /:$/.test(last.text)));
    const item = text !== printed && (!strayBullets || goesOnWithList) && !OPTION.test(text);
    if (last && text === printed && goesOn(last, text, block.afterGap, language)) last.text += ` ${text}`;
    else paragraphs.push({ text, item, indent });
  }
  return paragraphs;
}

/** Quoted paragraphs as Markdown, with the closed list that they hold. */
export function readProse(wording: readonly Block[], language: Language): { markdown: string; options: Option[] } {
  const marked = paragraphsOf(unquoteBlocks(wording), hasStrayBullets(wording), language)
    .map(({ text, item }) => (item ? `<ul><li>${text}</li></ul>` : `<p>${text}</p>`))
    .join('');
  return richText(marked.replaceAll('</ul><ul>', ''), language);
}

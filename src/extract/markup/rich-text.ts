import type { List, Paragraph, Root } from 'mdast';
import { type Block, isText } from '../../model/block.js';
import type { Option } from '../../model/entry.js';
import type { Language } from '../../model/language.js';
import { toMarkdown } from '../../model/markdown.js';
import { optionsOf, splitOptions } from './closed-lists.js';
import { parseInline } from './inline.js';
import { follows, splitInlineLists } from './inline-lists.js';
import { MAX_DEPTH, type Segment, splitSegments } from './segments.js';
import { continuesSentence, splitLostParagraphs } from './sentences.js';

function treeOf(segments: readonly Segment[]): Root {
  const root: Root = { type: 'root', children: [] };
  const lists: List[] = [];
  for (const { text, depth, item } of segments) {
    const paragraph: Paragraph = { type: 'paragraph', children: parseInline(text) };
    if (paragraph.children.length === 0) continue;
    lists.length = Math.min(lists.length, depth);
    const holder = lists.at(-1)?.children.at(-1) ?? root;
    if (!item) {
      holder.children.push(paragraph);
      continue;
    }
    if (lists.length < depth) {
      const list: List = { type: 'list', spread: false, children: [] };
      holder.children.push(list);
      lists.push(list);
    }
    lists.at(-1)?.children.push({ type: 'listItem', spread: false, children: [paragraph] });
  }
  return root;
}

/** A table cell as Markdown, with the closed list that it holds. */
export function richText(marked: string, language: Language): { markdown: string; options: Option[] } {
  const segments = splitInlineLists(splitOptions(splitSegments(marked), language), language);
  const paragraphs = segments.flatMap((segment) => splitLostParagraphs(segment, language));
  return { markdown: toMarkdown(treeOf(paragraphs)), options: optionsOf(segments, language) };
}

const markerOf = (text: string): string => /^\(?([a-z]|[ivx]{2,4})\) /.exec(text)?.[1] ?? '';

/** A page break loses an item's indent, but its letter or numeral still shows the level. */
function depthByMarker(text: string, before: readonly Segment[]): number | undefined {
  const marker = markerOf(text);
  const last = before.at(-1);
  if (!marker || !last?.item) return undefined;
  if (marker === 'i' && last.text.endsWith(':')) return last.depth + 1;
  const list = before.slice(Math.max(before.findLastIndex(({ item }) => !item) + 1, before.length - 50));
  return list.findLast((item) => follows(markerOf(item.text), marker))?.depth;
}

/** Lines outside tables as Markdown: bullets nest by indent, and a sentence cut by a page break is joined. */
export function proseToMarkdown(blocks: readonly Block[], language: Language): string {
  const segments: Segment[] = [];
  const indents: number[] = [];
  for (const block of blocks) {
    if (block.type === 'rule') continue;
    const text = isText(block) ? block.text : block.cells.filter(Boolean).join(' ');
    const bullet = /^[-•] +(?:[–—] )?(.*)/.exec(text)?.[1];
    const last = segments.at(-1);
    if (bullet !== undefined && isText(block)) {
      while ((indents.at(-1) ?? -1) >= block.indent) indents.pop();
      indents.push(block.indent);
      const depth = depthByMarker(bullet, segments) ?? indents.length;
      segments.push({ text: bullet, depth: Math.min(depth, MAX_DEPTH), item: true });
    } else if (last && /^\p{Ll}/u.test(text) && continuesSentence(last.text, text, language)) last.text += ` ${text}`;
    else {
      indents.length = 0;
      segments.push(...splitInlineLists(splitSegments(text), language));
    }
  }
  return toMarkdown(treeOf(segments));
}

import type { List, Paragraph, Root } from 'mdast';
import type { Block, TextBlock } from '../../model/block.js';
import type { Option } from '../../model/entry.js';
import type { Language } from '../../model/language.js';
import { toMarkdown } from '../../model/markdown.js';
import { readLists } from './closed-lists.js';
import { parseInline } from './inline.js';
import { follows, splitInlineLists } from './inline-lists.js';
import { restoreLists } from './list-shape.js';
import { MAX_DEPTH, type Segment, splitSegments } from './segments.js';
import { continuesSentence, splitLostParagraphs } from './sentences.js';

const BULLET = /^[-•] +(?:[–—] )?(.*)/;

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
  const { segments, options } = readLists(splitSegments(marked), language);
  const paragraphs = restoreLists(segments).flatMap((segment) => splitLostParagraphs(segment, language));
  return { markdown: toMarkdown(treeOf(paragraphs)), options };
}

const markerOf = (text: string): string => /^\(?([a-z]|[ivx]{2,4})\) /.exec(text)?.[1] ?? '';

/** A page break loses an item's indent, but its letter or numeral still shows the level. */
function depthByMarker(text: string, before: readonly Segment[]): number | undefined {
  const marker = markerOf(text);
  const last = before.at(-1);
  if (!marker || !last?.item) return undefined;
  if (['a', 'i'].includes(marker) && last.text.endsWith(':')) return last.depth + 1;
  const list = before.slice(Math.max(before.findLastIndex(({ item }) => !item) + 1, before.length - 50));
  return list.findLast((item) => follows(markerOf(item.text), marker))?.depth;
}

/** The rows of a table among prose become lines. Those of a legend begin with a dash, and go under the point above. */
function withRowsAsLines(blocks: readonly Block[]): (TextBlock & { isRow?: boolean })[] {
  let legendIndent = 0;
  return blocks.flatMap((block) => {
    if (block.type === 'rule') return [];
    if (block.type !== 'row') {
      legendIndent = BULLET.test(block.text) ? block.indent + 1 : block.indent;
      return block;
    }
    const cells = block.cells.filter(Boolean);
    const line = { ...block, type: 'paragraph', indent: 0, text: cells.join('') } as const;
    if (cells.length < 2) return { ...line, isRow: !block.afterGap };
    const [first = '', ...rest] = cells.map((cell) =>
      splitSegments(cell)
        .map(({ text }) => text)
        .join(' '),
    );
    return /^[–—•-]$/.test(first)
      ? { ...line, text: `- ${rest.join(' ')}`, indent: legendIndent }
      : { ...line, text: [first, ...rest].join(' | '), isRow: true };
  });
}

/** Lines outside tables as Markdown: points nest by indent, and a sentence cut by a page break is joined. */
export function proseToMarkdown(blocks: readonly Block[], language: Language): string {
  const segments: Segment[] = [];
  const indents: number[] = [];
  for (const { type, text, indent, isRow } of withRowsAsLines(blocks)) {
    const bullet = BULLET.exec(text)?.[1];
    const last = segments.at(-1);
    if (last && !isRow && /^\p{Ll}/u.test(text) && continuesSentence(last.text, text, language)) {
      last.text += ` ${text}`;
      continue;
    }
    while ((indents.at(-1) ?? -1) >= indent) indents.pop();
    if (bullet !== undefined) {
      indents.push(indent);
      const depth = depthByMarker(bullet, segments) ?? indents.length;
      segments.push({ text: bullet, depth: Math.min(depth, MAX_DEPTH), item: true });
    } else {
      const marked = type === 'heading' && !/^[*<]/.test(text) ? `<b>${text}</b>` : text;
      const own = splitInlineLists(splitSegments(marked), language);
      segments.push(...own.map((part) => ({ ...part, depth: Math.min(part.depth + indents.length, MAX_DEPTH) })));
    }
  }
  return toMarkdown(treeOf(segments));
}

import type { ListItem, Paragraph, Root, RootContent } from 'mdast';

/** One line in which nothing is Markdown, but for the escape in an opening `1\.` or `1\)`. */
const PLAIN_LINE = /^(?:\d+\\[.)]|(?!\d+[.)])[\p{L}\d(])[^\\*_`$<>[\]&\t\n\r\0]*(?<!\s)$/u;
const BULLET = '- ';

const paragraph = (line: string): Paragraph => ({
  type: 'paragraph',
  children: [{ type: 'text', value: line.replace('\\', '') }],
});

const item = (line: string): ListItem => ({
  type: 'listItem',
  spread: false,
  checked: null,
  children: [paragraph(line.slice(BULLET.length))],
});

/** What remark makes of plain paragraphs and lists, as most texts are, without its cost. Undefined for any other text. */
export function plainBlocks(markdown: string): Root | undefined {
  const children: RootContent[] = [];
  for (const block of markdown.split('\n\n')) {
    const lines = block.split('\n');
    const isList = lines.every((line) => line.startsWith(BULLET) && PLAIN_LINE.test(line.slice(BULLET.length)));
    if (isList && children.at(-1)?.type !== 'list') {
      children.push({ type: 'list', ordered: false, start: null, spread: false, children: lines.map(item) });
    } else if (PLAIN_LINE.test(block)) children.push(paragraph(block));
    else return undefined;
  }
  return { type: 'root', children };
}

import type { Nodes, Root, RootContent } from 'mdast';
import { remark } from 'remark';
import remarkMath from 'remark-math';

const processor = remark().use(remarkMath).data('settings', { bullet: '-', listItemIndent: 'one' }).freeze();

/** Paragraphs in which nothing can be Markdown syntax. Most instructions are such, and parsing is the slow part. */
const SYNTAX = /[\\*_`$<>[\]&]|^[\s\-+#=~]{1,}\S|^\d+[.)]|[^\n]\n[^\n]/m;

export const parseMarkdown = (markdown: string): Root => processor.parse(markdown);

/** A paragraph that needs no escape. Most are such, and checking that is far quicker than serialising. */
function asBareWords(node: RootContent): string | undefined {
  const [only, second] = node.type === 'paragraph' ? node.children : [];
  return only?.type === 'text' && !second && /^\p{L}.*\S$/u.test(only.value) && !SYNTAX.test(only.value)
    ? only.value
    : undefined;
}

export function toMarkdown(tree: Root): string {
  const paragraphs = tree.children.map(asBareWords);
  return paragraphs.includes(undefined) ? processor.stringify(tree).trimEnd() : paragraphs.join('\n\n');
}

function textOf(node: Nodes): string {
  if (node.type === 'html') return '';
  if (node.type === 'break') return '\n';
  if ('value' in node) return node.value;
  if (!('children' in node)) return '';
  const separator = ['root', 'list', 'listItem', 'blockquote'].includes(node.type) ? '\n' : '';
  return node.children.map(textOf).join(separator);
}

/** The words of stored Markdown, a paragraph or list item a line. Formulas stay as LaTeX. */
export function toPlainText(markdown: string): string {
  const lines = markdown.split('\n\n');
  return lines.some((line) => line.includes('\n') || SYNTAX.test(line))
    ? textOf(parseMarkdown(markdown))
    : lines.join('\n');
}

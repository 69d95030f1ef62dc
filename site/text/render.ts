import type { ElementContent, Root as HastRoot } from 'hast';
import type { Root } from 'mdast';
import rehypeSanitize, { type Options } from 'rehype-sanitize';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import type { Option } from '../../src/model/entry.js';
import { parseMarkdown } from '../../src/model/markdown.js';
import { memo } from '../../src/util/memo.js';
import { h } from '../html/h.js';
import { keepAsText } from './keep-as-text.js';
import { type FindReferences, linkReferences } from './link-references.js';
import { setLists } from './lists.js';
import { mathml } from './mathml.js';
import { plainBlocks } from './plain-blocks.js';

const TEXT_TAGS = 'p a em strong br ul ol li blockquote code pre hr';
const MATH_TAGS = `math mrow mi mn mo ms mtext mspace msub msup msubsup mfrac msqrt mroot mover munder munderover
  mtable mtr mtd mstyle mpadded mphantom menclose mmultiscripts mprescripts none`;
const MATH_ATTRIBUTES = `display displaystyle scriptlevel mathvariant stretchy fence form separator largeop movablelimits
  accent accentunder linethickness lspace rspace minsize maxsize symmetric width columnalign`;

const ALLOWED: Options = {
  tagNames: `${TEXT_TAGS} ${MATH_TAGS}`.split(/\s+/),
  attributes: { a: ['href'], ol: ['start'], '*': MATH_ATTRIBUTES.split(/\s+/) },
  protocols: { href: ['https'] },
  clobber: [],
};

const processor = unified()
  .use(keepAsText)
  .use(linkReferences)
  .use(remarkRehype)
  .use(mathml)
  .use(rehypeSanitize, ALLOWED)
  .use(setLists)
  .freeze();

export interface Text {
  markdown: string;
  /** The words of `markdown`, where they are known. */
  text?: string;
  /** The closed list that the text holds. */
  options?: readonly Option[];
}

/** Parsing is the slow part, and most texts come again in another scope. The plugins change a tree, so its JSON is kept. */
const parsed = memo((markdown: string) =>
  JSON.stringify(parseMarkdown(markdown), (key, value) => (key === 'position' ? undefined : value)),
);

/** Stored Markdown as sanitised HTML, with MathML for formulas and links for what `findReferences` finds. */
export function renderText({ markdown, text, options }: Text, findReferences?: FindReferences): ElementContent[] {
  if (!markdown) return [];
  const paragraphs = markdown.split('\n\n');
  const isBare = paragraphs.join('\n') === text && !findReferences?.(text).length;
  if (isBare) return paragraphs.map((words) => h('p', words));
  const tree = processor.runSync(plainBlocks(markdown) ?? (JSON.parse(parsed(markdown)) as Root), {
    data: { findReferences, options },
  }) as HastRoot;
  return tree.children as ElementContent[];
}

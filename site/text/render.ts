import type { ElementContent, Root as HastRoot } from 'hast';
import type { Root } from 'mdast';
import rehypeSanitize, { type Options } from 'rehype-sanitize';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import type { Option } from '../../src/model/entry.js';
import { parseMarkdown } from '../../src/model/markdown.js';
import { keepAsText } from './keep-as-text.js';
import { type FindReferences, linkReferences } from './link-references.js';
import { setLists } from './lists.js';
import { mathml } from './mathml.js';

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

/** Most texts are bare paragraphs, and parsing is the slow part. */
function treeOf({ markdown, text }: Text): Root {
  const paragraphs = markdown.split('\n\n');
  if (paragraphs.join('\n') !== text) return parseMarkdown(markdown);
  return {
    type: 'root',
    children: paragraphs.map((value) => ({ type: 'paragraph', children: [{ type: 'text', value }] })),
  };
}

/** Stored Markdown as sanitised HTML, with MathML for formulas and links for what `findReferences` finds. */
export function renderText(source: Text, findReferences?: FindReferences): ElementContent[] {
  if (!source.markdown) return [];
  const tree = processor.runSync(treeOf(source), { data: { findReferences, options: source.options } }) as HastRoot;
  return tree.children as ElementContent[];
}

import type { ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { toString as textOf } from 'mdast-util-to-string';
import rehypeSanitize, { type Options } from 'rehype-sanitize';
import remarkRehype, { type Options as Conversion, defaultHandlers } from 'remark-rehype';
import { unified } from 'unified';
import type { Option } from '../../src/model/entry.js';
import { parseMarkdown } from '../../src/model/markdown.js';
import { memo } from '../../src/util/memo.js';
import { h } from '../html/h.js';
import type { Reference } from '../model/references.js';
import { setList } from './lists.js';
import { mathml } from './mathml.js';
import { plainBlocks } from './plain-blocks.js';

const TEXT_TAGS = 'p a em strong br ul ol li blockquote code pre hr table tbody tr th td';
const MATH_TAGS = `math mrow mi mn mo ms mtext mspace msub msup msubsup mfrac msqrt mroot mover munder munderover
  mtable mtr mtd mstyle mpadded mphantom menclose mmultiscripts mprescripts none`;
const MATH_ATTRIBUTES = `display displaystyle scriptlevel mathvariant stretchy fence form separator largeop movablelimits
  accent accentunder linethickness lspace rspace minsize maxsize symmetric width columnalign`;

const ALLOWED: Options = {
  tagNames: `${TEXT_TAGS} ${MATH_TAGS}`.split(/\s+/),
  attributes: {
    a: ['href'],
    ol: ['start'],
    table: ['className'],
    li: [['className', 'marked']],
    th: ['scope'],
    '*': MATH_ATTRIBUTES.split(/\s+/),
  },
  protocols: { href: ['https'] },
  clobber: [],
};

type Handler = NonNullable<Conversion['unknownHandler']>;

/** The only links and headings on a page are ours. Those of a text, its HTML and its images are shown as words. */
const FOREIGN = ['html', 'heading', 'link', 'linkReference', 'image', 'imageReference'];
const BLOCK_PARENTS = ['root', 'listItem', 'blockquote'];

const asWords: Handler = (state, node, parent) => {
  const words = { type: 'text', value: textOf(node) } as const;
  return state.one(
    BLOCK_PARENTS.includes(parent?.type ?? '') ? { type: 'paragraph', children: [words] } : words,
    parent,
  );
};

function linked(text: string, references: Reference[]): ElementContent[] {
  const nodes: ElementContent[] = [];
  let done = 0;
  for (const { start, end, href } of references) {
    if (start < done) continue;
    nodes.push({ type: 'text', value: text.slice(done, start) }, h('a', { href }, text.slice(start, end)));
    done = end;
  }
  return [...nodes, { type: 'text', value: text.slice(done) }];
}

/** What `renderText` hands to the handlers. */
const given = (state: Parameters<Handler>[0]) =>
  state.options.file?.data as { options: readonly Option[]; findReferences(text: string): Reference[] };

const handlers: Conversion['handlers'] = {
  ...Object.fromEntries(FOREIGN.map((type) => [type, asWords])),
  text: (state, { value }) => linked(value, given(state).findReferences(value)),
  list: (state, node) => setList(defaultHandlers.list(state, node), given(state).options),
  math: (_, { value }) => mathml(value, true),
  inlineMath: (_, { value }) => mathml(value, false),
};

const processor = unified().use(remarkRehype, { handlers }).use(rehypeSanitize, ALLOWED).freeze();

/** Parsing is the slow part, and most texts come again in another scope. */
const parsed = memo(parseMarkdown);

/** Stored Markdown as sanitised HTML, with MathML for formulas, a table for its closed list, and links. */
export function renderText(
  { markdown = '', options = [] }: { markdown?: string; options?: readonly Option[] },
  findReferences = (_text: string): Reference[] => [],
): Extract<ElementContent, { type: 'raw' }> {
  const tree =
    markdown && processor.runSync(plainBlocks(markdown) ?? parsed(markdown), { data: { findReferences, options } });
  return { type: 'raw', value: tree && toHtml(tree) };
}

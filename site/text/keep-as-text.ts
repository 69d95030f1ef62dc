import type { Root } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import { SKIP, visit } from 'unist-util-visit';

const FOREIGN = ['html', 'heading', 'link', 'linkReference', 'image', 'imageReference'];
const BLOCK_PARENTS = ['root', 'listItem', 'blockquote'];

/**
 * A remark plugin that shows HTML, links, images and headings in a catalogue's text as the words that they are.
 * The only links and headings on a page are the ones that we make.
 */
export const keepAsText =
  () =>
  (tree: Root): void => {
    visit(tree, FOREIGN, (node, index, parent) => {
      if (!parent || index === undefined) return;
      const words = { type: 'text', value: textOf(node) } as const;
      parent.children[index] = BLOCK_PARENTS.includes(parent.type) ? { type: 'paragraph', children: [words] } : words;
      return SKIP;
    });
  };

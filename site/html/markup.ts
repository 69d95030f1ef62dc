import type { Nodes } from 'hast';
import { toHtml } from 'hast-util-to-html';

/**
 * A tree as HTML. Its only raw nodes are texts that `renderText` has sanitised and written already. A value escapes the
 * quote that encloses it and no other, which only Internet Explorer needed.
 */
export const markup = (tree: Nodes): string =>
  toHtml(tree, { allowDangerousHtml: true, allowDangerousCharacters: true, quoteSmart: true });

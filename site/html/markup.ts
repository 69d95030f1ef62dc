import type { Nodes } from 'hast';
import { toHtml } from 'hast-util-to-html';

/** A tree as HTML. Its only raw nodes are texts that `entryText` has sanitised and written already. */
export const markup = (tree: Nodes): string => toHtml(tree, { allowDangerousHtml: true, quoteSmart: true });

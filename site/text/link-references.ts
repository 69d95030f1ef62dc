import type { PhrasingContent, Root } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import type { Reference } from '../model/references.js';

export type FindReferences = (text: string) => Reference[];

function linked(text: string, references: Reference[]): PhrasingContent[] {
  const nodes: PhrasingContent[] = [];
  let done = 0;
  for (const { start, end, href } of references) {
    if (start < done) continue;
    nodes.push(
      { type: 'text', value: text.slice(done, start) },
      { type: 'link', url: href, children: [{ type: 'text', value: text.slice(start, end) }] },
    );
    done = end;
  }
  return [...nodes, { type: 'text', value: text.slice(done) }];
}

/** A remark plugin that turns named cells, templates and acts into links, as `file.data.findReferences` finds them. */
export const linkReferences =
  () =>
  (tree: Root, file: { data: Record<string, unknown> }): void => {
    const find = file.data.findReferences as FindReferences | undefined;
    if (!find) return;
    visit(tree, 'text', (node, index, parent) => {
      const references = find(node.value);
      if (references.length === 0 || !parent || index === undefined) return;
      const nodes = linked(node.value, references);
      parent.children.splice(index, 1, ...nodes);
      return [SKIP, index + nodes.length];
    });
  };

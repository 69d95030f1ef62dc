import type { CatalogueRecord } from '../../src/catalogue/types.js';
import { type Child, h } from './h.js';

/** A text with its contents list. */
export interface Part {
  contents: Child[];
  content: Child[];
}

export const joinParts = (...parts: Part[]): Part => ({
  contents: parts.flatMap(({ contents }) => contents),
  content: parts.flatMap(({ content }) => content),
});

/** What the contents list does not name. */
export const unlisted = (...content: Child[]): Part => ({ contents: [], content: content.filter(Boolean) });

/** A heading of the text, with its line in the contents. */
export const subheading = (selector: string, id: string, words: Child): Part => ({
  contents: [h('a.minor', { href: `#${id}` }, words)],
  content: [h(selector, { id }, words)],
});

/** A part under a heading of the interface; nothing where the part is empty. */
export function section(id: string, heading: Child, { contents, content }: Part): Part {
  if (content.length === 0) return { contents, content };
  return {
    contents: [h('a.major', { href: `#${id}` }, heading), ...contents],
    content: [h('h2', { id }, heading), ...content],
  };
}

/** Records in printed order, each under those of its headings that the one before has not already given. */
export function underHeadings<Item extends CatalogueRecord>(
  records: Item[],
  set: (record: Item, level: number) => Part,
): Part {
  const parts = records.flatMap((record, index): Part[] => {
    const { parents = [], lang, id } = record;
    const firstNew = parents.findIndex((parent, depth) => parent !== records[index - 1]?.parents?.[depth]);
    const headings = (firstNew < 0 ? [] : parents.slice(firstNew)).map((heading, offset) => {
      const depth = firstNew + offset;
      return subheading(
        depth > 0 ? 'h3.subheading.inner' : 'h3.subheading',
        `${id}.heading-${depth}`,
        h('span', { lang }, heading),
      );
    });
    return [...headings, set(record, parents.length > 0 ? 4 : 3)];
  });
  return joinParts(...parts);
}

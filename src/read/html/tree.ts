// A grid has two elements for each empty cell, so the tree of an act is large. It keeps only what the reader asks for.

import { type DefaultTreeAdapterTypes, defaultTreeAdapter, type Token } from 'parse5';
import { beyondLimit, LIMITS } from '../../model/limits.js';
import { weakMemo } from '../../util/memo.js';

export type Element = DefaultTreeAdapterTypes.Element;
export type Parent = DefaultTreeAdapterTypes.ParentNode;
export type Child = DefaultTreeAdapterTypes.ChildNode;
export type Text = DefaultTreeAdapterTypes.TextNode;

const ATTRIBUTES = ['class', 'id', 'colspan', 'rowspan', 'border', 'style', 'alt'] as const;
const KEPT = new Set<string>(ATTRIBUTES);

export const { isElementNode: isElement, isTextNode: isText } = defaultTreeAdapter;

export const childElements = ({ childNodes }: Parent): Element[] => childNodes.filter(isElement);

export const attributeOf = ({ attrs }: Element, name: (typeof ATTRIBUTES)[number]): string | undefined =>
  attrs.find((attribute) => attribute.name === name)?.value;

const classesIn = weakMemo((attrs: Token.Attribute[]) =>
  (attrs.find(({ name }) => name === 'class')?.value.match(/\S+/g) ?? []).map((name) => name.replace(/^oj-/, '')),
);

/** An element's classes. Today's Official Journal has those of the older one, with `oj-` before them. */
export const classesOf = ({ attrs }: Element): string[] => classesIn(attrs);

/** The parser builds strings piece by piece, and each piece takes memory until the string is read as a whole. */
const flatten = (text: string): boolean => /^/.test(text);

const BLOCKS = new Set(['p', 'div', 'table', 'tbody', 'tr', 'td', 'th']);

/** The line breaks between such blocks mean nothing, and are most of the nodes. */
const holdsOnlyBlocks = ({ childNodes }: Parent): boolean =>
  childNodes.some(isElement) &&
  childNodes.every((child) => (isText(child) ? child.value.trim() === '' : BLOCKS.has(child.nodeName)));

/** Builds the tree of one file. Elements with the same attributes share one list of them. */
export function leanTree(name: string): typeof defaultTreeAdapter {
  const attributeLists = new Map<string, Token.Attribute[]>();
  let nodes = 0;
  // Counted here, since the parser adds elements that a faulty page leaves open.
  const count = (): void => {
    if (++nodes > LIMITS.elements) throw beyondLimit('elements', name);
  };
  return {
    ...defaultTreeAdapter,
    createElement(tagName, namespaceURI, attributes) {
      count();
      const kept = attributes.filter((attribute) => KEPT.has(attribute.name));
      const key = kept.map(({ name, value }) => `${name}=${value}`).join('\0');
      const attrs = attributeLists.get(key) ?? kept;
      attributeLists.set(key, attrs);
      return {
        nodeName: tagName,
        tagName,
        attrs,
        namespaceURI,
        childNodes: [],
        parentNode: null,
        sourceCodeLocation: null,
      };
    },
    createCommentNode() {
      count();
      return defaultTreeAdapter.createCommentNode('');
    },
    adoptAttributes() {},
    setNodeSourceCodeLocation(node, location) {
      // Only the lines are read.
      node.sourceCodeLocation =
        location && ({ startLine: location.startLine, endLine: location.endLine } as Token.Location);
    },
    updateNodeSourceCodeLocation({ sourceCodeLocation }, { endLine }) {
      if (sourceCodeLocation && endLine) sourceCodeLocation.endLine = endLine;
    },
    onItemPop(element) {
      // A copy has no room to grow.
      element.childNodes = (holdsOnlyBlocks(element) ? childElements(element) : element.childNodes).slice();
      for (const child of element.childNodes) if (isText(child)) flatten(child.value);
    },
  };
}

import type { Element } from 'hast';
import { isAxisCode } from '../../src/model/codes.js';
import { cellAnchor } from '../paths.js';

/** Empty elements that carry the anchors of cells. Written out, because a range has thousands and `h` is slow. */
export const cellAnchors = (cells: readonly string[]): Element[] =>
  cells.map((cell) => ({ type: 'element', tagName: 'span', properties: { id: cellAnchor(cell) }, children: [] }));

/** The whole rows and columns among an entry's codes. The page's script leads any cell of them to the entry. */
export const wholeLines = (codes: readonly string[]): string | undefined =>
  codes.filter(isAxisCode).join(' ') || undefined;

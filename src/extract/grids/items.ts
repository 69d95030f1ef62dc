import type { Line } from './lines.js';

/** Words without a code on their line: a detached label, a heading or a caption. */
export interface Words {
  type: 'words';
  text: string;
  line: Line;
  /** The words stand in a header, left of its columns. */
  stub: boolean;
  /** The last band above the words. */
  band?: Band;
}

/** One printing of a row code or a Z code. A column that is printed like a Z code, above its table, counts as one. */
export interface Row {
  type: 'row' | 'z';
  code: string;
  line: Line;
  label: string;
  /** The code is one of several in a row that have no words between them. */
  listed?: boolean;
  /** The last band above the code. */
  band?: Band;
  /** Where the label stands, if not beside the code. */
  labelLine?: Line;
  /** A further cell before the label, such as the template code in a table of contents. */
  lead?: string;
  /** The code is not printed: this variant has it beside the same label. */
  codeFrom?: string;
}

/** One printing of a column code. */
export interface Column {
  code: string;
  label: string;
  parents: string[];
  /** The header and its codes are out of step, so the label may be a neighbour's. */
  doubtful: boolean;
}

/** A header with its column codes. A wide table is printed in several bands, and a long one repeats them. */
export interface Band {
  type: 'band';
  columns: Column[];
  lines: Line[];
}

/** A header whose codes are not printed. */
export interface BareHeader {
  type: 'header';
  line: Line;
}

export type Item = Words | Row | Band | BareHeader;

export const isRow = (item: Item | undefined): item is Row => item?.type === 'row';
export const isBare = (item: Item | undefined): item is Row => isRow(item) && !item.label;
export const isWords = (item: Item | undefined): item is Words => item?.type === 'words';
export const isBand = (item: Item | undefined): item is Band => item?.type === 'band';

export const linesOfRow = ({ labelLine, line }: Row): Line[] => (labelLine ? [labelLine, line] : [line]);

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  if (!map.get(key)?.push(value)) map.set(key, [value]);
}

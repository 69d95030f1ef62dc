import { axisOf } from '../../model/codes.js';
import { type Box, isAnnotation, isCode, keyOf } from './cells.js';

export interface Labelled {
  code: string;
  /** The headings above the label, outermost first, and then the label. Empty where the sheet has none. */
  path: string[];
  /** The code's own cell first. */
  boxes: Box[];
}

/** The labels above a row's own that are less indented, as workbooks without merged cells nest their rows. */
function outerByIndent(label: Box, labels: readonly Box[]): Box[] {
  const outer: Box[] = [];
  for (const box of label.indent > 0 ? labels.toReversed() : []) {
    if (box.left === label.left && box.top < label.top && box.indent < (outer[0] ?? label).indent) outer.unshift(box);
  }
  return outer;
}

function rowLabels(code: Box, labels: readonly Box[]): Box[] {
  const beside = labels.filter((box) => box.right < code.left && box.top <= code.top && code.top <= box.bottom);
  const [first] = beside.sort((a, b) => a.left - b.left);
  return first ? [...outerByIndent(first, labels), ...beside] : [];
}

const columnLabels = (code: Box, labels: readonly Box[]): Box[] =>
  labels.filter((box) => box.bottom < code.top && box.left <= code.left && code.left <= box.right);

/** The codes of one table in printed order, each with the cells that label it. */
export function labelledCodes(table: readonly Box[]): Labelled[] {
  const labels = table.filter((box) => !isCode(box) && !isAnnotation(box) && !keyOf(box));
  const sheetRows = new Set(table.filter((box) => isCode(box) && axisOf(box.text) === 'Z').map(({ top }) => top));
  const headers = labels.filter(({ top }) => !sheetRows.has(top));
  return table.flatMap((box): Labelled[] => {
    const key = keyOf(box);
    if (key) return [{ code: key.code, path: [key.label], boxes: [box] }];
    if (!isCode(box)) return [];
    const beside = axisOf(box.text) === 'C' ? [] : rowLabels(box, labels);
    // The key of an open table is set like a column, whatever its letter.
    const found = beside.length > 0 ? beside : columnLabels(box, headers);
    return [{ code: box.text, path: found.map(({ text }) => text), boxes: [box, ...found] }];
  });
}

import {
  firstColumn,
  headsEach,
  isShiftedLeft,
  linesAbove,
  MAX_LEVELS,
  readColumns,
  spansFromStub,
  takesIn,
} from './header.js';
import { type Band, type Item, isBand, isBare, isRow, type Row } from './items.js';
import { blocksOf, codesOf, hasCode, isBlank, isOn, type Line, proseOf, wordsOf } from './lines.js';

const MAX_LOOSE_COLUMNS = 40;

const isLoneColumn = (line: Line | undefined): boolean =>
  line !== undefined && !line.tabular && codesOf(line, 'C').length === 1 && wordsOf(line).length === 0;

/**
 * Rebuilds a header that came as one paragraph a cell: k codes, under two or three times k words. Needed by 2015/2450
 * S.28.02.01.
 */
function withLooseHeaders(lines: readonly Line[]): Line[] {
  const rebuilt: Line[] = [];
  for (let at = 0; at < lines.length; ) {
    let width = 0;
    while (isLoneColumn(lines[at + width])) width++;
    let words = 0;
    while (width > 1 && words <= 3 * width && proseOf(rebuilt.at(-words - 1))) words++;
    const next = lines.slice(at, at + Math.max(width, 1));
    at += next.length;
    const isHeader = width <= MAX_LOOSE_COLUMNS && words > 0 && words <= 3 * width && words % width === 0;
    const loose = isHeader ? rebuilt.splice(-words).concat(next) : [];
    for (let start = 0; start < loose.length; start += width) {
      const row = loose.slice(start, start + width);
      const [cells, place] = [row.flatMap((line) => line.cells), row[0]?.place ?? 0];
      rebuilt.push({ blocks: blocksOf(row), cells, place, tabular: true, afterGap: start === 0, continued: false });
    }
    if (!isHeader) for (const line of next) rebuilt.push(line);
  }
  return rebuilt;
}

/** In a paragraph, the words before a column code are a caption. Needed by 2015/2450 S.16.01.01. */
function withoutGluedCaption(line: Line): Line[] {
  const [cell] = line.cells;
  if (line.tabular || !cell?.text || !isOn(cell.code, 'C')) return [line];
  return [{ text: cell.text }, { text: '', code: cell.code }].map((part) => ({ ...line, cells: [part] }));
}

/** The row and Z codes of a line, each with the words in its cell or else the nearest before it. A code that opens its line has them after it. */
function readRows(line: Line): Row[] {
  const rows = new Map<string, Row>();
  let before: string[] = [];
  for (const { text, code } of line.cells) {
    if (text) before.push(text);
    if (!code || isOn(code, 'C') || rows.has(code)) continue;
    const type = isOn(code, 'R') ? 'row' : 'z';
    rows.set(code, { type, code, line, label: before.at(-1) ?? '', lead: before.at(-2) });
    before = [];
  }
  const [only, second] = rows.values();
  const [first, next] = line.cells.slice(line.cells.findIndex(({ code }) => code));
  if (only && !second && !only.label && first?.code === only.code && !next?.code) only.label = next?.text ?? '';
  return [...rows.values()];
}

/**
 * A column with its label on its left, as a Z code has it: beside a Z code, or set off from the margin in a table of
 * its own. Needed by 2023/894 S.17.02.01.
 */
function keyColumn(line: Line, previous: Line | undefined, next: Line | undefined): Row | undefined {
  const at = line.cells.findIndex(({ code }) => code);
  const [code = '', label] = [line.cells[at]?.code, line.cells[at - 1]?.text];
  if (!isOn(code, 'C') || !label || line.cells.filter((cell) => cell.text || cell.code).length !== 2) return undefined;
  const [above, below] = [line.afterGap ? undefined : previous, next?.afterGap ? undefined : next];
  const isKey = above || below ? [above, below].some((other) => isOn(other?.cells[at]?.code, 'Z')) : at > 1;
  return isKey ? { type: 'z', code, line, label } : undefined;
}

function codeless(line: Line): Item {
  const [text = '', second] = wordsOf(line);
  return second || !line.cells[0]?.text ? { type: 'header', line } : { type: 'words', text, line, stub: false };
}

function stubs(header: readonly Line[]): Item[] {
  const left = firstColumn(header);
  return header.flatMap((line, level): Item[] => {
    const at = line.cells.findIndex(({ text }) => text);
    if (spansFromStub(header, level, at) || isShiftedLeft(line, header)) return [];
    const [text, second] = line.cells.slice(0, left).flatMap((cell) => cell.text || []);
    return text && !second && codesOf(line, 'R').length === 0 ? [{ type: 'words', text, line, stub: true }] : [];
  });
}

/**
 * Codes without a header take the one that heads their table: a header without codes, or with a first set of them.
 * Needed by 2023/895 S.05.02.04.
 */
function shareHeader(band: Band, opening: Item | undefined, items: readonly Item[]): void {
  const [codeLine, second] = band.lines;
  if (!codeLine || second || codeLine.afterGap) return;
  const [above, between] = items.slice(-2);
  if (isBand(above) && isRow(between) && !between.label && above.columns.length === band.columns.length) {
    band.columns = above.columns.map((column, at) => ({ ...column, code: band.columns[at]?.code ?? '' }));
    band.lines = [...above.lines.slice(0, MAX_LEVELS), codeLine];
  } else if (opening?.type === 'header' && headsEach(opening.line, codeLine)) {
    band.columns = readColumns([opening.line, codeLine]);
    band.lines = [codeLine, opening.line];
  }
}

/**
 * A labelled code in the stub, directly under a band, is one more column of it: the one that names the rows. Needed by
 * 2015/2450 S.27.01.01.
 */
function joinsBand({ columns, lines }: Band, above: Item | undefined): boolean {
  const isKey = columns.length === 1 && columns[0]?.label && firstColumn(lines) === 0 && !lines[0]?.afterGap;
  if (!isKey || !isBand(above) || firstColumn(above.lines) === 0) return false;
  above.columns.push(...columns);
  above.lines.push(...lines);
  return true;
}

const lineOf = (item: Item): Line | undefined => (isBand(item) ? item.lines[0] : item.line);

/** The lines of a variant as bands of columns, rows, and words that are yet to be placed. */
export function readItems(body: readonly Line[]): Item[] {
  const lines = withLooseHeaders(body.filter((line) => !isBlank(line))).flatMap(withoutGluedCaption);
  const items: Item[] = [];
  let opening: Item | undefined;
  const add = (item: Item): void => {
    if (lineOf(item)?.afterGap) opening = item;
    items.push(item);
  };
  let waiting: Line[] = [];
  const flush = (keep = 0): void => {
    for (const line of waiting.slice(0, waiting.length - keep)) add(codeless(line));
    waiting = [];
  };
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    if (!hasCode(line)) {
      waiting.push(line);
      continue;
    }
    const key = keyColumn(line, lines[at - 1], lines[at + 1]);
    const rows = key ? [key] : readRows(line);
    if (!key && codesOf(line, 'C').length > 0) {
      const header = [...linesAbove(line, waiting), line];
      flush(header.length - 1);
      for (let next = lines[at + 1]; next && takesIn(header, next); next = lines[++at + 1]) header.push(next);
      const band: Band = { type: 'band', columns: readColumns(header), lines: header };
      shareHeader(band, opening, items);
      // A row that opens a table above its header, to name its columns, is a row of that table.
      if (isRow(opening) && opening === items.at(-1) && opening.line.tabular && !header[0]?.afterGap) {
        rows.unshift(opening);
        items.pop();
      }
      if (!joinsBand(band, items.at(-1))) for (const item of [...stubs(header), band]) add(item);
    }
    const [first] = rows;
    const above = waiting.at(-1);
    const labelledAbove = first?.type === 'z' && !first.label && above && wordsOf(above).length === 1;
    if (labelledAbove) Object.assign(first, { label: wordsOf(above)[0], labelLine: above });
    flush(labelledAbove ? 1 : 0);
    for (const row of rows) add(row);
  }
  flush();
  let band: Band | undefined;
  items.forEach((item, at) => {
    if (isBand(item)) band = item;
    else if (item.type !== 'header') item.band = band;
    if (isBare(item)) item.listed = isBare(items[at - 1]) || isBare(items[at + 1]);
  });
  return items;
}

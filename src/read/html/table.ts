import type { RowBlock } from '../../model/block.js';
import { beyondLimit, LIMITS } from '../../model/limits.js';
import type { HtmlTable, Paragraph, Piece } from './flow.js';

/** The paragraphs of a cell. A table inside it gives one for each row. */
function paragraphsOf(content: readonly Piece[]): Paragraph[] {
  return content.flatMap((piece) => {
    if (piece.type !== 'table') return piece;
    return piece.rows.flatMap((row): Paragraph[] => {
      const parts = row.flatMap((cell) => paragraphsOf(cell.content));
      const [first, last] = [parts[0], parts.at(-1)];
      if (!first || !last) return [];
      const text = parts.map((part) => part.text).join(' ');
      return [{ type: 'paragraph', text, lines: [first.lines[0], last.lines[1]], depth: 0, opensPoint: false }];
    });
  });
}

function cellText(paragraphs: readonly Paragraph[]): string {
  let text = '';
  let open = 0;
  for (const paragraph of paragraphs) {
    const { depth, opensPoint } = paragraph;
    text += '</ul>'.repeat(Math.max(open - depth, 0)) + '<ul>'.repeat(Math.max(depth - open, 0));
    text += (opensPoint ? '<li>' : text ? '<p>' : '') + paragraph.text;
    open = depth;
  }
  return text + '</ul>'.repeat(open);
}

/** The rows of a real table, each as wide as the columns that it and the rows above it cover. */
export function* rowBlocks(table: HtmlTable, name: string): Generator<RowBlock> {
  /** For each column, the first row that no cell from above covers. */
  const freeFrom: number[] = [];
  let afterGap = true;
  for (const [index, row] of table.rows.entries()) {
    const cells: string[] = [];
    const spans: number[] = [];
    const place = (text: string, span: number): void => {
      if (cells.push(text) > LIMITS.columns) throw beyondLimit('columns', `${name}:${table.line}`);
      spans.push(span);
    };
    const passCovered = (): void => {
      while ((freeFrom[cells.length] ?? 0) > index) place('', 0);
    };
    let lines: [number, number] | undefined;
    for (const cell of row) {
      passCovered();
      const paragraphs = paragraphsOf(cell.content);
      for (const part of paragraphs) lines = [lines?.[0] ?? part.lines[0], Math.max(part.lines[1], lines?.[1] ?? 0)];
      for (let column = 0; column < cell.columns; column++) {
        freeFrom[cells.length] = index + cell.rows;
        place(column === 0 ? cellText(paragraphs) : '', column === 0 ? cell.columns : 0);
      }
    }
    if (!lines) continue;
    passCovered();
    yield { type: 'row', cells, spans, lines, afterGap };
    afterGap = false;
  }
}

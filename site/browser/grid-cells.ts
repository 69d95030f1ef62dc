// Reads a grid as the page draws it: see html/grid.ts.
import { axisOf, partsOf } from '../../src/model/codes.js';
import { all, one } from './dom.js';

export type GridCell = HTMLTableCellElement;

/** A row's code and its label stand before its cells. */
const STUB_CELLS = 2;

export const SELECTABLE = 'th.code, tbody tr:not(.heading) > td';

const rowOf = (cell: GridCell): HTMLTableRowElement => cell.parentElement as HTMLTableRowElement;
const columnHeads = (cell: GridCell): GridCell[] => all('thead .code', cell.closest('table') as HTMLElement);

/** The code cells that a cell lies under and beside; for a code cell, itself. */
export function headsOf(cell: GridCell): GridCell[] {
  if (cell.matches('.code')) return [cell];
  const heads = [columnHeads(cell)[cell.cellIndex - STUB_CELLS], one<GridCell>('.code', rowOf(cell))];
  return heads.filter((head) => head !== undefined);
}

export const codeOfCell = (cell: GridCell): string =>
  headsOf(cell)
    .map((head) => head.textContent)
    .join('/');

/** The place of a cell or lone code in some tables. A cell is drawn once for all its sheets. */
export function findCell(within: HTMLElement, code: string): GridCell | undefined {
  const [first, second] = partsOf(code);
  const has = (line?: string) => (head: GridCell) => head.textContent === line;
  if (!second || axisOf(second) === 'Z') return all<GridCell>('th.code', within).find(has(first));
  for (const head of all<GridCell>('tbody .code', within).filter(has(second))) {
    const column = columnHeads(head).findIndex(has(first));
    if (column >= 0) return rowOf(head).cells[column + STUB_CELLS];
  }
  return undefined;
}

/** The cell that a key leads to. Up and down carry on into the variant's next table. */
export function cellAfterKey(cell: GridCell, key: string): GridCell | undefined {
  const variant = cell.closest('.variant') ?? document;
  const rows = all<HTMLTableRowElement>('tr.codes, tbody tr:not(.heading)', variant);
  // The corner before the column codes is one cell, so places line up with those of the rows below.
  const placesIn = (row: HTMLTableRowElement): GridCell[] => [...row.cells].filter((place) => !place.matches('.stub'));
  const row = rowOf(cell);
  const [down, across] = [rows.indexOf(row), placesIn(row).indexOf(cell)];
  const moves: Record<string, [number, number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    PageUp: [-10, 0],
    PageDown: [10, 0],
    Home: [0, -Infinity],
    End: [0, Infinity],
  };
  const [byRows, byColumns] = moves[key] ?? [];
  if (byRows === undefined || byColumns === undefined) return undefined;
  const clamp = (index: number, length: number): number => Math.max(0, Math.min(index, length - 1));
  const places = placesIn(rows[clamp(down + byRows, rows.length)] ?? row);
  const place = places[clamp(across + byColumns, places.length)];
  return place?.matches(SELECTABLE) ? place : places[1];
}

/** Scrolls a grid until a cell is clear of its sticky headers. */
export function revealCell(cell: GridCell, centred: boolean): void {
  const scroller = cell.closest('.grid-scroll');
  if (!scroller) return;
  const [frame, box] = [scroller.getBoundingClientRect(), cell.getBoundingClientRect()];
  const inHead = cell.closest('thead') !== null;
  const table = cell.closest('table') ?? scroller;
  const stuck = (part: HTMLElement | undefined, side: 'top' | 'left'): DOMRect | undefined =>
    part && getComputedStyle(part)[side] !== 'auto' ? part.getBoundingClientRect() : undefined;
  const stubs = all('tbody tr:not(.heading) > th', table).slice(0, STUB_CELLS);
  const top =
    frame.top +
    (inHead ? 0 : ((stuck(one('thead', table), 'top') ?? stuck(one('.codes > th', table), 'top'))?.height ?? 0));
  const left = frame.left + stubs.reduce((sum, stub) => sum + (stuck(stub, 'left')?.width ?? 0), 0);
  const shift = (start: number, end: number, from: number, to: number): number => {
    if (start >= from && end <= to) return 0;
    if (centred) return (start + end - from - to) / 2;
    return start < from ? start - from - 2 : end - to + 2;
  };
  const sideways =
    stubs.length > 0 && cell.matches('tbody th')
      ? -scroller.scrollLeft
      : shift(box.left, box.right, left, frame.left + scroller.clientWidth);
  scroller.scrollBy(sideways, shift(box.top, box.bottom, top, frame.top + scroller.clientHeight));
}

/** Scrolls a grid to the table that is chosen in its list of tables. */
export function showTable(jump: HTMLSelectElement): HTMLElement | undefined {
  const table = all('.grid-table', jump.closest('.variant') ?? document)[jump.selectedIndex - 1];
  table?.parentElement?.scrollTo(0, table.offsetTop);
  return table;
}

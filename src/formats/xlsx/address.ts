import { badWorkbook } from './elements.js';

/** Rows and columns count from 0. */
export interface Position {
  row: number;
  column: number;
}

/** A rectangle of cells, edges included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

export const byPlace = (a: Position, b: Position): number => a.row - b.row || a.column - b.column;

/** 0 gives `A`, 26 gives `AA`. */
export const columnName = (column: number): string =>
  (column < 26 ? '' : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

export const formatAddress = ({ row, column }: Position): string => `${columnName(column)}${row + 1}`;

export function columnOf(letters: string): number {
  let column = -1;
  for (let at = 0; at < letters.length; at++) column = (column + 1) * 26 + (letters.charCodeAt(at) % 32) - 1;
  return column;
}

export function parseAddress(address: string): Position {
  const match = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/i.exec(address);
  const column = columnOf(match?.[1] ?? '');
  const row = Number(match?.[2]) - 1;
  if (row >= 0 && row < MAX_ROWS && column < MAX_COLUMNS) return { row, column };
  throw badWorkbook(`${JSON.stringify(address.slice(0, 30))} is not the address of a cell`);
}

export function parseArea(range: string): Area {
  const [from = '', to = from] = range.split(':');
  const [first, last] = [parseAddress(from), parseAddress(to)];
  return { top: first.row, left: first.column, bottom: last.row, right: last.column };
}

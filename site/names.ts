// Short names of acts and codes. Shared by the pages and the browser script.
import type { Act } from '../src/model/act.js';

interface Coded {
  codes: readonly string[];
  range?: string;
  openEnded?: boolean;
}

const LONGEST_BRIEF = 24;

/** The interface's word for a code, by its letter. */
export const AXIS_KEYS = { C: 'panel.column', R: 'panel.row', Z: 'panel.sheet' } as const;

/** `2023/895` for a numbered act, `EIOPA 2.8.2` for a workbook; else its name where that is short. */
export function actNumber({ id, name, taxonomy }: Pick<Act, 'id' | 'taxonomy'> & { name?: string }): string {
  if (taxonomy) return `EIOPA ${taxonomy}`;
  if (/^\d{4}-\d+$/.test(id)) return id.replace('-', '/');
  return name && name.length <= 16 ? name : id;
}

/** Cells of one column name it once: `C0090/R0010,R0030`. */
function shortList(cells: readonly string[]): string {
  const column = /^\w+\//.exec(cells[0] ?? '')?.[0];
  const shared = column !== undefined && cells.every((cell) => cell.startsWith(column));
  return cells.map((cell, index) => (shared && index > 0 ? cell.slice(column.length) : cell)).join(',');
}

/** The codes as a reader knows them: a range stays a range. */
export function printedCodes(record: Coded): string {
  const codes = (record.range ?? shortList(record.codes)).replaceAll('-', '–').replaceAll(',', ', ');
  return record.openEnded ? `${codes} …` : codes;
}

/** The codes where room is short: a long list stops after its first item. */
export function briefCodes(record: Coded): string {
  const codes = printedCodes(record);
  return codes.length > LONGEST_BRIEF ? `${codes.split(/[,;]/)[0]} …` : codes;
}

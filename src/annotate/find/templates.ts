// Finds the template of each code: the nearest clue that names one decides.

import type { Position } from '../../formats/xlsx/address.js';
import { familyOf } from '../../model/template.js';
import { groupBy } from '../../util/group-by.js';
import { memo } from '../../util/memo.js';
import { namingOf } from './cell-reading.js';
import type { Line } from './layout.js';
import { type NamingCell, rowClues } from './row-templates.js';
import type { ReadCell, Table } from './tables.js';
import { mostExact, settle } from './template-clues.js';

export interface Surroundings {
  /** The templates that the catalogue has. */
  known: ReadonlySet<string>;
  fileName: string;
  /** The one that the user states. */
  stated: string | undefined;
}

export interface Whose {
  /** One, unless the file leaves it open. */
  templates: string[];
  /** What the row has in place of a template. */
  foreign?: string;
}

export type TemplateFinder = (at: Position, own: string | undefined, direction: Line['direction']) => Whose;

/** The content of the submission lists a template in each row, and its codes are not that template's. */
const LISTS_TEMPLATES = /^SE?\.01\.01$/;
/** A table of contents names hundreds, and any two leave the template just as open. */
const MOST_OPEN = 12;

/** The nearest title above a row of codes. Its cells may head different columns. */
interface Title {
  templates: string[];
  cells: NamingCell[];
}

/** Of two titles with no code between them, the later wins if it starts with its template; else both stay open. */
const joinTitles = (earlier: readonly string[], later: readonly string[], leading: boolean): string[] =>
  (leading ? settle([later, earlier]) : mostExact([...earlier, ...later])).slice(0, MOST_OPEN);

function titlesAbove(
  { filled }: Table,
  namings: readonly NamingCell[],
  codeRows: ReadonlyMap<number, number>,
  headerRows: ReadonlySet<number>,
): Map<number, Title> {
  const byRow = groupBy(
    namings.filter(({ row }) => !codeRows.has(row) || filled.countIn(row) === 1),
    ({ row }) => row,
  );
  const titles = new Map<number, Title>();
  let current: Title = { templates: [], cells: [] };
  let isAmongCodes = false;
  for (const row of filled.rows()) {
    const named = byRow.get(row);
    if (named) {
      // Among the rows of a table, "see S.23.01" is a remark. A title starts with its code, or is set apart.
      const isSetApart =
        !isAmongCodes || filled.countIn(row - 1) === 0 || headerRows.has(row) || headerRows.has(row + 1);
      const leading = named.filter(({ reading }) => reading.naming.leading);
      const cells = leading.length === 0 && isSetApart && !codeRows.has(row) ? named : leading;
      const templates = cells.flatMap(({ reading }) => reading.naming.templates);
      if (cells.length > 0) {
        current = {
          templates: joinTitles(isAmongCodes ? [] : current.templates, templates, leading.length > 0),
          cells,
        };
        isAmongCodes = false;
      }
    }
    if (codeRows.has(row) || headerRows.has(row)) {
      if (current.cells.length > 0) titles.set(row, current);
      isAmongCodes = true;
    }
  }
  return titles;
}

/** `across` are the marks in headers. Any other cell with codes may take its template from its row. */
export function templateFinder(table: Table, across: ReadonlySet<ReadCell>, around: Surroundings): TemplateFinder {
  const headerRows = new Set([...across].map(({ row }) => row));
  const codeRows = new Map<number, number>();
  for (const { row, column, reading } of table.cells) {
    if (reading.references > 0 && !headerRows.has(row) && !codeRows.has(row)) codeRows.set(row, column);
  }
  const namings = table.cells.filter((cell): cell is NamingCell => cell.reading.naming !== undefined);
  const titles = titlesAbove(table, namings, codeRows, headerRows);
  const beside = rowClues(
    table,
    namings.filter(({ reading }) => reading.references === 0),
    codeRows,
  );
  const names = [table.name, around.fileName].map((name) => namingOf(name, around.known)?.templates ?? []);
  const widest = [...names, around.stated ? [around.stated] : []];
  const settled = memo((clues: string): Whose => {
    return { templates: settle([...clues.split(' ').map((clue) => (clue ? clue.split(',') : [])), ...widest]) };
  });
  return ({ row, column }, own, direction) => {
    const { templates = [], cells = [] } = titles.get(row) ?? {};
    const heading = direction === 'across' && cells.length > 1 && cells.findLast((cell) => cell.column <= column);
    const above = `${heading ? heading.reading.naming.templates : ''} ${templates}`;
    const inRow = beside.get(row);
    const counts = inRow && !settled(above).templates.some((code) => LISTS_TEMPLATES.test(familyOf(code)));
    if (counts && inRow.foreign && !own) return { templates: [], foreign: inRow.foreign };
    return settled(`${own ?? ''} ${(counts && inRow.clues?.join(' ')) || ''} ${above}`);
  };
}

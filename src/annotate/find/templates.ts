// Finds the template of each code: the nearest clue that names one decides.

import type { Position } from '../../formats/xlsx/address.js';
import { familyOf } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import { groupBy } from '../../util/group-by.js';
import { lazy, memo, weakMemo } from '../../util/memo.js';
import { namingOf } from './cell-reading.js';
import type { Line } from './layout.js';
import { type NamingCell, NO_CLUE, type RowClue, rowClues } from './row-templates.js';
import type { ReadCell, Table } from './tables.js';
import { mostExact, settle } from './template-clues.js';

export interface Surroundings {
  /** The templates that the catalogue has. */
  known: ReadonlySet<string>;
  fileName: string;
  /** The one that the user states. */
  stated: string | undefined;
  /** It is stated for this very table, and so overrules a title that names a template in passing. */
  isChosen: boolean;
  /** Whether a form or any text has a reference. */
  isKnown(reference: string): boolean;
}

export interface Whose {
  /** One, unless the file leaves it open. */
  templates: string[];
  /** What the row has in place of a template. */
  foreign?: string;
  /** It rests on a title that does not start with the template. */
  inPassing?: boolean;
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

type TitleAt = (row: number) => Title | undefined;

const NO_TITLE: Title = { templates: [], cells: [] };

/** Of two titles with no code between them, the later wins if it starts with its template; else both stay open. */
const joinTitles = (earlier: readonly string[], later: readonly string[], leading: boolean): string[] =>
  (leading ? settle([later, earlier]) : mostExact([...earlier, ...later])).slice(0, MOST_OPEN);

/** By row. `namings` are the cells that may be titles, and `lineIn` says of a row how its codes run. */
function titlesAbove({ filled }: Table, namings: NamingCell[], lineIn: Line['direction'][]): Map<number, Title> {
  const byRow = groupBy(namings, ({ row }) => row);
  const titles = new Map<number, Title>();
  let current = NO_TITLE;
  let isAmongCodes = false;
  for (const row of byRow.size > 0 ? filled.rows() : []) {
    const named = byRow.get(row);
    if (named) {
      // Among the rows of a table, "see S.23.01" is a remark. A title starts with its code, or is set apart.
      const isSetApart =
        !isAmongCodes || filled.countIn(row - 1) === 0 || lineIn[row] === 'across' || lineIn[row + 1] === 'across';
      const leading = named.filter(({ reading }) => reading.naming.leading);
      const cells = leading.length === 0 && isSetApart && lineIn[row] !== 'down' ? named : leading;
      const templates = cells.flatMap(({ reading }) => reading.naming.templates);
      if (cells.length > 0) {
        const earlier = isAmongCodes ? [] : current.templates;
        current = { templates: joinTitles(earlier, templates, leading.length > 0), cells };
        isAmongCodes = false;
      }
    }
    if (lineIn[row]) {
      if (current.cells.length > 0) titles.set(row, current);
      isAmongCodes = true;
    }
  }
  return titles;
}

/** A title such as "Own funds (reconciles to S.02.01)" counts only where the codes below it fit that form, but for typos. */
function dropMentions(titles: Map<number, Title>, { cells }: Table, { stated, isChosen, isKnown }: Surroundings): void {
  if (titles.size === 0) return;
  const inPassing = cells.filter(({ row, reading }) => reading.codes && isInPassing(titles.get(row)));
  const isOnly = new Set(titles.values()).size === 1;
  for (const [title, own] of groupBy(inPassing, ({ row }) => titles.get(row))) {
    const [template = '', other] = title?.templates ?? [];
    if (other || (stated && familyOf(stated) === familyOf(template))) continue;
    const codes = new Set(own.flatMap(({ reading }) => (reading.codes?.template ? [] : (reading.codes?.codes ?? []))));
    const strange = [...codes].filter((code) => !code.startsWith('Z') && !isKnown(`${template} ${code}`));
    const typos = Math.max(codes.size > 2 ? 1 : 0, codes.size / 10);
    if ((isChosen && isOnly) || strange.length > typos) for (const { row } of own) titles.delete(row);
  }
}

const isInPassing = (title: Title | undefined): boolean => title?.cells[0]?.reading.naming.leading === false;

const isSameFamily = (some: readonly string[], others: readonly string[]): boolean =>
  some.some((code) => others.some((other) => familyOf(code) === familyOf(other)));

/**
 * `across` are the marks in headers. Any other cell with codes may take its template from its row.
 * `leftOf` gives the title of the table that stands to the left, for one that has none.
 */
export function templateFinder(table: Table, across: readonly ReadCell[], around: Surroundings, leftOf?: TitleAt) {
  const lineIn: Line['direction'][] = [];
  for (const { row } of across) lineIn[row] = 'across';
  const firstCodes: ReadCell[] = [];
  for (const cell of table.cells) {
    if (cell.reading.references === 0 || lineIn[cell.row]) continue;
    lineIn[cell.row] = 'down';
    firstCodes.push(cell);
  }
  const namings = table.cells.filter((cell): cell is NamingCell => cell.reading.naming !== undefined);
  const apart = namings.filter(({ row }) => lineIn[row] !== 'down' || table.filled.countIn(row) === 1);
  const titles = titlesAbove(table, apart, lineIn);
  dropMentions(titles, table, around);
  const titleAt: TitleAt = (row) => titles.get(row) ?? leftOf?.(row);
  const beside = namings.filter(({ row, reading }) => lineIn[row] === 'down' && reading.references === 0);
  const clues = rowClues(table, beside, firstCodes);
  const names = [table.name, around.fileName].map((name) => namingOf(name, around.known)?.templates ?? []);
  const stated = around.stated ? [around.stated] : [];
  const inRows = lazy(() => distinct(Object.values(clues)).flatMap(({ alone, loose }) => [...alone, ...loose]));
  const whoseFor = (own: string, inRow: RowClue, heading: readonly string[], title: Title): Whose => {
    const above = [heading, title.templates, ...names, stated];
    const wide = settle(above);
    const isList = wide.some((code) => LISTS_TEMPLATES.test(familyOf(code)));
    const { alone, loose, doubt, foreign } = isList ? NO_CLUE : inRow;
    if (foreign !== undefined && !own) return { templates: [], foreign };
    const near = settle([own ? [own] : [], alone, loose, ...above]);
    if (own || !doubt) return { templates: near, inPassing: !own && isInPassing(title) };
    // A column of templates may say what the codes are checked against, and not whose they are.
    const isDoubted = doubt === 'aside' || (doubt === 'before' && !isSameFamily(inRows(), title.templates));
    const rival = doubt === 'aside' ? wide : title.templates;
    const isConflict = isDoubted && rival.length > 0 && !isSameFamily(near, rival);
    return { templates: isConflict ? settle([[...rival, ...near], stated]) : near };
  };
  const known = weakMemo((title: Title) =>
    weakMemo((inRow: RowClue) => memo((own) => whoseFor(own, inRow, [], title))),
  );
  const whoseIs: TemplateFinder = ({ row, column }, own = '', direction) => {
    const title = titleAt(row) ?? NO_TITLE;
    const inRow = clues[row] ?? NO_CLUE;
    const { cells } = title;
    const heading = direction === 'across' && cells.length > 1 && cells.findLast((cell) => cell.column <= column);
    return heading ? whoseFor(own, inRow, heading.reading.naming.templates, title) : known(title)(inRow)(own);
  };
  return { whoseIs, titleAt };
}

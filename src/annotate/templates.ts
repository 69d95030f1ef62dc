// Finds the template of each code: the nearest clue that names one decides.
import { groupBy } from '../model/group-by.js';
import { familyOf, variantOf } from '../model/template.js';
import type { Line } from './layout.js';
import { type Mark, type Naming, namingOf } from './marks.js';
import { remembering } from './remembering.js';
import type { CellGrid } from './types.js';

export interface Surroundings {
  /** The templates that the catalogue has. */
  known: ReadonlySet<string>;
  fileName: string;
  /** The one that the user states. */
  stated: string | undefined;
}

/** The one template of a code; none or several where the file leaves it open. */
export type TemplateFinder = (mark: Mark, direction: Line['direction']) => string[];

/** The content of the submission lists a template in each row, and its codes are not that template's. */
const LISTS_TEMPLATES = /^SE?\.01\.01$/;
const LONGEST_TITLE = 300;
const MAY_NAME_TEMPLATE = /[A-Z]\.\d\d\.|[SER][._ -]?\d\d/i;

/** A template beside its own variant adds nothing. */
function mostExact(templates: readonly string[]): string[] {
  if (templates.length === 1) return [...templates];
  const distinct = [...new Set(templates)];
  return distinct.filter((code) => !distinct.some((other) => other !== code && familyOf(other) === code));
}

const agrees = (a: string, b: string): boolean => a === b || familyOf(a) === b || familyOf(b) === a;

/** Clues run from the nearest outwards. A further one can only choose among, or add a variant to, what is named. */
function settle(clues: readonly (readonly string[])[]): string[] {
  let open: string[] = [];
  for (const clue of clues.filter(({ length }) => length > 0).map(mostExact)) {
    if (open.length === 0) open = clue;
    else if (clue.length === 1) {
      const [further = ''] = clue;
      const fitting = open.filter((code) => agrees(code, further));
      if (fitting.length > 0) open = variantOf(further) ? [further] : fitting;
    }
  }
  if (open.length <= 1) return open;
  const families = [...new Set(open.map(familyOf))];
  return families.length === 1 ? families : open;
}

type NamingCell = Naming & { column: number };

/** What is named around one row of codes. */
interface RowContext {
  /** In the nearest title above. */
  title: string[];
  /** The cells of that title, which may head different columns. */
  titleCells: NamingCell[];
  /** Alone in a cell of the row itself. */
  beside: string[];
}

/** Of two titles with no code between them, the later wins if it starts with its template; else both stay open. */
const joinTitles = (earlier: readonly string[], later: readonly string[], leading: boolean): string[] =>
  leading ? settle([later, earlier]) : mostExact([...earlier, ...later]);

function rowContexts(table: CellGrid, lines: readonly Line[], known: ReadonlySet<string>): Map<number, RowContext> {
  const [headerRows, codeRows] = (['across', 'down'] as const).map(
    (way) => new Set(lines.flatMap(({ direction, marks }) => (direction === way ? marks.map(({ row }) => row) : []))),
  ) as [Set<number>, Set<number>];
  const marked = new Set(lines.flatMap(({ marks }) => marks.map(({ text }) => text)));
  const rows = groupBy(table.cells, ({ row }) => row);
  const read = remembering((text) => namingOf(text, known));
  const contexts = new Map<number, RowContext>();
  let current: Omit<RowContext, 'beside'> = { title: [], titleCells: [] };
  let isAmongCodes = false;
  for (const [row, cells] of rows) {
    const named = cells.flatMap(({ column, text }): NamingCell[] => {
      const naming = text.length <= LONGEST_TITLE && !marked.has(text) && MAY_NAME_TEMPLATE.test(text) && read(text);
      return naming && naming.templates.length > 0 ? [{ column, ...naming }] : [];
    });
    // Among the rows of a table, "see S.23.01" is a remark. A title starts with its code, or is set apart.
    const isSetApart = !isAmongCodes || !rows.has(row - 1) || headerRows.has(row) || headerRows.has(row + 1);
    const leading = named.filter((naming) => naming.leading);
    const titleCells = leading.length === 0 && isSetApart ? named : leading;
    if (titleCells.length > 0 && !codeRows.has(row)) {
      const templates = titleCells.flatMap((cell) => cell.templates);
      current = { title: joinTitles(isAmongCodes ? [] : current.title, templates, leading.length > 0), titleCells };
      isAmongCodes = false;
    }
    if (codeRows.has(row) || headerRows.has(row)) {
      const beside = codeRows.has(row) ? named.flatMap(({ templates, alone }) => (alone ? templates : [])) : [];
      contexts.set(row, { ...current, beside });
      isAmongCodes = true;
    }
  }
  return contexts;
}

export function templateFinder(table: CellGrid, lines: readonly Line[], around: Surroundings): TemplateFinder {
  const contexts = rowContexts(table, lines, around.known);
  const names = [table.name, around.fileName].map((name) => namingOf(name, around.known).templates);
  return ({ row, column, template }, direction) => {
    const { title = [], titleCells = [], beside = [] } = contexts.get(row) ?? {};
    const heading = direction === 'across' && titleCells.length > 1 && titleCells.findLast((it) => it.column <= column);
    const wider = [heading ? heading.templates : [], title, ...names, around.stated ? [around.stated] : []];
    const isContents = beside.length > 0 && settle(wider).some((code) => LISTS_TEMPLATES.test(familyOf(code)));
    return settle([template ? [template] : [], isContents ? [] : beside, ...wider]);
  };
}

// Finds the template of each code: the nearest place that names one decides.
import { groupBy } from '../../model/group-by.js';
import { familyOf, variantOf } from '../../model/template.js';
import type { Line } from './layout.js';
import { type Mark, namingOf } from './marks.js';
import type { Table, TextCell } from './types.js';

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

/** A template beside its own variant adds nothing. */
function mostExact(templates: readonly string[]): string[] {
  const distinct = [...new Set(templates)];
  return distinct.filter((code) => !distinct.some((other) => other !== code && familyOf(other) === code));
}

const agrees = (a: string, b: string): boolean => a === b || familyOf(a) === b || familyOf(b) === a;

/** Places run from the nearest outwards. A further one can only choose among, or add a variant to, what is named. */
function settle(places: readonly (readonly string[])[]): string[] {
  let open: string[] = [];
  for (const place of places.map(mostExact)) {
    if (open.length === 0) open = place;
    else if (place.length === 1) {
      const [further = ''] = place;
      const fitting = open.filter((code) => agrees(code, further));
      if (fitting.length > 0) open = variantOf(further) ? [further] : fitting;
    }
  }
  const families = [...new Set(open.map(familyOf))];
  return open.length > 1 && families.length === 1 ? families : open;
}

export function templateFinder(table: Table, lines: readonly Line[], around: Surroundings): TemplateFinder {
  const rowsOf = (direction: Line['direction']): Set<number> =>
    new Set(lines.flatMap((line) => (line.direction === direction ? line.marks.map(({ row }) => row) : [])));
  const [headerRows, codeRows] = [rowsOf('across'), rowsOf('down')];
  const marked = new Set(lines.flatMap(({ marks }) => marks.map(({ row, column }) => `${row} ${column}`)));
  const namings = (cells: readonly TextCell[]) =>
    cells
      .filter(({ row, column, text }) => text.length <= LONGEST_TITLE && !marked.has(`${row} ${column}`))
      .map((cell) => ({ column: cell.column, ...namingOf(cell.text, around.known) }))
      .filter(({ templates }) => templates.length > 0);

  const rows = groupBy(table.cells, ({ row }) => row);
  const contexts = new Map<number, { title: string[]; beside: string[]; above: ReturnType<typeof namings> }>();
  let title: string[] = [];
  let above: ReturnType<typeof namings> = [];
  let codesSinceTitle = false;
  for (const [row, cells] of rows) {
    const named = namings(cells);
    if (!codeRows.has(row) && named.length > 0) {
      // Among the rows of a table, "see S.23.01" is a remark. A title starts with its code, or is set apart.
      const isSetApart = !codesSinceTitle || !rows.has(row - 1) || headerRows.has(row) || headerRows.has(row + 1);
      const leading = named.filter((naming) => naming.leading);
      const own = leading.length > 0 ? leading : isSetApart ? named : [];
      if (own.length > 0) {
        const templates = own.flatMap((naming) => naming.templates);
        // A template's title often follows one that says more: "S.02.01.02", then "S.02.01 Assets".
        title = codesSinceTitle ? templates : settleTitles(title, templates, leading.length > 0);
        above = own;
        codesSinceTitle = false;
      }
    }
    if (!codeRows.has(row) && !headerRows.has(row)) continue;
    const beside = codeRows.has(row) ? named.flatMap(({ templates, alone }) => (alone ? templates : [])) : [];
    contexts.set(row, { title, beside, above });
    codesSinceTitle = true;
  }

  const outer = [table.name, around.fileName].map((name) => namingOf(name, around.known).templates);
  outer.push(around.stated ? [around.stated] : []);
  return (mark, direction) => {
    const { title = [], beside = [], above = [] } = contexts.get(mark.row) ?? {};
    const own = mark.template ? [mark.template] : [];
    const spanning =
      direction === 'across' && above.length > 1 ? above.findLast((it) => it.column <= mark.column) : null;
    const wider = [spanning?.templates ?? [], title, ...outer];
    const isContents = settle(wider).some((code) => LISTS_TEMPLATES.test(familyOf(code)));
    return settle([own, isContents ? [] : beside, ...wider]);
  };
}

/** Of two titles with no code between them, the later wins if it starts with its template; else both stay open. */
function settleTitles(earlier: readonly string[], later: readonly string[], leading: boolean): string[] {
  return leading ? settle([later, earlier]) : mostExact([...earlier, ...later]);
}

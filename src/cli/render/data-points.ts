// What a cell means in a filing, and what may go in it.
import type { Catalogue } from '../../catalogue/catalogue.js';
import { codeOfCell, type FormCell } from '../../catalogue/forms/cells.js';
import { ACROSS, type ListValue } from '../../model/form.js';
import { distinct } from '../../util/distinct.js';
import { groupsOf } from '../../util/group-by.js';
import { bold, dim, table, wrap } from '../output.js';

export interface FormView {
  catalogue: Catalogue;
  lang?: string | undefined;
  full?: boolean | undefined;
}

const MOST_VALUES = 20;
const MOST_POINTS = 8;

export const pointText = ({ metric, dimensions = {} }: Partial<FormCell>): string =>
  [metric, ...Object.entries(dimensions).map((pair) => pair.join('='))].join(' ');

/** Each value with its name. A long list is cut short without --full. */
export function valueLines(
  values: readonly ListValue[],
  taxonomy: string,
  { catalogue, lang = 'en', full }: FormView,
): string {
  const shown = full || values.length <= MOST_VALUES ? values : values.slice(0, MOST_VALUES / 2);
  const rows = shown.map((value) => {
    const name = catalogue.names.value(value, { lang, taxonomy });
    const adds = name && !value.code.endsWith(`:${name.label}`);
    return [value.code, adds ? `${name.label}${name.origin === 'working' ? '°' : ''}` : ''];
  });
  const rest = values.length - shown.length;
  return table(rows, '    ') + (rest > 0 ? dim(`\n    and ${rest} more, which --full shows`) : '');
}

function placesOf(cells: readonly FormCell[]): string {
  const [codes, tables] = [distinct(cells.map(codeOfCell)), distinct(cells.map((cell) => cell.table))];
  return `${codes.length > 2 ? `${cells.length} cells` : codes.join(', ')} in ${tables.join(', ')}`;
}

/** The data points and the closed lists of some cells of one taxonomy, each once. */
export function renderDataPoints(cells: readonly FormCell[], view: FormView): string[] {
  const { forms } = view.catalogue;
  const textOf = (cell: FormCell): string => {
    const open = (forms.tables(cell.table, cell.taxonomy)[0]?.open ?? []).map(
      ({ code, dimension = 'a dimension' }) => `${dimension} from ${code === ACROSS ? 'the column’s heading' : code}`,
    );
    return [pointText(cell), ...open].join(', ');
  };
  const points = groupsOf(
    cells.filter(({ metric }) => metric),
    textOf,
  );
  const lists = groupsOf(
    cells.filter(({ list }) => list),
    ({ list }) => String(list),
  );
  if (!view.full && points.length > MOST_POINTS) return [dim('--full shows the data points and the allowed values.')];
  const pointLines = points.map((same) => `${dim(wrap(placesOf(same)))}\n${wrap(textOf(same[0]), '    ', '      ')}`);
  const listLines = lists.map(
    (same) => `${dim(wrap(placesOf(same)))}\n${valueLines(forms.values(same[0]) ?? [], same[0].taxonomy, view)}`,
  );
  return Object.entries({ 'Data point': pointLines, 'Allowed values': listLines }).flatMap(([title, lines]) =>
    lines.length > 0 ? [bold(title), ...lines].join('\n') : [],
  );
}

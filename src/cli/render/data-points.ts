import { codeOfCell, type FormCell } from '../../catalogue/forms/cells.js';
import { ACROSS, type ListValue } from '../../model/form.js';
import { distinct } from '../../util/distinct.js';
import { groupsOf } from '../../util/group-by.js';
import { blocks, bold, dim, lines, table, wrap } from '../output.js';
import type { View } from './record.js';

export type FormView = View & { lang?: string | undefined };

const MOST_VALUES = 20;
const MOST_POINTS = 8;

export const pointText = ({ metric, dimensions = {} }: Partial<FormCell>): string =>
  [metric, ...Object.entries(dimensions).map((pair) => pair.join('='))].join(' ');

/** Each value with its name. A long list is cut short without --full. */
export function valueLines(values: readonly ListValue[], taxonomy: string, view: FormView): string {
  const { catalogue, lang = 'en', full } = view;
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
export function renderDataPoints(cells: readonly FormCell[], view: FormView): string {
  const { forms } = view.catalogue;
  const textOf = (cell: FormCell): string => {
    const open = (forms.tables(cell.table, cell.taxonomy)[0]?.open ?? []).map(
      ({ code, dimension = 'a dimension' }) => `${dimension} from ${code === ACROSS ? 'the column’s heading' : code}`,
    );
    return [pointText(cell), ...open].join(', ');
  };
  const [measured, closed] = [cells.filter(({ metric }) => metric), cells.filter(({ list }) => list)];
  const points = groupsOf(measured, textOf);
  if (!view.full && points.length > MOST_POINTS) return dim('--full shows the data points and the allowed values.');
  const section = (title: string, groups: typeof points, render: (cell: FormCell) => string): string | false =>
    groups.length > 0 && lines(bold(title), ...groups.map((same) => [dim(wrap(placesOf(same))), render(same[0])]));
  const lists = groupsOf(closed, ({ list }) => list);
  return blocks(
    section('Data point', points, (cell) => wrap(textOf(cell), '    ', '      ')),
    section('Allowed values', lists, (cell) => valueLines(forms.values(cell) ?? [], cell.taxonomy, view)),
  );
}

// A filled table as it is drawn, in a workbook and on a page alike.
import { ACROSS, type FormLine, type FormTable } from '../model/form.js';
import { distinct } from '../util/distinct.js';
import { groupsOf } from '../util/group-by.js';
import { weakMemo } from '../util/memo.js';
import type { Fact, FiledRecord, FilledTable } from './types.js';

export interface GridColumn {
  /** A key whose column the forms do not tell has one of its own, with its dimension for a code. */
  line: FormLine;
  /** The country or currency for which the column is repeated. */
  across?: string | undefined;
}

export interface GridRow {
  /** Undefined in a list. */
  line: FormLine | undefined;
  /** One for each country or currency across. */
  records: [FiledRecord, ...FiledRecord[]];
}

export type FilledGrid = ReturnType<typeof gridOf>;

/** A table for one choice of its Z codes. */
function gridOf(form: FormTable, records: [FiledRecord, ...FiledRecord[]]) {
  const [keyCodes, currencies] = [new Set<string>(), new Set<string>()];
  for (const { keys, facts } of records) {
    for (const code in keys) keyCodes.add(code);
    for (const { metric, unit } of facts.values())
      if (unit && metric.startsWith('s2md_met:m')) currencies.add(unit.measure);
  }
  const unassigned = [...keyCodes].filter((code) => code.includes(':'));
  const lines = [...unassigned.map((code): FormLine => ({ code, path: [], key: 'mandatory' })), ...form.columns];
  const keys = lines.filter(({ key }) => key);
  const once = (line: FormLine): GridColumn => ({ line });
  const repeated = (across?: string): GridColumn[] => lines.flatMap((line) => (line.key ? [] : { line, across }));
  return {
    form,
    /** In the order of the form's Z codes. */
    z: form.z.map(({ code }) => records[0].keys[code] ?? ''),
    /** Of its amounts. */
    currencies: [...currencies],
    columns: keyCodes.has(ACROSS)
      ? [...keys.map(once), ...distinct(records.map((record) => record.keys[ACROSS])).flatMap(repeated)]
      : lines.map(once),
    rows: groupsOf(records, (record) => keys.map(({ code }) => record.keys[code]).join('\0')).flatMap((own) =>
      (form.rows.length > 0 ? form.rows : [undefined]).map((line): GridRow => ({ line, records: own })),
    ),
  };
}

export const gridsOf = weakMemo(({ form, records }: FilledTable): FilledGrid[] =>
  groupsOf(records, ({ keys }) => form.z.map(({ code }) => keys[code]).join('\0')).map((own) => gridOf(form, own)),
);

/** The grids of some tables by their Z choices, so that the tables of one line of business stand together. */
export const byChoice = (tables: FilledTable[]): [FilledGrid, ...FilledGrid[]][] =>
  groupsOf(tables.flatMap(gridsOf), ({ z }) => z.join('\0'));

/** The value of a key, or a fact. */
export function contentAt({ line: row, records }: GridRow, { line, across }: GridColumn): string | Fact | undefined {
  if (line.key) return records[0].keys[line.code];
  return records.find(({ keys }) => keys[ACROSS] === across)?.facts.get(row ? `${line.code}/${row.code}` : line.code);
}

export const isCrossed = ({ crossedOut }: FormTable, { line: row }: GridRow, { line }: GridColumn): boolean =>
  Boolean(row && crossedOut[row.code]?.includes(line.code));

// Finds the cells that have a data point.
import { cellsOf, codeOfCell, type FormCell } from '../catalogue/forms/cells.js';
import { type ClosedLists, type FormTable, linesOf, type OpenDimension } from '../model/form.js';
import { groupBy, groupsOf } from '../util/group-by.js';
import { memo, weakMemo } from '../util/memo.js';
import type { Members } from './types.js';

/** A dimension of a fact that its cell leaves open. Without a member it is typed. */
export type OpenValue = [dimension: string, member?: string];

export interface Match {
  table: FormTable;
  metric: string | null;
  /** `C0010/R0030`, or in a list the column. */
  cell: string;
  list: string | undefined;
  open: OpenValue[];
  /** Those of them that the table does not name. They can only be its keys of unknown dimension. */
  unnamed: OpenValue[];
}

/** No data point has more members that could be open, and each doubles the work. */
const MOST_CHOICES = 10;

/** Null for a cell that takes no fact. */
function keyOf({ metric, dimensions }: FormCell): string | null {
  const names = Object.keys(dimensions).sort();
  return metric && names.map((dimension) => `${dimension}=${dimensions[dimension]}`).join();
}

export const unknownKeys = weakMemo(({ open = [] }: FormTable) => open.filter(({ dimension }) => !dimension));

export class Matcher {
  /** By their fixed members, as in `Members.explicit`. */
  readonly #cells: Map<string | null, FormCell[]>;
  readonly #tables: Map<string, FormTable>;
  /** What some table leaves open: a dimension with its member, or the member alone where the dimension is unknown. */
  readonly #choices = new Set<string>();
  readonly codesOf: (list: string) => Set<string>;

  constructor(taxonomy: string, tables: FormTable[], lists: ClosedLists) {
    this.codesOf = memo((list: string) => new Set(lists[list]?.map(({ code }) => code)));
    this.#tables = new Map(tables.map((table) => [table.code, table]));
    const cells = tables.flatMap((table) => cellsOf(taxonomy, table));
    this.#cells = groupBy(cells, keyOf);
    const keys = tables.flatMap(({ open = [] }) => open);
    for (const [{ dimension = '', list = '' }] of groupsOf(keys, (key) => `${key.dimension} ${key.list}`)) {
      for (const code of this.codesOf(list)) this.#choices.add(`${dimension}=${code}`);
    }
  }

  /** The cells that have these members. One that some table leaves open is tried both as fixed and as open. */
  matches({ explicit, typed }: Members): Match[] {
    const choices = explicit.filter(
      (pair) => this.#choices.has(pair) || this.#choices.has(pair.slice(pair.indexOf('='))),
    );
    const found: Match[] = [];
    for (let chosen = 0; choices.length <= MOST_CHOICES && chosen < 2 ** choices.length; chosen++) {
      const opened = choices.filter((_, at) => chosen & (1 << at));
      const cells = this.#cells.get(explicit.filter((pair) => !opened.includes(pair)).join());
      if (!cells) continue;
      const open = [...typed, ...opened].map((pair) => pair.split('=') as OpenValue);
      for (const cell of cells) {
        const table = this.#tables.get(cell.table) as FormTable;
        const unnamed = this.#unnamed(table, open);
        if (unnamed) found.push({ table, metric: cell.metric, cell: codeOfCell(cell), list: cell.list, open, unnamed });
      }
    }
    return found;
  }

  #takes({ list }: OpenDimension, [, member]: OpenValue): boolean {
    return list && member ? this.codesOf(list).has(member) : !list && !member;
  }

  /** The member that a filing means by leaving a dimension out. */
  readonly defaultOf = weakMemo(({ list }: OpenDimension) =>
    [...this.codesOf(list ?? '')].find((code) => code.endsWith(':x0')),
  );

  readonly #required = weakMemo((table: FormTable) => {
    const lines = groupBy(linesOf(table), ({ code }) => code);
    return (table.open ?? []).filter((key) => !this.defaultOf(key) && lines.get(key.code)?.[0]?.key !== 'optional');
  });

  /** Undefined where the values are not those that the table leaves open. */
  #unnamed(table: FormTable, values: OpenValue[]): OpenValue[] | undefined {
    if (values.length > (table.open?.length ?? 0)) return undefined;
    if (!table.open) return values;
    const named = ([dimension]: OpenValue) => table.open?.find((key) => key.dimension === dimension);
    const unnamed = values.filter((value) => !named(value));
    const required = this.#required(table);
    const fits =
      new Set(values.map(([dimension]) => dimension)).size === values.length &&
      values.every((value) => unnamed.includes(value) || this.#takes(named(value) as OpenDimension, value)) &&
      required.every((key) => !key.dimension || values.some(([dimension]) => dimension === key.dimension)) &&
      this.pairings(unnamed, unknownKeys(table)).some((keys) =>
        required.every((key) => key.dimension || keys.includes(key)),
      );
    return fits ? unnamed : undefined;
  }

  /** Every way to give each value a key of its own that takes it. */
  pairings([first, ...rest]: readonly OpenValue[], keys: readonly OpenDimension[]): OpenDimension[][] {
    if (!first) return [[]];
    return keys.flatMap((key, at) =>
      this.#takes(key, first) ? this.pairings(rest, keys.toSpliced(at, 1)).map((others) => [key, ...others]) : [],
    );
  }
}

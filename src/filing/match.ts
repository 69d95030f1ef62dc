// Finds the cells that have a data point.
import { cellsOf, codeOfCell } from '../catalogue/forms/cells.js';
import { type FormTable, linesOf, type OpenDimension } from '../model/form.js';
import { groupBy } from '../util/group-by.js';
import { memo, weakMemo } from '../util/memo.js';
import type { FilingForms, Members } from './types.js';

export interface Target {
  table: FormTable;
  /** `C0010/R0030`, or in a list the column. */
  cell: string;
  list: string | undefined;
}

/** A dimension of a fact that its cell leaves open. Without a member it is typed. */
export type OpenValue = [dimension: string, member?: string];

export interface Match extends Target {
  open: OpenValue[];
  /** Those of them that the table does not name. They can only be its keys of unknown dimension. */
  unnamed: OpenValue[];
}

/** No data point has more members that could be open, and each doubles the work. */
const MOST_CHOICES = 10;

const keyOf = (metric: string, pairs: readonly string[]): string => [metric, ...pairs].join();

export const unknownKeys = weakMemo(({ open = [] }: FormTable) => open.filter(({ dimension }) => !dimension));

export class Matcher {
  readonly #targets = new Map<string, Target[]>();
  readonly #choices: Set<string>;
  readonly codesOf: (list: string) => Set<string>;

  constructor({ taxonomy, tables, lists }: FilingForms, metrics: ReadonlySet<string>) {
    this.codesOf = memo((list: string) => new Set(lists[list]?.map(({ code }) => code)));
    const openLists = new Set(tables.flatMap(({ open = [] }) => open.flatMap(({ list }) => list ?? [])));
    this.#choices = new Set([...openLists].flatMap((list) => [...this.codesOf(list)]));
    for (const table of tables) {
      for (const cell of cellsOf(taxonomy, table)) {
        if (!cell.metric || !metrics.has(cell.metric)) continue;
        const pairs = Object.entries(cell.dimensions).map((pair) => pair.join('='));
        const key = keyOf(cell.metric, pairs.sort());
        this.#targets.set(key, [...(this.#targets.get(key) ?? []), { table, cell: codeOfCell(cell), list: cell.list }]);
      }
    }
  }

  /** Tries each member that some table leaves open both as fixed and as open. */
  matches(metric: string, { explicit, typed }: Members): Match[] {
    const choices = explicit.filter((pair) => this.#choices.has(pair.slice(pair.indexOf('=') + 1)));
    const found: Match[] = [];
    for (let chosen = 0; choices.length <= MOST_CHOICES && chosen < 2 ** choices.length; chosen++) {
      const opened = choices.filter((_, at) => chosen & (1 << at));
      const fixed = explicit.filter((pair) => !opened.includes(pair));
      for (const target of this.#targets.get(keyOf(metric, fixed)) ?? []) {
        const open = [...typed, ...opened].map((pair) => pair.split('=') as OpenValue);
        const unnamed = this.#unnamed(target.table, open);
        if (unnamed) found.push({ ...target, open, unnamed });
      }
    }
    return found;
  }

  takes({ list }: OpenDimension, [, member]: OpenValue): boolean {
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
    const named = ([dimension]: OpenValue) => table.open?.find((key) => key.dimension === dimension);
    const unnamed = values.filter((value) => !named(value));
    const required = this.#required(table);
    const fits =
      new Set(values.map(([dimension]) => dimension)).size === values.length &&
      values.every((value) => unnamed.includes(value) || this.takes(named(value) as OpenDimension, value)) &&
      required.every((key) => !key.dimension || values.some(([dimension]) => dimension === key.dimension)) &&
      this.pairings(unnamed, unknownKeys(table)).some((keys) =>
        required.every((key) => key.dimension || keys.includes(key)),
      );
    return fits ? unnamed : undefined;
  }

  /** Every way to give each value a key of its own that takes it. */
  pairings([first, ...rest]: readonly OpenValue[], keys: readonly OpenDimension[]): OpenDimension[][] {
    if (!first) return [[]];
    return keys
      .filter((key) => this.takes(key, first))
      .flatMap((key) =>
        this.pairings(
          rest,
          keys.filter((other) => other !== key),
        ).map((others) => [key, ...others]),
      );
  }
}

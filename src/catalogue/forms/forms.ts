import {
  type ClosedLists,
  type EntryPoint,
  type Form,
  type FormTable,
  isWorkbookOf,
  type ListValue,
  type Taxonomy,
  tablesOf,
} from '../../model/form.js';
import { meaningBetween } from '../../model/meaning.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import { codeOf, hasCodes, type TemplateReference } from '../../model/reference.js';
import { formPath, listsPath, MEANING_CHANGES_PATH, TAXONOMIES_PATH, usesPath } from '../../model/shard-format.js';
import { familyOf, variantOf } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import { lazy, weakMemo } from '../../util/memo.js';
import { oneOf } from '../filter.js';
import type { ShardReader } from '../shard-reader.js';
import { type CellFuture, cellAt, cellsOf, type FormCell, hasCells } from './cells.js';
import { futureAmong } from './future.js';

/** A cell as a look-up gives it. */
export interface FoundCell extends FormCell {
  /** Whether its taxonomy is today's. */
  current: boolean;
  /** Left out in the latest taxonomy. */
  next?: CellFuture;
  /** Its closed list. With a language, each value has its `label`, and the `origin` of that. */
  values?: NamedValue[];
}

export type NamedValue = ListValue & { label?: string; origin?: string };

const valuesByCode = weakMemo(
  (lists: ClosedLists) =>
    new Map(Object.values(lists).flatMap((values) => values.map((value) => [value.code, value] as const))),
);

function tablesNamed(form: Form | undefined, code: string): FormTable[] {
  const variant = variantOf(code);
  if (!variant) return tablesOf(form);
  return (
    form?.variants.find((each) => each.code === variant)?.tables.filter((table) => table.code.startsWith(code)) ?? []
  );
}

/** The forms of a catalogue. Wherever a taxonomy can be left out, it is today's. */
export class Forms {
  readonly #shards: ShardReader;
  readonly #tables = new Map<Taxonomy, Map<string, FormTable[]>>();

  constructor(shards: ShardReader) {
    this.#shards = shards;
  }

  /** Oldest first. */
  taxonomies(): Taxonomy[] {
    return this.#shards.file(TAXONOMIES_PATH);
  }

  /** Undefined only in a catalogue without forms. Throws a `QrtError` for an unknown version. */
  taxonomy(version?: string): Taxonomy | undefined {
    const all = this.taxonomies();
    if (version === undefined) return all.find(({ current }) => current);
    const versions = (): string[] => all.map((each) => each.version);
    return all.find((each) => each.version === version) ?? this.taxonomy(oneOf('taxonomy', version, versions()));
  }

  readonly todayFirst = lazy(() => this.taxonomies().toSorted((a, b) => Number(b.current) - Number(a.current)));

  /** The taxonomy that follows one. */
  next(version?: string): Taxonomy | undefined {
    const from = this.taxonomy(version);
    return from && this.taxonomies()[this.taxonomies().indexOf(from) + 1];
  }

  /** What an entry point stands for, in the taxonomy named or else in any. */
  entryPoint(code: string, version?: string): EntryPoint | undefined {
    return [this.taxonomy(version), ...this.taxonomies()]
      .flatMap((taxonomy) => taxonomy?.entryPoints ?? [])
      .find((entryPoint) => entryPoint.code === code);
  }

  /** The act that holds a taxonomy's English labels, once its workbook is imported. */
  workbookAct(version?: string): string | undefined {
    const taxonomy = this.taxonomy(version);
    if (!taxonomy) return undefined;
    return this.#shards.index.acts.find(
      (act) => isWorkbookOf(act, taxonomy) && this.#shards.editions({ act: act.id }).length > 0,
    )?.id;
  }

  /** The form of a template, or of the template of a variant or table. */
  form(code: string, version?: string): Form | undefined {
    const [taxonomy, template] = [this.taxonomy(version), familyOf(code)];
    return taxonomy?.templates.includes(template) ? this.#shards.file(formPath(taxonomy.version, template)) : undefined;
  }

  /** The same in every taxonomy that has the template, today's first. */
  formsOf(code: string): Form[] {
    return this.todayFirst().flatMap(({ version }) => this.form(code, version) ?? []);
  }

  /** The tables of a template, those of a variant, or one table. */
  tables(code: string, version?: string): FormTable[] {
    const taxonomy = this.taxonomy(version);
    if (!taxonomy) return [];
    const byCode = this.#tables.get(taxonomy) ?? new Map<string, FormTable[]>();
    const known = byCode.get(code);
    if (known) return known;
    const tables = tablesNamed(this.form(code, version), code);
    // Only what exists is kept, so made-up codes take no memory.
    if (tables.length > 0) this.#tables.set(taxonomy, byCode.set(code, tables));
    return tables;
  }

  /** The tables of a taxonomy that have what a reference names. */
  tablesWith(reference: TemplateReference, version?: string): FormTable[] {
    return this.tables(codeOf(reference), version).filter((table) => hasCells(table, reference.codes));
  }

  /** Whether any taxonomy has what a reference names. */
  has(reference: TemplateReference): boolean {
    return this.taxonomies().some(({ version }) => this.tablesWith(reference, version).length > 0);
  }

  /** The cells that a reference's codes name in every taxonomy, today's first. None where it has no codes. */
  cells(reference: TemplateReference): FoundCell[] {
    if (!hasCodes(reference)) return [];
    return this.#inEvery((version) => this.cellsIn(version, reference));
  }

  /** The cells that a reference names in one taxonomy. */
  cellsIn(version: string, reference: TemplateReference): FormCell[] {
    return this.tablesWith(reference, version).flatMap((table) => cellsOf(version, table, reference.codes));
  }

  /** The cells that have a metric, or allow a value. A member that no list has gives the cells that it is fixed in. */
  cellsUsing(code: string): FoundCell[] {
    return this.#inEvery((version) => {
      const uses = this.#shards.file<Record<string, string[]>>(usesPath(version));
      const lists = Object.entries(this.lists(version))
        .filter(([id, values]) => uses[id] && values.some((value) => value.code === code))
        .map(([id]) => id);
      const has = ({ list = '', metric, dimensions }: FormCell): boolean =>
        lists.length > 0 ? lists.includes(list) : metric === code || Object.values(dimensions).includes(code);
      return distinct((lists.length > 0 ? lists : [code]).flatMap((used) => uses[used] ?? []))
        .sort()
        .flatMap((template) => this.tables(template, version))
        .flatMap((table) => [...table.z.map((z) => cellAt(version, table, z)), ...cellsOf(version, table)].filter(has));
    });
  }

  /** A value of any closed list, in the taxonomy named or else in any. */
  value(code: string, version?: string): ListValue | undefined {
    for (const taxonomy of [version, ...this.taxonomies().map((each) => each.version)]) {
      const found = valuesByCode(this.lists(taxonomy)).get(code);
      if (found) return found;
    }
    return undefined;
  }

  /** What the next taxonomy does to a cell; undefined where there is no next. */
  future(cell: FormCell): CellFuture | undefined {
    const next = this.next(cell.taxonomy)?.version;
    if (!next) return undefined;
    const variant = variantOf(cell.table) ?? cell.table;
    const changes = this.#shards.file<MeaningChange[]>(MEANING_CHANGES_PATH);
    return futureAmong(cell, this.tables(variant, cell.taxonomy), next, this.tables(variant, next), changes);
  }

  /** The recorded change of meaning between two taxonomies: of a table's line or cell, or without a code of its title. */
  meaningChange(place: [table: string, code?: string], from: string, to: string): MeaningChange | undefined {
    return meaningBetween(this.#shards.file(MEANING_CHANGES_PATH), place, from, to);
  }

  /** The closed lists of a taxonomy, by id. */
  lists(version?: string): ClosedLists {
    const taxonomy = this.taxonomy(version);
    return taxonomy ? this.#shards.file(listsPath(taxonomy.version)) : {};
  }

  /** The values allowed in a cell or an open dimension, in the workbook's order. Undefined where it has no closed list. */
  values({ taxonomy, list }: { taxonomy: string; list?: string | undefined }): ListValue[] | undefined {
    return list ? this.lists(taxonomy)[list] : undefined;
  }

  /** Every cell of a taxonomy, or of one of its templates or variants. */
  allCells(version: string, code?: string): FormCell[] {
    return (code ? [code] : (this.taxonomy(version)?.templates ?? []))
      .flatMap((template) => this.tables(template, version))
      .flatMap((table) => cellsOf(version, table));
  }

  #inEvery(cellsIn: (version: string) => FormCell[]): FoundCell[] {
    const found: FoundCell[] = [];
    for (const { version, current } of this.todayFirst()) {
      for (const cell of cellsIn(version)) {
        const next = this.future(cell);
        found.push(Object.assign(cell, next ? { current, next } : { current }));
      }
    }
    return found;
  }
}

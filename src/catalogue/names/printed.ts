// Which printed words can stand for a row, a column or a cell. Where a text leaves that in doubt, it offers none.
import { axisOf, partsOf } from '../../model/codes.js';
import type { Scope } from '../../model/entry.js';
import { hasFlag } from '../../model/flag-table.js';
import { codesOnTable, type FormTable, tableNumberOf } from '../../model/form.js';
import { layoutScopeOf, variantOf } from '../../model/template.js';
import { groupsOf } from '../../util/group-by.js';
import { lazy } from '../../util/memo.js';
import type { CatalogueRecord, RecordOf } from '../types.js';

type Axis = RecordOf<'axis'>;

/** Acts join the name of a row to that of a column with a dash, as in S.23.01: "Share premium – tier 1". */
const BEFORE_DASH = /(?=\s[–—-]\s)/;
const LEADING_DASH = /^\s[–—-]\s/;

/** What is left of a text when case and punctuation do not count. */
export const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d<>%]/gu, '');

export const agree = ([first, ...others]: readonly { label: string }[]): boolean =>
  first !== undefined &&
  others.every(({ label }) => label === first.label || lettersOf(label) === lettersOf(first.label));

export const textKey = ({ act, lang, scope, template }: CatalogueRecord): string =>
  `${act} ${lang} ${scope} ${template}`;

export function sharedStart([first = [], ...others]: readonly (readonly string[])[]): string[] {
  const end = first.findIndex((part, index) => others.some((other) => other[index] !== part));
  return first.slice(0, end < 0 ? undefined : end);
}

const isAxis = (record: CatalogueRecord): record is Axis => record.kind === 'axis';
const isSound = (record: CatalogueRecord): boolean => record.label !== '' && !hasFlag(record, 'doubtful-label');

/** Whether an entry is for this row and no other row, or for this column and no other column. */
export const isOnlyFor = ({ codes }: CatalogueRecord, code: string): boolean =>
  codes.every((cell) => cell.includes(code) && partsOf(cell).includes(code));

/** The codes that an entry's label names. That of a range of rows, as in S.25.01, names none of them. */
export const codesNamedBy = (record: CatalogueRecord): string[] =>
  record.kind === 'instruction' && record.codes.length > 1
    ? record.codes.filter((cell) => cell.includes('/'))
    : record.codes;

/** The parts that all the labels have at one end. */
function sharedLabel(records: readonly CatalogueRecord[], end: 'start' | 'end'): string {
  const turn = (parts: string[]): string[] => (end === 'start' ? parts : parts.toReversed());
  const shared = sharedStart(records.map(({ label }) => turn(label.split(BEFORE_DASH))));
  return turn(shared).join('').replace(LEADING_DASH, '');
}

/** The grid or the instructions of one act, language, scope and variant. */
class Text {
  readonly #records: readonly CatalogueRecord[];
  readonly #byLine = new Map<string, CatalogueRecord[]>();
  readonly tables = lazy(() => groupsOf(this.#records.filter(isAxis), ({ table }) => table));
  readonly #columns = lazy(() => [...this.#byLine.keys()].filter((code) => axisOf(code) === 'C'));

  constructor(records: readonly CatalogueRecord[]) {
    this.#records = records;
    for (const record of records) {
      for (const cell of record.codes) {
        for (const code of partsOf(cell)) {
          const own = this.#byLine.get(code);
          if (!own) this.#byLine.set(code, [record]);
          else if (own.at(-1) !== record) own.push(record);
        }
      }
    }
  }

  /** A text numbers its tables as it prints them. The one that shares most codes with the form's is taken for it. */
  likest(table: FormTable, printed: Axis[][] = this.tables()): Axis[] {
    const codes = codesOnTable(table);
    const fit = (axes: Axis[]): number =>
      axes.filter((axis) => codes.has(axis.codes[0] ?? '')).length +
      (axes[0]?.table === tableNumberOf(table.code) ? 0.5 : 0);
    const fits = printed.map(fit);
    return printed[fits.indexOf(Math.max(...fits))] ?? [];
  }

  /** Without a table, the text must give the code one name wherever it has it. */
  line(code: string, table: FormTable | undefined, isReused: boolean): CatalogueRecord[] {
    const all = this.#byLine.get(code) ?? [];
    const records = isReused && table ? all.filter((each) => this.#isIn(each, code, table)) : all;
    if (!records[0]) return records;
    const offers = isAxis(records[0])
      ? this.#fromGrid(code, records as Axis[], table)
      : this.#fromInstructions(code, records, table);
    return offers.filter(isSound);
  }

  /** Where a variant gives a code two meanings, as S.25.05 does, the codes that cross it tell which an entry has. */
  #isIn(record: CatalogueRecord, code: string, table: FormTable): boolean {
    const beside = record.kind === 'axis' ? this.tables().find((axes) => axes.includes(record)) : [record];
    const crosses = (other: string): boolean =>
      codesOnTable(table).has(other) && other !== code && (table.rows.length === 0 || axisOf(other) !== axisOf(code));
    const others = (beside ?? []).flatMap(({ codes }) => codes.flatMap(partsOf)).filter((other) => other[0] !== 'Z');
    return others.some(crosses) && (table.rows.length > 0 || !others.some((other) => axisOf(other) === 'R'));
  }

  /** The narrowest instruction that has all the cells. */
  item(cells: readonly string[]): CatalogueRecord[] {
    const having = (this.#byLine.get(partsOf(cells[0] ?? '').at(-1) ?? '') ?? []).filter(
      ({ kind, codes }) => kind === 'instruction' && cells.every((cell) => codes.includes(cell)),
    );
    const fewest = Math.min(...having.map(({ codes }) => codes.length));
    const narrowest = having.filter(({ codes }) => codes.length === fewest);
    return agree(narrowest) ? narrowest.slice(0, 1).filter(isSound) : [];
  }

  #fromGrid(code: string, axes: readonly Axis[], table: FormTable | undefined): CatalogueRecord[] {
    if (axes.length < 2 || !table) return agree(axes) ? axes.slice(0, 1) : [];
    const having = this.tables().filter((printed) => axes.some((axis) => axis.table === printed[0]?.table));
    return this.likest(table, having).filter(({ codes }) => codes[0] === code);
  }

  /**
   * An instruction names a cell. Its label names the row or column only where the text has nothing else to tell apart
   * along it: the same words stand for several of its cells, or it has just one.
   */
  #fromInstructions(code: string, records: readonly CatalogueRecord[], table?: FormTable): CatalogueRecord[] {
    const within = records.filter((each) => isOnlyFor(each, code));
    const whole = within.filter(({ codes }) => codes[0] === code);
    if (whole.length > 0) return agree(whole) ? whole.slice(0, 1) : [];
    const lines = table && codesOnTable(table);
    const own = within.filter(
      (record) =>
        isSound(record) && (!lines || record.codes.some((cell) => partsOf(cell).every((each) => lines.has(each)))),
    );
    const isRow = axisOf(code) === 'R';
    const hasSeveralCells = own.some(({ codes }) => codes.some((cell) => cell !== own[0]?.codes[0]));
    if (!own[0] || !(hasSeveralCells || (isRow && this.#hasOneCell(code, table)))) return [];
    const label = sharedLabel(own, isRow ? 'start' : 'end');
    return [label === own[0].label ? own[0] : { ...own[0], label }];
  }

  /**
   * The disclosure acts know only the first column of S.02.01. An amendment that adds the tier 3 cell of a row of
   * S.23.01 also knows one column, but not the first.
   */
  #hasOneCell(row: string, table: FormTable | undefined): boolean {
    if (!table) return this.#columns().length === 1;
    const open = table.columns.filter(({ code }) => !table.crossedOut[row]?.includes(code));
    const known = this.#columns().filter((code) => codesOnTable(table).has(code));
    return open.length === 1 || (known.length === 1 && known[0] === table.columns[0]?.code);
  }
}

export type Offers = Pick<PrintedNames, 'line' | 'item' | 'tableTitles'>;

/** What the texts of one template print for its codes: at most one offer from each text, those of grids first. */
export class PrintedNames {
  readonly #records: readonly CatalogueRecord[];
  readonly #texts: { first: CatalogueRecord; text: () => Text }[];

  constructor(records: readonly CatalogueRecord[]) {
    this.#records = records;
    const printed = [...records.filter(isAxis), ...records.filter(({ kind }) => kind === 'instruction')];
    this.#texts = groupsOf(printed, (record) => record.kind + textKey(record)).map((own) => ({
      first: own[0],
      text: lazy(() => new Text(own)),
    }));
  }

  /** The same, with the offers of some records alone. */
  among(records: readonly CatalogueRecord[]): Offers {
    const isAmong = ({ id }: CatalogueRecord): boolean => records.some((record) => record.id === id);
    return {
      line: (code) => this.line(code).filter(isAmong),
      item: (cells) => this.item(cells).filter(isAmong),
      tableTitles: () => [],
    };
  }

  /** `isReused` says that two tables of a variant have the code for different things. */
  line(code: string, table?: FormTable, isReused = false): CatalogueRecord[] {
    return this.#texts.flatMap(({ text }) => text().line(code, table, isReused));
  }

  item(cells: readonly string[]): CatalogueRecord[] {
    return this.#texts.flatMap(({ first, text }) => (first.kind === 'instruction' ? text().item(cells) : []));
  }

  /** The titles of the template, and those of one variant or else of all. */
  titles(variant: string | undefined): CatalogueRecord[] {
    return this.#records.filter(
      ({ kind, label, template }) =>
        kind === 'template' && label && (!variant || template === variant || !variantOf(template ?? '')),
    );
  }

  /** Only a grid of the variant itself names a table. */
  tableTitles(table: FormTable): CatalogueRecord[] {
    return this.#texts.flatMap(({ first, text }) => {
      if (first.kind !== 'axis' || first.template !== variantOf(table.code)) return [];
      const axes = text().likest(table);
      const heading = this.#records
        .filter((record) => record.kind === 'template')
        .find((record) => textKey(record) === textKey(first));
      const printed = heading?.tables?.find(({ number }) => number === axes[0]?.table);
      // Where the taxonomy splits a printed table, the title is that of the part with its first column.
      const isSameTable = [table.columns, table.rows].every(
        (lines) => lines.length === 0 || axes.some(({ codes }) => lines.some(({ code }) => code === codes[0])),
      );
      const [start] = axes.find(({ axis }) => axis === 'column')?.codes ?? [];
      if (start && !codesOnTable(table).has(start)) return [];
      const label = [...(printed?.parents ?? []), printed?.title].filter(Boolean).join(' › ');
      return heading && label && label !== heading.label && isSameTable
        ? { ...heading, label, table: printed?.number }
        : [];
    });
  }

  /** The labels of the rows and columns of some cells, from the one grid that has them and best fits a scope. */
  gridLabels(cells: readonly string[], scope: Scope | null): Axis[] {
    const fits = ({ first }: { first: CatalogueRecord }): number =>
      Number(layoutScopeOf(first.template ?? '') === scope);
    for (const { text } of this.#texts.toSorted((a, b) => fits(b) - fits(a))) {
      const tables = text().tables();
      const labels = cells.flatMap((cell) => tables.map((axes) => labelsAt(axes, cell)).find(([own]) => own) ?? []);
      if (labels.length > 0) return [...new Map(labels.map((axis) => [axis.codes[0], axis])).values()];
    }
    return [];
  }
}

/** A table that prints no column at all, as the items of S.01.02 do, has a cell by its row alone. */
function labelsAt(table: readonly Axis[], cell: string): Axis[] {
  const parts = partsOf(cell);
  if (!table.some(({ codes }) => codes[0] === parts.at(-1))) return [];
  const printed = parts.filter((code) => table.some(({ codes }) => axisOf(codes[0] ?? '') === axisOf(code)));
  const labels = printed.flatMap((code) => table.findLast(({ codes }) => codes[0] === code) ?? []);
  return labels.length === printed.length ? labels : [];
}

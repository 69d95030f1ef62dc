import type { CatalogueRecord, RecordOf } from '../../src/catalogue/types.js';
import { partsOf } from '../../src/model/codes.js';
import type { Kind, Scope } from '../../src/model/entry.js';
import { familyOf, variantOf } from '../../src/model/template.js';
import { groupBy } from '../../src/util/group-by.js';
import { cellAnchor, type EditionKey } from '../paths.js';

/** One template in one act, language and scope: what a template page shows. */
export interface TemplateTextKey extends EditionKey {
  template: string;
  scope: Scope | null;
  title: string;
  /** Those of every scope. */
  variants: string[];
  hasCells: boolean;
  path: string;
}

export type Axis = RecordOf<'axis'>;
export type Instruction = RecordOf<'instruction'>;
export type Variant = ReturnType<typeof variantsIn>[number];
export type PrintedTable = Variant['tables'][number];

export const ofKind = <K extends Kind>(records: readonly CatalogueRecord[], kind: K): RecordOf<K>[] =>
  records.filter((record): record is RecordOf<K> => record.kind === kind);

export const codeOf = (axis: Axis): string => axis.codes[0] ?? '';

function variantsIn(records: readonly CatalogueRecord[]) {
  const headings = ofKind(records, 'template').filter(({ template }) => template && variantOf(template));
  const axes = ofKind(records, 'axis').filter(codeOf);
  const codes = new Set([...headings, ...axes].flatMap(({ template }) => template ?? []));
  return [...codes].sort().map((code) => {
    const heading = headings.find(({ template }) => template === code);
    const own = axes.filter(({ template }) => template === code);
    const tables = [...groupBy(own, ({ table }) => table)].map(([number, lines]) => {
      const along = (axis: Axis['axis']): Axis[] => lines.filter((each) => each.axis === axis);
      const named = heading?.tables?.find((table) => table.number === number);
      const title = [...(named?.parents ?? []), named?.title].filter(Boolean).join(' › ');
      const [zLabels, columns, rows] = [along('z'), along('column'), along('row')];
      return { number, title, zLabels, columns, rows, axes: [...zLabels, ...columns, ...rows] };
    });
    return { code, heading, tables };
  });
}

/** The records of a template page, and which of them carries the anchor of each cell. */
export class TemplateText {
  readonly variants: Variant[];
  readonly instructions: Instruction[];
  private readonly named = new Map<string, Instruction>();
  private readonly owners = new Map<string, CatalogueRecord>();
  private readonly owned: Map<CatalogueRecord | undefined, string[]>;

  constructor(
    readonly key: TemplateTextKey,
    readonly records: readonly CatalogueRecord[],
  ) {
    this.variants = variantsIn(records);
    this.instructions = ofKind(records, 'instruction');
    // An instruction for one cell says more about it than one for a range that takes it in.
    for (const instruction of this.instructions.toSorted((a, b) => a.codes.length - b.codes.length)) {
      for (const cell of instruction.codes) {
        if (!this.named.has(cell)) this.named.set(cell, instruction);
        this.claim(cell, instruction);
      }
    }
    for (const instruction of this.instructions) {
      for (const code of instruction.codes.flatMap(partsOf)) this.claim(code, instruction);
    }
    for (const { columns, rows, axes } of this.variants.flatMap(({ tables }) => tables)) {
      for (const axis of axes) this.claim(codeOf(axis), axis);
      for (const cell of rows.flatMap((row) => columns.map((column) => `${codeOf(column)}/${codeOf(row)}`))) {
        const instruction = this.instructionFor(cell);
        if (instruction) this.claim(cell, instruction);
      }
    }
    // A point that deletes a cell, or changes a word of it, is all that an amending act has for that cell.
    for (const point of ofKind(records, 'amendment')) {
      for (const cell of this.cellsChangedBy(point)) this.claim(cell, point);
    }
    this.owned = groupBy(this.owners.keys(), (cell) => this.owners.get(cell));
  }

  /** A point may change several templates; these are its cells in this one. */
  cellsChangedBy({ targets }: RecordOf<'amendment'>): string[] {
    return targets.flatMap(({ template, codes }) =>
      template && familyOf(template) === this.key.template ? codes : [],
    );
  }

  private claim(cell: string, record: CatalogueRecord): void {
    if (!this.owners.has(cell)) this.owners.set(cell, record);
  }

  /** The instruction that names a cell, else that of its whole row, else that of its whole column. */
  instructionFor(cell: string): Instruction | undefined {
    const [column = '', row = ''] = partsOf(cell);
    return this.named.get(cell) ?? this.named.get(row) ?? this.named.get(column);
  }

  /** Whether the page has an anchor for a cell or lone code. */
  has(cell: string): boolean {
    return this.owners.has(cell);
  }

  /** The cells whose anchors a record carries. */
  cellsAt(record: CatalogueRecord): string[] {
    return this.owned.get(record) ?? [];
  }

  anchorOf(record: CatalogueRecord): string {
    const [cell] = this.cellsAt(record);
    return cell ? cellAnchor(cell) : record.id;
  }
}

import type { FormTable } from '../model/form.js';

/** What contexts have in common that differ only in the values of their keys. */
export interface Members {
  entity: string;
  date: string;
  /** `s2c_dim:VG=s2c_AM:x80`, sorted. */
  explicit: string[];
  /** The dimensions whose values the filer writes, sorted. */
  typed: string[];
}

export interface Context {
  /** Undefined where the file refers to a context that it lacks. */
  members: Members | undefined;
  /** The values of the typed dimensions. */
  keys: string[];
}

export interface Fact {
  metric: string;
  context: Context;
  /** The filed text, with EIOPA's usual prefixes. Null for a fact that is nil. */
  value: string | null;
  unit: { measure: string } | undefined;
  /** Further values that are filed for the same data point. */
  rivals?: Set<string | null>;
}

/** An instance as it is read, before any form is consulted. */
export interface Instance {
  /** The day that names its taxonomy. */
  released: string;
  entryPoint: string;
  /** Whether each template that it mentions is declared as filed. */
  indicators: Map<string, boolean>;
  facts: Fact[];
}

/** The facts of a table that share the values of all its open dimensions. */
export interface FiledRecord {
  /** By Z code, key column or `across`; by dimension where the forms do not tell which column it is. */
  keys: Record<string, string>;
  /** By `C0010/R0030`, or in a list by column. */
  facts: Map<string, Fact>;
}

export interface FilledTable {
  form: FormTable;
  records: FiledRecord[];
}

export interface PlacedFact {
  table: string;
  row: string | null;
  column: string;
  value: string | null;
  unit?: string | undefined;
  keys: FiledRecord['keys'];
}

export interface UnplacedFact {
  metric: string;
  dimensions: Record<string, string>;
  value: string | null;
  unit?: string | undefined;
  reason: 'no-cell' | 'ambiguous' | 'other-report' | 'no-context';
}

export type Finding =
  | ({ type: 'outside-list' | 'wrong-type' | 'two-values' } & PlacedFact)
  | { type: 'declared-empty' | 'filled-undeclared' | 'declared-unknown'; template: string };

export interface Filing {
  /** The filer's identifier, usually its LEI. */
  entity: string;
  /** The reference date. */
  date: string;
  entryPoint: string;
  /** The day that names the filing's own taxonomy. */
  released: string;
  /** The taxonomy whose forms it is laid on. */
  taxonomy: string;
  /** False where that is only the nearest to its own. */
  ownTaxonomy: boolean;
  /** The templates that it declares as filed. */
  declared: string[];
  factCount: number;
  tables: FilledTable[];
  unplaced: UnplacedFact[];
  findings: Finding[];
}

import type { Scope } from '../../model/entry.js';
import type { Step } from '../texts/types.js';
import type { CatalogueRecord, LookupOptions } from '../types.js';

export interface NamingOptions extends LookupOptions {
  lang: string;
  /** Leave a code without a label rather than take one from another language. */
  ownLanguage?: boolean;
}

/** Words of one text that name a cell, row, column, table or template. */
export interface NamePart {
  /** `C0010/R0030`, `R0030`, or the code of a table or template. */
  code: string;
  label: string;
  /** The headings above a row or column, outermost first. */
  parents: string[];
  /** The id of the record that has the words. */
  id: string;
  act: string;
  lang: string;
  scope: Scope | null;
  /** How the text falls short of the reader's language in the act in force. */
  steps: Step[];
  /** Where a code has several meanings and the reference leaves open which: the scope or tables of this one. */
  only?: string;
}

export type RemarkType =
  | 'crossed-out'
  | 'dropped'
  | 'not-on-form'
  | 'other-table'
  | 'coming'
  | 'ending'
  | 'moving'
  | 'changed'
  | 'ambiguous'
  | 'misprint'
  | 'no-text'
  | 'unknown-template'
  | 'inherited'
  | 'no-template'
  | 'malformed'
  | 'foreign';

/** Something to know about a reference. `values` are the facts in `message`, for saying it in another language. */
export interface Remark {
  type: RemarkType;
  message: string;
  values: Record<string, string>;
}

export interface NamedReference {
  /** In canonical form. */
  reference: string;
  /** The parts in one line. Words of another language stand after its code: `[it] Avviamento`. */
  label: string | null;
  parts: NamePart[];
  remarks: Remark[];
}

/** A part with the record that it comes from. */
export type SourcedPart = NamePart & { record: CatalogueRecord };

export interface ExplainOptions extends NamingOptions {
  /** For codes that have no template before them. */
  template?: string;
}

export interface ExplainedReference extends NamedReference {
  /** As it stands in the text, from `start` to before `end`. */
  typed: string;
  start: number;
  end: number;
}

export interface Explanation {
  /** The text, with each reference's label after it in ⟦double brackets⟧. */
  text: string;
  /** In the text's order. */
  references: ExplainedReference[];
}

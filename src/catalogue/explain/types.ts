import type { NamePart, NamingOptions, SourcedPart } from '../names/types.js';
import type { RemarkType } from './remarks.js';

export type { NamePart, RemarkType };

/** Something to know about a reference. `values` are the facts in `message`, for saying it in another language. */
export interface Remark {
  type: RemarkType;
  message: string;
  values: Record<string, string>;
}

export interface NamedReference {
  /** In canonical form. */
  reference: string;
  /** The parts in one line. An unofficial one is followed by °. */
  label: string | null;
  parts: NamePart[];
  /** The rows and columns that it takes in, those inside a range too, and that nothing names. */
  unnamed?: string[];
  /** For a metric or a list value: the cells that have it, at most 100. */
  cells?: string[];
  remarks: Remark[];
}

export type SourcedReference = Omit<NamedReference, 'parts'> & { parts: SourcedPart[] };

export interface ExplainOptions extends Omit<NamingOptions, 'ownCode'> {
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
  /** What the mark after an unofficial name means, where the text has one. */
  legend?: string;
}

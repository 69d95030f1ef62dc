import type { Act } from '../../model/act.js';
import type { Scope } from '../../model/entry.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import type { CatalogueRecord, LookupOptions } from '../types.js';

export interface NamingOptions extends LookupOptions {
  lang: string;
  /** Printed wording only: no working names. */
  official?: boolean | undefined;
  /** Only what is printed for the code itself: no borrowed names either. */
  ownCode?: boolean | undefined;
}

/** The best first. `borrowed` is printed for another line that EIOPA words alike; `working` is ours, and unofficial. */
export const NAME_ORIGINS = ['official', 'borrowed', 'working'] as const;
export type NameOrigin = (typeof NAME_ORIGINS)[number];

/** What a reference is called in one language. */
export interface Name {
  name: string;
  /** What stands above a row or column, outermost first. A cell's name has those that it needs in it. */
  headings: string[];
  /** Of a name in several parts, the last in `NAME_ORIGINS`. */
  origin: NameOrigin;
}

/** Words that name a cell, row, column, table, template or list value. */
export interface NamePart {
  /** `C0010/R0030`, `R0030`, or the code of a table or template. */
  code: string;
  label: string;
  /** Of the headings above a row or column, those that tell it from its namesakes, outermost first. */
  parents: string[];
  /** Set where one of the parents is a working name. */
  workingParent?: true;
  origin: NameOrigin;
  /** The id and act of the record that has the words; null for a working name. */
  id: string | null;
  act: string | null;
  /** The line or variant that a borrowed name is printed for. */
  from?: string;
  lang: string;
  scope: Scope | null;
  /** How the text falls short of the reader's language in the act in force. */
  steps: Step[];
  /** Where a code has several meanings and the reference leaves open which: the scope or tables of this one. */
  only?: string;
}

/** An official part has the record that it comes from. */
export type SourcedPart = NamePart & { record?: CatalogueRecord };

/** Who asks about a cell, and what it takes to tell which text serves them best. Plain data. */
export interface Reader {
  lang: string;
  taxonomy: string;
  /** Left out, no scope or variant is preferred. */
  scope?: Scope | undefined;
  variant?: string | undefined;
  /** The act that holds the labels of that taxonomy, where its workbook is imported. */
  workbook?: string | undefined;
  /** Each with the variants of the template that it prints. */
  acts: (Pick<Act, 'id' | 'type' | 'standing' | 'adopted'> & { variants: string[] })[];
  changes: MeaningChange[];
  /** For each code that the variants do not all word alike: its wordings, as numbers, by variant. */
  wordings: Record<string, Record<string, number[]>>;
}

export type Rankable = Pick<
  CatalogueRecord,
  'kind' | 'act' | 'lang' | 'scope' | 'template' | 'codes' | 'inTaxonomy' | 'taxonomyReasons'
>;

/** A way in which a text falls short of the reader's own language in the act in force. */
export type Step =
  | 'changed'
  | 'absent'
  | 'other-item'
  | 'other-language'
  | 'other-scope'
  | 'other-taxonomy'
  | 'older-act'
  | 'unknown-standing'
  | 'other-variant'
  | 'redefined';

export interface Ranked<Text> {
  text: Text;
  steps: Step[];
  /** Why it is `changed` or `redefined`, in English, where that is recorded. */
  reason?: string;
}

/** Where words on a form come from. */
export type Origin = Pick<NamePart, 'origin' | 'act' | 'lang' | 'scope' | 'steps'>;

/** Words of a text, and the place of their origin in the form's list. */
export type FormWords = [words: string, origin: number, borrowedFrom?: string];

/** The words for one variant of a form. Whatever has no name is left out. */
export interface FormLabels {
  origins: Origin[];
  title?: FormWords | undefined;
  /** In the order of the variant's tables. `lines` is by code, or by `stepKey` for a heading. */
  tables: { title?: FormWords | undefined; lines: Record<string, FormWords> }[];
}

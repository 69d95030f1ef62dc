/** The pages that an act has in a language for what does not stand on a template's page. */
export const KIND_PAGES = ['articles', 'obligations', 'codes', 'amendments'] as const;
export type KindPage = (typeof KIND_PAGES)[number];

export type ComparedSection = 'instructions' | 'grid-labels';

/** What must be decided for each kind of entry. Nothing is optional, so that no kind falls to a default. */
export interface KindTraits {
  stored: {
    /** The name of its YAML file and shard, unless it stands with its template. */
    shelf: string;
    /** An entry that has a template stands, and is counted, with that template. */
    withTemplate: boolean;
    /** An entry shows that the text covers its template in its scope. */
    provesScope: boolean;
    /** An entry shows that the text has a grid of its variant. */
    provesVariant: boolean;
  };
  lookedUp: {
    /** `own`: it is the wording of the cells in `codes`. `any`: it can bear on any cell of its template. */
    cells: 'own' | 'any' | 'none';
    /** Its label can be the answer of `label()`. */
    givesLabel: boolean;
    /** Its turn among the matches for a template as a whole; null where it is not among them. */
    overviewTurn: number | null;
  };
  searched: {
    /** People mostly look for a cell, and its instruction tells them more than its grid label. */
    weight: number;
    /** A further weight where only a template is typed: then it is the template that is wanted. */
    templateWeight: number;
  };
  compared: {
    /** The section of a comparison that it stands in; null where it is not compared. */
    section: ComparedSection | null;
    /** Its label is a term to translate, not an amending sentence, a mark or a repeat of another entry's. */
    isTerm: boolean;
  };
  shown: {
    /** In the terminal. The site's names are under `kind` in locales/. */
    name: string;
    /** Null for its template's page, or without a template the act's first page. */
    page: KindPage | null;
    /** It is set among the instructions of its template, in printed order. */
    amongInstructions: boolean;
    /** The cells and templates that its text names are followed up: linked back to it, and checked. */
    refers: boolean;
  };
}

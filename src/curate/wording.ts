import type { Draft, Repair } from '../model/entry.js';

/** Gives the repaired text, and tells `record` of each change. */
export type Mender = (text: string, record: (repair: Repair) => void) => string;

/** Formulas and addresses are not words. */
const VERBATIM = /((?<!\\)\$[^$\n]+\$|https?\\?:\/\/[^\s>]+)/;

type Mend = (text: string) => string;

/** The wording in the fields that only one kind has. */
function mendedFieldsOfKind(draft: Draft, mendOwn: Mend, mendQuote: Mend): Partial<Draft> {
  switch (draft.kind) {
    case 'obligation':
      return {
        ...(draft.condition && { condition: mendQuote(draft.condition) }),
        ...(draft.provisos && { provisos: draft.provisos.map(mendQuote) }),
      };
    case 'template': {
      const tables = draft.tables?.map((table) => ({
        ...table,
        title: mendOwn(table.title),
        ...(table.parents && { parents: table.parents.map(mendOwn) }),
      }));
      return tables ? { tables } : {};
    }
    case 'remarks':
    case 'heading':
    case 'instruction':
    case 'footnote':
    case 'axis':
    case 'amendment':
    case 'recital':
    case 'article':
    case 'list-item':
      return {};
    default:
      return draft satisfies never;
  }
}

/** Runs a repair over all the wording of an entry, and keeps the printed form of what it changes. */
export function mendWording(draft: Draft, mend: Mender): void {
  const record = (repair: Repair): void => {
    const isKnown = draft.repairs?.some(({ printed, rule }) => printed === repair.printed && rule === repair.rule);
    if (!isKnown) draft.repairs = [...(draft.repairs ?? []), repair];
  };
  const mendWords = (text: string, listener: (repair: Repair) => void): string =>
    text
      .split(VERBATIM)
      .map((piece, index) => (index % 2 === 0 ? mend(piece, listener) : piece))
      .join('');
  const mendOwn = (text: string): string => mendWords(text, record);
  for (const field of ['label', 'markdown'] as const) {
    const mended = mendOwn(draft[field]);
    if (mended === draft[field]) continue;
    draft.printed = { [field]: draft[field], ...draft.printed };
    draft[field] = mended;
  }

  // These quote words whose repair is recorded above, or on a heading's own entry.
  const mendQuote = (text: string): string => mendWords(text, () => undefined);
  if (draft.parents) draft.parents = draft.parents.map(draft.kind === 'axis' ? mendOwn : mendQuote);
  if (draft.options)
    draft.options = draft.options.map((option) => ({
      ...option,
      label: mendQuote(option.label),
      ...(option.under && { under: mendQuote(option.under) }),
    }));
  Object.assign(draft, mendedFieldsOfKind(draft, mendOwn, mendQuote));
}

/** The names that an entry shows beside its label, where no other entry has them. */
function furtherNamesOf(draft: Draft): string[] {
  switch (draft.kind) {
    case 'template':
      return (draft.tables ?? []).flatMap(({ title, parents = [] }) => [title, ...parents]);
    case 'axis':
      return draft.parents ?? [];
    case 'remarks':
    case 'heading':
    case 'instruction':
    case 'footnote':
    case 'amendment':
    case 'recital':
    case 'article':
    case 'obligation':
    case 'list-item':
      return [];
    default:
      return draft satisfies never;
  }
}

/** An entry's own wording: its text last, after the names that it shows. */
export const wordingOf = (draft: Draft): string[] => [draft.label, ...furtherNamesOf(draft), draft.markdown];

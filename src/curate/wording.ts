import type { Draft, Repair } from '../model/entry.js';

/** Gives the repaired text, and tells `record` of each change. */
export type Mender = (text: string, record: (repair: Repair) => void) => string;

/** Replaces each match of a pattern, and records those that change. */
export const replacer =
  (rule: Repair['rule'], pattern: RegExp, repair: (printed: string) => string): Mender =>
  (text, record) =>
    text.replace(pattern, (printed) => {
      const repaired = repair(printed);
      if (repaired !== printed) record({ rule, printed, repaired });
      return repaired;
    });

/** Formulas and addresses are not words. */
const VERBATIM = /((?<!\\)\$[^$\n]+\$|https?\\?:\/\/[^\s>]+)/;

type Mend = (text: string) => string;

/**
 * The further wording of an entry, passed through `own` where no other entry has the words, and else through `quoted`:
 * those are words of its own text, or of a heading's entry.
 */
function furtherWording(draft: Draft, own: Mend, quoted: Mend): Partial<Draft> {
  const options = draft.options?.map(({ code, label, under }) => ({
    code,
    label: quoted(label),
    ...(under && { under: quoted(under) }),
  }));
  const common = {
    ...(draft.parents && { parents: draft.parents.map(draft.kind === 'axis' ? own : quoted) }),
    ...(options && { options }),
  };
  switch (draft.kind) {
    case 'obligation':
      return {
        ...common,
        ...(draft.condition && { condition: quoted(draft.condition) }),
        ...(draft.provisos && { provisos: draft.provisos.map(quoted) }),
      };
    case 'template': {
      const tables = draft.tables?.map((table) => ({
        ...table,
        title: own(table.title),
        ...(table.parents && { parents: table.parents.map(own) }),
      }));
      return { ...common, ...(tables && { tables }) };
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
      return common;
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
  const mendOwn: Mend = (text) => mendWords(text, record);
  const mendQuoted: Mend = (text) => mendWords(text, () => undefined);
  for (const field of ['label', 'markdown'] as const) {
    const mended = mendOwn(draft[field]);
    if (mended === draft[field]) continue;
    draft.printed = { [field]: draft[field], ...draft.printed };
    draft[field] = mended;
  }
  Object.assign(draft, furtherWording(draft, mendOwn, mendQuoted));
}

/** An entry's own wording: its text last, after the names that it shows. */
export function wordingOf(draft: Draft): string[] {
  const names = [draft.label];
  const note: Mend = (name) => {
    names.push(name);
    return name;
  };
  furtherWording(draft, note, String);
  return [...names, draft.markdown];
}

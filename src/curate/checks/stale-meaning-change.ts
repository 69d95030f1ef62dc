import { partsOf } from '../../model/codes.js';
import { groupBy } from '../../model/group-by.js';
import { isAbout, sideOf } from '../../model/meaning.js';
import { evidenceOf, listed, templateOf } from './entries.js';
import type { Rule } from './rule.js';

/** A change names codes that its template has, and entries on two of its sides, so that it bears on some pair. */
export const staleMeaningChange: Rule = (subject) => {
  const templates = groupBy(evidenceOf(subject), templateOf);
  return subject.changes.flatMap((change) => {
    const entries = templates.get(change.template) ?? [];
    const known = new Set(entries.flatMap(({ codes }) => codes.flatMap(partsOf)));
    const unknown = [...new Set(change.codes?.match(/[CRZ]\d{4}/g))].filter((code) => !known.has(code));
    if (unknown.length > 0) return { message: `meaning-changes.yaml: ${change.template} has no ${listed(unknown)}.` };
    const named = entries.filter((entry) => isAbout(change, entry));
    const sides = new Set(named.map((entry) => sideOf(change, entry)).filter((side) => side >= 0));
    const message = `meaning-changes.yaml: ${change.template} ${change.codes ?? 'title'} has entries on fewer than two of its sides.`;
    return sides.size < 2 ? { message } : [];
  });
};

import { codesIn, templateOf } from '../../extract/codes.js';
import { AXIS_CODE } from '../../model/codes.js';
import { codesOnTables, type Release, tablesOf } from '../../model/form.js';
import { isAbout, sideOf } from '../../model/meaning.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import { groupBy } from '../../util/group-by.js';
import type { Rule } from './rule.js';
import { evidenceOf, listed } from './rule.js';

const codesOf = ({ codes }: MeaningChange): string[] => [...new Set(codes?.match(new RegExp(AXIS_CODE, 'g')))];

/** Whether one of a side's taxonomies has the template with every code that a change names. */
function isInForms(change: MeaningChange, versions: readonly string[], releases: readonly Release[]): boolean {
  return releases.some(({ version, forms }) => {
    const form = versions.includes(version) ? forms.find(({ template }) => template === change.template) : undefined;
    const codes = codesOnTables(tablesOf(form));
    return form !== undefined && codesOf(change).every((code) => codes.has(code));
  });
}

/** A change names codes that its template has, and entries or forms on two of its sides, so that it bears on something. */
export const staleMeaningChange: Rule = (subject) => {
  const { releases = [] } = subject;
  const templates = groupBy(evidenceOf(subject), templateOf);
  return subject.changes.flatMap((change) => {
    const entries = templates.get(change.template) ?? [];
    const known = codesIn(entries);
    const forms = releases.flatMap(({ forms }) => forms.filter(({ template }) => template === change.template));
    const onForms = codesOnTables(forms.flatMap(tablesOf));
    const unknown = codesOf(change).filter((code) => !known.has(code) && !onForms.has(code));
    if (unknown.length > 0) return { message: `meaning-changes.yaml: ${change.template} has no ${listed(unknown)}.` };
    const versions = change.sides.flatMap(({ taxonomies = [] }) => taxonomies);
    const unheardOf = versions.filter((version) => !releases.some((release) => release.version === version));
    if (unheardOf.length > 0) return { message: `meaning-changes.yaml: there is no taxonomy ${listed(unheardOf)}.` };
    const named = entries
      .filter((entry) => isAbout(change, entry))
      .flatMap((entry) => [
        entry,
        ...((entry.kind === 'template' && entry.tables) || []).map(({ number }) => ({ ...entry, table: number })),
      ]);
    const sides = new Set(named.map((entry) => sideOf(change, entry)).filter((side) => side >= 0));
    for (const [side, { taxonomies = [] }] of change.sides.entries())
      if (isInForms(change, taxonomies, releases)) sides.add(side);
    const message = `meaning-changes.yaml: ${change.template} ${change.codes ?? 'title'} has entries on fewer than two of its sides.`;
    return sides.size < 2 ? { message } : [];
  });
};

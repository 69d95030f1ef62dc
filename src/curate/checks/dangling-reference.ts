import { codesIn, templateOf } from '../../extract/codes.js';
import { partsOf, specHolds } from '../../model/codes.js';
import type { Entry } from '../../model/entry.js';
import { KIND_TABLE } from '../../model/kind-table.js';
import { toPlainText } from '../../model/markdown.js';
import { findCells } from '../../model/mentions.js';
import { specOf } from '../../model/printed-spec.js';
import { familyOf, findTemplates } from '../../model/template.js';
import { groupBy } from '../../util/group-by.js';
import type { Rule } from './rule.js';
import { listed, wholeTextsOf } from './rule.js';

const ANY_CODE = /[CRZ]\d{4}/;

function codeFinder(entries: readonly Entry[]): (code: string) => boolean {
  const codes = codesIn(entries);
  const ranges = entries.flatMap((row) => (row.kind === 'instruction' && row.range ? specOf(row.range) : []));
  return (code) => codes.has(code) || specHolds(ranges, code);
}

/** A row or column that an instruction names exists: in its own template, or in one that the text also names. */
export const danglingReference: Rule = (subject) =>
  wholeTextsOf(subject).flatMap((entries) => {
    const coded = entries.filter(({ codes }) => codes.length > 0);
    const finders = new Map([...groupBy(coded, templateOf)].map(([template, own]) => [template, codeFinder(own)]));
    // What the text at hand does not hold, it cannot refute.
    const mayHave = (template: string, code: string): boolean => finders.get(familyOf(template))?.(code) ?? true;
    return entries.flatMap((entry) => {
      const { shown, stored } = KIND_TABLE[entry.kind];
      if (!shown.refers || !stored.withTemplate || !ANY_CODE.test(entry.markdown)) return [];
      const text = toPlainText(entry.markdown);
      const templates = [templateOf(entry), ...findTemplates(text).map(({ code }) => code)];
      const dangling = findCells(text)
        .flatMap(({ cell }) => partsOf(cell))
        .filter((code) => !templates.some((template) => mayHave(template, code)));
      const codes = listed([...new Set(dangling)]);
      return codes ? { entry, message: `The text refers to ${codes}, which ${entry.template} does not have.` } : [];
    });
  });
